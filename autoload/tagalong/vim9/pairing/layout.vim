vim9script
# Generated from ts-src/engine/pairing/layout.ts by `npm run build`. Do not edit.

import '../text/old_text.vim' as from_old_text
import '../text/tag_text.vim' as from_tag_text
import './search.vim' as from_search

# What the indentation shows.

export def IndentIn(line: string): string
  return strpart(line, 0, matchend(line, '\%#=1\C\v^\s*'))
enddef

export def IndentAt(row: number): string
  return IndentIn(tagalong#vim9#text#old_text#OldText(row, row + 1))
enddef

export def TagLine(place: dict<any>): dict<any>
  final line: string = tagalong#vim9#text#old_text#OldText(place.row, place.row + 1)
  final whole: dict<any> = tagalong#vim9#text#tag_text#ReadHead(strpart(line, place.column))
  final closing: bool = whole.closing
  final stem: string = whole.stem
  return {
    place: place,
    closing: closing,
    stem: stem,
    line: line,
    indent: IndentIn(line),
  }
enddef

# A word that starts another branch, in some template language or program.
export final FORK: string = "\\%#=1\\C\\v[\t\n %:@{}]%(els[ei]|elif|otherwise)|[<{]\\%-? *when"

# Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark.
export def ShallowLine(width: number): string
  return "\n[ \t]{0," .. width .. "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
enddef

# The same, if it holds a tag. Template code often stands at the margin, and says nothing there.
export def ShallowTag(width: number, name: string = '[A-Za-z>]'): string
  return "\n[ \t]{0," .. width .. "}%([ \t>]|\\<!)@![^\n]{-}\\</?" .. name
enddef

export def IsDeeper(chunk: string, indent: string): bool
  # Counting is several times as fast as a pattern, and mostly enough.
  final plain: number = count(chunk, "\n" .. indent .. ' ') + count(chunk, "\n<!")
  return plain == count(chunk, "\n") || chunk !~# ('\%#=1\C\v' .. ShallowLine(strlen(indent)))
enddef

# The next row above or below whose line matches, or else the last on that side.
export def NextRow(search: dict<any>, row: number, up: bool, pattern: string): number
  final last: number = up ? 0 : tagalong#vim9#text#old_text#OldLineCount() - 1
  var edge: number = row
  var rows: number = from_search.FIRST_ROWS
  while edge != last
    final next: number = up ? max([last, edge - rows]) : min([last, edge + rows])
    final chunk: string = up ? tagalong#vim9#pairing#search#ReadChunk(search, next, edge) : tagalong#vim9#pairing#search#ReadChunk(search, edge + 1, next + 1)
    final parts: list<string> = split(chunk, '\%#=1\C\v' .. pattern, 1)
    final passed: number = count(parts[up ? len(parts) - 1 : 0], "\n") + 1
    # A NUL reads as a line feed, so the count may overshoot.
    if len(parts) > 1
      return up ? max([next, edge - passed]) : min([next, edge + passed])
    endif
    edge = next
    rows = tagalong#vim9#pairing#search#MoreRows(rows)
  endwhile
  return last
enddef

# The rows around some that are indented as deep as all of those, and the two that bound them: the
# parent may be a twin that has lost its closer. With `tagsOnly`, only lines of markup count.
export def BlockAround(search: dict<any>, rows: dict<any>, tagsOnly: bool = false): dict<any>
  final text: string = tagalong#vim9#pairing#search#ReadChunk(search, rows.from, rows.to)
  var width: number = strlen(IndentIn(strpart(text, 1))) - 1
  while true
    var holds: bool = width >= 0
    if holds
      final width2: number = width
      holds = text =~# ('\%#=1\C\v' .. (tagsOnly ? ShallowTag(width2) : ShallowLine(width2)))
    endif
    if !holds
      break
    endif
    width -= 1
  endwhile
  if width < 0
    return {from: 0, to: tagalong#vim9#text#old_text#OldLineCount()}
  endif
  final width3: number = width
  final from: number = NextRow(search, rows.from, true, tagsOnly ? ShallowTag(width3) : ShallowLine(width3))
  final width4: number = width
  return {
    from: from,
    to: NextRow(search, rows.to - 1, false, tagsOnly ? ShallowTag(width4) : ShallowLine(width4)) + 1,
  }
enddef
