vim9script
# Generated from ts-src/emmet/engine/highlight.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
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

# `runs` holds a highlight group and its text in turn. Plain text has no group.
export def WriteHighlighted(from: number, to: number, filetype: string, runs: list<string>, dialect: dict<any>): dict<any>
  final indent: string = tagalong#vim9#emmet#text#Leading(tagalong#vim9#text#reader#TextBetween(from, to), "^[ \t]*")
  final pieces: list<string> = [indent, '<pre>', Opener('code', 'language-' .. filetype, dialect)]
  var index: number = 0
  while index + 1 < len(runs)
    final text: string = CodeText(runs[index + 1], dialect)
    add(pieces, [index < 0 ? null : get(runs, index, null)] == [''] ? text : Opener('span', runs[index], dialect) .. text .. '</span>')
    index += 2
  endwhile
  return {
    splices: tagalong#vim9#runtime#library#AsListDictAny([{from: from, to: to, text: join(pieces, '') .. '</code></pre>'}]),
    cursor: strlen(indent),
  }
enddef
