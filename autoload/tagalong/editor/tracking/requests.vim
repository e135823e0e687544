" Generated from ts-src/editor/tracking/requests.ts by `npm run build`. Do not edit.

" The ways in for the public functions and the element commands: note a tag, follow now, or ignore
" an edit.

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
  let state = get(b:, 'tagalong_state', v:null)
  if state is v:null
    return
  endif
  if tagalong#editor#moment#IsTyping()
    if tagalong#editor#tracking#state#IsFollowed(state)
      call tagalong#editor#tracking#follow#Follow(state, 1)
    endif
    if get(state, 'note', v:null) isnot v:null
      call tagalong#editor#tracking#state#NoteCursor(state, state.note.by)
    endif
    return
  endif
  let edit = get(state, 'skipped', v:null)
  if edit isnot v:null && state.copy.tick == b:changedtick
    call tagalong#editor#tracking#follow#WritePartners(state, edit)
    call tagalong#editor#tracking#follow#MakeKnown(edit)
  endif
  let state.skipped = v:null
  call tagalong#editor#tracking#insert#EndInsert(state)
endfunction

" Follows what is pending: before the buffer is left, and before an element command.
function! tagalong#editor#tracking#requests#FlushEdits() abort
  if tagalong#editor#moment#IsTyping()
    call tagalong#editor#tracking#requests#ApplyNow()
  elseif get(b:, 'tagalong_state', v:null) isnot v:null
    call tagalong#editor#tracking#events#Settle(b:tagalong_state)
  endif
endfunction

" Keeps an element command's edits from being taken for renames.
function! tagalong#editor#tracking#requests#IgnoreEdits() abort
  let state = get(b:, 'tagalong_state', v:null)
  if state is v:null
    return
  endif
  if state.copy.listening || get(state, 'note', v:null) isnot v:null
    call tagalong#editor#tracking#follow#DiscardChanges(state)
  endif
  let state.note = v:null
endfunction

" Repeats the last change, and follows whichever tag that renames.
function! tagalong#editor#tracking#requests#RepeatChange(count) abort
  let state = tagalong#editor#tracking#state#BufferState()
  call tagalong#editor#tracking#events#Settle(state)
  call tagalong#editor#tracking#follow#DiscardChanges(state)
  let state.note = v:null
  execute 'normal! ' . a:count . '.'
  let state.phase = 'idle'
  call tagalong#editor#tracking#follow#Follow(state, 1)
endfunction
