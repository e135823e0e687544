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

# How far up a landmark (see Syntax) is sought: in rows for markup and JSX, in bytes within `<?php` or
# `<script>`.
final LANDMARK_ROWS: number = 20
final LONGEST_FUNCTION: number = 40000

# What precedes the `?>` of `'<?xml version="1.0" ?>'`, or of the pattern `<br/?>`.
final ENDS_IN_STRING: string = "\\%#=1\\C\\v%(\\<\\?xml[^>]*|[^\t\n )0-;A-Z_a-z}\\]])$"
# A line that begins with a tag is not in the middle of one.
final TAG_LINE: string = "\n%([ \t]*\\<)@="

export final SCRIPT: dict<any> = tagalong#vim9#languages#table#Span('code', '<script', '</script', from_syntaxes.JSX)
final VALUE: dict<any> = {open: '="', close: '"'}
final BLOCK_COMMENT: dict<any> = {open: '/*', close: '*/'}

final enclosuresByLanguage: dict<list<dict<any>>> = {}

# Whether it is code like `<?php … ?>`, which has landmarks at which the scanner can enter it halfway.
def IsProgram(given: dict<any>): bool
  var kind: string = given.kind
  var syntax: dict<any> = given.syntax
  return kind == 'expression' && !syntax.javascript && type(get(syntax, 'landmark', null)) != v:t_none
enddef

def HasBlockComments(delimiter: dict<any>): bool
  return delimiter.kind == 'expression' && len(delimiter.syntax.lineComments) > 0
enddef

def ListEnclosures(language: dict<any>): list<dict<any>>
  if language.script
    return [BLOCK_COMMENT, VALUE]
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
  if index(language.rawNames, 'textarea') >= 0
    add(enclosures, {open: '<textarea', close: '</textarea'})
  endif
  # In `<?php /* <?= $a ?> */ ?>`, the first `?>` ends nothing.
  var some: bool = false
  for item2: dict<any> in language.inText
    if HasBlockComments(item2)
      some = true
      break
    endif
  endfor
  if some
    add(enclosures, BLOCK_COMMENT)
  endif
  if language.frontMatter
    add(enclosures, {open: '---', close: '---'})
  endif
  return enclosures + [VALUE]
enddef

def EnclosuresOf(language: dict<any>): list<dict<any>>
  final found: any = get(enclosuresByLanguage, language.name, null)
  final enclosures: list<dict<any>> = type(found) != v:t_none ? found : ListEnclosures(language)
  enclosuresByLanguage[language.name] = enclosures
  return enclosures
enddef

# Whether all the rows above must be searched for an opener such as `<!--`, because `near` does not settle
# it. That is so if `ahead`, the text to be scanned, has a `-->` with no `<!--` before it.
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

# The text from the last opener of an enclosure on, if nothing surely ends that.
def LeftOpen(given: dict<any>, above: string): any
  var open: string = given.open
  var close: string = given.close
  var program: any = get(given, 'program', null)
  final start: number = strridx(above, open)
  if start < 0
    return null
  endif
  final text: string = strpart(above, start)
  if open == close
    return (count(above, open) % 2) == 1 ? {text: text} : null
  endif
  final end: number = stridx(text, close, strlen(open))
  if tagalong#vim9#runtime#library#IsSame(program, SCRIPT)
    return end < 0 && tagalong#vim9#scanner#tag#IsJavaScript(text) ? {text: text, program: program} : null
  endif
  if end < 0
    return {text: text, program: program}
  endif
  return program != null && strpart(text, max([0, end - 100]), end - max([0, end - 100])) =~# ENDS_IN_STRING ? {text: text} : null
enddef

# The outermost enclosure that is open at a row, and the text from its opener down to that row.
export def OpenAbove(language: dict<any>, row: number, ahead: string): any
  if row == 0
    return null
  endif
  final enclosures: list<dict<any>> = EnclosuresOf(language)
  final near: string = tagalong#vim9#text#old_text#OldText(max([0, row - NEAR_ROWS]), row) .. "\n"
  var far: any = null
  var opened: any = null
  for enclosure: dict<any> in enclosures
    final isFar: bool = row > NEAR_ROWS && IsUnknown(enclosure, near, ahead)
    var chosen: string
    if isFar
      if type(far) == v:t_none
        far = tagalong#vim9#text#old_text#OldText(0, row) .. "\n"
      endif
      chosen = far
    else
      chosen = near
    endif
    final each: any = LeftOpen(enclosure, chosen)
    if each != null && strlen(each.text) > (opened != null ? strlen(opened.text) : 0)
      opened = each
    endif
  endfor
  return opened
enddef

# How many rows up the last landmark is. The text ends with the line feed before a row.
def RowsToLandmark(text: string, row: number, landmark: string): any
  final line: string = strpart(tagalong#vim9#text#old_text#OldText(row, row + 1), 0, 200)
  final pieces: list<string> = split(tagalong#vim9#runtime#library#SliceText(text, -LONGEST_FUNCTION) .. line, '\%#=1\C\v' .. landmark, 1)
  return len(pieces) < 2 ? null : count(pieces[len(pieces) - 1], "\n")
enddef

# A start in the middle of the program that is open at a row, above any comment that is open too.
def StartInProgram(given: dict<any>, row: number): any
  var text: string = given.text
  var program: any = get(given, 'program', null)
  final landmark: any = program != null ? get(program.syntax, 'landmark', null) : null
  if empty(landmark)
    return null
  endif
  final found: any = LeftOpen(BLOCK_COMMENT, text)
  final comment: number = strlen(text) - (found != null ? strlen(found.text) : 0)
  final code: string = strpart(text, 0, strridx(strpart(text, 0, comment), "\n") + 1)
  final last: number = max([0, row - count(strpart(text, strlen(code)), "\n")])
  final rows: any = RowsToLandmark(code, last, landmark)
  return type(rows) == v:t_none ? null : {row: max([0, last - rows]), program: program}
enddef

# `ahead` is the text from that row on, as far as it is known to matter.
export def StartNear(language: dict<any>, row: number, ahead: string): dict<any>
  final found: any = language.script ? get(from_syntaxes.JSX, 'landmark', null) : null
  final landmark: string = type(found) != v:t_none ? found : TAG_LINE
  var start: number = row
  # A line that opens an enclosure, or that looks like a landmark, may begin inside another.
  while start > 0
    final line: string = tagalong#vim9#text#old_text#OldText(start, start + 1)
    final opened: any = OpenAbove(language, start, start == row ? ahead : line)
    final inProgram: any = opened != null ? StartInProgram(opened, start) : opened
    if inProgram != null
      return inProgram
    endif
    final near: string = "\n" .. tagalong#vim9#text#old_text#OldText(max([0, start - LANDMARK_ROWS]), start) .. "\n"
    final rows: any = opened != null ? count(opened.text, "\n") : RowsToLandmark(near, start, landmark)
    if type(rows) == v:t_none && start <= LANDMARK_ROWS
      return {row: 0}
    endif
    if empty(rows)
      break
    endif
    start -= rows
  endwhile
  # A NUL reads as a line feed, so the count may overshoot.
  return {row: max([0, start])}
enddef
