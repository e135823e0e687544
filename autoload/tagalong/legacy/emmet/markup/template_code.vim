" Generated from ts-src/emmet/engine/markup/template-code.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Recognises template code inside an abbreviation, where Emmet's operators mean nothing.

let s:DELIMITERS = [
      \   ['{{{', '}}}'], ['{{', '}}'], ['{%', '%}'], ['{!!', '!!}'],
      \   ['<%', '%>'], ['<?', '?>'],
      \ ]

" The piece of code that a text starts with.
function! tagalong#legacy#emmet#markup#template_code#LeadingCode(text) abort
  if stridx(a:text, '{') != 0 && stridx(a:text, '<') != 0
    return v:null
  endif
  let pair = v:null
  for item in s:DELIMITERS
    let opener = item[0]
    let closer = item[1]
    if stridx(a:text, opener) == 0 && stridx(a:text, closer, 2) >= 0
      let pair = item
      break
    endif
  endfor
  return pair isnot v:null ? strpart(a:text, 0, stridx(a:text, pair[1], 2) + strlen(pair[1])) : pair
endfunction

" How many bytes at the end of a text are a piece of code.
function! tagalong#legacy#emmet#markup#template_code#TrailingCodeLength(text) abort
  let pair = v:null
  for item in s:DELIMITERS
    let opener = item[0]
    let closer = item[1]
    if strpart(a:text, strlen(a:text) - strlen(closer)) ==# closer && stridx(a:text, opener) >= 0
      let pair = item
      break
    endif
  endfor
  return pair isnot v:null ? strlen(a:text) - strridx(a:text, pair[0]) : 0
endfunction

let &cpoptions = s:cpoptions
