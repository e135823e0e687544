vim9script
# Generated from ts-src/engine/pairing/surroundings.ts by `npm run build`. Do not edit.

import '../text/tag_text.vim' as from_tag_text
import './layout.vim' as from_layout

# Tells, in no particular language, whether a way keeps clear of comments and code.

final BRACKETS: list<list<string>> = [
  ['<!--', '-->'], ['{', '}'], ['<?', '?>'], ['<%', '%>'], ['/*', '*/'],
  ['@*', '*@'], ['<![CDATA[', ']]>'], ['<script', '</script'],
  ['<textarea', '</textarea'], ['`', '`'], ['comment %}', 'comment %}'],
]
final QUOTES: list<list<string>> = [['"', '"']]
final IN_STRING: string = "\\%#=1\\C\\v%(^|[\t (+,.[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
final ANY_BRACKET: string = '\%#=1\C\v[!%*?`{}\]]|--|script|textarea'
final LONGEST_LEAD: number = 2000
final TYPE_ARGUMENT: string = '\%#=1\C\v\w\<\u$|\<[.0-9A-Z_a-z]+\<.$'
# What shows that the rest of a line is in a comment, or in a value.
final ENTERED: string = "\\%#=1\\c\\v%(^|[\t ;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"

# A comment, a value, a type argument, code or raw text.
final COVERED: string = '\%#=1\C\v\<!--.{-}--\>|\w\= *%("[^"]*"|''[^'']*'')|\w\<\u\w*\>|' .. tagalong#vim9#text#tag_text#BracesPattern(3) .. '|\<[?%].{-}[?%]\>|\<%(script|textarea|!\[CDATA).{-}%(\</%(script|textarea)|\]\]\>)'

# Whether the texts leave as many of these comments and the like as they enter.
def IsLevel(texts: list<string>, brackets: list<list<string>>): bool
  for item: list<string> in brackets
    var open: string = item[0]
    var close: string = item[1]
    var level: number = 0
    for text: string in texts
      level += count(text, open) - (open == close ? 0 : count(text, close))
    endfor
    if !(open == close ? (level % 2) == 0 : level == 0)
      return false
    endif
  endfor
  return true
enddef

# What precedes a tag on its line. Patterns would be slow on all of a minified one.
def Lead(start: dict<any>): string
  return strpart(start.line, max([0, start.place.column - LONGEST_LEAD]), start.place.column - max([0, start.place.column - LONGEST_LEAD]))
enddef

# Whether two tags stand in the same kind of place: in markup, in comments, or in code.
export def StandAlike(opener: dict<any>, closer: dict<any>, between: list<string>, linedUp: bool): bool
  if linedUp && tagalong#vim9#pairing#layout#BeginsLine(opener) && tagalong#vim9#pairing#layout#BeginsLine(closer)
    return IsLevel(between + [opener.line], slice(BRACKETS, 0, 1))
  endif
  final from: number = opener.place.column + 1
  final first: string = Lead(opener)
  final second: string = Lead(closer)
  if (first .. '<' .. strpart(opener.line, from, 1)) =~# TYPE_ARGUMENT
    return false
  endif
  if (first =~# ENTERED) != (second =~# ENTERED)
    return false
  endif
  final last: string = strpart(closer.line, 0, closer.place.column)
  final oneRow: bool = opener.place.row == closer.place.row
  final texts: list<string> = between + [
    oneRow ? strpart(last, from) : strpart(opener.line, from) .. "\n" .. last,
  ]
  # In strings of code, the quotes between need not be of one kind.
  final quoted: bool = first =~# IN_STRING && second =~# IN_STRING
  if !quoted && !IsLevel(texts, QUOTES)
    return false
  endif
  var some: bool = false
  for text: string in texts
    if text =~# ANY_BRACKET
      some = true
      break
    endif
  endfor
  return !some || IsLevel(texts, BRACKETS)
enddef

# Whether a twin on the way stands in a comment, a value or code, where it may be no tag. @rare
export def HidesTwin(opener: dict<any>, closer: dict<any>, between: list<string>, stem: string): bool
  final from: number = opener.place.column + 1 + strlen(stem)
  final text: string = opener.place.row == closer.place.row ? strpart(opener.line, from, closer.place.column - from) : strpart(opener.line, from) .. join(between, '') .. "\n" .. strpart(closer.line, 0, closer.place.column)
  final twin: string = '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(stem, '/?')
  final pieces: number = len(split(text, twin, 1))
  return pieces > 1 && pieces != len(split(substitute(text, COVERED, ' ', 'g'), twin, 1))
enddef
