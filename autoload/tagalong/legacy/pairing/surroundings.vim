" Generated from ts-src/engine/pairing/surroundings.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" Tells, in no particular language, whether a way keeps clear of comments and code.

let s:BRACKETS = [
      \   ['<!--', '-->'], ['{', '}'], ['<?', '?>'], ['<%', '%>'], ['/*', '*/'],
      \   ['@*', '*@'], ['<![CDATA[', ']]>'], ['<script', '</script'],
      \   ['<textarea', '</textarea'], ['`', '`'], ['comment %}', 'comment %}'],
      \ ]
let s:QUOTES = [['"', '"']]
let s:IN_STRING = "\\%#=1\\C\\v%(^|[\t (+,.[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
let s:ANY_BRACKET = '\%#=1\C\v[!%*?`{}\]]|--|script|textarea'
let s:LONGEST_LEAD = 2000
let s:TYPE_ARGUMENT = '\%#=1\C\v\w\<\u$|\<[.0-9A-Z_a-z]+\<.$'
" What shows that the rest of a line is in a comment, or in a value.
let s:ENTERED = "\\%#=1\\c\\v%(^|[\t ;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"

" A comment, a value, a type argument, code or raw text.
let s:COVERED = '\%#=1\C\v\<!--.{-}--\>|\w\= *%("[^"]*"|''[^'']*'')|\w\<\u\w*\>|' . tagalong#legacy#text#tag_text#BracesPattern(3) . '|\<[?%].{-}[?%]\>|\<%(script|textarea|!\[CDATA).{-}%(\</%(script|textarea)|\]\]\>)'

" Whether the texts leave as many of these comments and the like as they enter.
function! s:IsLevel(texts, brackets) abort
  for item in a:brackets
    let open = item[0]
    let close = item[1]
    let level = 0
    for text in a:texts
      let level += s:Count__(text, open) - (open ==# close ? 0 : s:Count__(text, close))
    endfor
    if !(open ==# close ? (level % 2) == 0 : level == 0)
      return 0
    endif
  endfor
  return 1
endfunction

" What precedes a tag on its line. Patterns would be slow on all of a minified one.
function! s:Lead(start) abort
  return strpart(a:start.line, max([0, a:start.place.column - s:LONGEST_LEAD]), a:start.place.column - max([0, a:start.place.column - s:LONGEST_LEAD]))
endfunction

" Whether two tags stand in the same kind of place: in markup, in comments, or in code.
function! tagalong#legacy#pairing#surroundings#StandAlike(opener, closer, between, linedUp) abort
  if a:linedUp && tagalong#legacy#pairing#layout#BeginsLine(a:opener) && tagalong#legacy#pairing#layout#BeginsLine(a:closer)
    return s:IsLevel(a:between + [a:opener.line], 1 > 0 ? s:BRACKETS[0 : 1 - 1] : [])
  endif
  let from = a:opener.place.column + 1
  let first = s:Lead(a:opener)
  let second = s:Lead(a:closer)
  if (first . '<' . strpart(a:opener.line, from, 1)) =~# s:TYPE_ARGUMENT
    return 0
  endif
  if !(first =~# s:ENTERED) != !(second =~# s:ENTERED)
    return 0
  endif
  let last = strpart(a:closer.line, 0, a:closer.place.column)
  let oneRow = a:opener.place.row == a:closer.place.row
  let texts = a:between + [
        \   oneRow ? strpart(last, from) : strpart(a:opener.line, from) . "\n" . last,
        \ ]
  " In strings of code, the quotes between need not be of one kind.
  let quoted = first =~# s:IN_STRING && second =~# s:IN_STRING
  if !quoted && !s:IsLevel(texts, s:QUOTES)
    return 0
  endif
  let some = 0
  for text in texts
    if text =~# s:ANY_BRACKET
      let some = 1
      break
    endif
  endfor
  return !some || s:IsLevel(texts, s:BRACKETS)
endfunction

" Whether a twin on the way stands in a comment, a value or code, where it may be no tag. @rare
function! tagalong#legacy#pairing#surroundings#HidesTwin(opener, closer, between, stem) abort
  let from = a:opener.place.column + 1 + strlen(a:stem)
  let text = a:opener.place.row == a:closer.place.row ? strpart(a:opener.line, from, a:closer.place.column - from) : strpart(a:opener.line, from) . join(a:between, '') . "\n" . strpart(a:closer.line, 0, a:closer.place.column)
  let twin = '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, '/?')
  let pieces = len(split(text, twin, 1))
  return pieces > 1 && pieces != len(split(substitute(text, s:COVERED, ' ', 'g'), twin, 1))
endfunction

let &cpoptions = s:cpoptions
