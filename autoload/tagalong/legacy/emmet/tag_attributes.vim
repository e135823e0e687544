" Generated from ts-src/emmet/engine/tag-attributes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads and sets the attributes of a tag that is in the buffer.

function! tagalong#legacy#emmet#tag_attributes#NameOfAttribute(attribute) abort
  return tagalong#legacy#elements#strings#Trim(split(a:attribute.text, '\%#=1\C\V=', 1)[0])
endfunction

" With its quotes or braces.
function! tagalong#legacy#emmet#tag_attributes#ValueOfAttribute(attribute) abort
  let equals = stridx(a:attribute.text, '=')
  return equals < 0 ? '' : tagalong#legacy#elements#strings#Trim(strpart(a:attribute.text, equals + 1))
endfunction

function! s:WithClasses(present, classes) abort
  let name = tagalong#legacy#emmet#tag_attributes#NameOfAttribute(a:present)
  let value = tagalong#legacy#emmet#tag_attributes#ValueOfAttribute(a:present)
  if stridx(value, '{') == 0
    throw name . ' is code, so no class can be added to it'
  endif
  let isQuoted = value =~# '\%#=1\C\v^["'']'
  let quote = isQuoted ? strpart(value, 0, 1) : '"'
  let merged = isQuoted ? strpart(value, 1, strlen(value) - 1 - 1) : value
  for added in split(a:classes, '\%#=1\C\V ', 1)
    if index(split(merged, '\%#=1\C\V ', 1), added) < 0
      let merged .= merged ==# '' ? added : ' ' . added
    endif
  endfor
  return name . '=' . quote . merged . quote
endfunction

function! s:Updated(present, wanted, dialect) abort
  let merges = a:wanted.name ==# 'class' && a:wanted.form !=# 'code'
  return tagalong#legacy#emmet#snippets#WithoutCursor(merges ? s:WithClasses(a:present, a:wanted.value) : tagalong#legacy#emmet#markup#attributes#PrintAttribute(a:wanted, a:dialect))
endfunction

function! tagalong#legacy#emmet#tag_attributes#AttributeSplices(tag, wanted, buffer) abort
  let dialect = extend(copy(a:buffer), {'traits': a:tag.traits})
  let splices = []
  let present = []
  for attribute in a:tag.attributes
    let written = tagalong#legacy#emmet#tag_attributes#NameOfAttribute(attribute)
    for each in a:wanted
      let name = tagalong#legacy#emmet#markup#attributes#AttributeName(each, dialect)
      let same = a:tag.traits.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) ==# (written =~# '\%#=1[A-Z]' ? substitute(written, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : written) : name ==# written
      if !same || index(present, each.name) >= 0
        continue
      endif
      call add(present, each.name)
      call add(splices, {
            \   'from': attribute.start,
            \   'to': attribute.end,
            \   'text': s:Updated(attribute, each, dialect),
            \ })
    endfor
  endfor
  " New attributes follow the layout of the last one.
  let l:count = len(a:tag.attributes)
  let last = l:count == 0 ? a:tag.attributesEnd : a:tag.attributes[l:count - 1].start
  let gap = tagalong#legacy#elements#layout#BlanksEnd(tagalong#legacy#elements#layout#LineStart(last)) == last ? "\n" . tagalong#legacy#elements#layout#Indentation(tagalong#legacy#elements#layout#IndentAt(last)) : ' '
  let added = ''
  for each in a:wanted
    if index(present, each.name) < 0
      let added = added . gap . tagalong#legacy#emmet#snippets#WithoutCursor(tagalong#legacy#emmet#markup#attributes#PrintAttribute(each, dialect))
    endif
  endfor
  call add(splices, {'from': a:tag.attributesEnd, 'to': a:tag.attributesEnd, 'text': added})
  return splices
endfunction

let &cpoptions = s:cpoptions
