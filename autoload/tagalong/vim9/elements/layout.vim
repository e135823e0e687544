vim9script
# Generated from ts-src/elements/engine/layout.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../text/reader.vim' as from_reader
import './strings.vim' as from_strings

# Lines and indentation.

final NOT_BLANK: string = printf('\%%#=1\C[^%s]', escape(" \t", '\]^-'))

final indenting: dict<any> = {shiftwidth: 2, tabstop: 8, spaces: true}

export def SetIndenting(buffer: dict<any>)
  indenting.shiftwidth = buffer.shiftwidth
  indenting.tabstop = buffer.tabstop
  indenting.spaces = buffer.spaces
enddef

# The width of so many levels of indent.
export def Levels(count: number): number
  return count * indenting.shiftwidth
enddef

export def Indentation(width: number): string
  final tabs: number = indenting.spaces ? 0 : width / indenting.tabstop
  return repeat("\t", tabs) .. repeat(' ', width - tabs * indenting.tabstop)
enddef

export def IndentWidth(line: string): number
  var width: number = 0
  var index: number = 0
  while index < strlen(line) && stridx(" \t", strpart(line, index, 1)) >= 0
    width += strpart(line, index, 1) == "\t" ? indenting.tabstop - (width % indenting.tabstop) : 1
    index += 1
  endwhile
  return width
enddef

export def LineStart(offset: number): number
  return offset - tagalong#vim9#text#reader#PlaceOf(offset).column
enddef

export def LineEnd(offset: number): number
  return tagalong#vim9#text#reader#Find("\n", offset, from_reader.END)
enddef

# Past the blanks that follow an offset on its line.
export def BlanksEnd(offset: number): number
  return tagalong#vim9#text#reader#FindAny(NOT_BLANK, offset, from_reader.END)
enddef

# A cursor in a line's indent means what follows it, as it does for Vim's `it`.
export def PastIndent(offset: number): number
  return tagalong#vim9#scanner#characters#StartsLine(offset) && !EndsLine(offset) ? BlanksEnd(offset) : offset
enddef

def EndsLine(offset: number): bool
  return tagalong#vim9#text#reader#CharAt(BlanksEnd(offset)) == "\n"
enddef

export def StandsAlone(from: number, to: number): bool
  return tagalong#vim9#scanner#characters#StartsLine(from) && EndsLine(to)
enddef

# The width of the indent of the line that holds an offset.
export def IndentAt(offset: number): number
  final start: number = LineStart(offset)
  return IndentWidth(tagalong#vim9#text#reader#TextBetween(start, BlanksEnd(start)))
enddef

# Moves the lines after the first by so many columns.
export def ShiftText(text: string, columns: number): string
  if columns == 0
    return text
  endif
  final shifted: list<string> = []
  var index: number = -1
  for line: string in tagalong#vim9#elements#strings#LinesOf(text)
    index += 1
    final start: number = match(line, NOT_BLANK, 0)
    if index == 0 || start < 0
      add(shifted, line)
    else
      add(shifted, Indentation(max([0, IndentWidth(line) + columns])) .. strpart(line, start))
    endif
  endfor
  return join(shifted, "\n")
enddef
