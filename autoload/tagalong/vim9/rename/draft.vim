vim9script
# Generated from ts-src/engine/rename/draft.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../runtime/primitives.vim' as from_primitives
import '../scanner/lone_tag.vim' as from_lone_tag
import '../text/old_text.vim' as from_old_text
import '../text/places.vim' as from_places
import '../text/tag_text.vim' as from_tag_text
import './revision.vim' as from_revision

# The first half of a plan: which changes may be renames, and whose partners must be sought.

# Whether the names have only changed places, as when `:sort` swaps a `<b>` line and an `<i>` line. That is
# no rename. Names that are swapped within one line do count as renamed.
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
  var some: bool = false
  for head: string in heads
    if get(surplus, head, null) != 0
      some = true
      break
    endif
  endfor
  if some
    return false
  endif
  return len(heads) > 0 && changes[0].oldPlace.row != changes[len(changes) - 1].oldPlace.row
enddef

# The last change that starts at or before the noted place, if it reaches that far. @rare
def NotedChanges(language: dict<any>, changes: list<dict<any>>, given: dict<any>): list<dict<any>>
  var row: number = given.row
  var column: number = given.column
  var change: any = null
  var index: number = len(changes)
  while index > 0
    index -= 1
    final item: dict<any> = changes[index]
    var oldPlace: dict<any> = item.oldPlace
    if oldPlace.row < row || oldPlace.row == row && oldPlace.column <= column
      change = item
      break
    endif
  endwhile
  if change == null
    return []
  endif
  final tag: any = tagalong#vim9#scanner#lone_tag#LoneTag(language, change.oldText)
  final reaches: bool = tag == null || change.oldPlace.row < row || column < change.oldPlace.column + strlen(tag.text)
  return reaches ? [change] : []
enddef

# The changes whose partners should follow. If one command makes `<b>` an `<i>` and also adds an `</i>` or
# deletes a `</b>`, it has seen to the other end itself, and that change is left out.
# @rare
def Wanting(given: dict<any>): list<dict<any>>
  var changes: list<dict<any>> = given.changes
  var gained: dict<number> = given.gained
  if IsShuffle(changes)
    return []
  endif
  final kept: list<dict<any>> = []
  for item: dict<any> in changes
    var oldHead: dict<any> = item.oldHead
    var newHead: dict<any> = item.newHead
    if empty(get(gained, '<' .. oldHead.stem, null)) && empty(get(gained, '<' .. newHead.stem, null))
      add(kept, item)
    endif
  endfor
  return kept
enddef

# Sets the old text, which the caller must clear.
export def DraftPlan(request: dict<any>): dict<any>
  tagalong#vim9#text#old_text#SetHunks(request.hunks)
  final language: dict<any> = tagalong#vim9#languages#table#LanguageFor(request.filetypes)
  final revision: dict<any> = tagalong#vim9#rename#revision#CompareHunks(language, request.hunks)
  final taken: dict<bool> = {}
  for each: dict<any> in revision.changes
    if each.renamed || len(revision.changes) == 1
      final value: string = tagalong#vim9#text#places#PlaceKey(each.oldPlace)
      taken[value] = true
    endif
  endfor
  final mapped: list<any> = []
  for item: dict<any> in request.links
    add(mapped, call('tagalong#vim9#rename#link#Confirmed', [item]))
  endfor
  final links: list<dict<any>> = []
  for link: any in mapped
    if link != null
      add(links, link)
    endif
  endfor
  final keys: list<string> = []
  for link: dict<any> in links
    add(keys, tagalong#vim9#text#places#PlaceKey(link.place))
  endfor
  final draft: dict<any> = {
    request: request,
    language: language,
    revision: revision,
    links: links,
    taken: taken,
    linked: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    sought: tagalong#vim9#runtime#primitives#AsListDictAny([]),
  }
  final alone: bool = len(revision.changes) < 2 && !revision.structural
  final changes: list<dict<any>> = alone ? revision.changes : call('Wanting', [revision])
  for change: dict<any> in get(request, 'noted', null) != null ? call('NotedChanges', [language, changes, request.noted]) : changes
    final index: number = index(keys, tagalong#vim9#text#places#PlaceKey(change.oldPlace))
    final wasTag: bool = tagalong#vim9#text#tag_text#IsName(change.oldHead.stem) || change.oldText =~# '\%#=1\C\v^\</?\>'
    if index >= 0
      add(draft.linked, {change: change, link: links[index]})
    elseif wasTag && (change.renamed || call('tagalong#vim9#rename#link#HasBrokenUp', [language, change]))
      add(draft.sought, change)
    endif
  endfor
  return draft
enddef
