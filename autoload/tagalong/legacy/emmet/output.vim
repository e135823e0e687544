" Generated from ts-src/emmet/engine/output.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Collects generated text, and remembers where the cursor goes in it.

let s:escapes = 0
let s:oneLine = 0
let s:baseWidth = 0
let s:pieces = []
let s:length = 0
let s:firstMark = -1
let s:firstPoint = -1

" `width` is the indent of the line that the text starts in.
function! tagalong#legacy#emmet#output#StartOutput(filters, width) abort
  let s:escapes = index(a:filters, 'e') >= 0
  let s:oneLine = index(a:filters, 's') >= 0
  let s:baseWidth = a:width
  let s:pieces = []
  let s:length = 0
  let s:firstMark = -1
  let s:firstPoint = -1
endfunction

function! tagalong#legacy#emmet#output#Write(text) abort
  let piece = s:escapes ? tagalong#legacy#emmet#escape#EscapeMarkup(a:text) : a:text
  let mark = stridx(piece, g:tagalong#legacy#emmet#snippets#CURSOR)
  if mark >= 0
    if s:firstMark < 0
      let s:firstMark = s:length + mark
    endif
    let piece = tagalong#legacy#emmet#snippets#WithoutCursor(piece)
  endif
  call add(s:pieces, piece)
  let s:length += strlen(piece)
endfunction

" Notes an edit point so many bytes before the end.
function! tagalong#legacy#emmet#output#NotePoint(back) abort
  if s:firstPoint < 0
    let s:firstPoint = s:length - a:back
  endif
endfunction

function! tagalong#legacy#emmet#output#BreakLine(level) abort
  if !s:oneLine
    call tagalong#legacy#emmet#output#Write("\n" . tagalong#legacy#elements#layout#Indentation(s:baseWidth + tagalong#legacy#elements#layout#Levels(a:level)))
  endif
endfunction

" Each tab that starts a line of a snippet is a level. Returns the level of the last line.
function! tagalong#legacy#emmet#output#WriteSnippet(text, level) abort
  let lines = tagalong#legacy#elements#strings#LinesOf(a:text)
  let reached = a:level
  call tagalong#legacy#emmet#output#Write(lines[0])
  let index = 1
  while index < len(lines)
    let tabs = strlen(tagalong#legacy#emmet#text#Leading(lines[index], "^\t*"))
    let reached = a:level + tabs
    if (index < 0 ? v:null : get(lines, index, v:null)) is# '' && index + 1 < len(lines) && !s:oneLine
      call tagalong#legacy#emmet#output#Write("\n")
    else
      call tagalong#legacy#emmet#output#BreakLine(reached)
    endif
    call tagalong#legacy#emmet#output#Write(strpart(lines[index], tabs))
    let index += 1
  endwhile
  return reached
endfunction

function! tagalong#legacy#emmet#output#FinishOutput() abort
  let text = join(s:pieces, '')
  let s:pieces = []
  return {
        \   'text': text,
        \   'point': s:firstMark >= 0 ? s:firstMark : s:firstPoint >= 0 ? s:firstPoint : s:length,
        \ }
endfunction

let &cpoptions = s:cpoptions
