vim9script
# Generated from ts-src/engine/reader.ts by `npm run build`. Do not edit.

import './deadline.vim' as deadline
import './old_text.vim' as old_text
import './places.vim' as places
import './tuning.vim' as tuning

# Reads the old text by offset, from a chosen row on. Vim copies and measures a string at each
# call, so the text is kept in small pieces, which are fetched only when a search gets to them.

# A limit past the end of any text.
export const END: number = 2000000000

var firstRow: number = 0
var nextRow: number = 0
var rowCount: number = 0
var fetched: number = 0
var pieces: list<string> = []
var pieceStarts: list<number> = []
var blockStarts: list<number> = []
var rowStartsByBlock: dict<list<number>> = {}

# The piece that the last search was in.
var view: string = ''
var viewStart: number = 0
var viewEnd: number = 0

export def OpenReader(row: number)
  firstRow = row
  nextRow = row
  rowCount = old_text.OldLineCount()
  fetched = 0
  pieces = []
  pieceStarts = []
  blockStarts = []
  rowStartsByBlock = {}
  view = ''
  viewStart = 0
  viewEnd = 0
enddef

# Halving copies a long line a few times, where cutting piece by piece would copy it for each.
def Keep(text: string)
  const length: number = strlen(text)
  if length > tuning.tuning.pieceBytes
    const half: number = length / 2
    Keep(strpart(text, 0, half))
    Keep(strpart(text, half))
  else
    add(pieces, text)
    add(pieceStarts, fetched)
    fetched += length
  endif
enddef

def FetchBlock()
  deadline.CheckClock()
  const end: number = min([nextRow + tuning.tuning.blockRows, rowCount])
  add(blockStarts, fetched)
  Keep(old_text.ReadOldText(nextRow, end) .. "\n")
  nextRow = end
enddef

# The offset, or the end of the text if that comes first.
export def Clamp(offset: number): number
  while fetched < offset && nextRow < rowCount
    FetchBlock()
  endwhile
  return min([offset, fetched])
enddef

def MoveView(offset: number): bool
  if offset < 0 || Clamp(offset + 1) <= offset
    return false
  endif
  const index: number = places.FloorIndex(pieceStarts, offset)
  view = pieces[index]
  viewStart = pieceStarts[index]
  viewEnd = viewStart + strlen(view)
  return true
enddef

# One byte, or nothing outside the text.
export def CharAt(offset: number): string
  if (offset < viewStart || offset >= viewEnd) && !MoveView(offset)
    return ''
  endif
  return strpart(view, offset - viewStart, 1)
enddef

export def TextBetween(from: number, to: number): string
  if from >= viewStart && to <= viewEnd
    return strpart(view, from - viewStart, to - viewStart - (from - viewStart))
  endif
  const end: number = Clamp(to)
  if from >= end
    return ''
  endif
  const first: number = places.FloorIndex(pieceStarts, from)
  const last: number = places.FloorIndex(pieceStarts, end - 1)
  const joined: string = join(slice(pieces, first, last + 1), '')
  return strpart(joined, from - pieceStarts[first], end - pieceStarts[first] - (from - pieceStarts[first]))
enddef

export def HasAt(offset: number, text: string): bool
  return TextBetween(offset, offset + strlen(text)) == text
enddef

# The first member of the set at or after `from`, or `limit` if none comes before that.
export def FindAny(set: string, from: number, limit: number): number
  var offset: number = from
  while offset < limit && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    const hit: number = match(view, set, offset - viewStart)
    if hit >= 0
      return min([viewStart + hit, limit])
    endif
    offset = viewEnd
  endwhile
  return limit
enddef

# Where the needle first stands whole between `from` and `limit`, or else `limit`.
export def Find(needle: string, from: number, limit: number): number
  var offset: number = from
  while offset < limit && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    var hit: number = stridx(view, needle, offset - viewStart)
    if hit >= 0
      hit += viewStart
    else
      # It may straddle two pieces.
      const seam: number = max([offset, viewEnd - strlen(needle) + 1])
      hit = stridx(TextBetween(seam, viewEnd + strlen(needle) - 1), needle)
      if hit >= 0
        hit += seam
      endif
    endif
    if hit >= 0
      return hit + strlen(needle) <= limit ? hit : limit
    endif
    offset = viewEnd
  endwhile
  return limit
enddef

def RowStarts(block: number): list<number>
  if !has_key(rowStartsByBlock, block)
    const first: number = firstRow + block * tuning.tuning.blockRows
    final lines: list<string> = old_text.ReadOldLines(first, min([first + tuning.tuning.blockRows, rowCount]))
    rowStartsByBlock[block] = places.LineStarts(lines, blockStarts[block])
  endif
  return get(rowStartsByBlock, block, [])
enddef

export def OffsetOf(place: dict<number>): number
  while nextRow <= place.row
    FetchBlock()
  endwhile
  const block: number = (place.row - firstRow) / tuning.tuning.blockRows
  return RowStarts(block)[place.row - firstRow - block * tuning.tuning.blockRows] + place.column
enddef

export def PlaceOf(offset: number): dict<number>
  const block: number = places.FloorIndex(blockStarts, offset)
  return places.PlaceAmong(RowStarts(block), firstRow + block * tuning.tuning.blockRows, offset)
enddef
