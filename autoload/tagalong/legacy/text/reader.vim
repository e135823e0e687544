" Generated from ts-src/engine/text/reader.ts by `npm run build`. Do not edit.

" Reads the old text by offset. Vim copies and measures a string at each call, so the text is kept
" in small pieces. They are module state, since a record costs Vim9 1.8 times as much for each read.

" A limit past the end of any text.
let g:tagalong#legacy#text#reader#END = 2000000000

let s:CHUNK_ROWS = 256
let s:PIECE_BYTES = 4096

let s:length = 0
let s:chunkStarts = tagalong#legacy#text#ascending#AscendingOf([])
let s:rowStartsByChunk = {}
let s:pieces = {}

" The piece that the last search was in.
let s:view = ''
let s:viewStart = 0
let s:viewEnd = 0

" Lets go of the text, so that no copy outlives a request.
function! tagalong#legacy#text#reader#CloseReader() abort
  let s:length = 0
  let s:chunkStarts = tagalong#legacy#text#ascending#AscendingOf([])
  let s:rowStartsByChunk = {}
  let s:pieces = {}
  let s:viewEnd = 0
endfunction

" Stores a text that starts at `origin`, and returns its last piece if that has room for more.
" Halving copies a long line a few times, where cutting piece by piece would copy it for each.
function! s:Keep(text, origin) abort
  if strlen(a:text) <= s:PIECE_BYTES
    let s:pieces[a:origin] = a:text
    return strlen(a:text) < s:PIECE_BYTES ? a:text : ''
  endif
  let half = max([1, strlen(a:text) / (s:PIECE_BYTES * 2)]) * s:PIECE_BYTES
  call s:Keep(strpart(a:text, 0, half), a:origin)
  return s:Keep(strpart(a:text, half), a:origin + half)
endfunction

function! tagalong#legacy#text#reader#OpenReader() abort
  call tagalong#legacy#text#reader#CloseReader()
  let rows = tagalong#legacy#text#old_text#OldLineCount()
  let rest = ''
  let row = 0
  while row < rows
    let chunk = tagalong#legacy#text#old_text#OldText(row, min([row + s:CHUNK_ROWS, rows])) . "\n"
    call add(s:chunkStarts.values, s:length)
    let rest = s:Keep(rest . chunk, s:length - strlen(rest))
    let s:length += strlen(chunk)
    let row += s:CHUNK_ROWS
  endwhile
endfunction

" The offset, or the end of the text if that comes first.
function! tagalong#legacy#text#reader#Clamp(offset) abort
  return min([a:offset, s:length])
endfunction

function! s:MoveView(offset) abort
  if a:offset < 0 || a:offset >= s:length
    return 0
  endif
  let s:viewStart = (a:offset / s:PIECE_BYTES) * s:PIECE_BYTES
  let s:view = get(s:pieces, s:viewStart, '')
  let s:viewEnd = s:viewStart + strlen(s:view)
  return 1
endfunction

" One byte, or nothing outside the text.
function! tagalong#legacy#text#reader#CharAt(offset) abort
  if (a:offset < s:viewStart || a:offset >= s:viewEnd) && !s:MoveView(a:offset)
    return ''
  endif
  return strpart(s:view, a:offset - s:viewStart, 1)
endfunction

function! tagalong#legacy#text#reader#TextBetween(from, to) abort
  if a:from >= s:viewStart && a:to <= s:viewEnd
    return strpart(s:view, a:from - s:viewStart, a:to - s:viewStart - (a:from - s:viewStart))
  endif
  let parts = []
  let offset = max([0, a:from])
  while offset < a:to && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    call add(parts, strpart(s:view, offset - s:viewStart, min([a:to, s:viewEnd]) - s:viewStart - (offset - s:viewStart)))
    let offset = s:viewEnd
  endwhile
  return join(parts, '')
endfunction

function! tagalong#legacy#text#reader#HasAt(offset, text) abort
  return tagalong#legacy#text#reader#TextBetween(a:offset, a:offset + strlen(a:text)) ==# a:text
endfunction

" The first member of the set at or after `from`, or `limit` if none comes before that.
function! tagalong#legacy#text#reader#FindAny(set, from, limit) abort
  let offset = a:from
  while offset < a:limit && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    let hit = match(s:view, a:set, offset - s:viewStart)
    if hit >= 0
      return min([s:viewStart + hit, a:limit])
    endif
    let offset = s:viewEnd
  endwhile
  return a:limit
endfunction

" Where the needle first stands whole between `from` and `limit`, or else `limit`.
function! tagalong#legacy#text#reader#Find(needle, from, limit) abort
  let offset = a:from
  while offset < a:limit && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    let end = s:viewEnd
    let hit = stridx(s:view, a:needle, offset - s:viewStart)
    if hit >= 0
      let hit += s:viewStart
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

function! s:RowStarts(chunk) abort
  if !has_key(s:rowStartsByChunk, a:chunk)
    let first = a:chunk * s:CHUNK_ROWS
    let lines = tagalong#legacy#text#old_text#OldLines(first, min([first + s:CHUNK_ROWS, tagalong#legacy#text#old_text#OldLineCount()]))
    let s:rowStartsByChunk[a:chunk] = tagalong#legacy#text#places#LineStarts(lines, s:chunkStarts.values[a:chunk])
  endif
  return get(s:rowStartsByChunk, a:chunk, s:chunkStarts)
endfunction

function! tagalong#legacy#text#reader#OffsetOf(place) abort
  let chunk = a:place.row / s:CHUNK_ROWS
  return s:RowStarts(chunk).values[a:place.row - chunk * s:CHUNK_ROWS] + a:place.column
endfunction

function! tagalong#legacy#text#reader#PlaceOf(offset) abort
  let chunk = tagalong#legacy#text#ascending#FloorIndex(s:chunkStarts, a:offset)
  return tagalong#legacy#text#places#PlaceAmong(s:RowStarts(chunk), chunk * s:CHUNK_ROWS, a:offset)
endfunction
