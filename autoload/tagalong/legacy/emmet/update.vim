" Generated from ts-src/emmet/engine/update.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Merges an abbreviation's name, classes, id and attributes into a tag.

let s:ONE_TAG = 'an update takes one name, with classes, an id and attributes'

function! s:OnlyTag(nodes) abort
  let node = a:nodes[0]
  let holds = len(node.children) > 0 || node.text !=# '' || len(node.snippet) > 0
  if len(a:nodes) > 1 || holds || node.repeat != 0
    throw s:ONE_TAG
  endif
  return node
endfunction

" An alias gives its element's name, and the values that set it apart from that element's own.
function! s:ResolveAlias(name, dialect) abort
  let node = s:OnlyTag(tagalong#legacy#emmet#markup#unroll#Unroll([
        \   extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'name': a:name}),
        \ ], a:dialect, '', []).nodes)
  let defaults = []
  for plain in tagalong#legacy#emmet#markup#unroll#Unroll([
        \   extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'name': node.name}),
        \ ], a:dialect, '', []).nodes
    for each in plain.attributes
      call add(defaults, each.name . '=' . each.value)
    endfor
  endfor
  let attributes = []
  for each in node.attributes
    let isDefault = index(defaults, each.name . '=' . each.value) >= 0
    if each.value !=# '' && (!isDefault || stridx(a:name, ':') >= 0)
      call add(attributes, each)
    endif
  endfor
  return extend(copy(node), {'attributes': attributes})
endfunction

function! tagalong#legacy#emmet#update#Update(cursor, dialect, abbreviation) abort
  let tag = tagalong#legacy#emmet#document#OpeningTagAt(a:cursor)
  let node = s:OnlyTag(tagalong#legacy#emmet#markup#parse#Parse(a:abbreviation, tag.traits).nodes)
  if node.name ==# '' && tag.name ==# ''
    throw 'a fragment takes no attributes'
  endif
  let own = tagalong#legacy#emmet#markup#attributes#FillAttributes(node.attributes, {'index': 0, 'count': 0, 'text': ''}, a:dialect)
  for each in own
    if each.form ==# 'lone'
      throw 'an update needs a name for "' . each.value . '"'
    endif
  endfor
  if node.name ==# ''
    return {
          \   'splices': tagalong#legacy#emmet#tag_attributes#AttributeSplices(tag, own, a:dialect),
          \   'cursor': g:tagalong#legacy#elements#change#KEEP_CURSOR,
          \ }
  endif
  let named = s:ResolveAlias(node.name, a:dialect)
  let splices = tagalong#legacy#emmet#tag_attributes#AttributeSplices(tag, tagalong#legacy#emmet#markup#attributes#MergeAttributes(named.attributes + own), a:dialect)
  let renames = tagalong#legacy#emmet#document#RenamingAt(a:cursor, named.name)
  return {
        \   'splices': ([renames[0]] + splices) + renames[1 :],
        \   'cursor': g:tagalong#legacy#elements#change#KEEP_CURSOR,
        \ }
endfunction

let &cpoptions = s:cpoptions
