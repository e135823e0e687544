vim9script
# Generated from ts-src/emmet/engine/update.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import './document.vim' as from_document
import './markup/attributes.vim' as from_attributes
import './markup/parse.vim' as from_parse
import './markup/tree.vim' as from_tree
import './markup/unroll.vim' as from_unroll
import './tag_attributes.vim' as from_tag_attributes

# Merges an abbreviation's name, classes, id and attributes into a tag.

def OnlyTag(nodes: list<dict<any>>): dict<any>
  final node: any = get(nodes, 0, null)
  final holds: bool = len(node.children) > 0 || node.text != '' || get(node, 'snippet', null) != null
  if len(nodes) > 1 || holds || type(get(node, 'repeat', null)) != v:t_none
    throw 'an update takes one name, with classes, an id and attributes'
  endif
  return node
enddef

# An alias gives its element's name, and the values that set it apart from that element's own.
def ResolveAlias(name: string, dialect: dict<any>): dict<any>
  final node: dict<any> = OnlyTag(tagalong#vim9#emmet#markup#unroll#Unroll([extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {name: name})], dialect).nodes)
  final whole: dict<any> = tagalong#vim9#emmet#markup#unroll#Unroll([extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {name: node.name})], dialect)
  final nodes: list<dict<any>> = whole.nodes
  final defaults: list<dict<any>> = []
  for plain: dict<any> in nodes
    extend(defaults, plain.attributes)
  endfor
  final attributes: list<dict<any>> = []
  for each: dict<any> in node.attributes
    var isDefault: bool = false
    for usual: dict<any> in defaults
      if usual.name == each.name && usual.value == each.value
        isDefault = true
        break
      endif
    endfor
    if each.value != '' && (!isDefault || stridx(name, ':') >= 0)
      add(attributes, each)
    endif
  endfor
  return extendnew(node, {attributes: attributes})
enddef

export def Update(language: dict<any>, cursor: number, dialect: dict<any>, abbreviation: string): dict<any>
  final tag: dict<any> = tagalong#vim9#emmet#document#OpeningTagAt(language, cursor)
  final node: dict<any> = OnlyTag(tagalong#vim9#emmet#markup#parse#Parse(abbreviation, tag.traits).nodes)
  if node.name == '' && tag.name == ''
    throw 'a fragment takes no attributes'
  endif
  final own: list<dict<any>> = tagalong#vim9#emmet#markup#attributes#FillAttributes(node.attributes, {text: ''}, dialect)
  var lone: any = null
  for item: dict<any> in own
    var form: string = item.form
    if form == 'lone'
      lone = item
      break
    endif
  endfor
  if lone != null
    throw 'an update needs a name for "' .. lone.value .. '"'
  endif
  if node.name == ''
    return {
      splices: tagalong#vim9#runtime#primitives#AsListDictAny(tagalong#vim9#emmet#tag_attributes#AttributeSplices(tag, own, dialect)),
    }
  endif
  final named: dict<any> = ResolveAlias(node.name, dialect)
  final splices: list<dict<any>> = tagalong#vim9#emmet#tag_attributes#AttributeSplices(tag, tagalong#vim9#emmet#markup#attributes#MergeAttributes(named.attributes + own), dialect)
  final whole: list<dict<any>> = tagalong#vim9#emmet#document#RenamingAt(language, cursor, named.name)
  final inOpener: any = get(whole, 0, null)
  final inCloser: list<dict<any>> = whole[1 :]
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny(([inOpener] + splices) + inCloser),
  }
enddef
