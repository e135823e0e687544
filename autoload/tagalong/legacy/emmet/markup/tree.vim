" Generated from ts-src/emmet/engine/markup/tree.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Whatever walks a tree takes one call for each level, to stay within 'maxfuncdepth'.
let g:tagalong#legacy#emmet#markup#tree#DEEPEST = 30
let g:tagalong#legacy#emmet#markup#tree#TOO_DEEP = 'the abbreviation is nested deeper than ' . g:tagalong#legacy#emmet#markup#tree#DEEPEST

function! tagalong#legacy#emmet#markup#tree#NewNode() abort
  return {
        \   'group': v:false,
        \   'name': '',
        \   'attributes': [],
        \   'text': '',
        \   'selfClosing': v:false,
        \   'children': [],
        \ }
endfunction

function! tagalong#legacy#emmet#markup#tree#IsText(node) abort
  return a:node.name ==# '' && get(a:node, 'snippet', v:null) is v:null
endfunction

function! tagalong#legacy#emmet#markup#tree#IsEmpty(node) abort
  return a:node.text ==# '' && len(a:node.children) == 0
endfunction

function! tagalong#legacy#emmet#markup#tree#IsClosedAtOnce(node) abort
  return a:node.selfClosing && tagalong#legacy#emmet#markup#tree#IsEmpty(a:node)
endfunction

" The last node, its last child, and so on.
function! tagalong#legacy#emmet#markup#tree#LastBranch(nodes) abort
  let branch = []
  let last = get(a:nodes, -1, v:null)
  while last isnot v:null
    call add(branch, last)
    let last = get(last.children, -1, v:null)
  endwhile
  return branch
endfunction

let &cpoptions = s:cpoptions
