" Generated from ts-src/editor/writing/undo-cursor.ts by `npm run build`. Do not edit.

" Undo puts the cursor on the topmost line that it changes. Where that is a partner's, the cursor
" is moved to the tag that the user edited.

function! tagalong#editor#writing#undo_cursor#RememberCursor(edit, tag) abort
  let cursors = get(b:, 'tagalong_undo', {})
  let cursors[changenr()] = [a:edit.row + 1, a:tag.row + 1, a:tag.column + 3]
  let b:tagalong_undo = cursors
endfunction

" To be called after an undo or a redo that started from change `from`.
function! tagalong#editor#writing#undo_cursor#RestoreCursor(from) abort
  let cursors = b:tagalong_undo
  let known = get(cursors, max([a:from, changenr()]), [0])
  if known[0] == line('.')
    call cursor(known[1], known[2])
  endif
endfunction
