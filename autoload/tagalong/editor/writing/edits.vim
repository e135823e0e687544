" Generated from ts-src/editor/writing/edits.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Writes new names into the buffer, and leaves the rest of the editor as it was.

" Neovim copies the line for each name that is set in it, so with more than this the line is set
" whole.
let s:MOST_SPLICES = 20

function! s:ByLine(edits) abort
  " Vim sorts texts far faster than it calls a comparison.
  let keys = []
  let index = -1
  for edit in a:edits
    let index += 1
    call add(keys, printf('%010d%010d%d', edit.row, edit.column, index))
  endfor
  let lines = []
  for key in sort(keys)
    let edit = a:edits[str2nr(strpart(key, 20), 10)]
    let last = get(lines, -1, v:null)
    if (last isnot v:null ? last.lnum : v:null) is# (edit.row + 1)
      call add(last.edits, edit)
    else
      call add(lines, {'lnum': edit.row + 1, 'edits': [edit], 'text': ''})
    endif
  endfor
  return lines
endfunction

" `text` starts at column `origin`. Halving spares a long line one copy for each edit.
function! s:Rewritten(text, origin, edits) abort
  if len(a:edits) > 1
    let half = len(a:edits) / 2
    let cut = a:edits[half].column - strlen(a:edits[half].bracket) - a:origin
    return s:Rewritten(strpart(a:text, 0, cut), a:origin, half > 0 ? a:edits[0 : half - 1] : []) . s:Rewritten(strpart(a:text, cut), a:origin + cut, a:edits[half :])
  endif
  let edit = get(a:edits, 0, v:null)
  let start = edit.column - a:origin
  let end = start + strlen(edit.oldName)
  if strpart(a:text, start - strlen(edit.bracket), end - (start - strlen(edit.bracket))) !=# edit.bracket . edit.oldName
    throw 'the text is not as expected; the matching tag was NOT updated'
  endif
  return strpart(a:text, 0, start) . edit.newName . strpart(a:text, end)
endfunction

" Unlike setline(), this moves extmarks with their text.
function! s:SpliceNames(changed) abort
  " Older Neovims move the cursors of other windows off the line.
  let cursors = []
  for window in win_findbuf(bufnr('%'))
    let position = nvim_win_get_cursor(window)
    if window != win_getid() && get(position, 0, v:null) is# a:changed.lnum
      call add(cursors, [
            \   window,
            \   tagalong#editor#writing#columns#Shifted(position[1] + 1, a:changed.edits) - 1,
            \ ])
    endif
  endfor
  for edit in reverse(copy(a:changed.edits))
    keepjumps lockmarks call nvim_buf_set_text(0, edit.row, edit.column, edit.row, edit.column + strlen(edit.oldName), [edit.newName])
  endfor
  for [window, column] in cursors
    call nvim_win_set_cursor(window, [a:changed.lnum, column])
  endfor
endfunction

function! s:WriteText(changed) abort
  if g:tagalong#editor#features#NEOVIM && len(a:changed.edits) <= s:MOST_SPLICES
    call s:SpliceNames(a:changed)
  elseif g:tagalong#editor#features#TEXT_PROPERTIES && len(prop_list(a:changed.lnum)) > 0
    call tagalong#editor#writing#properties#SetLineWithProperties(a:changed.lnum, a:changed.text, a:changed.edits)
  else
    keepjumps call setline(a:changed.lnum, a:changed.text)
  endif
endfunction

function! s:WriteLine(changed) abort
  let marks = []
  for name in ["'[", "']", "'<", "'>", "'^", '.']
    if line(name) != a:changed.lnum
      continue
    endif
    let position = getpos(name)
    if position[2] > a:changed.edits[0].column + 1 && position[2] <= strlen(getline(a:changed.lnum)) + 1
      call add(marks, [name, position])
    endif
  endfor
  call s:WriteText(a:changed)
  if len(marks) > 0
    call tagalong#editor#writing#columns#MoveMarks(marks, a:changed.edits)
  endif
endfunction

function! s:JoinUndo() abort
  try
    undojoin
  catch /^\%(Vim:Interrupt\)\@!/
  endtry
endfunction

" The edit that takes this one back, once it is made.
function! tagalong#editor#writing#edits#Reversed(edit) abort
  return extend(copy(a:edit), {'oldName': a:edit.newName, 'newName': a:edit.oldName})
endfunction

function! tagalong#editor#writing#edits#ApplyEdit(edit) abort
  let lnum = a:edit.row + 1
  let changed = {
        \   'lnum': lnum,
        \   'edits': [a:edit],
        \   'text': s:Rewritten(getline(lnum), 0, [a:edit]),
        \ }
  call s:JoinUndo()
  call s:WriteLine(changed)
endfunction

" Makes all the edits or, if the buffer does not read as planned, throws before the first. Returns
" them in the places that they have afterwards.
function! tagalong#editor#writing#edits#ApplyEdits(edits) abort
  if len(a:edits) == 1
    call tagalong#editor#writing#edits#ApplyEdit(a:edits[0])
    return a:edits
  endif
  let lines = s:ByLine(a:edits)
  for changed in lines
    let changed.text = s:Rewritten(getline(changed.lnum), 0, changed.edits)
  endfor
  let done = 0
  call s:JoinUndo()
  try
    for changed in lines
      call s:WriteLine(changed)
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
