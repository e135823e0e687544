vim9script
# Generated from ts-src/emmet/engine/markup/tree.ts by `npm run build`. Do not edit.

import '../../runtime/library.vim' as from_library

# The `repeat` of a `*` with no number.
export final EACH_LINE: number = -1

# Whatever walks a tree takes one call for each level, to stay within 'maxfuncdepth'.
export final DEEPEST: number = 30
export final TOO_DEEP: string = 'the abbreviation is nested deeper than ' .. DEEPEST

export def NewNode(): dict<any>
  return {
    group: false,
    name: '',
    attributes: tagalong#vim9#runtime#library#AsListDictString([]),
    text: '',
    snippet: tagalong#vim9#runtime#library#AsListString([]),
    selfClosing: false,
    repeat: 0,
    children: tagalong#vim9#runtime#library#AsListDictAny([]),
  }
enddef

export def IsText(node: dict<any>): bool
  return node.name == '' && len(node.snippet) == 0
enddef

export def IsEmpty(node: dict<any>): bool
  return node.text == '' && len(node.children) == 0
enddef

# The last node, its last child, and so on.
export def LastBranch(nodes: list<dict<any>>): list<dict<any>>
  final branch: list<dict<any>> = []
  var level: list<dict<any>> = nodes
  while len(level) > 0
    final last: dict<any> = level[len(level) - 1]
    add(branch, last)
    level = last.children
  endwhile
  return branch
enddef
