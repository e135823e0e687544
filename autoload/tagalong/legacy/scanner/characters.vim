" Generated from ts-src/engine/scanner/characters.ts by `npm run build`. Do not edit.

" What names, words and white space are made of.

let g:tagalong#legacy#scanner#characters#NOT_SPACE = printf('\%%#=1\C[^%s]', escape(g:tagalong#legacy#text#tag_text#SPACES, '\]^-'))
let g:tagalong#legacy#scanner#characters#WORD_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
let g:tagalong#legacy#scanner#characters#NOT_WORD = printf('\%%#=1\C[^%s]', escape(g:tagalong#legacy#scanner#characters#WORD_CHARACTERS, '\]^-'))

let s:NAME_END = printf('\%%#=1\C[%s]', escape(g:tagalong#legacy#text#tag_text#NAME_ENDERS, '\]^-'))

let s:sets = {}

" The same as anyOf(), for sets that are put together while scanning.
function! tagalong#legacy#scanner#characters#CachedSet(members) abort
  let known = get(s:sets, a:members, v:null)
  if known isnot v:null
    return known
  endif
  let set = printf('\%%#=1\C[%s]', escape(a:members, '\]^-'))
  let s:sets[a:members] = set
  return set
endfunction

" The name at `from`, without the code that may follow it.
function! tagalong#legacy#scanner#characters#ReadName(from, limit) abort
  let end = tagalong#legacy#text#reader#FindAny(s:NAME_END, stridx('$@', tagalong#legacy#text#reader#CharAt(a:from)) >= 0 ? a:from + 1 : a:from, a:limit)
  let selfClosing = tagalong#legacy#text#reader#CharAt(end) ==# '>' && end > a:from && tagalong#legacy#text#reader#CharAt(end - 1) ==# '/'
  return tagalong#legacy#text#reader#TextBetween(a:from, selfClosing ? end - 1 : end)
endfunction

" What two names must share to pair.
function! tagalong#legacy#scanner#characters#NameKey(name, language) abort
  let prefix = get(a:language, 'shortPrefix', v:null)
  if prefix isnot v:null && stridx(a:name, prefix) == 0
    return strpart(prefix, 0, strlen(prefix) - 1 - 0)
  endif
  return a:language.foldsCase ? (a:name =~# '\%#=1[A-Z]' ? substitute(a:name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:name) : a:name
endfunction

" Where the white space that ends at `offset` begins, looking no further back than `floor`.
function! tagalong#legacy#scanner#characters#SpaceStart(offset, floor) abort
  let start = a:offset
  while start > a:floor && stridx(g:tagalong#legacy#text#tag_text#SPACES, tagalong#legacy#text#reader#CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return start
endfunction

function! tagalong#legacy#scanner#characters#StartsLine(offset) abort
  let start = a:offset
  while start > 0 && stridx(" \t", tagalong#legacy#text#reader#CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return start == 0 || tagalong#legacy#text#reader#CharAt(start - 1) ==# "\n"
endfunction
