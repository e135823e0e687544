" Generated from ts-src/emmet/editor/image.ts by `npm run build`. Do not edit.

" Finds the file that an image's `src` names, and gives its size.

" Where web projects keep what they serve from `/`.
let s:WEB_ROOTS = ['', '/public', '/static']

function! s:Candidates(name) abort
  let value = expand('%')
  let folder = fnamemodify(value !=# '' ? value : 'unnamed', ':p:h')
  if stridx(a:name, '/') != 0
    return [folder . '/' . a:name]
  endif
  let paths = []
  while folder !=# fnamemodify(folder, ':h')
    for root in s:WEB_ROOTS
      call add(paths, folder . root . a:name)
    endfor
    let folder = fnamemodify(folder, ':h')
  endwhile
  return paths + [a:name]
endfunction

function! tagalong#emmet#editor#image#ImageSize(source) abort
  if a:source =~# '\%#=1\c\v^%(\a[+.0-9A-Za-z\-]+:|//)'
    throw strpart(a:source, 0, 60) . ' is not a local file'
  endif
  let name = substitute(substitute(a:source, '\%#=1\C\v[#?].*', '', ''), '%\(\x\x\)', '\=printf("%c", str2nr(submatch(1), 16))', 'g')
  " Reading a pipe or a device could wait for ever.
  let path = v:null
  for each in s:Candidates(name)
    if getftype(resolve(each)) ==# 'file'
      let path = each
      break
    endif
  endfor
  if empty(path)
    throw 'the image ' . name . ' was not found'
  endif
  if !filereadable(path)
    throw 'the image ' . name . ' cannot be read'
  endif
  let size = tagalong#emmet#editor#image_headers#HeaderSize(path)
  if size is v:null || min(size) <= 0 || max(size) >= 2147483647
    throw name . ' is no PNG, JPEG, GIF, WebP or SVG file that gives its size'
  endif
  return size
endfunction
