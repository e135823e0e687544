" Generated from ts-src/lists/engine/elm-source.ts by `npm run build`. Do not edit.

" Reads the Elm declaration at the cursor, and masks its strings, characters and comments.

" What opens or closes a string or a comment that may span lines.
let s:LONG_SIGNS = '"""|\{-|-\}|\[glsl\||\|\]'
let s:SHORT_STRING = '^%("%(\\.|[^"\\])*"?|''%(\\[^'']*''?|[^''\\]+)''|''\\'''')'

" Masks the first piece of a text.
function! s:MaskPiece(rest, pending) abort
  if a:pending.comments > 0 || a:pending.closer ==# '' && stridx(a:rest, '{-') == 0
    if stridx(a:rest, '{-') == 0
      let a:pending.comments += 1
    endif
    if stridx(a:rest, '-}') == 0
      let a:pending.comments -= 1
    endif
    return repeat(g:tagalong#legacy#lists#source#BLOCK_COMMENT, tagalong#legacy#lists#source#LeadLength(a:rest, '^%(\{-|-\}|.[^-{]*)'))
  endif
  if a:pending.closer !=# ''
    let length = stridx(a:rest, a:pending.closer) == 0 ? strlen(a:pending.closer) : tagalong#legacy#lists#source#LeadLength(a:rest, '^%(\\.|.[^"|\\]*)')
    if stridx(a:rest, a:pending.closer) == 0
      let a:pending.closer = ''
    endif
    return repeat(g:tagalong#legacy#lists#source#STRING, length)
  endif
  if stridx(a:rest, '--') == 0
    return repeat(g:tagalong#legacy#lists#source#LINE_COMMENT, strlen(a:rest))
  endif
  let opener = tagalong#legacy#lists#source#LeadLength(a:rest, '^%("""|\[glsl\|)')
  if opener > 0
    let a:pending.closer = opener == 3 ? '"""' : '|]'
  endif
  let quoted = opener > 0 ? opener : tagalong#legacy#lists#source#LeadLength(a:rest, s:SHORT_STRING)
  let plain = tagalong#legacy#lists#source#LeadLength(a:rest, '^.[^-"''{[]*')
  return quoted > 0 ? repeat(g:tagalong#legacy#lists#source#STRING, quoted) : strpart(a:rest, 0, plain)
endfunction

function! s:IsInCode(pending) abort
  return a:pending.comments == 0 && a:pending.closer ==# ''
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
  let pending = {'comments': 0, 'closer': ''}
  let first = 0
  let index = 0
  for line in getline(0 + 1, a:row + 1)
    if line =~# '\%#=1\C\v^\a' && s:IsInCode(pending)
      let first = index
    endif
    if line =~# ('\%#=1\C\v' . s:LONG_SIGNS)
      call s:MaskLine(line, pending)
    endif
    let index += 1
  endfor
  return first
endfunction

function! tagalong#legacy#lists#elm_source#DeclarationAt(row) abort
  let pending = {'comments': 0, 'closer': ''}
  let found = {'firstRow': s:FirstRowOf(a:row), 'lines': [], 'mask': ''}
  for line in getline(found.firstRow + 1, line('$'))
    if len(found.lines) > 0
      if line =~# '\%#=1\C\v^\a' && s:IsInCode(pending)
        break
      endif
      let found.mask .= s:IsInCode(pending) ? "\n" : g:tagalong#legacy#lists#source#STRING
    endif
    let found.mask .= s:MaskLine(line, pending)
    call add(found.lines, line)
  endfor
  return found
endfunction
