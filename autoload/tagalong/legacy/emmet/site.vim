" Generated from ts-src/emmet/engine/site.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Finds out what is written at a place in the buffer: markup or CSS, and inside which element.

" A value in braces, such as a JSX prop, unless it is a style.
let s:HOLDS_ELEMENTS = '\%#=1\C\v^%(style)@![^=]*\= *\{'

" What stands before a template literal of CSS: a tag of the CSS-in-JS libraries, or Angular's key.
let s:CSS_TAG = "\\%#=1\\C\\v%(^|\\W)%(styled%(\\.\\w+|[(.<][^`]*[)>])|css%(\\.\\w+)?|keyframes|createGlobalStyle|injectGlobal|styles:[\t\n []*)$"

function! s:UseSettings(job, settings) abort
  call tagalong#legacy#elements#layout#SetIndenting(a:settings.indenting)
  let dialect = tagalong#legacy#emmet#dialect#DialectFor(a:settings, tagalong#legacy#emmet#document#TraitsOf(a:job.language))
  return tagalong#legacy#emmet#dialect#WithFilters(dialect, tagalong#legacy#emmet#dialect#Listed(dialect, 'filters', []))
endfunction

function! tagalong#legacy#emmet#site#BufferDialect(job) abort
  return s:UseSettings(a:job, a:job.settings)
endfunction

function! tagalong#legacy#emmet#site#SiteAt(job, from, to) abort
  let site = {
        \   'language': a:job.language,
        \   'from': a:from,
        \   'to': a:to,
        \   'dialect': tagalong#legacy#emmet#site#BufferDialect(a:job),
        \ }
  if tagalong#legacy#emmet#dialect#IsStylesheet(site.dialect) || tagalong#legacy#emmet#dialect#IsIndented(site.dialect)
    return site
  endif
  let whole = tagalong#legacy#emmet#document#SurroundingsOf(a:job.language, site)
  let inTag = get(whole, 'inTag', v:null)
  let tagEnds = whole.tagEnds
  let literalTag = get(whole, 'literalTag', v:null)
  let found = get(whole, 'parentText', v:null)
  let parentText = found isnot v:null ? found : ''
  if parentText =~# "\\%#=1\\C\\v^\\<template[\t\n ].*lang\\=[\"']?pug"
    return extend(copy(site), {'dialect': extend(copy(site.dialect), {'output': 'pug'})})
  endif
  if inTag isnot v:null
    let found2 = tagalong#legacy#runtime#library#MatchFrom(inTag, '\%#=1\C\v^%(style|STYLE) *\= *(["''])', 0, [[1, 0]])
    let quote = found2 isnot v:null ? get(found2, 1, v:null) : v:null
  else
    let quote = v:null
  endif
  let inStyle = parentText =~# "\\%#=1\\C\\v^\\<%(style|STYLE)[\t\n >]" || (literalTag isnot v:null ? literalTag : '') =~# s:CSS_TAG
  if empty(quote) && !inStyle
    if literalTag is v:null
      return extend(copy(site), {
            \   'tagEnds': tagEnds,
            \   'inTag': (inTag isnot v:null && inTag !~# s:HOLDS_ELEMENTS) ? v:true : v:false,
            \ })
    endif
    " A literal holds HTML, whatever the code around it calls its attributes.
    let html = extend(copy(site.dialect), {
          \   'traits': tagalong#legacy#emmet#document#TraitsOf(g:tagalong#legacy#languages#table#HTML),
          \   'attributeNames': {},
          \ })
    return extend(copy(site), {
          \   'dialect': html,
          \   'tagEnds': tagEnds,
          \   'inTag': (inTag isnot v:null) ? v:true : v:false,
          \ })
  endif
  let style = s:UseSettings(a:job, a:job.styleSettings)
  if empty(quote) && parentText =~# '\%#=1\C\vlang\=["'']?%(sass|styl)'
    let style.output = 'sass'
  endif
  return extend(copy(site), {'dialect': style, 'quote': quote})
endfunction

" The name of the element around a site: in a `<ul>`, `.a` makes an `<li>`. It may open far above, so it is
" sought only for an element that has no name.
function! tagalong#legacy#emmet#site#ParentAt(site) abort
  let language = a:site.language
  let dialect = a:site.dialect
  let from = a:site.from
  if tagalong#legacy#emmet#dialect#IsIndented(dialect)
    let found = tagalong#legacy#emmet#indented#ParentLineName(from)
    return found isnot v:null ? found : ''
  endif
  if get(a:site, 'parent', v:null) is v:null
    let found2 = tagalong#legacy#elements#scanning#ReadParent(tagalong#legacy#elements#scanning#ScanAround(language, a:site, 'parent'), language, a:site)
    let a:site.parent = found2 isnot v:null ? found2.opener.key : ''
  endif
  return a:site.parent
endfunction

" The output of the `<style>` or the Pug `<template>` that holds all of some lines.
function! tagalong#legacy#emmet#site#EmbeddedOutput(job, from, to) abort
  if tagalong#legacy#emmet#site#BufferDialect(a:job).output !=# 'tags'
    return v:null
  endif
  let start = tagalong#legacy#elements#layout#LineStart(a:from)
  let end = tagalong#legacy#elements#layout#LineEnd(a:to)
  let whole = tagalong#legacy#emmet#site#SiteAt(a:job, start, end)
  let dialect = whole.dialect
  let quote = get(whole, 'quote', v:null)
  if dialect.output ==# 'tags' || !empty(quote)
    return v:null
  endif
  " A backquote may open or close the template literal that holds a style sheet in JSX.
  if tagalong#legacy#emmet#dialect#IsStylesheet(dialect) && stridx(tagalong#legacy#text#reader#TextBetween(start, end), '`') >= 0
    return v:null
  endif
  return dialect.output
endfunction

" Throws where elements are not written as tags. Haml, Pug and Slim take a tag amid text.
function! tagalong#legacy#emmet#site#CheckHasTags(job, cursor) abort
  call tagalong#legacy#emmet#dialect#CheckHasElements(tagalong#legacy#emmet#site#BufferDialect(a:job))
  let whole = tagalong#legacy#emmet#site#SiteAt(a:job, a:cursor, a:cursor)
  let dialect = whole.dialect
  if tagalong#legacy#emmet#dialect#IsIndented(dialect) && stridx(tagalong#legacy#text#reader#TextBetween(tagalong#legacy#elements#layout#LineStart(a:cursor), tagalong#legacy#elements#layout#LineEnd(a:cursor)), '<') < 0
    throw 'this changes a tag, and cannot change a line of ' . dialect.output
  endif
endfunction

let &cpoptions = s:cpoptions
