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
  let result = ''
  for item in a:delimiters
    let open = item.open
    let result = stridx(result, strpart(open, 0, 1)) >= 0 ? result : result . strpart(open, 0, 1)
  endfor
  return result
endfunction

let s:stopsByLanguage = {}

function! tagalong#legacy#scanner#frames#StopsOf(language) abort
  let found = get(s:stopsByLanguage, a:language.name, v:null)
  let stops = found isnot v:null ? found : {
        \   'inText': s:FirstCharacters(a:language.inText),
        \   'inTag': s:FirstCharacters(a:language.inTag),
        \   'inValue': s:FirstCharacters(a:language.inValue),
        \ }
  let s:stopsByLanguage[a:language.name] = stops
  return stops
endfunction

let &cpoptions = s:cpoptions
