" Generated from ts-src/editor/tracking/events.ts by `npm run build`. Do not edit.

" The autocommands' handlers, which turn what the editor tells into the events of phases.ts.

function! s:IsReplaying() abort
  return g:tagalong#editor#features#LISTENERS && reg_executing() !=# ''
endfunction

function! s:UpdatePreview(state, settled, undoEnded) abort
  let followed = a:state.copy.listener != 0 && (a:state.noted.row >= 0 || tagalong#editor#settings#WantsWatch())
  if a:state.phase !=# 'inserting' || !followed
    return
  endif
  try
    call tagalong#editor#tracking#preview#Refresh(a:state, a:settled, a:undoEnded)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError('' . error)
  endtry
endfunction

function! s:AfterCommand(state) abort
  if a:state.copy.listener == 0 && has_key(b:, 'tagalong_initialized')
    call tagalong#editor#tracking#copy#StartCopy(a:state.copy)
  endif
  call tagalong#editor#tracking#transition#NoticeInterrupt(a:state, 0)
  " A mapping that has left Insert mode may not be done with the text, as a snippet's jump is not.
  if a:state.phase ==# 'leaving' && !s:IsReplaying() && !empty(getchar(1))
    call tagalong#editor#tracking#transition#Transition(a:state, 'defer')
  elseif mode(1) ==# 'n'
    call tagalong#editor#tracking#transition#Transition(a:state, tagalong#editor#tracking#state#IsWatched(a:state) ? 'wait' : 'rest')
  else
    call tagalong#editor#tracking#transition#Transition(a:state, 'select')
  endif
endfunction

" Vim gives no notice of a CTRL-G u in a mapping, so the partner must be written before such a key.
function! s:MayBreakUndo() abort
  return match(maparg('<Space>', 'i') . maparg('<CR>', 'i'), '\%#=1\C\v\c\<c-g\>u') >= 0
endfunction

" This and the next two run at each key, so each starts with its usual way out.
function! tagalong#editor#tracking#events#OnTyped() abort
  let state = get(b:, 'tagalong_state', {})
  if empty(state)
    return
  endif
  let column = col('.') - 1
  let state.preview.typed = [b:changedtick, line('.'), column]
  let atName = match(strpart(getline(line('.')), max([0, column - 200]), column - max([0, column - 200])), "\\%#=1\\C\\v\\<[^ \t<>]*$") >= 0 && (g:tagalong#editor#features#NEOVIM || !s:MayBreakUndo())
  let shown = len(state.preview.edits) > 0
  if atName && !shown && empty(get(b:, 'tagalong_live', get(g:, 'tagalong_live', 0)))
    return
  endif
  let live = tagalong#editor#tracking#state#IsLive(state)
  if live && shown
    call tagalong#editor#tracking#completion#SkipEchoedMatch(state.preview)
  endif
  call s:UpdatePreview(state, live || !atName, 0)
endfunction

function! tagalong#editor#tracking#events#OnMovedInInsert() abort
  let state = get(b:, 'tagalong_state', {})
  if empty(state)
    return
  endif
  let pending = state.preview.tick != b:changedtick && state.copy.tick != b:changedtick
  let typed = state.preview.typed
  let moved = get(typed, 0, 0) == b:changedtick && (typed[1] != line('.') || typed[2] != col('.') - 1)
  let undoEnded = pending && g:tagalong#editor#features#LISTENERS && undotree().synced
  " After an edit on CursorMovedI, the editor would begin an undo step of its own.
  if undoEnded && !g:tagalong#editor#features#SAFE_STATE
    call timer_start(0, 'tagalong#editor#tracking#events#AfterUndoBreak')
  elseif undoEnded || pending && moved
    call s:UpdatePreview(state, 1, undoEnded)
  elseif len(state.preview.edits) > 0
    call s:UpdatePreview(state, 0, 0)
  endif
endfunction

function! tagalong#editor#tracking#events#OnCommandEnd() abort
  let state = get(b:, 'tagalong_state', {})
  if empty(state)
    return
  endif
  if state.phase ==# 'idle' && state.copy.tick == b:changedtick
    " A follow stops being provisional once the user has left the tag.
    let links = state.links
    if len(links) > 0 && links[0].broken == 0 && links[0].place.row + 1 != line('.')
      let state.links = []
    endif
  elseif tagalong#editor#tracking#transition#IsTyping()
    call tagalong#editor#tracking#events#OnMovedInInsert()
  elseif match(mode(1), '\%#=1\C\v^%(n$|[vVsS])') >= 0
    call s:AfterCommand(state)
  endif
endfunction

" An arrow key and CTRL-G u end the undo step, which the partner must get into.
function! tagalong#editor#tracking#events#BeforeUndoBreak() abort
  if tagalong#editor#tracking#state#HasState() && tagalong#editor#tracking#transition#IsTyping()
    call s:UpdatePreview(tagalong#editor#tracking#state#BufferState(), 1, 0)
  endif
endfunction

function! tagalong#editor#tracking#events#AfterUndoBreak(_timer) abort
  if tagalong#editor#tracking#state#HasState() && tagalong#editor#tracking#transition#IsTyping()
    call s:UpdatePreview(tagalong#editor#tracking#state#BufferState(), 1, undotree().synced)
  endif
endfunction

function! tagalong#editor#tracking#events#OnInsertEnter() abort
  if !tagalong#editor#tracking#state#HasState()
    return
  endif
  let state = tagalong#editor#tracking#state#BufferState()
  call tagalong#editor#tracking#transition#NoticeInterrupt(state, 0)
  call tagalong#editor#tracking#transition#Transition(state, getpos('.') ==# getpos("'^") ? 'resume' : 'enter')
  if g:tagalong#editor#features#NEOVIM
    call tagalong#editor#tracking#neovim_keys#HearKey('<C-G>', 'tagalong#editor#tracking#events#BeforeUndoBreak')
  endif
endfunction

function! tagalong#editor#tracking#events#OnInsertLeave() abort
  if !tagalong#editor#tracking#state#HasState()
    return
  endif
  let state = tagalong#editor#tracking#state#BufferState()
  " An Insert that no mapped key began may be one step of a script that edits the partner next.
  let scripted = state.noted.row < 0 && len(state.preview.edits) == 0 && !s:IsReplaying()
  if stridx(mode(1), 'ni') == 0
    call tagalong#editor#tracking#transition#Transition(state, 'suspend')
  elseif tagalong#editor#tracking#state#MayBeBlockInsert() || scripted && tagalong#editor#tracking#state#IsWatched(state)
    call tagalong#editor#tracking#transition#Transition(state, 'defer')
  else
    call tagalong#editor#tracking#transition#Transition(state, g:tagalong#editor#features#SHOWS_CTRL_O ? 'leave' : 'pause')
  endif
endfunction

function! tagalong#editor#tracking#events#OnCommandLine() abort
  if tagalong#editor#tracking#state#HasState() && expand('<afile>') ==# ':'
    call tagalong#editor#tracking#transition#NoticeInterrupt(tagalong#editor#tracking#state#BufferState(), 0)
  endif
endfunction

function! tagalong#editor#tracking#events#OnWrite() abort
  if tagalong#editor#tracking#state#HasState()
    call tagalong#editor#tracking#transition#Transition(tagalong#editor#tracking#state#BufferState(), tagalong#editor#tracking#transition#IsTyping() ? 'flush' : 'write')
  endif
endfunction

function! tagalong#editor#tracking#events#OnWritten() abort
  if tagalong#editor#tracking#state#HasState()
    call tagalong#editor#tracking#copy#IgnoreWrite(tagalong#editor#tracking#state#BufferState().copy)
  endif
endfunction

function! tagalong#editor#tracking#events#OnYank() abort
  if !tagalong#editor#tracking#state#HasState() || v:event.operator !=# 'd'
    return
  endif
  let copy = tagalong#editor#tracking#state#BufferState().copy
  if stridx(join(v:event.regcontents, ''), '<') >= 0
    let copy.replaced = 1
  endif
endfunction

function! tagalong#editor#tracking#events#OnUnload() abort
  let state = getbufvar(str2nr(expand('<abuf>'), 10), 'tagalong_state', {})
  if empty(state)
    return
  endif
  call tagalong#editor#tracking#copy#StopCopy(state.copy)
  call extend(state, tagalong#editor#tracking#state#FreshState(state.copy))
endfunction

function! tagalong#editor#tracking#events#OnRead() abort
  if tagalong#editor#tracking#state#HasState()
    call tagalong#editor#tracking#copy#StartCopy(tagalong#editor#tracking#state#BufferState().copy)
  endif
endfunction
