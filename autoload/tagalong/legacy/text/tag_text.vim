" Generated from ts-src/engine/text/tag-text.ts by `npm run build`. Do not edit.

" What the `<`, slash and name that begin a tag look like, which is the same in every language.

let g:tagalong#legacy#text#tag_text#SPACES = " \t\n\r\f"
let g:tagalong#legacy#text#tag_text#VOID_NAMES = split('area base br col embed hr img input link meta param source track wbr', '\%#=1\C\V ', 1)

" A name may begin with `$` or `@`. Later on, those begin code.
let g:tagalong#legacy#text#tag_text#NAME_ENDERS = g:tagalong#legacy#text#tag_text#SPACES . '<>="''{}%$@\'
let s:NOT_NAME_START = g:tagalong#legacy#text#tag_text#SPACES . '<>="''0123456789!#%&()*+,-/;?[\]^`{|}~'

" Template code that can be a whole name, as in `<{{ tag }}>`. CODE adds what can only end one: `<h{n}>`.
let s:CODE_NAME = "\\%#=1\\C\\v\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}"
let s:CODE = "\\%#=1\\C\\v\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@]"
let s:STEM = "\\%#=1\\C\\v\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)"
let g:tagalong#legacy#text#tag_text#HEAD = "\\%#=1\\C\\v\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*"

let s:FIRST_STEM = "\\%#=1\\C\\v^\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)"
let g:tagalong#legacy#text#tag_text#FIRST_HEAD = "\\%#=1\\C\\v^\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*"
let s:ONLY_CODE = "\\%#=1\\C\\v^%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\})$"

" In `<h{{ n }}>` and `<my-{{ x }}>`, the code finishes the name. After a name that does not match this, as
" in `<div{{ x }}>`, it is taken for attributes.
let g:tagalong#legacy#text#tag_text#UNFINISHED_NAME = '\%#=1\c\v^h$|[.:_\-]$'

" The UTF-8 of spaces that get typed by mistake: the no-break one, and an input method's wide one.
let s:ODD_SPACES = []
for s:bytes in [[194, 160], [226, 128, 175], [227, 128, 128]]
  let s:mapped2 = []
  for s:byte in s:bytes
    call add(s:mapped2, printf('%c', s:byte))
  endfor
  call add(s:ODD_SPACES, join(s:mapped2, ''))
endfor

function! tagalong#legacy#text#tag_text#IsNameStart(character) abort
  return stridx(s:NOT_NAME_START, a:character) < 0
endfunction

function! tagalong#legacy#text#tag_text#IsName(stem) abort
  let some = 0
  for space in s:ODD_SPACES
    if stridx(a:stem, space) >= 0
      let some = 1
      break
    endif
  endfor
  if some
    return 0
  endif
  return tagalong#legacy#text#tag_text#IsNameStart(strpart(a:stem, 0, 1)) || a:stem =~# s:ONLY_CODE
endfunction

" The text starts with `<`.
function! tagalong#legacy#text#tag_text#ReadHead(text) abort
  let from = strpart(a:text, 1, 1) ==# '/' ? 2 : 1
  let end = matchend(a:text, s:FIRST_STEM)
  let next = strpart(a:text, end, 1)
  let slashed = next ==# '>' && end > from && strpart(a:text, end - 1, 1) ==# '/'
  let stem = strpart(a:text, from, (slashed ? end - 1 : end) - from)
  let code = stridx('> ', next) >= 0 ? '' : strpart(a:text, end, matchend(a:text, g:tagalong#legacy#text#tag_text#FIRST_HEAD) - end)
  return {'closing': (from == 2) ? v:true : v:false, 'stem': stem, 'code': code}
endfunction

" Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that.
function! tagalong#legacy#text#tag_text#NamePattern(stem, slash) abort
  let end = a:stem ==# '' ? '\>' : '%([' . g:tagalong#legacy#text#tag_text#NAME_ENDERS . '\]|/\>|$)'
  return '\<%(' . a:slash . escape(a:stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~') . end . ')@='
endfunction
