vim9script
# Generated from ts-src/engine/text/tag-text.ts by `npm run build`. Do not edit.

# Reads a tag from a string, the way that it looks in every language.

export final SPACES: string = " \t\n\r\f"
export final VOID_NAMES: list<string> = split('area base br col embed hr img input link meta param source track wbr', '\%#=1\C\V ', 1)

# A name may begin with `$` or `@`. Later on, those begin code.
export final NAME_ENDERS: string = g:tagalong#vim9#text#tag_text#SPACES .. '<>="''{}%$@\'
final NOT_NAME_START: string = g:tagalong#vim9#text#tag_text#SPACES .. '<>="''0123456789!#%&()*+,-/;?[\]^`{|}~'

# These are Vim patterns, since they become parts of ones with atomic groups.
final TEMPLATE_CODE: string = "\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}"
final STEM: string = '^\</?%(' .. TEMPLATE_CODE .. '|[$@]?[^' .. g:tagalong#vim9#text#tag_text#NAME_ENDERS .. '\]*)'
final CODE: string = '%(%(' .. TEMPLATE_CODE .. "|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*"

# The `<`, slash and name that begin a tag. Unlike the others, it is not anchored.
export final HEAD: string = strpart(STEM, 1) .. CODE

# Braces, with others nested in them.
export def BracesPattern(depth: number): string
  final nested: string = depth == 0 ? '' : '%(' .. BracesPattern(depth - 1) .. '[^{}]*)*'
  return '\{%([^{}]*' .. nested .. ')@>\}'
enddef

def AnglesPattern(depth: number): string
  final nested: string = depth == 0 ? '' : '|' .. AnglesPattern(depth - 1)
  return '\<%([?%])@!%(%([^<>/=]+|\=\>?' .. nested .. ')@>)*\>'
enddef

final VALUE: string = '\=[' .. g:tagalong#vim9#text#tag_text#SPACES .. ']*%("[^"]*"|''[^'']*''|[^' .. g:tagalong#vim9#text#tag_text#SPACES .. '<>"''{]*)'
final PARENTHESES: string = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
final ATTRIBUTES: string = '%([^<>={}(]+|\=\>|' .. VALUE .. '|' .. PARENTHESES .. '|\(|' .. BracesPattern(6) .. '|\<[?%#].{-}[?%#]\>)'
export final TYPE_ARGUMENTS: string = AnglesPattern(4)
final OPENER: string = '^%(' .. g:tagalong#vim9#text#tag_text#HEAD .. ')@>%(\=)@!%(' .. g:tagalong#vim9#text#tag_text#TYPE_ARGUMENTS .. ')?%(%(' .. ATTRIBUTES .. ')@>)*\>'
final CLOSER: string = '^%(' .. g:tagalong#vim9#text#tag_text#HEAD .. ')@>[' .. g:tagalong#vim9#text#tag_text#SPACES .. ']*\>'
# Most tags match this, which is far quicker to compile.
final PLAIN_TAG: string = '\%#=1\C\v^\<%(/[.0-:A-Za-z\-]*|%(\w+\=)@!\w[^"(<=>{}]*%(\="[^"]*"[^"(<=>{}]*)*)\>'
final SLASH_IN_VALUE: string = "\\%#=1\\C\\v\\=[^\t\n\f\r \"'<>{}]*/\\>$"

export def IsNameStart(character: string): bool
  return stridx(NOT_NAME_START, character) < 0
enddef

export def IsName(stem: string): bool
  return IsNameStart(strpart(stem, 0, 1)) || stem =~# ('\%#=1\C\v^%(' .. TEMPLATE_CODE .. ')$')
enddef

# The text starts with `<`.
export def ReadHead(text: string): dict<any>
  final from: number = strpart(text, 1, 1) == '/' ? 2 : 1
  final end: number = matchend(text, '\%#=1\C\v' .. STEM)
  final next: string = strpart(text, end, 1)
  final slashed: bool = next == '>' && end > from && strpart(text, end - 1, 1) == '/'
  final stem: string = strpart(text, from, (slashed ? end - 1 : end) - from)
  final code: string = stridx('> ', next) >= 0 ? '' : strpart(text, end, matchend(text, '\%#=1\C\v' .. STEM .. CODE) - end)
  return {closing: from == 2, stem: stem, code: code}
enddef

# As much of the text as is one tag, up to its `>`. That is empty if the tag does not end there.
export def WholeTag(text: string): string
  final plain: number = matchend(text, PLAIN_TAG)
  if plain >= 0
    return strpart(text, 0, plain)
  endif
  final end: number = matchend(text, '\%#=1\C\v' .. (strpart(text, 1, 1) == '/' ? CLOSER : OPENER))
  return end < 0 ? '' : strpart(text, 0, end)
enddef

# A slash at the end of an unquoted value, or of a tag in a value, does not count.
export def IsSelfClosing(tag: string): bool
  if strpart(tag, strlen(tag) - 2) !=# '/>' || tag == '</>' || tag =~# SLASH_IN_VALUE
    return false
  endif
  return stridx(tag, '<', 1) < 0 || (count(tag, '"') % 2) == 0
enddef

# Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that.
export def NamePattern(stem: string, slash: string): string
  final end: string = stem == '' ? '\>' : '%([' .. NAME_ENDERS .. '\]|/\>|$)'
  return '\<%(' .. slash .. escape(stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~') .. end .. ')@='
enddef
