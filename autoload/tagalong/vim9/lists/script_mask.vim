vim9script
# Generated from ts-src/lists/engine/script-mask.ts by `npm run build`. Do not edit.

import './source.vim' as from_source

# Masks the strings, comments, patterns and elements of a JavaScript expression.

final QUOTED: string = "\\%#=1\\C\\v^%(\"%(\\\\.|[^\n\"\\\\])*\"|'%(\\\\.|[^\n'\\\\])*')"
final PATTERN: string = "\\%#=1\\C\\v^/%(\\\\.|\\[[^\n\\]]*\\]|[^\n/[\\\\])+/"
final TYPE_ARGUMENTS: string = '\%#=1\C\v^\<%([ ,.0-9A-[_a-z|\]]|\<[ ,.0-9A-[_a-z|\]]*\>)+\>'
final OPENER: string = '\%#=1\c\v^\<[>A-Za-z]'
final PLAIN: string = '\%#=1\C\v^.[^"''/<`{}]*'

# Whether a value may start after this much of a mask.
export def ExpectsValue(mask: string): bool
  return strpart(mask, strlen(mask) - 200) =~# "\\%#=1\\C\\v%(^|[!&(*+,:;=?[{|\\-]|\\=\\>|\\.\\.\\.|return)[\t\n\f\r ]*$"
enddef

# Template literals nest through `${…}`.
def TemplateLength(text: string): number
  final closers: list<string> = ['`']
  var index: number = 1
  while index < strlen(text) && len(closers) > 0
    final piece: string = strpart(text, index, index + 2 - index)
    final inCode: bool = get(closers, -1, null) == '}'
    if stridx(piece, inCode ? '}' : '`') == 0
      final unused: any = empty(closers) ? null : remove(closers, -1)
    elseif inCode ? stridx(piece, '{') == 0 : piece == '${'
      add(closers, '}')
    elseif stridx(piece, '`') == 0
      add(closers, '`')
    endif
    index += stridx(piece, '\') == 0 || !inCode && piece == '${' ? 2 : 1
  endwhile
  return min([index, strlen(text)])
enddef

# Counts tags until the first is closed. 0 if it never is.
def ElementLength(text: string): number
  var depth: number = 0
  var index: number = 0
  while index < strlen(text)
    final rest: string = strpart(text, index)
    final closer: number = tagalong#vim9#lists#source#LeadLength(rest, '\%#=1\C\v^%(\</[^>]*\>|/\>)')
    if closer > 0
      depth -= 1
    elseif rest =~# OPENER
      depth += 1
    endif
    index += closer != 0 ? closer : tagalong#vim9#lists#source#LeadLength(rest, '\%#=1\C\v^.[^/<]*')
    if depth == 0
      return index
    endif
  endwhile
  return 0
enddef

# How much of `rest` is to be masked as a string. `mask` is all that comes before it.
def LiteralLength(rest: string, mask: string): number
  if stridx(rest, '`') == 0
    return TemplateLength(rest)
  endif
  if stridx(rest, '/') == 0
    return ExpectsValue(mask) ? tagalong#vim9#lists#source#LeadLength(rest, PATTERN) : 0
  endif
  if stridx(rest, '<') != 0
    return tagalong#vim9#lists#source#LeadLength(rest, QUOTED)
  endif
  if ExpectsValue(mask)
    return rest =~# OPENER ? ElementLength(rest) : 0
  endif
  return strpart(mask, strlen(mask) - 1) =~# '\%#=1\C\v\w' ? tagalong#vim9#lists#source#LeadLength(rest, TYPE_ARGUMENTS) : 0
enddef

# Ends before a `}` that closes nothing, which is the end of a JSX value.
export def MaskScript(text: string): string
  var mask: string = ''
  var depth: number = 0
  while strlen(mask) < strlen(text)
    final rest: string = strpart(text, strlen(mask))
    if stridx(rest, '//') == 0
      mask ..= repeat(from_source.LINE_COMMENT, tagalong#vim9#lists#source#LeadLength(rest, "\\%#=1\\C\\v^[^\n]*"))
    elseif stridx(rest, '/*') == 0
      final end: number = stridx(rest, '*/', 2)
      mask ..= repeat(from_source.BLOCK_COMMENT, end < 0 ? strlen(rest) : end + 2)
    else
      if stridx(rest, '{') == 0
        depth += 1
      endif
      if stridx(rest, '}') == 0
        depth -= 1
      endif
      if depth < 0
        break
      endif
      final literal: number = LiteralLength(rest, mask)
      mask ..= literal > 0 ? repeat(from_source.STRING, literal) : strpart(rest, 0, tagalong#vim9#lists#source#LeadLength(rest, PLAIN))
    endif
  endwhile
  return mask
enddef
