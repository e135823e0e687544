vim9script
# Generated from ts-src/engine/text/reader.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import './ascending.vim' as from_ascending
import './old_text.vim' as from_old_text
import './places.vim' as from_places

# Reads the old text by offset. Vim copies and measures a string at each call, so the text is kept
# in small pieces.

# A limit past the end of any text.
export final END: number = 2000000000

final CHUNK_ROWS: number = 256
final PIECE_BYTES: number = 4096

final stored: dict<any> = {
  length: 0,
  pieces: tagalong#vim9#runtime#primitives#AsDictString({}),
  chunkStarts: tagalong#vim9#text#ascending#AscendingOf([]),
  rowStartsByChunk: tagalong#vim9#runtime#primitives#AsDictDictAny({}),
}

# The piece that the last search was in.
final view: dict<any> = {text: '', start: 0, end: 0}

# Lets go of the text, so that no copy outlives a request.
export def CloseReader()
  stored.length = 0
  stored.chunkStarts = tagalong#vim9#text#ascending#AscendingOf([])
  stored.rowStartsByChunk = {}
  stored.pieces = {}
  view.end = 0
enddef

# Stores a text that starts at `origin`, and returns its last piece if that has room for more.
# Halving copies a long line a few times, where cutting piece by piece would copy it for each.
def Keep(text: string, origin: number): string
  if strlen(text) <= PIECE_BYTES
    stored.pieces[origin] = text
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
    add(stored.chunkStarts.values, stored.length)
    rest = Keep(rest .. chunk, stored.length - strlen(rest))
    stored.length += strlen(chunk)
    row += CHUNK_ROWS
  endwhile
enddef

# The offset, or the end of the text if that comes first.
export def Clamp(offset: number): number
  return min([offset, stored.length])
enddef

def MoveView(offset: number): bool
  if offset < 0 || offset >= stored.length
    return false
  endif
  view.start = offset - (offset % PIECE_BYTES)
  view.text = get(stored.pieces, view.start, '')
  view.end = view.start + strlen(view.text)
  return true
enddef

# One byte, or nothing outside the text.
export def CharAt(offset: number): string
  if (offset < view.start || offset >= view.end) && !MoveView(offset)
    return ''
  endif
  return strpart(view.text, offset - view.start, 1)
enddef

export def TextBetween(from: number, to: number): string
  if from >= view.start && to <= view.end
    return strpart(view.text, from - view.start, to - view.start - (from - view.start))
  endif
  final parts: list<string> = []
  var offset: number = max([0, from])
  while offset < to && (offset >= view.start && offset < view.end || MoveView(offset))
    add(parts, strpart(view.text, offset - view.start, min([to, view.end]) - view.start - (offset - view.start)))
    offset = view.end
  endwhile
  return join(parts, '')
enddef

export def HasAt(offset: number, text: string): bool
  return TextBetween(offset, offset + strlen(text)) == text
enddef

# The first member of the set at or after `from`, or `limit` if none comes before that.
export def FindAny(set: string, from: number, limit: number): number
  var offset: number = from
  while offset < limit && (offset >= view.start && offset < view.end || MoveView(offset))
    final hit: number = match(view.text, set, offset - view.start)
    if hit >= 0
      return min([view.start + hit, limit])
    endif
    offset = view.end
  endwhile
  return limit
enddef

# Where the needle first stands whole between `from` and `limit`, or else `limit`.
export def Find(needle: string, from: number, limit: number): number
  var offset: number = from
  while offset < limit && (offset >= view.start && offset < view.end || MoveView(offset))
    final end: number = view.end
    var hit: number = stridx(view.text, needle, offset - view.start)
    if hit >= 0
      hit += view.start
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
  final known: any = get(stored.rowStartsByChunk, chunk, null)
  if known != null
    return known
  endif
  final first: number = chunk * CHUNK_ROWS
  final lines: list<string> = tagalong#vim9#text#old_text#OldLines(first, min([first + CHUNK_ROWS, tagalong#vim9#text#old_text#OldLineCount()]))
  final starts: dict<any> = tagalong#vim9#text#places#LineStarts(lines, stored.chunkStarts.values[chunk])
  stored.rowStartsByChunk[chunk] = starts
  return starts
enddef

export def OffsetOf(place: dict<any>): number
  final chunk: number = place.row / CHUNK_ROWS
  return RowStarts(chunk).values[place.row % CHUNK_ROWS] + place.column
enddef

export def PlaceOf(offset: number): dict<any>
  final chunk: number = tagalong#vim9#text#ascending#FloorIndex(stored.chunkStarts, offset)
  return tagalong#vim9#text#places#PlaceAmong(RowStarts(chunk), chunk * CHUNK_ROWS, offset)
enddef
