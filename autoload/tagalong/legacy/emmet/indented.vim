" Generated from ts-src/emmet/engine/indented.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Comments, wraps, empties and removes the elements of Haml, Pug and Slim, which nest by indent.

let s:BRACKETS = '\%#=1\C\v%(\(%("[^"]*"|[^")])*\)|\{%("[^"]*"|[^"}])*\})*'
let s:HAML_HEAD = '\%#=1\C\v^[#%.][#.0-:A-Z_a-z\-]+%(\(%("[^"]*"|[^")])*\)|\{%("[^"]*"|[^"}])*\})*'
let s:PUG_HEAD = '\%#=1\c\v^[#.A-Za-z][#.0-:A-Z_a-z\-]*%(\(%("[^"]*"|[^")])*\)|\{%("[^"]*"|[^"}])*\})*'
let s:SLIM_ATTRIBUTES = '(?: +[-\w:@]+=(?:"[^"]*"|''[^'']*''|[^ ]+))*'
" eslint-disable-next-line regexp/no-dupe-disjunctions -- nothing follows that could fail
let s:SLIM_HEAD = '\%#=1\c\v^[#.A-Za-z][#.0-:A-Z_a-z\-]*%(\(%("[^"]*"|[^")])*\)|\{%("[^"]*"|[^"}])*\})*%( +[0-:@-Z_a-z\-]+\=%("[^"]*"|''[^'']*''|[^ ]+))*'

let s:SYNTAXES = {
      \   'haml': {'head': s:HAML_HEAD, 'comment': '-# ', 'commented': '\%#=1\C\v^-# ?'},
      \   'pug': {'head': s:PUG_HEAD, 'comment': '//- ', 'commented': '\%#=1\C\v^//-? ?'},
      \   'slim': {'head': s:SLIM_HEAD, 'comment': '/', 'commented': '\%#=1\C\v^/!? ?'},
      \ }

" Throws for other outputs, since `.` may repeat a command from Pug in text that has tags.
function! s:SyntaxOf(output) abort
  let syntax = get(s:SYNTAXES, a:output, v:null)
  if syntax is v:null
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  return syntax
endfunction

" From the first character that is not blank.
function! s:LineText(offset) abort
  let start = tagalong#legacy#elements#layout#BlanksEnd(tagalong#legacy#elements#layout#LineStart(a:offset))
  return tagalong#legacy#text#reader#TextBetween(start, tagalong#legacy#elements#layout#LineEnd(start))
endfunction

" The start of the nearest line above with less indent.
function! s:ParentLine(offset) abort
  let width = tagalong#legacy#elements#layout#IndentAt(a:offset)
  let start = tagalong#legacy#elements#layout#LineStart(a:offset)
  while start > 0 && width > 0
    let start = tagalong#legacy#elements#layout#LineStart(start - 1)
    if tagalong#legacy#elements#layout#IndentAt(start) < width && s:LineText(start) !=# ''
      return start
    endif
  endwhile
  return v:null
endfunction

function! tagalong#legacy#emmet#indented#ParentLineName(offset) abort
  let parent = s:ParentLine(a:offset)
  if parent is v:null
    let chosen = v:null
  else
    let found = tagalong#legacy#runtime#library#MatchFrom(s:LineText(parent), '\%#=1\C\v^\%?(\l+)', 0, [[1, 0]])
    let chosen = found isnot v:null ? get(found, 1, v:null) : v:null
  endif
  return chosen
endfunction

" The end of the last line that is nested in the line at an offset.
function! s:BlockEnd(offset) abort
  let width = tagalong#legacy#elements#layout#IndentAt(a:offset)
  let end = tagalong#legacy#elements#layout#LineEnd(a:offset)
  let start = end + 1
  while tagalong#legacy#text#reader#CharAt(start) !=# ''
    if s:LineText(start) ==# ''
      let start = tagalong#legacy#elements#layout#LineEnd(start) + 1
      continue
    endif
    if tagalong#legacy#elements#layout#IndentAt(start) <= width
      break
    endif
    let end = tagalong#legacy#elements#layout#LineEnd(start)
    let start = tagalong#legacy#elements#layout#LineEnd(start) + 1
  endwhile
  return end
endfunction

" Where the element on the cursor's line starts, or the one that holds that line.
function! s:ElementStart(cursor, output) abort
  let whole = s:SyntaxOf(a:output)
  let head = whole.head
  let start = tagalong#legacy#elements#layout#LineStart(a:cursor)
  while 1
    let holds = start isnot v:null
    if holds
      let value = s:LineText(start)
      let holds = value !~# head
    endif
    if !holds
      break
    endif
    let start = s:ParentLine(start)
  endwhile
  if start is v:null
    throw g:tagalong#legacy#elements#element#NO_ELEMENT
  endif
  return tagalong#legacy#elements#layout#BlanksEnd(start)
endfunction

" Removes the comment sign that a line starts with.
function! s:Uncommenting(offset, output) abort
  let length = matchend(s:LineText(a:offset), s:SyntaxOf(a:output).commented)
  let from = tagalong#legacy#elements#layout#BlanksEnd(tagalong#legacy#elements#layout#LineStart(a:offset))
  return length < 0 ? v:null : tagalong#legacy#elements#change#Cut(from, from + length)
endfunction

function! s:Commenting(start, output) abort
  return {'from': a:start, 'to': a:start, 'text': s:SyntaxOf(a:output).comment}
endfunction

" Where the text starts in each line of a range that is nested in no other line of it.
function! s:BlockStarts(from, to) abort
  let starts = []
  let line = tagalong#legacy#elements#layout#LineStart(a:from)
  while line <= a:to
    let blank = s:LineText(line) ==# ''
    if !blank
      call add(starts, tagalong#legacy#elements#layout#BlanksEnd(line))
    endif
    let line = (blank ? tagalong#legacy#elements#layout#LineEnd(line) : s:BlockEnd(line)) + 1
  endwhile
  if len(starts) == 0
    throw 'the lines are blank'
  endif
  return starts
endfunction

" Takes the blocks out of their comments if all are in one, and else puts each in one.
function! tagalong#legacy#emmet#indented#ToggleBlockComments(from, to, output) abort
  let starts = s:BlockStarts(a:from, a:to)
  let mapped = []
  for start in starts
    call add(mapped, s:Uncommenting(start, a:output))
  endfor
  let removals = []
  for splice in mapped
    if splice isnot v:null
      call add(removals, splice)
    endif
  endfor
  if len(removals) == len(starts)
    return {'splices': removals, 'cursor': 0}
  endif
  let mapped2 = []
  for start in starts
    call add(mapped2, s:Commenting(start, a:output))
  endfor
  return {'splices': mapped2, 'cursor': 0}
endfunction

" Puts `head` above the blocks of a range, and moves them in by so many levels.
function! tagalong#legacy#emmet#indented#NestBlocks(head, depth, from, to) abort
  let starts = s:BlockStarts(a:from, a:to)
  let first = starts[0]
  let last = starts[len(starts) - 1]
  if tagalong#legacy#elements#layout#IndentAt(last) < tagalong#legacy#elements#layout#IndentAt(first)
    throw 'the lines have different parents'
  endif
  let text = a:head . "\n" . tagalong#legacy#elements#layout#Indentation(tagalong#legacy#elements#layout#IndentAt(first) + tagalong#legacy#elements#layout#Levels(a:depth))
  let splices = [{'from': first, 'to': first, 'text': text}]
  let end = s:BlockEnd(last)
  let line = tagalong#legacy#elements#layout#LineEnd(first) + 1
  while line < end
    let indent = tagalong#legacy#elements#layout#Indentation(tagalong#legacy#elements#layout#IndentAt(line) + tagalong#legacy#elements#layout#Levels(a:depth))
    if s:LineText(line) !=# ''
      call add(splices, {
            \   'from': line,
            \   'to': tagalong#legacy#elements#layout#BlanksEnd(line),
            \   'text': indent,
            \ })
    endif
    let line = tagalong#legacy#elements#layout#LineEnd(line) + 1
  endwhile
  return {'splices': splices, 'cursor': 0}
endfunction

" A comment takes in the lines that are nested in it.
function! tagalong#legacy#emmet#indented#ToggleIndentedComment(cursor, output) abort
  let line = tagalong#legacy#elements#layout#LineStart(a:cursor)
  while line isnot v:null
    let splice = s:Uncommenting(line, a:output)
    if splice isnot v:null
      return {'splices': [splice], 'cursor': 0}
    endif
    let line = s:ParentLine(line)
  endwhile
  let mark = s:Commenting(s:ElementStart(a:cursor, a:output), a:output)
  return {'splices': [mark], 'cursor': strlen(mark.text)}
endfunction

" Drops what an element holds, or makes room for text in one that holds nothing.
function! tagalong#legacy#emmet#indented#ToggleIndentedContent(cursor, output) abort
  let start = s:ElementStart(a:cursor, a:output)
  let from = start + matchend(s:LineText(start), s:SyntaxOf(a:output).head)
  let to = s:BlockEnd(start)
  let value = tagalong#legacy#text#reader#TextBetween(from, to)
  if value =~# '\%#=1\C\v\S'
    return {'splices': [tagalong#legacy#elements#change#Cut(from, to)], 'cursor': 0}
  endif
  let text = a:output ==# 'haml' ? ' ' : "\n" . tagalong#legacy#elements#layout#Indentation(tagalong#legacy#elements#layout#IndentAt(start) + tagalong#legacy#elements#layout#Levels(1)) . '| '
  return {
        \   'splices': [{'from': from, 'to': to, 'text': text}],
        \   'cursor': strlen(text),
        \ }
endfunction

function! tagalong#legacy#emmet#indented#RemoveIndented(cursor, output) abort
  let start = s:ElementStart(a:cursor, a:output)
  return {
        \   'splices': [tagalong#legacy#elements#remove#Removal(start, s:BlockEnd(start))],
        \   'cursor': 0,
        \ }
endfunction

let &cpoptions = s:cpoptions
