vim9script
# Generated from ts-src/engine/text/tag-text.ts by `npm run build`. Do not edit.

# What the `<`, slash and name that begin a tag look like, which is the same in every language.

export final SPACES: string = " \t\n\r\f"
export final VOID_NAMES: list<string> = split('area base br col embed hr img input link meta param source track wbr', '\%#=1\C\V ', 1)

# A name may begin with `$` or `@`. Later on, those begin code.
export final NAME_ENDERS: string = g:tagalong#vim9#text#tag_text#SPACES .. '<>="''{}%$@\'
final NOT_NAME_START: string = g:tagalong#vim9#text#tag_text#SPACES .. '<>="''0123456789!#%&()*+,-/;?[\]^`{|}~'

# Template code that can be a whole name, as in `<{{ tag }}>`. CODE adds what can only end one: `<h{n}>`.
final CODE_NAME: string = "\\%#=1\\C\\v\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}"
final CODE: string = "\\%#=1\\C\\v\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@]"
final STEM: string = "\\%#=1\\C\\v\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)"
export final HEAD: string = "\\%#=1\\C\\v\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*"

final FIRST_STEM: string = "\\%#=1\\C\\v^\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)"
export final FIRST_HEAD: string = "\\%#=1\\C\\v^\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*"
final ONLY_CODE: string = "\\%#=1\\C\\v^%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\})$"

# In `<h{{ n }}>` and `<my-{{ x }}>`, the code finishes the name. After a name that does not match this, as
# in `<div{{ x }}>`, it is taken for attributes.
export final UNFINISHED_NAME: string = '\%#=1\c\v^h$|[.:_\-]$'

# The UTF-8 of spaces that get typed by mistake: the no-break one, and an input method's wide one.
final ODD_SPACES: list<string> = []
for bytes: list<number> in [[194, 160], [226, 128, 175], [227, 128, 128]]
  final mapped2: list<string> = []
  for byte: number in bytes
    add(mapped2, printf('%c', byte))
  endfor
  add(ODD_SPACES, join(mapped2, ''))
endfor

export def IsNameStart(character: string): bool
  return stridx(NOT_NAME_START, character) < 0
enddef

export def IsName(stem: string): bool
  var some: bool = false
  for space: string in ODD_SPACES
    if stridx(stem, space) >= 0
      some = true
      break
    endif
  endfor
  if some
    return false
  endif
  return IsNameStart(strpart(stem, 0, 1)) || stem =~# ONLY_CODE
enddef

# The text starts with `<`.
export def ReadHead(text: string): dict<any>
  final from: number = strpart(text, 1, 1) == '/' ? 2 : 1
  final end: number = matchend(text, FIRST_STEM)
  final next: string = strpart(text, end, 1)
  final slashed: bool = next == '>' && end > from && strpart(text, end - 1, 1) == '/'
  final stem: string = strpart(text, from, (slashed ? end - 1 : end) - from)
  final code: string = stridx('> ', next) >= 0 ? '' : strpart(text, end, matchend(text, FIRST_HEAD) - end)
  return {closing: from == 2, stem: stem, code: code}
enddef

# Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that.
export def NamePattern(stem: string, slash: string): string
  final end: string = stem == '' ? '\>' : '%([' .. NAME_ENDERS .. '\]|/\>|$)'
  return '\<%(' .. slash .. escape(stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~') .. end .. ')@='
enddef
