vim9script
# Generated from ts-src/emmet/engine/text.ts by `npm run build`. Do not edit.

# Takes strings apart.

# The start of a text as far as a pattern that begins with `^` matches it.
export def Leading(text: string, pattern: string): string
  final end: number = max([0, matchend(text, '\%#=1\C\v' .. pattern)])
  return strpart(text, 0, end)
enddef

export def WordsOf(text: string, separator: string = ' '): list<string>
  final words: list<string> = []
  for word: string in split(text, '\%#=1\C\V' .. escape(separator, '\'), 1)
    if word != ''
      add(words, word)
    endif
  endfor
  return words
enddef

export def MapOf(pairs: list<list<string>>): dict<string>
  final map: dict<string> = {}
  for pair: list<string> in pairs
    map[pair[0]] = pair[1]
  endfor
  return map
enddef
