vim9script
# Generated from ts-src/emmet/engine/highlight.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './escape.vim' as from_escape
import './markup/attributes.vim' as from_attributes
import './text.vim' as from_text

# Writes code that the editor has highlighted as a `<pre>` of `<span>`s.

def Opener(name: string, className: string, dialect: dict<any>): string
  return '<' .. name .. ' ' .. tagalong#vim9#emmet#markup#attributes#PrintAttribute({name: 'class', value: className, form: 'text'}, dialect) .. '>'
enddef

def CodeText(text: string, dialect: dict<any>): string
  final escaped: string = tagalong#vim9#emmet#escape#EscapeMarkup(text)
  if dialect.traits.name == 'html' || dialect.traits.name == 'xml'
    return escaped
  endif
  if !dialect.traits.react
    return tagalong#vim9#emmet#escape#EscapeCode(escaped)
  endif
  # JSX drops line breaks, and the white space beside them.
  final spaced: string = tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#emmet#escape#EscapeCode(escaped), "\t", '&#9;'), ' ', '&nbsp;')
  return tagalong#vim9#elements#strings#ReplaceAll(spaced, "\n", "<br />\n")
enddef

export def WriteHighlighted(from: number, to: number, filetype: string, runs: list<dict<any>>, dialect: dict<any>): dict<any>
  final spans: list<string> = []
  for item: dict<any> in runs
    var text: string = item.text
    var group: any = get(item, 'group', null)
    final code: string = CodeText(text, dialect)
    add(spans, !empty(group) ? Opener('span', group, dialect) .. code .. '</span>' : code)
  endfor
  final code: string = Opener('code', 'language-' .. filetype, dialect) .. join(spans, '') .. '</code>'
  final indent: string = tagalong#vim9#emmet#text#Leading(tagalong#vim9#text#reader#TextBetween(from, to), '\%#=1\C\v^\s*')
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([{from: from, to: to, text: indent .. '<pre>' .. code .. '</pre>'}]),
    cursor: strlen(indent),
  }
enddef
