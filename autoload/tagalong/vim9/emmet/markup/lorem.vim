vim9script
# Generated from ts-src/emmet/engine/markup/lorem.ts by `npm run build`. Do not edit.

# Filler text. It is the same each time, so that a repeated command gives the same result.

final WORDS: list<string> = split('Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.', '\%#=1\C\V ', 1)
final USUAL_LENGTH: number = 30

# How many words a name such as `lorem` or `lorem5` asks for; 0 for any other name.
export def LoremLength(name: string): number
  if name !~# '\%#=1\C\v^%([Ll]orem|lipsum)\d*$'
    return 0
  endif
  final digits: string = strpart(name, stridx(name, 'lipsum') == 0 ? 6 : 5)
  return digits == '' ? USUAL_LENGTH : max([1, str2nr(strpart(digits, 0, 8), 10)])
enddef

export def Lorem(length: number): string
  final words: list<string> = []
  while len(words) < length
    for word: string in slice(WORDS, 0, length - len(words))
      add(words, word)
    endfor
  endwhile
  final text: string = join(words, ' ')
  return (strpart(text, strlen(text) - 1) ==# ',' || strpart(text, strlen(text) - 1) ==# '.' ? strpart(text, 0, strlen(text) - 1) : text) .. '.'
enddef
