" Generated from ts-src/engine/pairing/way.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" Counts a tag's twins, the tags of the same name, as plain text.

" Past so many twins, a chunk that is indented deeper throughout is counted, and not walked.
let s:MOST_WALKED = 1000

" Whether the text after a `<` seems to end its tag with a slash.
function! s:LooksEmpty(text) abort
  return a:text =~# '\%#=1\C\v^%([^<>]*\=\>)*[^<>]*/\>'
endfunction

" How many more openers than closers of a name a text holds.
function! tagalong#legacy#pairing#way#Surplus(text, stem) abort
  if stridx(a:text, '<') < 0
    return 0
  endif
  let openers = split(a:text, '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, ''), 1)
  let l:count = len(openers) - len(split(a:text, '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, '/'), 1))
  if stridx(a:text, '/>') >= 0
    let kept = []
    for item in openers[1 :]
      if s:LooksEmpty(item)
        call add(kept, item)
      endif
    endfor
    let chosen = l:count - len(kept)
  else
    let chosen = l:count
  endif
  return chosen
endfunction

" Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare
function! tagalong#legacy#pairing#way#IsBalanced(text, stem) abort
  let opener = '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, '')
  let pieces = split(a:text, '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, '/'), 1)
  let holds = pieces[0] =~# opener && tagalong#legacy#pairing#way#Surplus(a:text, a:stem) == 0
  if holds
    let some = 0
    for piece in tagalong#legacy#runtime#library#SliceList(pieces, 1, -1)
      if piece !~# opener && piece =~# g:tagalong#legacy#pairing#layout#FORK
        let some = 1
        break
      endif
    endfor
    let holds = !some
  endif
  return holds
endfunction

" The offset of the twin at which the depth returns to zero.
function! s:WalkText(way, text, stem, backward) abort
  if stridx(a:text, a:stem) < 0
    return v:null
  endif
  let pieces = split(a:text, '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, '/?'), 1)
  let step = a:backward ? -1 : 1
  let offset = a:backward ? strlen(a:text) : strlen(pieces[0])
  let a:way.walked += len(pieces)
  let left = len(pieces) - 1
  while left > 0
    let piece = pieces[a:backward ? left : len(pieces) - left]
    if a:backward
      let offset -= strlen(piece) + 1
    endif
    if strpart(piece, 0, 1) ==# '/'
      let a:way.depth -= step
    elseif stridx(piece, '/>') < 0 || !s:LooksEmpty(piece)
      let a:way.depth += step
    endif
    if a:way.depth == 0
      return offset
    endif
    if !a:backward
      let offset += strlen(piece) + 1
    endif
    let left -= 1
  endwhile
  return v:null
endfunction

" Ends the way in the chunk that starts at row `first`. Returns the chunk's rows on the way.
function! s:Arrive(way, chunk, first, offset, backward) abort
  let lineStart = strridx(strpart(a:chunk, 0, a:offset), "\n")
  let above = strpart(a:chunk, 0, lineStart)
  let lineEnd = stridx(a:chunk, "\n", a:offset)
  let a:way.end = {
        \   'row': a:first + s:Count__(above, "\n"),
        \   'column': a:offset - lineStart - 1,
        \ }
  return !a:backward ? above : lineEnd < 0 ? '' : strpart(a:chunk, lineEnd)
endfunction

" Walks from a tag to where its twins end it, over the rows from `top` up to `bottom` at most.
function! tagalong#legacy#pairing#way#Walk(search, start, top, bottom) abort
  let backward = a:start.closing
  let stem = a:start.stem
  let column = a:start.place.column
  let way = {'chunks': [], 'depth': 1, 'walked': 0}
  let side = backward ? strpart(a:start.line, 0, column) : strpart(a:start.line, column + 1)
  let onLine = s:WalkText(way, side, stem, backward)
  let a:search.bytes += strlen(side)
  if onLine isnot v:null
    let way.end = {'row': a:start.place.row, 'column': onLine + (backward ? 0 : column + 1)}
  endif
  let edge = backward ? a:start.place.row : a:start.place.row + 1
  let rows = g:tagalong#legacy#pairing#search#FIRST_ROWS
  while way.depth > 0 && (backward ? edge > a:top : edge < a:bottom)
    let first = backward ? max([0, edge - rows]) : edge
    let end = backward ? edge : min([tagalong#legacy#text#old_text#OldLineCount(), edge + rows])
    let chunk = tagalong#legacy#pairing#search#ReadChunk(a:search, first, end)
    if way.walked > s:MOST_WALKED && tagalong#legacy#pairing#layout#IsDeeper(chunk, a:start.indent)
      let opened = s:Count__(chunk, '<' . stem) - s:Count__(chunk, '</' . stem)
      let way.depth += backward ? -opened : opened
    else
      let offset = s:WalkText(way, chunk, stem, backward)
      " A NUL reads as a line feed, and would spoil the count of rows.
      if offset isnot v:null && s:Count__(chunk, "\n") == end - first
        let chunk = s:Arrive(way, chunk, first, offset, backward)
      endif
    endif
    call add(way.chunks, chunk)
    let edge = backward ? first : end
    let rows = tagalong#legacy#pairing#search#MoreRows(rows)
  endwhile
  if backward
    call reverse(way.chunks)
  endif
  return way
endfunction

let &cpoptions = s:cpoptions
