vim9script
# Generated from ts-src/emmet/engine/typed.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../text/reader.vim' as from_reader
import './dialect.vim' as from_dialect
import './document.vim' as from_document
import './markup/template_code.vim' as from_template_code
import './text.vim' as from_text

# Finds where the abbreviation that has just been typed begins and ends.

final LONGEST_TYPED: number = 1000
# Such as `{#if a}` and `{{ a }}`, which are not the text of an abbreviation that follows them.
final TEMPLATE_TAGS: string = '^%(\{[#:/%@][^{}]*\}|\{\{[^{}]*\}\})+'

# `ends` are the places in the line where a tag ends. Such a `>` is no operator.
def MarkupStart(line: string, ends: list<number>): number
  var depth: number = 0
  var groups: number = 0
  var start: number = strlen(line)
  while start > 0
    final character: string = strpart(line, start - 1, 1)
    if depth == 0 && character == '>'
      # Code belongs to the abbreviation only as a class or an id.
      final code: number = tagalong#vim9#emmet#markup#template_code#TrailingCodeLength(strpart(line, 0, start))
      if code > 0 && strpart(line, 0, start - code) =~# '\%#=1\C\v[#.][0-9A-Z_a-z\-]*$'
        start -= code
        continue
      endif
      if code > 0 || index(ends, start) >= 0
        break
      endif
    endif
    if stridx(']}', character) >= 0
      depth += 1
    elseif stridx('[{', character) >= 0
      depth -= 1
    elseif depth == 0 && character == ')'
      groups += 1
    elseif depth == 0 && character == '('
      groups -= 1
    elseif depth == 0 && stridx(" \t\r\f<=\"'`,;&?", character) >= 0
      break
    endif
    if depth < 0 || groups < 0
      break
    endif
    start -= 1
  endwhile
  return start
enddef

def CssStart(line: string): number
  var depth: number = 0
  var start: number = strlen(line)
  while start > 0
    final character: string = strpart(line, start - 1, 1)
    if character == ')'
      depth += 1
    elseif character == '('
      depth -= 1
    endif
    if depth < 0 || depth == 0 && stridx(" \t;{}>\"'`", character) >= 0
      break
    endif
    start -= 1
  endwhile
  return start
enddef

# In `p{a` and `p[a`, the abbreviation goes on to the closer that a plugin for pairs has put after
# the cursor. In the braces of code, such as `a{b && p`, it does not.
export def TypedEnd(cursor: number, dialect: dict<any>): number
  if tagalong#vim9#emmet#dialect#IsStylesheet(dialect)
    return cursor
  endif
  final line: string = tagalong#vim9#text#reader#TextBetween(max([tagalong#vim9#elements#layout#LineStart(cursor), cursor - LONGEST_TYPED]), cursor)
  final inAttributes: bool = line =~# '\%#=1\C\v\w\[[^<>\]]*$'
  if !inAttributes && line !~# '\%#=1\C\v[0-9A-Za-z\]]\{[^&(<>?{}]*$'
    return cursor
  endif
  final rest: string = tagalong#vim9#text#reader#TextBetween(cursor, tagalong#vim9#elements#layout#LineEnd(cursor))
  if stridx(rest, inAttributes ? ']' : '}') < 0
    throw 'unclosed ' .. (inAttributes ? '[' : '{') .. ' in the abbreviation'
  endif
  return cursor + strlen(tagalong#vim9#emmet#text#Leading(rest, inAttributes ? '^["''}]?\]' : '^\}'))
enddef

export def TypedStart(end: number, dialect: dict<any>): number
  final floor: number = max([tagalong#vim9#elements#layout#LineStart(end), end - LONGEST_TYPED])
  final line: string = tagalong#vim9#text#reader#TextBetween(floor, end)
  if tagalong#vim9#emmet#dialect#IsStylesheet(dialect)
    return floor + CssStart(line)
  endif
  final ends: list<number> = []
  if dialect.output == 'tags'
    for offset: number in tagalong#vim9#emmet#document#TagEnds(floor, end)
      add(ends, offset - floor)
    endfor
  endif
  final start: number = MarkupStart(line, ends)
  final tags: string = tagalong#vim9#emmet#text#Leading(strpart(line, start), TEMPLATE_TAGS)
  return floor + start + (strpart(line, start + strlen(tags), 1) =~# '\%#=1\C\v[#.A-Za-z]' ? strlen(tags) : 0)
enddef

export def WordStart(end: number): number
  final floor: number = max([tagalong#vim9#elements#layout#LineStart(end), end - LONGEST_TYPED])
  final line: string = tagalong#vim9#text#reader#TextBetween(floor, end)
  var start: number = strlen(line)
  while start > 0 && strpart(line, start - 1, 1) =~# '\%#=1\C\v[$0-:A-Z_a-z\-]'
    start -= 1
  endwhile
  return floor + start
enddef
