" Generated from ts-src/engine/restart.ts by `npm run build`. Do not edit.

" Finds rows at which a scan can start without reading what is above them.

let s:STATEMENT_WORDS = ['export ', 'function ', 'const ', 'class ']

" Searching a long text backwards is slow in Vim, so its end is tried first.
let s:TAIL_BYTES = 2000

function! s:LastIn(text, tail, needle) abort
  let near = strridx(a:tail, a:needle)
  return near >= 0 ? strlen(a:text) - strlen(a:tail) + near : strridx(a:text, a:needle)
endfunction

" Whether the text may end inside a quoted value: its last quote follows an equals sign.
function! s:MayEndInValue(text, tail, quote) abort
  let last = s:LastIn(a:text, a:tail, a:quote)
  return last >= 0 && tagalong#legacy#engine#blocks#Matches(strpart(a:text, max([0, last - 80]), last - max([0, last - 80])), "%(^|\\=)[ \t\n\r\f]*$")
endfunction

function! s:MayEndInScript(above) abort
  let mixedCase = stridx(a:above, '<S') >= 0 || stridx(a:above, '<sC') >= 0
  if !mixedCase && !(stridx(a:above, '<sc') >= 0)
    return 0
  endif
  let text = a:above =~# '\%#=1[A-Z]' ? substitute(a:above, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:above
  let open = strridx(text, '<script')
  if open < 0
    return 0
  endif
  let close = stridx(text, '</script>', open)
  let tail = strpart(text, open, max([open, close]) - open)
  return close < 0 || s:MayEndInValue(tail, tail, '"') || s:MayEndInValue(tail, tail, "'")
endfunction

" Whether the text ends, for certain, outside all that the language's delimiters enclose.
function! s:EndsInPlainText(language, above) abort
  let tail = strpart(a:above, max([0, strlen(a:above) - s:TAIL_BYTES]))
  for delimiter in a:language.inText
    if delimiter.kind ==# 'literal' || delimiter.kind ==# 'guess'
      continue
    endif
    let open = s:LastIn(a:above, tail, delimiter.open)
    if open < 0
      continue
    endif
    " Only a comment's end can be found without knowing what came before it.
    if delimiter.kind !=# 'comment'
      return 0
    endif
    if stridx(a:above, delimiter.close, open + strlen(delimiter.open)) < 0
      return 0
    endif
  endfor
  if s:MayEndInValue(a:above, tail, '"') || s:MayEndInValue(a:above, tail, "'")
    return 0
  endif
  return !(index(a:language.rawNames, 'script') >= 0) || !s:MayEndInScript(a:above)
endfunction

" Whether markup that was scanned from the start of `row` was read as a scan from the top would
" have read it. `scanned` is that markup.
function! tagalong#legacy#engine#restart#IsSafeMarkupStart(language, row, scanned) abort
  " Up to its first tag, the row may be the middle of another.
  let firstTag = stridx(a:scanned, '<')
  if !tagalong#legacy#engine#blocks#Matches(strpart(a:scanned, firstTag, firstTag + 3 - firstTag), '^\<%(/?[A-Za-z]|!-)')
    return 0
  endif
  " Other raw text is scanned as markup, so being in it matters only if it ends here.
  let rawClosers = '\</%(' . join(a:language.rawNames, '|') . ')'
  if len(a:language.rawNames) > 0 && tagalong#legacy#engine#blocks#Matches(a:scanned =~# '\%#=1[A-Z]' ? substitute(a:scanned, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:scanned, rawClosers)
    return 0
  endif
  return s:EndsInPlainText(a:language, tagalong#legacy#engine#old_text#ReadOldText(0, a:row) . "\n" . strpart(a:scanned, 0, firstTag))
endfunction

" The last row at or above `row` where a top-level statement begins, or 0 if that is in doubt.
function! tagalong#legacy#engine#restart#StatementStart(row) abort
  let text = tagalong#legacy#engine#old_text#ReadOldText(0, a:row + 1)
  let start = -1
  for word in s:STATEMENT_WORDS
    let start = max([start, strridx(text, "\n" . word)])
  endfor
  if start < 0
    return 0
  endif
  let above = strpart(text, 0, start)
  let comment = strridx(above, '/*')
  if comment >= 0 && stridx(above, '*/', comment + 2) < 0
    return 0
  endif
  if !s:HasPairedBackticks(above)
    return 0
  endif
  let found = a:row + 2 - len(split(strpart(text, start), printf('\%%#=1\C\V%s', escape("\n", '\')), 1))
  " A NUL reads as a line feed, and would spoil the count.
  return found >= 0 && strpart(text, start + 1) ==# tagalong#legacy#engine#old_text#ReadOldText(found, a:row + 1) ? found : 0
endfunction

function! s:HasPairedBackticks(text) abort
  let unescaped = len(split(a:text, printf('\%%#=1\C\V%s', escape('`', '\')), 1)) - len(split(a:text, printf('\%%#=1\C\V%s', escape('\`', '\')), 1))
  return (unescaped / 2) * 2 == unescaped
endfunction
