" Generated from ts-src/editor/events.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Decides when the pending edits are followed, skipped or left to wait.

let s:POLL_MILLISECONDS = 10
let s:EVERY_TAG = {'row': -1, 'column': 0}

function! tagalong#editor#events#IsWatched(state) abort
  return a:state.mirror.listener != 0 && tagalong#editor#settings#WantsWatch()
endfunction

function! s:IsLive(state) abort
  " match-up's transmute is a live mode too, and the two would move the cursor twice.
  let rival = !empty(get(g:, 'matchup_transmute_enabled', 0))
  return a:state.mirror.listener != 0 && tagalong#editor#settings#Flag('live', 0) && !rival
endfunction

" Follows what is pending: all of it in a watched buffer, and else the noted tag.
function! s:FollowPending(state) abort
  let watched = tagalong#editor#events#IsWatched(a:state)
  if !watched && a:state.note ==# ''
    return
  endif
  let skipped = a:state.skipped
  let a:state.skipped = {'tick': -1, 'hunks': [], 'bonds': []}
  let noted = watched ? s:EVERY_TAG : a:state.noted
  if skipped.tick == b:changedtick
    let a:state.bonds = skipped.bonds
    call tagalong#editor#follow#Follow(a:state, skipped.hunks, noted)
  elseif a:state.mirror.tick != b:changedtick
    let hunks = tagalong#editor#mirror#TakeHunks(a:state.mirror)
    " Whoever wraps a put in Trigger() and Apply() wants it followed, even that of a whole tag.
    for hunk in a:state.note ==# 'manual' ? hunks : []
      let hunk.replaced = 0
    endfor
    call tagalong#editor#follow#Follow(a:state, hunks, noted)
  endif
endfunction

function! s:SetNote(state, note) abort
  let a:state.note = a:note
  let a:state.noted = a:note ==# 'anywhere' ? s:EVERY_TAG : {'row': line('.') - 1, 'column': col('.') - 1}
endfunction

" CTRL-C fires no event, so an Insert that is over without InsertLeave was left that way.
function! s:SkipInsert(state) abort
  let a:state.inserting = 0
  if a:state.mirror.tick == b:changedtick
    return
  endif
  let a:state.skipped = {
        \   'tick': b:changedtick,
        \   'hunks': tagalong#editor#mirror#TakeHunks(a:state.mirror),
        \   'bonds': a:state.bonds,
        \ }
  let a:state.bonds = []
  let a:state.outcome = 'Insert mode was left with CTRL-C'
endfunction

function! s:IsReplaying() abort
  return g:tagalong#editor#features#LISTENERS && reg_executing() !=# ''
endfunction

function! tagalong#editor#events#WhenIdle() abort
  if g:tagalong#editor#features#TIMERS
    call timer_start(0, 'tagalong#editor#events#OnIdle')
  endif
endfunction

" May run in an expression mapping, where the text is locked, so it follows nothing.
function! tagalong#editor#events#NoteTag(note) abort
  let state = tagalong#editor#state#BufferState()
  let mirror = state.mirror
  if state.inserting && !(stridx('iR', strpart(mode(1), 0, 1)) >= 0)
    call s:SkipInsert(state)
  endif
  let state.skipped.tick = -1
  if !tagalong#editor#events#IsWatched(state) && mirror.tick != b:changedtick
    let state.bonds = []
    if mirror.listener != 0
      call tagalong#editor#mirror#TakeHunks(mirror)
    endif
  endif
  if mirror.listener == 0 && (mirror.tick != b:changedtick || len(mirror.lines) == 0)
    call tagalong#editor#mirror#CopyBuffer(mirror)
  endif
  call s:SetNote(state, a:note)
  if a:note ==# 'key' && !tagalong#editor#events#IsWatched(state)
    call tagalong#editor#events#WhenIdle()
  endif
endfunction

" Ends an edit. The note outlives a CTRL-O, after which the same Insert goes on.
function! s:FinishEdit(state) abort
  let noted = a:state.note !=# ''
  call s:FollowPending(a:state)
  let a:state.deferred = 0
  if a:state.renamed
    call tagalong#editor#repeat#OfferRepeat('<Plug>TagalongReapply')
  endif
  let a:state.renamed = 0
  if (stridx(mode(1), 'ni') == 0) && noted
    call s:SetNote(a:state, 'key')
    return
  endif
  call s:SetNote(a:state, noted && !g:tagalong#editor#features#SHOWS_CTRL_O ? 'resumable' : '')
  let bonds = a:state.bonds
  let a:state.bonds = []
  for bond in bonds
    if bond.life !=# 'brief'
      call add(a:state.bonds, bond)
    endif
  endfor
endfunction

function! tagalong#editor#events#ApplyNow() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if state.note ==# 'resumable'
    return
  endif
  if !(stridx('iR', strpart(mode(1), 0, 1)) >= 0)
    let state.inserting = 0
  endif
  call s:FinishEdit(state)
endfunction

function! tagalong#editor#events#OnInsertEnter() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if state.inserting
    call s:SkipInsert(state)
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
  let scripted = state.note ==# '' && tagalong#editor#events#IsWatched(state) && !s:IsReplaying() && mode(1) ==# 'n'
  if scripted || s:MayBeBlockInsert()
    let state.deferred = 1
    call tagalong#editor#events#WhenIdle()
  else
    call s:FinishEdit(state)
  endif
endfunction

function! tagalong#editor#events#OnTyped() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if !s:IsLive(state) || s:MayBeBlockInsert()
    return
  endif
  call tagalong#editor#completion#SkipEchoedMatch(state.bonds)
  if tagalong#editor#completion#IsCompletingAfterPartner()
    return
  endif
  call s:FollowPending(state)
  if state.note !=# ''
    call s:SetNote(state, state.note)
  endif
endfunction

function! s:Settle(state) abort
  if a:state.inserting && !s:IsLive(a:state)
    call s:SkipInsert(a:state)
  elseif a:state.inserting || a:state.deferred
    let a:state.inserting = 0
    call s:FinishEdit(a:state)
  elseif a:state.mirror.tick != b:changedtick && tagalong#editor#events#IsWatched(a:state)
    call s:FollowPending(a:state)
    " Vim's own `.` repeats such an edit, and the watcher follows that too.
    let a:state.renamed = 0
  endif
endfunction

function! tagalong#editor#events#OnCommandEnd() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if state.mirror.tick == b:changedtick && !state.inserting && !state.deferred && state.note !=# 'key'
    return
  endif
  if matchend(mode(1), printf('\%%#=1\C\v%s', '^%(n$|[vVsS])')) < 0
    return
  endif
  " A mapping that has left Insert mode may not be done with the text, as a snippet's jump is not.
  if state.deferred && !s:IsReplaying() && !empty(getchar(1))
    call tagalong#editor#events#WhenIdle()
    return
  endif
  if state.on
    call tagalong#editor#mirror#StartMirror(state.mirror)
  endif
  call s:Settle(state)
  if state.note !=# 'key' || mode(1) !=# 'n'
    return
  endif
  if tagalong#editor#events#IsWatched(state)
    let state.note = ''
  else
    call tagalong#editor#events#WhenIdle()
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
  if state.note ==# 'key' && !g:tagalong#editor#features#SAFE_STATE && !tagalong#editor#events#IsWatched(state)
    call timer_start(s:POLL_MILLISECONDS, 'tagalong#editor#events#OnIdle')
  endif
  call tagalong#editor#events#OnCommandEnd()
endfunction

" Follows what is pending: before a write, before the buffer is left, before an element command.
function! tagalong#editor#events#FlushEdits() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if state.inserting && stridx('iR', strpart(mode(1), 0, 1)) >= 0
    call s:FollowPending(state)
  else
    call s:Settle(state)
  endif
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

" Keeps an element command's edits from being taken for renames.
function! tagalong#editor#events#IgnoreEdits() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  call tagalong#editor#mirror#TakeHunks(state.mirror)
  let state.bonds = []
  let state.note = ''
endfunction

let &cpoptions = s:cpoptions
