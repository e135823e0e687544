" Generated from ts-src/editor/tracking/completion.ts by `npm run build`. Do not edit.

" Keeps a preview out of the way of Insert-mode completion.

let s:menuWasOpen = 0

" Completion remembers its column, which an edit earlier in the line would move.
function! tagalong#editor#tracking#completion#IsCompletingAfterPartner() abort
  if !pumvisible() && complete_info(['mode']).mode ==# ''
    return 0
  endif
  return matchend(strpart(getline(line('.')), 0, col('.') - 1), '\%#=1\C\v\<.*\</[^<>]*$') >= 0
endfunction

" The partner repeats what is typed, so CTRL-N would offer that first. This steps over it.
function! tagalong#editor#tracking#completion#SkipEchoedMatch(preview) abort
  let opening = pumvisible() && !s:menuWasOpen
  let s:menuWasOpen = pumvisible()
  if !opening || complete_info(['mode']).mode !=# 'keyword'
    return
  endif
  if get(v:completed_item, 'word', '') ==# a:preview.edits[0].newName
    call feedkeys(eval('"' . escape(a:preview.ahead ? '<C-N>' : '<C-P>', '"\<') . '"'), 'in')
  endif
endfunction
