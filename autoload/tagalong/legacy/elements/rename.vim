" Generated from ts-src/elements/engine/rename.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Gives both of an element's tags a new name.

let s:NOT_IN_NAME = "\\%#=1\\C\\v[\t\n\f\r \"'<=>]|/$"

function! tagalong#legacy#elements#rename#CheckName(name) abort
  if !tagalong#legacy#text#tag_text#IsNameStart(strpart(a:name, 0, 1)) || a:name =~# s:NOT_IN_NAME
    throw '"' . a:name . '" is not a tag name'
  endif
endfunction

function! tagalong#legacy#elements#rename#RenameSplices(given, name) abort
  let opener = a:given.opener
  let closer = get(a:given, 'closer', v:null)
  call tagalong#legacy#elements#rename#CheckName(a:name)
  let tags = closer isnot v:null ? [opener, closer] : [opener]
  let mapped = []
  for tag in tags
    call add(mapped, {
          \   'from': tagalong#legacy#scanner#nesting#NameStart(tag),
          \   'to': tag.nameEnd,
          \   'text': a:name,
          \ })
  endfor
  return mapped
endfunction

function! tagalong#legacy#elements#rename#Rename(element, name, language) abort
  let splices = tagalong#legacy#elements#rename#RenameSplices(a:element, a:name)
  let wasVoid = index(a:language.voidNames, a:element.opener.key) >= 0
  let isVoid = index(a:language.voidNames, tagalong#legacy#scanner#characters#NameKey(a:name, a:language)) >= 0
  if get(a:element, 'closer', v:null) isnot v:null && isVoid && !wasVoid
    throw '<' . a:name . '> is void, and takes no closing tag'
  endif
  " HTML ignores the slash of `<br />`, so that it would not close a `<div />`.
  let ignoredSlash = wasVoid && a:language.foldsCase && !tagalong#legacy#elements#spacing#IsComponent(a:name)
  if get(a:element, 'closer', v:null) is v:null && !isVoid && (ignoredSlash || tagalong#legacy#text#reader#CharAt(a:element.opener.end - 2) !=# '/')
    throw '<' . a:name . '> would need a closing tag'
  endif
  return {'splices': splices}
endfunction

let &cpoptions = s:cpoptions
