" Generated from ts-src/emmet/engine/text.ts by `npm run build`. Do not edit.

" Takes strings apart.

" The start of a text as far as a pattern that begins with `^` matches it.
function! tagalong#legacy#emmet#text#Leading(text, pattern) abort
  return strpart(a:text, 0, max([0, matchend(a:text, a:pattern)]))
endfunction

function! tagalong#legacy#emmet#text#WordsOf(text, ...) abort
  let separator = get(a:, 1, ' ')
  let kept = []
  for word in split(a:text, '\%#=1\C\V' . escape(separator, '\'), 1)
    if word !=# ''
      call add(kept, word)
    endif
  endfor
  return kept
endfunction

" For a message. Bytes beyond ASCII stay together, so that no character is cut.
function! tagalong#legacy#emmet#text#LeadingCharacter(text) abort
  return tagalong#legacy#emmet#text#Leading(a:text, '\%#=1\C\v^%([ -,.-[_-~\-\\\]\^]|[^ -,.-[_-~\-\\\]\^]+)')
endfunction
