vim9script
# Generated from ts-src/emmet/engine/update.ts by `npm run build`. Do not edit.

import '../elements/change.vim' as from_change
import '../runtime/library.vim' as from_library
import './document.vim' as from_document
import './markup/attributes.vim' as from_attributes
import './markup/parse.vim' as from_parse
import './markup/tree.vim' as from_tree
import './markup/unroll.vim' as from_unroll
import './tag_attributes.vim' as from_tag_attributes

# Merges an abbreviation's name, classes, id and attributes into a tag.

final ONE_TAG: string = 'an update takes one name, with classes, an id and attributes'

def OnlyTag(nodes: list<dict<any>>): dict<any>
  final node: dict<any> = nodes[0]
  final holds: bool = len(node.children) > 0 || node.text != '' || len(node.snippet) > 0
  if len(nodes) > 1 || holds || node.repeat != 0
    throw ONE_TAG
  endif
  return node
enddef

# An alias gives its element's name, and the values that set it apart from that element's own.
def ResolveAlias(name: string, dialect: dict<any>): dict<any>
  final node: dict<any> = OnlyTag(tagalong#vim9#emmet#markup#unroll#Unroll([extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {name: name})], dialect, '', []).nodes)
  final defaults: list<string> = []
  for plain: dict<any> in tagalong#vim9#emmet#markup#unroll#Unroll([extendnew(tagalong#vim9#emmet#markup#tree#NewNode(), {name: node.name})], dialect, '', []).nodes
    for each: dict<string> in plain.attributes
      add(defaults, each.name .. '=' .. each.value)
    endfor
  endfor
  final attributes: list<dict<string>> = []
  for each: dict<string> in node.attributes
    final isDefault: bool = index(defaults, each.name .. '=' .. each.value) >= 0
    if each.value != '' && (!isDefault || stridx(name, ':') >= 0)
      add(attributes, each)
    endif
  endfor
  return extendnew(node, {attributes: attributes})
enddef

export def Update(cursor: number, dialect: dict<any>, abbreviation: string): dict<any>
  final tag: dict<any> = tagalong#vim9#emmet#document#OpeningTagAt(cursor)
  final node: dict<any> = OnlyTag(tagalong#vim9#emmet#markup#parse#Parse(abbreviation, tag.traits).nodes)
  if node.name == '' && tag.name == ''
    throw 'a fragment takes no attributes'
  endif
  final own: list<dict<string>> = tagalong#vim9#emmet#markup#attributes#FillAttributes(node.attributes, {index: 0, count: 0, text: ''}, dialect)
  for each: dict<string> in own
    if each.form == 'lone'
      throw 'an update needs a name for "' .. each.value .. '"'
    endif
  endfor
  if node.name == ''
    return {
      splices: tagalong#vim9#runtime#library#AsListDictAny(tagalong#vim9#emmet#tag_attributes#AttributeSplices(tag, own, dialect)),
      cursor: from_change.KEEP_CURSOR,
    }
  endif
  final named: dict<any> = ResolveAlias(node.name, dialect)
  final splices: list<dict<any>> = tagalong#vim9#emmet#tag_attributes#AttributeSplices(tag, tagalong#vim9#emmet#markup#attributes#MergeAttributes(named.attributes + own), dialect)
  final renames: list<dict<any>> = tagalong#vim9#emmet#document#RenamingAt(cursor, named.name)
  return {
    splices: tagalong#vim9#runtime#library#AsListDictAny(([renames[0]] + splices) + renames[1 :]),
    cursor: from_change.KEEP_CURSOR,
  }
enddef
