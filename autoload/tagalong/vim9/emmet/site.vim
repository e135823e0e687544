vim9script
# Generated from ts-src/emmet/engine/site.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../runtime/library.vim' as from_library
import '../text/reader.vim' as from_reader
import './dialect.vim' as from_dialect
import './document.vim' as from_document
import './indented.vim' as from_indented

# Finds out what is written at a place in the buffer: markup or CSS, and inside which element.

# A value in braces, such as a JSX prop, unless it is a style.
final HOLDS_ELEMENTS: string = '\%#=1\C\v^%(style)@![^=]*\= *\{'

def UseSettings(job: dict<any>, settings: dict<any>): dict<any>
  tagalong#vim9#elements#layout#SetIndenting(settings.indenting)
  final dialect: dict<any> = tagalong#vim9#emmet#dialect#DialectFor(settings, tagalong#vim9#emmet#document#TraitsOf(job.language))
  return tagalong#vim9#emmet#dialect#WithFilters(dialect, tagalong#vim9#emmet#dialect#Listed(dialect, 'filters'))
enddef

export def BufferDialect(job: dict<any>): dict<any>
  return UseSettings(job, job.settings)
enddef

export def SiteAt(job: dict<any>, from: number, to: number): dict<any>
  final dialect: dict<any> = BufferDialect(job)
  if tagalong#vim9#emmet#dialect#IsStylesheet(dialect)
    return {dialect: dialect}
  endif
  if tagalong#vim9#emmet#dialect#IsIndented(dialect)
    return {
      dialect: dialect,
      parent: tagalong#vim9#emmet#indented#ParentLineName(from),
    }
  endif
  final around: dict<any> = tagalong#vim9#emmet#document#SurroundingsOf(job.language, from, to)
  final whole: dict<any> = around
  final inTag: any = get(whole, 'inTag', null)
  final found: any = get(whole, 'parentText', null)
  final parentText: string = type(found) != v:t_none ? found : ''
  final parent: any = get(around.parentNames, 0, null)
  if parent == 'template' && parentText =~# '\%#=1\C\vlang\=["'']?pug'
    return {
      dialect: extendnew(dialect, {output: 'pug'}),
      parent: tagalong#vim9#emmet#indented#ParentLineName(from),
    }
  endif
  var quote: any
  if type(inTag) != v:t_none
    final found2: any = tagalong#vim9#runtime#library#MatchFrom(inTag, '\%#=1\C\v^%(style|STYLE) *\= *(["''])', 0, [[1, 0]])
    quote = type(found2) != v:t_none ? get(found2, 1, null) : null
  else
    quote = null
  endif
  if empty(quote) && parent != 'style'
    return {
      dialect: dialect,
      parent: parent,
      inTag: type(inTag) != v:t_none && inTag !~# HOLDS_ELEMENTS,
    }
  endif
  final style: dict<any> = UseSettings(job, job.styleSettings)
  if empty(quote) && parentText =~# '\%#=1\C\vlang\=["'']?%(sass|styl)'
    style.output = 'sass'
  endif
  return {dialect: style, parent: parent, quote: quote}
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
