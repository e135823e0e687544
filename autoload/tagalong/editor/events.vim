" Generated from ts-src/editor/events.ts by `npm run build`. Do not edit.

" The autocommands' and timers' handlers, which decide when an edit is over.

let s:POLL_MILLISECONDS = 10

function! s:IsReplaying() abort
  return g:tagalong#editor#features#LISTENERS && reg_executing() !=# ''
endfunction

function! tagalong#editor#events#WhenIdle() abort
  if g:tagalong#editor#features#TIMERS
    call timer_start(0, 'tagalong#editor#events#OnIdle')
  endif
endfunction

function! tagalong#editor#events#OnInsertEnter() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if state.inserting
    call tagalong#editor#pending#SkipInsert(state)
  endif
  let state.skipped.tick = -1
  let state.inserting = 1
  let resumed = join(getpos('.'), ' ') ==# join(getpos("'^"), ' ')
  if state.note ==# 'used' || state.note ==# 'resumable' && !resumed
    let state.note = ''
  elseif state.note !=# ''
    let state.note = 'used'
  endif
endfunction

" Vim copies a block's first line to the others only after InsertLeave.
function! s:MayBeBlockInsert() abort
  return visualmode() ==# eval('"' . escape('<C-V>', '"\<') . '"') && line("'<") == line('.') && line("'>") > line('.')
endfunction

function! tagalong#editor#events#OnInsertLeave() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  let state.inserting = 0
  " An Insert that no mapped key began may be one step of a script that edits the partner next.
  let scripted = state.note ==# '' && tagalong#editor#pending#IsWatched(state) && !s:IsReplaying() && mode(1) ==# 'n'
  if scripted || s:MayBeBlockInsert()
    let state.deferred = 1
    call tagalong#editor#events#WhenIdle()
  else
    call tagalong#editor#pending#FinishEdit(state)
  endif
endfunction

function! tagalong#editor#events#OnTyped() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if !tagalong#editor#pending#IsLive(state) || s:MayBeBlockInsert()
    return
  endif
  call tagalong#editor#completion#SkipEchoedMatch(state.bonds)
  if tagalong#editor#completion#IsCompletingAfterPartner()
    return
  endif
  if !tagalong#editor#follow#EchoKey(state)
    call tagalong#editor#pending#FollowPending(state)
  endif
  if state.note !=# ''
    call tagalong#editor#pending#SetNote(state, state.note)
  endif
endfunction

" Between commands: settles what is pending, and lets a key's note lapse.
function! s:AtRest(state) abort
  if matchend(mode(1), printf('\%%#=1\C\v%s', '^%(n$|[vVsS])')) < 0
    return
  endif
  if a:state.on
    call tagalong#editor#mirror#StartMirror(a:state.mirror)
  endif
  call tagalong#editor#pending#Settle(a:state)
  if a:state.note !=# 'key' || mode(1) !=# 'n'
    return
  endif
  if tagalong#editor#pending#IsWatched(a:state)
    let a:state.note = ''
  else
    call tagalong#editor#events#WhenIdle()
  endif
endfunction

function! tagalong#editor#events#OnCommandEnd() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  let waiting = state.inserting || state.deferred || state.note ==# 'key'
  if !waiting && state.mirror.tick == b:changedtick
    return
  endif
  " A mapping that has left Insert mode may not be done with the text, as a snippet's jump is not.
  if state.deferred && !s:IsReplaying() && !empty(getchar(1))
    call tagalong#editor#events#WhenIdle()
  else
    call s:AtRest(state)
  endif
endfunction

" Only when the editor waits for a key is it certain that a mapped key led to no Insert.
function! tagalong#editor#events#OnIdle(_timer) abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if state.note ==# 'key' && mode(1) ==# 'n'
    let state.note = ''
  endif
  " Without SafeState, nothing else tells when the operator or the selection is given up.
  if state.note ==# 'key' && !g:tagalong#editor#features#SAFE_STATE && !tagalong#editor#pending#IsWatched(state)
    call timer_start(s:POLL_MILLISECONDS, 'tagalong#editor#events#OnIdle')
  endif
  call s:AtRest(state)
endfunction

function! tagalong#editor#events#OnYank() abort
  if !tagalong#editor#state#HasState() || v:event.operator !=# 'd'
    return
  endif
  let mirror = tagalong#editor#state#BufferState().mirror
  if stridx(join(v:event.regcontents, ''), '<') >= 0
    let mirror.cutTag = 1
  endif
endfunction

function! tagalong#editor#events#OnWritten() abort
  if tagalong#editor#state#HasState()
    call tagalong#editor#mirror#IgnoreWrite(tagalong#editor#state#BufferState().mirror)
  endif
endfunction

function! tagalong#editor#events#OnUnload() abort
  let state = getbufvar(str2nr(expand('<abuf>'), 10), 'tagalong_state', {})
  if empty(state)
    return
  endif
  call tagalong#editor#mirror#StopMirror(state.mirror)
  let state.bonds = []
  let state.note = ''
  let state.inserting = 0
  let state.deferred = 0
  let state.skipped = {'tick': -1, 'hunks': [], 'bonds': []}
endfunction

function! tagalong#editor#events#OnRead() abort
  if tagalong#editor#state#HasState()
    call tagalong#editor#mirror#StartMirror(tagalong#editor#state#BufferState().mirror)
  endif
endfunction
