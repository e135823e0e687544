" Generated from ts-src/editor/pending.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What can be done with a buffer's pending edits: note a tag for them, follow them or skip them.

let s:EVERY_TAG = {'row': -1, 'column': 0}

function! tagalong#editor#pending#IsWatched(state) abort
  return a:state.mirror.listener != 0 && tagalong#editor#settings#WantsWatch()
endfunction

function! tagalong#editor#pending#IsLive(state) abort
  " match-up's transmute is a live mode too, and the two would move the cursor twice.
  let rival = !empty(get(g:, 'matchup_transmute_enabled', 0))
  return a:state.mirror.listener != 0 && tagalong#editor#settings#Flag('live', 0) && !rival
endfunction

function! s:IsTyping() abort
  return stridx('iR', strpart(mode(1), 0, 1)) >= 0
endfunction

" Follows what is pending: all of it in a watched buffer, and else the noted tag.
function! tagalong#editor#pending#FollowPending(state) abort
  let watched = tagalong#editor#pending#IsWatched(a:state)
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

function! tagalong#editor#pending#SetNote(state, note) abort
  let a:state.note = a:note
  let a:state.noted = a:note ==# 'anywhere' ? s:EVERY_TAG : {'row': line('.') - 1, 'column': col('.') - 1}
endfunction

" CTRL-C fires no event, so an Insert that is over without InsertLeave was left that way.
function! tagalong#editor#pending#SkipInsert(state) abort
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

" May run in an expression mapping, where the text is locked, so it follows nothing.
function! tagalong#editor#pending#NoteTag(note) abort
  let state = tagalong#editor#state#BufferState()
  let mirror = state.mirror
  if state.inserting && !s:IsTyping()
    call tagalong#editor#pending#SkipInsert(state)
  endif
  let state.skipped.tick = -1
  if !tagalong#editor#pending#IsWatched(state) && mirror.tick != b:changedtick
    let state.bonds = []
    if mirror.listener != 0
      call tagalong#editor#mirror#TakeHunks(mirror)
    endif
  endif
  if mirror.listener == 0 && (mirror.tick != b:changedtick || len(mirror.lines) == 0)
    call tagalong#editor#mirror#CopyBuffer(mirror)
  endif
  call tagalong#editor#pending#SetNote(state, a:note)
  if a:note ==# 'key' && !tagalong#editor#pending#IsWatched(state)
    call tagalong#editor#events#WhenIdle()
  endif
endfunction

" Ends an edit. The note outlives a CTRL-O, after which the same Insert goes on.
function! tagalong#editor#pending#FinishEdit(state) abort
  let noted = a:state.note !=# ''
  call tagalong#editor#pending#FollowPending(a:state)
  let a:state.deferred = 0
  if a:state.renamed
    call tagalong#editor#repeat#OfferRepeat('<Plug>TagalongReapply')
  endif
  let a:state.renamed = 0
  if (stridx(mode(1), 'ni') == 0) && noted
    call tagalong#editor#pending#SetNote(a:state, 'key')
    return
  endif
  call tagalong#editor#pending#SetNote(a:state, noted && !g:tagalong#editor#features#SHOWS_CTRL_O ? 'resumable' : '')
  let bonds = a:state.bonds
  let a:state.bonds = []
  for bond in bonds
    if bond.life !=# 'brief'
      call add(a:state.bonds, bond)
    endif
  endfor
endfunction

function! tagalong#editor#pending#ApplyNow() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if state.note ==# 'resumable'
    return
  endif
  if !s:IsTyping()
    let state.inserting = 0
  endif
  call tagalong#editor#pending#FinishEdit(state)
endfunction

function! tagalong#editor#pending#Settle(state) abort
  if a:state.inserting && !tagalong#editor#pending#IsLive(a:state)
    call tagalong#editor#pending#SkipInsert(a:state)
  elseif a:state.inserting || a:state.deferred
    let a:state.inserting = 0
    call tagalong#editor#pending#FinishEdit(a:state)
  elseif a:state.mirror.tick != b:changedtick && tagalong#editor#pending#IsWatched(a:state)
    call tagalong#editor#pending#FollowPending(a:state)
    " Vim's own `.` repeats such an edit, and the watcher follows that too.
    let a:state.renamed = 0
  endif
endfunction

" Follows what is pending: before a write, before the buffer is left, before an element command.
function! tagalong#editor#pending#FlushEdits() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  if state.inserting && s:IsTyping()
    call tagalong#editor#pending#FollowPending(state)
  else
    call tagalong#editor#pending#Settle(state)
  endif
endfunction

" Keeps an element command's edits from being taken for renames.
function! tagalong#editor#pending#IgnoreEdits() abort
  if !tagalong#editor#state#HasState()
    return
  endif
  let state = tagalong#editor#state#BufferState()
  call tagalong#editor#mirror#TakeHunks(state.mirror)
  let state.bonds = []
  let state.note = ''
endfunction

let &cpoptions = s:cpoptions
