" Generated from ts-src/emmet/engine/css/snippets.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What a CSS abbreviation writes besides a property and the values that were typed.

" In these tables a `|` is where the cursor goes.
let s:SNIPPETS = tagalong#legacy#emmet#text#TableOf([
      \   ['@i @import', '@import url(|);'],
      \   ['@m @media', "@media screen {\n\t|\n}"],
      \   ['@kf', "@keyframes | {\n\t\n}"], ['@s', "@supports (|) {\n\t\n}"],
      \   ['@f', "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}"],
      \   [
      \     '@ff',
      \     "@font-face {\n\tfont-family: |;\n\tsrc: url() format(\"woff2\");\n\tfont-display: swap;\n}",
      \   ],
      \   ['cr', 'color: rgb(|);'], ['cra', 'color: rgba(|);'],
      \   ['ffa', 'font-family: Arial, Helvetica, sans-serif;'],
      \   ['fft', 'font-family: "Times New Roman", Times, serif;'],
      \   ['ffv', 'font-family: Verdana, sans-serif;'],
      \   ['qen', 'quotes: ''\201C'' ''\201D'' ''\2018'' ''\2019'';'],
      \   ['qru', 'quotes: ''\AB'' ''\BB'' ''\201E'' ''\201C'';'],
      \   ['cm', '/* | */'], ['!', '!important'],
      \ ])

" Alone, these get their first keyword.
let s:PRESET = tagalong#legacy#emmet#text#WordsOf('box-sizing clear cursor display float font-style overflow position user-select')

let s:USUAL_VALUES = tagalong#legacy#emmet#text#TableOf([
      \   ['background-color', '|#fff'], ['background-image', 'url(|)'],
      \   ['color', '|#000'], ['content', "'|'"],
      \ ])

" What a `+` after a shorthand property gives.
let s:FULL_VALUES = tagalong#legacy#emmet#text#TableOf([
      \   ['background', '|#fff url() 0 0 no-repeat'],
      \   [
      \     'border border-top border-right border-bottom border-left outline',
      \     '|1px solid #000',
      \   ],
      \   ['font', '|1em Arial, sans-serif'],
      \ ])

function! tagalong#legacy#emmet#css#snippets#CssSnippet(name) abort
  let found = get(s:SNIPPETS, a:name, v:null)
  return found isnot v:null ? substitute(found, '\%#=1\C\v\|', escape(g:tagalong#legacy#emmet#snippets#CURSOR, '\&'), '') : v:null
endfunction

function! tagalong#legacy#emmet#css#snippets#UsualValue(given) abort
  let name = a:given.name
  let keywords = a:given.keywords
  if index(s:PRESET, name) >= 0
    return tagalong#legacy#emmet#text#WordsOf(keywords)[0]
  endif
  let found = get(s:USUAL_VALUES, name, v:null)
  return found isnot v:null ? substitute(found, '\%#=1\C\v\|', escape(g:tagalong#legacy#emmet#snippets#CURSOR, '\&'), '') : g:tagalong#legacy#emmet#snippets#CURSOR
endfunction

function! tagalong#legacy#emmet#css#snippets#FullValue(property) abort
  let value = get(s:FULL_VALUES, a:property, v:null)
  if empty(value)
    throw a:property . ' has no full form, and nothing follows the "+"'
  endif
  return substitute(value, '\%#=1\C\v\|', escape(g:tagalong#legacy#emmet#snippets#CURSOR, '\&'), '')
endfunction

" In Insert mode, `c` gives `color: ;` and not `color: #000;`, since the user types the value next.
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
