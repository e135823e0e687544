" Generated from ts-src/engine/text/reader.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads the old text by offset, and fetches no more of it than is asked for. Vim copies and measures a
" string at each call, so the text is kept in small pieces.

" A limit past the end of any text.
let g:tagalong#legacy#text#reader#END = 2000000000

let s:FIRST_CHUNK_ROWS = 5
let s:MOST_CHUNK_ROWS = 256
let s:PIECE_BYTES = 4096

let s:stored = {
      \   'unread': {'from': 0, 'to': 0},
      \   'length': 0,
      \   'pieces': {},
      \   'rest': '',
      \   'chunks': [],
      \   'chunkRows': tagalong#legacy#text#ascending#AscendingOf([]),
      \   'chunkStarts': tagalong#legacy#text#ascending#AscendingOf([]),
      \ }

" The piece that the last search was in.
let s:view = {'text': '', 'start': 0, 'end': 0}

" Lets go of the text, so that no copy outlives a request.
function! tagalong#legacy#text#reader#CloseReader() abort
  let s:stored.unread = {'from': 0, 'to': 0}
  let s:stored.length = 0
  let s:stored.pieces = {}
  let s:stored.rest = ''
  let s:stored.chunks = []
  let s:stored.chunkRows = tagalong#legacy#text#ascending#AscendingOf([])
  let s:stored.chunkStarts = tagalong#legacy#text#ascending#AscendingOf([])
  let s:view.end = 0
endfunction

" Stores a text that starts at `origin`, and returns its last piece if that has room for more.
" Halving copies a long line a few times, where cutting piece by piece would copy it for each.
function! s:Keep(text, origin) abort
  if strlen(a:text) <= s:PIECE_BYTES
    let s:stored.pieces[a:origin] = a:text
    return strlen(a:text) < s:PIECE_BYTES ? a:text : ''
  endif
  let half = max([1, strlen(a:text) / (s:PIECE_BYTES * 2)]) * s:PIECE_BYTES
  call s:Keep(strpart(a:text, 0, half), a:origin)
  return s:Keep(strpart(a:text, half), a:origin + half)
endfunction

function! s:Append(text) abort
  let s:stored.rest = s:Keep(s:stored.rest . a:text, s:stored.length - strlen(s:stored.rest))
  let s:stored.length += strlen(a:text)
endfunction

" Offset 0 is the start of row `first`.
function! tagalong#legacy#text#reader#OpenReader(...) abort
  let first = get(a:, 1, 0)
  call tagalong#legacy#text#reader#CloseReader()
  let s:stored.unread = {'from': first, 'to': tagalong#legacy#text#old_text#OldLineCount()}
endfunction

" Reads a text that is not the buffer's, and so has no places.
function! tagalong#legacy#text#reader#OpenText(text) abort
  call tagalong#legacy#text#reader#CloseReader()
  call s:Append(a:text)
endfunction

" Returns whether there was more.
function! s:FetchChunk() abort
  let rows = s:stored.unread
  if rows.from >= rows.to
    return 0
  endif
  let size = min([s:FIRST_CHUNK_ROWS + (s:stored.length / 8), s:MOST_CHUNK_ROWS])
  let chunk = {'from': rows.from, 'to': min([rows.from + size, rows.to])}
  call add(s:stored.chunks, chunk)
  call add(s:stored.chunkRows.values, chunk.from)
  call add(s:stored.chunkStarts.values, s:stored.length)
  call s:Append(tagalong#legacy#text#old_text#OldText(chunk.from, chunk.to) . "\n")
  let rows.from = chunk.to
  return 1
endfunction

" The offset, or the end of the text if that comes first.
function! tagalong#legacy#text#reader#Clamp(offset) abort
  while s:stored.length < a:offset
    if !s:FetchChunk()
      return s:stored.length
    endif
  endwhile
  return a:offset
endfunction

function! s:MoveView(offset) abort
  if a:offset < 0 || tagalong#legacy#text#reader#Clamp(a:offset + 1) <= a:offset
    return 0
  endif
  let s:view.start = a:offset - (a:offset % s:PIECE_BYTES)
  let s:view.text = get(s:stored.pieces, s:view.start, '')
  let s:view.end = s:view.start + strlen(s:view.text)
  return 1
endfunction

" One byte, or nothing outside the text.
function! tagalong#legacy#text#reader#CharAt(offset) abort
  if (a:offset < s:view.start || a:offset >= s:view.end) && !s:MoveView(a:offset)
    return ''
  endif
  return strpart(s:view.text, a:offset - s:view.start, 1)
endfunction

function! tagalong#legacy#text#reader#TextBetween(from, to) abort
  if a:from >= s:view.start && a:to <= s:view.end
    return strpart(s:view.text, a:from - s:view.start, a:to - s:view.start - (a:from - s:view.start))
  endif
  let parts = []
  let offset = max([0, a:from])
  while offset < a:to && (offset >= s:view.start && offset < s:view.end || s:MoveView(offset))
    call add(parts, strpart(s:view.text, offset - s:view.start, min([a:to, s:view.end]) - s:view.start - (offset - s:view.start)))
    let offset = s:view.end
  endwhile
  return join(parts, '')
endfunction

function! tagalong#legacy#text#reader#HasAt(offset, text) abort
  return tagalong#legacy#text#reader#TextBetween(a:offset, a:offset + strlen(a:text)) ==# a:text
endfunction

" The first member of the set at or after `from`, or `limit` if none comes before that.
function! tagalong#legacy#text#reader#FindAny(set, from, limit) abort
  let offset = a:from
  while offset < a:limit && (offset >= s:view.start && offset < s:view.end || s:MoveView(offset))
    let hit = match(s:view.text, a:set, offset - s:view.start)
    if hit >= 0
      return min([s:view.start + hit, a:limit])
    endif
    let offset = s:view.end
  endwhile
  return a:limit
endfunction

" Where the needle first stands whole between `from` and `limit`, or else `limit`.
function! tagalong#legacy#text#reader#Find(needle, from, limit) abort
  let offset = a:from
  while offset < a:limit && (offset >= s:view.start && offset < s:view.end || s:MoveView(offset))
    let end = s:view.end
    let hit = stridx(s:view.text, a:needle, offset - s:view.start)
    if hit >= 0
      let hit += s:view.start
    else
      " It may straddle two pieces.
      let seam = max([offset, end - strlen(a:needle) + 1])
      let hit = stridx(tagalong#legacy#text#reader#TextBetween(seam, end + strlen(a:needle) - 1), a:needle)
      if hit >= 0
        let hit += seam
      endif
    endif
    if hit >= 0
      return hit + strlen(a:needle) <= a:limit ? hit : a:limit
    endif
    let offset = end
  endwhile
  return a:limit
endfunction

function! s:RowStarts(index) abort
  let chunk = s:stored.chunks[a:index]
  if get(chunk, 'rowStarts', v:null) is v:null
    let chunk.rowStarts = tagalong#legacy#text#places#LineStarts(tagalong#legacy#text#old_text#OldLines(chunk.from, chunk.to), s:stored.chunkStarts.values[a:index])
  endif
  return chunk.rowStarts
endfunction

function! tagalong#legacy#text#reader#OffsetOf(given) abort
  let row = a:given.row
  let column = a:given.column
  while s:stored.unread.from <= row
    if !s:FetchChunk()
      break
    endif
  endwhile
  let index = tagalong#legacy#text#ascending#FloorIndex(s:stored.chunkRows, row)
  return s:RowStarts(index).values[row - s:stored.chunks[index].from] + column
endfunction

function! tagalong#legacy#text#reader#PlaceOf(offset) abort
  call tagalong#legacy#text#reader#Clamp(a:offset + 1)
  let index = tagalong#legacy#text#ascending#FloorIndex(s:stored.chunkStarts, a:offset)
  return tagalong#legacy#text#places#PlaceAmong(s:RowStarts(index), s:stored.chunks[index].from, a:offset)
endfunction

let &cpoptions = s:cpoptions
