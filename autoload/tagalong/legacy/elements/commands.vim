" Generated from ts-src/elements/engine/commands.ts by `npm run build`. Do not edit.

" The entry for the element commands: from a command to the edits that carry it out.

function! s:ChangeFor(request, buffer, cursor) abort
  let command = a:request.command
  let range = get(a:request, 'range', v:null)
  let l:count = a:request.count
  if range isnot v:null
    return tagalong#legacy#elements#comment#ToggleCommentIn(a:buffer, range)
  endif
  if command ==# 'comment'
    return tagalong#legacy#elements#comment#ToggleComment(a:buffer, a:cursor, l:count)
  endif
  let element = tagalong#legacy#elements#element#ElementAt(a:buffer, a:cursor, l:count)
  " These may need no more than the opening tag.
  if command ==# 'split'
    return tagalong#legacy#elements#split#Split(element, a:buffer, a:cursor)
  endif
  if command ==# 'join'
    return tagalong#legacy#elements#join#Join(element, a:buffer, a:cursor)
  endif

  call tagalong#legacy#elements#element#RequireWhole(element)
  let language = tagalong#legacy#elements#element#LanguageOf(element.opener, a:buffer)
  if command ==# 'rename'
    return tagalong#legacy#elements#rename#Rename(element, substitute(a:request.argument, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g'), language)
  endif
  if command ==# 'unwrap'
    return tagalong#legacy#elements#unwrap#Unwrap(element, a:buffer)
  endif
  call tagalong#legacy#elements#range#CheckWholeBlocks(a:buffer, element.opener.start, element.end)
  return command ==# 'remove' ? tagalong#legacy#elements#remove#Remove(element, a:buffer) : tagalong#legacy#elements#toggle_empty#ToggleEmpty(element, language)
endfunction

function! tagalong#legacy#elements#commands#PlanCommand(request) abort
  call tagalong#legacy#elements#scanning#BeginReading(a:request.timeout)
  call tagalong#legacy#elements#layout#SetIndenting(a:request.indenting)
  try
    let cursor = tagalong#legacy#elements#layout#PastIndent(tagalong#legacy#text#reader#OffsetOf(a:request.place))
    let change = s:ChangeFor(a:request, tagalong#legacy#languages#table#LanguageFor(a:request.filetypes), cursor)
    let result = tagalong#legacy#elements#change#ResultOf(change, a:request.place)
    return len(result.edits) > 0 ? result : tagalong#legacy#elements#change#Failed('there is nothing to ' . a:request.command)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return tagalong#legacy#elements#change#Failed(error)
  finally
    call tagalong#legacy#text#reader#CloseReader()
  endtry
endfunction
