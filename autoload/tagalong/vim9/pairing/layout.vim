vim9script
# Generated from ts-src/engine/pairing/layout.ts by `npm run build`. Do not edit.

import '../text/old_text.vim' as from_old_text
import './search.vim' as from_search

# What the indentation shows.

export def TagLine(place: dict<any>): dict<any>
  final line: string = tagalong#vim9#text#old_text#OldText(place.row, place.row + 1)
  final closing: bool = strpart(line, place.column + 1, 1) == '/'
  return {
    place: place,
    closing: closing,
    line: line,
    indent: strpart(line, 0, matchend(line, '\%#=1\C\v^\s*')),
  }
enddef

export def BeginsLine(start: dict<any>): bool
  return start.place.column == strlen(start.indent)
enddef

# Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark.
export def ShallowLine(width: number): string
  return "\n[ \t]{0," .. width .. "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
enddef

export def IsDeeper(chunk: string, indent: string): bool
  # Counting is several times as fast as a pattern, and mostly enough.
  final plain: number = count(chunk, "\n" .. indent .. ' ') + count(chunk, "\n<!")
  return plain == count(chunk, "\n") || chunk !~# ('\%#=1\C\v' .. ShallowLine(strlen(indent)))
enddef

# The next row above or below that is indented by `width` at most, or else the last on that side.
export def NextShallowRow(search: dict<any>, row: number, up: bool, width: number): number
  final last: number = up ? 0 : tagalong#vim9#text#old_text#OldLineCount() - 1
  var edge: number = width < 0 ? last : row
  var rows: number = from_search.FIRST_ROWS
  while edge != last
    final next: number = up ? max([last, edge - rows]) : min([last, edge + rows])
    final chunk: string = up ? tagalong#vim9#pairing#search#ReadChunk(search, next, edge) : tagalong#vim9#pairing#search#ReadChunk(search, edge + 1, next + 1)
    final parts: list<string> = split(chunk, '\%#=1\C\v' .. ShallowLine(width), 1)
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
