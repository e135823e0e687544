" Generated from ts-src/editor/repeat.ts by `npm run build`. Do not edit.

" The soft dependency on vim-repeat.

" Makes `.` run a mapping, if vim-repeat is installed.
function! tagalong#editor#repeat#OfferRepeat(plug) abort
  try
    call repeat#set(eval('"' . escape(a:plug, '"\<') . '"'), 0)
  catch /^\%(Vim:Interrupt\)\@!/
  endtry
endfunction

" Whether `.` would now repeat some plugin's edit.
function! tagalong#editor#repeat#IsRepeatOffered() abort
  return get(g:, 'repeat_tick', -1) == b:changedtick
endfunction

" vim-repeat takes any later change for a new edit, which the partner's is not.
function! tagalong#editor#repeat#KeepRepeatOffered() abort
  let g:repeat_tick = b:changedtick
endfunction
