" Generated from ts-src/engine/text/tag-text.ts by `npm run build`. Do not edit.

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" Reads a tag from a string, the way that it looks in every language.

let g:tagalong#legacy#text#tag_text#SPACES = " \t\n\r\f"
let g:tagalong#legacy#text#tag_text#VOID_NAMES = split('area base br col embed hr img input link meta param source track wbr', '\%#=1\C\V ', 1)

" A name may begin with `$` or `@`. Later on, those begin code.
let g:tagalong#legacy#text#tag_text#NAME_ENDERS = g:tagalong#legacy#text#tag_text#SPACES . '<>="''{}%$@\'
let s:NOT_NAME_START = g:tagalong#legacy#text#tag_text#SPACES . '<>="''0123456789!#%&()*+,-/;?[\]^`{|}~'

" These are Vim patterns, since they become parts of ones with atomic groups.
let s:TEMPLATE_CODE = "\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}"
let s:STEM = '^\</?%(' . s:TEMPLATE_CODE . '|[$@]?[^' . g:tagalong#legacy#text#tag_text#NAME_ENDERS . '\]*)'
let s:CODE = '%(%(' . s:TEMPLATE_CODE . "|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*"

" The `<`, slash and name that begin a tag. Unlike the others, it is not anchored.
let g:tagalong#legacy#text#tag_text#HEAD = strpart(s:STEM, 1) . s:CODE

" Braces, with others nested in them.
function! tagalong#legacy#text#tag_text#BracesPattern(depth) abort
  let nested = a:depth == 0 ? '' : '%(' . tagalong#legacy#text#tag_text#BracesPattern(a:depth - 1) . '[^{}]*)*'
  return '\{%([^{}]*' . nested . ')@>\}'
endfunction

function! s:AnglesPattern(depth) abort
  let nested = a:depth == 0 ? '' : '|' . s:AnglesPattern(a:depth - 1)
  return '\<%([?%])@!%(%([^<>/=]+|\=\>?' . nested . ')@>)*\>'
endfunction

let s:VALUE = '\=[' . g:tagalong#legacy#text#tag_text#SPACES . ']*%("[^"]*"|''[^'']*''|[^' . g:tagalong#legacy#text#tag_text#SPACES . '<>"''{]*)'
let s:PARENTHESES = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
let s:ATTRIBUTES = '%([^<>={}(]+|\=\>|' . s:VALUE . '|' . s:PARENTHESES . '|\(|' . tagalong#legacy#text#tag_text#BracesPattern(6) . '|\<[?%#].{-}[?%#]\>)'
let g:tagalong#legacy#text#tag_text#TYPE_ARGUMENTS = s:AnglesPattern(4)
let s:OPENER = '^%(' . g:tagalong#legacy#text#tag_text#HEAD . ')@>%(\=)@!%(' . g:tagalong#legacy#text#tag_text#TYPE_ARGUMENTS . ')?%(%(' . s:ATTRIBUTES . ')@>)*\>'
let s:CLOSER = '^%(' . g:tagalong#legacy#text#tag_text#HEAD . ')@>[' . g:tagalong#legacy#text#tag_text#SPACES . ']*\>'
" Most tags match this, which is far quicker to compile.
let s:PLAIN_TAG = '\%#=1\C\v^\<%(/[.0-:A-Za-z\-]*|%(\w+\=)@!\w[^"(<=>{}]*%(\="[^"]*"[^"(<=>{}]*)*)\>'
let s:SLASH_IN_VALUE = "\\%#=1\\C\\v\\=[^\t\n\f\r \"'<>{}]*/\\>$"

function! tagalong#legacy#text#tag_text#IsNameStart(character) abort
  return stridx(s:NOT_NAME_START, a:character) < 0
endfunction

function! tagalong#legacy#text#tag_text#IsName(stem) abort
  return tagalong#legacy#text#tag_text#IsNameStart(strpart(a:stem, 0, 1)) || a:stem =~# ('\%#=1\C\v^%(' . s:TEMPLATE_CODE . ')$')
endfunction

" The text starts with `<`.
function! tagalong#legacy#text#tag_text#ReadHead(text) abort
  let from = strpart(a:text, 1, 1) ==# '/' ? 2 : 1
  let end = matchend(a:text, '\%#=1\C\v' . s:STEM)
  let next = strpart(a:text, end, 1)
  let slashed = next ==# '>' && end > from && strpart(a:text, end - 1, 1) ==# '/'
  let stem = strpart(a:text, from, (slashed ? end - 1 : end) - from)
  let code = stridx('> ', next) >= 0 ? '' : strpart(a:text, end, matchend(a:text, '\%#=1\C\v' . s:STEM . s:CODE) - end)
  return {'closing': (from == 2) ? v:true : v:false, 'stem': stem, 'code': code}
endfunction

" As much of the text as is one tag, up to its `>`. That is empty if the tag does not end there.
function! tagalong#legacy#text#tag_text#WholeTag(text) abort
  let plain = matchend(a:text, s:PLAIN_TAG)
  if plain >= 0
    return strpart(a:text, 0, plain)
  endif
  let end = matchend(a:text, '\%#=1\C\v' . (strpart(a:text, 1, 1) ==# '/' ? s:CLOSER : s:OPENER))
  return end < 0 ? '' : strpart(a:text, 0, end)
endfunction

" A slash at the end of an unquoted value, or of a tag in a value, does not count.
function! tagalong#legacy#text#tag_text#IsSelfClosing(tag) abort
  if strpart(a:tag, strlen(a:tag) - 2) !=# '/>' || a:tag ==# '</>' || a:tag =~# s:SLASH_IN_VALUE
    return 0
  endif
  return stridx(a:tag, '<', 1) < 0 || (s:Count__(a:tag, '"') % 2) == 0
endfunction

" Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that.
function! tagalong#legacy#text#tag_text#NamePattern(stem, slash) abort
  let end = a:stem ==# '' ? '\>' : '%([' . g:tagalong#legacy#text#tag_text#NAME_ENDERS . '\]|/\>|$)'
  return '\<%(' . a:slash . escape(a:stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~') . end . ')@='
endfunction
