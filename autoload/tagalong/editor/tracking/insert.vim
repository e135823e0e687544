" Generated from ts-src/editor/tracking/insert.ts by `npm run build`. Do not edit.

" An Insert is followed once, as a whole, when it ends.

" b:changedtick when the Insert began, and when the cursor last moved in it by typing or otherwise.
let s:ticks = {}

" The Insert that `r<CR>` makes has no InsertEnter.
function! tagalong#editor#tracking#insert#IsMidInsert(state) abort
  return a:state.phase ==# 'inserting' ? get(s:ticks, 'entered', v:null) isnot# b:changedtick : tagalong#editor#moment#IsTyping()
endfunction

function! tagalong#editor#tracking#insert#EndInsert(state) abort
  if get(a:state, 'ending', v:null) isnot v:null
    call tagalong#editor#tracking#follow#MakeKnown(a:state.ending)
  endif
  let a:state.ending = v:null
  let a:state.phase = 'idle'
  if a:state.copy.tick != b:changedtick && tagalong#editor#tracking#state#IsFollowed(a:state)
    call tagalong#editor#tracking#follow#Follow(a:state, 1)
  endif
  " After CTRL-O the Insert goes on.
  if get(a:state, 'note', v:null) isnot v:null && stridx(mode(1), 'ni') == 0
    call tagalong#editor#tracking#state#NoteCursor(a:state, 'key')
  else
    let a:state.note = v:null
  endif
endfunction

" Gives the partner its old name back. When CTRL-C is mapped, it looks like Esc at first, so the
" partner has followed by the time that we can tell.
function! s:TakeBack(state, edit) abort
  if len(a:edit.partners) > 0
    let mapped = []
    for item in a:edit.partners
      call add(mapped, tagalong#editor#writing#edits#Reversed(item))
    endfor
    call tagalong#editor#changes#hunks#TakeEdits(a:state.copy, tagalong#editor#writing#edits#ApplyEdits(mapped))
  endif
  let a:edit.partners = []
  let a:state.links = []
  let a:state.skipped = a:edit
endfunction

" CTRL-C fires no event, so an Insert that is over without InsertLeave was left that way.
function! tagalong#editor#tracking#insert#NoticeCtrlC(state) abort
  if a:state.phase !=# 'inserting' || tagalong#editor#moment#IsTyping()
    return
  endif
  let a:state.phase = tagalong#editor#tracking#state#IsLive(a:state) ? 'leaving' : 'idle'
  if a:state.phase ==# 'leaving'
    return
  endif
  try
    if get(a:state, 'ending', v:null) isnot v:null && a:state.copy.tick == b:changedtick
      call s:TakeBack(a:state, a:state.ending)
    elseif get(a:state, 'ending', v:null) is v:null && tagalong#editor#tracking#state#IsFollowed(a:state)
      let a:state.skipped = tagalong#editor#tracking#follow#TakeEdit(a:state, 1)
    endif
  catch /^\%(Vim:Interrupt\)\@!/
  endtry
  if get(a:state, 'skipped', v:null) isnot v:null
    let a:state.outcome = 'Insert mode was left with CTRL-C'
  endif
  let a:state.ending = v:null
  let a:state.note = v:null
endfunction

function! tagalong#editor#tracking#insert#OnInsertEnter() abort
  let state = tagalong#editor#tracking#state#BufferState()
  if state.phase ==# 'inserting'
    call tagalong#editor#tracking#insert#NoticeCtrlC(state)
  endif
  if stridx(mode(1), 'ni') == 0 && tagalong#editor#changes#hunks#IsUndone(state.copy)
    call tagalong#editor#writing#undo#PassOverHalfRename()
    call tagalong#editor#tracking#follow#Follow(state, 0)
  endif
  " An old Vim does not tell that an Insert resumes after CTRL-O. The sign is that it starts where
  " the last one stopped.
  if !g:tagalong#editor#features#SHOWS_CTRL_O && get(state, 'note', v:null) is v:null && getpos('.') ==# getpos("'^")
    call tagalong#editor#tracking#follow#Note(state, 'key')
  endif
  let state.phase = 'inserting'
  let s:ticks.entered = b:changedtick
  let s:ticks.moved = v:null
  if tagalong#editor#tracking#state#IsLive(state)
    call tagalong#editor#live#preview#StartPreviews()
  endif
  call tagalong#editor#tracking#preload#PreloadInName()
endfunction

" The user types `<spn></spn>`, and goes back with the arrow keys to mend the name. For that to be
" a rename, the new element must be in the copy, so it is put there when the cursor moves.
function! s:TakeInNewElements(state) abort
  let s:ticks.moved = b:changedtick
  let hunks = tagalong#editor#tracking#state#IsWatched(a:state) ? tagalong#editor#changes#hunks#Peek(a:state.copy).hunks : []
  let filetypes = tagalong#editor#settings#FiletypeParts()
  if len(hunks) > 0 && tagalong#editor#engine#RunEngine('rename#revision#AddsOnlyElements', {'filetypes': filetypes, 'hunks': hunks})
    call tagalong#editor#tracking#follow#FollowIfFree(a:state, 0)
  endif
endfunction

function! tagalong#editor#tracking#insert#OnMovedInInsert() abort
  if get(s:ticks, 'typed', v:null) isnot# b:changedtick
    let s:ticks.typed = b:changedtick
  elseif get(s:ticks, 'moved', v:null) isnot# b:changedtick
    call s:TakeInNewElements(tagalong#editor#tracking#state#BufferState())
  endif
endfunction

" Comes before any autosave or formatter that runs on InsertLeave.
function! tagalong#editor#tracking#insert#OnInsertLeavePre() abort
  let state = tagalong#editor#tracking#state#BufferState()
  if state.copy.tick == b:changedtick || tagalong#editor#moment#IsMidCommand() || tagalong#editor#moment#MayBeBlockInsert()
    return
  endif
  let state.ending = tagalong#editor#tracking#state#IsFollowed(state) ? tagalong#editor#tracking#follow#TakeEdit(state, 1) : v:null
  if get(state, 'ending', v:null) isnot v:null
    call tagalong#editor#tracking#follow#WritePartners(state, state.ending)
  endif
endfunction

" Returns whether the Insert must wait for the command around it.
function! tagalong#editor#tracking#insert#LeaveInsert(state) abort
  " After a mapped key the partner follows at once, also in a script.
  let mayWait = get(a:state, 'note', v:null) is v:null || stridx(mode(1), 'ni') == 0
  if a:state.copy.tick != b:changedtick && get(a:state, 'ending', v:null) is v:null && (tagalong#editor#moment#MayBeBlockInsert() || mayWait && tagalong#editor#moment#IsMidCommand())
    let a:state.phase = 'leaving'
  else
    call tagalong#editor#tracking#insert#EndInsert(a:state)
  endif
  return a:state.phase ==# 'leaving'
endfunction
