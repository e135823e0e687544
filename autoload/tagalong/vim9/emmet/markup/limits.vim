vim9script
# Generated from ts-src/emmet/engine/markup/limits.ts by `npm run build`. Do not edit.

import './lorem.vim' as from_lorem
import './tree.vim' as from_tree

# Refuses an abbreviation that would come to too much, before any of that is made.

final MOST_ELEMENTS: number = 10000
final MOST_BYTES: number = 1000000

export def NewBudget(lines: number): dict<number>
  return {elements: MOST_ELEMENTS, bytes: MOST_BYTES, lines: lines}
enddef

export def RepeatCount(node: dict<any>, budget: dict<number>): number
  return max([1, [get(node, 'repeat', null)] == ['each line'] ? budget.lines : type(get(node, 'repeat', null)) != v:t_none ? node.repeat : 1])
enddef

export def SpendBytes(budget: dict<number>, bytes: number)
  budget.bytes -= bytes
  if budget.bytes < 0
    throw 'the abbreviation makes more than ' .. MOST_BYTES .. ' bytes'
  endif
enddef

# The nodes are made so many `times`, at this `depth` from 0.
export def Spend(budget: dict<number>, nodes: list<dict<any>>, times: number, depth: number)
  for node: dict<any> in nodes
    if depth >= from_tree.DEEPEST
      throw from_tree.TOO_DEEP
    endif
    final copies: number = times * min([RepeatCount(node, budget), MOST_ELEMENTS + 1])
    if !node.group
      budget.elements -= copies
    endif
    if budget.elements < 0 || copies > MOST_ELEMENTS
      throw 'the abbreviation makes more than ' .. MOST_ELEMENTS .. ' elements'
    endif
    final found: any = tagalong#vim9#emmet#markup#lorem#LoremLength(node.name)
    var bytes: number = strlen(node.name) * 2 + strlen(node.text) + (type(found) != v:t_none ? found : 0) * 6
    for item: dict<any> in node.attributes
      final name: string = item.name
      final value: string = item.value
      bytes += strlen(name) + strlen(value)
    endfor
    SpendBytes(budget, copies * bytes)
    Spend(budget, node.children, copies, depth + 1)
  endfor
enddef
