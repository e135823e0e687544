" Generated from ts-src/editor/follow.ts by `npm run build`. Do not edit.

" The one path from an edit to its partner's edit, for mapped keys, Apply() and the watcher.

" The engine's own test is the better one for a text longer than this.
let s:LONGEST_GLANCE = 2000

" A glance that spares most edits the loading of the engine.
function! s:MayChangeNames(hunks) abort
  let heads = "(\\<[^ \t\n<>]*)|[^<]+"
  for hunk in a:hunks
    let before = join(hunk.before, "\n")
    let after = join(getline(hunk.first + 1, hunk.first + hunk.count), "\n")
    if strlen(before) + strlen(after) > s:LONGEST_GLANCE
      return 1
    endif
    if substitute(before, printf('\%%#=1\C\v%s', heads), '\1', 'g') !=# substitute(after, printf('\%%#=1\C\v%s', heads), '\1', 'g')
      return 1
    endif
  endfor
  return 0
endfunction

function! s:HasBondsToCarry(state) abort
  for bond in a:state.bonds
    if bond.life ==# 'fresh' || bond.life ==# 'lasting'
      return 1
    endif
  endfor
  return 0
endfunction

function! s:CarryOut(state, plan) abort
  let offered = tagalong#editor#repeat#IsRepeatOffered()
  let made = tagalong#editor#edits#ApplyEdits(a:plan.edits)
  let a:state.bonds = a:plan.bonds
  call tagalong#editor#mirror#TakeHunks(a:state.mirror)
  if offered
    call tagalong#editor#repeat#KeepRepeatOffered()
  endif
  let a:state.renamed = !offered
  call tagalong#editor#announce#Announce(made, a:state.inserting)
endfunction

function! tagalong#editor#follow#Follow(state, hunks, noted) abort
  let needed = len(a:hunks) > 0 && &modifiable && (s:HasBondsToCarry(a:state) || s:MayChangeNames(a:hunks))
  let bonds = a:state.bonds
  " If the search is interrupted, nothing is left over.
  let a:state.bonds = []
  if !needed
    return
  endif

  try
    let plan = tagalong#editor#engine#RunEngine('engine#PlanRenames', extend(copy(tagalong#editor#engine#BufferQuery()), {'hunks': a:hunks, 'bonds': bonds, 'noted': a:noted}))
    if plan.outcome !=# ''
      let a:state.outcome = plan.outcome
    endif
    if plan.failure !=# ''
      call tagalong#editor#messages#Warn(plan.failure . '; the matching tag was NOT updated')
    elseif len(plan.edits) == 0
      let a:state.bonds = plan.bonds
    else
      call s:CarryOut(a:state, plan)
    endif
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError('' . error)
  endtry
endfunction

" The short way for a key in live mode, once the Insert has had a rename. Returns whether it did.
function! tagalong#editor#follow#EchoKey(state) abort
  if !a:state.renamed || len(a:state.bonds) != 1
    return 0
  endif
  let mirror = a:state.mirror
  let row = a:state.bonds[0].place.row
  if !tagalong#editor#mirror#HasChangedOnly(mirror, row)
    return 0
  endif
  let plan = tagalong#editor#echo#PlanEcho(a:state.bonds[0], mirror.lines[row], getline(row + 1))
  if len(plan.edits) == 0
    return 0
  endif
  let a:state.bonds = []
  call tagalong#editor#mirror#StopCounting(mirror)
  try
    call tagalong#editor#edits#ApplyEdit(plan.edits[0])
    call tagalong#editor#mirror#TakeRows(mirror, row, plan.edits[0].row)
    let a:state.bonds = plan.bonds
    let a:state.outcome = plan.outcome
    call tagalong#editor#announce#Announce(plan.edits, 1)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    call tagalong#editor#messages#ReportError('' . error)
  endtry
  return 1
endfunction
