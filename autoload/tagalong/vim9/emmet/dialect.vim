vim9script
# Generated from ts-src/emmet/engine/dialect.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
import './text.vim' as from_text

# How abbreviations are read and written in one place: its language and the user's settings.

# By filetype or by filter.
final OUTPUTS: dict<string> = {
  haml: 'haml',
  pug: 'pug',
  jade: 'pug',
  slim: 'slim',
  sass: 'sass',
  stylus: 'sass',
  css: 'css',
}

final VARIABLES: list<list<string>> = [
  ['lang', 'en'], ['locale', 'en-US'], ['charset', 'UTF-8'],
  ['newline', "\n"], ['nr', "\n"], ['indentation', "\t"],
]

# `html`, `xsl` and `fc` ask for what is done anyway.
final FILTERS: list<string> = tagalong#vim9#emmet#text#WordsOf('e c s t bem haml pug jade slim xhtml html xsl fc')

export def IsStylesheet(dialect: dict<any>): bool
  return dialect.output == 'css' || dialect.output == 'sass'
enddef

# Haml, Pug and Slim.
export def IsIndented(dialect: dict<any>): bool
  return dialect.output != 'tags' && !IsStylesheet(dialect)
enddef

# The items of a setting that lists them with commas.
export def Listed(dialect: dict<any>, key: string): list<string>
  final items: list<string> = []
  for item: string in tagalong#vim9#emmet#text#WordsOf(get(dialect.options, key, ''), ',')
    add(items, tagalong#vim9#elements#strings#Trim(item))
  endfor
  return items
enddef

export def WithFilters(dialect: dict<any>, filters: list<string>): dict<any>
  var output: string = dialect.output
  for filter: string in filters
    if index(FILTERS, filter) < 0
      throw '"' .. filter .. '" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml'
    endif
    if !IsStylesheet(dialect)
      output = get(OUTPUTS, filter, output)
    endif
  endfor
  final wellFormed: bool = dialect.wellFormed || index(filters, 'xhtml') >= 0
  return extendnew(dialect, {
    output: output,
    wellFormed: wellFormed,
    filters: tagalong#vim9#runtime#library#AsListString(dialect.filters + filters),
  })
enddef

def OutputFor(syntaxes: list<string>): string
  for syntax: string in syntaxes
    if syntax == 'html'
      break
    endif
    if has_key(OUTPUTS, syntax)
      return get(OUTPUTS, syntax, 'tags')
    endif
  endfor
  return 'tags'
enddef

export def DialectFor(settings: dict<any>, traits: dict<any>): dict<any>
  final syntaxes: list<string> = settings.syntaxes
  final defaultAttributes: dict<list<string>> = {}
  for row: list<string> in settings.defaultAttributes
    defaultAttributes[row[0]] = row[1 :]
  endfor
  final xml: bool = traits.name == 'xml'
  return {
    output: OutputFor(syntaxes),
    vocabulary: index(syntaxes, 'xsl') >= 0 ? 'xsl' : xml && index(syntaxes, 'html') < 0 ? 'xml' : 'html',
    traits: traits,
    wellFormed: xml || index(syntaxes, 'xhtml') >= 0,
    filters: tagalong#vim9#runtime#library#AsListString([]),
    snippets: tagalong#vim9#runtime#library#AsDictString(tagalong#vim9#emmet#text#MapOf(settings.snippets)),
    aliases: tagalong#vim9#runtime#library#AsDictString(tagalong#vim9#emmet#text#MapOf(settings.aliases)),
    variables: tagalong#vim9#runtime#library#AsDictString(tagalong#vim9#emmet#text#MapOf(VARIABLES + settings.variables)),
    attributeNames: tagalong#vim9#runtime#library#AsDictString(tagalong#vim9#emmet#text#MapOf(settings.attributeNames)),
    defaultAttributes: defaultAttributes,
    options: tagalong#vim9#runtime#library#AsDictString(tagalong#vim9#emmet#text#MapOf(settings.options)),
  }
enddef
