vim9script
# Generated from ts-src/engine/text/reader.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import './ascending.vim' as from_ascending
import './old_text.vim' as from_old_text
import './places.vim' as from_places

# Reads the old text by offset, and fetches no more of it than is asked for. Vim copies and measures a
# string at each call, so the text is kept in small pieces.

# A limit past the end of any text.
export final END: number = 2000000000

final FIRST_CHUNK_ROWS: number = 5
final MOST_CHUNK_ROWS: number = 256
final PIECE_BYTES: number = 4096

final stored: dict<any> = {
  unread: {from: 0, to: 0},
  length: 0,
  pieces: tagalong#vim9#runtime#primitives#AsDictString({}),
  rest: '',
  chunks: tagalong#vim9#runtime#primitives#AsListDictAny([]),
  chunkRows: tagalong#vim9#text#ascending#AscendingOf([]),
  chunkStarts: tagalong#vim9#text#ascending#AscendingOf([]),
}

# The piece that the last search was in.
final view: dict<any> = {text: '', start: 0, end: 0}

# Lets go of the text, so that no copy outlives a request.
export def CloseReader()
  stored.unread = {from: 0, to: 0}
  stored.length = 0
  stored.pieces = {}
  stored.rest = ''
  stored.chunks = []
  stored.chunkRows = tagalong#vim9#text#ascending#AscendingOf([])
  stored.chunkStarts = tagalong#vim9#text#ascending#AscendingOf([])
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

def Append(text: string)
  stored.rest = Keep(stored.rest .. text, stored.length - strlen(stored.rest))
  stored.length += strlen(text)
enddef

# Offset 0 is the start of row `first`.
export def OpenReader(first: number = 0)
  CloseReader()
  stored.unread = {from: first, to: tagalong#vim9#text#old_text#OldLineCount()}
enddef

# Reads a text that is not the buffer's, and so has no places.
export def OpenText(text: string)
  CloseReader()
  Append(text)
enddef

# Returns whether there was more.
def FetchChunk(): bool
  final rows: dict<any> = stored.unread
  if rows.from >= rows.to
    return false
  endif
  final size: number = min([FIRST_CHUNK_ROWS + (stored.length / 8), MOST_CHUNK_ROWS])
  final chunk: dict<any> = {from: rows.from, to: min([rows.from + size, rows.to])}
  add(stored.chunks, chunk)
  add(stored.chunkRows.values, chunk.from)
  add(stored.chunkStarts.values, stored.length)
  Append(tagalong#vim9#text#old_text#OldText(chunk.from, chunk.to) .. "\n")
  rows.from = chunk.to
  return true
enddef

# The offset, or the end of the text if that comes first.
export def Clamp(offset: number): number
  while stored.length < offset
    if !FetchChunk()
      return stored.length
    endif
  endwhile
  return offset
enddef

def MoveView(offset: number): bool
  if offset < 0 || Clamp(offset + 1) <= offset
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

def RowStarts(index: number): dict<any>
  final chunk: dict<any> = stored.chunks[index]
  if get(chunk, 'rowStarts', null) == null
    chunk.rowStarts = tagalong#vim9#text#places#LineStarts(tagalong#vim9#text#old_text#OldLines(chunk.from, chunk.to), stored.chunkStarts.values[index])
  endif
  return chunk.rowStarts
enddef

export def OffsetOf(given: dict<any>): number
  var row: number = given.row
  var column: number = given.column
  while stored.unread.from <= row
    if !FetchChunk()
      break
    endif
  endwhile
  final index: number = tagalong#vim9#text#ascending#FloorIndex(stored.chunkRows, row)
  return RowStarts(index).values[row - stored.chunks[index].from] + column
enddef

export def PlaceOf(offset: number): dict<any>
  Clamp(offset + 1)
  final index: number = tagalong#vim9#text#ascending#FloorIndex(stored.chunkStarts, offset)
  return tagalong#vim9#text#places#PlaceAmong(RowStarts(index), stored.chunks[index].from, offset)
enddef
