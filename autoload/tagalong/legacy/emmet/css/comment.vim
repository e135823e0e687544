" Generated from ts-src/emmet/engine/css/comment.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Puts lines of a stylesheet in a comment, or takes them out.

" The offsets are in the first line and in the last.
function! tagalong#legacy#emmet#css#comment#ToggleLineComment(first, last) abort
  let start = tagalong#legacy#elements#layout#LineStart(a:first)
  let whole = tagalong#legacy#text#reader#TextBetween(start, tagalong#legacy#elements#layout#LineEnd(a:last))
  let line = substitute(whole, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
  if line ==# ''
    throw 'the line is blank'
  endif
  let from = start + stridx(whole, line)
  let commented = strlen(line) >= 4 && stridx(line, '/*') == 0 && strpart(line, strlen(line) - 2) ==# '*/'
  let inside = commented ? substitute(strpart(line, 2, strlen(line) - 2 - 2), '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g') : line
  if inside =~# '\%#=1\C\v/\*|\*/'
    throw 'the line holds a part of another comment'
  endif
  let text = commented ? inside : '/* ' . line . ' */'
  return {
        \   'splices': [{'from': from, 'to': from + strlen(line), 'text': text}],
        \   'cursor': 0,
        \ }
endfunction

let &cpoptions = s:cpoptions
