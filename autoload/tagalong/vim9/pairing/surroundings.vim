vim9script
# Generated from ts-src/engine/pairing/surroundings.ts by `npm run build`. Do not edit.

import '../text/tag_text.vim' as from_tag_text
import './layout.vim' as from_layout

# Tells, in no particular language, whether a way keeps clear of comments and code.

# What opens and ends a comment or code in some language. If the two are equal, they alternate.
final BRACKETS: list<list<string>> = [
  ['<!--', '-->'], ['{', '}'], ['<?', '?>'], ['<%', '%>'], ['/*', '*/'],
  ['@*', '*@'], ['<![CDATA[', ']]>'], ['<script', '</script'],
  ['<textarea', '</textarea'], ['`', '`'], ['comment %}', 'comment %}'],
]
final QUOTES: list<list<string>> = [['"', '"']]
final IN_STRING: string = "%(^|[ \t(,.+[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
final ANY_BRACKET: string = '[{}!?%*`\]]|--|script|textarea'
final LONGEST_LEAD: number = 2000
final TYPE_ARGUMENT: string = '\w\<\u$|\<[.0-9A-Za-z_]+\<.$'
# What shows that the rest of a line is in a comment, or in a value.
final ENTERED: string = "%(^|[ \t;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"

final COVERED: string = '\<!--.{-}--\>|\w\= *%("[^"]*"|''[^'']*'')|\w\<\u\w*\>|' .. tagalong#vim9#text#tag_text#BracesPattern(3) .. '|\<[?%].{-}[?%]\>|\<%(script|textarea|!\[CDATA).{-}%(\</%(script|textarea)|\]\]\>)'

# Whether the texts leave as many of these comments and the like as they enter.
def IsLevel(texts: list<string>, brackets: list<list<string>>): bool
  for bracket: list<string> in brackets
    final open: any = get(bracket, 0, null)
    final close: any = get(bracket, 1, null)
    var level: number = 0
    for text: string in texts
      level += count(text, open) - ([open] == [close] ? 0 : count(text, close))
    endfor
    if level != 0 && ([open] != [close] || tagalong#vim9#text#tag_text#IsOdd(level))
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
  if (first .. '<' .. strpart(opener.line, from, 1)) =~# ('\%#=1\C\v' .. TYPE_ARGUMENT)
    return false
  endif
  final entered: bool = first =~# ('\%#=1\C\v' .. ENTERED)
  if second =~# ('\%#=1\C\v' .. ENTERED) ? !entered : entered
    return false
  endif
  final last: string = strpart(closer.line, 0, closer.place.column)
  final oneRow: bool = opener.place.row == closer.place.row
  final texts: list<string> = between + [
    oneRow ? strpart(last, from) : strpart(opener.line, from) .. "\n" .. last,
  ]
  # In strings of code, the quotes between need not be of one kind.
  final quoted: bool = first =~# ('\%#=1\C\v' .. IN_STRING) && second =~# ('\%#=1\C\v' .. IN_STRING)
  if !quoted && !IsLevel(texts, QUOTES)
    return false
  endif
  for text: string in texts
    if text =~# ('\%#=1\C\v' .. ANY_BRACKET)
      return IsLevel(texts, BRACKETS)
    endif
  endfor
  return true
enddef

# Whether a twin on the way stands in a comment, a value or code, where it may be no tag. @rare
export def HidesTwin(opener: dict<any>, closer: dict<any>, between: list<string>, stem: string): bool
  final from: number = opener.place.column + 1 + strlen(stem)
  final text: string = opener.place.row == closer.place.row ? strpart(opener.line, from, closer.place.column - from) : strpart(opener.line, from) .. join(between, '') .. "\n" .. strpart(closer.line, 0, closer.place.column)
  final twin: string = tagalong#vim9#text#tag_text#NamePattern(stem, '/?')
  final twins: number = len(split(text, '\%#=1\C\v' .. twin, 1))
  return twins > 1 && twins != len(split(substitute(text, '\%#=1\C\v' .. COVERED, ' ', 'g'), '\%#=1\C\v' .. twin, 1))
enddef
