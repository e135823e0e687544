" Generated from ts-src/emmet/engine/markup/template-code.ts by `npm run build`. Do not edit.

" Recognises template code inside an abbreviation, where Emmet's operators mean nothing.

let s:OPENERS = ['{{{', '{{', '{%', '{!!', '<%', '<?']
let s:CLOSERS = ['}}}', '}}', '%}', '!!}', '%>', '?>']

" The piece of code that a text starts with, or nothing.
function! tagalong#legacy#emmet#markup#template_code#LeadingCode(text) abort
  if stridx(a:text, '{') != 0 && stridx(a:text, '<') != 0
    return ''
  endif
  let index = 0
  while index < len(s:OPENERS)
    let closer = s:CLOSERS[index]
    let end = stridx(a:text, s:OPENERS[index]) == 0 ? stridx(a:text, closer, 2) : -1
    if end >= 0
      return strpart(a:text, 0, end + strlen(closer))
    endif
    let index += 1
  endwhile
  return ''
endfunction

" The length of the piece of code that a text ends with, or 0.
function! tagalong#legacy#emmet#markup#template_code#TrailingCodeLength(text) abort
  let index = 0
  while index < len(s:OPENERS)
    if strpart(a:text, strlen(a:text) - strlen(s:CLOSERS[index])) !=# s:CLOSERS[index]
      let index += 1
      continue
    endif
    let start = strridx(a:text, s:OPENERS[index])
    if start >= 0
      return strlen(a:text) - start
    endif
    let index += 1
  endwhile
  return 0
endfunction
