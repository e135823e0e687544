vim9script
# Generated from ts-src/emmet/engine/markup/template-code.ts by `npm run build`. Do not edit.

# Recognises template code inside an abbreviation, where Emmet's operators mean nothing.

final DELIMITERS: list<list<string>> = [
  ['{{{', '}}}'], ['{{', '}}'], ['{%', '%}'], ['{!!', '!!}'],
  ['<%', '%>'], ['<?', '?>'],
]

# The piece of code that a text starts with.
export def LeadingCode(text: string): any
  if stridx(text, '{') != 0 && stridx(text, '<') != 0
    return null
  endif
  var pair: any = null
  for item: list<string> in DELIMITERS
    var opener: string = item[0]
    var closer: string = item[1]
    if stridx(text, opener) == 0 && stridx(text, closer, 2) >= 0
      pair = item
      break
    endif
  endfor
  return type(pair) != v:t_none ? strpart(text, 0, stridx(text, pair[1], 2) + strlen(pair[1])) : pair
enddef

# How many bytes at the end of a text are a piece of code.
export def TrailingCodeLength(text: string): number
  var pair: any = null
  for item: list<string> in DELIMITERS
    var opener: string = item[0]
    var closer: string = item[1]
    if strpart(text, strlen(text) - strlen(closer)) ==# closer && stridx(text, opener) >= 0
      pair = item
      break
    endif
  endfor
  return type(pair) != v:t_none ? strlen(text) - strridx(text, pair[0]) : 0
enddef
