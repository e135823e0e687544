vim9script
# Generated from ts-src/emmet/engine/css/values.ts by `npm run build`. Do not edit.

import '../../runtime/library.vim' as from_library
import '../snippets.vim' as from_snippets
import '../text.vim' as from_text
import './colors.vim' as from_colors
import './match.vim' as from_match

# Writes out the values of a CSS abbreviation: numbers, units, colours, keywords, functions.

final NUMBER: string = '\%#=1\C\v^-?%(\d+%(\.\d*)?|\.\d+)'
final SHORT_UNITS: dict<string> = {p: '%', e: 'em', x: 'ex', r: 'rem', re: 'rem'}
final UNITS: string = '\%#=1\C\v^%(\%|px|pt|pc|cm|mm|in|r?%(em|ex|ch|lh|cap|ic)|%([dls]?v|cq)%([bhiw]|min|max)|fr|m?s|deg|g?rad|turn|dp%(i|cm|px))$'
final UNITLESS: string = "\\%#=1\\C\\v^%(z-index|line-height|opacity|font-weight|zoom|flex%(-grow|-shrink)?|order|orphans|widows|scale|aspect-ratio|tab-size|line-clamp|grid-%(area|%(row|column)%(-start|-end)?)|counter-[^\n\r]*|[^\n\r]*-count)$"

def UsualUnit(number: string, property: string): string
  final whole: bool = stridx(number, '.') < 0
  if property =~# UNITLESS
    return ''
  endif
  if property =~# '\%#=1\C\v^%(transition|animation)'
    return whole ? 'ms' : 's'
  endif
  if number !~# '\%#=1\C\v[1-9]'
    return ''
  endif
  if property == 'rotate'
    return 'deg'
  endif
  return whole ? 'px' : 'em'
enddef

# `.50` is `0.5`, and `1.` is `1`.
def PlainNumber(number: string): string
  final sign: string = tagalong#vim9#emmet#text#Leading(number, '\%#=1\C\v^-?')
  var digits: string = strpart(number, strlen(sign))
  if stridx(digits, '.') == 0
    digits = '0' .. digits
  endif
  while digits =~# '\%#=1\C\v\.%(\d*0)?$'
    digits = strpart(digits, 0, strlen(digits) - 1 - 0)
  endwhile
  return digits == '0' ? digits : sign .. digits
enddef

def ReadNumber(text: string, property: dict<any>): dict<any>
  final number: string = tagalong#vim9#emmet#text#Leading(text, NUMBER)
  final letters: string = tagalong#vim9#emmet#text#Leading(strpart(text, strlen(number)), '\%#=1\c\v^%(\%|\a*)')
  final unit: string = get(SHORT_UNITS, letters, letters)
  if unit =~# UNITS
    return {
      text: PlainNumber(number) .. unit,
      length: strlen(number) + strlen(letters),
    }
  endif
  if letters != '' && empty(tagalong#vim9#emmet#css#match#NearestKeyword(letters, tagalong#vim9#emmet#css#match#KeywordsOf(property)))
    throw '"' .. letters .. '" is no unit'
  endif
  return {
    text: PlainNumber(number) .. UsualUnit(number, property.name),
    length: strlen(number),
  }
enddef

# The length of the string or the parentheses that a text starts with.
export def EnclosedLength(text: string): number
  var depth: number = 0
  var quote: any = null
  var index: number = 0
  while index < strlen(text)
    final character: string = strpart(text, index, 1)
    if character == '\'
      index += 1
    elseif !empty(quote)
      quote = character == quote ? null : quote
    elseif character == '"' || character == "'"
      quote = character
    elseif character == '('
      depth += 1
    elseif character == ')'
      depth -= 1
    endif
    if depth == 0 && empty(quote)
      return index + 1
    endif
    index += 1
  endwhile
  for _ in [0]
    throw 'unclosed ' .. (type(quote) != v:t_none ? quote : '(') .. ' in the abbreviation'
  endfor
  return 0
enddef

# Colours are written out, and commas get a space. An address or a string stays as it is.
def ArgumentsText(text: string): string
  var written: string = ''
  var rest: string = trim(text, " \t\n\r\f\x0b", 0)
  while rest != ''
    final color: any = rest =~# '\%#=1\C\v^#\{@!' ? tagalong#vim9#emmet#css#colors#LeadingColor(rest) : null
    final piece: string = type(color) != v:t_none ? color : tagalong#vim9#emmet#text#Leading(rest, '\%#=1\C\v^%(url\([^)]*\)|"[^"]*"|''[^'']*''|#\{|, *|[^"#'',u]+|.)')
    written ..= !empty(color) ? tagalong#vim9#emmet#css#colors#ColorText(color) : stridx(piece, ',') == 0 ? ', ' : piece
    rest = strpart(rest, strlen(piece))
  endwhile
  return written
enddef

def ReadFunction(text: string, name: string, keywords: list<string>): dict<any>
  final functions: list<string> = []
  for keyword: string in keywords
    if strpart(keyword, strlen(keyword) - 1) ==# '('
      add(functions, keyword)
    endif
  endfor
  final length: number = strlen(name) + EnclosedLength(strpart(text, strlen(name)))
  final inside: string = strpart(text, strlen(name) + 1, length - 1 - (strlen(name) + 1))
  # Longer names are taken as written: `min(` is not short for `minmax(`.
  final known: any = name != '' && strlen(name) <= 2 ? tagalong#vim9#emmet#css#match#NearestKeyword(name, functions) : null
  final opener: string = type(known) != v:t_none ? known : name .. '('
  final written: string = inside == '' ? from_snippets.CURSOR : opener == 'url(' ? inside : ArgumentsText(inside)
  return {text: opener .. written .. ')', length: length}
enddef

# A hyphen parts two keywords, but belongs to a keyword that has it and to an unknown name.
def ReadWord(text: string, keywords: list<string>): dict<any>
  final words: list<string> = tagalong#vim9#emmet#text#WordsOf(tagalong#vim9#emmet#text#Leading(text, '\%#=1\c\v^\a+%(-\a+)*'), '-')
  var count: number = len(words)
  while count > 1
    final joined: string = join(slice(words, 0, count), '-')
    if index(keywords, joined) >= 0
      return {text: joined, length: strlen(joined)}
    endif
    count -= 1
  endwhile
  final keyword: any = tagalong#vim9#emmet#css#match#NearestKeyword(words[0], keywords)
  if !empty(keyword)
    final written: string = strpart(keyword, strlen(keyword) - 1) ==# '(' ? keyword .. from_snippets.CURSOR .. ')' : keyword
    return {text: written, length: strlen(words[0])}
  endif
  var next: number = -1
  var index: number = -1
  for word: string in words
    index += 1
    if index > 0 && index(keywords, word) >= 0
      next = index
      break
    endif
  endfor
  final name: string = join(next < 0 ? words : slice(words, 0, next), '-')
  return {text: name, length: strlen(name)}
enddef

def ReadValue(text: string, property: dict<any>): dict<any>
  if text =~# NUMBER
    return ReadNumber(text, property)
  endif
  final color: any = tagalong#vim9#emmet#css#colors#LeadingColor(text)
  if !empty(color)
    return {
      text: tagalong#vim9#emmet#css#colors#ColorText(color),
      length: strlen(color),
    }
  endif
  final found: any = tagalong#vim9#runtime#library#MatchFrom(text, '\%#=1\c\v^%([$@]|--)\a[0-9A-Z_a-z\-]*', 0, [])
  final variable: any = type(found) != v:t_none ? get(found, 0, null) : null
  if !empty(variable)
    final written: string = stridx(variable, '-') == 0 ? 'var(' .. variable .. ')' : variable
    return {text: written, length: strlen(variable)}
  endif
  if text =~# '\%#=1\C\v^["'']'
    final length: number = EnclosedLength(text)
    return {text: strpart(text, 0, length), length: length}
  endif
  final call_: any = tagalong#vim9#runtime#library#MatchFrom(text, '\%#=1\c\v^(\a[0-9A-Za-z\-]*)?\(', 0, [[1, 1]])
  if type(call_) != v:t_none
    final found2: any = get(call_, 1, null)
    return ReadFunction(text, type(found2) != v:t_none ? found2 : '', tagalong#vim9#emmet#css#match#KeywordsOf(property))
  endif
  if text =~# '\%#=1\c\v^\a'
    return ReadWord(text, tagalong#vim9#emmet#css#match#KeywordsOf(property))
  endif
  for _ in [0]
    throw 'unexpected "' .. tagalong#vim9#emmet#text#LeadingCharacter(text) .. '" in the abbreviation'
  endfor
  return {}
enddef

export def ValuesText(abbreviation: string, property: dict<any>): string
  var written: string = ''
  var gap: string = ''
  var rest: string = abbreviation
  # A hyphen is a minus sign at the start (`m-5`) and after a unit (`m1px-5`). In `m1-5` it parts two values.
  var signed: bool = true
  while rest != ''
    final character: string = strpart(rest, 0, 1)
    final minus: bool = rest =~# '\%#=1\c\v^--\a' || signed && rest =~# NUMBER
    if stridx(' :,/', character) >= 0 || character == '-' && !minus
      if character == ','
        gap = ', '
      endif
      if character == '/'
        gap = ' / '
      endif
      rest = strpart(rest, 1)
      signed = true
    else
      final value: dict<any> = ReadValue(rest, property)
      written = written .. gap .. value.text
      signed = strpart(rest, 0, value.length) =~# '\%#=1\C\v^[.0-9\-]+[%a-z]+$'
      rest = strpart(rest, value.length)
      gap = ' '
    endif
  endwhile
  return written
enddef
