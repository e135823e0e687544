" Generated from ts-src/lists/engine/script-mask.ts by `npm run build`. Do not edit.

" Masks the strings, comments, patterns and elements of a JavaScript expression.

let s:QUOTED = "\\%#=1\\C\\v^%(\"%(\\\\.|[^\n\"\\\\])*\"|'%(\\\\.|[^\n'\\\\])*')"
let s:PATTERN = "\\%#=1\\C\\v^/%(\\\\.|\\[[^\n\\]]*\\]|[^\n/[\\\\])+/"
let s:TYPE_ARGUMENTS = '\%#=1\C\v^\<%([ ,.0-9A-[_a-z|\]]|\<[ ,.0-9A-[_a-z|\]]*\>)+\>'
let s:OPENER = '\%#=1\c\v^\<[>A-Za-z]'
let s:PLAIN = '\%#=1\C\v^.[^"''/<`{}]*'

" Whether a value may start after this much of a mask.
function! tagalong#legacy#lists#script_mask#ExpectsValue(mask) abort
  return strpart(a:mask, strlen(a:mask) - 200) =~# "\\%#=1\\C\\v%(^|[!&(*+,:;=?[{|\\-]|\\=\\>|\\.\\.\\.|return)[\t\n\f\r ]*$"
endfunction

" Template literals nest through `${…}`.
function! s:TemplateLength(text) abort
  let closers = ['`']
  let index = 1
  while index < strlen(a:text) && len(closers) > 0
    let piece = strpart(a:text, index, index + 2 - index)
    let inCode = get(closers, -1, v:null) is# '}'
    if stridx(piece, inCode ? '}' : '`') == 0
      let unused = empty(closers) ? v:null : remove(closers, -1)
    elseif inCode ? stridx(piece, '{') == 0 : piece ==# '${'
      call add(closers, '}')
    elseif stridx(piece, '`') == 0
      call add(closers, '`')
    endif
    let index += stridx(piece, '\') == 0 || !inCode && piece ==# '${' ? 2 : 1
  endwhile
  return min([index, strlen(a:text)])
endfunction

" Counts tags until the first is closed. 0 if it never is.
function! s:ElementLength(text) abort
  let depth = 0
  let index = 0
  while index < strlen(a:text)
    let rest = strpart(a:text, index)
    let closer = tagalong#legacy#lists#source#LeadLength(rest, '\%#=1\C\v^%(\</[^>]*\>|/\>)')
    if closer > 0
      let depth -= 1
    elseif rest =~# s:OPENER
      let depth += 1
    endif
    let index += closer != 0 ? closer : tagalong#legacy#lists#source#LeadLength(rest, '\%#=1\C\v^.[^/<]*')
    if depth == 0
      return index
    endif
  endwhile
  return 0
endfunction

" How much of `rest` is to be masked as a string. `mask` is all that comes before it.
function! s:LiteralLength(rest, mask) abort
  if stridx(a:rest, '`') == 0
    return s:TemplateLength(a:rest)
  endif
  if stridx(a:rest, '/') == 0
    return tagalong#legacy#lists#script_mask#ExpectsValue(a:mask) ? tagalong#legacy#lists#source#LeadLength(a:rest, s:PATTERN) : 0
  endif
  if stridx(a:rest, '<') != 0
    return tagalong#legacy#lists#source#LeadLength(a:rest, s:QUOTED)
  endif
  if tagalong#legacy#lists#script_mask#ExpectsValue(a:mask)
    return a:rest =~# s:OPENER ? s:ElementLength(a:rest) : 0
  endif
  return strpart(a:mask, strlen(a:mask) - 1) =~# '\%#=1\C\v\w' ? tagalong#legacy#lists#source#LeadLength(a:rest, s:TYPE_ARGUMENTS) : 0
endfunction

" Ends before a `}` that closes nothing, which is the end of a JSX value.
function! tagalong#legacy#lists#script_mask#MaskScript(text) abort
  let mask = ''
  let depth = 0
  while strlen(mask) < strlen(a:text)
    let rest = strpart(a:text, strlen(mask))
    if stridx(rest, '//') == 0
      let mask .= repeat(g:tagalong#legacy#lists#source#LINE_COMMENT, tagalong#legacy#lists#source#LeadLength(rest, "\\%#=1\\C\\v^[^\n]*"))
    elseif stridx(rest, '/*') == 0
      let end = stridx(rest, '*/', 2)
      let mask .= repeat(g:tagalong#legacy#lists#source#BLOCK_COMMENT, end < 0 ? strlen(rest) : end + 2)
    else
      if stridx(rest, '{') == 0
        let depth += 1
      endif
      if stridx(rest, '}') == 0
        let depth -= 1
      endif
      if depth < 0
        break
      endif
      let literal = s:LiteralLength(rest, mask)
      let mask .= literal > 0 ? repeat(g:tagalong#legacy#lists#source#STRING, literal) : strpart(rest, 0, tagalong#legacy#lists#source#LeadLength(rest, s:PLAIN))
    endif
  endwhile
  return mask
endfunction
