" Generated from ts-src/lists/engine/source.ts by `npm run build`. Do not edit.

" Some lines of code, and a mask: a copy in which strings and comments are blotted out, so that a search
" finds only the code's own brackets and commas. The mask of `f('a,b')` is `f(""""")`.

" What a mask has for each byte of a string, of a line comment and of a block comment.
let g:tagalong#legacy#lists#source#STRING = '"'
let g:tagalong#legacy#lists#source#LINE_COMMENT = "\r"
let g:tagalong#legacy#lists#source#BLOCK_COMMENT = "\f"

" The length of what a pattern that begins with `^` matches, or 0.
function! tagalong#legacy#lists#source#LeadLength(text, pattern) abort
  return max([0, matchend(a:text, a:pattern)])
endfunction

function! tagalong#legacy#lists#source#LineStart(text, offset) abort
  return strridx(strpart(a:text, 0, a:offset), "\n") + 1
endfunction

function! tagalong#legacy#lists#source#LineEnd(text, offset) abort
  let end = stridx(a:text, "\n", a:offset)
  return end < 0 ? strlen(a:text) : end
endfunction

" Past the white space at `from`.
function! tagalong#legacy#lists#source#TrimmedStart(source, from, to) abort
  return a:from + tagalong#legacy#lists#source#LeadLength(strpart(a:source.mask, a:from, a:to - a:from), "\\%#=1\\C\\v^[\t\n ]*")
endfunction

" Before the white space at `to`.
function! tagalong#legacy#lists#source#TrimmedEnd(source, from, to) abort
  return a:from + tagalong#legacy#lists#source#LeadLength(strpart(a:source.mask, a:from, a:to - a:from), "\\%#=1\\C\\v^.*[^\t\n ]")
endfunction

function! tagalong#legacy#lists#source#Trimmed(source, from, to) abort
  let start = tagalong#legacy#lists#source#TrimmedStart(a:source, a:from, a:to)
  return strpart(a:source.text, start, tagalong#legacy#lists#source#TrimmedEnd(a:source, start, a:to) - start)
endfunction

function! tagalong#legacy#lists#source#IndentAt(source, offset) abort
  let line = strpart(a:source.text, tagalong#legacy#lists#source#LineStart(a:source.text, a:offset))
  return strpart(line, 0, tagalong#legacy#lists#source#LeadLength(line, '\%#=1\C\v^\s*'))
endfunction

" Spaces up to the first stop of 'shiftwidth' past a column.
function! tagalong#legacy#lists#source#NextStop(given, column) abort
  let shiftwidth = a:given.shiftwidth
  return repeat(' ', a:column - (a:column % shiftwidth) + shiftwidth)
endfunction
