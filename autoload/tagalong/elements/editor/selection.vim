" Generated from ts-src/elements/editor/selection.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Between Visual mode and ranges of places, whose ends are exclusive.

" How many characters the last range held, if it was a selection within one line. `repeated` is set while `.`
" runs, so that it takes as many again.
let g:tagalong#elements#editor#selection#widths = {}

function! tagalong#elements#editor#selection#AfterCharacter(place) abort
  let text = getline(a:place.row + 1)
  let column = min([a:place.column, strlen(text)])
  return {
        \   'row': a:place.row,
        \   'column': column + max([0, matchend(strpart(text, column), '\%#=1\C\v^.')]),
        \ }
endfunction

function! s:PlaceAt(mark) abort
  return {
        \   'row': line(a:mark) - 1,
        \   'column': min([col(a:mark) - 1, strlen(getline(line(a:mark)))]),
        \ }
endfunction

" Whether a range spans lines, and leaves only blanks on them.
function! tagalong#elements#editor#selection#FillsLines(given) abort
  let from = a:given[0]
  let to = a:given[1]
  let rest = strpart(getline(from.row + 1), 0, from.column) . strpart(getline(to.row + 1), to.column)
  return from.row < to.row && rest =~# '\%#=1\C\v^\s*$'
endfunction

" What a selection by characters holds, whose ends are at two marks.
function! tagalong#elements#editor#selection#HeldBy(one, other) abort
  let value = line(a:one) - line(a:other)
  let order = value != 0 ? value : col(a:one) - col(a:other)
  let from = s:PlaceAt(order < 0 ? a:one : a:other)
  let last = s:PlaceAt(order < 0 ? a:other : a:one)
  if &selection ==# 'exclusive'
    return [from, last]
  endif
  let takesLineFeed = last.column == strlen(getline(last.row + 1)) && last.row + 1 < line('$')
  return [
        \   from,
        \   takesLineFeed ? {'row': last.row + 1, 'column': 0} : tagalong#elements#editor#selection#AfterCharacter(last),
        \ ]
endfunction

" A repeat of a selection within a line takes as many characters from the cursor, as `.` does.
function! tagalong#elements#editor#selection#LineRange(first, last) abort
  let g:tagalong#elements#editor#selection#widths.last = get(g:tagalong#elements#editor#selection#widths, 'repeated', v:null)
  if empty(get(g:tagalong#elements#editor#selection#widths, 'repeated', v:null))
    let end = {'row': a:last - 1, 'column': strlen(getline(a:last))}
    return [{'row': a:first - 1, 'column': 0}, end]
  endif
  let from = {'row': a:first - 1, 'column': col('.') - 1}
  let rest = strpart(getline(a:first), from.column)
  let length = byteidx(rest, min([g:tagalong#elements#editor#selection#widths.repeated, strchars(rest, 1)]))
  return [from, {'row': from.row, 'column': from.column + length}]
endfunction

function! tagalong#elements#editor#selection#LinesFromCursor(count) abort
  return tagalong#elements#editor#selection#LineRange(line('.'), min([line('$'), line('.') + a:count - 1]))
endfunction

function! tagalong#elements#editor#selection#SelectedLines() abort
  return tagalong#elements#editor#selection#LineRange(line("'<"), line("'>"))
endfunction

" The last selection, or its whole lines if it was not made by characters.
function! tagalong#elements#editor#selection#VisualRange() abort
  if visualmode() !=# 'v'
    return tagalong#elements#editor#selection#SelectedLines()
  endif
  let whole = tagalong#elements#editor#selection#HeldBy("'<", "'>")
  let from = whole[0]
  let to = whole[1]
  let text = strpart(getline(from.row + 1), from.column, to.column - from.column)
  let g:tagalong#elements#editor#selection#widths.last = from.row == to.row ? strchars(text, 1) : v:null
  return [from, to]
endfunction

" Whether the running command was typed with `'<,'>`. Vim hands over only two line numbers, so plugin.ts
" looks at the command line. Without CmdlineLeave we guess: `:` in Visual mode sets v:operator, and puts the
" cursor at the selection's start.
function! tagalong#elements#editor#selection#TakeSelectionMarks() abort
  let guess = v:operator ==# ':' && line('.') == line("'<") && col('.') <= col("'<")
  let given = get(g:, '_tagalong_marks', guess)
  " A command that a script runs next has no command line of its own.
  if has_key(g:, '_tagalong_marks')
    let g:_tagalong_marks = v:false
  endif
  return given
endfunction

function! tagalong#elements#editor#selection#CommandRange(first, last) abort
  let selected = tagalong#elements#editor#selection#TakeSelectionMarks() && a:first == line("'<") && a:last == line("'>")
  return selected ? tagalong#elements#editor#selection#VisualRange() : tagalong#elements#editor#selection#LineRange(a:first, a:last)
endfunction

" With "cmd" in 'selectmode', `v` and `gv` would start Select mode, where a key replaces the text.
function! tagalong#elements#editor#selection#StartVisual(keys) abort
  let before = &selectmode
  noautocmd let &selectmode = ''
  execute 'normal! ' . a:keys
  noautocmd let &selectmode = before
endfunction

" With 'selection' "old", no selection starts or ends on a line break, so those are left out.
function! tagalong#elements#editor#selection#Selectable(given) abort
  let from = a:given[0]
  let to = a:given[1]
  if &selection !=# 'old'
    return [from, to]
  endif
  while from.row < to.row && from.column >= strlen(getline(from.row + 1))
    let from = {'row': from.row + 1, 'column': 0}
  endwhile
  while from.row < to.row && to.column == 0
    let to = {'row': to.row - 1, 'column': strlen(getline(to.row))}
  endwhile
  return [from, to]
endfunction

function! tagalong#elements#editor#selection#Select(from, to) abort
  " Only in Visual mode can the cursor stand on a line's end.
  call tagalong#elements#editor#selection#StartVisual('v')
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
