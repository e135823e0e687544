vim9script
# Generated from ts-src/engine/rename/draft.ts by `npm run build`. Do not edit.

import '../pairing/near.vim' as from_near
import '../pairing/search.vim' as from_search
import '../text/old_text.vim' as from_old_text
import '../text/places.vim' as from_places
import '../text/tag_text.vim' as from_tag_text
import './revision.vim' as from_revision

# The first half of a plan: which changes may be renames, and whose partners must be sought.

# Sorting, moving or rewriting lines leaves the same names in other places. Within one line they may swap.
def IsShuffle(changes: list<dict<any>>): bool
  final surplus: dict<number> = {}
  final heads: list<string> = []
  for change: dict<any> in changes
    final bracket: string = change.oldHead.closing ? '</' : '<'
    final was: string = bracket .. change.oldHead.stem
    final is_: string = bracket .. change.newHead.stem
    surplus[was] = get(surplus, was, 0) + 1
    surplus[is_] = get(surplus, is_, 0) - 1
    if was != is_
      add(heads, was)
    endif
  endfor
  for head: string in heads
    if get(surplus, head, 0) != 0
      return false
    endif
  endfor
  return len(heads) > 0 && changes[0].oldPlace.row != changes[len(changes) - 1].oldPlace.row
enddef

# The last change that starts at or before the noted place, if it reaches that far. @rare
def NotedChanges(changes: list<dict<any>>, noted: dict<any>): list<dict<any>>
  var found: list<dict<any>> = []
  for change: dict<any> in changes
    final place: dict<any> = change.oldPlace
    if place.row > noted.row || place.row == noted.row && place.column > noted.column
      break
    endif
    final length: number = strlen(tagalong#vim9#text#tag_text#WholeTag(change.oldText))
    final reaches: bool = length == 0 || place.row < noted.row || noted.column < place.column + length
    found = reaches ? [change] : []
  endfor
  return found
enddef

# The changes that a command, taken as a whole, leaves wanting a partner's change. A patch that adds
# or removes tags of a name has seen to that name itself.
# @rare
def Wanting(revision: dict<any>): list<dict<any>>
  if IsShuffle(revision.changes)
    return []
  endif
  final changes: list<dict<any>> = []
  for change: dict<any> in revision.changes
    final was: number = get(revision.gained, '<' .. change.oldHead.stem, 0)
    if was == 0 && get(revision.gained, '<' .. change.newHead.stem, 0) == 0
      add(changes, change)
    endif
  endfor
  return changes
enddef

# Sets the old text, which the caller must clear, and makes the near reading.
export def DraftPlan(request: dict<any>): dict<any>
  tagalong#vim9#text#old_text#SetHunks(request.hunks)
  final revision: dict<any> = tagalong#vim9#rename#revision#CompareHunks(request.hunks)
  final taken: dict<bool> = {}
  for each: dict<any> in revision.changes
    if each.renamed || len(revision.changes) == 1
      final value: string = tagalong#vim9#text#places#PlaceKey(each.oldPlace)
      taken[value] = true
    endif
  endfor
  var links: list<dict<any>> = []
  for kept: dict<any> in request.links
    links = links + call('tagalong#vim9#rename#link#Confirmed', [kept])
  endfor
  final keys: list<string> = []
  for link: dict<any> in links
    add(keys, tagalong#vim9#text#places#PlaceKey(link.place))
  endfor
  final linked: list<dict<any>> = []
  final sought: list<dict<any>> = []
  final places: list<dict<any>> = []
  final alone: bool = len(revision.changes) < 2 && !revision.structural
  final changes: list<dict<any>> = alone ? revision.changes : call('Wanting', [revision])
  for change: dict<any> in request.noted.row < 0 ? changes : call('NotedChanges', [changes, request.noted])
    final index: number = index(keys, tagalong#vim9#text#places#PlaceKey(change.oldPlace))
    if index >= 0
      add(linked, {change: change, link: links[index]})
    elseif (tagalong#vim9#text#tag_text#IsName(change.oldHead.stem) || change.oldText =~# '\%#=1\C\v^\</?\>') && (change.renamed || call('tagalong#vim9#rename#link#HasBrokenUp', [change]))
      add(sought, change)
      add(places, change.oldPlace)
    endif
  endfor
  final search: dict<any> = tagalong#vim9#pairing#search#NewSearch(request.timeout)
  final pairings: list<dict<any>> = tagalong#vim9#pairing#near#NearPartners(search, places)
  return {
    request: request,
    revision: revision,
    search: search,
    links: links,
    taken: taken,
    linked: linked,
    sought: sought,
    places: places,
    pairings: pairings,
  }
enddef
