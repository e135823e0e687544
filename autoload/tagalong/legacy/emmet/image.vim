" Generated from ts-src/emmet/engine/image.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Finds an image's file name, and writes its size. The editor reads the file in between.

function! tagalong#legacy#emmet#image#ImageSource(language, cursor) abort
  let tag = tagalong#legacy#emmet#document#OpeningTagAt(a:language, a:cursor)
  for attribute in tag.attributes
    let value = tagalong#legacy#emmet#tag_attributes#NameOfAttribute(attribute)
    if (value =~# '\%#=1[A-Z]' ? substitute(value, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value) !=# 'src'
      continue
    endif
    let source = tagalong#legacy#emmet#tag_attributes#Unquoted(tagalong#legacy#emmet#tag_attributes#ValueOfAttribute(attribute))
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
function! s:Dimension(tag, name, pixels) abort
  let value = '' . a:pixels
  for attribute in a:tag.attributes
    let value2 = tagalong#legacy#emmet#tag_attributes#NameOfAttribute(attribute)
    let written = value2 =~# '\%#=1[A-Z]' ? substitute(value2, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : value2
    let present = tagalong#legacy#emmet#tag_attributes#ValueOfAttribute(attribute)
    if written ==# a:name && present =~# '\%#=1\C\v^\{\d+\}$'
      return {'name': a:name, 'value': value, 'form': 'code'}
    endif
    let bound = index([':' . a:name, 'v-bind:' . a:name, '[' . a:name . ']'], written) >= 0
    if bound || written ==# a:name && present =~# '\%#=1\C\v[<{]'
      throw 'the ' . a:name . ' is set by code'
    endif
  endfor
  return {'name': a:name, 'value': value, 'form': 'text'}
endfunction

function! tagalong#legacy#emmet#image#SetImageSize(language, cursor, given, dialect) abort
  let width = a:given[0]
  let height = a:given[1]
  let tag = tagalong#legacy#emmet#document#OpeningTagAt(a:language, a:cursor)
  let wanted = [s:Dimension(tag, 'width', width), s:Dimension(tag, 'height', height)]
  return {
        \   'splices': tagalong#legacy#emmet#tag_attributes#AttributeSplices(tag, wanted, a:dialect),
        \ }
endfunction

let &cpoptions = s:cpoptions
