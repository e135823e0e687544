" Generated from ts-src/editor/completion.ts by `npm run build`. Do not edit.

" Keeps live mode out of the way of Insert-mode completion.

let s:menuWasOpen = 0

" Completion remembers its column, which an edit earlier in the line would move.
function! tagalong#editor#completion#IsCompletingAfterPartner() abort
  if !pumvisible() && complete_info(['mode']).mode ==# ''
    return 0
  endif
  return matchend(strpart(getline(line('.')), 0, col('.') - 1), printf('\%%#=1\C\v%s', '\<.*\</[^<>]*$')) >= 0
endfunction

" The partner repeats what is typed, so CTRL-N would offer that first. This steps over it.
function! tagalong#editor#completion#SkipEchoedMatch(bonds) abort
  let opening = pumvisible() && !s:menuWasOpen
  let s:menuWasOpen = pumvisible()
  if !opening || len(a:bonds) == 0 || complete_info(['mode']).mode !=# 'keyword'
    return
  endif
  let bond = a:bonds[0]
  if bond.partner.row < 0 || get(v:completed_item, 'word', '') !=# bond.partnerName
    return
  endif
  let below = bond.partner.row - bond.place.row
  let ahead = below > 0 || below == 0 && bond.partner.column > bond.place.column
  call feedkeys(eval('"' . escape(ahead ? '<C-N>' : '<C-P>', '"\<') . '"'), 'in')
endfunction
