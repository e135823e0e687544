vim9script
# Generated from ts-src/engine/pairing/way.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../text/old_text.vim' as from_old_text
import '../text/tag_text.vim' as from_tag_text
import './layout.vim' as from_layout
import './search.vim' as from_search

# Walks from a tag to where nesting ends it, heeding only its twins: the tags of the same name.

# Past so many twins, a chunk that is indented deeper throughout is counted, and not walked.
final MOST_WALKED: number = 1000

# The offset of the twin at which the depth returns to zero.
def WalkText(way: dict<any>, text: string, stem: string, backward: bool): any
  if stridx(text, stem) < 0
    return null
  endif
  final pieces: list<string> = split(text, '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, '/?'), 1)
  final step: number = backward ? -1 : 1
  var offset: number = backward ? strlen(text) : strlen(pieces[0])
  way.walked += len(pieces)
  var left: number = len(pieces) - 1
  while left > 0
    final piece: string = pieces[backward ? left : len(pieces) - left]
    if backward
      offset -= strlen(piece) + 1
    endif
    if strpart(piece, 0, 1) == '/'
      way.depth -= step
    elseif stridx(piece, '/>') < 0 || !tagalong#vim9#text#tag_text#IsSelfClosing(tagalong#vim9#text#tag_text#WholeTag('<' .. piece))
      way.depth += step
    endif
    if way.depth == 0
      return offset
    endif
    if !backward
      offset += strlen(piece) + 1
    endif
    left -= 1
  endwhile
  return null
enddef

# Ends the way in the chunk that starts at row `first`. Returns the chunk's rows on the way.
def Arrive(way: dict<any>, chunk: string, first: number, offset: number, backward: bool): string
  final lineStart: number = strridx(strpart(chunk, 0, offset), "\n")
  final above: string = strpart(chunk, 0, lineStart)
  final lineEnd: number = stridx(chunk, "\n", offset)
  way.end = {row: first + count(above, "\n"), column: offset - lineStart - 1}
  return !backward ? above : lineEnd < 0 ? '' : strpart(chunk, lineEnd)
enddef

# Walks as if the tag had this name, over the rows from `top` up to `bottom` at most.
export def Walk(search: dict<any>, start: dict<any>, stem: string, top: number, bottom: number): dict<any>
  final backward: bool = start.closing
  final column: number = start.place.column
  final way: dict<any> = {
    chunks: tagalong#vim9#runtime#primitives#AsListString([]),
    depth: 1,
    walked: 0,
  }
  final side: string = backward ? strpart(start.line, 0, column) : strpart(start.line, column + 1)
  final onLine: any = WalkText(way, side, stem, backward)
  search.bytes += strlen(side)
  if type(onLine) != v:t_none
    way.end = {row: start.place.row, column: onLine + (backward ? 0 : column + 1)}
  endif
  var edge: number = backward ? start.place.row : start.place.row + 1
  var rows: number = from_search.FIRST_ROWS
  while way.depth > 0 && (backward ? edge > top : edge < bottom)
    final first: number = backward ? max([0, edge - rows]) : edge
    final end: number = backward ? edge : min([tagalong#vim9#text#old_text#OldLineCount(), edge + rows])
    var chunk: string = tagalong#vim9#pairing#search#ReadChunk(search, first, end)
    if way.walked > MOST_WALKED && tagalong#vim9#pairing#layout#IsDeeper(chunk, start.indent)
      final opened: number = count(chunk, '<' .. stem) - count(chunk, '</' .. stem)
      way.depth += backward ? -opened : opened
    else
      final offset: any = WalkText(way, chunk, stem, backward)
      # A NUL reads as a line feed, and would spoil the count of rows.
      if type(offset) != v:t_none && count(chunk, "\n") == end - first
        chunk = Arrive(way, chunk, first, offset, backward)
      endif
    endif
    add(way.chunks, chunk)
    edge = backward ? first : end
    rows = tagalong#vim9#pairing#search#MoreRows(rows)
  endwhile
  if backward
    reverse(way.chunks)
  endif
  return way
enddef
