vim9script
# Generated from ts-src/emmet/engine/css/declarations.ts by `npm run build`. Do not edit.

import '../../elements/strings.vim' as from_strings
import '../../runtime/library.vim' as from_library
import '../dialect.vim' as from_dialect
import '../snippets.vim' as from_snippets
import '../text.vim' as from_text
import './match.vim' as from_match
import './snippets.vim' as from_snippets6
import './values.vim' as from_values

# Turns a CSS abbreviation into declarations.

final VENDORS: dict<string> = {w: '-webkit-', m: '-moz-', o: '-o-', s: '-ms-'}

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
    filters: tagalong#vim9#runtime#library#AsListString(tagalong#vim9#emmet#text#WordsOf(rest, '|')),
  }
enddef

def Unlisted(name: string): dict<any>
  return {
    name: name,
    shortNames: tagalong#vim9#runtime#library#AsListString([]),
    keywords: '',
  }
enddef

# Reads `ov-h` and `dib`: the longest start that names a property, if a keyword follows.
def WithKeyword(name: string, item: string): list<dict<any>>
  var length: number = strlen(name) - 1
  while length > 0
    final letters: string = tagalong#vim9#emmet#text#WordsOf(strpart(name, length), '-')[0]
    for property: dict<any> in tagalong#vim9#emmet#css#match#PropertyNamed(strpart(name, 0, length))
      final keywords: list<string> = strpart(name, length, 1) == '-' ? tagalong#vim9#emmet#css#match#KeywordsOf(property) : tagalong#vim9#emmet#text#WordsOf(property.keywords)
      if tagalong#vim9#emmet#css#match#NearestKeyword(letters, keywords) != ''
        return [{property: property, values: strpart(item, length)}]
      endif
    endfor
    length -= 1
  endwhile
  return []
enddef

def Read(item: string): dict<any>
  final custom: string = tagalong#vim9#emmet#text#Leading(item, '^%(--|\$)\a[-A-Za-z0-9_]*')
  if custom != ''
    return {property: Unlisted(custom), values: strpart(item, strlen(custom))}
  endif
  final name: string = tagalong#vim9#emmet#text#Leading(item, '^\l+%(-\l+)*')
  final values: string = strpart(item, strlen(name))
  if name == 'lg'
    return {
      property: tagalong#vim9#emmet#css#match#PropertyNamed('bgi')[0],
      values: item,
    }
  endif
  for property: dict<any> in tagalong#vim9#emmet#css#match#PropertyNamed(name)
    return {property: property, values: values}
  endfor
  # Before a colon or a number all the letters are the property's, as they are in `col` for `color`.
  final joined: bool = (values == '' || stridx(values, '(') == 0) && !(strlen(name) > 2 && tagalong#vim9#emmet#css#match#StartsProperty(name))
  final readings: list<dict<any>> = joined || stridx(name, '-') >= 0 ? WithKeyword(name, item) : []
  if len(readings) > 0
    return readings[0]
  endif
  for property: dict<any> in tagalong#vim9#emmet#css#match#NearestProperty(name)
    return {property: property, values: values}
  endfor
  # CSS grows, so a name that is spelt out is trusted.
  if stridx(name, '-') >= 0
    return {property: Unlisted(name), values: values}
  endif
  for _ in [0]
    throw '"' .. (name == '' ? item : name) .. '" stands for no CSS property'
  endfor
  return {}
enddef

# The prefixes that `-`, `-wm-` or `-webkit-` ask for. The empty one is the standard name.
def PrefixesFor(mark: string): list<string>
  if mark == '' || mark =~# '\%#=1\C\v^-%(webkit|moz|ms)-$'
    return [mark]
  endif
  final letters: string = mark == '-' ? 'wmos' : strpart(mark, 1, strlen(mark) - 1 - 1)
  final prefixes: list<string> = []
  var index: number = 0
  while index < strlen(letters)
    add(prefixes, get(VENDORS, strpart(letters, index, 1), ''))
    index += 1
  endwhile
  return prefixes + ['']
enddef

def SnippetText(item: string, dialect: dict<any>): string
  final own: string = get(dialect.snippets, item, '')
  if own != ''
    return tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#emmet#snippets#FillSnippet(own, dialect), from_snippets.CHILD, '')
  endif
  final text: string = tagalong#vim9#emmet#css#snippets#CssSnippet(item)
  return dialect.output == 'sass' ? WithoutPunctuation(text) : text
enddef

def WithoutPunctuation(text: string): string
  return tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#elements#strings#ReplaceAll(text, ';', ''), ' {', ''), "\n}", '')
enddef

# Lets values follow the name of the user's snippet for a property, as in `name10`.
def WithOwnProperty(item: string, dialect: dict<any>): string
  final name: string = tagalong#vim9#emmet#text#Leading(item, '^\l+')
  final property: string = tagalong#vim9#emmet#text#Leading(get(dialect.snippets, name, ''), '^\l[-a-z]*:')
  return property == '' ? item : property .. strpart(item, strlen(name))
enddef

def DeclarationsFor(item: string, dialect: dict<any>): list<string>
  final important: bool = item != '!' && strpart(item, strlen(item) - 1) ==# '!'
  final body: string = important ? strpart(item, 0, strlen(item) - 1) : item
  final snippet: string = SnippetText(body, dialect)
  if snippet != ''
    return [
      important ? tagalong#vim9#elements#strings#ReplaceAll(snippet, ';', ' !important;') : snippet,
    ]
  endif
  final mark: string = stridx(body, '--') == 0 ? '' : tagalong#vim9#emmet#text#Leading(body, '^-%(%(webkit|moz|[wmos]+)-)?')
  final reading: dict<any> = Read(WithOwnProperty(strpart(body, strlen(mark)), dialect))
  final name: string = reading.property.name
  var value: string = reading.values == '+' ? tagalong#vim9#emmet#css#snippets#FullValue(name) : tagalong#vim9#emmet#css#values#ValuesText(reading.values, reading.property)
  if value == ''
    value = tagalong#vim9#emmet#css#snippets#UsualValue(name)
  endif
  final end: string = (important ? ' !important' : '') .. (dialect.output == 'sass' ? '' : ';')
  final declarations: list<string> = []
  for prefix: string in PrefixesFor(mark)
    add(declarations, prefix .. name .. ': ' .. value .. end)
  endfor
  return declarations
enddef

# Returns a text in the form of a snippet.
export def DeclarationsText(abbreviation: string, dialect: dict<any>, oneLine: bool): string
  final parts: dict<any> = PartsOf(abbreviation)
  final filters: list<string> = tagalong#vim9#emmet#dialect#WithFilters(dialect, parts.filters).filters
  var declarations: list<string> = []
  for item: string in parts.items
    final meant: list<string> = PartsOf(get(dialect.aliases, item, item)).items
    for each: string in meant
      declarations = declarations + DeclarationsFor(each, dialect)
    endfor
  endfor
  return join(declarations, oneLine || index(filters, 's') >= 0 ? ' ' : "\n")
enddef

# For an abbreviation that is typed after a property's name and colon.
export def ValueText(abbreviation: string, name: string): string
  final important: bool = strpart(abbreviation, strlen(abbreviation) - 1) ==# '!'
  final values: string = important ? strpart(abbreviation, 0, strlen(abbreviation) - 1) : abbreviation
  final known: list<dict<any>> = tagalong#vim9#emmet#css#match#PropertyNamed(name)
  final text: string = tagalong#vim9#emmet#css#values#ValuesText(values, len(known) > 0 ? known[0] : Unlisted(name))
  return !important ? text : text == '' ? '!important' : text .. ' !important'
enddef
