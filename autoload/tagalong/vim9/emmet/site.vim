vim9script
# Generated from ts-src/emmet/engine/site.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../elements/scanning.vim' as from_scanning
import '../languages/table.vim' as from_table
import '../runtime/library.vim' as from_library
import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './dialect.vim' as from_dialect
import './document.vim' as from_document
import './indented.vim' as from_indented

# Finds out what is written at a place in the buffer: markup or CSS, and inside which element.

# A value in braces, such as a JSX prop, unless it is a style.
final HOLDS_ELEMENTS: string = '\%#=1\C\v^%(style)@![^=]*\= *\{'

# What stands before a template literal of CSS: a tag of the CSS-in-JS libraries, or Angular's key.
final CSS_TAG: string = "\\%#=1\\C\\v%(^|\\W)%(styled%(\\.\\w+|[(.<][^`]*[)>])|css%(\\.\\w+)?|keyframes|createGlobalStyle|injectGlobal|styles:[\t\n []*)$"

def UseSettings(job: dict<any>, settings: dict<any>): dict<any>
  tagalong#vim9#elements#layout#SetIndenting(settings.indenting)
  final dialect: dict<any> = tagalong#vim9#emmet#dialect#DialectFor(settings, tagalong#vim9#emmet#document#TraitsOf(job.language))
  return tagalong#vim9#emmet#dialect#WithFilters(dialect, tagalong#vim9#emmet#dialect#Listed(dialect, 'filters', []))
enddef

export def BufferDialect(job: dict<any>): dict<any>
  return UseSettings(job, job.settings)
enddef

export def SiteAt(job: dict<any>, from: number, to: number): dict<any>
  final site: dict<any> = {language: job.language, from: from, to: to, dialect: BufferDialect(job)}
  if tagalong#vim9#emmet#dialect#IsStylesheet(site.dialect) || tagalong#vim9#emmet#dialect#IsIndented(site.dialect)
    return site
  endif
  final whole: dict<any> = tagalong#vim9#emmet#document#SurroundingsOf(job.language, site)
  final inTag: any = get(whole, 'inTag', null)
  final tagEnds: list<number> = whole.tagEnds
  final literalTag: any = get(whole, 'literalTag', null)
  final found: any = get(whole, 'parentText', null)
  final parentText: string = type(found) != v:t_none ? found : ''
  if parentText =~# "\\%#=1\\C\\v^\\<template[\t\n ].*lang\\=[\"']?pug"
    return extendnew(site, {dialect: extendnew(site.dialect, {output: 'pug'})})
  endif
  var quote: any
  if type(inTag) != v:t_none
    final found2: any = tagalong#vim9#runtime#library#MatchFrom(inTag, '\%#=1\C\v^%(style|STYLE) *\= *(["''])', 0, [[1, 0]])
    quote = type(found2) != v:t_none ? get(found2, 1, null) : null
  else
    quote = null
  endif
  final inStyle: bool = parentText =~# "\\%#=1\\C\\v^\\<%(style|STYLE)[\t\n >]" || (type(literalTag) != v:t_none ? literalTag : '') =~# CSS_TAG
  if empty(quote) && !inStyle
    if type(literalTag) == v:t_none
      return extendnew(site, {
        tagEnds: tagEnds,
        inTag: type(inTag) != v:t_none && inTag !~# HOLDS_ELEMENTS,
      })
    endif
    # A literal holds HTML, whatever the code around it calls its attributes.
    final html: dict<any> = extendnew(site.dialect, {
      traits: tagalong#vim9#emmet#document#TraitsOf(from_table.HTML),
      attributeNames: tagalong#vim9#runtime#primitives#AsDictString({}),
    })
    return extendnew(site, {dialect: html, tagEnds: tagEnds, inTag: type(inTag) != v:t_none})
  endif
  final style: dict<any> = UseSettings(job, job.styleSettings)
  if empty(quote) && parentText =~# '\%#=1\C\vlang\=["'']?%(sass|styl)'
    style.output = 'sass'
  endif
  return extendnew(site, {dialect: style, quote: quote})
enddef

# The name of the element around a site: in a `<ul>`, `.a` makes an `<li>`. It may open far above, so it is
# sought only for an element that has no name.
export def ParentAt(site: dict<any>): string
  final language: dict<any> = site.language
  final dialect: dict<any> = site.dialect
  final from: number = site.from
  if tagalong#vim9#emmet#dialect#IsIndented(dialect)
    final found: any = tagalong#vim9#emmet#indented#ParentLineName(from)
    return type(found) != v:t_none ? found : ''
  endif
  if type(get(site, 'parent', null)) == v:t_none
    final found2: any = tagalong#vim9#elements#scanning#ReadParent(tagalong#vim9#elements#scanning#ScanAround(language, site, 'parent'), language, site)
    site.parent = found2 != null ? found2.opener.key : ''
  endif
  return site.parent
enddef

# The output of the `<style>` or the Pug `<template>` that holds all of some lines.
export def EmbeddedOutput(job: dict<any>, from: number, to: number): any
  if BufferDialect(job).output != 'tags'
    return null
  endif
  final start: number = tagalong#vim9#elements#layout#LineStart(from)
  final end: number = tagalong#vim9#elements#layout#LineEnd(to)
  final whole: dict<any> = SiteAt(job, start, end)
  final dialect: dict<any> = whole.dialect
  final quote: any = get(whole, 'quote', null)
  if dialect.output == 'tags' || !empty(quote)
    return null
  endif
  # A backquote may open or close the template literal that holds a style sheet in JSX.
  if tagalong#vim9#emmet#dialect#IsStylesheet(dialect) && stridx(tagalong#vim9#text#reader#TextBetween(start, end), '`') >= 0
    return null
  endif
  return dialect.output
enddef

# Throws where elements are not written as tags. Haml, Pug and Slim take a tag amid text.
export def CheckHasTags(job: dict<any>, cursor: number)
  tagalong#vim9#emmet#dialect#CheckHasElements(BufferDialect(job))
  final whole: dict<any> = SiteAt(job, cursor, cursor)
  final dialect: dict<any> = whole.dialect
  if tagalong#vim9#emmet#dialect#IsIndented(dialect) && stridx(tagalong#vim9#text#reader#TextBetween(tagalong#vim9#elements#layout#LineStart(cursor), tagalong#vim9#elements#layout#LineEnd(cursor)), '<') < 0
    throw 'this changes a tag, and cannot change a line of ' .. dialect.output
  endif
enddef
