vim9script
# Generated from ts-src/engine/javascript.ts by `npm run build`. Do not edit.

import './blocks.vim' as blocks
import './characters.vim' as characters
import './frames.vim' as frames
import './languages.vim' as languages
import './reader.vim' as reader

# The parts of JavaScript and TypeScript that look like markup, or that hide it.

final BEFORE_A_VALUE: list<string> = split('await case default delete do else in new of return throw typeof void yield', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

# How far ahead a closer is sought, to tell an element from a type.
const TYPE_LOOKAHEAD: number = 20000

# Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds.
export def EndsInValue(from: number, to: number, before: bool): bool
  var end: number = characters.SpaceStart(to, from)
  # A `!` after a value is TypeScript's non-null assertion.
  while end > from && reader.CharAt(end - 1) == '!'
    end -= 1
  endwhile
  if end == from
    return before
  endif
  const last: string = reader.CharAt(end - 1)
  if last == '+' || last == '-'
    return reader.CharAt(end - 2) == last
  endif
  if stridx(" \t\n({[}<>=,;:?&|*/%^~", last) >= 0
    return false
  endif
  var start: number = end
  while start > from && end - start < 8 && stridx(characters.WORD_CHARACTERS, reader.CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return !(index(BEFORE_A_VALUE, reader.TextBetween(start, end)) >= 0) || reader.CharAt(start - 1) == '.'
enddef

# Past the regular expression at `start`; or past the slash, if it is not closed on its line.
export def SkipRegExp(start: number, limit: number): number
  var inClass: bool = false
  var position: number = start + 1
  while position < limit
    const hit: number = reader.FindAny(characters.CachedSet("/[]\\\n"), position, limit)
    const character: string = hit < limit ? reader.CharAt(hit) : "\n"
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
  const first: string = reader.CharAt(start + 1)
  if first == '>'
    return language.jsx
  endif
  if !characters.IsNameStart(first)
    return false
  endif
  const nameEnd: number = characters.FindNameEnd(start + 1, limit)
  const name: string = reader.TextBetween(start + 1, nameEnd)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name == 'const'
    return false
  endif
  const next: number = reader.FindAny(characters.NOT_SPACE, nameEnd, limit)
  const ahead: string = reader.TextBetween(next, next + 200)
  if blocks.Matches(ahead, "^%([,=|]|extends[ \t\n]+[^ =>/]|\\>[ \t\n]*\\([^<{]*\\)[^<{]*\\=\\>)")
    return false
  endif
  if !language.casts && !blocks.Matches(ahead, "^\\>[ \t\n]*\\(")
    return true
  endif
  # `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  const reach: number = min([limit, start + TYPE_LOOKAHEAD])
  return reader.Find('</' .. name, nameEnd, reach) < reach || blocks.Matches(ahead, '^[^<>]*/\>')
enddef

export def StepInTemplateLiteral(frame: dict<any>)
  const hit: number = reader.FindAny(characters.CachedSet('`\$'), frame.position, frame.limit)
  const character: string = hit < frame.limit ? reader.CharAt(hit) : '`'
  if character == '`'
    frames.Leave(frame, hit + 1)
    frames.PassMarkup(frames.frames[len(frames.frames) - 1], languages.QUOTED_MARKUP, frame.start, hit, hit + 1)
  elseif character == '$' && reader.CharAt(hit + 1) == '{'
    frames.EnterExpression(frame, frame.syntax, hit, hit + 2, '}', [])
  else
    frame.position = hit + (character == '$' ? 1 : 2)
  endif
enddef
