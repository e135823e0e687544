" Generated from ts-src/emmet/engine/snippets.ts by `npm run build`. Do not edit.

" Fills in the variables of a snippet, and marks where its cursor goes.

" Marks in generated text, made of control characters so that no typed text is taken for one.
let g:tagalong#legacy#emmet#snippets#CURSOR = "\f\r\f"
let g:tagalong#legacy#emmet#snippets#CHILD = "\f\t\r"

let s:SPECIAL = printf('\%%#=1\C[%s]', escape('$\|', '\]^-'))

" What `${name}` stands for. `${1:text}` is a stop with its text, and unknown names are code.
function! tagalong#legacy#emmet#snippets#VariableText(name, dialect) abort
  if a:name ==# 'cursor'
    return g:tagalong#legacy#emmet#snippets#CURSOR
  endif
  if a:name =~# '\%#=1\C\v^\d+%(:|$)'
    let number = tagalong#legacy#emmet#text#Leading(a:name, '^\d+:?')
    return g:tagalong#legacy#emmet#snippets#CURSOR . strpart(a:name, strlen(number))
  endif
  return get(a:dialect.variables, a:name, '${' . a:name . '}')
endfunction

" The `${name}` that a text starts with, or nothing.
function! tagalong#legacy#emmet#snippets#LeadingVariable(text) abort
  return tagalong#legacy#emmet#text#Leading(a:text, '^\$\{%([A-Za-z_]+|\d+%(:[^{}]*)?)\}')
endfunction

function! tagalong#legacy#emmet#snippets#FillSnippet(snippet, dialect) abort
  let pipes = get(a:dialect.options, 'use_pipe_for_cursor', '1') !=# '0'
  let filled = ''
  let rest = a:snippet
  let hit = match(rest, s:SPECIAL, 0)
  while hit >= 0
    let filled .= strpart(rest, 0, hit)
    let rest = strpart(rest, hit)
    let variable = tagalong#legacy#emmet#snippets#LeadingVariable(rest)
    let mark = variable ==# '' ? tagalong#legacy#emmet#text#Leading(rest, '^%(\\[$|]|\|+|.)') : variable
    if mark ==# '${child}'
      let filled .= g:tagalong#legacy#emmet#snippets#CHILD
    elseif variable !=# ''
      let filled .= tagalong#legacy#emmet#snippets#VariableText(strpart(mark, 2, strlen(mark) - 1 - 2), a:dialect)
    elseif mark ==# '|' && pipes
      let filled .= g:tagalong#legacy#emmet#snippets#CURSOR
    else
      let filled .= mark ==# '\$' || mark ==# '\|' ? strpart(mark, 1) : mark
    endif
    let rest = strpart(rest, strlen(mark))
    let hit = match(rest, s:SPECIAL, 0)
  endwhile
  return filled . rest
endfunction

function! tagalong#legacy#emmet#snippets#WithoutCursor(text) abort
  return tagalong#legacy#elements#strings#ReplaceAll(a:text, g:tagalong#legacy#emmet#snippets#CURSOR, '')
endfunction
