" Generated from ts-src/emmet/engine/site.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Finds out what is written at a place in the buffer: markup or CSS, and inside which element.

" A value in braces, such as a JSX prop, unless it is a style.
let s:HOLDS_ELEMENTS = '^%(style)@![^=]*\= *\{'

function! s:UseSettings(settings) abort
  call tagalong#legacy#elements#layout#SetIndenting(a:settings.indenting)
  let dialect = tagalong#legacy#emmet#dialect#DialectFor(a:settings, tagalong#legacy#emmet#document#BufferTraits())
  return tagalong#legacy#emmet#dialect#WithFilters(dialect, tagalong#legacy#emmet#dialect#Listed(dialect, 'filters'))
endfunction

function! tagalong#legacy#emmet#site#BufferDialect(request) abort
  return s:UseSettings(a:request.settings)
endfunction

function! tagalong#legacy#emmet#site#SiteAt(request, from, to) abort
  let dialect = tagalong#legacy#emmet#site#BufferDialect(a:request)
  if tagalong#legacy#emmet#dialect#IsStylesheet(dialect)
    return {'dialect': dialect, 'parent': '', 'quote': '', 'inTag': v:false}
  endif
  if dialect.output !=# 'tags'
    return {
          \   'dialect': dialect,
          \   'parent': tagalong#legacy#emmet#indented#ParentLineName(a:from),
          \   'quote': '',
          \   'inTag': v:false,
          \ }
  endif
  let around = tagalong#legacy#emmet#document#SurroundingsOf(a:from, a:to)
  let parent = get(around.parentNames, 0, '')
  if parent ==# 'template' && around.parentText =~# '\%#=1\C\vlang\=["'']?pug'
    return {
          \   'dialect': extend(copy(dialect), {'output': 'pug'}),
          \   'parent': tagalong#legacy#emmet#indented#ParentLineName(a:from),
          \   'quote': '',
          \   'inTag': v:false,
          \ }
  endif
  let opening = tagalong#legacy#emmet#text#Leading(around.inTag, '^%(style|STYLE) *\= *["'']')
  let inValue = opening !=# ''
  if !inValue && parent !=# 'style'
    let inTag = around.inTag !=# '' && around.inTag !~# ('\%#=1\C\v' . s:HOLDS_ELEMENTS)
    return {
          \   'dialect': dialect,
          \   'parent': parent,
          \   'quote': '',
          \   'inTag': inTag ? v:true : v:false,
          \ }
  endif
  let style = s:UseSettings(a:request.styleSettings)
  if !inValue && around.parentText =~# '\%#=1\C\vlang\=["'']?%(sass|styl)'
    let style.output = 'sass'
  endif
  return {
        \   'dialect': style,
        \   'parent': parent,
        \   'quote': inValue ? strpart(opening, strlen(opening) - 1) : '',
        \   'inTag': v:false,
        \ }
endfunction

" The output of the `<style>` or the Pug `<template>` that holds all of some lines, or nothing.
function! tagalong#legacy#emmet#site#EmbeddedOutput(request, from, to) abort
  if tagalong#legacy#emmet#site#BufferDialect(a:request).output !=# 'tags'
    return ''
  endif
  let start = tagalong#legacy#elements#layout#LineStart(a:from)
  let end = tagalong#legacy#elements#layout#LineEnd(a:to)
  let site = tagalong#legacy#emmet#site#SiteAt(a:request, start, end)
  if site.dialect.output ==# 'tags' || site.quote !=# ''
    return ''
  endif
  " A backquote may open or close the template literal that holds a style sheet in JSX.
  return tagalong#legacy#emmet#dialect#IsStylesheet(site.dialect) && stridx(tagalong#legacy#text#reader#TextBetween(start, end), '`') >= 0 ? '' : site.dialect.output
endfunction

" Throws where elements are not written as tags. Haml, Pug and Slim take a tag amid text.
function! tagalong#legacy#emmet#site#CheckHasTags(request, cursor) abort
  if tagalong#legacy#emmet#dialect#IsStylesheet(tagalong#legacy#emmet#site#BufferDialect(a:request))
    throw 'a stylesheet has no elements'
  endif
  let dialect = tagalong#legacy#emmet#site#SiteAt(a:request, a:cursor, a:cursor).dialect
  if tagalong#legacy#emmet#dialect#IsIndented(dialect) && stridx(tagalong#legacy#text#reader#TextBetween(tagalong#legacy#elements#layout#LineStart(a:cursor), tagalong#legacy#elements#layout#LineEnd(a:cursor)), '<') < 0
    throw 'this changes a tag, and cannot change a line of ' . dialect.output
  endif
endfunction

let &cpoptions = s:cpoptions
