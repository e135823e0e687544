" Generated from ts-src/editor/tracking/follow.ts by `npm run build`. Do not edit.

" Takes an edit, asks the engine for the partners' new names, and writes them. Mapped keys, Apply()
" and watching all come through here.

" Takes what has changed since the last look. Returns it if it may be a rename.
function! tagalong#editor#tracking#follow#TakeEdit(state, typed) abort
  if get(b:, 'tagalong_preview', v:null) isnot v:null
    call tagalong#editor#live#preview#WithdrawPreview(b:tagalong_preview)
  endif
  let look = tagalong#editor#changes#hunks#Take(a:state.copy)
  if len(look.hunks) == 0
    return v:null
  endif
  let a:state.skipped = v:null
  let edit = tagalong#editor#tracking#plan#MayRename(look, a:state) ? tagalong#editor#tracking#plan#EditFrom(a:state, look, a:typed) : v:null
  for hunk in look.hunks
    " Whoever wraps a put in Trigger() and Apply() wants it followed, even that of a whole tag.
    if (get(a:state, 'note', v:null) isnot v:null ? a:state.note.by : v:null) is# 'trigger'
      let hunk.replaced = v:false
    endif
    " A link ties a tag to its partner by their places. It stays true after an undo, if no row has
    " moved.
    if look.edited || hunk.count != len(hunk.before)
      let a:state.links = []
    endif
  endfor
  return edit
endfunction

function! tagalong#editor#tracking#follow#WritePartners(state, edit) abort
  try
    let plan = tagalong#editor#tracking#plan#PlanFor(a:state, a:edit)
    if !empty(get(plan, 'outcome', v:null))
      let a:state.outcome = plan.outcome
    endif
    if !empty(get(plan, 'failure', v:null))
      call tagalong#editor#messages#Warn(plan.failure . '; the matching tag was NOT updated')
    endif
    if len(plan.edits) > 0
      let write = tagalong#editor#writing#saving#RepeatedWrite()
      let repeatOffered = get(g:, 'repeat_tick', v:null) is# b:changedtick
      let a:edit.partners = tagalong#editor#writing#edits#ApplyEdits(plan.edits)
      if !empty(write)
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
  let edit = tagalong#editor#tracking#follow#TakeEdit(a:state, a:typed)
  if edit is v:null
    return
  endif
  call tagalong#editor#tracking#follow#WritePartners(a:state, edit)
  call tagalong#editor#tracking#follow#MakeKnown(edit)
endfunction

" Follows in the middle of an Insert or an operator, unless writing a partner would disturb that.
" The edit then waits.
function! tagalong#editor#tracking#follow#FollowIfFree(state, typed) abort
  let some = 0
  for item in tagalong#editor#tracking#plan#Foresee(a:state)
    if tagalong#editor#moment#IsUnderHands(item)
      let some = 1
      break
    endif
  endfor
  if !some
    call tagalong#editor#tracking#follow#Follow(a:state, a:typed)
  endif
endfunction

" Passes over what has changed since the last look.
function! tagalong#editor#tracking#follow#DiscardChanges(state) abort
  let a:state.links = []
  let a:state.skipped = v:null
  if a:state.copy.listening
    call tagalong#editor#changes#hunks#Take(a:state.copy)
  else
    call tagalong#editor#changes#copy#CopyBuffer(a:state.copy)
  endif
endfunction

" Notes the tag at the cursor, which is about to be edited, and clears earlier changes out of the
" way. It may run in an expression mapping, where the buffer cannot be written.
function! tagalong#editor#tracking#follow#Note(state, by) abort
  if a:state.copy.tick != b:changedtick || tagalong#editor#changes#copy#CopiedLines(a:state.copy.buffer) is v:null
    if !tagalong#editor#tracking#state#IsWatched(a:state)
      call tagalong#editor#tracking#follow#DiscardChanges(a:state)
    elseif a:state.phase ==# 'idle' && len(tagalong#editor#tracking#plan#Foresee(a:state)) == 0
      call tagalong#editor#tracking#follow#Follow(a:state, 0)
    endif
  endif
  call tagalong#editor#tracking#state#NoteCursor(a:state, a:by)
endfunction
