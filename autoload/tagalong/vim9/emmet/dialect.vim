vim9script
# Generated from ts-src/emmet/engine/dialect.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../runtime/primitives.vim' as from_primitives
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
final FILTERS: list<string> = split('e c s t bem haml pug jade slim xhtml html xsl fc', '\%#=1\C\V ', 1)

export def IsStylesheet(dialect: dict<any>): bool
  return dialect.output == 'css' || dialect.output == 'sass'
enddef

export def CheckHasElements(dialect: dict<any>)
  if IsStylesheet(dialect)
    throw 'a stylesheet has no elements'
  endif
enddef

# Haml, Pug and Slim.
export def IsIndented(dialect: dict<any>): bool
  return dialect.output != 'tags' && !IsStylesheet(dialect)
enddef

# The items of a setting that lists them with commas.
export def Listed(dialect: dict<any>, key: string, usual: list<string>): list<string>
  final items: any = get(dialect.options, key, null)
  var chosen: list<string>
  if type(items) == v:t_none
    chosen = usual
  else
    final mapped: list<string> = []
    for item: string in tagalong#vim9#emmet#text#WordsOf(items, ',')
      add(mapped, trim(item, " \t\n\r\f\x0b", 0))
    endfor
    chosen = mapped
  endif
  return chosen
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
    filters: tagalong#vim9#runtime#primitives#AsListString(dialect.filters + filters),
  })
enddef

def OutputFor(syntaxes: list<string>): string
  var nearest: any = null
  for syntax: string in syntaxes
    if syntax == 'html' || has_key(OUTPUTS, syntax)
      nearest = syntax
      break
    endif
  endfor
  return get(OUTPUTS, type(nearest) != v:t_none ? nearest : 'html', 'tags')
enddef

export def DialectFor(settings: dict<any>, traits: dict<any>): dict<any>
  final syntaxes: list<string> = settings.syntaxes
  final xml: bool = traits.name == 'xml'
  final vocabulary: string = xml && index(syntaxes, 'html') < 0 ? 'xml' : 'html'
  return {
    output: OutputFor(syntaxes),
    vocabulary: index(syntaxes, 'xsl') >= 0 ? 'xsl' : vocabulary,
    traits: traits,
    wellFormed: xml || index(syntaxes, 'xhtml') >= 0,
    filters: tagalong#vim9#runtime#primitives#AsListString([]),
    snippets: tagalong#vim9#runtime#primitives#AsDictString(tagalong#vim9#runtime#library#TableOfEntries(settings.snippets)),
    aliases: tagalong#vim9#runtime#primitives#AsDictString(tagalong#vim9#runtime#library#TableOfEntries(settings.aliases)),
    variables: tagalong#vim9#runtime#primitives#AsDictString(tagalong#vim9#runtime#library#TableOfEntries(VARIABLES + settings.variables)),
    attributeNames: tagalong#vim9#runtime#primitives#AsDictString(tagalong#vim9#runtime#library#TableOfEntries(settings.attributeNames)),
    defaultAttributes: settings.defaultAttributes,
    options: tagalong#vim9#runtime#primitives#AsDictString(tagalong#vim9#runtime#library#TableOfEntries(settings.options)),
  }
enddef
