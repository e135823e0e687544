vim9script
# Generated from ts-src/emmet/engine/markup/aliases.ts by `npm run build`. Do not edit.

import './html_aliases.vim' as from_html_aliases
import './xml_aliases.vim' as from_xml_aliases

# What a name stands for in an abbreviation. An alias that names itself gives default attributes.

# The abbreviation that a name stands for. An empty one of the user's turns ours off.
export def AliasFor(name: string, dialect: dict<any>): any
  if has_key(dialect.aliases, name)
    final value: any = get(dialect.aliases, name, null)
    return !empty(value) ? value : null
  endif
  # The user's default attributes replace ours.
  if has_key(dialect.defaultAttributes, name) && stridx(name, ':') < 0
    return null
  endif
  if dialect.vocabulary == 'html'
    return get(from_html_aliases.HTML_ALIASES, name, null)
  elseif dialect.vocabulary == 'xml'
    return get(from_xml_aliases.XML_ALIASES, name, null)
  elseif dialect.vocabulary == 'xsl'
    final found: any = get(from_xml_aliases.XSL_ALIASES, name, null)
    final found2: any = type(found) != v:t_none ? found : get(from_xml_aliases.XML_ALIASES, name, null)
    return type(found2) != v:t_none ? found2 : get(from_html_aliases.HTML_ALIASES, name, null)
  endif
  return null
enddef

# The text that a name stands for.
export def SnippetFor(name: string, dialect: dict<any>): any
  if has_key(dialect.snippets, name)
    final value: any = get(dialect.snippets, name, null)
    return !empty(value) ? value : null
  endif
  final ours: bool = dialect.vocabulary == 'html' && dialect.output == 'tags' && !dialect.traits.react
  return ours && !has_key(dialect.aliases, name) ? get(from_html_aliases.HTML_SNIPPETS, name, null) : null
enddef
