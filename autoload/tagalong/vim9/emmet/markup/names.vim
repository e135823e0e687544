vim9script
# Generated from ts-src/emmet/engine/markup/names.ts by `npm run build`. Do not edit.

import '../../languages/table.vim' as from_table
import '../../text/reader.vim' as from_reader
import '../dialect.vim' as from_dialect
import '../text.vim' as from_text
import './html_aliases.vim' as from_html_aliases

# What HTML's names mean for an abbreviation.

# Emmet's own list, which decides layout. What shows white space is in elements/engine/spacing.ts.
final INLINE_NAMES: list<string> = tagalong#vim9#emmet#text#WordsOf('a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var')

export final BOOLEAN_ATTRIBUTES: list<string> = tagalong#vim9#emmet#text#WordsOf('async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected')

final CHILD_NAMES: dict<string> = tagalong#vim9#emmet#text#TableOf([
  ['p', 'span'], ['ul ol', 'li'], ['table thead tbody tfoot', 'tr'],
  ['tr', 'td'], ['colgroup', 'col'], ['select optgroup', 'option'],
  ['audio video', 'source'], ['object', 'param'], ['map', 'area'],
])

export def ImplicitName(parent: any): string
  if empty(parent)
    return 'div'
  endif
  final found: any = get(CHILD_NAMES, parent, null)
  return type(found) != v:t_none ? found : index(INLINE_NAMES, parent) >= 0 ? 'span' : 'div'
enddef

# Void in HTML, but common XML formats give them content.
final FILLED_IN_XML: list<string> = ['link', 'param', 'source']

export def IsInlineName(name: string, dialect: dict<any>): bool
  final key: string = name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name
  final inline: list<string> = tagalong#vim9#emmet#dialect#Listed(dialect, 'inline_elements', INLINE_NAMES)
  return index(inline, key) >= 0 && index(tagalong#vim9#emmet#dialect#Listed(dialect, 'block_elements', []), key) < 0
enddef

export def IsVoid(name: string, dialect: dict<any>): bool
  final filled: bool = dialect.vocabulary == 'xml' && index(FILLED_IN_XML, name) >= 0
  return index(tagalong#vim9#emmet#dialect#Listed(dialect, 'empty_elements', filled ? [] : from_table.HTML.voidNames), name) >= 0
enddef

# Throws for a mistyped name such as `input:txet`, unless the file uses that prefix as a namespace. In a
# template language, a prefix that is none of HTML's names, as in `c:if`, is always allowed.
export def CheckVariant(name: string, dialect: dict<any>)
  final colon: number = stridx(name, ':')
  if colon <= 0 || dialect.vocabulary != 'html'
    return
  endif
  final prefix: string = strpart(name, 0, colon)
  if dialect.traits.name != 'html' && !tagalong#vim9#emmet#markup#html_aliases#TakesVariants(prefix)
    return
  endif
  var some: bool = false
  for use: string in ['xmlns:' .. prefix .. '=', '<' .. prefix .. ':']
    if tagalong#vim9#text#reader#Find(use, 0, from_reader.END) < from_reader.END
      some = true
      break
    endif
  endfor
  if !some
    throw '"' .. name .. '" is no known abbreviation or namespace'
  endif
enddef
