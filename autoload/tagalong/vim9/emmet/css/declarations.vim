vim9script
# Generated from ts-src/emmet/engine/css/declarations.ts by `npm run build`. Do not edit.

import '../../elements/strings.vim' as from_strings
import '../../runtime/library.vim' as from_library
import '../../runtime/primitives.vim' as from_primitives
import '../dialect.vim' as from_dialect
import '../snippets.vim' as from_snippets
import '../text.vim' as from_text
import './match.vim' as from_match
import './snippets.vim' as from_snippets7
import './values.vim' as from_values

# Turns a CSS abbreviation into declarations.

final VENDORS: dict<any> = {w: '-webkit-', m: '-moz-', o: '-o-', s: '-ms-'}

# Splits at each `+` between two abbreviations. Parentheses around some only group them.
def PartsOf(abbreviation: string): dict<any>
  final items: list<string> = []
  var item: string = ''
  var groups: number = 0
  var rest: string = abbreviation
  while rest != '' && stridx(rest, '|') != 0
    final character: string = strpart(rest, 0, 1)
    final opens: bool = character == '(' && item == ''
    final length: number = !opens && stridx('("''', character) >= 0 ? tagalong#vim9#emmet#css#values#EnclosedLength(rest) : 1
    if opens
      groups += 1
    elseif character == ')' && groups > 0
      groups -= 1
    elseif character == '+' && rest !~# '\%#=1\C\v^\+%([!)+|]|$)'
      add(items, item)
      item = ''
    else
      item ..= strpart(rest, 0, length)
    endif
    rest = strpart(rest, length)
  endwhile
  if groups > 0
    throw 'unclosed ( in the abbreviation'
  endif
  add(items, item)
  if index(items, '') >= 0
    throw 'a property is missing in the abbreviation'
  endif
  return {
    items: items,
    filters: tagalong#vim9#runtime#primitives#AsListString(tagalong#vim9#emmet#text#WordsOf(rest, '|')),
  }
enddef

def Unlisted(name: string): dict<any>
  return {
    name: name,
    shortNames: tagalong#vim9#runtime#primitives#AsListString([]),
    keywords: '',
  }
enddef

# Reads `ov-h` and `dib`: the longest start that names a property, if a keyword follows.
def WithKeyword(name: string, item: string): any
  var length: number = strlen(name) - 1
  while length > 0
    final property: any = tagalong#vim9#emmet#css#match#PropertyNamed(strpart(name, 0, length))
    if property == null
      length -= 1
      continue
    endif
    final whole: list<string> = tagalong#vim9#emmet#text#WordsOf(strpart(name, length), '-')
    final letters: any = get(whole, 0, null)
    final keywords: list<string> = strpart(name, length, 1) == '-' ? tagalong#vim9#emmet#css#match#KeywordsOf(property) : tagalong#vim9#emmet#text#WordsOf(property.keywords)
    if !empty(tagalong#vim9#emmet#css#match#NearestKeyword(letters, keywords))
      return {property: property, values: strpart(item, length)}
    endif
    length -= 1
  endwhile
  return null
enddef

def Read(item: string): dict<any>
  final found: any = tagalong#vim9#runtime#library#MatchFrom(item, '\%#=1\c\v^%(--|\$)\a[0-9A-Z_a-z\-]*', 0, [])
  final custom: any = type(found) != v:t_none ? get(found, 0, null) : null
  if !empty(custom)
    return {property: Unlisted(custom), values: strpart(item, strlen(custom))}
  endif
  final name: string = tagalong#vim9#emmet#text#Leading(item, '\%#=1\C\v^\l+%(-\l+)*')
  final values: string = strpart(item, strlen(name))
  # `lg(` is a gradient, and so itself the value of an image.
  final named: any = tagalong#vim9#emmet#css#match#PropertyNamed(name == 'lg' ? 'bgi' : name)
  if named != null
    return {property: named, values: name == 'lg' ? item : values}
  endif
  final spelt: bool = tagalong#vim9#emmet#css#match#StartsProperty(name)
  final begun: any = spelt ? null : tagalong#vim9#emmet#css#match#PropertyBegun(name)
  if begun != null
    return {property: begun, values: values}
  endif
  # `dib` may be a property and a keyword run together. Before a colon or a number it is not, nor if the
  # letters begin a property's name, as `col` does.
  final joined: bool = (values == '' || stridx(values, '(') == 0) && !spelt
  final reading: any = joined || stridx(name, '-') >= 0 ? WithKeyword(name, item) : null
  if reading != null
    return reading
  endif
  final nearest: any = tagalong#vim9#emmet#css#match#NearestProperty(name)
  if nearest != null
    return {property: nearest, values: values}
  endif
  # CSS grows, so a name that is spelt out is trusted.
  if stridx(name, '-') >= 0
    return {property: Unlisted(name), values: values}
  endif
  for _ in [0]
    throw '"' .. (name != '' ? name : item) .. '" stands for no CSS property'
  endfor
  return {}
enddef

# The prefixes that `-`, `-wm-` or `-webkit-` ask for. The empty one is the standard name.
def PrefixesFor(mark: string): list<string>
  if mark == '' || mark =~# '\%#=1\C\v^-%(webkit|moz|ms)-$'
    return [mark]
  endif
  final letters: string = mark == '-' ? 'wmos' : strpart(mark, 1, strlen(mark) - 1 - 1)
  final mapped: list<string> = []
  for letter: string in tagalong#vim9#runtime#library#Characters(letters)
    add(mapped, VENDORS[letter])
  endfor
  return mapped + ['']
enddef

def SnippetText(item: string, dialect: dict<any>): any
  final own: any = get(dialect.snippets, item, null)
  if !empty(own)
    return tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#emmet#snippets#FillSnippet(own, dialect), from_snippets.CHILD, '')
  endif
  final text: any = tagalong#vim9#emmet#css#snippets#CssSnippet(item)
  return dialect.output == 'sass' ? (type(text) != v:t_none ? substitute(text, "\\%#=1\\C\\v;| \\{|\n\\}", '', 'g') : null) : text
enddef

# Lets values follow the name of the user's snippet for a property, as in `name10`.
def WithOwnProperty(item: string, dialect: dict<any>): string
  final name: string = tagalong#vim9#emmet#text#Leading(item, '\%#=1\C\v^\l+')
  final found: any = get(dialect.snippets, name, null)
  var property: any
  if type(found) != v:t_none
    final found2: any = tagalong#vim9#runtime#library#MatchFrom(found, '\%#=1\C\v^\l[a-z\-]*:', 0, [])
    property = type(found2) != v:t_none ? get(found2, 0, null) : null
  else
    property = null
  endif
  return !empty(property) ? property .. strpart(item, strlen(name)) : item
enddef

def DeclarationsFor(item: string, dialect: dict<any>): list<string>
  final important: bool = item != '!' && strpart(item, strlen(item) - 1) ==# '!'
  final body: string = important ? strpart(item, 0, strlen(item) - 1 - 0) : item
  final snippet: any = SnippetText(body, dialect)
  if !empty(snippet)
    return [
      important ? tagalong#vim9#elements#strings#ReplaceAll(snippet, ';', ' !important;') : snippet,
    ]
  endif
  final mark: string = stridx(body, '--') == 0 ? '' : tagalong#vim9#emmet#text#Leading(body, '\%#=1\C\v^-%(%(webkit|moz|[mosw]+)-)?')
  final whole: dict<any> = Read(WithOwnProperty(strpart(body, strlen(mark)), dialect))
  final property: dict<any> = whole.property
  final values: string = whole.values
  final name: string = property.name
  var value: string
  if values == '+'
    value = tagalong#vim9#emmet#css#snippets#FullValue(name)
  else
    final value2: string = tagalong#vim9#emmet#css#values#ValuesText(values, property)
    value = value2 != '' ? value2 : tagalong#vim9#emmet#css#snippets#UsualValue(property)
  endif
  final end: string = (important ? ' !important' : '') .. (dialect.output == 'sass' ? '' : ';')
  final mapped: list<string> = []
  for prefix: string in PrefixesFor(mark)
    add(mapped, prefix .. name .. ': ' .. value .. end)
  endfor
  return mapped
enddef

# Returns a text in the form of a snippet.
export def DeclarationsText(abbreviation: string, dialect: dict<any>, oneLine: bool): string
  final parts: dict<any> = PartsOf(abbreviation)
  final whole: dict<any> = tagalong#vim9#emmet#dialect#WithFilters(dialect, parts.filters)
  final filters: list<string> = whole.filters
  final declarations: list<string> = []
  for item: string in parts.items
    final meant: list<string> = PartsOf(get(dialect.aliases, item, item)).items
    final mapped2: list<string> = []
    for each: string in meant
      extend(mapped2, DeclarationsFor(each, dialect))
    endfor
    extend(declarations, mapped2)
  endfor
  return join(declarations, oneLine || index(filters, 's') >= 0 ? ' ' : "\n")
enddef

# For an abbreviation that is typed after a property's name and colon.
export def ValueText(abbreviation: string, name: string): string
  final important: bool = strpart(abbreviation, strlen(abbreviation) - 1) ==# '!'
  final values: string = important ? strpart(abbreviation, 0, strlen(abbreviation) - 1 - 0) : abbreviation
  final found: any = tagalong#vim9#emmet#css#match#PropertyNamed(name)
  final text: string = tagalong#vim9#emmet#css#values#ValuesText(values, found != null ? found : Unlisted(name))
  return !important ? text : text == '' ? '!important' : text .. ' !important'
enddef
