" Generated from ts-src/emmet/engine/css/colors.ts by `npm run build`. Do not edit.

" Writes out a short colour: `#f`, `#e0`, `#fc0.5`, `#t`.

function! tagalong#legacy#emmet#css#colors#LeadingColor(text) abort
  let found = tagalong#legacy#runtime#library#MatchFrom(a:text, '\%#=1\C\v^#%(t|\x*%(\.\d+)?)', 0, [])
  return found isnot v:null ? get(found, 0, v:null) : v:null
endfunction

function! s:SixDigits(digits) abort
  if strlen(a:digits) == 0
    return '000000'
  endif
  if strlen(a:digits) <= 2
    return repeat(a:digits, strlen(a:digits) == 1 ? 6 : 3)
  endif
  return strlen(a:digits) == 3 ? substitute(a:digits, "\\%#=1\\C\\v[^\n\r]", '\0\0', 'g') : a:digits
endfunction

function! tagalong#legacy#emmet#css#colors#ColorText(color) abort
  if a:color ==# '#t'
    return 'transparent'
  endif
  let written = tagalong#legacy#emmet#text#Leading(a:color, '\%#=1\C\v^[^.]*')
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
  for start in [0, 2, 4]
    call add(channels, str2nr(strpart(digits, start, start + 2 - start), 16))
  endfor
  return 'rgba(' . join(channels, ', ') . ', 0' . alpha . ')'
endfunction
