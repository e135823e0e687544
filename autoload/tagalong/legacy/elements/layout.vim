" Generated from ts-src/elements/engine/layout.ts by `npm run build`. Do not edit.

" Lines and indentation.

let s:NOT_BLANK = printf('\%%#=1\C[^%s]', escape(" \t", '\]^-'))

let s:indenting = {'shiftwidth': 2, 'tabstop': 8, 'spaces': v:true}

function! tagalong#legacy#elements#layout#SetIndenting(buffer) abort
  let s:indenting.shiftwidth = a:buffer.shiftwidth
  let s:indenting.tabstop = a:buffer.tabstop
  let s:indenting.spaces = a:buffer.spaces ? v:true : v:false
endfunction

" The width of so many levels of indent.
function! tagalong#legacy#elements#layout#Levels(count) abort
  return a:count * s:indenting.shiftwidth
endfunction

function! tagalong#legacy#elements#layout#Indentation(width) abort
  let tabs = s:indenting.spaces ? 0 : a:width / s:indenting.tabstop
  return repeat("\t", tabs) . repeat(' ', a:width - tabs * s:indenting.tabstop)
endfunction

function! tagalong#legacy#elements#layout#IndentWidth(line) abort
  let width = 0
  let index = 0
  while index < strlen(a:line) && stridx(" \t", strpart(a:line, index, 1)) >= 0
    let width += strpart(a:line, index, 1) ==# "\t" ? s:indenting.tabstop - (width % s:indenting.tabstop) : 1
    let index += 1
  endwhile
  return width
endfunction

function! tagalong#legacy#elements#layout#LineStart(offset) abort
  return a:offset - tagalong#legacy#text#reader#PlaceOf(a:offset).column
endfunction

function! tagalong#legacy#elements#layout#LineEnd(offset) abort
  return tagalong#legacy#text#reader#Find("\n", a:offset, g:tagalong#legacy#text#reader#END)
endfunction

" Past the blanks that follow an offset on its line.
function! tagalong#legacy#elements#layout#BlanksEnd(offset) abort
  return tagalong#legacy#text#reader#FindAny(s:NOT_BLANK, a:offset, g:tagalong#legacy#text#reader#END)
endfunction

" A cursor in a line's indent means what follows it, as it does for Vim's `it`.
function! tagalong#legacy#elements#layout#PastIndent(offset) abort
  return tagalong#legacy#scanner#characters#StartsLine(a:offset) && !s:EndsLine(a:offset) ? tagalong#legacy#elements#layout#BlanksEnd(a:offset) : a:offset
endfunction

function! s:EndsLine(offset) abort
  return tagalong#legacy#text#reader#CharAt(tagalong#legacy#elements#layout#BlanksEnd(a:offset)) ==# "\n"
endfunction

function! tagalong#legacy#elements#layout#StandsAlone(from, to) abort
  return tagalong#legacy#scanner#characters#StartsLine(a:from) && s:EndsLine(a:to)
endfunction

" The width of the indent of the line that holds an offset.
function! tagalong#legacy#elements#layout#IndentAt(offset) abort
  let start = tagalong#legacy#elements#layout#LineStart(a:offset)
  return tagalong#legacy#elements#layout#IndentWidth(tagalong#legacy#text#reader#TextBetween(start, tagalong#legacy#elements#layout#BlanksEnd(start)))
endfunction

" Moves the lines after the first by so many columns.
function! tagalong#legacy#elements#layout#ShiftText(text, columns) abort
  if a:columns == 0
    return a:text
  endif
  let shifted = []
  let index = -1
  for line in tagalong#legacy#elements#strings#LinesOf(a:text)
    let index += 1
    let start = match(line, s:NOT_BLANK, 0)
    if index == 0 || start < 0
      call add(shifted, line)
    else
      call add(shifted, tagalong#legacy#elements#layout#Indentation(max([0, tagalong#legacy#elements#layout#IndentWidth(line) + a:columns])) . strpart(line, start))
    endif
  endfor
  return join(shifted, "\n")
endfunction
