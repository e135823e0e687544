" Generated from ts-src/engine/characters.ts by `npm run build`. Do not edit.

" What names, words and white space are made of.

let g:tagalong#legacy#engine#characters#SPACES = " \t\n\r\f"
let g:tagalong#legacy#engine#characters#NOT_SPACE = printf('\%%#=1\C[^%s]', escape(g:tagalong#legacy#engine#characters#SPACES, '\]^-'))
let g:tagalong#legacy#engine#characters#WORD_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
let g:tagalong#legacy#engine#characters#NOT_WORD = printf('\%%#=1\C[^%s]', escape(g:tagalong#legacy#engine#characters#WORD_CHARACTERS, '\]^-'))

" A brace ends a name because template code may follow at once, as in `<li{{ attributes }}>`.
let g:tagalong#legacy#engine#characters#NAME_ENDERS = g:tagalong#legacy#engine#characters#SPACES . '<>="''{'
let s:NAME_END = printf('\%%#=1\C[%s]', escape(g:tagalong#legacy#engine#characters#NAME_ENDERS, '\]^-'))
let s:NOT_NAME_START = g:tagalong#legacy#engine#characters#NAME_ENDERS . '0123456789!#%&()*+,-/;?[\]^`|}~'

let s:sets = {}

" The same as anyOf(), for sets that are put together while scanning.
function! tagalong#legacy#engine#characters#CachedSet(members) abort
  if !has_key(s:sets, a:members)
    let s:sets[a:members] = printf('\%%#=1\C[%s]', escape(a:members, '\]^-'))
  endif
  return get(s:sets, a:members, s:NAME_END)
endfunction

function! tagalong#legacy#engine#characters#IsNameStart(character) abort
  return !(stridx(s:NOT_NAME_START, a:character) >= 0)
endfunction

function! tagalong#legacy#engine#characters#IsName(text) abort
  return tagalong#legacy#engine#characters#IsNameStart(strpart(a:text, 0, 1)) && match(a:text, s:NAME_END, 0) < 0
endfunction

function! tagalong#legacy#engine#characters#FindNameEnd(from, limit) abort
  let end = tagalong#legacy#engine#reader#FindAny(s:NAME_END, a:from, a:limit)
  return end > a:from && tagalong#legacy#engine#reader#CharAt(end - 1) ==# '/' && tagalong#legacy#engine#reader#CharAt(end) ==# '>' ? end - 1 : end
endfunction

" What two names must share to pair.
function! tagalong#legacy#engine#characters#NameKey(name, language) abort
  return a:language.foldsCase ? (a:name =~# '\%#=1[A-Z]' ? substitute(a:name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:name) : a:name
endfunction

" Where the white space that ends at `offset` begins, looking no further back than `floor`.
function! tagalong#legacy#engine#characters#SpaceStart(offset, floor) abort
  let start = a:offset
  while start > a:floor && stridx(g:tagalong#legacy#engine#characters#SPACES, tagalong#legacy#engine#reader#CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return start
endfunction

function! tagalong#legacy#engine#characters#StartsLine(offset) abort
  let start = a:offset
  while start > 0 && stridx(" \t", tagalong#legacy#engine#reader#CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return start == 0 || tagalong#legacy#engine#reader#CharAt(start - 1) ==# "\n"
endfunction
