vim9script
# Generated from ts-src/elements/engine/starts.ts by `npm run build`. Do not edit.

import '../languages/syntaxes.vim' as from_syntaxes
import '../pairing/layout.vim' as from_layout
import '../pairing/search.vim' as from_search
import '../runtime/library.vim' as from_library
import '../scanner/start.vim' as from_start

# Proposes where a scan starts: at an ancestor's line, as the indents show it.

# A line's indent. The `<` of `</div>` and the `)` of `) {` count as part of it, so that such a line is
# deeper than the one that it closes, and the search goes on up to that.
final INDENT: string = "\\%#=1\\C\\v^\\s*%(\\</@=|\\)%([^\n\r]*\\{\r?$)@=)?"
final OPENER: string = '\%#=1\C\v^\s*\<\a'
final STATEMENT: string = '(?:' .. from_syntaxes.STATEMENT_WORDS .. ') .*(?:[({]|=>)\r?$'
final OPEN_ELEMENT: string = '[ \t]<[A-Za-z](?!.*(?:</|/>|\\$))'
# A line of a script at which a scan can start, such as `function f() {` or an indented `<div>`. Any other
# might be text within an element.
final SCRIPT_HEAD: string = "\\%#=1\\C\\v^\\s*%(\\<script|%(export|async|function|class|const|let|var|return|if|private|public|protected) [^\n\r]*%([({]|\\=\\>)\r?$|\\s\\<\\a%([^\n\r]*%(\\</|/\\>|\\\\$))@!)"

# The nearest matching row from `first` upwards that has only deeper rows below it, to `last`.
def AncestorRow(language: dict<any>, first: number, last: number, head: string): number
  final search: dict<any> = tagalong#vim9#pairing#search#NewSearch(language, 0)
  var least: number = 9007199254740991
  var row: number = last
  while row > 0
    final line: string = getline(row + 1, row + 1)[0]
    final indent: number = matchend(line, INDENT)
    if indent == strlen(line)
      row -= 1
    elseif indent >= least && indent > 0
      row = tagalong#vim9#pairing#layout#NextRow(search, row, true, "\n[ \t]{0," .. max([0, least - 1]) .. "}[^ \t\n]")
    elseif row <= first && line =~# head
      return row
    else
      least = indent
      row -= 1
    endif
  endwhile
  return 0
enddef

def ScriptRow(language: dict<any>, first: number, last: number): number
  var row: number = AncestorRow(language, first, last, SCRIPT_HEAD)
  # After an odd number of backquotes, the row is in a template literal and only looks like code.
  while row > 0 && (count(join(getline(0 + 1, row), "\n"), '`') % 2) == 1
    row = AncestorRow(language, row - 1 - (last - row), last, SCRIPT_HEAD)
  endwhile
  return row
enddef

# A start from which the rows from `first` to `last` can be read.
export def StartAbove(language: dict<any>, first: number, last: number): dict<any>
  var row: number = first
  while row > 0
    # A comment that is open here may end anywhere below.
    final start: dict<any> = tagalong#vim9#scanner#start#StartNear(language, row, join(getline(row + 1, line('$')), "\n"))
    final inScript: bool = language.script || tagalong#vim9#runtime#library#IsSame(get(start, 'program', null), from_start.SCRIPT)
    if get(start, 'program', null) != null && !inScript
      return start
    endif
    final tried: number = row
    row = inScript ? ScriptRow(language, start.row, last) : AncestorRow(language, start.row, start.row, OPENER)
    if row == tried
      return start
    endif
  endwhile
  return {row: 0}
enddef

# Whether no element above a start counts. That holds at a script's unindented statement. It holds in a PHP
# function too, unless the scan met `strays`: closers whose openers an earlier function may have printed.
export def IsOutermost(language: dict<any>, given: dict<any>, strays: number): bool
  var row: number = given.row
  var program: any = get(given, 'program', null)
  if row == 0
    return true
  endif
  if language.script
    return matchend(getline(row + 1, row + 1)[0], INDENT) == 0
  endif
  return program != null && program isnot from_start.SCRIPT && strays == 0
enddef
