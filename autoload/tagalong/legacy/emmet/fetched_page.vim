" Generated from ts-src/emmet/engine/fetched-page.ts by `npm run build`. Do not edit.

" Reads the title and the description of a fetched page, as text that is safe in markup.

let s:LONGEST = 1000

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
  return join(kept, ' ')
endfunction

" The page's own entities stay. Every other sign is escaped.
function! s:FromMarkup(text) abort
  return tagalong#legacy#emmet#escape#EscapeCode(substitute(tagalong#legacy#emmet#escape#EscapeMarkup(s:OneLine(a:text)), '\%#=1\C\v\&amp;%(#?\w+;)@=', '\&', 'g'))
endfunction

" A program that prints no page is taken to print the title alone.
function! tagalong#legacy#emmet#fetched_page#PageTitle(page) abort
  let lower = a:page =~# '\%#=1[A-Z]' ? substitute(a:page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:page
  let start = matchend(lower, "\\%#=1\\C\\v\\<title%([\t\n ][^>]*)?\\>")
  let end = stridx(lower, '</title', max([0, start]))
  if start >= 0 && end >= 0
    return s:FromMarkup(strpart(a:page, start, end - start))
  endif
  if lower =~# '\%#=1\C\v\<%(!doctype|html|head|body)'
    return v:null
  endif
  return tagalong#legacy#emmet#escape#EscapeCode(tagalong#legacy#emmet#escape#EscapeMarkup(s:OneLine(split(substitute(a:page, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g'), "\\%#=1\\C\\V\n", 1)[0])))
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
