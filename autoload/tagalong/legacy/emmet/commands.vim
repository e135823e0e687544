" Generated from ts-src/emmet/engine/commands.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The entry for Emmet's commands: from an action to the edits that carry it out.

" For text that has no tags. Elsewhere, elements/ does these.
function! s:ChangeLines(action, cursor, dialect) abort
  if tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect) && a:action ==# 'comment'
    return tagalong#legacy#emmet#css#comment#ToggleLineComment(a:cursor, a:cursor)
  endif
  call tagalong#legacy#emmet#dialect#CheckHasElements(a:dialect)
  if a:action ==# 'comment'
    return tagalong#legacy#emmet#indented#ToggleIndentedComment(a:cursor, a:dialect.output)
  endif
  if a:action ==# 'remove'
    return tagalong#legacy#emmet#indented#RemoveIndented(a:cursor, a:dialect.output)
  endif
  return tagalong#legacy#emmet#indented#ToggleIndentedContent(a:cursor, a:dialect.output)
endfunction

" The offsets of the range, or the cursor's twice.
function! s:SpanOf(given) abort
  let range = get(a:given, 'range', v:null)
  let place = a:given.place
  return [
        \   tagalong#legacy#text#reader#OffsetOf(range isnot v:null ? get(range, 0, place) : place),
        \   tagalong#legacy#text#reader#OffsetOf(range isnot v:null ? get(range, 1, place) : place),
        \ ]
endfunction

function! s:WrapSpan(job, abbreviation, cursor) abort
  let whole = s:SpanOf(a:job)
  let from = whole[0]
  let to = whole[1]
  " A selection by characters may take in its last line feed.
  let last = to > from && tagalong#legacy#elements#layout#LineStart(to) == to ? to - 1 : to
  let site = tagalong#legacy#emmet#site#SiteAt(a:job, from, last)
  if tagalong#legacy#emmet#dialect#IsIndented(site.dialect)
    if get(a:job, 'range', v:null) isnot v:null && !tagalong#legacy#elements#layout#StandsAlone(from, last)
      throw 'in ' . site.dialect.output . ', only whole lines can be wrapped'
    endif
    if !tagalong#legacy#emmet#expand#TakesText(site.dialect, a:abbreviation)
      return tagalong#legacy#emmet#expand#WrapBlocks(site, a:abbreviation)
    endif
  endif
  let target = tagalong#legacy#elements#wrap#WrapTarget(a:job.language, get(a:job, 'range', v:null), a:cursor)
  return tagalong#legacy#emmet#expand#Wrap(tagalong#legacy#emmet#site#SiteAt(a:job, target.from, target.to), a:abbreviation, target)
endfunction

function! s:ChangeFor(job, task, cursor) abort
  let argument = substitute(a:job.argument, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
  let dialect = tagalong#legacy#emmet#site#BufferDialect(a:job)
  let whole = s:SpanOf(a:job)
  let from = whole[0]
  let to = whole[1]
  if a:task.action ==# 'expand'
    " On a blank line the text goes after the indent.
    let at = tagalong#legacy#elements#layout#StandsAlone(a:cursor, a:cursor) ? tagalong#legacy#elements#layout#BlanksEnd(a:cursor) : a:cursor
    return tagalong#legacy#emmet#expand#Expand(tagalong#legacy#emmet#site#SiteAt(a:job, at, at), argument, 0)
  elseif a:task.action ==# 'wrap'
    return s:WrapSpan(a:job, argument, a:cursor)
  elseif a:task.action ==# 'update'
    call tagalong#legacy#emmet#site#CheckHasTags(a:job, a:cursor)
    return tagalong#legacy#emmet#update#Update(a:job.language, a:cursor, dialect, argument)
  elseif a:task.action ==# 'image-size'
    return tagalong#legacy#emmet#image#SetImageSize(a:job.language, a:cursor, a:task.size, dialect)
  elseif a:task.action ==# 'link'
    return tagalong#legacy#emmet#links#MakeLink(a:cursor, get(a:task, 'page', v:null), dialect)
  elseif a:task.action ==# 'quote'
    return tagalong#legacy#emmet#links#MakeQuotation(a:cursor, get(a:task, 'page', v:null), dialect)
  elseif a:task.action ==# 'merge'
    return tagalong#legacy#emmet#merge#MergeLines(from, to, dialect)
  elseif a:task.action ==# 'highlight'
    return tagalong#legacy#emmet#highlight#WriteHighlighted(from, to, argument, a:task.runs, dialect)
  else
    let local = tagalong#legacy#emmet#site#SiteAt(a:job, from, to).dialect
    if get(a:job, 'range', v:null) is v:null
      return s:ChangeLines(a:task.action, a:cursor, local)
    endif
    if tagalong#legacy#emmet#dialect#IsStylesheet(local)
      return tagalong#legacy#emmet#css#comment#ToggleLineComment(from, to)
    endif
    return tagalong#legacy#emmet#indented#ToggleBlockComments(from, to, local.output)
  endif
endfunction

function! s:ExpandTyped(job, cursor, inserting) abort
  let site = tagalong#legacy#emmet#site#SiteAt(a:job, a:cursor, a:cursor)
  let word = a:job.task.action ==# 'expand-word'
  let end = word ? a:cursor : tagalong#legacy#emmet#typed#TypedEnd(a:cursor, site.dialect)
  let start = word ? tagalong#legacy#emmet#typed#WordStart(end) : tagalong#legacy#emmet#typed#TypedStart(site, end)
  if start == end
    throw 'no abbreviation before the cursor'
  endif
  " `try-typed` is for a key such as Tab, which has another use, so it leaves code such as `a.b` alone.
  if a:job.task.action ==# 'try-typed' && tagalong#legacy#emmet#document#IsAmidCode(a:job.language, start, end)
    throw 'this is code'
  endif
  if tagalong#legacy#emmet#dialect#IsStylesheet(site.dialect) && empty(get(site, 'quote', v:null))
    call tagalong#legacy#emmet#css#context#CheckDeclarationFits(start, end)
  endif
  let found = tagalong#legacy#text#reader#TextBetween(start, end)
  let change = tagalong#legacy#emmet#expand#Expand(extend(copy(site), {'from': start, 'to': end}), found, a:inserting)
  return {
        \   'result': tagalong#legacy#elements#change#ResultOf(change, a:job.place),
        \   'found': found,
        \ }
endfunction

function! s:PlanFor(job) abort
  let task = a:job.task
  let place = a:job.place
  let language = a:job.language
  let cursor = tagalong#legacy#text#reader#OffsetOf(place)
  let result = {'edits': [], 'cursor': place}
  if task.action ==# 'expand-typed' || (task.action ==# 'expand-word' || task.action ==# 'try-typed')
    return s:ExpandTyped(a:job, cursor, task.inserting)
  elseif task.action ==# 'find-address'
    return {
          \   'result': result,
          \   'found': tagalong#legacy#emmet#links#FindAddress(language, cursor, tagalong#legacy#emmet#site#BufferDialect(a:job)),
          \ }
  elseif task.action ==# 'find-image'
    call tagalong#legacy#emmet#site#CheckHasTags(a:job, cursor)
    return {
          \   'result': result,
          \   'found': tagalong#legacy#emmet#image#ImageSource(language, cursor),
          \ }
  elseif task.action ==# 'find-embedded'
    let whole = s:SpanOf(a:job)
    let from = whole[0]
    let to = whole[1]
    return {
          \   'result': result,
          \   'found': tagalong#legacy#emmet#site#EmbeddedOutput(a:job, from, to),
          \ }
  else
    return {
          \   'result': tagalong#legacy#elements#change#ResultOf(s:ChangeFor(a:job, task, cursor), place),
          \ }
  endif
endfunction

function! tagalong#legacy#emmet#commands#PlanEmmet(request) abort
  call tagalong#legacy#elements#scanning#BeginReading(a:request.timeout)
  try
    return s:PlanFor(extend(copy(a:request), {
          \   'language': tagalong#legacy#languages#table#LanguageFor(a:request.filetypes),
          \ }))
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'result': tagalong#legacy#elements#change#Failed(error)}
  finally
    call tagalong#legacy#text#reader#CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
