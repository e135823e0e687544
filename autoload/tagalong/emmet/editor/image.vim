" Generated from ts-src/emmet/editor/image.ts by `npm run build`. Do not edit.

" Finds the file that an image's `src` names, and gives its size.

" Where web projects keep what they serve from `/`.
let s:WEB_ROOTS = ['', '/public', '/static']

function! s:Candidates(name) abort
  let folder = fnamemodify(expand('%') ==# '' ? 'unnamed' : expand('%'), ':p:h')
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

" The width and the height.
function! tagalong#emmet#editor#image#ImageSize(source) abort
  if a:source =~# '\%#=1\C\v^%(\a[+.0-9A-Za-z\-]+:|//)'
    throw strpart(a:source, 0, 60) . ' is not a local file'
  endif
  let name = substitute(substitute(a:source, '[?#].*', '', ''), '%\(\x\x\)', '\=printf("%c", str2nr(submatch(1), 16))', 'g')
  for path in s:Candidates(name)
    " Reading a pipe or a device could wait for ever.
    if getftype(resolve(path)) !=# 'file'
      continue
    endif
    if !filereadable(path)
      throw 'the image ' . name . ' cannot be read'
    endif
    let size = tagalong#emmet#editor#image_headers#HeaderSize(path)
    if len(size) == 0 || size[0] <= 0 || size[1] <= 0
      throw name . ' is no PNG, JPEG, GIF, WebP or SVG file that gives its size'
    endif
    return ['' . size[0], '' . size[1]]
  endfor
  throw 'the image ' . name . ' was not found'
endfunction
