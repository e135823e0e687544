vim9script
# Generated from ts-src/engine/text/reader.ts by `npm run build`. Do not edit.

import './ascending.vim' as from_ascending
import './old_text.vim' as from_old_text
import './places.vim' as from_places

# Reads the old text by offset. Vim copies and measures a string at each call, so the text is kept
# in small pieces. They are module state, since a record costs Vim9 1.8 times as much for each read.

# A limit past the end of any text.
export final END: number = 2000000000

final CHUNK_ROWS: number = 256
final PIECE_BYTES: number = 4096

var length: number = 0
var chunkStarts: dict<any> = tagalong#vim9#text#ascending#AscendingOf([])
var rowStartsByChunk: dict<dict<any>> = {}
var pieces: dict<string> = {}

# The piece that the last search was in.
var view: string = ''
var viewStart: number = 0
var viewEnd: number = 0

# Lets go of the text, so that no copy outlives a request.
export def CloseReader()
  length = 0
  chunkStarts = tagalong#vim9#text#ascending#AscendingOf([])
  rowStartsByChunk = {}
  pieces = {}
  viewEnd = 0
enddef

# Stores a text that starts at `origin`, and returns its last piece if that has room for more.
# Halving copies a long line a few times, where cutting piece by piece would copy it for each.
def Keep(text: string, origin: number): string
  if strlen(text) <= PIECE_BYTES
    pieces[origin] = text
    return strlen(text) < PIECE_BYTES ? text : ''
  endif
  final half: number = max([1, strlen(text) / (PIECE_BYTES * 2)]) * PIECE_BYTES
  Keep(strpart(text, 0, half), origin)
  return Keep(strpart(text, half), origin + half)
enddef

export def OpenReader()
  CloseReader()
  final rows: number = tagalong#vim9#text#old_text#OldLineCount()
  var rest: string = ''
  var row: number = 0
  while row < rows
    final chunk: string = tagalong#vim9#text#old_text#OldText(row, min([row + CHUNK_ROWS, rows])) .. "\n"
    add(chunkStarts.values, length)
    rest = Keep(rest .. chunk, length - strlen(rest))
    length += strlen(chunk)
    row += CHUNK_ROWS
  endwhile
enddef

# The offset, or the end of the text if that comes first.
export def Clamp(offset: number): number
  return min([offset, length])
enddef

def MoveView(offset: number): bool
  if offset < 0 || offset >= length
    return false
  endif
  viewStart = (offset / PIECE_BYTES) * PIECE_BYTES
  view = get(pieces, viewStart, '')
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
  final parts: list<string> = []
  var offset: number = max([0, from])
  while offset < to && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    add(parts, strpart(view, offset - viewStart, min([to, viewEnd]) - viewStart - (offset - viewStart)))
    offset = viewEnd
  endwhile
  return join(parts, '')
enddef

export def HasAt(offset: number, text: string): bool
  return TextBetween(offset, offset + strlen(text)) == text
enddef

# The first member of the set at or after `from`, or `limit` if none comes before that.
export def FindAny(set: string, from: number, limit: number): number
  var offset: number = from
  while offset < limit && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    final hit: number = match(view, set, offset - viewStart)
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
    final end: number = viewEnd
    var hit: number = stridx(view, needle, offset - viewStart)
    if hit >= 0
      hit += viewStart
    else
      # It may straddle two pieces.
      final seam: number = max([offset, end - strlen(needle) + 1])
      hit = stridx(TextBetween(seam, end + strlen(needle) - 1), needle)
      if hit >= 0
        hit += seam
      endif
    endif
    if hit >= 0
      return hit + strlen(needle) <= limit ? hit : limit
    endif
    offset = end
  endwhile
  return limit
enddef

def RowStarts(chunk: number): dict<any>
  if !has_key(rowStartsByChunk, chunk)
    final first: number = chunk * CHUNK_ROWS
    final lines: list<string> = tagalong#vim9#text#old_text#OldLines(first, min([first + CHUNK_ROWS, tagalong#vim9#text#old_text#OldLineCount()]))
    rowStartsByChunk[chunk] = tagalong#vim9#text#places#LineStarts(lines, chunkStarts.values[chunk])
  endif
  return get(rowStartsByChunk, chunk, chunkStarts)
enddef

export def OffsetOf(place: dict<any>): number
  final chunk: number = place.row / CHUNK_ROWS
  return RowStarts(chunk).values[place.row - chunk * CHUNK_ROWS] + place.column
enddef

export def PlaceOf(offset: number): dict<any>
  final chunk: number = tagalong#vim9#text#ascending#FloorIndex(chunkStarts, offset)
  return tagalong#vim9#text#places#PlaceAmong(RowStarts(chunk), chunk * CHUNK_ROWS, offset)
enddef
