vim9script
# Generated from ts-src/emmet/engine/css/colors.ts by `npm run build`. Do not edit.

import '../../runtime/library.vim' as from_library
import '../text.vim' as from_text

# Writes out a short colour: `#f`, `#e0`, `#fc0.5`, `#t`.

export def LeadingColor(text: string): any
  final found: any = tagalong#vim9#runtime#library#MatchFrom(text, '\%#=1\C\v^#%(t|\x*%(\.\d+)?)', 0, [])
  return type(found) != v:t_none ? get(found, 0, null) : null
enddef

def SixDigits(digits: string): string
  if strlen(digits) == 0
    return '000000'
  endif
  if strlen(digits) <= 2
    return repeat(digits, strlen(digits) == 1 ? 6 : 3)
  endif
  return strlen(digits) == 3 ? substitute(digits, "\\%#=1\\C\\v[^\n\r]", '\0\0', 'g') : digits
enddef

export def ColorText(color: string): string
  if color == '#t'
    return 'transparent'
  endif
  final written: string = tagalong#vim9#emmet#text#Leading(color, '\%#=1\C\v^[^.]*')
  final alpha: string = strpart(color, strlen(written))
  final digits: string = SixDigits(strpart(written, 1) =~# '\%#=1[A-Z]' ? substitute(strpart(written, 1), '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : strpart(written, 1))
  # Four and eight digits hold their own opacity.
  if alpha == '' && (strlen(digits) == 4 || strlen(digits) == 8)
    return '#' .. digits
  endif
  if strlen(digits) != 6
    throw '"' .. color .. '" is not a colour'
  endif
  final short: string = strpart(digits, 0, 1) .. strpart(digits, 2, 1) .. strpart(digits, 4, 1)
  if alpha == ''
    return '#' .. (SixDigits(short) == digits ? short : digits)
  endif
  final channels: list<number> = []
  for start: number in [0, 2, 4]
    add(channels, str2nr(strpart(digits, start, start + 2 - start), 16))
  endfor
  return 'rgba(' .. join(channels, ', ') .. ', 0' .. alpha .. ')'
enddef
