vim9script
# Generated from ts-src/elements/engine/strings.ts by `npm run build`. Do not edit.

# In Vim, the methods of strings pass over a character that a combining mark follows.

# Unlike split(), this splits before a combining mark too.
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

# Unlike the method, this finds a needle before a combining mark too, as escaping must.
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
