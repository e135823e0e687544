" Generated from ts-src/emmet/engine/tag-attributes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads and sets the attributes of a tag that is in the buffer.

function! tagalong#legacy#emmet#tag_attributes#NameOfAttribute(attribute) abort
  return substitute(split(a:attribute.text, '\%#=1\C\V=', 1)[0], '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
endfunction

" With its quotes or braces.
function! tagalong#legacy#emmet#tag_attributes#ValueOfAttribute(attribute) abort
  let equals = stridx(a:attribute.text, '=')
  return equals < 0 ? '' : substitute(strpart(a:attribute.text, equals + 1), '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
endfunction

function! tagalong#legacy#emmet#tag_attributes#Unquoted(value) abort
  return a:value =~# '\%#=1\C\v^["'']' ? strpart(a:value, 1, strlen(a:value) - 1 - 1) : a:value
endfunction

function! s:WithClasses(present, classes) abort
  let name = tagalong#legacy#emmet#tag_attributes#NameOfAttribute(a:present)
  let value = tagalong#legacy#emmet#tag_attributes#ValueOfAttribute(a:present)
  if stridx(value, '{') == 0
    throw name . ' is code, so no class can be added to it'
  endif
  let quote = stridx(value, "'") == 0 ? "'" : '"'
  if stridx(a:classes, quote) >= 0
    throw 'a ' . quote . ' in the class would end the value of ' . name
  endif
  let merged = tagalong#legacy#emmet#tag_attributes#Unquoted(value)
  for added in tagalong#legacy#emmet#text#WordsOf(a:classes)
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
  let present = {}
  for attribute in a:tag.attributes
    let written = tagalong#legacy#emmet#tag_attributes#NameOfAttribute(attribute)
    for each in a:wanted
      let name = tagalong#legacy#emmet#markup#attributes#AttributeName(each, dialect)
      let same = a:tag.traits.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) ==# (written =~# '\%#=1[A-Z]' ? substitute(written, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : written) : name ==# written
      if !same || has_key(present, each.name)
        continue
      endif
      let present[each.name] = v:true
      let text = s:Updated(attribute, each, dialect)
      call add(splices, {'from': attribute.start, 'to': attribute.end, 'text': text})
    endfor
  endfor
  " New attributes follow the layout of the last one.
  let found = get(a:tag.attributes, -1, v:null)
  let last = found isnot v:null ? found.start : a:tag.attributesEnd
  let gap = tagalong#legacy#elements#layout#BlanksEnd(tagalong#legacy#elements#layout#LineStart(last)) == last ? "\n" . tagalong#legacy#elements#layout#Indentation(tagalong#legacy#elements#layout#IndentAt(last)) : ' '
  let kept = []
  for item in a:wanted
    let name = item.name
    if !has_key(present, name)
      call add(kept, item)
    endif
  endfor
  let added = []
  for each in kept
    call add(added, gap . tagalong#legacy#emmet#snippets#WithoutCursor(tagalong#legacy#emmet#markup#attributes#PrintAttribute(each, dialect)))
  endfor
  return splices + [
        \   {
        \     'from': a:tag.attributesEnd,
        \     'to': a:tag.attributesEnd,
        \     'text': join(added, ''),
        \   },
        \ ]
endfunction

let &cpoptions = s:cpoptions
