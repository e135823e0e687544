" Generated from ts-src/engine/scanner/plain-element.ts by `npm run build`. Do not edit.

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" A quick test that spares a scan: it accepts an ordinary pair from the text at its two ends alone.

" So many rows are looked at from each end on, for the end of a comment that began far above.
let s:OPENER_ROWS = 300
let s:CLOSER_ROWS = 30
let s:LONGEST_CONTENT = 2000

" No comment, string or code can end inside `<b class="x">a word</b>`, so it is whole wherever it stands.
let s:ONLY_WORDS = "\\%#=1\\C\\v^\\<[^\n*<>{}]*\\>[^\n\"'-*<>@`{}~\\\\]*$"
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

" Whether an opener and a later closer of its name are real tags, with only text and whole elements of other
" names beside them. The rows between the two are not read: the caller must know that no twin there pairs
" with either.
function! tagalong#legacy#scanner#plain_element#IsPlainElement(language, name, opener, closer) abort
  let key = a:name =~# '\%#=1[A-Z]' ? substitute(a:name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:name
  if index(a:language.rawNames, key) >= 0 || index(a:language.voidNames, key) >= 0
    return 0
  endif
  let head = tagalong#legacy#text#old_text#OldText(a:opener.row, min([a:closer.row + 1, a:opener.row + s:OPENER_ROWS]))
  let foot = tagalong#legacy#text#old_text#OldText(a:closer.row, a:closer.row + s:CLOSER_ROWS)
  let tag = tagalong#legacy#scanner#lone_tag#LoneTag(a:language, strpart(head, a:opener.column))
  if tag is v:null || tag.selfClosing || tagalong#legacy#scanner#lone_tag#LoneTag(a:language, strpart(foot, a:closer.column)) is v:null
    return 0
  endif
  let tagEnd = a:opener.column + strlen(tag.text)
  let rows = a:closer.row - a:opener.row - s:Count__(tag.text, "\n")
  let content = rows == 0 ? strpart(head, tagEnd, strridx(head, "\n") + 1 + a:closer.column - tagEnd) : strpart(head, tagEnd, stridx(head, "\n", tagEnd) + 1 - tagEnd) . strpart(foot, 0, a:closer.column)
  let twin = '\%#=1\C\v\c' . tagalong#legacy#text#tag_text#NamePattern(a:name, '/?')
  if strlen(content) > s:LONGEST_CONTENT || (strpart(tag.text, 1) . content) =~# twin
    return 0
  endif
  if (tag.text . content) =~# s:ONLY_WORDS
    return 1
  endif
  let stops = '<' . tagalong#legacy#scanner#stops#StopsOf(a:language).inText . (a:language.script ? '}`' : '')
  return (match(content, tagalong#legacy#scanner#characters#CachedSet(stops), 0) < 0 || matchend(content, tagalong#legacy#scanner#skip_pattern#WholeElements(a:language, stops)) == strlen(content)) && s:HidesNothing(a:language, strpart(head, 0, a:opener.column)) && tagalong#legacy#scanner#start#OpenAbove(a:language, a:opener.row, head) is v:null && (rows < 2 || tagalong#legacy#scanner#start#OpenAbove(a:language, a:closer.row, foot) is v:null)
endfunction
