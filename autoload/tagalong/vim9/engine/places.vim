vim9script
# Generated from ts-src/engine/places.ts by `npm run build`. Do not edit.

# Rows and columns, and their relation to offsets. All count bytes from zero.

export final NOWHERE: dict<number> = {row: -1, column: 0}

export def PlaceKey(place: dict<number>): string
  return place.row .. ':' .. place.column
enddef

# The index of the last of some ascending numbers that is at most `value`, or -1.
export def FloorIndex(ascending: list<number>, value: number): number
  var low: number = -1
  var high: number = len(ascending) - 1
  while low < high
    const middle: number = (low + high + 1) / 2
    if ascending[middle] <= value
      low = middle
    else
      high = middle - 1
    endif
  endwhile
  return low
enddef

# Where each line starts when the first starts at `origin` and a line feed follows each.
export def LineStarts(lines: list<string>, origin: number): list<number>
  final starts: list<number> = []
  var offset: number = origin
  for line: string in lines
    add(starts, offset)
    offset += strlen(line) + 1
  endfor
  return starts
enddef

export def PlaceAmong(starts: list<number>, firstRow: number, offset: number): dict<number>
  const index: number = FloorIndex(starts, offset)
  return {row: firstRow + index, column: offset - starts[index]}
enddef
