" Generated from ts-src/elements/editor/selection.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Between Visual mode and ranges of places, whose ends are exclusive.

function! tagalong#elements#editor#selection#AfterCharacter(place) abort
  let text = getline(a:place.row + 1)
  let column = min([a:place.column, strlen(text)])
  return {
        \   'row': a:place.row,
        \   'column': column + max([0, matchend(strpart(text, column), printf('\%%#=1\C\v%s', '^.'))]),
        \ }
endfunction

" The last selection.
function! tagalong#elements#editor#selection#SelectedRange() abort
  let from = {
        \   'row': line("'<") - 1,
        \   'column': min([col("'<") - 1, strlen(getline(line("'<")))]),
        \ }
  let last = {'row': line("'>") - 1, 'column': col("'>") - 1}
  let length = strlen(getline(last.row + 1))
  if &selection ==# 'exclusive'
    return [from, {'row': last.row, 'column': min([last.column, length])}]
  endif
  let takesLineFeed = last.column >= length && last.row + 1 < line('$') && visualmode() ==# 'v'
  return [
        \   from,
        \   takesLineFeed ? {'row': last.row + 1, 'column': 0} : tagalong#elements#editor#selection#AfterCharacter(last),
        \ ]
endfunction

function! tagalong#elements#editor#selection#LineRange(first, last) abort
  return [
        \   {'row': a:first - 1, 'column': 0},
        \   {'row': a:last - 1, 'column': strlen(getline(a:last))},
        \ ]
endfunction

" The last selection, or its whole lines if it was not made by characters.
function! tagalong#elements#editor#selection#VisualRange() abort
  return visualmode() ==# 'v' ? tagalong#elements#editor#selection#SelectedRange() : tagalong#elements#editor#selection#LineRange(line("'<"), line("'>"))
endfunction

" A command's range of just the selected lines means the selection, unless typed as numbers.
function! tagalong#elements#editor#selection#CommandRange(given, first, last) abort
  if a:given == 0
    return []
  endif
  let typedLines = matchend(histget(':'), printf('\%%#=1\C\v%s', "^[^'T]+Tagalong")) >= 0
  let selected = a:first == line("'<") && a:last == line("'>") && !typedLines
  return selected ? tagalong#elements#editor#selection#VisualRange() : tagalong#elements#editor#selection#LineRange(a:first, a:last)
endfunction

function! tagalong#elements#editor#selection#Select(from, to) abort
  " Only in Visual mode can the cursor stand on a line's end.
  normal! v
  call cursor(a:from.row + 1, a:from.column + 1)
  normal! o
  if &selection ==# 'exclusive'
    call cursor(a:to.row + 1, a:to.column + 1)
  elseif a:to.column > 0
    call cursor(a:to.row + 1, a:to.column)
  else
    call cursor(a:to.row, strlen(getline(a:to.row)) + 1)
  endif
endfunction

let &cpoptions = s:cpoptions
