" Generated from ts-src/engine/pairing/verdict.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What becomes of the search for a partner, and the words for it.

let g:tagalong#legacy#pairing#verdict#REASONS = {
      \   'nesting': 'by nesting',
      \   'layout': 'by layout, since a tag of its name is unpaired',
      \   'no-tag': 'it is not a tag',
      \   'empty': 'it is self-closing or void',
      \   'unclosed': 'it is not closed',
      \   'unopened': 'it closes nothing',
      \   'ambiguous': 'the branches of a conditional make its partner ambiguous',
      \   'undecided': 'a tag of its name is unpaired, and the layout does not decide',
      \ }

" Why nesting gives a tag no partner, if it gives none.
function! tagalong#legacy#pairing#verdict#LackOf(tag) abort
  if a:tag.kind ==# 'empty'
    return 'empty'
  endif
  if a:tag.ambiguous
    return 'ambiguous'
  endif
  if get(a:tag, 'partner', v:null) isnot v:null
    return v:null
  endif
  return a:tag.kind ==# 'open' ? 'unclosed' : 'unopened'
endfunction

let &cpoptions = s:cpoptions
