" Generated from ts-src/engine/scanner/frames.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
" be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

" The markup that a frame reads, or whose tag it reads.
function! tagalong#legacy#scanner#frames#MarkupOf(frame) abort
  return a:frame.kind ==# 'tag' ? a:frame.markup : a:frame
endfunction

function! s:FirstCharacters(delimiters) abort
  let characters = ''
  for delimiter in a:delimiters
    let first = strpart(delimiter.open, 0, 1)
    if stridx(characters, first) < 0
      let characters .= first
    endif
  endfor
  return characters
endfunction

function! tagalong#legacy#scanner#frames#StopsOf(language) abort
  return {
        \   'inText': s:FirstCharacters(a:language.inText),
        \   'inTag': s:FirstCharacters(a:language.inTag),
        \   'inValue': s:FirstCharacters(a:language.inValue),
        \ }
endfunction

let &cpoptions = s:cpoptions
