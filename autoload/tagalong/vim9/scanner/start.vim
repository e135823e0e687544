vim9script
# Generated from ts-src/engine/scanner/start.ts by `npm run build`. Do not edit.

import '../languages/syntaxes.vim' as from_syntaxes
import '../languages/table.vim' as from_table
import '../runtime/library.vim' as from_library
import '../text/old_text.vim' as from_old_text
import './tag.vim' as from_tag

# Finds a row at which the scanner can start, and read on as it would from the top. That is the row
# itself, unless a comment or code is still open there.

# So many rows above are always looked at. All are, if these do not show how the text stands.
final NEAR_ROWS: number = 100

# No landmark is sought further back.
final LONGEST_FUNCTION: number = 40000

export final SCRIPT: dict<any> = tagalong#vim9#languages#table#Span('code', '<script', '</script', from_syntaxes.JSX)
final BLOCK_COMMENT: dict<any> = {open: '/*', close: '*/'}

final enclosuresByLanguage: dict<list<dict<any>>> = {}

# Its closer is found by reading the code, so the scanner can enter it anywhere.
def IsProgram(given: dict<any>): bool
  var kind: string = given.kind
  var syntax: dict<any> = given.syntax
  return kind == 'expression' && !syntax.javascript && type(get(syntax, 'landmark', null)) != v:t_none
enddef

def ListEnclosures(language: dict<any>): list<dict<any>>
  if language.script
    return [BLOCK_COMMENT]
  endif
  final enclosures: list<dict<any>> = []
  for delimiter: dict<any> in language.inText
    final open: string = delimiter.open
    if delimiter.kind == 'fence'
      add(enclosures, {
        open: repeat(strpart(open, 0, 1), 3),
        close: repeat(strpart(open, 0, 1), 3),
      })
    elseif delimiter.kind == 'match'
      if !empty(get(delimiter, 'close', null))
        add(enclosures, {open: open, close: delimiter.close})
      endif
    elseif delimiter.kind == 'comment' || (delimiter.kind == 'code' || delimiter.kind == 'expression')
      add(enclosures, {
        open: open,
        close: delimiter.close,
        program: IsProgram(delimiter) ? delimiter : null,
      })
    endif
  endfor
  var chosen: list<dict<any>>
  if get(language, 'blocks', null) != null
    final found: any = get(language.blocks, 'stretches', null)
    chosen = type(found) != v:t_none ? found : []
  else
    chosen = []
  endif
  for item: dict<any> in chosen
    final opens: list<string> = item.opens
    final close: string = item.close
    final mapped: list<dict<any>> = []
    for open: string in opens
      add(mapped, {open: open, close: close})
    endfor
    extend(enclosures, mapped)
  endfor
  if index(language.rawNames, 'script') >= 0
    add(enclosures, {open: SCRIPT.open, close: SCRIPT.close, program: SCRIPT})
  endif
  if language.frontMatter
    add(enclosures, {open: '---', close: '---'})
  endif
  return enclosures + [{open: '<', close: '>'}, {open: '="', close: '"'}]
enddef

def EnclosuresOf(language: dict<any>): list<dict<any>>
  final found: any = get(enclosuresByLanguage, language.name, null)
  final enclosures: list<dict<any>> = type(found) != v:t_none ? found : ListEnclosures(language)
  enclosuresByLanguage[language.name] = enclosures
  return enclosures
enddef

# Whether the near rows leave it unknown if an enclosure is open. `ahead` is what the scan will read.
def IsUnknown(given: dict<any>, near: string, ahead: string): bool
  var open: string = given.open
  var close: string = given.close
  var program: any = get(given, 'program', null)
  if open == close
    return true
  endif
  final end: number = stridx(ahead, close)
  if end < 0 && program == null
    return false
  endif
  if stridx(near, open) >= 0 || stridx(near, close) >= 0
    return false
  endif
  if end >= 0 && stridx(strpart(ahead, 0, end + 1), open) < 0
    return true
  endif
  # Lines of markup are a sign that no script is open. PHP may well hold them in a string.
  return tagalong#vim9#runtime#library#IsSame(program, SCRIPT) ? near !~# "\\%#=1\\C\\v\n\\s*\\</" : program != null
enddef

# Where a text opens an enclosure that it does not end.
def LeftOpenAt(given: dict<any>, text: string): any
  var open: string = given.open
  var close: string = given.close
  var program: any = get(given, 'program', null)
  final start: number = strridx(text, open)
  if start < 0
    return null
  endif
  final isEnded: bool = open == close ? (count(text, open) % 2) == 0 : stridx(text, close, start + strlen(open)) >= 0
  return isEnded || tagalong#vim9#runtime#library#IsSame(program, SCRIPT) && !tagalong#vim9#scanner#tag#IsJavaScript(strpart(text, start)) ? null : start
enddef

# The outermost enclosure that is open at a row, and the text from its opener down to that row.
export def OpenAbove(language: dict<any>, row: number, ahead: string): any
  if row == 0
    return null
  endif
  final enclosures: list<dict<any>> = EnclosuresOf(language)
  final near: string = tagalong#vim9#text#old_text#OldText(max([0, row - NEAR_ROWS]), row) .. "\n"
  var isFar: bool = row > NEAR_ROWS
  if isFar
    var some: bool = false
    for each: dict<any> in enclosures
      if IsUnknown(each, near, ahead)
        some = true
        break
      endif
    endfor
    isFar = some
  endif
  final above: string = isFar ? tagalong#vim9#text#old_text#OldText(0, row) .. "\n" : near
  var opened: any = null
  for enclosure: dict<any> in enclosures
    final offset: any = LeftOpenAt(enclosure, above)
    if type(offset) != v:t_none && strlen(above) - offset > (opened != null ? strlen(opened.text) : 0)
      opened = {text: strpart(above, offset), program: get(enclosure, 'program', null)}
    endif
  endfor
  return opened
enddef

# How many rows up the last line of some code is that begins outside any string or comment.
def RowsToLandmark(code: string, row: number, given: dict<any>): any
  var landmark: any = get(given, 'landmark', null)
  final comment: any = LeftOpenAt(BLOCK_COMMENT, code)
  final lead: string = type(comment) == v:t_none ? code .. strpart(tagalong#vim9#text#old_text#OldText(row, row + 1), 0, 200) : strpart(code, 0, comment)
  final pieces: list<string> = !empty(landmark) ? split(tagalong#vim9#runtime#library#SliceText(lead, -LONGEST_FUNCTION), '\%#=1\C\v' .. landmark, 1) : []
  if len(pieces) < 2
    return null
  endif
  return count(pieces[len(pieces) - 1] .. strpart(code, type(comment) != v:t_none ? comment : strlen(code)), "\n")
enddef

# `ahead` is the text from that row on, as far as it is known to matter.
export def StartNear(language: dict<any>, row: number, ahead: string): dict<any>
  var start: number = row
  # The line that opens one enclosure may begin inside another.
  var opened: any = OpenAbove(language, row, ahead)
  while opened != null
    final text: string = opened.text
    final program: any = get(opened, 'program', null)
    final rows: any = program != null ? RowsToLandmark(text, start, program.syntax) : program
    if type(rows) != v:t_none
      return {row: start - rows, program: program}
    endif
    start -= count(text, "\n")
    opened = OpenAbove(language, start, tagalong#vim9#text#old_text#OldText(start, start + 1))
  endwhile
  if !language.script || start == 0
    return {row: start}
  endif
  final first: number = max([0, start - NEAR_ROWS])
  final found: any = RowsToLandmark(tagalong#vim9#text#old_text#OldText(first, start) .. "\n", start, from_syntaxes.JSX)
  return {row: start - (type(found) != v:t_none ? found : start - first)}
enddef
