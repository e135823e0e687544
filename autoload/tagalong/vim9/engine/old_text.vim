vim9script
# Generated from ts-src/engine/old-text.ts by `npm run build`. Do not edit.

import './places.vim' as places

# The text as it was before an edit: the buffer, with each hunk's former lines put back.

var hunks: list<dict<any>> = []
var oldFirsts: list<number> = []

export def SetHunks(ascending: list<dict<any>>)
  hunks = ascending
  oldFirsts = []
  for hunk: dict<any> in ascending
    add(oldFirsts, hunk.oldFirst)
  endfor
enddef

# The index of the last hunk that starts at or above an old row, or -1.
export def HunkAbove(oldRow: number): number
  return places.FloorIndex(oldFirsts, oldRow)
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

def OldEnd(index: number): number
  return index < 0 ? 0 : oldFirsts[index] + len(hunks[index].before)
enddef

export def ReadOldLines(first: number, end: number): list<string>
  var lines: list<string> = []
  var row: number = first
  while row < end
    const index: number = HunkAbove(row)
    const changed: bool = row < OldEnd(index)
    const stop: number = min([end, changed ? OldEnd(index) : (index + 1) < 0 ? end : get(oldFirsts, index + 1, end)])
    if changed
      lines = lines + slice(hunks[index].before, row - oldFirsts[index], stop - oldFirsts[index])
    else
      const shift: number = ShiftBelow(index)
      lines = lines + getline((row + shift) + 1, stop + shift)
    endif
    row = stop
  endwhile
  return lines
enddef

export def ReadOldText(first: number, end: number): string
  const index: number = HunkAbove(end - 1)
  if OldEnd(index) > first || (index < 0 ? 0 : get(oldFirsts, index, 0)) > first
    return join(ReadOldLines(first, end), "\n")
  endif
  const shift: number = ShiftBelow(index)
  return join(getline((first + shift) + 1, end + shift), "\n")
enddef
