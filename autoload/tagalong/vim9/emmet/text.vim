vim9script
# Generated from ts-src/emmet/engine/text.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library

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

export def TableOf(rows: list<list<string>>): dict<string>
  final mapped: list<list<string>> = []
  for item: list<string> in rows
    var names: string = item[0]
    var value: string = item[1]
    final mapped2: list<list<string>> = []
    for name: string in WordsOf(names)
      add(mapped2, [name, value])
    endfor
    extend(mapped, mapped2)
  endfor
  return tagalong#vim9#runtime#library#TableOfEntries(mapped)
enddef

# Of words with hyphens between them.
export def Initials(name: string): string
  var result: string = ''
  for word: string in WordsOf(name, '-')
    result = result .. strpart(word, 0, 1)
  endfor
  return result
enddef

# For a message. Bytes beyond ASCII stay together, so that no character is cut.
export def LeadingCharacter(text: string): string
  return Leading(text, '\%#=1\C\v^%([ -,.-[_-~\-\\\]\^]|[^ -,.-[_-~\-\\\]\^]+)')
enddef
