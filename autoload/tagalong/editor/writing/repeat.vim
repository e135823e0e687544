" Generated from ts-src/editor/writing/repeat.ts by `npm run build`. Do not edit.

" Makes `.` repeat a rename through vim-repeat, if that is installed.

" Each failed call searches every folder, so a failure is remembered.
let s:missing = {}

" Makes `.` run a mapping, if vim-repeat is installed.
function! tagalong#editor#writing#repeat#OfferRepeat(plug) abort
  if get(s:missing, 'from', v:null) is# &runtimepath && !exists('*repeat#set')
    return
  endif
  try
    call repeat#set(eval('"' . escape(a:plug, '"\<') . '"'), 0)
  catch /^\%(Vim:Interrupt\)\@!/
    let s:missing.from = &runtimepath
  endtry
endfunction

" Has `.` repeat the edit that began at `tick`, unless another plugin has claimed `.` for it. After
" `c` with a motion of vim-sneak, that plugin has set keys which start with the operator.
function! tagalong#editor#writing#repeat#OfferReapply(tick) abort
  let since = (get(g:, 'repeat_tick', v:null) isnot v:null ? g:repeat_tick : -1) - a:tick
  let sequence = get(g:, 'repeat_sequence', v:null) isnot v:null ? g:repeat_sequence : ''
  let theirs = since > 0 || since == 0 && v:operator !=# '' && stridx(sequence, v:operator) == 0
  if !theirs || sequence ==# eval('"' . escape('<Plug>TagalongReapply', '"\<') . '"')
    call tagalong#editor#writing#repeat#OfferRepeat('<Plug>TagalongReapply')
  endif
endfunction

" vim-repeat forgets its keys when the buffer changes again. Writing the partner must not count as
" that.
function! tagalong#editor#writing#repeat#KeepRepeatOffered() abort
  let g:repeat_tick = b:changedtick
endfunction
