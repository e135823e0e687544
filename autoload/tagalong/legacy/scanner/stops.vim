" Generated from ts-src/engine/scanner/stops.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Where the scanner must stop and look, as worked out from a language's row.

function! s:FirstCharacters(delimiters) abort
  let result = ''
  for item in a:delimiters
    let open = item.open
    let result = stridx(result, strpart(open, 0, 1)) >= 0 ? result : result . strpart(open, 0, 1)
  endfor
  return result
endfunction

let s:stopsByLanguage = {}

function! tagalong#legacy#scanner#stops#StopsOf(language) abort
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
