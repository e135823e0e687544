" Generated from ts-src/emmet/engine/markup/lorem.ts by `npm run build`. Do not edit.

" Filler text. It is the same each time, so that a repeated command gives the same result.

let s:WORDS = split('Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.', '\%#=1\C\V ', 1)
let s:USUAL_LENGTH = 30

" How many words a name such as `lorem` or `lorem5` asks for.
function! tagalong#legacy#emmet#markup#lorem#LoremLength(name) abort
  if a:name !~# '\%#=1\C\v^%([Ll]orem|lipsum)\d*$'
    return v:null
  endif
  let digits = substitute(a:name, '\%#=1\C\v^\D+', '', '')
  return digits ==# '' ? s:USUAL_LENGTH : max([1, str2nr(strpart(digits, 0, 8), 10)])
endfunction

function! tagalong#legacy#emmet#markup#lorem#Lorem(length) abort
  let words = []
  let index = -1
  for unused in range(max([0, a:length]))
    let index += 1
    call add(words, s:WORDS[index % len(s:WORDS)])
  endfor
  return substitute(join(words, ' '), '\%#=1\C\v[,.]?$', '.', '')
endfunction
