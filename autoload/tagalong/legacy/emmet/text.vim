" Generated from ts-src/emmet/engine/text.ts by `npm run build`. Do not edit.

" Takes strings apart.

" The start of a text as far as a pattern that begins with `^` matches it.
function! tagalong#legacy#emmet#text#Leading(text, pattern) abort
  let end = max([0, matchend(a:text, '\%#=1\C\v' . a:pattern)])
  return strpart(a:text, 0, end)
endfunction

function! tagalong#legacy#emmet#text#WordsOf(text, ...) abort
  let separator = get(a:, 1, ' ')
  let words = []
  for word in split(a:text, '\%#=1\C\V' . escape(separator, '\'), 1)
    if word !=# ''
      call add(words, word)
    endif
  endfor
  return words
endfunction

function! tagalong#legacy#emmet#text#MapOf(pairs) abort
  let map = {}
  for pair in a:pairs
    let map[pair[0]] = pair[1]
  endfor
  return map
endfunction
