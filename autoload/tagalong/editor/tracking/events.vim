" Generated from ts-src/editor/tracking/events.ts by `npm run build`. Do not edit.

" The autocommands that tell when a command is done, or a file is about to be written.

let s:POLL_MILLISECONDS = 10

let s:wait = {}

augroup tagalong_modes
augroup END

" Without the event's name, Vim goes through all events, which takes half a millisecond.
function! s:IgnoreModes() abort
  if g:tagalong#editor#features#MODE_CHANGED
    autocmd! tagalong_modes ModeChanged
  endif
endfunction

" Has onWait() called when the editor next waits for a key.
function! tagalong#editor#tracking#events#ScheduleWait(...) abort
  let milliseconds = get(a:, 1, 0)
  if g:tagalong#editor#features#TIMERS && (get(s:wait, 'timer', v:null) is v:null || empty(timer_info(s:wait.timer)))
    let s:wait.timer = timer_start(milliseconds, 'tagalong#editor#tracking#events#OnWait')
  endif
endfunction

" Follows every edit that has not been followed yet. It is not for use in Insert mode.
function! tagalong#editor#tracking#events#Settle(state) abort
  call tagalong#editor#tracking#insert#NoticeCtrlC(a:state)
  if a:state.phase ==# 'leaving'
    call tagalong#editor#tracking#insert#EndInsert(a:state)
    return
  endif
  if a:state.copy.tick == b:changedtick && a:state.copy.change == changenr()
    return
  endif
  if tagalong#editor#tracking#state#IsWatched(a:state)
    call tagalong#editor#tracking#follow#Follow(a:state, 0)
  elseif a:state.copy.listening && get(a:state, 'note', v:null) is v:null
    call tagalong#editor#tracking#follow#DiscardChanges(a:state)
  endif
endfunction

function! tagalong#editor#tracking#events#OnCommandEnd() abort
  if index(['n', 'v', 'V', 's', 'S'], mode(1)) < 0
    return
  endif
  let state = get(b:, 'tagalong_state', v:null)
  if state is v:null
    return
  endif
  if state.phase !=# 'idle' || state.copy.tick != b:changedtick
    if !state.copy.listening && has_key(b:, 'tagalong_initialized')
      call tagalong#editor#changes#copy#StartCopy(state.copy)
    endif
    if get(b:, 'tagalong_undo', v:null) isnot v:null
      call tagalong#editor#writing#undo#PassOverHalfRename()
    endif
    if state.phase ==# 'leaving' && tagalong#editor#moment#IsMidCommand()
      call tagalong#editor#tracking#events#ScheduleWait()
    else
      call tagalong#editor#tracking#events#Settle(state)
    endif
  elseif len(state.links) > 0 && !state.links[0].broken
    " `xxx` on `<div>` may be the start of deleting the tag, so a link remembers the partner's old
    " name. Once the cursor leaves the line, the shorter name is final.
    if state.links[0].place.row + 1 != line('.')
      let state.links = []
    endif
  endif
  " In Neovim each timer brings another SafeState, so none is started while a selection lasts.
  if (get(state, 'note', v:null) isnot v:null ? state.note.by : v:null) is# 'key' && mode(1) ==# 'n'
    call tagalong#editor#tracking#events#ScheduleWait()
  endif
endfunction

" Only when the editor waits is it certain that a mapping has ended, and that a key led to no Insert.
function! tagalong#editor#tracking#events#OnWait(_timer) abort
  let s:wait.timer = v:null
  call tagalong#editor#moment#NoteCommandLine('')
  call s:IgnoreModes()
  let state = get(b:, 'tagalong_state', v:null)
  if state is v:null
    return
  endif
  if mode(1) ==# 'n'
    call tagalong#editor#tracking#events#Settle(state)
    if (get(state, 'note', v:null) isnot v:null ? state.note.by : v:null) is# 'key'
      let state.note = v:null
    endif
  elseif state.phase ==# 'leaving' && mode(1) =~# '\%#=1\C\v^[SVcsv]'
    call tagalong#editor#tracking#insert#EndInsert(state)
  elseif (get(state, 'note', v:null) isnot v:null ? state.note.by : v:null) is# 'key' && state.phase ==# 'idle' && !g:tagalong#editor#features#SAFE_STATE && !tagalong#editor#tracking#state#IsWatched(state)
    " Nothing else tells when the operator or the selection is given up. ModeChanged would, but in
    " Neovim 0.7 each timer fires it again.
    call tagalong#editor#tracking#events#ScheduleWait(s:POLL_MILLISECONDS)
  endif
endfunction

function! tagalong#editor#tracking#events#OnInsertLeave() abort
  if tagalong#editor#tracking#insert#LeaveInsert(tagalong#editor#tracking#state#BufferState())
    call tagalong#editor#tracking#events#ScheduleWait()
  endif
endfunction

function! tagalong#editor#tracking#events#OnCommandLineEnter() abort
  if get(b:, 'tagalong_state', v:null) isnot v:null && expand('<afile>') ==# ':'
    call tagalong#editor#tracking#insert#NoticeCtrlC(b:tagalong_state)
  endif
endfunction

" `:normal rbWri` makes two renames, and no event marks the end of the first. But most commands
" begin or end with a change of mode, so that is listened for while the `:normal` runs.
function! tagalong#editor#tracking#events#OnCommandLineLeave() abort
  if !g:tagalong#editor#features#MODE_CHANGED
    call tagalong#editor#moment#NoteCommandLine(getcmdline())
  else
    call s:IgnoreModes()
    if tagalong#editor#moment#NoteCommandLine(getcmdline())
      autocmd tagalong_modes ModeChanged n:*,[^icR]*:n call tagalong#editor#tracking#events#OnStepOfNormal()
    endif
  endif
  call tagalong#editor#tracking#events#ScheduleWait()
endfunction

function! tagalong#editor#tracking#events#OnStepOfNormal() abort
  let state = get(b:, 'tagalong_state', v:null)
  if state is v:null || state.copy.tick == b:changedtick || !tagalong#editor#tracking#state#IsWatched(state)
    return
  endif
  " An indent script changes the mode too.
  if tagalong#editor#tracking#insert#IsMidInsert(state)
    return
  endif
  if stridx(mode(1), 'no') == 0
    call tagalong#editor#tracking#follow#FollowIfFree(state, 0)
  elseif tagalong#editor#moment#IsTyping()
    call tagalong#editor#tracking#follow#Follow(state, 0)
  else
    call tagalong#editor#tracking#events#Settle(state)
  endif
endfunction

function! tagalong#editor#tracking#events#OnWrite() abort
  let state = tagalong#editor#tracking#state#BufferState()
  if tagalong#editor#moment#IsTyping()
    if tagalong#editor#tracking#state#IsFollowed(state)
      call tagalong#editor#tracking#follow#FollowIfFree(state, 1)
    endif
    if get(state, 'note', v:null) isnot v:null && state.copy.tick == b:changedtick
      call tagalong#editor#tracking#state#NoteCursor(state, state.note.by)
    endif
  elseif state.phase !=# 'inserting'
    call tagalong#editor#tracking#events#Settle(state)
  elseif !tagalong#editor#moment#MayBeBlockInsert()
    " An autosave on InsertLeave has run before our own autocommand.
    call tagalong#editor#tracking#insert#EndInsert(state)
  endif
endfunction

function! tagalong#editor#tracking#events#OnQuit() abort
  if tagalong#editor#moment#IsTyping()
    call tagalong#editor#tracking#insert#EndInsert(tagalong#editor#tracking#state#BufferState())
  else
    call tagalong#editor#tracking#events#OnWrite()
  endif
endfunction

function! tagalong#editor#tracking#events#OnWritten() abort
  if get(b:, 'tagalong_state', v:null) isnot v:null
    call tagalong#editor#changes#copy#IgnoreWrite(b:tagalong_state.copy)
  endif
endfunction

function! tagalong#editor#tracking#events#OnYank() abort
  if v:event.operator ==# 'd' && stridx(join(v:event.regcontents, ''), '<') >= 0
    call tagalong#editor#changes#copy#ExpectCut(tagalong#editor#tracking#state#BufferState().copy)
  endif
endfunction

function! tagalong#editor#tracking#events#OnUnload() abort
  let state = getbufvar(str2nr(expand('<abuf>'), 10), 'tagalong_state', v:null)
  if state is v:null
    return
  endif
  call tagalong#editor#changes#copy#StopCopy(state.copy)
  call extend(state, extend(copy(tagalong#editor#tracking#state#FreshState(state.copy)), {'habits': state.habits}))
endfunction

function! tagalong#editor#tracking#events#OnRead() abort
  if get(b:, 'tagalong_state', v:null) isnot v:null
    call tagalong#editor#changes#copy#StartCopy(b:tagalong_state.copy)
  endif
endfunction
