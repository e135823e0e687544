vim9script
# Generated from ts-src/engine/rename/plan.ts by `npm run build`. Do not edit.

import '../pairing/layout.vim' as from_layout
import '../pairing/partners.vim' as from_partners
import '../pairing/search.vim' as from_search
import '../pairing/verdict.vim' as from_verdict
import '../pairing/way.vim' as from_way
import '../runtime/primitives.vim' as from_primitives
import '../scanner/lone_tag.vim' as from_lone_tag
import '../text/old_text.vim' as from_old_text
import '../text/places.vim' as from_places
import '../text/reader.vim' as from_reader
import './difference.vim' as from_difference
import './draft.vim' as from_draft
import './habit.vim' as from_habit
import './link.vim' as from_link
import './revision.vim' as from_revision

# From the text before an edit and the text after, the partners' edits.

final FEW_ROWS: number = 200
final TALLEST_TAG: number = 30
final MOST_LINKS: number = 100

# Whether the new name mends a mismatch. In `<b><b>x</i></b>`, the second `<b>` made an `<i>` meets the
# `</i>` before its old partner, which must then stay. An `</i>` that is indented deeper does not count.
def Mends(draft: dict<any>, link: dict<any>, stem: string): bool
  final partner: dict<any> = link.partner
  final top: number = min([link.place.row, partner.row])
  final bottom: number = max([link.place.row, partner.row]) + 1
  final mender: string = link.bracket .. stem
  if bottom - top <= FEW_ROWS && stridx(tagalong#vim9#text#old_text#OldText(top, bottom), mender) < 0
    return false
  endif
  final start: dict<any> = extendnew(tagalong#vim9#pairing#layout#TagLine(link.place), {closing: link.bracket == '<', stem: stem})
  final whole: dict<any> = tagalong#vim9#pairing#way#Walk(tagalong#vim9#pairing#search#NewSearch(draft.language, draft.request.timeout), start, top, bottom)
  final end: any = get(whole, 'end', null)
  if end == null
    return false
  endif
  final beyond: number = end.row == partner.row ? end.column - partner.column : end.row - partner.row
  if start.closing ? beyond <= 0 : beyond >= 0
    return false
  endif
  return strlen(tagalong#vim9#pairing#layout#TagLine(end).indent) <= strlen(start.indent)
enddef

def Rename(plan: dict<any>, link: dict<any>, partner: dict<any>, newName: string)
  if newName == link.name
    return
  endif
  final bracket: string = link.bracket
  final oldName: string = link.name
  final column: number = partner.column + strlen(bracket)
  add(plan.edits, {
    row: partner.row,
    column: column,
    bracket: bracket,
    oldName: oldName,
    newName: newName,
    putBack: false,
  })
  plan.habits = tagalong#vim9#rename#habit#WithWritten(plan.habits, bracket, oldName, newName)
enddef

# Puts back a tag that followed its partner and was then given the same edit. Returns whether it did.
def PutBack(plan: dict<any>, draft: dict<any>, change: dict<any>, link: dict<any>, name: string): bool
  final habits: dict<any> = draft.request.habits
  final bracket: string = link.bracket == '<' ? '</' : '<'
  if !tagalong#vim9#rename#habit#IsDoneTwice(habits, bracket, link.name, name)
    return false
  endif
  final first: dict<any> = get(draft.revision.changes, 0, change)
  final refusal: string = tagalong#vim9#text#places#PlaceKey(first.newPlace) .. ' ' .. first.newHead.stem
  if [refusal] == [get(habits, 'refused', null)]
    return false
  endif
  plan.habits.refused = refusal
  final row: number = change.newPlace.row
  final column: number = change.newPlace.column + strlen(bracket)
  add(plan.edits, {
    row: row,
    column: column,
    bracket: bracket,
    oldName: name,
    newName: link.name,
    putBack: true,
  })
  return true
enddef

# Adds the partner's edit, if it needs one, and the link as it is afterwards. Returns the outcome.
def Follow(plan: dict<any>, draft: dict<any>, change: dict<any>, link: dict<any>): string
  final key: string = tagalong#vim9#text#places#PlaceKey(link.partner)
  if has_key(draft.taken, key)
    return 'the edit changed both ends'
  endif
  draft.taken[key] = true
  final partner: any = tagalong#vim9#rename#revision#PlaceNow(draft.revision, link.partner)
  if partner == null
    return 'the edit changed its partner too'
  endif
  final language: dict<any> = draft.language
  final named: bool = change.newHead.stem != '' || language.jsx
  final whole: bool = named && tagalong#vim9#rename#link#IsWhole(language, change, link.bracket == '<', get(link, 'tail', null))
  final mending: bool = whole && Mends(draft, link, change.newHead.stem)
  final name: string = whole && !mending ? tagalong#vim9#rename#link#NameFor(language, link, change.newHead) : link.settled
  if whole && PutBack(plan, draft, change, link, name)
    return 'put back, since it was already renamed'
  endif
  Rename(plan, link, partner, name)
  final deleting: bool = !draft.request.typed && (name == link.name || tagalong#vim9#rename#difference#IsCutShort(link.name, name))
  final settled: string = deleting ? link.settled : name
  add(plan.links, extendnew(link, {
    place: change.newPlace,
    partner: partner,
    name: name,
    settled: settled,
    broken: !whole,
  }))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return whole ? 'followed on line ' .. (partner.row + 1) : 'its partner waits until the tag is whole'
enddef

# Keeps the link of a half-made tag, such as `<main` or `<>`, through an edit elsewhere. That edit may finish
# the tag with a `>` on a later line.
# @rare
def CarryLink(plan: dict<any>, draft: dict<any>, link: dict<any>)
  if has_key(draft.taken, tagalong#vim9#text#places#PlaceKey(link.place)) || has_key(draft.taken, tagalong#vim9#text#places#PlaceKey(link.partner))
    return
  endif
  final place: any = tagalong#vim9#rename#revision#PlaceNow(draft.revision, link.place)
  final partner: any = tagalong#vim9#rename#revision#PlaceNow(draft.revision, link.partner)
  if partner == null
    return
  endif
  # If `<div>` became `<>` and is now gone, it was being deleted, and the partner gets `div` back. But if
  # lines came or went too, the tag may only be moving.
  if place == null && tagalong#vim9#text#old_text#OldLineCount() == line('$')
    Rename(plan, link, partner, link.settled)
  endif
  if place == null || !link.broken
    return
  endif
  final was: string = strpart(tagalong#vim9#text#old_text#OldText(link.place.row, link.place.row + TALLEST_TAG), link.place.column)
  final is_: string = strpart(join(getline(place.row + 1, place.row + TALLEST_TAG), "\n"), place.column)
  final isMended: bool = tagalong#vim9#scanner#lone_tag#LoneTag(draft.language, was) == null && tagalong#vim9#scanner#lone_tag#LoneTag(draft.language, is_) != null
  if isMended
    Follow(plan, draft, tagalong#vim9#rename#revision#TagChange(link.place, was, place, is_), link)
  else
    add(plan.links, extendnew(link, {place: place, partner: partner}))
  endif
enddef

def AfterEdits(place: dict<any>, edits: list<dict<any>>): dict<any>
  var column: number = place.column
  for edit: dict<any> in edits
    if edit.row == place.row && edit.column <= place.column
      column += strlen(edit.newName) - strlen(edit.oldName)
    endif
  endfor
  return {row: place.row, column: column}
enddef

def OutcomeOf(change: dict<any>, what: string): string
  return '"' .. change.oldHead.stem .. '" became "' .. change.newHead.stem .. '": ' .. what
enddef

def FinishPlan(draft: dict<any>): dict<any>
  final habits: dict<any> = {written: draft.request.habits.written}
  final plan: dict<any> = {
    edits: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    links: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    habits: habits,
  }
  for item: dict<any> in draft.linked
    final change: dict<any> = item.change
    final link: dict<any> = item.link
    plan.outcome = OutcomeOf(change, Follow(plan, draft, change, link))
  endfor
  final language: dict<any> = draft.language
  final sought: list<dict<any>> = draft.sought
  final places: list<dict<any>> = []
  for item2: dict<any> in sought
    var oldPlace: dict<any> = item2.oldPlace
    add(places, oldPlace)
  endfor
  var index: number = -1
  for verdict: dict<any> in tagalong#vim9#pairing#partners#FindPartners(language, draft.request.timeout, places)
    index += 1
    final change: dict<any> = sought[index]
    final what: string = get(verdict, 'partner', null) != null ? Follow(plan, draft, change, tagalong#vim9#rename#link#NewLink(language, change, verdict.partner)) : 'no partner, since ' .. from_verdict.REASONS[verdict.kind]
    plan.outcome = OutcomeOf(change, what)
  endfor
  for link: dict<any> in draft.links
    if link.broken || link.name == ''
      call('CarryLink', [plan, draft, link])
    endif
  endfor
  if len(plan.links) > MOST_LINKS
    plan.links = []
  endif
  for next: dict<any> in plan.links
    next.place = AfterEdits(next.place, plan.edits)
    next.partner = AfterEdits(next.partner, plan.edits)
  endfor
  return plan
enddef

export def PlanRename(request: dict<any>): dict<any>
  for _ in [0]
    try
      return FinishPlan(tagalong#vim9#rename#draft#DraftPlan(request))
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      final failure: string = error
      return {
        edits: tagalong#vim9#runtime#primitives#AsListDictAny([]),
        links: tagalong#vim9#runtime#primitives#AsListDictAny([]),
        habits: request.habits,
        outcome: failure,
        failure: failure,
      }
    finally
      tagalong#vim9#text#old_text#SetHunks([])
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return {}
enddef
