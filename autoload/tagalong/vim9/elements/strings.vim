vim9script
# Generated from ts-src/elements/engine/strings.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../text/tag_text.vim' as from_tag_text

# Operations on strings that the compiler has no method for.

export def Trim(text: string): string
  final start: number = match(text, from_characters.NOT_SPACE, 0)
  if start < 0
    return ''
  endif
  var end: number = strlen(text)
  while stridx(from_tag_text.SPACES, strpart(text, end - 1, 1)) >= 0
    end -= 1
  endwhile
  return strpart(text, start, end - start)
enddef

# Unlike splitAt(), this splits before a combining mark too.
export def LinesOf(text: string): list<string>
  final lines: list<string> = []
  for piece: string in split(text, "\\%#=1\\C\\V\n", 1)
    var start: number = 0
    var end: number = stridx(piece, "\n")
    while end >= 0
      add(lines, strpart(piece, start, end - start))
      start = end + 1
      end = stridx(piece, "\n", start)
    endwhile
    add(lines, strpart(piece, start))
  endfor
  return lines
enddef

# Unlike splitAt(), this finds a needle before a combining mark too, as escaping must.
export def ReplaceAll(text: string, needle: string, by: string): string
  var replaced: string = ''
  var start: number = 0
  var hit: number = stridx(text, needle)
  while hit >= 0
    replaced = replaced .. strpart(text, start, hit - start) .. by
    start = hit + strlen(needle)
    hit = stridx(text, needle, start)
  endwhile
  return replaced .. strpart(text, start)
enddef
