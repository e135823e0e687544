vim9script
# Generated from ts-src/engine/text/old-text.ts by `npm run build`. Do not edit.

import './ascending.vim' as from_ascending

# The text as it was before an edit: the buffer, with each hunk's former lines put back. Like the
# buffer, it is one for the whole request, and so is kept here and not passed around.

var hunks: list<dict<any>> = []
var oldFirsts: dict<any> = tagalong#vim9#text#ascending#AscendingOf([])

export def SetHunks(ascending: list<dict<any>>)
  hunks = ascending
  final firsts: list<number> = []
  for hunk: dict<any> in ascending
    add(firsts, hunk.oldFirst)
  endfor
  oldFirsts = tagalong#vim9#text#ascending#AscendingOf(firsts)
enddef

# The index of the last hunk that starts at or above an old row, or -1.
export def HunkAbove(oldRow: number): number
  return tagalong#vim9#text#ascending#FloorIndex(oldFirsts, oldRow)
enddef

# How far the rows below a hunk have moved.
export def ShiftBelow(index: number): number
  if index < 0
    return 0
  endif
  final hunk: dict<any> = hunks[index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
enddef

export def OldLineCount(): number
  return line('$') - ShiftBelow(len(hunks) - 1)
enddef

export def OldLines(first: number, end: number): list<string>
  var lines: list<string> = []
  var row: number = first
  while row < end
    final index: number = tagalong#vim9#text#ascending#FloorIndex(oldFirsts, row)
    final inside: number = index < 0 ? 0 : row - hunks[index].oldFirst
    if index >= 0 && inside < len(hunks[index].before)
      lines = lines + slice(hunks[index].before, inside, inside + end - row)
      row = first + len(lines)
    else
      final stop: number = min([end, (index + 1) < 0 ? end : get(oldFirsts.values, index + 1, end)])
      final shift: number = ShiftBelow(index)
      lines = lines + getline(row + shift + 1, stop + shift)
      row = stop
    endif
  endwhile
  return lines
enddef

# The rows from `first` up to `end`, with line feeds between them.
export def OldText(first: number, end: number): string
  final index: number = tagalong#vim9#text#ascending#FloorIndex(oldFirsts, end - 1)
  if index < 0
    return join(getline(first + 1, end), "\n")
  endif
  final hunk: dict<any> = hunks[index]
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
