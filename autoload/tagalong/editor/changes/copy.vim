" Generated from ts-src/editor/changes/copy.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" A copy of the buffer as it was when last looked at. Where the editor tells of changes, it knows
" which lines have changed since. Elsewhere it is made when a tag is noted.

" Past these, comparing the whole buffer is cheaper than keeping count.
let g:tagalong#editor#changes#copy#MOST_CHANGES = 1000
let s:MOST_SPANS = 50

" Not in a b: variable, which getbufinfo() would convert for Lua at each call.
let s:linesByBuffer = {}
let s:listened = {}
" The last change that Vim told of, if it was within one line and has not been looked at.
let s:lastInPlace = []

function! tagalong#editor#changes#copy#NewCopy() abort
  return {
        \   'buffer': bufnr('%'),
        \   'listener': 0,
        \   'spans': [],
        \   'changes': 0,
        \   'tick': -1,
        \   'change': 0,
        \   'newestChange': 0,
        \   'cutting': v:false,
        \   'tooLarge': v:false,
        \ }
endfunction

" Empty while there is no copy.
function! tagalong#editor#changes#copy#CopiedLines(buffer) abort
  return get(s:linesByBuffer, a:buffer, [])
endfunction

function! tagalong#editor#changes#copy#MarkLooked(copy) abort
  let s:lastInPlace = []
  let a:copy.spans = []
  let a:copy.changes = 0
  let a:copy.cutting = v:false
  let a:copy.tick = b:changedtick
  let a:copy.change = changenr()
  if a:copy.change > a:copy.newestChange
    let a:copy.newestChange = a:copy.change
  endif
endfunction

function! s:Record(copy, change) abort
  let first = a:change.lnum - 1
  let oldCount = a:change.end - a:change.lnum
  let l:count = oldCount + a:change.added
  let replaced = a:copy.cutting || &diff && a:copy.changes < s:MOST_SPANS && tagalong#editor#changes#diff#IsFromDiff(a:copy.buffer, first, first + l:count)
  let inPlace = l:count > 0 && oldCount > 0
  let span = {
        \   'first': first,
        \   'count': l:count,
        \   'oldCount': oldCount,
        \   'kind': replaced ? 'replaced' : inPlace ? 'edited' : 'resized',
        \ }
  let a:copy.cutting = v:false
  let a:copy.changes += len(a:copy.spans) > s:MOST_SPANS ? g:tagalong#editor#changes#copy#MOST_CHANGES : 1
  let a:copy.spans = len(a:copy.spans) == 0 ? [span] : tagalong#editor#changes#spans#WithChange(a:copy.spans, span)
endfunction

function! s:RecordAll(copy, changes) abort
  for change in a:changes
    " Lines that have changed already may change again.
    if change.added == 0 && len(a:copy.spans) == 1
      let span = a:copy.spans[0]
      if span.first < change.lnum && change.end <= span.first + span.count + 1
        continue
      endif
    endif
    if a:copy.changes > g:tagalong#editor#changes#copy#MOST_CHANGES
      return
    endif
    call s:Record(a:copy, change)
  endfor
  if len(a:changes) > g:tagalong#editor#changes#copy#MOST_CHANGES
    let a:copy.changes = len(a:changes)
  endif
endfunction

" Vim calls this at every typed key, so one more key in the same line costs a single test.
function! tagalong#editor#changes#copy#OnChanges(buffer, start, end, added, changes) abort
  if [a:buffer, a:start, a:end, a:added] ==# s:lastInPlace
    return
  endif
  let s:lastInPlace = a:added == 0 && a:end == a:start + 1 ? [a:buffer, a:start, a:end, a:added] : []
  for copy in get(s:listened, a:buffer, [])
    call s:RecordAll(copy, a:changes)
  endfor
endfunction

function! tagalong#editor#changes#copy#StopCopy(copy) abort
  if a:copy.listener != 0 && g:tagalong#editor#features#NEOVIM
    call tagalong#editor#engine#RunLua('neovim#bridge#Detach', a:copy.buffer)
  elseif a:copy.listener != 0
    call listener_remove(a:copy.listener)
  endif
  let a:copy.listener = 0
  let s:linesByBuffer[a:copy.buffer] = []
  let s:listened[a:copy.buffer] = []
endfunction

" Both editors hold changes back until they are asked for them.
function! tagalong#editor#changes#copy#CollectChanges(buffer) abort
  for copy in get(s:listened, a:buffer, [])
    if !g:tagalong#editor#features#NEOVIM
      call listener_flush(a:buffer)
      return
    endif
    let queued = tagalong#editor#engine#RunLua('neovim#bridge#TakeChanges', a:buffer)
    if len(queued) == 0
      call tagalong#editor#changes#copy#StopCopy(copy)
    else
      call s:RecordAll(copy, queued[0])
    endif
  endfor
endfunction

function! tagalong#editor#changes#copy#CopyBuffer(copy) abort
  let s:linesByBuffer[a:copy.buffer] = getline(0 + 1, line('$'))
  let a:copy.newestChange = undotree().seq_last
  call tagalong#editor#changes#copy#MarkLooked(a:copy)
endfunction

function! tagalong#editor#changes#copy#CheckTooLarge(copy) abort
  let most = tagalong#editor#settings#Amount('watch_max_lines', 'lines', 2000000)
  if line('$') <= most
    return 0
  endif
  if !a:copy.tooLarge && tagalong#editor#settings#WantsWatch()
    call tagalong#editor#messages#Warn('over ' . most . ' lines, so only mapped keys are followed')
  endif
  let a:copy.tooLarge = v:true
  return 1
endfunction

function! tagalong#editor#changes#copy#StartCopy(copy) abort
  if !g:tagalong#editor#features#LISTENERS || a:copy.listener != 0 || !bufloaded(a:copy.buffer) || tagalong#editor#changes#copy#CheckTooLarge(a:copy)
    return
  endif
  let a:copy.tooLarge = v:false
  let s:listened[a:copy.buffer] = [a:copy]
  let a:copy.listener = g:tagalong#editor#features#NEOVIM ? tagalong#editor#engine#RunLua('neovim#bridge#Attach', {
        \   'buffer': a:copy.buffer,
        \   'most': g:tagalong#editor#changes#copy#MOST_CHANGES + 1,
        \   'collect': 'tagalong#editor#changes#copy#CollectChanges',
        \ }) : listener_add('tagalong#editor#changes#copy#OnChanges')
  " Changes that another listener has yet to hear of are in the copy already.
  call tagalong#editor#changes#copy#CollectChanges(a:copy.buffer)
  call tagalong#editor#changes#copy#CopyBuffer(a:copy)
endfunction

" A write counts up b:changedtick, after which the whole buffer would be compared.
function! tagalong#editor#changes#copy#IgnoreWrite(copy) abort
  call tagalong#editor#changes#copy#CollectChanges(a:copy.buffer)
  if a:copy.listener != 0 && a:copy.changes == 0
    let a:copy.tick = b:changedtick
  endif
endfunction

" To be called just before a tag is cut out.
function! tagalong#editor#changes#copy#ExpectCut(copy) abort
  call tagalong#editor#changes#copy#CollectChanges(a:copy.buffer)
  let a:copy.cutting = v:true
endfunction

let &cpoptions = s:cpoptions
