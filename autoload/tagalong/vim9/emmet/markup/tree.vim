vim9script
# Generated from ts-src/emmet/engine/markup/tree.ts by `npm run build`. Do not edit.

import '../../runtime/primitives.vim' as from_primitives

# Whatever walks a tree takes one call for each level, to stay within 'maxfuncdepth'.
export final DEEPEST: number = 30
export final TOO_DEEP: string = 'the abbreviation is nested deeper than ' .. g:tagalong#vim9#emmet#markup#tree#DEEPEST

export def NewNode(): dict<any>
  return {
    group: false,
    name: '',
    attributes: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    text: '',
    selfClosing: false,
    children: tagalong#vim9#runtime#primitives#AsListDictAny([]),
  }
enddef

export def IsText(node: dict<any>): bool
  return node.name == '' && get(node, 'snippet', null) == null
enddef

export def IsEmpty(node: dict<any>): bool
  return node.text == '' && len(node.children) == 0
enddef

export def IsClosedAtOnce(node: dict<any>): bool
  return node.selfClosing && IsEmpty(node)
enddef

# The last node, its last child, and so on.
export def LastBranch(nodes: list<dict<any>>): list<dict<any>>
  final branch: list<dict<any>> = []
  var last: any = get(nodes, -1, null)
  while last != null
    add(branch, last)
    last = get(last.children, -1, null)
  endwhile
  return branch
enddef
