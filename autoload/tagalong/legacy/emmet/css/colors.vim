" Generated from ts-src/emmet/engine/css/colors.ts by `npm run build`. Do not edit.

" Writes out a short colour: `#f`, `#e0`, `#fc0.5`, `#t`.

let s:DIGITS = '0123456789abcdef'

function! tagalong#legacy#emmet#css#colors#LeadingColor(text) abort
  return tagalong#legacy#emmet#text#Leading(a:text, '^#%(t|[0-9A-Fa-f]*%(\.\d+)?)')
endfunction

function! s:SixDigits(digits) abort
  if strlen(a:digits) == 0
    return '000000'
  endif
  if strlen(a:digits) <= 2
    return repeat(a:digits, strlen(a:digits) == 1 ? 6 : 3)
  endif
  if strlen(a:digits) != 3
    return a:digits
  endif
  return repeat(strpart(a:digits, 0, 1), 2) . repeat(strpart(a:digits, 1, 1), 2) . repeat(strpart(a:digits, 2, 1), 2)
endfunction

function! tagalong#legacy#emmet#css#colors#ColorText(color) abort
  if a:color ==# '#t'
    return 'transparent'
  endif
  let written = tagalong#legacy#emmet#text#Leading(a:color, '^[^.]*')
  let alpha = strpart(a:color, strlen(written))
  let digits = s:SixDigits(strpart(written, 1) =~# '\%#=1[A-Z]' ? substitute(strpart(written, 1), '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : strpart(written, 1))
  " Four and eight digits hold their own opacity.
  if alpha ==# '' && (strlen(digits) == 4 || strlen(digits) == 8)
    return '#' . digits
  endif
  if strlen(digits) != 6
    throw '"' . a:color . '" is not a colour'
  endif
  let short = strpart(digits, 0, 1) . strpart(digits, 2, 1) . strpart(digits, 4, 1)
  if alpha ==# ''
    return '#' . (s:SixDigits(short) ==# digits ? short : digits)
  endif
  let channels = []
  let index = 0
  while index < 6
    let high = stridx(s:DIGITS, strpart(digits, index, 1))
    call add(channels, '' . (high * 16 + stridx(s:DIGITS, strpart(digits, index + 1, 1))))
    let index += 2
  endwhile
  return 'rgba(' . join(channels, ', ') . ', 0' . alpha . ')'
endfunction
