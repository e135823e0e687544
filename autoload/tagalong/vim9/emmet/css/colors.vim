vim9script
# Generated from ts-src/emmet/engine/css/colors.ts by `npm run build`. Do not edit.

import '../text.vim' as from_text

# Writes out a short colour: `#f`, `#e0`, `#fc0.5`, `#t`.

final DIGITS: string = '0123456789abcdef'

export def LeadingColor(text: string): string
  return tagalong#vim9#emmet#text#Leading(text, '^#%(t|[0-9A-Fa-f]*%(\.\d+)?)')
enddef

def SixDigits(digits: string): string
  if strlen(digits) == 0
    return '000000'
  endif
  if strlen(digits) <= 2
    return repeat(digits, strlen(digits) == 1 ? 6 : 3)
  endif
  if strlen(digits) != 3
    return digits
  endif
  return repeat(strpart(digits, 0, 1), 2) .. repeat(strpart(digits, 1, 1), 2) .. repeat(strpart(digits, 2, 1), 2)
enddef

export def ColorText(color: string): string
  if color == '#t'
    return 'transparent'
  endif
  final written: string = tagalong#vim9#emmet#text#Leading(color, '^[^.]*')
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
  final channels: list<string> = []
  var index: number = 0
  while index < 6
    final high: number = stridx(DIGITS, strpart(digits, index, 1))
    add(channels, '' .. (high * 16 + stridx(DIGITS, strpart(digits, index + 1, 1))))
    index += 2
  endwhile
  return 'rgba(' .. join(channels, ', ') .. ', 0' .. alpha .. ')'
enddef
