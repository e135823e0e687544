vim9script
# Generated from ts-src/emmet/engine/markup/lorem.ts by `npm run build`. Do not edit.

# Filler text. It is the same each time, so that a repeated command gives the same result.

final WORDS: list<string> = split('Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.', '\%#=1\C\V ', 1)
final USUAL_LENGTH: number = 30

# How many words a name such as `lorem` or `lorem5` asks for.
export def LoremLength(name: string): any
  if name !~# '\%#=1\C\v^%([Ll]orem|lipsum)\d*$'
    return null
  endif
  final digits: string = substitute(name, '\%#=1\C\v^\D+', '', '')
  return digits == '' ? USUAL_LENGTH : max([1, str2nr(strpart(digits, 0, 8), 10)])
enddef

export def Lorem(length: number): string
  final words: list<string> = []
  var index: number = -1
  for unused: any in range(max([0, length]))
    index += 1
    add(words, WORDS[index % len(WORDS)])
  endfor
  return substitute(join(words, ' '), '\%#=1\C\v[,.]?$', '.', '')
enddef
