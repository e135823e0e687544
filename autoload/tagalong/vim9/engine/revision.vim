vim9script
# Generated from ts-src/engine/revision.ts by `npm run build`. Do not edit.

import './deadline.vim' as deadline
import './heads.vim' as heads
import './old_text.vim' as old_text
import './places.vim' as places

# What an edit did to the tags: which were renamed or added, and where the others went.

var hunks: list<dict<any>> = []
var language: list<dict<any>> = []
var mapped: dict<list<dict<any>>> = {}

def MapHunk(index: number, comparison: dict<any>): dict<any>
  final hunk: dict<any> = hunks[index]
  final result: dict<any> = {
    comparison: comparison,
    oldStarts: places.LineStarts(hunk.before, 0),
    newStarts: places.LineStarts(getline(hunk.first + 1, hunk.first + hunk.count), 0),
  }
  mapped[index] = [result]
  return result
enddef

# Sorting or moving lines leaves the same names in other places.
def IsShuffle(renamings: list<dict<any>>): bool
  final surplus: dict<number> = {}
  for renaming: dict<any> in renamings
    const slash: string = renaming.closing ? '/' : ''
    surplus[slash .. renaming.oldName] = get(surplus, slash .. renaming.oldName, 0) + 1
    surplus[slash .. renaming.newName] = get(surplus, slash .. renaming.newName, 0) - 1
  endfor
  for renaming: dict<any> in renamings
    if get(surplus, (renaming.closing ? '/' : '') .. renaming.oldName, 0) != 0
      return false
    endif
  endfor
  return len(renamings) > 0
enddef

export def CompareRevision(changed: list<dict<any>>, bufferLanguage: dict<any>): dict<any>
  hunks = changed
  language = [bufferLanguage]
  mapped = {}
  final renamings: list<dict<any>> = []
  final added: list<dict<number>> = []
  var structural: bool = false
  var index: number = 0
  while index < len(hunks)
    deadline.Tick()
    final hunk: dict<any> = hunks[index]
    final comparison: dict<any> = heads.CompareHunk(hunk, bufferLanguage, false)
    structural = structural || comparison.structural
    if len(comparison.changes) == 0 && len(comparison.added) == 0
      index += 1
      continue
    endif
    final starts: dict<any> = MapHunk(index, comparison)
    final oldStarts: list<number> = starts.oldStarts
    final newStarts: list<number> = starts.newStarts
    for offset: number in comparison.added
      add(added, places.PlaceAmong(newStarts, hunk.first, offset))
    endfor
    for change: dict<any> in comparison.changes
      deadline.Tick()
      add(renamings, {
        oldPlace: places.PlaceAmong(oldStarts, hunk.oldFirst, change.oldOffset),
        newPlace: places.PlaceAmong(newStarts, hunk.first, change.newOffset),
        closing: change.closing,
        oldName: change.oldName,
        newName: change.newName,
      })
    endfor
    index += 1
  endwhile
  return IsShuffle(renamings) ? {renamings: [], structural: true, added: added} : {renamings: renamings, structural: structural, added: added}
enddef

# Where the `<` that stood at a place stands now, or NOWHERE if that is not certain.
export def PlaceNow(old: dict<number>): dict<number>
  const index: number = old.row < 0 ? -1 : old_text.HunkAbove(old.row)
  if index < 0 || old.row >= hunks[index].oldFirst + len(hunks[index].before)
    return {row: old.row + old_text.ShiftBelow(index), column: old.column}
  endif
  final hunk: dict<any> = hunks[index]
  if !has_key(mapped, index)
    MapHunk(index, heads.CompareHunk(hunk, language[0], true))
  endif
  final starts: dict<any> = get(mapped, index, [])[0]
  final comparison: dict<any> = starts.comparison
  var offset: number = starts.oldStarts[old.row - hunk.oldFirst] + old.column
  if offset >= comparison.oldEnd
    offset += comparison.shift
  elseif offset >= comparison.start
    offset = get(comparison.moved, offset, -1)
  endif
  return offset < 0 ? places.NOWHERE : places.PlaceAmong(starts.newStarts, hunk.first, offset)
enddef
