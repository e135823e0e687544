" Generated from ts-src/emmet/editor/image-headers.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads a width and a height from an image's header.

" Room for a licence and a doctype before the root of an SVG file.
let s:SVG_BYTES = 16384
let s:MOST_SEGMENTS = 500
let s:BITS_14 = 16384
" The tag of an Exif entry.
let s:ORIENTATION = 274

" Text, comments and declarations.
" eslint-disable-next-line regexp/no-dupe-disjunctions -- nothing follows that could fail
let s:PROLOG = '\%#=1\C\v^[^<]*%(%(\<!--.{-}--\>|\<[!?][^>]*\>)[^<]*)*'
let s:NUMBER = '\%#=1\C\v\+?%(\d+%(\.\d+)?|\.\d+)%([Ee][+\-]?\d+)?'
let s:LENGTH = '\%#=1\C\v (width|height) *\= *["''] *(\+?%(\d+%(\.\d+)?|\.\d+)%([Ee][+\-]?\d+)?)(\a*) *["'']'
let s:VIEW_BOX = '\%#=1\C\v viewBox *\= *["''] *%([+.0-9Ee\-]+[ ,]+){2}(\+?%(\d+%(\.\d+)?|\.\d+)%([Ee][+\-]?\d+)?)[ ,]+(\+?%(\d+%(\.\d+)?|\.\d+)%([Ee][+\-]?\d+)?)'
let s:PIXELS_PER_UNIT = {
      \   '': ['1', '1'],
      \   'px': ['1', '1'],
      \   'pt': ['96', '72'],
      \   'pc': ['96', '6'],
      \   'in': ['96', '1'],
      \   'cm': ['96', '2.54'],
      \   'mm': ['96', '25.4'],
      \ }

" A byte past the end counts as 0.
function! s:NumberAt(bytes, offset, length, bigEndian) abort
  let value = 0
  let index = 0
  while index < a:length
    let value = value * 256 + ((a:offset + (a:bigEndian ? index : a:length - 1 - index)) < 0 ? 0 : get(a:bytes, a:offset + (a:bigEndian ? index : a:length - 1 - index), 0))
    let index += 1
  endwhile
  return value
endfunction

function! s:WebpSize(head, chunk) abort
  if len(a:head) < (a:chunk ==# 'VP8L' ? 25 : 30)
    return v:null
  endif
  if a:chunk ==# 'VP8X'
    return [s:NumberAt(a:head, 24, 3, 0) + 1, s:NumberAt(a:head, 27, 3, 0) + 1]
  elseif a:chunk ==# 'VP8 '
    return [
          \   s:NumberAt(a:head, 26, 2, 0) % s:BITS_14,
          \   s:NumberAt(a:head, 28, 2, 0) % s:BITS_14,
          \ ]
  elseif a:chunk ==# 'VP8L'
    let height = (s:NumberAt(a:head, 22, 3, 0) / 64) % s:BITS_14
    return [(s:NumberAt(a:head, 21, 2, 0) % s:BITS_14) + 1, height + 1]
  else
    return v:null
  endif
endfunction

" Whether the Exif data at an offset says that the picture is shown turned on its side.
function! s:IsTurned(path, offset) abort
  let head = tagalong#emmet#editor#bytes#ReadBytes(a:path, a:offset, 14)
  if join(map(copy(4 > 0 ? head[0 : 4 - 1] : []), 'printf("%c", v:val < 32 || v:val > 126 ? 32 : v:val)'), '') !=# 'Exif'
    return 0
  endif
  let bigEndian = join(map(copy(8 > 0 ? head[6 : 8 - 1] : []), 'printf("%c", v:val < 32 || v:val > 126 ? 32 : v:val)'), '') ==# 'MM'
  let directory = a:offset + 6 + s:NumberAt(head, 10, 4, bigEndian)
  let l:count = s:NumberAt(tagalong#emmet#editor#bytes#ReadBytes(a:path, directory, 2), 0, 2, bigEndian)
  let entries = tagalong#emmet#editor#bytes#ReadBytes(a:path, directory + 2, l:count * 12)
  let entry = 0
  while entry < len(entries)
    if s:NumberAt(entries, entry, 2, bigEndian) == s:ORIENTATION
      return index([5, 6, 7, 8], s:NumberAt(entries, entry + 8, 2, bigEndian)) >= 0
    endif
    let entry += 12
  endwhile
  return 0
endfunction

" Leaps from segment to segment, up to the one that starts the frame.
function! s:JpegSize(path) abort
  let offset = 2
  let turned = 0
  let l:count = 0
  while l:count < s:MOST_SEGMENTS
    let segment = tagalong#emmet#editor#bytes#ReadBytes(a:path, offset, 9)
    if len(segment) < 9 || get(segment, 0, v:null) isnot# 255
      break
    endif
    let marker = get(segment, 1, v:null)
    if marker >= 192 && marker <= 207 && index([196, 200, 204], marker) < 0
      let height = s:NumberAt(segment, 5, 2, 1)
      let width = s:NumberAt(segment, 7, 2, 1)
      return turned ? [height, width] : [width, height]
    endif
    if marker is# 225
      if !turned
        let turned = s:IsTurned(a:path, offset + 4)
      endif
    endif
    let offset += marker is# 255 ? 1 : 2 + s:NumberAt(segment, 2, 2, 1)
    let l:count += 1
  endwhile
  return v:null
endfunction

" In pixels. One that is relative, or rounds to 0, counts as missing.
function! s:SvgLength(tag, name) abort
  let found = v:null
  for item in tagalong#legacy#runtime#library#AllMatches(a:tag, s:LENGTH, [[1, 0], [2, 0], [3, 0]])
    let attribute = get(item, 1, v:null)
    if attribute is# a:name
      let found = item
      break
    endif
  endfor
  if found is v:null
    return v:null
  endif
  let length = get(found, 2, v:null)
  let unit = get(found, 3, v:null)
  let ratio = get(s:PIXELS_PER_UNIT, unit, v:null)
  if ratio isnot v:null
    let value = float2nr(round(str2float(length) * str2float(ratio[0]) / str2float(ratio[1])))
    let chosen = value != 0 ? value : v:null
  else
    let chosen = ratio
  endif
  return chosen
endfunction

function! s:SvgSize(text) abort
  let found = tagalong#legacy#runtime#library#MatchFrom(strpart(a:text, matchend(a:text, s:PROLOG)), '\%#=1\C\v^\<%(\w+:)?svg [^>]*', 0, [])
  let tag = found isnot v:null ? get(found, 0, v:null) : v:null
  if empty(tag)
    return v:null
  endif
  let width = s:SvgLength(tag, 'width')
  let height = s:SvgLength(tag, 'height')
  if !empty(width) && !empty(height)
    return [width, height]
  endif
  let box = tagalong#legacy#runtime#library#MatchFrom(tag, s:VIEW_BOX, 0, [[1, 0], [2, 0]])
  if box is v:null
    return v:null
  endif
  let across = get(box, 1, v:null)
  let down = get(box, 2, v:null)
  if float2nr(round(str2float(across) * str2float('1000') / str2float('1'))) == 0 || float2nr(round(str2float(down) * str2float('1000') / str2float('1'))) == 0
    return v:null
  endif
  if !empty(width)
    return [
          \   width,
          \   float2nr(round(str2float('' . width) * str2float(down) / str2float(across))),
          \ ]
  endif
  if !empty(height)
    return [
          \   float2nr(round(str2float('' . height) * str2float(across) / str2float(down))),
          \   height,
          \ ]
  endif
  return [
        \   float2nr(round(str2float(across) * str2float('1') / str2float('1'))),
        \   float2nr(round(str2float(down) * str2float('1') / str2float('1'))),
        \ ]
endfunction

" The content decides the format, whatever the file's name.
function! tagalong#emmet#editor#image_headers#HeaderSize(path) abort
  let head = tagalong#emmet#editor#bytes#ReadBytes(a:path, 0, 30)
  let text = join(map(copy(head), 'printf("%c", v:val < 32 || v:val > 126 ? 32 : v:val)'), '')
  if strpart(text, 1, 4 - 1) ==# 'PNG' && strpart(text, 12, 16 - 12) ==# 'IHDR' && len(head) >= 24
    return [s:NumberAt(head, 16, 4, 1), s:NumberAt(head, 20, 4, 1)]
  endif
  if stridx(text, 'GIF8') == 0 && len(head) >= 10
    return [s:NumberAt(head, 6, 2, 0), s:NumberAt(head, 8, 2, 0)]
  endif
  if stridx(text, 'RIFF') == 0 && strpart(text, 8, 12 - 8) ==# 'WEBP'
    return s:WebpSize(head, strpart(text, 12, 16 - 12))
  endif
  if s:NumberAt(head, 0, 2, 1) == 65496
    return s:JpegSize(a:path)
  endif
  return s:SvgSize(join(map(copy(tagalong#emmet#editor#bytes#ReadBytes(a:path, 0, s:SVG_BYTES)), 'printf("%c", v:val < 32 || v:val > 126 ? 32 : v:val)'), ''))
endfunction

let &cpoptions = s:cpoptions
