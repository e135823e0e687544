" Generated from ts-src/elements/editor/virtual-edit.ts by `npm run build`. Do not edit.

" With 'virtualedit' "all", an inclusive selection cannot end in a line break. An exclusive one can,
" so 'selection' is "exclusive" until the operator has taken its text.

let s:selection = {'changed': v:false}

function! tagalong#elements#editor#virtual_edit#RestoreSelection(_timer) abort
  if !s:selection.changed
    return
  endif
  let s:selection.changed = v:false
  if tagalong#editor#features#HasEvent('TextYankPost')
    autocmd! tagalong TextYankPost
  endif
  noautocmd let &selection = 'inclusive'
endfunction

" Comes before selecting up to `end` for an operator.
function! tagalong#elements#editor#virtual_edit#AllowLineBreakAt(end) abort
  if a:end.column > 0 || stridx(&virtualedit, 'all') < 0 || &selection !=# 'inclusive'
    return
  endif
  if !g:tagalong#editor#features#TIMERS || index(['c', 'd', 'y'], v:operator) < 0
    return
  endif
  let s:selection.changed = v:true
  noautocmd let &selection = 'exclusive'
  if tagalong#editor#features#HasEvent('TextYankPost')
    autocmd! tagalong TextYankPost * call tagalong#elements#editor#virtual_edit#RestoreSelection(0)
  endif
  " The black hole register and an operator that fails fire no event.
  call timer_start(0, 'tagalong#elements#editor#virtual_edit#RestoreSelection')
endfunction
