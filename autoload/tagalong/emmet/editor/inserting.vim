" Generated from ts-src/emmet/editor/inserting.ts by `npm run build`. Do not edit.

" Runs commands from Insert mode, so that what they say can be read.

" "-- INSERT --" would cover a message at once, so 'showmode' is off until the next key.
function! tagalong#emmet#editor#inserting#MakeRoomForMessage() abort
  if !&showmode
    return
  endif
  set noshowmode
  augroup tagalong_showmode
  execute "autocmd! InsertCharPre,InsertLeave,CursorMoved,BufLeave * set showmode | execute 'autocmd! tagalong_showmode'"
  augroup END
endfunction

function! s:State() abort
  return b:changedtick . ' ' . line('.') . ' ' . col('.')
endfunction

" A command that neither edits nor moves has said why. Returns nothing to insert.
function! tagalong#emmet#editor#inserting#RunInserting(command) abort
  let before = s:State()
  execute a:command
  if s:State() ==# before
    call tagalong#emmet#editor#inserting#MakeRoomForMessage()
  endif
  return ''
endfunction
