vim9script
# Generated from ts-src/emmet/engine/markup/aliases.ts by `npm run build`. Do not edit.

import './html_aliases.vim' as from_html_aliases
import './xml_aliases.vim' as from_xml_aliases

# What a name stands for in an abbreviation. An alias that names itself gives default attributes.

# The abbreviation that a name stands for, or nothing.
export def AliasFor(name: string, dialect: dict<any>): string
  if has_key(dialect.aliases, name)
    return get(dialect.aliases, name, '')
  endif
  # The user's default attributes replace ours.
  if has_key(dialect.defaultAttributes, name) && stridx(name, ':') < 0
    return ''
  endif
  final vocabulary: string = dialect.vocabulary
  var alias: string = vocabulary == 'xsl' ? tagalong#vim9#emmet#markup#xml_aliases#XslAlias(name) : ''
  if alias == '' && vocabulary != 'html'
    alias = tagalong#vim9#emmet#markup#xml_aliases#XmlAlias(name)
  endif
  return alias == '' && vocabulary != 'xml' ? tagalong#vim9#emmet#markup#html_aliases#HtmlAlias(name) : alias
enddef

# The text that a name stands for, or nothing.
export def SnippetFor(name: string, dialect: dict<any>): string
  if has_key(dialect.snippets, name)
    return get(dialect.snippets, name, '')
  endif
  final ours: bool = dialect.vocabulary == 'html' && dialect.output == 'tags' && !dialect.traits.react
  return ours && !has_key(dialect.aliases, name) ? tagalong#vim9#emmet#markup#html_aliases#HtmlSnippet(name) : ''
enddef
