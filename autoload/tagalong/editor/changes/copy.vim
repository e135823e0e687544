" Generated from ts-src/editor/changes/copy.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" A rename shows only by comparison with the text before it, so this keeps a copy of the buffer. A
" "look" compares the two and brings the copy up to date (hunks.ts).
"
" Where the editor tells of changes, a listener records which lines to compare. Elsewhere the copy
" is made when a mapped key or Trigger() is used.

" With more changes or spans than these, comparing the whole buffer is cheaper than tracking them.
let g:tagalong#editor#changes#copy#MOST_CHANGES = 1000
let s:MOST_SPANS = 50

" Not in a b: variable, which getbufinfo() would convert for Lua at each call.
let s:linesByBuffer = {}
let s:listened = {}
" The last change that Vim told of, if it was within one line and has not been looked at.
let s:told = {'inPlace': []}

function! tagalong#editor#changes#copy#NewCopy() abort
  return {
        \   'buffer': bufnr('%'),
        \   'listening': v:false,
        \   'spans': [],
        \   'changes': 0,
        \   'tick': -1,
        \   'change': 0,
        \   'newestChange': 0,
        \   'cutting': v:false,
        \   'tooLarge': v:false,
        \ }
endfunction

function! tagalong#editor#changes#copy#CopiedLines(buffer) abort
  return get(s:linesByBuffer, a:buffer, v:null)
endfunction

function! tagalong#editor#changes#copy#MarkLooked(copy) abort
  let s:told.inPlace = []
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
  let kind = replaced ? 'replaced' : l:count > 0 && oldCount > 0 ? 'edited' : 'resized'
  let span = {'first': first, 'count': l:count, 'oldCount': oldCount, 'kind': kind}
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
  if [a:buffer, a:start, a:end, a:added] ==# s:told.inPlace
    return
  endif
  let s:told.inPlace = a:added == 0 && a:end == a:start + 1 ? [a:buffer, a:start, a:end, a:added] : []
  let copy = get(s:listened, a:buffer, v:null)
  if copy isnot v:null
    call s:RecordAll(copy, a:changes)
  endif
endfunction

function! tagalong#editor#changes#copy#StopCopy(copy) abort
  if get(a:copy, 'listener', v:null) isnot v:null
    call listener_remove(a:copy.listener)
  elseif a:copy.listening
    call tagalong#editor#engine#RunLua('neovim#bridge#Detach', a:copy.buffer)
  endif
  let a:copy.listening = v:false
  let a:copy.listener = v:null
  if has_key(s:linesByBuffer, a:copy.buffer)
    call remove(s:linesByBuffer, a:copy.buffer)
  endif
  if has_key(s:listened, a:copy.buffer)
    call remove(s:listened, a:copy.buffer)
  endif
endfunction

" Both editors hold changes back until they are asked for them.
function! tagalong#editor#changes#copy#CollectChanges(buffer) abort
  let copy = get(s:listened, a:buffer, v:null)
  if copy isnot v:null && g:tagalong#editor#features#NEOVIM
    let queued = tagalong#editor#engine#RunLua('neovim#bridge#TakeChanges', a:buffer)
    if queued isnot v:null
      call s:RecordAll(copy, queued)
    else
      call tagalong#editor#changes#copy#StopCopy(copy)
    endif
  elseif copy isnot v:null
    call listener_flush(a:buffer)
  endif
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
  let buffer = a:copy.buffer
  if !g:tagalong#editor#features#LISTENERS || a:copy.listening || !bufloaded(buffer) || tagalong#editor#changes#copy#CheckTooLarge(a:copy)
    return
  endif
  let a:copy.tooLarge = v:false
  let s:listened[buffer] = a:copy
  if g:tagalong#editor#features#NEOVIM
    call tagalong#editor#engine#RunLua('neovim#bridge#Attach', {
          \   'buffer': buffer,
          \   'most': g:tagalong#editor#changes#copy#MOST_CHANGES + 1,
          \   'collect': 'tagalong#editor#changes#copy#CollectChanges',
          \ })
  else
    let a:copy.listener = listener_add('tagalong#editor#changes#copy#OnChanges')
  endif
  let a:copy.listening = v:true
  " Changes that another listener has yet to hear of are in the copy already.
  call tagalong#editor#changes#copy#CollectChanges(buffer)
  call tagalong#editor#changes#copy#CopyBuffer(a:copy)
endfunction

" `:write` raises b:changedtick with no change. Unless that is noted, the next look compares the
" whole buffer.
function! tagalong#editor#changes#copy#IgnoreWrite(copy) abort
  call tagalong#editor#changes#copy#CollectChanges(a:copy.buffer)
  if a:copy.listening && a:copy.changes == 0
    let a:copy.tick = b:changedtick
  endif
endfunction

" To be called just before a tag is cut out.
function! tagalong#editor#changes#copy#ExpectCut(copy) abort
  call tagalong#editor#changes#copy#CollectChanges(a:copy.buffer)
  let a:copy.cutting = v:true
endfunction

let &cpoptions = s:cpoptions
