" Generated from ts-src/engine/scanner/plain-element.ts by `npm run build`. Do not edit.

" A quick test that spares a scan: it accepts an ordinary pair by one pattern.

" From so many rows on, an element takes long enough to read that one would feel it.
let g:tagalong#legacy#scanner#plain_element#LONG_ELEMENT = 100
" So many rows below a long element's tags are searched for the end of a comment that began far above.
let s:ROWS_AHEAD = 500
let s:TALLEST_CLOSER = 3
let s:LONGEST_CONTENT = 4000

" No comment, string or code can end inside `<b class="x">a word</b>`, so it is whole wherever it stands.
let s:ONLY_WORDS = "\\%#=1\\C\\v^\\<[^\n*<>{}]*\\>[^\n\"'-*/<>@`{}~\\\\]*$"
" Code that begins no string or comment, and is no name that type arguments would follow.
let s:CODE_BEFORE = "\\%#=1\\C\\v^[^\"'/<`]*[\t ({]$"

" Whether a tag that follows this text on its line is not in a string, a comment or template code.
function! s:HidesNothing(language, before) abort
  let rest = substitute(a:before, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
  while rest !=# ''
    let length = matchend(rest, tagalong#legacy#scanner#skip_pattern#PlainTag(a:language))
    if length < 0
      return a:language.script && a:before =~# s:CODE_BEFORE
    endif
    let rest = substitute(strpart(rest, length), '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
  endwhile
  return 1
endfunction

" Whether an opener and a later closer of its name are real tags, with only text and whole elements between
" them. Of a long element, the caller must vouch for the rows between the two.
function! tagalong#legacy#scanner#plain_element#IsPlainElement(language, name, opener, closer) abort
  let key = a:name =~# '\%#=1[A-Z]' ? substitute(a:name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:name
  if index(a:language.rawNames, key) >= 0 || index(a:language.voidNames, key) >= 0
    return 0
  endif
  let isLong = a:closer.row - a:opener.row >= g:tagalong#legacy#scanner#plain_element#LONG_ELEMENT
  let head = tagalong#legacy#text#old_text#OldText(a:opener.row, min([a:closer.row + 1, a:opener.row + s:ROWS_AHEAD]))
  let foot = tagalong#legacy#text#old_text#OldText(a:closer.row, a:closer.row + (isLong ? s:ROWS_AHEAD : s:TALLEST_CLOSER))
  let tag = tagalong#legacy#scanner#lone_tag#LoneTag(a:language, strpart(head, a:opener.column))
  if tag is v:null || tag.selfClosing || tagalong#legacy#scanner#lone_tag#LoneTag(a:language, strpart(foot, a:closer.column)) is v:null
    return 0
  endif
  let tagEnd = a:opener.column + strlen(tag.text)
  " Of a long element, only the rest of the opener's row and the start of the closer's are looked at.
  let end = isLong ? stridx(head, "\n", tagEnd) + 1 : strridx(head, "\n") + 1 + a:closer.column
  " The plain search may have ended at a closer in one of the opener's values.
  if !isLong && tagEnd > end
    return 0
  endif
  let content = strpart(head, tagEnd, end - tagEnd) . (isLong ? strpart(foot, 0, a:closer.column) : '')
  if strlen(content) > s:LONGEST_CONTENT
    return 0
  endif
  if (tag.text . content) =~# s:ONLY_WORDS
    return 1
  endif
  let stops = '<' . tagalong#legacy#scanner#stops#StopsOf(a:language).inText . (a:language.script ? '}`' : '')
  return (match(content, tagalong#legacy#scanner#characters#CachedSet(stops), 0) < 0 || matchend(content, tagalong#legacy#scanner#skip_pattern#WholeElements(a:language, stops)) == strlen(content)) && s:HidesNothing(a:language, strpart(head, 0, a:opener.column)) && tagalong#legacy#scanner#start#OpenAbove(a:language, a:opener.row, head) is v:null && !(isLong && tagalong#legacy#scanner#start#OpenAbove(a:language, a:closer.row, foot) isnot v:null)
endfunction
