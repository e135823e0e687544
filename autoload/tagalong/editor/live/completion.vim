" Generated from ts-src/editor/live/completion.ts by `npm run build`. Do not edit.

" Keeps a preview out of the way of CTRL-N.

let s:menu = {'wasOpen': v:false}

" The partner repeats what is typed, so CTRL-N would offer that first. This steps over it.
function! tagalong#editor#live#completion#SkipEchoedMatch(name, ahead) abort
  let opening = pumvisible() && !s:menu.wasOpen
  let s:menu.wasOpen = pumvisible() ? v:true : v:false
  if !opening || complete_info(['mode']).mode !=# 'keyword'
    return
  endif
  if get(v:completed_item, 'word', '') ==# a:name
    call feedkeys(eval('"' . escape(a:ahead ? '<C-N>' : '<C-P>', '"\<') . '"'), 'in')
  endif
endfunction
