" Generated from ts-src/lists/engine/source.ts by `npm run build`. Do not edit.

" Some lines of code, with a mask that hides what its strings and comments hold.

" What a mask has for each byte of a string, of a line comment and of a block comment.
let g:tagalong#legacy#lists#source#STRING = '"'
let g:tagalong#legacy#lists#source#LINE_COMMENT = "\r"
let g:tagalong#legacy#lists#source#BLOCK_COMMENT = "\f"

" The length of what a pattern that begins with `^` matches, or 0.
function! tagalong#legacy#lists#source#LeadLength(text, pattern) abort
  return max([0, matchend(a:text, '\%#=1\C\v' . a:pattern)])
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
  return a:from + tagalong#legacy#lists#source#LeadLength(strpart(a:source.mask, a:from, a:to - a:from), "^[ \t\n]*")
endfunction

" Before the white space at `to`.
function! tagalong#legacy#lists#source#TrimmedEnd(source, from, to) abort
  return a:from + tagalong#legacy#lists#source#LeadLength(strpart(a:source.mask, a:from, a:to - a:from), "^.*[^ \t\n]")
endfunction

function! tagalong#legacy#lists#source#Trimmed(source, from, to) abort
  let start = tagalong#legacy#lists#source#TrimmedStart(a:source, a:from, a:to)
  let end = tagalong#legacy#lists#source#TrimmedEnd(a:source, start, a:to)
  return strpart(a:source.text, start, end - start)
endfunction

function! tagalong#legacy#lists#source#IndentAt(source, offset) abort
  let line = strpart(a:source.text, tagalong#legacy#lists#source#LineStart(a:source.text, a:offset))
  let length = tagalong#legacy#lists#source#LeadLength(line, "^[ \t]*")
  return strpart(line, 0, length)
endfunction

" Spaces up to the first stop of 'shiftwidth' past a column.
function! tagalong#legacy#lists#source#NextStop(source, column) abort
  let width = a:source.shiftwidth
  return repeat(' ', ((a:column / width) + 1) * width)
endfunction
