" Generated from ts-src/editor/edits.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Writes new names into the buffer, and leaves the rest of the editor as it was.

" Each splice copies the line, so a line with more edits than this is written once.
let s:MOST_SPLICES = 20

function! s:ByLine(edits) abort
  let keys = []
  for edit in a:edits
    call add(keys, printf('%010d%010d%d', edit.row, edit.column, len(keys)))
  endfor
  let lines = []
  for key in sort(keys)
    let edit = a:edits[str2nr(strpart(key, 20), 10)]
    if len(lines) == 0 || lines[len(lines) - 1].lnum != edit.row + 1
      call add(lines, {'lnum': edit.row + 1, 'edits': [], 'text': ''})
    endif
    call add(lines[len(lines) - 1].edits, edit)
  endfor
  return lines
endfunction

" `text` starts at column `origin`. Halving spares a long line one copy for each edit.
function! s:Rewritten(text, origin, edits) abort
  if len(a:edits) > 1
    let half = len(a:edits) / 2
    let cut = a:edits[half].column - strlen(a:edits[half].opener) - a:origin
    return s:Rewritten(strpart(a:text, 0, cut), a:origin, half > 0 ? a:edits[0 : half - 1] : []) . s:Rewritten(strpart(a:text, cut), a:origin + cut, a:edits[half :])
  endif
  let edit = a:edits[0]
  let start = edit.column - a:origin
  let end = start + strlen(edit.oldName)
  if strpart(a:text, start - strlen(edit.opener), end - (start - strlen(edit.opener))) !=# edit.opener . edit.oldName
    throw 'the text is not as expected; the matching tag was NOT updated'
  endif
  return strpart(a:text, 0, start) . edit.newName . strpart(a:text, end)
endfunction

" Where the character at a column, counted from one, is once the edits are made.
function! s:Shifted(column, edits) abort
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

" setline() drops the line's text properties.
function! s:RestoreProperties(changed, properties) abort
  if len(prop_list(a:changed.lnum)) > 0
    return
  endif
  for property in a:properties
    let start = s:Shifted(property.col, a:changed.edits)
    if has_key(property, 'text')
      " Virtual text that is not in the line has no column.
      let virtual = extend(copy(property), {})
      for key in ['id', 'col', 'length']
        if has_key(virtual, key)
          call remove(virtual, key)
        endif
      endfor
      call prop_add(a:changed.lnum, has_key(property, 'text_align') ? 0 : start, virtual)
    elseif has_key(property, 'type') && get(property, 'id', -1) >= 0
      let length = s:Shifted(property.col + property.length, a:changed.edits) - start
      call prop_add(a:changed.lnum, start, {'type': property.type, 'id': property.id, 'length': length})
    endif
  endfor
endfunction

function! s:WriteLine(changed) abort
  if g:tagalong#editor#features#NEOVIM && len(a:changed.edits) <= s:MOST_SPLICES
    " Unlike setline(), this moves extmarks with their text.
    let index = len(a:changed.edits) - 1
    while index >= 0
      let edit = a:changed.edits[index]
      keepjumps lockmarks call nvim_buf_set_text(0, edit.row, edit.column, edit.row, edit.column + strlen(edit.oldName), [edit.newName])
      let index -= 1
    endwhile
    return
  endif
  let properties = g:tagalong#editor#features#TEXT_PROPERTIES ? prop_list(a:changed.lnum) : []
  keepjumps call setline(a:changed.lnum, a:changed.text)
  if len(properties) > 0
    call s:RestoreProperties(a:changed, properties)
  endif
endfunction

" Only leaving Insert mode sets the mark that `gi` uses. A resumed Insert leaves @. alone.
function! s:SetInsertMark(lnum, column) abort
  let view = winsaveview()
  let atEnd = a:column > strlen(getline(a:lnum))
  call cursor(a:lnum, a:column)
  execute 'silent noautocmd normal! :startinsert' . (atEnd ? '!' : '') . "\r"
  call winrestview(view)
endfunction

function! s:WriteKeepingPositions(changed) abort
  let marks = ["'[", "']", "'<", "'>", "'^", '.']
  let positions = []
  for mark in marks
    call add(positions, getpos(mark))
  endfor
  let length = strlen(getline(a:changed.lnum))
  call s:WriteLine(a:changed)
  let index = 0
  while index < len(marks)
    let position = positions[index]
    if position[1] != a:changed.lnum || position[2] > length + 1
      let index += 1
      continue
    endif
    let column = s:Shifted(position[2], a:changed.edits)
    if column == position[2]
      let index += 1
      continue
    endif
    if marks[index] ==# '.'
      call cursor(a:changed.lnum, column)
    elseif marks[index] !=# "'^"
      call setpos(marks[index], [0, a:changed.lnum, column, position[3]])
    elseif mode(1) ==# 'n'
      call s:SetInsertMark(a:changed.lnum, column)
    endif
    let index += 1
  endwhile
endfunction

function! s:JoinUndo() abort
  try
    undojoin
  catch /^\%(Vim:Interrupt\)\@!/
  endtry
endfunction

function! s:MarkedLines() abort
  return [line("'["), line("']"), line("'<"), line("'>"), line("'^"), line('.')]
endfunction

" As applyEdits(), and quicker.
function! tagalong#editor#edits#ApplyEdit(edit) abort
  let lnum = a:edit.row + 1
  let changed = {
        \   'lnum': lnum,
        \   'edits': [a:edit],
        \   'text': s:Rewritten(getline(lnum), 0, [a:edit]),
        \ }
  call s:JoinUndo()
  if index(s:MarkedLines(), lnum) >= 0
    call s:WriteKeepingPositions(changed)
  else
    call s:WriteLine(changed)
  endif
endfunction

" Makes all the edits or, if the buffer does not read as planned, throws before the first.
function! tagalong#editor#edits#ApplyEdits(edits) abort
  let lines = s:ByLine(a:edits)
  for changed in lines
    let changed.text = s:Rewritten(getline(changed.lnum), 0, changed.edits)
  endfor
  let marked = s:MarkedLines()
  let done = 0
  call s:JoinUndo()
  try
    for changed in lines
      if index(marked, changed.lnum) >= 0
        call s:WriteKeepingPositions(changed)
      else
        call s:WriteLine(changed)
      endif
      let done += 1
    endfor
  finally
    " CTRL-C must not leave some partners behind.
    for changed in lines[done :]
      keepjumps call setline(changed.lnum, changed.text)
    endfor
  endtry

  let made = []
  for changed in lines
    let shift = 0
    for edit in changed.edits
      call add(made, extend(copy(edit), {'column': edit.column + shift}))
      let shift += strlen(edit.newName) - strlen(edit.oldName)
    endfor
  endfor
  return made
endfunction

let &cpoptions = s:cpoptions
