" Generated from ts-src/editor/tracking/copy.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" A copy of the buffer as it was when last looked at. Where the editor tells of changes, it knows
" which lines have changed since. Elsewhere it is made when a tag is noted.

" Past these, comparing the whole buffer is cheaper than keeping count.
let g:tagalong#editor#tracking#copy#MOST_CHANGES = 1000
let s:MOST_SPANS = 50

" Not in a b: variable, which getbufinfo() would convert for Lua at each call.
let s:linesByBuffer = {}
let s:listened = {}

let s:attachments = 0

function! tagalong#editor#tracking#copy#NewCopy() abort
  return {
        \   'buffer': bufnr('%'),
        \   'listener': 0,
        \   'spans': [],
        \   'changes': 0,
        \   'tick': -1,
        \   'change': 0,
        \   'newestChange': 0,
        \   'replaced': 0,
        \   'tooLarge': 0,
        \ }
endfunction

" Empty while there is no copy.
function! tagalong#editor#tracking#copy#CopiedLines(buffer) abort
  return get(s:linesByBuffer, a:buffer, [])
endfunction

function! tagalong#editor#tracking#copy#MarkLooked(copy) abort
  let a:copy.spans = []
  let a:copy.changes = 0
  let a:copy.replaced = 0
  let a:copy.tick = b:changedtick
  let a:copy.change = changenr()
  if a:copy.change > a:copy.newestChange
    let a:copy.newestChange = a:copy.change
  endif
endfunction

function! s:Record(copy, first, end, added) abort
  let spans = a:copy.spans
  " Most changes are keys typed into a line that has changed already.
  for span in a:added == 0 && len(spans) < 3 ? spans : []
    if span.first <= a:first && a:end <= span.first + span.count
      return
    endif
  endfor
  if &diff && a:copy.changes == 0 && tagalong#editor#tracking#diff#IsFromDiff(a:copy.buffer, a:first, a:end + a:added)
    let a:copy.replaced = 1
  endif
  let a:copy.changes += len(spans) > s:MOST_SPANS ? g:tagalong#editor#tracking#copy#MOST_CHANGES : 1
  if a:copy.changes > g:tagalong#editor#tracking#copy#MOST_CHANGES
    return
  endif
  if len(spans) > 0
    let a:copy.spans = tagalong#editor#tracking#spans#WithChange(spans, a:first, a:end, a:added)
  else
    let a:copy.spans = [
          \   {
          \     'first': a:first,
          \     'count': a:end - a:first + a:added,
          \     'oldCount': a:end - a:first,
          \     'replaced': 0,
          \   },
          \ ]
  endif
endfunction

function! tagalong#editor#tracking#copy#StopCopy(copy) abort
  if a:copy.listener != 0 && !g:tagalong#editor#features#NEOVIM
    call listener_remove(a:copy.listener)
  endif
  let a:copy.listener = 0
  let s:linesByBuffer[a:copy.buffer] = []
  let s:listened[a:copy.buffer] = []
endfunction

function! tagalong#editor#tracking#copy#OnVimChanges(buffer, _start, _end, _added, changes) abort
  for copy in get(s:listened, a:buffer, [])
    for change in a:changes
      call s:Record(copy, change.lnum - 1, change.end - 1, change.added)
      if copy.changes > g:tagalong#editor#tracking#copy#MOST_CHANGES
        return
      endif
    endfor
  endfor
endfunction

" Returns whether this attachment is still wanted. A `first` of -1 means that it has ended.
function! tagalong#editor#tracking#copy#OnNeovimLines(buffer, id, first, end, added) abort
  let copies = get(s:listened, a:buffer, [])
  if len(copies) == 0 || copies[0].listener != a:id
    return 0
  endif
  if a:first < 0
    call tagalong#editor#tracking#copy#StopCopy(copies[0])
  else
    call s:Record(copies[0], a:first, a:end, a:added)
  endif
  return a:first >= 0
endfunction

function! tagalong#editor#tracking#copy#CopyBuffer(copy) abort
  let s:linesByBuffer[a:copy.buffer] = getline(0 + 1, line('$'))
  let a:copy.newestChange = undotree().seq_last
  call tagalong#editor#tracking#copy#MarkLooked(a:copy)
endfunction

function! tagalong#editor#tracking#copy#CheckTooLarge(copy) abort
  let most = tagalong#editor#settings#Amount('watch_max_lines', 'lines', 2000000)
  if line('$') <= most
    return 0
  endif
  if !a:copy.tooLarge && tagalong#editor#settings#WantsWatch()
    call tagalong#editor#messages#Warn('over ' . most . ' lines, so only mapped keys are followed')
  endif
  let a:copy.tooLarge = 1
  return 1
endfunction

function! tagalong#editor#tracking#copy#StartCopy(copy) abort
  if !g:tagalong#editor#features#LISTENERS || a:copy.listener != 0 || tagalong#editor#tracking#copy#CheckTooLarge(a:copy)
    return
  endif
  let a:copy.tooLarge = 0
  let s:listened[a:copy.buffer] = [a:copy]
  if g:tagalong#editor#features#NEOVIM
    let s:attachments += 1
    let a:copy.listener = s:attachments
    call tagalong#editor#engine#RunLua('bridge', 'attach', {
          \   'buffer': a:copy.buffer,
          \   'id': s:attachments,
          \   'onLines': 'tagalong#editor#tracking#copy#OnNeovimLines',
          \ })
  else
    let a:copy.listener = listener_add('tagalong#editor#tracking#copy#OnVimChanges')
    " Changes that another listener has yet to hear of are in the copy already.
    call listener_flush()
  endif
  call tagalong#editor#tracking#copy#CopyBuffer(a:copy)
endfunction

" A write counts up b:changedtick, after which the whole buffer would be compared.
function! tagalong#editor#tracking#copy#IgnoreWrite(copy) abort
  if a:copy.listener == 0
    return
  endif
  if !g:tagalong#editor#features#NEOVIM
    call listener_flush()
  endif
  if a:copy.changes == 0
    let a:copy.tick = b:changedtick
  endif
endfunction

let &cpoptions = s:cpoptions
