" Generated from ts-src/engine/reader.ts by `npm run build`. Do not edit.

" Reads the old text by offset, from a chosen row on. Vim copies and measures a string at each
" call, so the text is kept in small pieces, which are fetched only when a search gets to them.

" A limit past the end of any text.
let g:tagalong#legacy#engine#reader#END = 2000000000

let s:firstRow = 0
let s:nextRow = 0
let s:rowCount = 0
let s:fetched = 0
let s:pieces = []
let s:pieceStarts = []
let s:blockStarts = []
let s:rowStartsByBlock = {}

" The piece that the last search was in.
let s:view = ''
let s:viewStart = 0
let s:viewEnd = 0

function! tagalong#legacy#engine#reader#OpenReader(row) abort
  let s:firstRow = a:row
  let s:nextRow = a:row
  let s:rowCount = tagalong#legacy#engine#old_text#OldLineCount()
  let s:fetched = 0
  let s:pieces = []
  let s:pieceStarts = []
  let s:blockStarts = []
  let s:rowStartsByBlock = {}
  let s:view = ''
  let s:viewStart = 0
  let s:viewEnd = 0
endfunction

" Halving copies a long line a few times, where cutting piece by piece would copy it for each.
function! s:Keep(text) abort
  let length = strlen(a:text)
  if length > g:tagalong#legacy#engine#tuning#tuning.pieceBytes
    let half = length / 2
    call s:Keep(strpart(a:text, 0, half))
    call s:Keep(strpart(a:text, half))
  else
    call add(s:pieces, a:text)
    call add(s:pieceStarts, s:fetched)
    let s:fetched += length
  endif
endfunction

function! s:FetchBlock() abort
  call tagalong#legacy#engine#deadline#CheckClock()
  let end = min([s:nextRow + g:tagalong#legacy#engine#tuning#tuning.blockRows, s:rowCount])
  call add(s:blockStarts, s:fetched)
  call s:Keep(tagalong#legacy#engine#old_text#ReadOldText(s:nextRow, end) . "\n")
  let s:nextRow = end
endfunction

" The offset, or the end of the text if that comes first.
function! tagalong#legacy#engine#reader#Clamp(offset) abort
  while s:fetched < a:offset && s:nextRow < s:rowCount
    call s:FetchBlock()
  endwhile
  return min([a:offset, s:fetched])
endfunction

function! s:MoveView(offset) abort
  if a:offset < 0 || tagalong#legacy#engine#reader#Clamp(a:offset + 1) <= a:offset
    return 0
  endif
  let index = tagalong#legacy#engine#places#FloorIndex(s:pieceStarts, a:offset)
  let s:view = s:pieces[index]
  let s:viewStart = s:pieceStarts[index]
  let s:viewEnd = s:viewStart + strlen(s:view)
  return 1
endfunction

" One byte, or nothing outside the text.
function! tagalong#legacy#engine#reader#CharAt(offset) abort
  if (a:offset < s:viewStart || a:offset >= s:viewEnd) && !s:MoveView(a:offset)
    return ''
  endif
  return strpart(s:view, a:offset - s:viewStart, 1)
endfunction

function! tagalong#legacy#engine#reader#TextBetween(from, to) abort
  if a:from >= s:viewStart && a:to <= s:viewEnd
    return strpart(s:view, a:from - s:viewStart, a:to - s:viewStart - (a:from - s:viewStart))
  endif
  let end = tagalong#legacy#engine#reader#Clamp(a:to)
  if a:from >= end
    return ''
  endif
  let first = tagalong#legacy#engine#places#FloorIndex(s:pieceStarts, a:from)
  let last = tagalong#legacy#engine#places#FloorIndex(s:pieceStarts, end - 1)
  let joined = join((last + 1) > 0 ? s:pieces[first : last + 1 - 1] : [], '')
  return strpart(joined, a:from - s:pieceStarts[first], end - s:pieceStarts[first] - (a:from - s:pieceStarts[first]))
endfunction

function! tagalong#legacy#engine#reader#HasAt(offset, text) abort
  return tagalong#legacy#engine#reader#TextBetween(a:offset, a:offset + strlen(a:text)) ==# a:text
endfunction

" The first member of the set at or after `from`, or `limit` if none comes before that.
function! tagalong#legacy#engine#reader#FindAny(set, from, limit) abort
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
function! tagalong#legacy#engine#reader#Find(needle, from, limit) abort
  let offset = a:from
  while offset < a:limit && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    let hit = stridx(s:view, a:needle, offset - s:viewStart)
    if hit >= 0
      let hit += s:viewStart
    else
      " It may straddle two pieces.
      let seam = max([offset, s:viewEnd - strlen(a:needle) + 1])
      let hit = stridx(tagalong#legacy#engine#reader#TextBetween(seam, s:viewEnd + strlen(a:needle) - 1), a:needle)
      if hit >= 0
        let hit += seam
      endif
    endif
    if hit >= 0
      return hit + strlen(a:needle) <= a:limit ? hit : a:limit
    endif
    let offset = s:viewEnd
  endwhile
  return a:limit
endfunction

function! s:RowStarts(block) abort
  if !has_key(s:rowStartsByBlock, a:block)
    let first = s:firstRow + a:block * g:tagalong#legacy#engine#tuning#tuning.blockRows
    let lines = tagalong#legacy#engine#old_text#ReadOldLines(first, min([first + g:tagalong#legacy#engine#tuning#tuning.blockRows, s:rowCount]))
    let s:rowStartsByBlock[a:block] = tagalong#legacy#engine#places#LineStarts(lines, s:blockStarts[a:block])
  endif
  return get(s:rowStartsByBlock, a:block, [])
endfunction

function! tagalong#legacy#engine#reader#OffsetOf(place) abort
  while s:nextRow <= a:place.row
    call s:FetchBlock()
  endwhile
  let block = (a:place.row - s:firstRow) / g:tagalong#legacy#engine#tuning#tuning.blockRows
  return s:RowStarts(block)[a:place.row - s:firstRow - block * g:tagalong#legacy#engine#tuning#tuning.blockRows] + a:place.column
endfunction

function! tagalong#legacy#engine#reader#PlaceOf(offset) abort
  let block = tagalong#legacy#engine#places#FloorIndex(s:blockStarts, a:offset)
  return tagalong#legacy#engine#places#PlaceAmong(s:RowStarts(block), s:firstRow + block * g:tagalong#legacy#engine#tuning#tuning.blockRows, a:offset)
endfunction
