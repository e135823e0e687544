" Generated from ts-src/editor/tracking/requests.ts by `npm run build`. Do not edit.

" What the public functions and the element commands ask of tracking.

function! tagalong#editor#tracking#requests#NoteTag(event) abort
  let state = tagalong#editor#tracking#state#BufferState()
  call tagalong#editor#tracking#transition#NoticeInterrupt(state, 1)
  call tagalong#editor#tracking#transition#Transition(state, a:event)
  if a:event ==# 'key' && !tagalong#editor#tracking#state#IsWatched(state)
    call tagalong#editor#tracking#transition#Transition(state, 'rest')
  endif
endfunction

function! tagalong#editor#tracking#requests#ApplyNow() abort
  if tagalong#editor#tracking#state#HasState()
    call tagalong#editor#tracking#transition#Transition(tagalong#editor#tracking#state#BufferState(), tagalong#editor#tracking#transition#IsTyping() ? 'flush' : 'leave')
  endif
endfunction

" Repeats the last change, and follows whichever tag that renames.
function! tagalong#editor#tracking#requests#RepeatChange(count) abort
  let state = tagalong#editor#tracking#state#BufferState()
  call tagalong#editor#tracking#transition#NoticeInterrupt(state, 1)
  call tagalong#editor#tracking#transition#Transition(state, 'repeat')
  execute 'normal! ' . a:count . '.'
  call tagalong#editor#tracking#transition#Transition(state, 'repeated')
endfunction

" Follows what is pending: before the buffer is left, and before an element command.
function! tagalong#editor#tracking#requests#FlushEdits() abort
  if !tagalong#editor#tracking#state#HasState()
    return
  endif
  let state = tagalong#editor#tracking#state#BufferState()
  call tagalong#editor#tracking#transition#NoticeInterrupt(state, 0)
  call tagalong#editor#tracking#transition#Transition(state, state.phase ==# 'inserting' ? 'flush' : 'rest')
endfunction

" Keeps an element command's edits from being taken for renames.
function! tagalong#editor#tracking#requests#IgnoreEdits() abort
  if tagalong#editor#tracking#state#HasState()
    call tagalong#editor#tracking#transition#Transition(tagalong#editor#tracking#state#BufferState(), 'ignore')
  endif
endfunction
