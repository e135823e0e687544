" Generated from ts-src/emmet/engine/fetched-page.ts by `npm run build`. Do not edit.

" Reads the title and the description of a fetched page, as text that is safe in markup.

let s:LONGEST = 1000

" Whether it is UTF-8 with no control character. Other bytes would spoil the file when it is read.
function! s:IsText(text) abort
  let due = 0
  for byte in tagalong#legacy#runtime#library#Characters(a:text)
    let code = char2nr(strpart(byte, 0, 1))
    let continues = code >= 128 && code < 192
    if !continues != !(due > 0) || code < 32 || code > 244
      return 0
    endif
    let due = continues ? due - 1 : (code >= 192 ? 1 : 0) + (code >= 224 ? 1 : 0) + (code >= 240 ? 1 : 0)
  endfor
  return due == 0
endfunction

function! s:OneLine(text) abort
  let line = a:text
  for blank in tagalong#legacy#runtime#library#Characters("\n\r\t\f")
    let line = tagalong#legacy#elements#strings#ReplaceAll(line, blank, ' ')
  endfor
  let length = 0
  let kept = []
  for word in tagalong#legacy#emmet#text#WordsOf(line)
    let length += strlen(word) + 1
    if length <= s:LONGEST
      call add(kept, word)
    endif
  endfor
  let every = 1
  for item in kept
    if !s:IsText(item)
      let every = 0
      break
    endif
  endfor
  return every ? join(kept, ' ') : ''
endfunction

" The page's own entities stay. Every other sign is escaped.
function! s:FromMarkup(text) abort
  return tagalong#legacy#emmet#escape#EscapeCode(substitute(tagalong#legacy#emmet#escape#EscapeMarkup(s:OneLine(a:text)), '\%#=1\C\v\&amp;%(#?\w+;)@=', '\&', 'g'))
endfunction

" A program may print the title alone. That is one line, and starts as no page, PDF or JSON does.
function! tagalong#legacy#emmet#fetched_page#PageTitle(page) abort
  if a:page !~# '\%#=1\C\v^[^!-,.-[_-~\-\\\]\^]*\<'
    let isTitle = substitute(a:page, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g') !~# "\\%#=1\\C\\v^%([%{]|\\[[\"{])|\n"
    return isTitle ? tagalong#legacy#emmet#escape#EscapeCode(tagalong#legacy#emmet#escape#EscapeMarkup(s:OneLine(a:page))) : v:null
  endif
  " A title in the body is a drawing's.
  let whole = split(a:page =~# '\%#=1[A-Z]' ? substitute(a:page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:page, '\%#=1\C\V<body', 1)
  let head = get(whole, 0, v:null)
  let start = matchend(head, "\\%#=1\\C\\v\\<title%([\t\n ][^>]*)?\\>")
  let end = stridx(head, '</title', max([0, start]))
  return start >= 0 && end >= 0 ? s:FromMarkup(strpart(a:page, start, end - start)) : v:null
endfunction

function! tagalong#legacy#emmet#fetched_page#PageDescription(page) abort
  let lower = a:page =~# '\%#=1[A-Z]' ? substitute(a:page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:page
  let hit = stridx(lower, '<meta')
  while hit >= 0
    let tag = tagalong#legacy#emmet#text#Leading(strpart(lower, hit, hit + 4 * s:LONGEST - hit), '\%#=1\C\v^%("[^"]*"|''[^'']*''|[^"''>])*')
    let start = matchend(tag, '\%#=1\C\vcontent *\= *["'']')
    if start < 0 || tag !~# '\%#=1\C\v%(name|property) *\= *["'']?%(og:)?description'
      let hit = stridx(lower, '<meta', hit + 1)
      continue
    endif
    let end = max([start, stridx(tag, strpart(tag, start - 1, 1), start)])
    return s:FromMarkup(strpart(a:page, hit + start, hit + end - (hit + start)))
  endwhile
  return v:null
endfunction
