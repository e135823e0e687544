vim9script
# Generated from ts-src/engine/text/old-text.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import './ascending.vim' as from_ascending

# The text as it was before an edit: the buffer, with each hunk's former lines put back. Like the
# buffer, it is one for the whole request, and so is kept here and not passed around.

final edit: dict<any> = {
  hunks: tagalong#vim9#runtime#primitives#AsListDictAny([]),
  oldFirsts: tagalong#vim9#text#ascending#AscendingOf([]),
}

export def SetHunks(ascending: list<dict<any>>)
  # This changes no value. Until a list from the editor has been in a typed variable, Vim9 walks all of it
  # each time that its hunk is read.
  for hunk: dict<any> in ascending
    final typed: list<string> = hunk.before
    hunk.before = typed
  endfor
  edit.hunks = ascending
  final mapped: list<number> = []
  for hunk: dict<any> in ascending
    add(mapped, hunk.oldFirst)
  endfor
  edit.oldFirsts = tagalong#vim9#text#ascending#AscendingOf(mapped)
enddef

# The index of the last hunk that starts at or above an old row, or -1.
export def HunkAbove(oldRow: number): number
  return tagalong#vim9#text#ascending#FloorIndex(edit.oldFirsts, oldRow)
enddef

# How far the rows below a hunk have moved.
export def ShiftBelow(index: number): number
  if index < 0
    return 0
  endif
  final hunk: dict<any> = edit.hunks[index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
enddef

export def OldLineCount(): number
  return line('$') - ShiftBelow(len(edit.hunks) - 1)
enddef

export def OldLines(first: number, end: number): list<string>
  final lines: list<string> = []
  var row: number = first
  while row < end
    final index: number = tagalong#vim9#text#ascending#FloorIndex(edit.oldFirsts, row)
    final hunk: any = index < 0 ? null : index < 0 ? null : get(edit.hunks, index, null)
    if hunk != null && row < hunk.oldFirst + len(hunk.before)
      extend(lines, slice(hunk.before, row - hunk.oldFirst, end - hunk.oldFirst))
      row = first + len(lines)
    else
      final stop: number = min([end, (index + 1) < 0 ? end : get(edit.oldFirsts.values, index + 1, end)])
      final shift: number = ShiftBelow(index)
      extend(lines, getline(row + shift + 1, stop + shift))
      row = stop
    endif
  endwhile
  return lines
enddef

# The rows from `first` up to `end`, with line feeds between them.
export def OldText(first: number, end: number): string
  final index: number = tagalong#vim9#text#ascending#FloorIndex(edit.oldFirsts, end - 1)
  if index < 0
    return join(getline(first + 1, end), "\n")
  endif
  final hunk: dict<any> = edit.hunks[index]
  final inside: number = first - hunk.oldFirst
  if inside >= 0 && end - hunk.oldFirst <= len(hunk.before)
    return join(slice(hunk.before, inside, end - hunk.oldFirst), "\n")
  endif
  if inside < len(hunk.before)
    return join(OldLines(first, end), "\n")
  endif
  final shift: number = ShiftBelow(index)
  return join(getline(first + shift + 1, end + shift), "\n")
enddef
