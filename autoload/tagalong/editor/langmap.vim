" Generated from ts-src/editor/langmap.ts by `npm run build`. Do not edit.

" With 'langremap', 'langmap' translates the keys of mappings and of `:normal` too.

" The characters of one part of 'langmap', without their backslashes.
function! s:Characters(part) abort
  return split(substitute(a:part, '\\\(.\)', '\1', 'g'), '\zs')
endfunction

" The key that the editor takes for this one.
function! s:TypedFor(key) abort
  let typed = a:key
  let translated = 0
  for part in split(&langmap, '\\\@<!\%(\\\\\)*\zs,')
    let halves = split(part, '\\\@<!\%(\\\\\)*\zs;')
    let from = s:Characters(halves[0])
    let to = len(halves) > 1 ? s:Characters(halves[1]) : from[1 :]
    let index = 0
    while index < len(to) && index < len(from)
      if (index < 0 ? v:null : get(from, index, v:null)) is# a:key
        let translated = 1
      endif
      if (index < 0 ? v:null : get(to, index, v:null)) is# a:key
        let typed = from[index]
      endif
      let index += len(halves) > 1 ? 1 : 2
    endwhile
  endfor
  return translated ? typed : a:key
endfunction

function! tagalong#editor#langmap#Unlangmapped(key) abort
  return &langmap ==# '' || &langnoremap ? a:key : s:TypedFor(a:key)
endfunction
