" Generated from ts-src/emmet/engine/markup/limits.ts by `npm run build`. Do not edit.

" Counts what an abbreviation makes, and refuses one that comes to too much.

let s:MOST_ELEMENTS = 10000
let s:MOST_BYTES = 1000000

function! tagalong#legacy#emmet#markup#limits#CheckCount(elements) abort
  if a:elements > s:MOST_ELEMENTS
    throw 'the abbreviation makes more than ' . s:MOST_ELEMENTS . ' elements'
  endif
endfunction

function! tagalong#legacy#emmet#markup#limits#Spend(made, elements, bytes) abort
  let a:made.elements += a:elements
  let a:made.bytes += a:bytes
  call tagalong#legacy#emmet#markup#limits#CheckCount(a:made.elements)
  if a:made.bytes > s:MOST_BYTES
    throw 'the abbreviation makes more than ' . s:MOST_BYTES . ' bytes'
  endif
endfunction
