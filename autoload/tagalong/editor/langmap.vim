" Generated from ts-src/editor/langmap.ts by `npm run build`. Do not edit.

" With `langmap=jc,cj` and 'langremap', Vim turns the `c` that our mapping sends into `j`. This
" finds the key to send in its place.

" Put before `,` or `;`, matches one that no backslash escapes. It is a Vim pattern because Vim's
" split() knows characters of several bytes.
let s:UNESCAPED = '\\\@<!\%(\\\\\)*\zs'

function! s:Characters(part) abort
  return split(substitute(a:part, '\%#=1\C\v\\(.)', '\1', 'g'), '\zs')
endfunction

" The key that 'langmap' turns into `key`. A part of that option is `abc;ABC` or `aAbBcC`.
function! s:TypedFor(key) abort
  let typed = a:key
  let translated = 0
  for part in split(&langmap, s:UNESCAPED . ',')
    let halves = split(part, s:UNESCAPED . ';')
    let from = s:Characters(halves[0])
    let to = len(halves) > 1 ? s:Characters(halves[1]) : from[1 :]
    let step = len(halves) > 1 ? 1 : 2
    let index = 0
    while index < min([len(from), len(to)])
      if !translated
        let translated = (index < 0 ? v:null : get(from, index, v:null)) is# a:key
      endif
      if (index < 0 ? v:null : get(to, index, v:null)) is# a:key
        let typed = from[index]
      endif
      let index += step
    endwhile
  endfor
  return translated ? typed : a:key
endfunction

function! tagalong#editor#langmap#Unlangmapped(key) abort
  return &langmap ==# '' || &langnoremap ? a:key : s:TypedFor(a:key)
endfunction
