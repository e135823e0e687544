" Generated from ts-src/engine/rename.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The engine's entry: from the text before an edit and the text after, the partners' edits.

let s:MOST_BONDS = 100

" The last renaming that starts at or before the noted place.
function! s:NotedRenamings(renamings, noted) abort
  let found = []
  for renaming in a:renamings
    let place = renaming.oldPlace
    if place.row < a:noted.row || place.row == a:noted.row && place.column <= a:noted.column
      let found = [renaming]
    endif
  endfor
  return found
endfunction

" A bond for each renaming, by its old place: one that was kept, or else one from a search.
function! s:BondsFor(renamings, kept, language, noted) abort
  let bonds = {}
  let freshKeys = []
  for bond in a:kept
    if bond.life ==# 'fresh'
      call add(freshKeys, tagalong#legacy#engine#places#PlaceKey(bond.place))
    else
      let bonds[tagalong#legacy#engine#places#PlaceKey(bond.place)] = bond
    endif
    if bond.life ==# 'lasting'
      let bonds[tagalong#legacy#engine#places#PlaceKey(bond.partner)] = tagalong#legacy#engine#bonds#Unbonded('brief', bond.partner, 'its partner is being retyped')
    endif
  endfor
  let sought = []
  let fresh = 0
  for renaming in a:renamings
    let key = tagalong#legacy#engine#places#PlaceKey(renaming.oldPlace)
    if has_key(bonds, key)
      continue
    endif
    if tagalong#legacy#engine#characters#IsName(renaming.oldName) || renaming.oldName ==# '' && a:language.name !=# 'html' && a:language.name !=# 'xml'
      call add(sought, renaming.oldPlace)
      let fresh = fresh || index(freshKeys, key) >= 0
    endif
  endfor
  if len(sought) > 0
    for bond in tagalong#legacy#engine#bonds#FindBonds(a:language, sought, fresh, a:noted)
      let bonds[tagalong#legacy#engine#places#PlaceKey(bond.place)] = bond
    endfor
  endif
  return bonds
endfunction

" Adds the partner's edit, if there is to be one, and the tag's next bond. Returns the outcome.
function! s:Follow(plan, renaming, bond, language) abort
  let place = a:renaming.newPlace
  if a:bond.partner.row < 0
    call add(a:plan.bonds, extend(copy(a:bond), {'life': 'brief', 'place': place}))
    return 'no partner, since ' . a:bond.reason
  endif
  let partner = tagalong#legacy#engine#revision#PlaceNow(a:bond.partner)
  if partner.row < 0
    return 'the edit changed its partner too'
  endif

  let valid = tagalong#legacy#engine#characters#IsName(a:renaming.newName) || a:renaming.newName ==# '' && a:bond.jsx == 1
  let mending = tagalong#legacy#engine#bonds#Mends(a:bond, a:renaming.newName, a:language)
  let newName = mending ? a:bond.firstName : valid ? a:renaming.newName : a:bond.partnerName
  let opener = a:renaming.closing ? '<' : '</'
  if newName !=# a:bond.partnerName
    let column = partner.column + strlen(opener)
    call add(a:plan.edits, {
          \   'row': partner.row,
          \   'column': column,
          \   'oldName': a:bond.partnerName,
          \   'newName': newName,
          \   'opener': opener,
          \   'tail': a:bond.partnerTail,
          \ })
  endif
  let scannable = tagalong#legacy#engine#characters#IsName(a:renaming.newName) && !(index(a:language.voidNames, tagalong#legacy#engine#characters#NameKey(newName, a:language)) >= 0)
  let life = mending ? 'brief' : scannable ? 'next' : 'lasting'
  call add(a:plan.bonds, extend(copy(a:bond), {'life': life, 'place': place, 'partner': partner, 'partnerName': newName}))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return valid ? 'followed on line ' . (partner.row + 1) : 'its partner waits for a valid name'
endfunction

" Keeps the bonds of tags that this edit did not touch, and marks the tags that it added.
function! s:CarryBonds(plan, kept, revision, renamed) abort
  for bond in a:kept
    if bond.life !=# 'fresh' && bond.life !=# 'lasting'
      continue
    endif
    if has_key(a:renamed, tagalong#legacy#engine#places#PlaceKey(bond.partner))
      continue
    endif
    if bond.life ==# 'lasting' && has_key(a:renamed, tagalong#legacy#engine#places#PlaceKey(bond.place))
      continue
    endif
    call add(a:plan.bonds, extend(copy(bond), {
          \   'place': tagalong#legacy#engine#revision#PlaceNow(bond.place),
          \   'partner': tagalong#legacy#engine#revision#PlaceNow(bond.partner),
          \ }))
  endfor
  for place in a:revision.added
    call add(a:plan.bonds, tagalong#legacy#engine#bonds#Unbonded('fresh', place, ''))
  endfor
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

function! s:FillPlan(plan, request) abort
  let language = tagalong#legacy#engine#languages#LanguageFor(a:request.filetypes)
  let revision = tagalong#legacy#engine#revision#CompareRevision(a:request.hunks, language)
  let kept = revision.structural ? [] : a:request.bonds
  let renamed = {}
  for renaming in revision.renamings
    let renamed[tagalong#legacy#engine#places#PlaceKey(renaming.oldPlace)] = 1
  endfor

  let renamings = a:request.noted.row < 0 ? revision.renamings : s:NotedRenamings(revision.renamings, a:request.noted)
  let bonds = s:BondsFor(renamings, kept, language, a:request.noted)
  let noTag = tagalong#legacy#engine#bonds#Unbonded('brief', g:tagalong#legacy#engine#places#NOWHERE, 'it is not a tag')
  for renaming in renamings
    call tagalong#legacy#engine#deadline#Tick()
    let bond = get(bonds, tagalong#legacy#engine#places#PlaceKey(renaming.oldPlace), noTag)
    let outcome = has_key(renamed, tagalong#legacy#engine#places#PlaceKey(bond.partner)) ? 'the edit renamed both ends' : s:Follow(a:plan, renaming, bond, language)
    let a:plan.outcome = '"' . renaming.oldName . '" became "' . renaming.newName . '": ' . outcome
  endfor
  call s:CarryBonds(a:plan, kept, revision, renamed)
  if len(a:plan.bonds) > s:MOST_BONDS
    let a:plan.bonds = []
  endif
  for bond in a:plan.bonds
    let bond.place = s:AfterEdits(bond.place, a:plan.edits)
    let bond.partner = s:AfterEdits(bond.partner, a:plan.edits)
  endfor
endfunction

function! tagalong#legacy#engine#rename#PlanRenames(request) abort
  call tagalong#legacy#engine#deadline#StartClock(a:request.timeout)
  call tagalong#legacy#engine#old_text#SetHunks(a:request.hunks)
  let plan = {'edits': [], 'bonds': [], 'outcome': '', 'failure': ''}
  try
    call s:FillPlan(plan, a:request)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {'edits': [], 'bonds': [], 'outcome': '' . error, 'failure': '' . error}
  finally
    call tagalong#legacy#engine#revision#CompareRevision([], tagalong#legacy#engine#languages#LanguageFor([]))
    call tagalong#legacy#engine#scanner#ReleaseText()
  endtry
  return plan
endfunction

let &cpoptions = s:cpoptions
