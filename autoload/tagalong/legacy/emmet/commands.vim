" Generated from ts-src/emmet/engine/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The entry for Emmet's commands: from an action to the edits that carry it out.

" For text that has no tags. Elsewhere, elements/ does these.
function! s:ChangeLines(action, cursor, dialect) abort
  if tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect) && a:action ==# 'comment'
    return tagalong#legacy#emmet#css#comment#ToggleLineComment(a:cursor, a:cursor)
  endif
  if tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect)
    throw 'a stylesheet has no elements'
  endif
  if a:action ==# 'comment'
    return tagalong#legacy#emmet#indented#ToggleIndentedComment(a:cursor, a:dialect.output)
  endif
  if a:action ==# 'remove'
    return tagalong#legacy#emmet#indented#RemoveIndented(a:cursor, a:dialect.output)
  endif
  return tagalong#legacy#emmet#indented#ToggleIndentedContent(a:cursor, a:dialect.output)
endfunction

function! s:ChangeFor(request, cursor) abort
  let action = a:request.action
  let argument = tagalong#legacy#elements#strings#Trim(a:request.argument)
  let dialect = tagalong#legacy#emmet#site#BufferDialect(a:request)
  if action ==# 'expand'
    " On a blank line the text goes after the indent.
    let at = tagalong#legacy#elements#layout#StandsAlone(a:cursor, a:cursor) ? tagalong#legacy#elements#layout#BlanksEnd(a:cursor) : a:cursor
    return tagalong#legacy#emmet#expand#Expand(tagalong#legacy#emmet#site#SiteAt(a:request, at, at), argument, at, at, 0)
  endif
  let ranged = len(a:request.range) > 0
  let from = ranged ? tagalong#legacy#text#reader#OffsetOf(a:request.range[0]) : a:cursor
  let to = ranged ? tagalong#legacy#text#reader#OffsetOf(a:request.range[1]) : a:cursor
  if action ==# 'wrap'
    " A selection by characters may take in its last line feed.
    let last = to > from && tagalong#legacy#elements#layout#LineStart(to) == to ? to - 1 : to
    let site = tagalong#legacy#emmet#site#SiteAt(a:request, from, last)
    if tagalong#legacy#emmet#dialect#IsIndented(site.dialect)
      if ranged && !tagalong#legacy#elements#layout#StandsAlone(from, last)
        throw 'in ' . site.dialect.output . ', only whole lines can be wrapped'
      endif
      if !tagalong#legacy#emmet#expand#TakesText(site.dialect, argument)
        return tagalong#legacy#emmet#expand#WrapBlocks(site, argument, from, last)
      endif
    endif
    let target = tagalong#legacy#emmet#document#TargetToWrap(a:request.range, a:cursor)
    return tagalong#legacy#emmet#expand#Wrap(tagalong#legacy#emmet#site#SiteAt(a:request, target.from, target.to), argument, target)
  endif
  if action ==# 'update'
    call tagalong#legacy#emmet#site#CheckHasTags(a:request, a:cursor)
    return tagalong#legacy#emmet#update#Update(a:cursor, dialect, argument)
  endif
  if action ==# 'image-size'
    return tagalong#legacy#emmet#image#SetImageSize(a:cursor, a:request.data, dialect)
  endif
  if action ==# 'link'
    return tagalong#legacy#emmet#links#MakeLink(a:cursor, a:request.data[0], dialect)
  endif
  if action ==# 'quote'
    return tagalong#legacy#emmet#links#MakeQuotation(a:cursor, a:request.data[0], dialect)
  endif
  if action ==# 'merge'
    return tagalong#legacy#emmet#merge#MergeLines(from, to, dialect)
  endif
  if action ==# 'highlight'
    return tagalong#legacy#emmet#highlight#WriteHighlighted(from, to, argument, a:request.data, dialect)
  endif
  let local = tagalong#legacy#emmet#site#SiteAt(a:request, from, to).dialect
  if !ranged
    return s:ChangeLines(action, a:cursor, local)
  endif
  return tagalong#legacy#emmet#dialect#IsStylesheet(local) ? tagalong#legacy#emmet#css#comment#ToggleLineComment(from, to) : tagalong#legacy#emmet#indented#ToggleBlockComments(from, to, local.output)
endfunction

function! s:ExpandTyped(request, cursor) abort
  let site = tagalong#legacy#emmet#site#SiteAt(a:request, a:cursor, a:cursor)
  let word = a:request.action ==# 'expand-word'
  let end = word ? a:cursor : tagalong#legacy#emmet#typed#TypedEnd(a:cursor, site.dialect)
  let start = word ? tagalong#legacy#emmet#typed#WordStart(end) : tagalong#legacy#emmet#typed#TypedStart(end, site.dialect)
  if start == end
    throw 'no abbreviation before the cursor'
  endif
  if tagalong#legacy#emmet#dialect#IsStylesheet(site.dialect) && site.quote ==# ''
    call tagalong#legacy#emmet#css#context#CheckDeclarationFits(start, end)
  endif
  let found = tagalong#legacy#text#reader#TextBetween(start, end)
  let change = tagalong#legacy#emmet#expand#Expand(site, found, start, end, a:request.inserting == 1)
  return {
        \   'result': tagalong#legacy#elements#change#ResultOf(change, a:request.place),
        \   'found': found,
        \ }
endfunction

function! s:FoundAt(request, cursor) abort
  if a:request.action ==# 'find-address'
    return tagalong#legacy#emmet#links#FindAddress(a:cursor, tagalong#legacy#emmet#site#BufferDialect(a:request))
  endif
  if a:request.action ==# 'find-image'
    call tagalong#legacy#emmet#site#CheckHasTags(a:request, a:cursor)
    return tagalong#legacy#emmet#image#ImageSource(a:cursor)
  endif
  let range = a:request.range
  if len(range) == 0
    return tagalong#legacy#emmet#site#EmbeddedOutput(a:request, a:cursor, a:cursor)
  endif
  return tagalong#legacy#emmet#site#EmbeddedOutput(a:request, tagalong#legacy#text#reader#OffsetOf(range[0]), tagalong#legacy#text#reader#OffsetOf(range[1]))
endfunction

function! s:PlanFor(request) abort
  let action = a:request.action
  let cursor = tagalong#legacy#text#reader#OffsetOf(a:request.place)
  if action ==# 'expand-typed' || action ==# 'expand-word'
    return s:ExpandTyped(a:request, cursor)
  endif
  if stridx(action, 'find-') != 0
    return {
          \   'result': tagalong#legacy#elements#change#ResultOf(s:ChangeFor(a:request, cursor), a:request.place),
          \   'found': '',
          \ }
  endif
  let found = s:FoundAt(a:request, cursor)
  return {
        \   'result': {'edits': [], 'cursor': a:request.place, 'failure': ''},
        \   'found': found,
        \ }
endfunction

function! tagalong#legacy#emmet#commands#PlanEmmet(request) abort
  call tagalong#legacy#emmet#document#OpenDocument(a:request)
  try
    return s:PlanFor(a:request)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'result': tagalong#legacy#elements#change#Failed(error), 'found': ''}
  finally
    call tagalong#legacy#text#reader#CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
