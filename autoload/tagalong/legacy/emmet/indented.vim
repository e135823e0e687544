" Generated from ts-src/emmet/engine/indented.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Comments, wraps, empties and removes the elements of Haml, Pug and Slim, which nest by indent.

let s:VALUE = '%("[^"]*"|''[^'']*''|[^ ]+)'
let s:SELECTOR = '[-A-Za-z0-9_:.#]+'
let s:BRACKETS = '%(\(%("[^"]*"|[^)"])*\)|\{%("[^"]*"|[^}"])*\})*'

" An element's line as far as its attributes go.
let s:HEADS = {
      \   'haml': '^[%.#]' . s:SELECTOR . s:BRACKETS,
      \   'pug': '^[A-Za-z.#]%(' . s:SELECTOR . ')?' . s:BRACKETS,
      \   'slim': '^[A-Za-z.#]%(' . s:SELECTOR . ')?' . s:BRACKETS . '%( +[-A-Za-z0-9_:@]+\=' . s:VALUE . ')*',
      \ }

let s:COMMENTS = {'haml': '-# ', 'pug': '//- ', 'slim': '/'}

" From the first character that is not blank.
function! s:LineText(offset) abort
  let start = tagalong#legacy#elements#layout#BlanksEnd(tagalong#legacy#elements#layout#LineStart(a:offset))
  return tagalong#legacy#text#reader#TextBetween(start, tagalong#legacy#elements#layout#LineEnd(start))
endfunction

" The start of the nearest line above with less indent, or -1.
function! s:ParentLine(offset) abort
  let width = tagalong#legacy#elements#layout#IndentAt(a:offset)
  let start = tagalong#legacy#elements#layout#LineStart(a:offset)
  while start > 0 && width > 0
    let start = tagalong#legacy#elements#layout#LineStart(start - 1)
    if tagalong#legacy#elements#layout#IndentAt(start) < width && s:LineText(start) !=# ''
      return start
    endif
  endwhile
  return -1
endfunction

function! tagalong#legacy#emmet#indented#ParentLineName(offset) abort
  let parent = s:ParentLine(a:offset)
  let name = parent < 0 ? '' : tagalong#legacy#emmet#text#Leading(s:LineText(parent), '^\%?\l+')
  return stridx(name, '%') == 0 ? strpart(name, 1) : name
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

function! s:HeadOf(offset, output) abort
  return tagalong#legacy#emmet#text#Leading(s:LineText(a:offset), get(s:HEADS, a:output, ''))
endfunction

" Where the element on the cursor's line starts, or the one that holds that line.
function! s:ElementStart(cursor, output) abort
  let start = tagalong#legacy#elements#layout#LineStart(a:cursor)
  while start >= 0 && s:HeadOf(start, a:output) ==# ''
    let start = s:ParentLine(start)
  endwhile
  if start < 0
    throw 'no element at the cursor'
  endif
  return tagalong#legacy#elements#layout#BlanksEnd(start)
endfunction

function! s:CommentSign(offset, output) abort
  return tagalong#legacy#emmet#text#Leading(s:LineText(a:offset), a:output ==# 'haml' ? '^-# ?' : a:output ==# 'pug' ? '^//-? ?' : '^/!? ?')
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
  let marks = []
  let removals = []
  for start in s:BlockStarts(a:from, a:to)
    let sign = s:CommentSign(start, a:output)
    call add(marks, {'from': start, 'to': start, 'text': get(s:COMMENTS, a:output, '')})
    if sign !=# ''
      call add(removals, {'from': start, 'to': start + strlen(sign), 'text': ''})
    endif
  endfor
  return {'splices': len(removals) == len(marks) ? removals : marks, 'cursor': 0}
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
  let mark = get(s:COMMENTS, a:output, '')
  let line = tagalong#legacy#elements#layout#LineStart(a:cursor)
  while line >= 0
    let from = tagalong#legacy#elements#layout#BlanksEnd(line)
    let present = s:CommentSign(line, a:output)
    if present !=# ''
      return {
            \   'splices': [{'from': from, 'to': from + strlen(present), 'text': ''}],
            \   'cursor': 0,
            \ }
    endif
    let line = s:ParentLine(line)
  endwhile
  let start = s:ElementStart(a:cursor, a:output)
  return {
        \   'splices': [{'from': start, 'to': start, 'text': mark}],
        \   'cursor': strlen(mark),
        \ }
endfunction

" Drops what an element holds, or makes room for text in one that holds nothing.
function! tagalong#legacy#emmet#indented#ToggleIndentedContent(cursor, output) abort
  let start = s:ElementStart(a:cursor, a:output)
  let from = start + strlen(s:HeadOf(start, a:output))
  let to = s:BlockEnd(start)
  let value = tagalong#legacy#text#reader#TextBetween(from, to)
  if value =~# '\%#=1\C\v\S'
    return {'splices': [{'from': from, 'to': to, 'text': ''}], 'cursor': 0}
  endif
  let text = a:output ==# 'haml' ? ' ' : "\n" . tagalong#legacy#elements#layout#Indentation(tagalong#legacy#elements#layout#IndentAt(start) + tagalong#legacy#elements#layout#Levels(1)) . '| '
  return {
        \   'splices': [{'from': from, 'to': to, 'text': text}],
        \   'cursor': strlen(text),
        \ }
endfunction

function! tagalong#legacy#emmet#indented#RemoveIndented(cursor, output) abort
  let start = tagalong#legacy#elements#layout#LineStart(s:ElementStart(a:cursor, a:output))
  let end = s:BlockEnd(start)
  " The last line has no line after it to take the place of.
  let last = tagalong#legacy#text#reader#CharAt(end + 1) ==# ''
  let from = last ? max([0, start - 1]) : start
  return {
        \   'splices': [{'from': from, 'to': last ? end : end + 1, 'text': ''}],
        \   'cursor': 0,
        \ }
endfunction

let &cpoptions = s:cpoptions
