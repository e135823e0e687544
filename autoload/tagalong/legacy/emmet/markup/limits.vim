" Generated from ts-src/emmet/engine/markup/limits.ts by `npm run build`. Do not edit.

" Refuses an abbreviation that would come to too much, before any of that is made.

let s:MOST_ELEMENTS = 10000
let s:MOST_BYTES = 1000000

function! tagalong#legacy#emmet#markup#limits#NewBudget(lines) abort
  return {'elements': s:MOST_ELEMENTS, 'bytes': s:MOST_BYTES, 'lines': a:lines}
endfunction

function! tagalong#legacy#emmet#markup#limits#RepeatCount(node, budget) abort
  return max([1, get(a:node, 'repeat', v:null) is# 'each line' ? a:budget.lines : get(a:node, 'repeat', v:null) isnot v:null ? a:node.repeat : 1])
endfunction

function! tagalong#legacy#emmet#markup#limits#SpendBytes(budget, bytes) abort
  let a:budget.bytes -= a:bytes
  if a:budget.bytes < 0
    throw 'the abbreviation makes more than ' . s:MOST_BYTES . ' bytes'
  endif
endfunction

" The nodes are made so many `times`, at this `depth` from 0.
function! tagalong#legacy#emmet#markup#limits#Spend(budget, nodes, times, depth) abort
  for node in a:nodes
    if a:depth >= g:tagalong#legacy#emmet#markup#tree#DEEPEST
      throw g:tagalong#legacy#emmet#markup#tree#TOO_DEEP
    endif
    let copies = a:times * min([tagalong#legacy#emmet#markup#limits#RepeatCount(node, a:budget), s:MOST_ELEMENTS + 1])
    if !node.group
      let a:budget.elements -= copies
    endif
    if a:budget.elements < 0 || copies > s:MOST_ELEMENTS
      throw 'the abbreviation makes more than ' . s:MOST_ELEMENTS . ' elements'
    endif
    let found = tagalong#legacy#emmet#markup#lorem#LoremLength(node.name)
    let bytes = strlen(node.name) * 2 + strlen(node.text) + (found isnot v:null ? found : 0) * 6
    for item in node.attributes
      let name = item.name
      let value = item.value
      let bytes += strlen(name) + strlen(value)
    endfor
    call tagalong#legacy#emmet#markup#limits#SpendBytes(a:budget, copies * bytes)
    call tagalong#legacy#emmet#markup#limits#Spend(a:budget, node.children, copies, a:depth + 1)
  endfor
endfunction
