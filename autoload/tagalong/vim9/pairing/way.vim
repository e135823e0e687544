vim9script
# Generated from ts-src/engine/pairing/way.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../runtime/primitives.vim' as from_primitives
import '../text/old_text.vim' as from_old_text
import '../text/tag_text.vim' as from_tag_text
import './layout.vim' as from_layout
import './search.vim' as from_search

# Counts a tag's twins, the tags of the same name, as plain text.

# Past so many twins, a chunk that is indented deeper throughout is counted, and not walked.
final MOST_WALKED: number = 1000

# Whether the text after a `<` seems to end its tag with a slash.
def LooksEmpty(text: string): bool
  return text =~# '\%#=1\C\v^%([^<>]*\=\>)*[^<>]*/\>'
enddef

# How many more openers than closers of a name a text holds.
export def Surplus(text: string, stem: string): number
  if stridx(text, '<') < 0
    return 0
  endif
  final openers: list<string> = split(text, '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, ''), 1)
  final count: number = len(openers) - len(split(text, '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, '/'), 1))
  var chosen: number
  if stridx(text, '/>') >= 0
    final kept: list<string> = []
    for item: string in openers[1 :]
      if LooksEmpty(item)
        add(kept, item)
      endif
    endfor
    chosen = count - len(kept)
  else
    chosen = count
  endif
  return chosen
enddef

# Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare
export def IsBalanced(text: string, stem: string): bool
  final opener: string = '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, '')
  final pieces: list<string> = split(text, '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, '/'), 1)
  var holds: bool = pieces[0] =~# opener && Surplus(text, stem) == 0
  if holds
    var some: bool = false
    for piece: string in tagalong#vim9#runtime#library#SliceList(pieces, 1, -1)
      if piece !~# opener && piece =~# from_layout.FORK
        some = true
        break
      endif
    endfor
    holds = !some
  endif
  return holds
enddef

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
    elseif stridx(piece, '/>') < 0 || !LooksEmpty(piece)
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

# Walks from a tag to where its twins end it, over the rows from `top` up to `bottom` at most.
export def Walk(search: dict<any>, start: dict<any>, top: number, bottom: number): dict<any>
  final backward: bool = start.closing
  final stem: string = start.stem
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
