vim9script
# Generated from ts-src/emmet/engine/site.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../text/reader.vim' as from_reader
import './dialect.vim' as from_dialect
import './document.vim' as from_document
import './indented.vim' as from_indented
import './text.vim' as from_text

# Finds out what is written at a place in the buffer: markup or CSS, and inside which element.

# A value in braces, such as a JSX prop, unless it is a style.
final HOLDS_ELEMENTS: string = '^%(style)@![^=]*\= *\{'

def UseSettings(settings: dict<any>): dict<any>
  tagalong#vim9#elements#layout#SetIndenting(settings.indenting)
  final dialect: dict<any> = tagalong#vim9#emmet#dialect#DialectFor(settings, tagalong#vim9#emmet#document#BufferTraits())
  return tagalong#vim9#emmet#dialect#WithFilters(dialect, tagalong#vim9#emmet#dialect#Listed(dialect, 'filters'))
enddef

export def BufferDialect(request: dict<any>): dict<any>
  return UseSettings(request.settings)
enddef

export def SiteAt(request: dict<any>, from: number, to: number): dict<any>
  final dialect: dict<any> = BufferDialect(request)
  if tagalong#vim9#emmet#dialect#IsStylesheet(dialect)
    return {dialect: dialect, parent: '', quote: '', inTag: false}
  endif
  if dialect.output != 'tags'
    return {
      dialect: dialect,
      parent: tagalong#vim9#emmet#indented#ParentLineName(from),
      quote: '',
      inTag: false,
    }
  endif
  final around: dict<any> = tagalong#vim9#emmet#document#SurroundingsOf(from, to)
  final parent: string = get(around.parentNames, 0, '')
  if parent == 'template' && around.parentText =~# '\%#=1\C\vlang\=["'']?pug'
    return {
      dialect: extendnew(dialect, {output: 'pug'}),
      parent: tagalong#vim9#emmet#indented#ParentLineName(from),
      quote: '',
      inTag: false,
    }
  endif
  final opening: string = tagalong#vim9#emmet#text#Leading(around.inTag, '^%(style|STYLE) *\= *["'']')
  final inValue: bool = opening != ''
  if !inValue && parent != 'style'
    final inTag: bool = around.inTag != '' && around.inTag !~# ('\%#=1\C\v' .. HOLDS_ELEMENTS)
    return {dialect: dialect, parent: parent, quote: '', inTag: inTag}
  endif
  final style: dict<any> = UseSettings(request.styleSettings)
  if !inValue && around.parentText =~# '\%#=1\C\vlang\=["'']?%(sass|styl)'
    style.output = 'sass'
  endif
  return {
    dialect: style,
    parent: parent,
    quote: inValue ? strpart(opening, strlen(opening) - 1) : '',
    inTag: false,
  }
enddef

# The output of the `<style>` or the Pug `<template>` that holds all of some lines, or nothing.
export def EmbeddedOutput(request: dict<any>, from: number, to: number): string
  if BufferDialect(request).output != 'tags'
    return ''
  endif
  final start: number = tagalong#vim9#elements#layout#LineStart(from)
  final end: number = tagalong#vim9#elements#layout#LineEnd(to)
  final site: dict<any> = SiteAt(request, start, end)
  if site.dialect.output == 'tags' || site.quote != ''
    return ''
  endif
  # A backquote may open or close the template literal that holds a style sheet in JSX.
  return tagalong#vim9#emmet#dialect#IsStylesheet(site.dialect) && stridx(tagalong#vim9#text#reader#TextBetween(start, end), '`') >= 0 ? '' : site.dialect.output
enddef

# Throws where elements are not written as tags. Haml, Pug and Slim take a tag amid text.
export def CheckHasTags(request: dict<any>, cursor: number)
  if tagalong#vim9#emmet#dialect#IsStylesheet(BufferDialect(request))
    throw 'a stylesheet has no elements'
  endif
  final dialect: dict<any> = SiteAt(request, cursor, cursor).dialect
  if tagalong#vim9#emmet#dialect#IsIndented(dialect) && stridx(tagalong#vim9#text#reader#TextBetween(tagalong#vim9#elements#layout#LineStart(cursor), tagalong#vim9#elements#layout#LineEnd(cursor)), '<') < 0
    throw 'this changes a tag, and cannot change a line of ' .. dialect.output
  endif
enddef
