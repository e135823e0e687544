vim9script
# Generated from ts-src/lists/engine/elm-source.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import './source.vim' as from_source

# Reads the Elm declaration at the cursor, and masks its strings, characters and comments.

# What opens or closes a string or a comment that may span lines.
final LONG_SIGNS: string = '"""|\{-|-\}|\[glsl\||\|\]'
final SHORT_STRING: string = '^%("%(\\.|[^"\\])*"?|''%(\\[^'']*''?|[^''\\]+)''|''\\'''')'

# Masks the first piece of a text.
def MaskPiece(rest: string, pending: dict<any>): string
  if pending.comments > 0 || pending.closer == '' && stridx(rest, '{-') == 0
    if stridx(rest, '{-') == 0
      pending.comments += 1
    endif
    if stridx(rest, '-}') == 0
      pending.comments -= 1
    endif
    return repeat(from_source.BLOCK_COMMENT, tagalong#vim9#lists#source#LeadLength(rest, '^%(\{-|-\}|.[^-{]*)'))
  endif
  if pending.closer != ''
    final length: number = stridx(rest, pending.closer) == 0 ? strlen(pending.closer) : tagalong#vim9#lists#source#LeadLength(rest, '^%(\\.|.[^"|\\]*)')
    if stridx(rest, pending.closer) == 0
      pending.closer = ''
    endif
    return repeat(from_source.STRING, length)
  endif
  if stridx(rest, '--') == 0
    return repeat(from_source.LINE_COMMENT, strlen(rest))
  endif
  final opener: number = tagalong#vim9#lists#source#LeadLength(rest, '^%("""|\[glsl\|)')
  if opener > 0
    pending.closer = opener == 3 ? '"""' : '|]'
  endif
  final quoted: number = opener > 0 ? opener : tagalong#vim9#lists#source#LeadLength(rest, SHORT_STRING)
  final plain: number = tagalong#vim9#lists#source#LeadLength(rest, '^.[^-"''{[]*')
  return quoted > 0 ? repeat(from_source.STRING, quoted) : strpart(rest, 0, plain)
enddef

def IsInCode(pending: dict<any>): bool
  return pending.comments == 0 && pending.closer == ''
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
  final pending: dict<any> = {comments: 0, closer: ''}
  var first: number = 0
  var index: number = 0
  for line: string in getline(0 + 1, row + 1)
    if line =~# '\%#=1\C\v^\a' && IsInCode(pending)
      first = index
    endif
    if line =~# ('\%#=1\C\v' .. LONG_SIGNS)
      MaskLine(line, pending)
    endif
    index += 1
  endfor
  return first
enddef

export def DeclarationAt(row: number): dict<any>
  final pending: dict<any> = {comments: 0, closer: ''}
  final found: dict<any> = {
    firstRow: FirstRowOf(row),
    lines: tagalong#vim9#runtime#library#AsListString([]),
    mask: '',
  }
  for line: string in getline(found.firstRow + 1, line('$'))
    if len(found.lines) > 0
      if line =~# '\%#=1\C\v^\a' && IsInCode(pending)
        break
      endif
      found.mask ..= IsInCode(pending) ? "\n" : from_source.STRING
    endif
    found.mask ..= MaskLine(line, pending)
    add(found.lines, line)
  endfor
  return found
enddef
