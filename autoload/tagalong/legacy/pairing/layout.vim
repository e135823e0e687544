" Generated from ts-src/engine/pairing/layout.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" What the indentation shows.

function! tagalong#legacy#pairing#layout#IndentIn(line) abort
  return strpart(a:line, 0, matchend(a:line, '\%#=1\C\v^\s*'))
endfunction

function! tagalong#legacy#pairing#layout#IndentAt(row) abort
  return tagalong#legacy#pairing#layout#IndentIn(tagalong#legacy#text#old_text#OldText(a:row, a:row + 1))
endfunction

function! tagalong#legacy#pairing#layout#TagLine(place) abort
  let line = tagalong#legacy#text#old_text#OldText(a:place.row, a:place.row + 1)
  let whole = tagalong#legacy#text#tag_text#ReadHead(strpart(line, a:place.column))
  let closing = whole.closing
  let stem = whole.stem
  return {
        \   'place': a:place,
        \   'closing': closing ? v:true : v:false,
        \   'stem': stem,
        \   'line': line,
        \   'indent': tagalong#legacy#pairing#layout#IndentIn(line),
        \ }
endfunction

" A word that starts another branch, in some template language or program.
let g:tagalong#legacy#pairing#layout#FORK = "\\%#=1\\C\\v[\t\n %:@{}]%(els[ei]|elif|otherwise)|[<{]\\%-? *when"

" Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark.
function! tagalong#legacy#pairing#layout#ShallowLine(width) abort
  return "\n[ \t]{0," . a:width . "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
endfunction

" The same, if it holds a tag. Template code often stands at the margin, and says nothing there.
function! tagalong#legacy#pairing#layout#ShallowTag(width, ...) abort
  let name = get(a:, 1, '[A-Za-z>]')
  return "\n[ \t]{0," . a:width . "}%([ \t>]|\\<!)@![^\n]{-}\\</?" . name
endfunction

function! tagalong#legacy#pairing#layout#IsDeeper(chunk, indent) abort
  " Counting is several times as fast as a pattern, and mostly enough.
  let plain = s:Count__(a:chunk, "\n" . a:indent . ' ') + s:Count__(a:chunk, "\n<!")
  return plain == s:Count__(a:chunk, "\n") || a:chunk !~# ('\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowLine(strlen(a:indent)))
endfunction

" The next row above or below whose line matches, or else the last on that side.
function! tagalong#legacy#pairing#layout#NextRow(search, row, up, pattern) abort
  let last = a:up ? 0 : tagalong#legacy#text#old_text#OldLineCount() - 1
  let edge = a:row
  let rows = g:tagalong#legacy#pairing#search#FIRST_ROWS
  while edge != last
    let next = a:up ? max([last, edge - rows]) : min([last, edge + rows])
    let chunk = a:up ? tagalong#legacy#pairing#search#ReadChunk(a:search, next, edge) : tagalong#legacy#pairing#search#ReadChunk(a:search, edge + 1, next + 1)
    let parts = split(chunk, '\%#=1\C\v' . a:pattern, 1)
    let passed = s:Count__(parts[a:up ? len(parts) - 1 : 0], "\n") + 1
    " A NUL reads as a line feed, so the count may overshoot.
    if len(parts) > 1
      return a:up ? max([next, edge - passed]) : min([next, edge + passed])
    endif
    let edge = next
    let rows = tagalong#legacy#pairing#search#MoreRows(rows)
  endwhile
  return last
endfunction

" The rows around some that are indented as deep as all of those, and the two that bound them: the
" parent may be a twin that has lost its closer. With `tagsOnly`, only lines of markup count.
function! tagalong#legacy#pairing#layout#BlockAround(search, rows, ...) abort
  let tagsOnly = get(a:, 1, 0)
  let text = tagalong#legacy#pairing#search#ReadChunk(a:search, a:rows.from, a:rows.to)
  let width = strlen(tagalong#legacy#pairing#layout#IndentIn(strpart(text, 1))) - 1
  while 1
    let holds = width >= 0
    if holds
      let width2 = width
      let holds = text =~# ('\%#=1\C\v' . (tagsOnly ? tagalong#legacy#pairing#layout#ShallowTag(width2) : tagalong#legacy#pairing#layout#ShallowLine(width2)))
    endif
    if !holds
      break
    endif
    let width -= 1
  endwhile
  if width < 0
    return {'from': 0, 'to': tagalong#legacy#text#old_text#OldLineCount()}
  endif
  let width3 = width
  let from = tagalong#legacy#pairing#layout#NextRow(a:search, a:rows.from, 1, tagsOnly ? tagalong#legacy#pairing#layout#ShallowTag(width3) : tagalong#legacy#pairing#layout#ShallowLine(width3))
  let width4 = width
  return {
        \   'from': from,
        \   'to': tagalong#legacy#pairing#layout#NextRow(a:search, a:rows.to - 1, 0, tagsOnly ? tagalong#legacy#pairing#layout#ShallowTag(width4) : tagalong#legacy#pairing#layout#ShallowLine(width4)) + 1,
        \ }
endfunction

let &cpoptions = s:cpoptions
