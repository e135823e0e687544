vim9script
# Generated from ts-src/emmet/engine/markup/aliases.ts by `npm run build`. Do not edit.

import './html_aliases.vim' as from_html_aliases
import './xml_aliases.vim' as from_xml_aliases

# What a name stands for in an abbreviation. An alias that names itself gives default attributes.

# The `input` of an `input:money` that the user has given default attributes.
def VariedName(name: string, given: dict<any>): any
  var defaultAttributes: list<dict<any>> = given.defaultAttributes
  final whole: list<string> = split(name, '\%#=1\C\V:', 1)
  final prefix: any = get(whole, 0, null)
  var known: bool = [prefix] != [name]
  if known
    var some: bool = false
    for item: dict<any> in defaultAttributes
      var element: string = item.element
      if element == name
        some = true
        break
      endif
    endfor
    known = some
  endif
  return known && tagalong#vim9#emmet#markup#html_aliases#TakesVariants(prefix) ? prefix : null
enddef

# The abbreviation that a name stands for. An empty one of the user's turns ours off.
export def AliasFor(name: string, dialect: dict<any>): any
  if has_key(dialect.aliases, name)
    final value: any = get(dialect.aliases, name, null)
    return !empty(value) ? value : null
  endif
  if dialect.vocabulary == 'html'
    final found: any = get(from_html_aliases.HTML_ALIASES, name, null)
    return type(found) != v:t_none ? found : VariedName(name, dialect)
  endif
  if dialect.vocabulary == 'xml'
    return get(from_xml_aliases.XML_ALIASES, name, null)
  endif
  final found2: any = get(from_xml_aliases.XSL_ALIASES, name, null)
  final found3: any = type(found2) != v:t_none ? found2 : get(from_xml_aliases.XML_ALIASES, name, null)
  return type(found3) != v:t_none ? found3 : get(from_html_aliases.HTML_ALIASES, name, null)
enddef

# The text that a name stands for.
export def SnippetFor(name: string, dialect: dict<any>): any
  if has_key(dialect.snippets, name)
    final value: any = get(dialect.snippets, name, null)
    return !empty(value) ? value : null
  endif
  if name == '<>' && dialect.traits.jsx
    return "<>\n\t${child}\n</>"
  endif
  final ours: bool = dialect.vocabulary == 'html' && dialect.output == 'tags' && !dialect.traits.react
  return ours && !has_key(dialect.aliases, name) ? get(from_html_aliases.HTML_SNIPPETS, name, null) : null
enddef
