" Generated from ts-src/emmet/editor/image-headers.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads a width and a height from an image's header. Each function gives both or nothing.

" Room for a licence and a doctype before the root of an SVG file.
let s:SVG_BYTES = 16384
let s:EXIF_BYTES = 1024
let s:MOST_SEGMENTS = 500

let s:NUMBER = '([0-9]*\.?[0-9]+)'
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

function! s:LowBits14(value) abort
  return a:value - (a:value / 16384) * 16384
endfunction

function! s:WebpSize(head, chunk) abort
  if len(a:head) < (a:chunk ==# 'VP8L' ? 25 : 30)
    return []
  endif
  if a:chunk ==# 'VP8X'
    return [s:NumberAt(a:head, 24, 3, 0) + 1, s:NumberAt(a:head, 27, 3, 0) + 1]
  endif
  if a:chunk ==# 'VP8 '
    return [
          \   s:LowBits14(s:NumberAt(a:head, 26, 2, 0)),
          \   s:LowBits14(s:NumberAt(a:head, 28, 2, 0)),
          \ ]
  endif
  if a:chunk !=# 'VP8L'
    return []
  endif
  let height = s:LowBits14(s:NumberAt(a:head, 22, 3, 0) / 64)
  return [s:LowBits14(s:NumberAt(a:head, 21, 2, 0)) + 1, height + 1]
endfunction

" Whether the Exif data says that the picture is shown turned on its side.
function! s:IsTurned(exif) abort
  if join(map(copy(4 > 0 ? a:exif[0 : 4 - 1] : []), 'printf("%c", v:val < 32 || v:val > 126 ? 32 : v:val)'), '') !=# 'Exif'
    return 0
  endif
  let tiff = a:exif[6 :]
  let bigEndian = join(map(copy(2 > 0 ? tiff[0 : 2 - 1] : []), 'printf("%c", v:val < 32 || v:val > 126 ? 32 : v:val)'), '') ==# 'MM'
  let directory = s:NumberAt(tiff, 4, 4, bigEndian)
  let entries = s:NumberAt(tiff, directory, 2, bigEndian)
  let index = 0
  while index < entries && index * 12 < len(tiff)
    let entry = directory + 2 + index * 12
    if s:NumberAt(tiff, entry, 2, bigEndian) == 274
      return s:NumberAt(tiff, entry + 8, 2, bigEndian) >= 5
    endif
    let index += 1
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
    if marker is# 225 && !turned
      let turned = s:IsTurned(tagalong#emmet#editor#bytes#ReadBytes(a:path, offset + 4, s:EXIF_BYTES))
    endif
    let offset += marker is# 255 ? 1 : 2 + s:NumberAt(segment, 2, 2, 1)
    let l:count += 1
  endwhile
  return []
endfunction

" In pixels, or 0 if it is missing or relative.
function! s:SvgLength(tag, name) abort
  let found = matchlist(a:tag, printf('\C\v%s', '\s' . a:name . '\s*\=\s*["'']\s*' . s:NUMBER . '(\a*)\s*["'']'))
  let ratio = get(s:PIXELS_PER_UNIT, get(found, 2, '%'), [])
  return len(ratio) == 0 ? 0 : float2nr(round(str2float(found[1]) * str2float(ratio[0]) / str2float(ratio[1])))
endfunction

function! s:SvgSize(text) abort
  let root = matchlist(a:text, printf('\C\v%s', '^%([^<]|\<!--.{-}--\>|\<[?!][^>]*\>)*\<%(\w+:)?svg(\s[^>]*)'))
  let tag = get(root, 1, '')
  let width = s:SvgLength(tag, 'width')
  let height = s:SvgLength(tag, 'height')
  let box = matchlist(tag, printf('\C\v%s', '\sviewBox\s*\=\s*["'']\s*%([-+0-9.e]+[ ,]+){2}' . s:NUMBER . '[ ,]+' . s:NUMBER))
  if len(box) == 0 || width > 0 && height > 0
    return [width, height]
  endif
  if float2nr(round(str2float(box[1]) * str2float('1000') / str2float('1'))) == 0 || float2nr(round(str2float(box[2]) * str2float('1000') / str2float('1'))) == 0
    return []
  endif
  if width > 0
    return [
          \   width,
          \   float2nr(round(str2float('' . width) * str2float(box[2]) / str2float(box[1]))),
          \ ]
  endif
  if height > 0
    return [
          \   float2nr(round(str2float('' . height) * str2float(box[1]) / str2float(box[2]))),
          \   height,
          \ ]
  endif
  return [
        \   float2nr(round(str2float(box[1]) * str2float('1') / str2float('1'))),
        \   float2nr(round(str2float(box[2]) * str2float('1') / str2float('1'))),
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
