" Generated from ts-src/emmet/engine/update.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Merges an abbreviation's name, classes, id and attributes into a tag.

function! s:OnlyTag(nodes) abort
  let node = get(a:nodes, 0, v:null)
  let holds = len(node.children) > 0 || node.text !=# '' || get(node, 'snippet', v:null) isnot v:null
  if len(a:nodes) > 1 || holds || get(node, 'repeat', v:null) isnot v:null
    throw 'an update takes one name, with classes, an id and attributes'
  endif
  return node
endfunction

" An alias gives its element's name, and the values that set it apart from that element's own.
function! s:ResolveAlias(name, dialect) abort
  let node = s:OnlyTag(tagalong#legacy#emmet#markup#unroll#Unroll([
        \   extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'name': a:name}),
        \ ], a:dialect).nodes)
  let whole = tagalong#legacy#emmet#markup#unroll#Unroll([
        \   extend(copy(tagalong#legacy#emmet#markup#tree#NewNode()), {'name': node.name}),
        \ ], a:dialect)
  let nodes = whole.nodes
  let defaults = []
  for plain in nodes
    call extend(defaults, plain.attributes)
  endfor
  let attributes = []
  for each in node.attributes
    let isDefault = 0
    for usual in defaults
      if usual.name ==# each.name && usual.value ==# each.value
        let isDefault = 1
        break
      endif
    endfor
    if each.value !=# '' && (!isDefault || stridx(a:name, ':') >= 0)
      call add(attributes, each)
    endif
  endfor
  return extend(copy(node), {'attributes': attributes})
endfunction

function! tagalong#legacy#emmet#update#Update(language, cursor, dialect, abbreviation) abort
  let tag = tagalong#legacy#emmet#document#OpeningTagAt(a:language, a:cursor)
  let node = s:OnlyTag(tagalong#legacy#emmet#markup#parse#Parse(a:abbreviation, tag.traits).nodes)
  if node.name ==# '' && tag.name ==# ''
    throw 'a fragment takes no attributes'
  endif
  let own = tagalong#legacy#emmet#markup#attributes#FillAttributes(node.attributes, {'text': ''}, a:dialect)
  let lone = v:null
  for item in own
    let form = item.form
    if form ==# 'lone'
      let lone = item
      break
    endif
  endfor
  if lone isnot v:null
    throw 'an update needs a name for "' . lone.value . '"'
  endif
  if node.name ==# ''
    return {
          \   'splices': tagalong#legacy#emmet#tag_attributes#AttributeSplices(tag, own, a:dialect),
          \ }
  endif
  let named = s:ResolveAlias(node.name, a:dialect)
  let splices = tagalong#legacy#emmet#tag_attributes#AttributeSplices(tag, tagalong#legacy#emmet#markup#attributes#MergeAttributes(named.attributes + own), a:dialect)
  let whole = tagalong#legacy#emmet#document#RenamingAt(a:language, a:cursor, named.name)
  let inOpener = get(whole, 0, v:null)
  let inCloser = whole[1 :]
  return {'splices': ([inOpener] + splices) + inCloser}
endfunction

let &cpoptions = s:cpoptions
