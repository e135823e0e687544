" Generated from ts-src/editor/live/completion.ts by `npm run build`. Do not edit.

" Keeps live mode from spoiling CTRL-N and CTRL-P.

let s:menu = {'wasOpen': v:false}

" After `<sec`, the partner reads `</sec>`, so CTRL-N would offer `sec` before `section`. This
" steps over that match.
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
