" Generated from ts-src/editor/tracking/requests.ts by `npm run build`. Do not edit.

" What the public functions and the element commands ask of tracking.

function! tagalong#editor#tracking#requests#NoteTag(by) abort
  let state = tagalong#editor#tracking#state#BufferState()
  if state.phase ==# 'inserting'
    call tagalong#editor#tracking#insert#NoticeCtrlC(state)
  endif
  call tagalong#editor#tracking#follow#Note(state, a:by)
  if a:by ==# 'key' && !g:tagalong#editor#features#SAFE_STATE
    call tagalong#editor#tracking#events#ScheduleWait()
  endif
endfunction

function! tagalong#editor#tracking#requests#ApplyNow() abort
  if !tagalong#editor#tracking#state#HasState()
    return
  endif
  let state = tagalong#editor#tracking#state#BufferState()
  if tagalong#editor#moment#IsTyping()
    if tagalong#editor#tracking#state#IsFollowed(state)
      call tagalong#editor#tracking#follow#Follow(state, 1)
    endif
    if state.notedBy !=# 'nobody'
      call tagalong#editor#tracking#state#NoteCursor(state, state.notedBy)
    endif
    return
  endif
  for edit in state.copy.tick == b:changedtick ? state.skipped : []
    call tagalong#editor#tracking#follow#WritePartners(state, edit)
    call tagalong#editor#tracking#follow#MakeKnown(edit)
  endfor
  let state.skipped = []
  call tagalong#editor#tracking#insert#EndInsert(state)
endfunction

" Follows what is pending: before the buffer is left, and before an element command.
function! tagalong#editor#tracking#requests#FlushEdits() abort
  if tagalong#editor#moment#IsTyping()
    call tagalong#editor#tracking#requests#ApplyNow()
  elseif tagalong#editor#tracking#state#HasState()
    call tagalong#editor#tracking#events#Settle(tagalong#editor#tracking#state#BufferState())
  endif
endfunction

" Keeps an element command's edits from being taken for renames.
function! tagalong#editor#tracking#requests#IgnoreEdits() abort
  if !tagalong#editor#tracking#state#HasState()
    return
  endif
  let state = tagalong#editor#tracking#state#BufferState()
  if state.copy.listener != 0 || state.notedBy !=# 'nobody'
    call tagalong#editor#tracking#follow#DiscardChanges(state)
  endif
  let state.notedBy = 'nobody'
endfunction

" Repeats the last change, and follows whichever tag that renames.
function! tagalong#editor#tracking#requests#RepeatChange(count) abort
  let state = tagalong#editor#tracking#state#BufferState()
  call tagalong#editor#tracking#events#Settle(state)
  call tagalong#editor#tracking#follow#DiscardChanges(state)
  let state.notedBy = 'nobody'
  execute 'normal! ' . a:count . '.'
  let state.phase = 'idle'
  call tagalong#editor#tracking#follow#Follow(state, 1)
endfunction
