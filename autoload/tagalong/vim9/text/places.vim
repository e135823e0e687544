vim9script
# Generated from ts-src/engine/text/places.ts by `npm run build`. Do not edit.

import './ascending.vim' as from_ascending

# Rows and columns, and their relation to offsets. All count bytes from zero.

export def PlaceKey(place: dict<any>): string
  return place.row .. ':' .. place.column
enddef

# Where each line starts when the first starts at `origin` and a line feed follows each.
export def LineStarts(lines: list<string>, origin: number): dict<any>
  final starts: list<number> = []
  var offset: number = origin
  for line: string in lines
    add(starts, offset)
    offset += strlen(line) + 1
  endfor
  return tagalong#vim9#text#ascending#AscendingOf(starts)
enddef

export def PlaceAmong(starts: dict<any>, firstRow: number, offset: number): dict<any>
  final index: number = tagalong#vim9#text#ascending#FloorIndex(starts, offset)
  return {row: firstRow + index, column: offset - starts.values[index]}
enddef
