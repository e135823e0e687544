" Generated from ts-src/elements/editor/text-edits.ts by `npm run build`. Do not edit.

" Makes an element command's edits. Text that does not change keeps its properties and extmarks.

function! s:DeleteLines(first, last) abort
  " A range would take in a closed fold.
  let folding = &foldenable
  if folding
    noautocmd setlocal nofoldenable
  endif
  execute 'silent keepjumps ' . a:first . ',' . a:last . 'delete _'
  if folding
    noautocmd setlocal foldenable
  endif
endfunction

function! s:SetLines(edit) abort
  let first = a:edit.from.row + 1
  let last = a:edit.to.row + 1
  let lines = copy(a:edit.lines)
  let end = len(lines) - 1
  let lines[0] = strpart(getline(first), 0, a:edit.from.column) . lines[0]
  let lines[end] .= strpart(getline(last), a:edit.to.column)
  let shared = min([len(lines), last - first + 1])
  let index = 0
  while index < shared
    if getline(first + index) isnot# (index < 0 ? v:null : get(lines, index, v:null))
      call setline(first + index, lines[index])
    endif
    let index += 1
  endwhile
  if shared < len(lines)
    call append(last, lines[shared :])
  elseif first + shared <= last
    call s:DeleteLines(first + shared, last)
  endif
endfunction

function! s:MakeEdit(edit) abort
  let from = a:edit.from
  let to = a:edit.to
  let lines = a:edit.lines
  let deletes = len(lines) == 1 && get(lines, 0, v:null) is# ''
  if deletes && from.column == 0 && to.column == 0 && to.row > from.row
    call s:DeleteLines(from.row + 1, to.row)
  elseif g:tagalong#editor#features#NEOVIM
    keepjumps call nvim_buf_set_text(0, from.row, from.column, to.row, to.column, lines)
  elseif g:tagalong#editor#features#TEXT_PROPERTIES
    let extents = tagalong#editor#writing#properties#LiftProperties(from.row, to.row)
    call s:SetLines(a:edit)
    call tagalong#elements#editor#text_properties#RestoreProperties(extents, a:edit)
  else
    call s:SetLines(a:edit)
  endif
endfunction

function! tagalong#elements#editor#text_edits#MakeEdits(edits) abort
  for edit in a:edits
    call s:MakeEdit(edit)
  endfor
endfunction
