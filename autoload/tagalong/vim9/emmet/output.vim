vim9script
# Generated from ts-src/emmet/engine/output.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../elements/strings.vim' as from_strings
import '../runtime/primitives.vim' as from_primitives
import './escape.vim' as from_escape
import './snippets.vim' as from_snippets
import './text.vim' as from_text

# Collects generated text, and remembers where the cursor goes in it.

export def StartOutput(filters: list<string>, baseWidth: number): dict<any>
  final escapes: bool = index(filters, 'e') >= 0
  return {
    escapes: escapes,
    oneLine: index(filters, 's') >= 0,
    baseWidth: baseWidth,
    pieces: tagalong#vim9#runtime#primitives#AsListString([]),
    length: 0,
  }
enddef

export def Write(out: dict<any>, text: string)
  var piece: string = out.escapes ? tagalong#vim9#emmet#escape#EscapeMarkup(text) : text
  final mark: number = stridx(piece, from_snippets.CURSOR)
  if mark >= 0
    if type(get(out, 'firstMark', null)) == v:t_none
      out.firstMark = out.length + mark
    endif
    piece = tagalong#vim9#emmet#snippets#WithoutCursor(piece)
  endif
  add(out.pieces, piece)
  out.length += strlen(piece)
enddef

# Notes an edit point so many bytes before the end.
export def NotePoint(out: dict<any>, back: number)
  if type(get(out, 'firstPoint', null)) == v:t_none
    out.firstPoint = out.length - back
  endif
enddef

export def BreakLine(out: dict<any>, level: number)
  if !out.oneLine
    Write(out, "\n" .. tagalong#vim9#elements#layout#Indentation(out.baseWidth + tagalong#vim9#elements#layout#Levels(level)))
  endif
enddef

# A tab or four spaces that start a snippet's line are a level. Returns the level of the last line.
export def WriteSnippet(out: dict<any>, text: string, level: number): number
  final whole: list<string> = tagalong#vim9#elements#strings#LinesOf(text)
  final first: any = get(whole, 0, null)
  final lines: list<string> = whole[1 :]
  var reached: number = level
  Write(out, first)
  var index: number = -1
  for line: string in lines
    index += 1
    final indent: string = tagalong#vim9#emmet#text#Leading(line, "\\%#=1\\C\\v^%(\t| {4})*")
    reached = level + strlen(substitute(indent, '\%#=1\C\v    ', "\t", 'g'))
    if line == '' && index + 1 < len(lines) && !out.oneLine
      Write(out, "\n")
    else
      BreakLine(out, reached)
    endif
    Write(out, strpart(line, strlen(indent)))
  endfor
  return reached
enddef

export def FinishOutput(out: dict<any>): dict<any>
  return {
    text: join(out.pieces, ''),
    point: type(type(get(out, 'firstMark', null)) != v:t_none ? out.firstMark : get(out, 'firstPoint', null)) != v:t_none ? (type(get(out, 'firstMark', null)) != v:t_none ? out.firstMark : get(out, 'firstPoint', null)) : out.length,
  }
enddef
