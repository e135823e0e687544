" Generated from ts-src/emmet/engine/image.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Finds an image's file name, and writes its size. The editor reads the file in between.

function! tagalong#legacy#emmet#image#ImageSource(cursor) abort
  let tag = tagalong#legacy#emmet#document#OpeningTagAt(a:cursor)
  for attribute in tag.attributes
    let name = tagalong#legacy#emmet#tag_attributes#NameOfAttribute(attribute)
    if (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) !=# 'src'
      continue
    endif
    let value = tagalong#legacy#emmet#tag_attributes#ValueOfAttribute(attribute)
    let source = value =~# '\%#=1\C\v^["'']' ? strpart(value, 1, strlen(value) - 1 - 1) : value
    if source =~# '\%#=1\C\v[<{]'
      throw 'the src is code, so its file is not known'
    endif
    if source !=# ''
      return tagalong#legacy#elements#strings#ReplaceAll(source, '&amp;', '&')
    endif
  endfor
  throw '<' . tag.name . '> has no src'
endfunction

" A number in braces keeps them. Other code is the user's, and is not overwritten.
function! s:Dimension(tag, name, value) abort
  for attribute in a:tag.attributes
    let value2 = tagalong#legacy#emmet#tag_attributes#NameOfAttribute(attribute)
    let written = value2 =~# '\%#=1[A-Z]' ? substitute(value2, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value2
    let present = tagalong#legacy#emmet#tag_attributes#ValueOfAttribute(attribute)
    if written ==# a:name && present =~# '\%#=1\C\v^\{\d+\}$'
      return {'name': a:name, 'value': a:value, 'form': 'code'}
    endif
    let bound = index([':' . a:name, 'v-bind:' . a:name, '[' . a:name . ']'], written) >= 0
    if bound || written ==# a:name && present =~# '\%#=1\C\v[<{]'
      throw 'the ' . a:name . ' is set by code'
    endif
  endfor
  return {'name': a:name, 'value': a:value, 'form': 'text'}
endfunction

function! tagalong#legacy#emmet#image#SetImageSize(cursor, size, dialect) abort
  let tag = tagalong#legacy#emmet#document#OpeningTagAt(a:cursor)
  let wanted = [
        \   s:Dimension(tag, 'width', a:size[0]),
        \   s:Dimension(tag, 'height', a:size[1]),
        \ ]
  return {
        \   'splices': tagalong#legacy#emmet#tag_attributes#AttributeSplices(tag, wanted, a:dialect),
        \   'cursor': g:tagalong#legacy#elements#change#KEEP_CURSOR,
        \ }
endfunction

let &cpoptions = s:cpoptions
