vim9script
# Generated from ts-src/emmet/engine/typed.ts by `npm run build`. Do not edit.

import '../elements/layout.vim' as from_layout
import '../runtime/library.vim' as from_library
import '../text/reader.vim' as from_reader
import './dialect.vim' as from_dialect
import './document.vim' as from_document
import './markup/template_code.vim' as from_template_code
import './text.vim' as from_text

# Finds where the abbreviation that has just been typed begins and ends.

# Such as `{#if a}` and `{{ a }}`, which are not the text of an abbreviation that follows them.
final TEMPLATE_TAGS: string = '\%#=1\C\v^%(\{[#%/:@][^{}]*\}|\{\{[^{}]*\}\})*'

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
    # An `=` usually ends the search. In `.a-b=c` it does not, or `c` alone would be expanded.
    if character == '=' && strpart(line, 0, start) =~# '\%#=1\C\v\.[0-:A-Z_a-z]*-[0-:A-Z_a-z\-]*\=$'
      start -= 1
    elseif stridx(']}', character) >= 0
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
  final line: string = tagalong#vim9#text#reader#TextBetween(tagalong#vim9#emmet#document#TypedFloor(cursor), cursor)
  final inAttributes: bool = line =~# '\%#=1\C\v\w\[[^<>\]]*$'
  if !inAttributes && line !~# '\%#=1\c\v[0-9A-Za-z\]]\{[^&(<>?{}]*$'
    return cursor
  endif
  final rest: string = tagalong#vim9#text#reader#TextBetween(cursor, tagalong#vim9#elements#layout#LineEnd(cursor))
  if stridx(rest, inAttributes ? ']' : '}') < 0
    throw 'unclosed ' .. (inAttributes ? '[' : '{') .. ' in the abbreviation'
  endif
  return cursor + max([0, matchend(rest, inAttributes ? '\%#=1\C\v^["''}]?\]' : '\%#=1\C\v^\}')])
enddef

# How many bytes at the start are prose that touches the abbreviation, as in Japanese, which has no spaces.
# Such prose is known by its characters of three bytes or more.
def ProseLength(text: string): number
  final items: list<any> = tagalong#vim9#runtime#library#Characters(tagalong#vim9#emmet#text#Leading(text, '\%#=1\C\v^[^#(+.>[{]*'))
  var last: number = -1
  var index: number = len(items)
  while index > 0
    index -= 1
    final byte: string = items[index]
    if char2nr(strpart(byte, 0, 1)) >= 224
      last = index
      break
    endif
  endwhile
  return last < 0 ? 0 : last + strlen(tagalong#vim9#emmet#text#LeadingCharacter(strpart(text, last)))
enddef

export def TypedStart(given: dict<any>, end: number): number
  var dialect: dict<any> = given.dialect
  final found: any = get(given, 'tagEnds', null)
  var tagEnds: list<number> = type(found) != v:t_none ? found : []
  final floor: number = tagalong#vim9#emmet#document#TypedFloor(end)
  final line: string = tagalong#vim9#text#reader#TextBetween(floor, end)
  if tagalong#vim9#emmet#dialect#IsStylesheet(dialect)
    return floor + CssStart(line)
  endif
  final ends: list<number> = []
  for offset: number in tagEnds
    add(ends, offset - floor)
  endfor
  final start: number = MarkupStart(line, ends)
  final pastTags: number = start + matchend(strpart(line, start), TEMPLATE_TAGS)
  final pastText: number = pastTags + ProseLength(strpart(line, pastTags))
  return floor + (strpart(line, pastText, 1) =~# '\%#=1\c\v[#.A-Za-z]' ? pastText : start)
enddef

export def WordStart(end: number): number
  final line: string = tagalong#vim9#text#reader#TextBetween(tagalong#vim9#emmet#document#TypedFloor(end), end)
  return end - strlen(line) + match(line, '\%#=1\C\v[$0-:A-Z_a-z\-]*$')
enddef
