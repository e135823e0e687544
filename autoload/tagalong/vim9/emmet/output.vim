vim9script
# Generated from ts-src/emmet/engine/output.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../elements/strings.vim' as from_strings
import './escape.vim' as from_escape
import './snippets.vim' as from_snippets
import './text.vim' as from_text

# Collects generated text, and remembers where the cursor goes in it.

var escapes: bool = false
var oneLine: bool = false
var baseWidth: number = 0
var pieces: list<string> = []
var length: number = 0
var firstMark: number = -1
var firstPoint: number = -1

# `width` is the indent of the line that the text starts in.
export def StartOutput(filters: list<string>, width: number)
  escapes = index(filters, 'e') >= 0
  oneLine = index(filters, 's') >= 0
  baseWidth = width
  pieces = []
  length = 0
  firstMark = -1
  firstPoint = -1
enddef

export def Write(text: string)
  var piece: string = escapes ? tagalong#vim9#emmet#escape#EscapeMarkup(text) : text
  final mark: number = stridx(piece, from_snippets.CURSOR)
  if mark >= 0
    if firstMark < 0
      firstMark = length + mark
    endif
    piece = tagalong#vim9#emmet#snippets#WithoutCursor(piece)
  endif
  add(pieces, piece)
  length += strlen(piece)
enddef

# Notes an edit point so many bytes before the end.
export def NotePoint(back: number)
  if firstPoint < 0
    firstPoint = length - back
  endif
enddef

export def BreakLine(level: number)
  if !oneLine
    Write("\n" .. tagalong#vim9#elements#layout#Indentation(baseWidth + tagalong#vim9#elements#layout#Levels(level)))
  endif
enddef

# Each tab that starts a line of a snippet is a level. Returns the level of the last line.
export def WriteSnippet(text: string, level: number): number
  final lines: list<string> = tagalong#vim9#elements#strings#LinesOf(text)
  var reached: number = level
  Write(lines[0])
  var index: number = 1
  while index < len(lines)
    final tabs: number = strlen(tagalong#vim9#emmet#text#Leading(lines[index], "^\t*"))
    reached = level + tabs
    if [index < 0 ? null : get(lines, index, null)] == [''] && index + 1 < len(lines) && !oneLine
      Write("\n")
    else
      BreakLine(reached)
    endif
    Write(strpart(lines[index], tabs))
    index += 1
  endwhile
  return reached
enddef

export def FinishOutput(): dict<any>
  final text: string = join(pieces, '')
  pieces = []
  return {
    text: text,
    point: firstMark >= 0 ? firstMark : firstPoint >= 0 ? firstPoint : length,
  }
enddef
