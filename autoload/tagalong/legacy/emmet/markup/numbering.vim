" Generated from ts-src/emmet/engine/markup/numbering.ts by `npm run build`. Do not edit.

" Fills in variables, the `$` of numbering and the `$#` of wrapped text, and drops backslashes.

let s:SPECIAL = printf('\%%#=1\C[%s]', escape('$\{<', '\]^-'))

" `mark` is `$$`, `$@-`, `$@3` or the like.
function! s:NumberFor(mark, given) abort
  let copy = get(a:given, 'copy', v:null)
  let digits = substitute(a:mark, '\%#=1\C\v^\$+\@?-?', '', '')
  let base = digits ==# '' ? 1 : str2nr(strpart(digits, 0, 8), 10)
  let number = copy isnot v:null ? base + (stridx(a:mark, '-') >= 0 ? copy.count - copy.index - 1 : copy.index) : 1
  return tagalong#legacy#runtime#library#PadStart('' . number, matchend(a:mark, '\%#=1\C\v^\$+'), '0')
endfunction

" The `$$`, `$#`, `${lang}` or the like that a text starts with. In `$${lang}`, the second `$` is the
" variable's.
function! s:LeadingMark(text, dialect) abort
  let variable = tagalong#legacy#emmet#snippets#LeadingVariable(a:text)
  if !empty(variable)
    return variable
  endif
  let mark = tagalong#legacy#emmet#text#Leading(a:text, '\%#=1\C\v^%(\\[ -,.-[_-~\-\\\]\^]?|\$[#{]|\$+%(\@-?\d*)?|[<{])')
  let next = tagalong#legacy#emmet#snippets#LeadingVariable(strpart(a:text, strlen(mark) - 1))
  return !empty(next) && tagalong#legacy#emmet#snippets#VariableText(next, a:dialect) !=# next ? strpart(mark, 0, strlen(mark) - 1 - 0) : mark
endfunction

function! s:TextFor(mark, counter, dialect) abort
  if stridx(a:mark, '\') == 0
    return strpart(a:mark, 1)
  endif
  if a:mark ==# '$#'
    return a:counter.text
  endif
  if strpart(a:mark, strlen(a:mark) - 1) ==# '}'
    return tagalong#legacy#emmet#snippets#VariableText(a:mark, a:dialect)
  endif
  return a:mark =~# '\%#=1\C\v[<{]' ? a:mark : s:NumberFor(a:mark, a:counter)
endfunction

function! tagalong#legacy#emmet#markup#numbering#Fill(template, counter, dialect) abort
  let filled = ''
  let position = 0
  let codeEnd = 0
  let hit = match(a:template, s:SPECIAL, 0)
  while hit >= 0
    let rest = strpart(a:template, hit)
    if hit >= codeEnd
      let found = tagalong#legacy#emmet#markup#template_code#LeadingCode(rest)
      let codeEnd = hit + (found isnot v:null ? strlen(found) : 0)
    endif
    " Some `$` are no numbers. In template code, `$a` and `\A` stay as they are. Elsewhere `$a` stays if it
    " starts a word, and `h$a` is numbered.
    let startsWord = strpart(a:template, 0, hit) !~# '\%#=1\C\v[0-9A-Z_a-z\-]$'
    let found2 = tagalong#legacy#runtime#library#MatchFrom(rest, '\%#=1\c\v^%(\$+|\\)\h', 0, [])
    let name = found2 isnot v:null ? get(found2, 0, v:null) : v:null
    let kept = hit < codeEnd || startsWord && stridx(rest, '$') == 0 ? name : v:null
    let mark = kept isnot v:null ? kept : s:LeadingMark(rest, a:dialect)
    let filled = filled . strpart(a:template, position, hit - position) . (kept isnot v:null ? kept : s:TextFor(mark, a:counter, a:dialect))
    let position = hit + strlen(mark)
    let hit = match(a:template, s:SPECIAL, position)
  endwhile
  return filled . strpart(a:template, position)
endfunction
