" Generated from ts-src/engine/rename/draft.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The first half of a plan: which changes may be renames, and whose partners must be sought.

" Sorting, moving or rewriting lines leaves the same names in other places. Within one line they may swap.
function! s:IsShuffle(changes) abort
  let surplus = {}
  let heads = []
  for change in a:changes
    let bracket = change.oldHead.closing ? '</' : '<'
    let was = bracket . change.oldHead.stem
    let is_ = bracket . change.newHead.stem
    let surplus[was] = get(surplus, was, 0) + 1
    let surplus[is_] = get(surplus, is_, 0) - 1
    if was !=# is_
      call add(heads, was)
    endif
  endfor
  for head in heads
    if get(surplus, head, 0) != 0
      return 0
    endif
  endfor
  return len(heads) > 0 && a:changes[0].oldPlace.row != a:changes[len(a:changes) - 1].oldPlace.row
endfunction

" The last change that starts at or before the noted place, if it reaches that far. @rare
function! s:NotedChanges(changes, noted) abort
  let found = []
  for change in a:changes
    let place = change.oldPlace
    if place.row > a:noted.row || place.row == a:noted.row && place.column > a:noted.column
      break
    endif
    let length = strlen(tagalong#legacy#text#tag_text#WholeTag(change.oldText))
    let reaches = length == 0 || place.row < a:noted.row || a:noted.column < place.column + length
    let found = reaches ? [change] : []
  endfor
  return found
endfunction

" The changes that a command, taken as a whole, leaves wanting a partner's change. A patch that adds
" or removes tags of a name has seen to that name itself.
" @rare
function! s:Wanting(revision) abort
  if s:IsShuffle(a:revision.changes)
    return []
  endif
  let changes = []
  for change in a:revision.changes
    let was = get(a:revision.gained, '<' . change.oldHead.stem, 0)
    if was == 0 && get(a:revision.gained, '<' . change.newHead.stem, 0) == 0
      call add(changes, change)
    endif
  endfor
  return changes
endfunction

" Sets the old text, which the caller must clear, and makes the near reading.
function! tagalong#legacy#rename#draft#DraftPlan(request) abort
  call tagalong#legacy#text#old_text#SetHunks(a:request.hunks)
  let revision = tagalong#legacy#rename#revision#CompareHunks(a:request.hunks)
  let taken = {}
  for each in revision.changes
    if each.renamed || len(revision.changes) == 1
      let value = tagalong#legacy#text#places#PlaceKey(each.oldPlace)
      let taken[value] = v:true
    endif
  endfor
  let links = []
  for kept in a:request.links
    let links = links + tagalong#legacy#rename#link#Confirmed(kept)
  endfor
  let keys = []
  for link in links
    call add(keys, tagalong#legacy#text#places#PlaceKey(link.place))
  endfor
  let linked = []
  let sought = []
  let places = []
  let alone = len(revision.changes) < 2 && !revision.structural
  let changes = alone ? revision.changes : s:Wanting(revision)
  for change in a:request.noted.row < 0 ? changes : s:NotedChanges(changes, a:request.noted)
    let index = index(keys, tagalong#legacy#text#places#PlaceKey(change.oldPlace))
    if index >= 0
      call add(linked, {'change': change, 'link': links[index]})
    elseif (tagalong#legacy#text#tag_text#IsName(change.oldHead.stem) || change.oldText =~# '\%#=1\C\v^\</?\>') && (change.renamed || tagalong#legacy#rename#link#HasBrokenUp(change))
      call add(sought, change)
      call add(places, change.oldPlace)
    endif
  endfor
  let search = tagalong#legacy#pairing#search#NewSearch(a:request.timeout)
  let pairings = tagalong#legacy#pairing#near#NearPartners(search, places)
  return {
        \   'request': a:request,
        \   'revision': revision,
        \   'search': search,
        \   'links': links,
        \   'taken': taken,
        \   'linked': linked,
        \   'sought': sought,
        \   'places': places,
        \   'pairings': pairings,
        \ }
endfunction

let &cpoptions = s:cpoptions
