vim9script
# Generated from ts-src/engine/rename/revision.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../runtime/primitives.vim' as from_primitives
import '../text/old_text.vim' as from_old_text
import '../text/places.vim' as from_places
import '../text/tag_text.vim' as from_tag_text
import './alignment.vim' as from_alignment
import './difference.vim' as from_difference
import './heads.vim' as from_heads

# What an edit did to the tags: which were changed, which came and went, and where the others are.
# This needs no search, so an edit that changes no head costs none.

final FEW_LINES: number = 100

export def TagChange(oldPlace: dict<any>, oldText: string, newPlace: dict<any>, newText: string): dict<any>
  final oldHead: dict<any> = tagalong#vim9#text#tag_text#ReadHead(oldText)
  final newHead: dict<any> = tagalong#vim9#text#tag_text#ReadHead(newText)
  final renamed: bool = oldHead.stem != newHead.stem || oldHead.code != newHead.code || oldHead.closing != newHead.closing
  return {
    oldPlace: oldPlace,
    newPlace: newPlace,
    oldText: oldText,
    newText: newText,
    oldHead: oldHead,
    newHead: newHead,
    renamed: renamed,
  }
enddef

# Adds a tag to the balance of its name, or with a `sign` of -1 takes it away. @rare
def Tally(revision: dict<any>, text: string, sign: number)
  final head: dict<any> = tagalong#vim9#text#tag_text#ReadHead(text)
  final key: string = '<' .. head.stem
  revision.gained[key] = get(revision.gained, key, 0) + (head.closing ? -sign : sign)
  revision.structural = true
enddef

# Joining lines can run a name and an attribute together. @rare
def IsJoin(before: string, after: string): bool
  return substitute(before, "\\%#=1\\C\\v[\t\n ]+", '', 'g') == substitute(after, "\\%#=1\\C\\v[\t\n ]+", '', 'g')
enddef

# `always` asks for the moves even where no head has changed.
def CompareHunk(revision: dict<any>, index: number, always: bool)
  final hunk: dict<any> = revision.hunks[index]
  final lines: list<string> = getline(hunk.first + 1, hunk.first + hunk.count)
  var was: string = join(hunk.before, "\n")
  var is_: string = join(lines, "\n")
  final shift: number = strlen(is_) - strlen(was)
  final range: dict<any> = strlen(was) > from_difference.MARGIN ? call('tagalong#vim9#rename#difference#DifferingRange', [was, is_]) : {from: 0, to: strlen(was)}
  was = strpart(was, range.from, range.to - range.from)
  is_ = strpart(is_, range.from, range.to + shift - range.from)
  final oldBare: string = tagalong#vim9#rename#heads#Skeleton(was)
  final newBare: string = tagalong#vim9#rename#heads#Skeleton(is_)
  if oldBare == newBare && !always
    return
  endif

  final before: dict<any> = tagalong#vim9#rename#heads#HeadsOf(revision.language, was, oldBare, range.from)
  final after: dict<any> = tagalong#vim9#rename#heads#HeadsOf(revision.language, is_, newBare, range.from)
  final oldStarts: dict<any> = tagalong#vim9#text#places#LineStarts(hunk.before, 0)
  final newStarts: dict<any> = tagalong#vim9#text#places#LineStarts(lines, 0)
  final moved: dict<number> = {}
  revision.moves[index] = {
    range: range,
    shift: shift,
    moved: moved,
    oldStarts: oldStarts,
    newStarts: newStarts,
  }
  final whole: dict<any> = tagalong#vim9#rename#alignment#AlignHeads(before, after, moved)
  final olds: list<number> = whole.olds
  final news: list<number> = whole.news
  final shared: number = whole.shared
  final swapped: bool = hunk.replaced || hunk.count < len(hunk.before) && call('IsJoin', [was, is_])
  final went: list<number> = olds[shared :]
  final came: list<number> = news[shared :]
  var nth: number = -1
  for from: number in slice(olds, 0, shared)
    nth += 1
    final to: number = news[nth]
    final same: bool = [from < 0 ? null : get(before.marks, from, null)] == [to < 0 ? null : get(after.marks, to, null)]
    if swapped && !same
      add(went, from)
      add(came, to)
      continue
    endif
    moved[before.offsets[from]] = after.offsets[to]
    if same
      continue
    endif
    final oldPlace: dict<any> = tagalong#vim9#text#places#PlaceAmong(oldStarts, hunk.oldFirst, before.offsets[from])
    final newPlace: dict<any> = tagalong#vim9#text#places#PlaceAmong(newStarts, hunk.first, after.offsets[to])
    add(revision.changes, TagChange(oldPlace, tagalong#vim9#rename#heads#TextFrom(before, from), newPlace, tagalong#vim9#rename#heads#TextFrom(after, to)))
  endfor
  for gone: number in went
    call('Tally', [revision, tagalong#vim9#rename#heads#TextFrom(before, gone), -1])
  endfor
  for come: number in came
    call('Tally', [revision, tagalong#vim9#rename#heads#TextFrom(after, come), 1])
  endfor
enddef

export def CompareHunks(language: dict<any>, hunks: list<dict<any>>): dict<any>
  final revision: dict<any> = {
    language: language,
    hunks: hunks,
    changes: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    gained: tagalong#vim9#runtime#primitives#AsDictNumber({}),
    structural: false,
    moves: tagalong#vim9#runtime#primitives#AsDictDictAny({}),
  }
  var index: number = 0
  while index < len(hunks)
    CompareHunk(revision, index, false)
    index += 1
  endwhile
  return revision
enddef

# Where the `<` that stood at a place stands now, if that is certain.
export def PlaceNow(revision: dict<any>, old: dict<any>): any
  final index: number = tagalong#vim9#text#old_text#HunkAbove(old.row)
  if index < 0
    return old
  endif
  final hunk: dict<any> = revision.hunks[index]
  if old.row >= hunk.oldFirst + len(hunk.before)
    return {
      row: old.row + tagalong#vim9#text#old_text#ShiftBelow(index),
      column: old.column,
    }
  endif
  if !has_key(revision.moves, index)
    CompareHunk(revision, index, true)
  endif
  final moves: any = get(revision.moves, index, null)
  if moves == null
    return null
  endif
  final range: dict<any> = moves.range
  final shift: number = moves.shift
  final moved: dict<number> = moves.moved
  final oldStarts: dict<any> = moves.oldStarts
  final newStarts: dict<any> = moves.newStarts
  final was: number = oldStarts.values[old.row - hunk.oldFirst] + old.column
  final is_: any = was >= range.to ? was + shift : was >= range.from ? get(moved, was, null) : was
  return type(is_) == v:t_none ? null : tagalong#vim9#text#places#PlaceAmong(newStarts, hunk.first, is_)
enddef

# Whether a few lines have changed, and the only tags that came or went are whole elements.
export def AddsOnlyElements(given: dict<any>): bool
  var filetypes: list<string> = given.filetypes
  var hunks: list<dict<any>> = given.hunks
  var some: bool = false
  for hunk: dict<any> in hunks
    if hunk.count > FEW_LINES
      some = true
      break
    endif
  endfor
  if some
    return false
  endif
  final whole: dict<any> = CompareHunks(tagalong#vim9#languages#table#LanguageFor(filetypes), hunks)
  final changes: list<dict<any>> = whole.changes
  final structural: bool = whole.structural
  return len(changes) == 0 && !structural
enddef
