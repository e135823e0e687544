" Generated from ts-src/editor/writing/columns.ts by `npm run build`. Do not edit.

" Keeps the cursor and the marks on their characters when a line's names change.

" Where the character at a column, counted from one, is once the edits are made.
function! tagalong#editor#writing#columns#Shifted(column, edits) abort
  let shift = 0
  for edit in a:edits
    let inside = a:column - 1 - edit.column
    if inside >= strlen(edit.oldName)
      let shift += strlen(edit.newName) - strlen(edit.oldName)
    elseif inside > strlen(edit.newName)
      let shift += strlen(edit.newName) - inside
    endif
  endfor
  return a:column + shift
endfunction

" Only leaving Insert mode sets the mark that `gi` uses, so this enters and leaves it.
" `:startinsert`, unlike `i`, keeps the last inserted text in the `.` register.
function! s:SetInsertMark(lnum, column) abort
  let view = winsaveview()
  let atEnd = a:column > strlen(getline(a:lnum))
  call cursor(a:lnum, a:column)
  let colon = &langmap ==# '' ? ':' : tagalong#editor#langmap#Unlangmapped(':')
  execute 'silent noautocmd normal! ' . colon . 'startinsert' . (atEnd ? '!' : '') . "\r"
  call winrestview(view)
endfunction

function! tagalong#editor#writing#columns#MoveMarks(marks, edits) abort
  for [name, position] in a:marks
    let column = tagalong#editor#writing#columns#Shifted(position[2], a:edits)
    if name ==# '.'
      call cursor(position[1], column)
    elseif name !=# "'^"
      call setpos(name, [0, position[1], column, position[3]])
    elseif mode(1) ==# 'n'
      call s:SetInsertMark(position[1], column)
    endif
  endfor
endfunction
