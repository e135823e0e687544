" Generated from ts-src/editor/announce.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Makes a rename known: a message, an event and a brief highlight.

" As many as matchaddpos() takes in every editor.
let s:MOST_FLASHED = 8

let s:flashMatch = 0
let s:flashTimer = 0

function! tagalong#editor#announce#EndFlash(_timer) abort
  if s:flashMatch <= 0
    return
  endif
  call timer_stop(s:flashTimer)
  autocmd! tagalong_flash
  try
    call matchdelete(s:flashMatch)
  catch /^\%(Vim:Interrupt\)\@!/
  endtry
  let s:flashMatch = 0
endfunction

function! s:Flash(edits) abort
  let duration = tagalong#editor#settings#Amount('flash', 'milliseconds', 300)
  call tagalong#editor#announce#EndFlash(0)
  if duration == 0 || !g:tagalong#editor#features#TIMERS
    return
  endif
  let positions = []
  for edit in a:edits
    let shown = len(a:edits) <= s:MOST_FLASHED || edit.row + 1 >= line('w0')
    if shown && edit.newName !=# ''
      call add(positions, [edit.row + 1, edit.column + 1, strlen(edit.newName)])
    endif
    if len(positions) == s:MOST_FLASHED
      break
    endif
  endfor
  if len(positions) == 0
    return
  endif
  highlight default link TagalongChanged IncSearch
  let s:flashMatch = matchaddpos('TagalongChanged', positions)
  let s:flashTimer = timer_start(duration, 'tagalong#editor#announce#EndFlash')
  " A match belongs to its window, and can be deleted only from there in older editors.
  augroup tagalong_flash
  autocmd WinLeave,BufLeave * call tagalong#editor#announce#EndFlash(0)
  augroup END
endfunction

function! s:Tell(edit) abort
  let tail = substitute(a:edit.tail, '\_s\+', ' ', 'g')
  if a:edit.opener ==# '</'
    call tagalong#editor#messages#Say('Closing tag changed to </' . a:edit.newName . '>')
  else
    call tagalong#editor#messages#Say('Opening tag changed to <' . a:edit.newName . tail)
  endif
endfunction

" While the user is `typing`, a flash at each key would only distract.
function! tagalong#editor#announce#Announce(edits, typing) abort
  if !a:typing
    call s:Flash(a:edits)
  endif
  let verbose = tagalong#editor#settings#Flag('verbose', 0)
  let heard = exists('#User#TagalongRenamed')
  for edit in verbose || heard ? a:edits : a:edits[(len(a:edits) - 1) :]
    if verbose
      call s:Tell(edit)
    endif
    let g:tagalong_renamed = {
          \   'old_name': edit.oldName,
          \   'new_name': edit.newName,
          \   'buffer': bufnr('%'),
          \   'line': edit.row + 1,
          \   'column': edit.column + 1,
          \ }
    if heard
      doautocmd <nomodeline> User TagalongRenamed
    endif
  endfor
endfunction

let &cpoptions = s:cpoptions
