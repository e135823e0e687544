" Generated from ts-src/elements/engine/starts.ts by `npm run build`. Do not edit.

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" Proposes where a scan starts: at an ancestor's line, as the indents show it.

" A line's indent. The `<` of `</div>` and the `)` of `) {` count as part of it, so that such a line is
" deeper than the one that it closes, and the search goes on up to that.
let s:INDENT = "\\%#=1\\C\\v^\\s*%(\\</@=|\\)%([^\n\r]*\\{\r?$)@=)?"
let s:OPENER = '\%#=1\C\v^\s*\<\a'
let s:STATEMENT = '(?:' . g:tagalong#legacy#languages#syntaxes#STATEMENT_WORDS . ') .*(?:[({]|=>)\r?$'
let s:OPEN_ELEMENT = '[ \t]<[A-Za-z](?!.*(?:</|/>|\\$))'
" A line of a script at which a scan can start, such as `function f() {` or an indented `<div>`. Any other
" might be text within an element.
let s:SCRIPT_HEAD = "\\%#=1\\C\\v^\\s*%(\\<script|%(export|async|function|class|const|let|var|return|if|private|public|protected) [^\n\r]*%([({]|\\=\\>)\r?$|\\s\\<\\a%([^\n\r]*%(\\</|/\\>|\\\\$))@!)"

" The nearest matching row from `first` upwards that has only deeper rows below it, to `last`.
function! s:AncestorRow(language, first, last, head) abort
  let search = tagalong#legacy#pairing#search#NewSearch(a:language, 0)
  let least = 9007199254740991
  let row = a:last
  while row > 0
    let line = getline(row + 1, row + 1)[0]
    let indent = matchend(line, s:INDENT)
    if indent == strlen(line)
      let row -= 1
    elseif indent >= least && indent > 0
      let row = tagalong#legacy#pairing#layout#NextRow(search, row, 1, "\n[ \t]{0," . max([0, least - 1]) . "}[^ \t\n]")
    elseif row <= a:first && line =~# a:head
      return row
    else
      let least = indent
      let row -= 1
    endif
  endwhile
  return 0
endfunction

function! s:ScriptRow(language, first, last) abort
  let row = s:AncestorRow(a:language, a:first, a:last, s:SCRIPT_HEAD)
  " After an odd number of backquotes, the row is in a template literal and only looks like code.
  while row > 0 && (s:Count__(join(getline(0 + 1, row), "\n"), '`') % 2) == 1
    let row = s:AncestorRow(a:language, row - 1 - (a:last - row), a:last, s:SCRIPT_HEAD)
  endwhile
  return row
endfunction

" A start from which the rows from `first` to `last` can be read.
function! tagalong#legacy#elements#starts#StartAbove(language, first, last) abort
  let row = a:first
  while row > 0
    " A comment that is open here may end anywhere below.
    let start = tagalong#legacy#scanner#start#StartNear(a:language, row, join(getline(row + 1, line('$')), "\n"))
    let inScript = a:language.script || get(start, 'program', v:null) is# g:tagalong#legacy#scanner#start#SCRIPT
    if get(start, 'program', v:null) isnot v:null && !inScript
      return start
    endif
    let tried = row
    let row = inScript ? s:ScriptRow(a:language, start.row, a:last) : s:AncestorRow(a:language, start.row, start.row, s:OPENER)
    if row == tried
      return start
    endif
  endwhile
  return {'row': 0}
endfunction

" Whether no element above a start counts. That holds at a script's unindented statement. It holds in a PHP
" function too, unless the scan met `strays`: closers whose openers an earlier function may have printed.
function! tagalong#legacy#elements#starts#IsOutermost(language, given, strays) abort
  let row = a:given.row
  let program = get(a:given, 'program', v:null)
  if row == 0
    return 1
  endif
  if a:language.script
    return matchend(getline(row + 1, row + 1)[0], s:INDENT) == 0
  endif
  return program isnot v:null && program isnot g:tagalong#legacy#scanner#start#SCRIPT && a:strays == 0
endfunction
