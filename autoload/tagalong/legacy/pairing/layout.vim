" Generated from ts-src/engine/pairing/layout.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" What the indentation shows.

function! tagalong#legacy#pairing#layout#TagLine(place) abort
  let line = tagalong#legacy#text#old_text#OldText(a:place.row, a:place.row + 1)
  let closing = strpart(line, a:place.column + 1, 1) ==# '/'
  return {
        \   'place': a:place,
        \   'closing': closing ? v:true : v:false,
        \   'line': line,
        \   'indent': strpart(line, 0, matchend(line, '\%#=1\C\v^\s*')),
        \ }
endfunction

function! tagalong#legacy#pairing#layout#BeginsLine(start) abort
  return a:start.place.column == strlen(a:start.indent)
endfunction

" Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark.
function! tagalong#legacy#pairing#layout#ShallowLine(width) abort
  return "\n[ \t]{0," . a:width . "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
endfunction

function! tagalong#legacy#pairing#layout#IsDeeper(chunk, indent) abort
  " Counting is several times as fast as a pattern, and mostly enough.
  let plain = s:Count__(a:chunk, "\n" . a:indent . ' ') + s:Count__(a:chunk, "\n<!")
  return plain == s:Count__(a:chunk, "\n") || a:chunk !~# ('\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowLine(strlen(a:indent)))
endfunction

" The next row above or below that is indented by `width` at most, or else the last on that side.
function! tagalong#legacy#pairing#layout#NextShallowRow(search, row, up, width) abort
  let last = a:up ? 0 : tagalong#legacy#text#old_text#OldLineCount() - 1
  let edge = a:width < 0 ? last : a:row
  let rows = g:tagalong#legacy#pairing#search#FIRST_ROWS
  while edge != last
    let next = a:up ? max([last, edge - rows]) : min([last, edge + rows])
    let chunk = a:up ? tagalong#legacy#pairing#search#ReadChunk(a:search, next, edge) : tagalong#legacy#pairing#search#ReadChunk(a:search, edge + 1, next + 1)
    let parts = split(chunk, '\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowLine(a:width), 1)
    let passed = s:Count__(parts[a:up ? len(parts) - 1 : 0], "\n") + 1
    " A NUL reads as a line feed, so the count may overshoot.
    if len(parts) > 1
      return a:up ? max([next, edge - passed]) : min([next, edge + passed])
    endif
    let edge = next
    let rows = tagalong#legacy#pairing#search#MoreRows(rows)
  endwhile
  return last
endfunction

let &cpoptions = s:cpoptions
