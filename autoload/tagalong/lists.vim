" Generated from ts-src/lists.ts by `npm run build`. Do not edit.

" The public callbacks for bracketed lists. Each returns whether it found something to act on.

function! tagalong#lists#SplitElm() abort
  return tagalong#lists#editor#perform#RunListAction('elm', 'split')
endfunction

function! tagalong#lists#JoinElm() abort
  return tagalong#lists#editor#perform#RunListAction('elm', 'join')
endfunction

function! tagalong#lists#SplitAttribute() abort
  return tagalong#lists#editor#perform#RunListAction('attribute', 'split')
endfunction

function! tagalong#lists#JoinAttribute() abort
  return tagalong#lists#editor#perform#RunListAction('attribute', 'join')
endfunction
