" Generated from ts-src/engine/rename/plan.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" From the text before an edit and the text after, the partners' edits.

let s:FEW_ROWS = 200
let s:TALLEST_TAG = 30
let s:MOST_LINKS = 100

" Whether the new name mends a mismatch. In `<b><b>x</i></b>`, the second `<b>` made an `<i>` meets the
" `</i>` before its old partner, which must then stay. An `</i>` that is indented deeper does not count.
function! s:Mends(draft, link, stem) abort
  let partner = a:link.partner
  let top = min([a:link.place.row, partner.row])
  let bottom = max([a:link.place.row, partner.row]) + 1
  let mender = a:link.bracket . a:stem
  if bottom - top <= s:FEW_ROWS && stridx(tagalong#legacy#text#old_text#OldText(top, bottom), mender) < 0
    return 0
  endif
  let start = extend(copy(tagalong#legacy#pairing#layout#TagLine(a:link.place)), {'closing': (a:link.bracket ==# '<') ? v:true : v:false, 'stem': a:stem})
  let whole = tagalong#legacy#pairing#way#Walk(tagalong#legacy#pairing#search#NewSearch(a:draft.language, a:draft.request.timeout), start, top, bottom)
  let end = get(whole, 'end', v:null)
  if end is v:null
    return 0
  endif
  let beyond = end.row == partner.row ? end.column - partner.column : end.row - partner.row
  if start.closing ? beyond <= 0 : beyond >= 0
    return 0
  endif
  return strlen(tagalong#legacy#pairing#layout#TagLine(end).indent) <= strlen(start.indent)
endfunction

function! s:Rename(plan, link, partner, newName) abort
  if a:newName ==# a:link.name
    return
  endif
  let bracket = a:link.bracket
  let oldName = a:link.name
  let column = a:partner.column + strlen(bracket)
  call add(a:plan.edits, {
        \   'row': a:partner.row,
        \   'column': column,
        \   'bracket': bracket,
        \   'oldName': oldName,
        \   'newName': a:newName,
        \   'putBack': v:false,
        \ })
  let a:plan.habits = tagalong#legacy#rename#habit#WithWritten(a:plan.habits, bracket, oldName, a:newName)
endfunction

" Puts back a tag that followed its partner and was then given the same edit. Returns whether it did.
function! s:PutBack(plan, draft, change, link, name) abort
  let habits = a:draft.request.habits
  let bracket = a:link.bracket ==# '<' ? '</' : '<'
  if !tagalong#legacy#rename#habit#IsDoneTwice(habits, bracket, a:link.name, a:name)
    return 0
  endif
  let first = get(a:draft.revision.changes, 0, a:change)
  let refusal = tagalong#legacy#text#places#PlaceKey(first.newPlace) . ' ' . first.newHead.stem
  if refusal is# get(habits, 'refused', v:null)
    return 0
  endif
  let a:plan.habits.refused = refusal
  let row = a:change.newPlace.row
  let column = a:change.newPlace.column + strlen(bracket)
  call add(a:plan.edits, {
        \   'row': row,
        \   'column': column,
        \   'bracket': bracket,
        \   'oldName': a:name,
        \   'newName': a:link.name,
        \   'putBack': v:true,
        \ })
  return 1
endfunction

" Adds the partner's edit, if it needs one, and the link as it is afterwards. Returns the outcome.
function! s:Follow(plan, draft, change, link) abort
  let key = tagalong#legacy#text#places#PlaceKey(a:link.partner)
  if has_key(a:draft.taken, key)
    return 'the edit changed both ends'
  endif
  let a:draft.taken[key] = v:true
  let partner = tagalong#legacy#rename#revision#PlaceNow(a:draft.revision, a:link.partner)
  if partner is v:null
    return 'the edit changed its partner too'
  endif
  let language = a:draft.language
  let named = a:change.newHead.stem !=# '' || language.jsx
  let whole = named && tagalong#legacy#rename#link#IsWhole(language, a:change, a:link.bracket ==# '<', get(a:link, 'tail', v:null))
  let mending = whole && s:Mends(a:draft, a:link, a:change.newHead.stem)
  let name = whole && !mending ? tagalong#legacy#rename#link#NameFor(language, a:link, a:change.newHead) : a:link.settled
  if whole && s:PutBack(a:plan, a:draft, a:change, a:link, name)
    return 'put back, since it was already renamed'
  endif
  call s:Rename(a:plan, a:link, partner, name)
  let deleting = !a:draft.request.typed && (name ==# a:link.name || tagalong#legacy#rename#difference#IsCutShort(a:link.name, name))
  let settled = deleting ? a:link.settled : name
  call add(a:plan.links, extend(copy(a:link), {
        \   'place': a:change.newPlace,
        \   'partner': partner,
        \   'name': name,
        \   'settled': settled,
        \   'broken': !whole ? v:true : v:false,
        \ }))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return whole ? 'followed on line ' . (partner.row + 1) : 'its partner waits until the tag is whole'
endfunction

" Keeps the link of a half-made tag, such as `<main` or `<>`, through an edit elsewhere. That edit may finish
" the tag with a `>` on a later line.
" @rare
function! s:CarryLink(plan, draft, link) abort
  if has_key(a:draft.taken, tagalong#legacy#text#places#PlaceKey(a:link.place)) || has_key(a:draft.taken, tagalong#legacy#text#places#PlaceKey(a:link.partner))
    return
  endif
  let place = tagalong#legacy#rename#revision#PlaceNow(a:draft.revision, a:link.place)
  let partner = tagalong#legacy#rename#revision#PlaceNow(a:draft.revision, a:link.partner)
  if partner is v:null
    return
  endif
  " If `<div>` became `<>` and is now gone, it was being deleted, and the partner gets `div` back. But if
  " lines came or went too, the tag may only be moving.
  if place is v:null && tagalong#legacy#text#old_text#OldLineCount() == line('$')
    call s:Rename(a:plan, a:link, partner, a:link.settled)
  endif
  if place is v:null || !a:link.broken
    return
  endif
  let was = strpart(tagalong#legacy#text#old_text#OldText(a:link.place.row, a:link.place.row + s:TALLEST_TAG), a:link.place.column)
  let is_ = strpart(join(getline(place.row + 1, place.row + s:TALLEST_TAG), "\n"), place.column)
  let isMended = tagalong#legacy#scanner#lone_tag#LoneTag(a:draft.language, was) is v:null && tagalong#legacy#scanner#lone_tag#LoneTag(a:draft.language, is_) isnot v:null
  if isMended
    call s:Follow(a:plan, a:draft, tagalong#legacy#rename#revision#TagChange(a:link.place, was, place, is_), a:link)
  else
    call add(a:plan.links, extend(copy(a:link), {'place': place, 'partner': partner}))
  endif
endfunction

function! s:AfterEdits(place, edits) abort
  let column = a:place.column
  for edit in a:edits
    if edit.row == a:place.row && edit.column <= a:place.column
      let column += strlen(edit.newName) - strlen(edit.oldName)
    endif
  endfor
  return {'row': a:place.row, 'column': column}
endfunction

function! s:OutcomeOf(change, what) abort
  return '"' . a:change.oldHead.stem . '" became "' . a:change.newHead.stem . '": ' . a:what
endfunction

function! s:FinishPlan(draft) abort
  let habits = {'written': a:draft.request.habits.written}
  let plan = {'edits': [], 'links': [], 'habits': habits}
  for item in a:draft.linked
    let change = item.change
    let link = item.link
    let plan.outcome = s:OutcomeOf(change, s:Follow(plan, a:draft, change, link))
  endfor
  let language = a:draft.language
  let sought = a:draft.sought
  let places = []
  for item2 in sought
    let oldPlace = item2.oldPlace
    call add(places, oldPlace)
  endfor
  let index = -1
  for verdict in tagalong#legacy#pairing#partners#FindPartners(language, a:draft.request.timeout, places)
    let index += 1
    let change = sought[index]
    let what = get(verdict, 'partner', v:null) isnot v:null ? s:Follow(plan, a:draft, change, tagalong#legacy#rename#link#NewLink(language, change, verdict.partner)) : 'no partner, since ' . g:tagalong#legacy#pairing#verdict#REASONS[verdict.kind]
    let plan.outcome = s:OutcomeOf(change, what)
  endfor
  for link in a:draft.links
    if link.broken || link.name ==# ''
      call s:CarryLink(plan, a:draft, link)
    endif
  endfor
  if len(plan.links) > s:MOST_LINKS
    let plan.links = []
  endif
  for next in plan.links
    let next.place = s:AfterEdits(next.place, plan.edits)
    let next.partner = s:AfterEdits(next.partner, plan.edits)
  endfor
  return plan
endfunction

function! tagalong#legacy#rename#plan#PlanRename(request) abort
  try
    return s:FinishPlan(tagalong#legacy#rename#draft#DraftPlan(a:request))
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    let failure = error
    return {
          \   'edits': [],
          \   'links': [],
          \   'habits': a:request.habits,
          \   'outcome': failure,
          \   'failure': failure,
          \ }
  finally
    call tagalong#legacy#text#old_text#SetHunks([])
    call tagalong#legacy#text#reader#CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
