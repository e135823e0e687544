vim9script
# Generated from ts-src/engine/scanner/javascript.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './characters.vim' as from_characters
import './scan.vim' as from_scan

# The parts of JavaScript and TypeScript that look like markup, or that hide it.

final BEFORE_A_VALUE: list<string> = split('await case default delete do else in new of return throw typeof void yield', '\%#=1\C\V ', 1)

# How far ahead a closer is sought, to tell an element from a type.
final TYPE_LOOKAHEAD: number = 20000

# Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds.
export def EndsInValue(from: number, to: number, before: bool): bool
  var end: number = tagalong#vim9#scanner#characters#SpaceStart(to, from)
  # A `!` after a value is TypeScript's non-null assertion.
  while end > from && tagalong#vim9#text#reader#CharAt(end - 1) == '!'
    end -= 1
  endwhile
  if end == from
    return before
  endif
  final last: string = tagalong#vim9#text#reader#CharAt(end - 1)
  if last == '+' || last == '-'
    return tagalong#vim9#text#reader#CharAt(end - 2) == last
  endif
  if stridx(" \t\n({[}<>=,;:?&|*/%^~", last) >= 0
    return false
  endif
  var start: number = end
  while start > from && end - start < 8 && stridx(from_characters.WORD_CHARACTERS, tagalong#vim9#text#reader#CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return index(BEFORE_A_VALUE, tagalong#vim9#text#reader#TextBetween(start, end)) < 0 || tagalong#vim9#text#reader#CharAt(start - 1) == '.'
enddef

# Past the regular expression at `start`; or past the slash, if it is not closed on its line. @rare
export def SkipRegExp(start: number, limit: number): number
  var inClass: bool = false
  var position: number = start + 1
  while position < limit
    final hit: number = tagalong#vim9#text#reader#FindAny(tagalong#vim9#scanner#characters#CachedSet("/[]\\\n"), position, limit)
    final character: string = hit < limit ? tagalong#vim9#text#reader#CharAt(hit) : "\n"
    if character == "\n"
      break
    endif
    if character == '/' && !inClass
      return hit + 1
    endif
    if character == '[' || character == ']'
      inClass = character == '['
    endif
    position = hit + (character == '\' ? 2 : 1)
  endwhile
  return start + 1
enddef

# Whether the `<` at `start`, where a value may begin, opens an element and not a type.
export def StartsElement(language: dict<any>, start: number, limit: number): bool
  final first: string = tagalong#vim9#text#reader#CharAt(start + 1)
  if first == '>'
    return language.jsx
  endif
  if !tagalong#vim9#text#tag_text#IsNameStart(first)
    return false
  endif
  final name: string = tagalong#vim9#scanner#characters#ReadName(start + 1, limit)
  final nameEnd: number = start + 1 + strlen(name)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name == 'const'
    return false
  endif
  final next: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, nameEnd, limit)
  final ahead: string = tagalong#vim9#text#reader#TextBetween(next, next + 200)
  if ahead =~# "\\%#=1\\C\\v^%([,=|]|extends[\t\n ]+[^ /=>]|\\>[\t\n ]*\\([^)<{]*\\)[^<{]*\\=\\>)"
    return false
  endif
  if !language.casts && ahead !~# "\\%#=1\\C\\v^\\>[\t\n ]*\\("
    return true
  endif
  # `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  final reach: number = min([limit, start + TYPE_LOOKAHEAD])
  return tagalong#vim9#text#reader#Find('</' .. name, nameEnd, reach) < reach || ahead =~# '\%#=1\C\v^[^<>]*/\>'
enddef

def AnglesPattern(depth: number): string
  final nested: string = depth == 0 ? '' : '|' .. AnglesPattern(depth - 1)
  return '\<%([?%])@!%(%([^<>/=]+|\=\>?' .. nested .. ')@>)*\>'
enddef

# Past the `<Row>` of `<List<Row> rows={rows}>`. @rare
export def SkipTypeArguments(start: number): number
  final length: number = matchend(tagalong#vim9#text#reader#TextBetween(start, start + 2000), '\%#=1\C\v^' .. AnglesPattern(4))
  return start + max([0, length])
enddef

export def StepInTemplateLiteral(scan: dict<any>, frame: dict<any>)
  final hit: number = tagalong#vim9#text#reader#FindAny(tagalong#vim9#scanner#characters#CachedSet('`\$'), frame.position, frame.limit)
  final character: string = hit < frame.limit ? tagalong#vim9#text#reader#CharAt(hit) : '`'
  if character == '`'
    tagalong#vim9#scanner#scan#Leave(scan, frame, hit + 1)
    tagalong#vim9#scanner#scan#PassMarkup(scan, from_table.QUOTED_MARKUP, 'string', {from: frame.start, to: hit})
  elseif character == '$' && tagalong#vim9#text#reader#CharAt(hit + 1) == '{'
    frame.position = hit + 2
    tagalong#vim9#scanner#scan#EnterExpression(scan, tagalong#vim9#languages#table#Span('expression', '${', '}', frame.syntax), hit)
  else
    frame.position = hit + (character == '$' ? 1 : 2)
  endif
enddef
