vim9script
# Generated from ts-src/lists/engine/elm-source.ts by `npm run build`. Do not edit.

import '../text/reader.vim' as from_reader
import './source.vim' as from_source

# Reads the Elm declaration at the cursor, and masks its strings, characters and comments.

# What opens or closes a string or a comment that may span lines.
final LONG_SIGNS: string = '\%#=1\C\v"""|\{-|-\}|\[glsl\||\|\]'
final SHORT_STRING: string = '\%#=1\C\v^%("%(\\.|[^"\\])*"?|''%(\\[^'']*''?|[^''\\]+)'')'

# Masks the first piece of a text.
def MaskPiece(rest: string, pending: dict<any>): string
  final comments: number = pending.comments
  final closer: any = get(pending, 'closer', null)
  if comments > 0 || empty(closer) && stridx(rest, '{-') == 0
    if stridx(rest, '{-') == 0
      pending.comments += 1
    endif
    if stridx(rest, '-}') == 0
      pending.comments -= 1
    endif
    return repeat(from_source.BLOCK_COMMENT, tagalong#vim9#lists#source#LeadLength(rest, '\%#=1\C\v^%(\{-|-\}|.[^{\-]*)'))
  endif
  if !empty(closer)
    if stridx(rest, closer) != 0
      return repeat(from_source.STRING, tagalong#vim9#lists#source#LeadLength(rest, '\%#=1\C\v^%(\\.|.[^"|\\]*)'))
    endif
    pending.closer = null
    return repeat(from_source.STRING, strlen(closer))
  endif
  if stridx(rest, '--') == 0
    return repeat(from_source.LINE_COMMENT, strlen(rest))
  endif
  final opener: number = tagalong#vim9#lists#source#LeadLength(rest, '\%#=1\C\v^%("""|\[glsl\|)')
  if opener > 0
    pending.closer = opener == 3 ? '"""' : '|]'
  endif
  final quoted: number = opener != 0 ? opener : tagalong#vim9#lists#source#LeadLength(rest, SHORT_STRING)
  return quoted > 0 ? repeat(from_source.STRING, quoted) : strpart(rest, 0, tagalong#vim9#lists#source#LeadLength(rest, '\%#=1\C\v^.[^"''[{\-]*'))
enddef

def IsInCode(given: dict<any>): bool
  var comments: number = given.comments
  var closer: any = get(given, 'closer', null)
  return comments == 0 && empty(closer)
enddef

def StartsDeclaration(line: string, pending: dict<any>): bool
  return line =~# '\%#=1\c\v^\a' && IsInCode(pending)
enddef

def MaskLine(line: string, pending: dict<any>): string
  var mask: string = ''
  while strlen(mask) < strlen(line)
    mask ..= MaskPiece(strpart(line, strlen(mask)), pending)
  endwhile
  return mask
enddef

# Read from the top, since a string or a comment may hold lines that look like declarations.
def FirstRowOf(row: number): number
  final pending: dict<any> = {comments: 0}
  var first: number = 0
  var index: number = -1
  for line: string in getline(0 + 1, row + 1)
    index += 1
    if StartsDeclaration(line, pending)
      first = index
    endif
    if line =~# LONG_SIGNS
      MaskLine(line, pending)
    endif
  endfor
  return first
enddef

export def DeclarationAt(place: dict<any>): dict<any>
  final pending: dict<any> = {comments: 0}
  final first: number = FirstRowOf(place.row)
  var mask: string = ''
  var index: number = -1
  for line: string in getline(first + 1, line('$'))
    index += 1
    if index > 0 && StartsDeclaration(line, pending)
      break
    endif
    if index > 0
      mask ..= IsInCode(pending) ? "\n" : from_source.STRING
    endif
    mask ..= MaskLine(line, pending)
  endfor
  final from: number = tagalong#vim9#text#reader#OffsetOf({row: first, column: 0})
  return {
    from: from,
    mask: mask,
    cursor: tagalong#vim9#text#reader#OffsetOf(place) - from,
  }
enddef
