" Generated from ts-src/emmet/engine/css/snippets.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What a CSS abbreviation writes besides a property and the values that were typed.

" In these tables a `|` is where the cursor goes.
let s:SNIPPETS = {
      \   '@i': '@import url(|);',
      \   '@import': '@import url(|);',
      \   '@m': "@media screen {\n\t|\n}",
      \   '@media': "@media screen {\n\t|\n}",
      \   '@kf': "@keyframes | {\n\t\n}",
      \   '@s': "@supports (|) {\n\t\n}",
      \   '@f': "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}",
      \   'cm': '/* | */',
      \   '!': '!important',
      \ }

let s:USUAL_VALUES = {
      \   'background-color': '|#fff',
      \   'background-image': 'url(|)',
      \   'box-sizing': 'border-box',
      \   'clear': 'both',
      \   'color': '|#000',
      \   'content': "'|'",
      \   'cursor': 'pointer',
      \   'display': 'block',
      \   'float': 'left',
      \   'font-style': 'italic',
      \   'overflow': 'hidden',
      \   'position': 'relative',
      \   'user-select': 'none',
      \ }

" What a `+` after a shorthand property gives.
let s:FULL_VALUES = {
      \   'background': '|#fff url() 0 0 no-repeat',
      \   'border': '|1px solid #000',
      \   'border-top': '|1px solid #000',
      \   'border-right': '|1px solid #000',
      \   'border-bottom': '|1px solid #000',
      \   'border-left': '|1px solid #000',
      \   'outline': '|1px solid #000',
      \   'font': '|1em Arial, sans-serif',
      \ }

function! tagalong#legacy#emmet#css#snippets#CssSnippet(name) abort
  let found = get(s:SNIPPETS, a:name, v:null)
  return found isnot v:null ? substitute(found, '\%#=1\C\v\|', escape(g:tagalong#legacy#emmet#snippets#CURSOR, '\&'), '') : v:null
endfunction

function! tagalong#legacy#emmet#css#snippets#UsualValue(property) abort
  let found = get(s:USUAL_VALUES, a:property, v:null)
  return found isnot v:null ? substitute(found, '\%#=1\C\v\|', escape(g:tagalong#legacy#emmet#snippets#CURSOR, '\&'), '') : g:tagalong#legacy#emmet#snippets#CURSOR
endfunction

function! tagalong#legacy#emmet#css#snippets#FullValue(property) abort
  let value = get(s:FULL_VALUES, a:property, v:null)
  if empty(value)
    throw a:property . ' has no full form, and nothing follows the "+"'
  endif
  return substitute(value, '\%#=1\C\v\|', escape(g:tagalong#legacy#emmet#snippets#CURSOR, '\&'), '')
endfunction

" What is typed next is the value, so a colour that is all of it would be in the way.
function! tagalong#legacy#emmet#css#snippets#WithoutSampleColor(text) abort
  let mark = stridx(a:text, g:tagalong#legacy#emmet#snippets#CURSOR)
  if mark < 0
    return a:text
  endif
  let before = strpart(a:text, 0, mark + strlen(g:tagalong#legacy#emmet#snippets#CURSOR))
  let rest = substitute(strpart(a:text, strlen(before)), '\%#=1\C\v^#[0-9a-f]+', '', '')
  return rest =~# "\\%#=1\\C\\v^%($|[\n;]| !)" ? before . rest : a:text
endfunction

let &cpoptions = s:cpoptions
