" Generated from ts-src/emmet/engine/snippets.ts by `npm run build`. Do not edit.

" Fills in the variables of a snippet, and marks where its cursor goes.

" Marks in generated text, made of control characters so that no typed text is taken for one.
let g:tagalong#legacy#emmet#snippets#CURSOR = "\f\r\f"
let g:tagalong#legacy#emmet#snippets#CHILD = "\f\t\r"

let s:SPECIAL = printf('\%%#=1\C[%s]', escape('$\|', '\]^-'))

" What `${name}` stands for. `${1:text}` is a stop with its text, and unknown names are code.
function! tagalong#legacy#emmet#snippets#VariableText(variable, dialect) abort
  let name = strpart(a:variable, 2, strlen(a:variable) - 1 - 2)
  if name ==# 'cursor'
    return g:tagalong#legacy#emmet#snippets#CURSOR
  endif
  let found = tagalong#legacy#runtime#library#MatchFrom(name, '\%#=1\C\v^\d+%(:|$)', 0, [])
  let stop = found isnot v:null ? get(found, 0, v:null) : v:null
  return !empty(stop) ? g:tagalong#legacy#emmet#snippets#CURSOR . strpart(name, strlen(stop)) : get(a:dialect.variables, name, a:variable)
endfunction

" The `${name}` that a text starts with.
function! tagalong#legacy#emmet#snippets#LeadingVariable(text) abort
  let found = tagalong#legacy#runtime#library#MatchFrom(a:text, '\%#=1\c\v^\$\{%(\h+|\d+%(:[^{}]*)?)\}', 0, [])
  return found isnot v:null ? get(found, 0, v:null) : v:null
endfunction

function! tagalong#legacy#emmet#snippets#FillSnippet(snippet, dialect) abort
  let pipes = get(a:dialect.options, 'use_pipe_for_cursor', v:null) isnot# '0'
  let filled = ''
  let rest = a:snippet
  let hit = match(rest, s:SPECIAL, 0)
  while hit >= 0
    let filled .= strpart(rest, 0, hit)
    let rest = strpart(rest, hit)
    let variable = tagalong#legacy#emmet#snippets#LeadingVariable(rest)
    let mark = variable isnot v:null ? variable : tagalong#legacy#emmet#text#Leading(rest, '\%#=1\C\v^%(\\[$|]|\|+|.)')
    if mark ==# '${child}'
      let filled .= g:tagalong#legacy#emmet#snippets#CHILD
    elseif !empty(variable)
      let filled .= tagalong#legacy#emmet#snippets#VariableText(variable, a:dialect)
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
