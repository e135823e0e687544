" Generated from ts-src/lists/engine/elm-source.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads the Elm declaration at the cursor, and masks its strings, characters and comments.

" What opens or closes a string or a comment that may span lines.
let s:LONG_SIGNS = '\%#=1\C\v"""|\{-|-\}|\[glsl\||\|\]'
let s:SHORT_STRING = '\%#=1\C\v^%("%(\\.|[^"\\])*"?|''%(\\[^'']*''?|[^''\\]+)'')'

" Masks the first piece of a text.
function! s:MaskPiece(rest, pending) abort
  let comments = a:pending.comments
  let closer = get(a:pending, 'closer', v:null)
  if comments > 0 || empty(closer) && stridx(a:rest, '{-') == 0
    if stridx(a:rest, '{-') == 0
      let a:pending.comments += 1
    endif
    if stridx(a:rest, '-}') == 0
      let a:pending.comments -= 1
    endif
    return repeat(g:tagalong#legacy#lists#source#BLOCK_COMMENT, tagalong#legacy#lists#source#LeadLength(a:rest, '\%#=1\C\v^%(\{-|-\}|.[^{\-]*)'))
  endif
  if !empty(closer)
    if stridx(a:rest, closer) != 0
      return repeat(g:tagalong#legacy#lists#source#STRING, tagalong#legacy#lists#source#LeadLength(a:rest, '\%#=1\C\v^%(\\.|.[^"|\\]*)'))
    endif
    let a:pending.closer = v:null
    return repeat(g:tagalong#legacy#lists#source#STRING, strlen(closer))
  endif
  if stridx(a:rest, '--') == 0
    return repeat(g:tagalong#legacy#lists#source#LINE_COMMENT, strlen(a:rest))
  endif
  let opener = tagalong#legacy#lists#source#LeadLength(a:rest, '\%#=1\C\v^%("""|\[glsl\|)')
  if opener > 0
    let a:pending.closer = opener == 3 ? '"""' : '|]'
  endif
  let quoted = opener != 0 ? opener : tagalong#legacy#lists#source#LeadLength(a:rest, s:SHORT_STRING)
  return quoted > 0 ? repeat(g:tagalong#legacy#lists#source#STRING, quoted) : strpart(a:rest, 0, tagalong#legacy#lists#source#LeadLength(a:rest, '\%#=1\C\v^.[^"''[{\-]*'))
endfunction

function! s:IsInCode(given) abort
  let comments = a:given.comments
  let closer = get(a:given, 'closer', v:null)
  return comments == 0 && empty(closer)
endfunction

function! s:StartsDeclaration(line, pending) abort
  return a:line =~# '\%#=1\c\v^\a' && s:IsInCode(a:pending)
endfunction

function! s:MaskLine(line, pending) abort
  let mask = ''
  while strlen(mask) < strlen(a:line)
    let mask .= s:MaskPiece(strpart(a:line, strlen(mask)), a:pending)
  endwhile
  return mask
endfunction

" Read from the top, since a string or a comment may hold lines that look like declarations.
function! s:FirstRowOf(row) abort
  let pending = {'comments': 0}
  let first = 0
  let index = -1
  for line in getline(0 + 1, a:row + 1)
    let index += 1
    if s:StartsDeclaration(line, pending)
      let first = index
    endif
    if line =~# s:LONG_SIGNS
      call s:MaskLine(line, pending)
    endif
  endfor
  return first
endfunction

function! tagalong#legacy#lists#elm_source#DeclarationAt(place) abort
  let pending = {'comments': 0}
  let first = s:FirstRowOf(a:place.row)
  let mask = ''
  let index = -1
  for line in getline(first + 1, line('$'))
    let index += 1
    if index > 0 && s:StartsDeclaration(line, pending)
      break
    endif
    if index > 0
      let mask .= s:IsInCode(pending) ? "\n" : g:tagalong#legacy#lists#source#STRING
    endif
    let mask .= s:MaskLine(line, pending)
  endfor
  let from = tagalong#legacy#text#reader#OffsetOf({'row': first, 'column': 0})
  return {
        \   'from': from,
        \   'mask': mask,
        \   'cursor': tagalong#legacy#text#reader#OffsetOf(a:place) - from,
        \ }
endfunction

let &cpoptions = s:cpoptions
