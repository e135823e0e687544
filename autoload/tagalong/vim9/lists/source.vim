vim9script
# Generated from ts-src/lists/engine/source.ts by `npm run build`. Do not edit.

# Some lines of code, and a mask: a copy in which strings and comments are blotted out, so that a search
# finds only the code's own brackets and commas. The mask of `f('a,b')` is `f(""""")`.

# What a mask has for each byte of a string, of a line comment and of a block comment.
export final STRING: string = '"'
export final LINE_COMMENT: string = "\r"
export final BLOCK_COMMENT: string = "\f"

# The length of what a pattern that begins with `^` matches, or 0.
export def LeadLength(text: string, pattern: string): number
  return max([0, matchend(text, pattern)])
enddef

export def LineStart(text: string, offset: number): number
  return strridx(strpart(text, 0, offset), "\n") + 1
enddef

export def LineEnd(text: string, offset: number): number
  final end: number = stridx(text, "\n", offset)
  return end < 0 ? strlen(text) : end
enddef

# Past the white space at `from`.
export def TrimmedStart(source: dict<any>, from: number, to: number): number
  return from + LeadLength(strpart(source.mask, from, to - from), "\\%#=1\\C\\v^[\t\n ]*")
enddef

# Before the white space at `to`.
export def TrimmedEnd(source: dict<any>, from: number, to: number): number
  return from + LeadLength(strpart(source.mask, from, to - from), "\\%#=1\\C\\v^.*[^\t\n ]")
enddef

export def Trimmed(source: dict<any>, from: number, to: number): string
  final start: number = TrimmedStart(source, from, to)
  return strpart(source.text, start, TrimmedEnd(source, start, to) - start)
enddef

export def IndentAt(source: dict<any>, offset: number): string
  final line: string = strpart(source.text, LineStart(source.text, offset))
  return strpart(line, 0, LeadLength(line, '\%#=1\C\v^\s*'))
enddef

# Spaces up to the first stop of 'shiftwidth' past a column.
export def NextStop(given: dict<any>, column: number): string
  var shiftwidth: number = given.shiftwidth
  return repeat(' ', column - (column % shiftwidth) + shiftwidth)
enddef
