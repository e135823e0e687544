" Generated from ts-src/editor/tracking/transition.ts by `npm run build`. Do not edit.

" Moves a buffer from phase to phase, and carries out the actions that phases.ts names.

let s:POLL_MILLISECONDS = 10

function! tagalong#editor#tracking#transition#IsTyping() abort
  return stridx('iR', strpart(mode(1), 0, 1)) >= 0
endfunction

function! s:CursorPlace() abort
  return {'row': line('.') - 1, 'column': col('.') - 1}
endfunction

" May run in an expression mapping, where the text is locked, so it follows nothing.
function! s:Note(state) abort
  let copy = a:state.copy
  let a:state.noted = s:CursorPlace()
  if copy.tick == b:changedtick ? len(tagalong#editor#tracking#copy#CopiedLines(copy.buffer)) > 0 : tagalong#editor#tracking#state#IsWatched(a:state)
    return
  endif
  let a:state.links = []
  if copy.listener == 0
    call tagalong#editor#tracking#copy#CopyBuffer(copy)
  else
    call tagalong#editor#tracking#hunks#Take(copy)
  endif
endfunction

" An undo or a reload is never followed. A link outlives it, if no row has moved.
function! s:Pass(state, hunks, undoneChange) abort
  for hunk in a:hunks
    if hunk.count != len(hunk.before)
      let a:state.links = []
    endif
  endfor
  if len(a:hunks) > 0 && has_key(b:, 'tagalong_undo')
    call tagalong#editor#writing#undo_cursor#RestoreCursor(a:undoneChange)
  endif
endfunction

" Follows what has changed since the last look. `typed` says that an Insert or Apply() asks for it.
function! s:FollowChanges(state, from, typed, cancelled) abort
  let copy = a:state.copy
  let saved = !&modified
  let offered = get(g:, 'repeat_tick', -1) == b:changedtick
  let tick = copy.tick
  let change = copy.change
  if len(a:state.preview.edits) > 0
    call tagalong#editor#tracking#preview#Withdraw(a:state)
  endif
  let look = tagalong#editor#tracking#hunks#Take(copy)
  if !look.edited
    call s:Pass(a:state, look.hunks, change)
  endif
  let hunks = len(look.hunks) == 0 ? a:cancelled : look.edited ? look.hunks : []
  if len(look.hunks) > 0
    let a:state.cancelled = []
  endif
  if len(hunks) == 0
    return
  endif
  " Whoever wraps a put in Trigger() and Apply() wants it followed, even that of a whole tag.
  for hunk in a:from ==# 'triggered' ? hunks : []
    let hunk.replaced = 0
  endfor
  let made = tagalong#editor#tracking#follow#Follow(a:state, hunks, tagalong#editor#tracking#state#NotedIn(a:state))
  if len(made) == 0
    return
  endif
  if offered
    call tagalong#editor#writing#repeat#KeepRepeatOffered()
  elseif a:typed
    call tagalong#editor#writing#repeat#OfferReapply(tick)
  endif
  call tagalong#editor#writing#announce#Announce(made)
  if saved
    call tagalong#editor#writing#saving#WriteAgain()
  endif
endfunction

function! s:Cancel(state) abort
  try
    if len(a:state.preview.edits) > 0
      call tagalong#editor#tracking#preview#Withdraw(a:state)
    endif
  catch /^\%(Vim:Interrupt\)\@!/
  endtry
  let look = tagalong#editor#tracking#hunks#Take(a:state.copy)
  let a:state.cancelled = look.edited ? look.hunks : []
  let a:state.cancelledLinks = a:state.links
  if len(look.hunks) == 0
    return
  endif
  let a:state.links = []
  let a:state.outcome = 'Insert mode was left with CTRL-C'
endfunction

function! s:Restore(state, from) abort
  let hunks = a:state.cancelled
  let a:state.cancelled = []
  if len(hunks) > 0 && a:state.copy.changes == 0
    let a:state.links = a:state.cancelledLinks
  endif
  if a:state.noted.row >= 0 || tagalong#editor#tracking#state#IsWatched(a:state)
    call s:FollowChanges(a:state, a:from, 1, hunks)
  endif
endfunction

function! tagalong#editor#tracking#transition#ScheduleWait() abort
  if g:tagalong#editor#features#TIMERS
    call timer_start(0, 'tagalong#editor#tracking#transition#OnWait')
  endif
endfunction

function! s:Act(state, from, action) abort
  if a:action ==# 'follow'
    if a:state.noted.row >= 0 || tagalong#editor#tracking#state#IsWatched(a:state)
      call s:FollowChanges(a:state, a:from, 1, [])
    endif
  elseif a:action ==# 'forget'
    let a:state.noted = {'row': -1, 'column': 0}
    let a:state.preview.tags = ''
  elseif a:action ==# 'watch'
    if a:state.copy.tick != b:changedtick && tagalong#editor#tracking#state#IsWatched(a:state)
      call s:FollowChanges(a:state, a:from, 0, [])
    endif
  elseif a:action ==# 'note'
    call s:Note(a:state)
  elseif a:action ==# 'renote'
    if a:state.noted.row >= 0
      let a:state.noted = s:CursorPlace()
    endif
  elseif a:action ==# 'schedule'
    call tagalong#editor#tracking#transition#ScheduleWait()
  elseif a:action ==# 'sweep'
    call s:FollowChanges(a:state, a:from, 1, [])
  elseif a:action ==# 'discard'
    call tagalong#editor#tracking#hunks#Take(a:state.copy)
    let a:state.links = []
  elseif a:action ==# 'cancel'
    call s:Cancel(a:state)
  else
    call s:Restore(a:state, a:from)
  endif
endfunction

function! tagalong#editor#tracking#transition#Transition(state, event) abort
  let from = a:state.phase
  let step = tagalong#editor#tracking#phases#StepFor(from, a:event)
  if step[0] !=# 'same'
    let a:state.phase = step[0]
  endif
  try
    for action in step[1 :]
      call s:Act(a:state, from, action)
    endfor
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError('' . error)
  endtry
endfunction

" CTRL-C fires no event, so an Insert that is over without InsertLeave was left that way.
function! tagalong#editor#tracking#transition#NoticeInterrupt(state, locked) abort
  if a:state.phase !=# 'inserting' || tagalong#editor#tracking#transition#IsTyping()
    return
  endif
  if !tagalong#editor#tracking#state#IsLive(a:state)
    call tagalong#editor#tracking#transition#Transition(a:state, 'interrupt')
  else
    call tagalong#editor#tracking#transition#Transition(a:state, a:locked ? 'defer' : 'leave')
  endif
endfunction

" Only when the editor waits for a key is it certain that a mapped key led to no Insert.
function! tagalong#editor#tracking#transition#OnWait(_timer) abort
  if !tagalong#editor#tracking#state#HasState()
    return
  endif
  let state = tagalong#editor#tracking#state#BufferState()
  if mode(1) ==# 'n'
    call tagalong#editor#tracking#transition#NoticeInterrupt(state, 0)
    call tagalong#editor#tracking#transition#Transition(state, 'wait')
  elseif state.phase ==# 'keyed' && !g:tagalong#editor#features#SAFE_STATE && !tagalong#editor#tracking#state#IsWatched(state)
    " Nothing else tells when the operator or the selection is given up.
    if g:tagalong#editor#features#NEOVIM
      call tagalong#editor#tracking#neovim_keys#HearKey('<Esc>', 'tagalong#editor#tracking#transition#ScheduleWait')
    endif
    call timer_start(s:POLL_MILLISECONDS, 'tagalong#editor#tracking#transition#OnWait')
  elseif state.phase ==# 'leaving' && match(mode(1), '\%#=1\C\v^[vVsSc]') >= 0
    call tagalong#editor#tracking#transition#Transition(state, 'select')
  endif
endfunction
