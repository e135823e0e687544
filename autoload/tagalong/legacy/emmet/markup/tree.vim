" Generated from ts-src/emmet/engine/markup/tree.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The `repeat` of a `*` with no number.
let g:tagalong#legacy#emmet#markup#tree#EACH_LINE = -1

" Whatever walks a tree takes one call for each level, to stay within 'maxfuncdepth'.
let g:tagalong#legacy#emmet#markup#tree#DEEPEST = 30
let g:tagalong#legacy#emmet#markup#tree#TOO_DEEP = 'the abbreviation is nested deeper than ' . g:tagalong#legacy#emmet#markup#tree#DEEPEST

function! tagalong#legacy#emmet#markup#tree#NewNode() abort
  return {
        \   'group': v:false,
        \   'name': '',
        \   'attributes': [],
        \   'text': '',
        \   'snippet': [],
        \   'selfClosing': v:false,
        \   'repeat': 0,
        \   'children': [],
        \ }
endfunction

function! tagalong#legacy#emmet#markup#tree#IsText(node) abort
  return a:node.name ==# '' && len(a:node.snippet) == 0
endfunction

function! tagalong#legacy#emmet#markup#tree#IsEmpty(node) abort
  return a:node.text ==# '' && len(a:node.children) == 0
endfunction

" The last node, its last child, and so on.
function! tagalong#legacy#emmet#markup#tree#LastBranch(nodes) abort
  let branch = []
  let level = a:nodes
  while len(level) > 0
    let last = level[len(level) - 1]
    call add(branch, last)
    let level = last.children
  endwhile
  return branch
endfunction

let &cpoptions = s:cpoptions
