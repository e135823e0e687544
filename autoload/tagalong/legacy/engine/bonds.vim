" Generated from ts-src/engine/bonds.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" A bond is what is known of a tag's partner. It is kept from one edit to the next, so that a name
" may pass through states in which a scan would not pair it, and so that live mode searches once.

let s:LONGEST_TAIL = 200
let s:MOST_STRAYS = 200

function! tagalong#legacy#engine#bonds#Unbonded(life, place, reason) abort
  return {
        \   'life': a:life,
        \   'place': a:place,
        \   'partner': g:tagalong#legacy#engine#places#NOWHERE,
        \   'reason': a:reason,
        \   'partnerName': '',
        \   'firstName': '',
        \   'partnerTail': '',
        \   'jsx': 0,
        \   'strays': [],
        \ }
endfunction

function! tagalong#legacy#engine#bonds#ReasonForNoPartner(tag) abort
  if a:tag.start < 0
    return 'it is not a tag'
  endif
  if a:tag.kind ==# 'empty'
    return 'it is self-closing or void'
  endif
  if a:tag.doubtful
    return 'the branches of a conditional make its partner ambiguous'
  endif
  if a:tag.partner >= 0
    return ''
  endif
  return a:tag.kind ==# 'open' ? 'it is not closed' : 'it closes nothing'
endfunction

" A tag that was just added may have taken the partner of an older one.
function! s:LeavesTwinUnpaired(tag, unpaired) abort
  for other in a:unpaired
    if other.nest == a:tag.nest && other.kind ==# a:tag.kind && other.key ==# a:tag.key
      return 1
    endif
  endfor
  return 0
endfunction

function! s:StraysBetween(tag, partner, unpaired) abort
  let from = min([a:tag.start, a:partner.start])
  let to = max([a:tag.start, a:partner.start])
  let strays = []
  for other in a:unpaired
    let between = other.start > from && other.start < to && other.nest == a:tag.nest
    if between && other.kind ==# a:partner.kind && !(index(strays, other.key) >= 0)
      call add(strays, other.key)
    endif
    if len(strays) > s:MOST_STRAYS
      break
    endif
  endfor
  return strays
endfunction

" Whether a new name pairs the tag with a stray one, and so not with its partner.
function! tagalong#legacy#engine#bonds#Mends(bond, name, language) abort
  return index(a:bond.strays, tagalong#legacy#engine#characters#NameKey(a:name, a:language)) >= 0
endfunction

" Searches the old text for the partners of the tags at some places, ascending. `fresh` says if any
" was just added. Unless `noted` is NOWHERE, a tag must have held that place.
function! tagalong#legacy#engine#bonds#FindBonds(language, places, fresh, noted) abort
  let spots = tagalong#legacy#engine#locate#Locate(a:language, a:places)
  if a:fresh && (len(a:places) > 1 || tagalong#legacy#engine#nesting#TagAt(spots[0]).partner >= 0)
    let spots = tagalong#legacy#engine#locate#ScanFrom(0, a:language, a:places, 'whole')
  endif
  let unpaired = tagalong#legacy#engine#nesting#UnpairedTags()
  let bonds = []
  for spot in spots
    call tagalong#legacy#engine#deadline#Tick()
    let place = a:places[len(bonds)]
    let tag = tagalong#legacy#engine#nesting#TagAt(spot)
    let reason = tagalong#legacy#engine#bonds#ReasonForNoPartner(tag)
    if reason ==# '' && a:fresh && s:LeavesTwinUnpaired(tag, unpaired)
      let reason = 'it is new'
    endif
    if reason ==# '' && a:noted.row >= 0 && tagalong#legacy#engine#reader#OffsetOf(a:noted) >= tag.end
      let reason = 'the edit began outside it'
    endif
    if reason !=# ''
      call add(bonds, tagalong#legacy#engine#bonds#Unbonded('brief', place, reason))
      continue
    endif
    let partner = tagalong#legacy#engine#nesting#TagAt(tag.partner)
    let name = tagalong#legacy#engine#reader#TextBetween(tagalong#legacy#engine#nesting#NameStart(partner), partner.nameEnd)
    call add(bonds, {
          \   'life': 'next',
          \   'place': place,
          \   'partner': tagalong#legacy#engine#reader#PlaceOf(partner.start),
          \   'reason': reason,
          \   'partnerName': name,
          \   'firstName': name,
          \   'partnerTail': tagalong#legacy#engine#reader#TextBetween(partner.nameEnd, min([partner.end, partner.nameEnd + s:LONGEST_TAIL])),
          \   'jsx': tag.jsx ? 1 : 0,
          \   'strays': s:StraysBetween(tag, partner, unpaired),
          \ })
  endfor
  return bonds
endfunction

let &cpoptions = s:cpoptions
