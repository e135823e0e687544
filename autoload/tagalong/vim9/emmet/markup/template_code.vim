vim9script
# Generated from ts-src/emmet/engine/markup/template-code.ts by `npm run build`. Do not edit.

# Recognises template code inside an abbreviation, where Emmet's operators mean nothing.

final OPENERS: list<string> = ['{{{', '{{', '{%', '{!!', '<%', '<?']
final CLOSERS: list<string> = ['}}}', '}}', '%}', '!!}', '%>', '?>']

# The piece of code that a text starts with, or nothing.
export def LeadingCode(text: string): string
  if stridx(text, '{') != 0 && stridx(text, '<') != 0
    return ''
  endif
  var index: number = 0
  while index < len(OPENERS)
    final closer: string = CLOSERS[index]
    final end: number = stridx(text, OPENERS[index]) == 0 ? stridx(text, closer, 2) : -1
    if end >= 0
      return strpart(text, 0, end + strlen(closer))
    endif
    index += 1
  endwhile
  return ''
enddef

# The length of the piece of code that a text ends with, or 0.
export def TrailingCodeLength(text: string): number
  var index: number = 0
  while index < len(OPENERS)
    if strpart(text, strlen(text) - strlen(CLOSERS[index])) !=# CLOSERS[index]
      index += 1
      continue
    endif
    final start: number = strridx(text, OPENERS[index])
    if start >= 0
      return strlen(text) - start
    endif
    index += 1
  endwhile
  return 0
enddef
