vim9script
# Generated from ts-src/emmet/engine/text.ts by `npm run build`. Do not edit.

# Takes strings apart.

# The start of a text as far as a pattern that begins with `^` matches it.
export def Leading(text: string, pattern: string): string
  return strpart(text, 0, max([0, matchend(text, pattern)]))
enddef

export def WordsOf(text: string, separator: string = ' '): list<string>
  final kept: list<string> = []
  for word: string in split(text, '\%#=1\C\V' .. escape(separator, '\'), 1)
    if word != ''
      add(kept, word)
    endif
  endfor
  return kept
enddef

# For a message. Bytes beyond ASCII stay together, so that no character is cut.
export def LeadingCharacter(text: string): string
  return Leading(text, '\%#=1\C\v^%([ -,.-[_-~\-\\\]\^]|[^ -,.-[_-~\-\\\]\^]+)')
enddef
