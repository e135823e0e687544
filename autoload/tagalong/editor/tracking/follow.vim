" Generated from ts-src/editor/tracking/follow.ts by `npm run build`. Do not edit.

" The one path from an edit to its partner's edit, for mapped keys, Apply() and the watcher.

" Takes what has changed since the last look. Returns it as a list of one, if it may be a rename.
function! tagalong#editor#tracking#follow#TakeEdit(state, typed) abort
  if has_key(b:, 'tagalong_preview')
    call tagalong#editor#live#preview#WithdrawPreview()
  endif
  let look = tagalong#editor#changes#hunks#Take(a:state.copy)
  if len(look.hunks) == 0
    return []
  endif
  let a:state.skipped = []
  let edits = tagalong#editor#tracking#plan#MayRename(look, a:state) ? [tagalong#editor#tracking#plan#EditFrom(a:state, look, a:typed)] : []
  for hunk in look.hunks
    " Whoever wraps a put in Trigger() and Apply() wants it followed, even that of a whole tag.
    if a:state.notedBy ==# 'trigger'
      let hunk.replaced = 0
    endif
    " A link outlives an undo, if no row has moved.
    if look.edited || hunk.count != len(hunk.before)
      let a:state.links = []
    endif
  endfor
  return edits
endfunction

function! tagalong#editor#tracking#follow#WritePartners(state, edit) abort
  try
    let plan = tagalong#editor#tracking#plan#PlanFor(a:state, a:edit)
    if plan.outcome !=# ''
      let a:state.outcome = plan.outcome
    endif
    if plan.failure !=# ''
      call tagalong#editor#messages#Warn(plan.failure . '; the matching tag was NOT updated')
    endif
    if len(plan.edits) > 0
      let write = tagalong#editor#writing#saving#RepeatedWrite()
      let repeatOffered = get(g:, 'repeat_tick', -1) == b:changedtick
      let a:edit.partners = tagalong#editor#writing#edits#ApplyEdits(plan.edits)
      if write !=# ''
        call tagalong#editor#writing#saving#WriteAgain(write)
      endif
      if repeatOffered
        call tagalong#editor#writing#repeat#KeepRepeatOffered()
      endif
      call tagalong#editor#changes#hunks#TakeEdits(a:state.copy, a:edit.partners)
      call tagalong#editor#writing#undo#RememberRename(a:edit.look, a:edit.partners, plan.links)
    endif
    let a:state.links = plan.links
    let a:state.habits = plan.habits
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError(error)
  endtry
endfunction

function! tagalong#editor#tracking#follow#MakeKnown(edit) abort
  if len(a:edit.partners) == 0
    return
  endif
  if a:edit.typed
    call tagalong#editor#writing#repeat#OfferReapply(a:edit.look.tick)
  endif
  call tagalong#editor#writing#announce#Announce(a:edit.partners)
endfunction

function! tagalong#editor#tracking#follow#Follow(state, typed) abort
  for edit in tagalong#editor#tracking#follow#TakeEdit(a:state, a:typed)
    call tagalong#editor#tracking#follow#WritePartners(a:state, edit)
    call tagalong#editor#tracking#follow#MakeKnown(edit)
  endfor
endfunction

" For the middle of an Insert or of an operator. What cannot be written yet stays pending.
function! tagalong#editor#tracking#follow#FollowIfFree(state, typed) abort
  for partner in tagalong#editor#tracking#plan#Foresee(a:state)
    if tagalong#editor#moment#IsUnderHands(partner)
      return
    endif
  endfor
  call tagalong#editor#tracking#follow#Follow(a:state, a:typed)
endfunction

" Passes over what has changed since the last look.
function! tagalong#editor#tracking#follow#DiscardChanges(state) abort
  let a:state.links = []
  let a:state.skipped = []
  if a:state.copy.listener == 0
    call tagalong#editor#changes#copy#CopyBuffer(a:state.copy)
  else
    call tagalong#editor#changes#hunks#Take(a:state.copy)
  endif
endfunction

" Starts an edit at the cursor. It may run in an expression mapping, where nothing can be written.
function! tagalong#editor#tracking#follow#Note(state, by) abort
  let copy = a:state.copy
  if copy.tick != b:changedtick || len(tagalong#editor#changes#copy#CopiedLines(copy.buffer)) == 0
    if !tagalong#editor#tracking#state#IsWatched(a:state)
      call tagalong#editor#tracking#follow#DiscardChanges(a:state)
    elseif a:state.phase ==# 'idle' && len(tagalong#editor#tracking#plan#Foresee(a:state)) == 0
      call tagalong#editor#tracking#follow#Follow(a:state, 0)
    endif
  endif
  call tagalong#editor#tracking#state#NoteCursor(a:state, a:by)
endfunction
