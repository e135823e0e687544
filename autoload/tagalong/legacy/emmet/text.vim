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

function! tagalong#legacy#emmet#text#TableOf(rows) abort
  let mapped = []
  for item in a:rows
    let names = item[0]
    let value = item[1]
    let mapped2 = []
    for name in tagalong#legacy#emmet#text#WordsOf(names)
      call add(mapped2, [name, value])
    endfor
    call extend(mapped, mapped2)
  endfor
  return tagalong#legacy#runtime#library#TableOfEntries(mapped)
endfunction

" Of words with hyphens between them.
function! tagalong#legacy#emmet#text#Initials(name) abort
  let result = ''
  for word in tagalong#legacy#emmet#text#WordsOf(a:name, '-')
    let result = result . strpart(word, 0, 1)
  endfor
  return result
endfunction

" For a message. Bytes beyond ASCII stay together, so that no character is cut.
function! tagalong#legacy#emmet#text#LeadingCharacter(text) abort
  return tagalong#legacy#emmet#text#Leading(a:text, '\%#=1\C\v^%([ -,.-[_-~\-\\\]\^]|[^ -,.-[_-~\-\\\]\^]+)')
endfunction
