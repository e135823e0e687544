" Generated from ts-src/emmet/engine/output.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Collects generated text, and remembers where the cursor goes in it.

function! tagalong#legacy#emmet#output#StartOutput(filters, baseWidth) abort
  let escapes = index(a:filters, 'e') >= 0
  return {
        \   'escapes': escapes ? v:true : v:false,
        \   'oneLine': (index(a:filters, 's') >= 0) ? v:true : v:false,
        \   'baseWidth': a:baseWidth,
        \   'pieces': [],
        \   'length': 0,
        \ }
endfunction

function! tagalong#legacy#emmet#output#Write(out, text) abort
  let piece = a:out.escapes ? tagalong#legacy#emmet#escape#EscapeMarkup(a:text) : a:text
  let mark = stridx(piece, g:tagalong#legacy#emmet#snippets#CURSOR)
  if mark >= 0
    if get(a:out, 'firstMark', v:null) is v:null
      let a:out.firstMark = a:out.length + mark
    endif
    let piece = tagalong#legacy#emmet#snippets#WithoutCursor(piece)
  endif
  call add(a:out.pieces, piece)
  let a:out.length += strlen(piece)
endfunction

" Notes an edit point so many bytes before the end.
function! tagalong#legacy#emmet#output#NotePoint(out, back) abort
  if get(a:out, 'firstPoint', v:null) is v:null
    let a:out.firstPoint = a:out.length - a:back
  endif
endfunction

function! tagalong#legacy#emmet#output#BreakLine(out, level) abort
  if !a:out.oneLine
    call tagalong#legacy#emmet#output#Write(a:out, "\n" . tagalong#legacy#elements#layout#Indentation(a:out.baseWidth + tagalong#legacy#elements#layout#Levels(a:level)))
  endif
endfunction

" A tab or four spaces that start a snippet's line are a level. Returns the level of the last line.
function! tagalong#legacy#emmet#output#WriteSnippet(out, text, level) abort
  let whole = tagalong#legacy#elements#strings#LinesOf(a:text)
  let first = get(whole, 0, v:null)
  let lines = whole[1 :]
  let reached = a:level
  call tagalong#legacy#emmet#output#Write(a:out, first)
  let index = -1
  for line in lines
    let index += 1
    let indent = tagalong#legacy#emmet#text#Leading(line, "\\%#=1\\C\\v^%(\t| {4})*")
    let reached = a:level + strlen(substitute(indent, '\%#=1\C\v    ', "\t", 'g'))
    if line ==# '' && index + 1 < len(lines) && !a:out.oneLine
      call tagalong#legacy#emmet#output#Write(a:out, "\n")
    else
      call tagalong#legacy#emmet#output#BreakLine(a:out, reached)
    endif
    call tagalong#legacy#emmet#output#Write(a:out, strpart(line, strlen(indent)))
  endfor
  return reached
endfunction

function! tagalong#legacy#emmet#output#FinishOutput(out) abort
  return {
        \   'text': join(a:out.pieces, ''),
        \   'point': (get(a:out, 'firstMark', v:null) isnot v:null ? a:out.firstMark : get(a:out, 'firstPoint', v:null)) isnot v:null ? (get(a:out, 'firstMark', v:null) isnot v:null ? a:out.firstMark : get(a:out, 'firstPoint', v:null)) : a:out.length,
        \ }
endfunction

let &cpoptions = s:cpoptions
