vim9script
# Generated from ts-src/engine/scanner/lone-tag.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './scan.vim' as from_scan
import './scanner.vim' as from_scanner
import './skip_pattern.vim' as from_skip_pattern
import './tag.vim' as from_tag

# Reads the one tag that begins a string, such as a line that has just been edited.

# @rare
def ScanLoneTag(language: dict<any>, text: string): any
  final rest: string = strpart(text, matchend(text, from_tag_text.FIRST_HEAD))
  # A closer has no attributes, and a word with a value is an attribute and no name.
  if stridx(text, '</') == 0 ? rest !~# '\%#=1\C\v^[[:space:]]*\>' : rest =~# '\%#=1\C\v^[[:space:]]*\='
    return null
  endif
  if stridx(text, '<>') == 0
    return {text: '<>', selfClosing: false}
  endif
  tagalong#vim9#text#reader#OpenText(text)
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan([], tagalong#vim9#text#deadline#DeadlineIn(0))
  tagalong#vim9#scanner#tag#EnterTag(scan, tagalong#vim9#scanner#scan#EnterMarkup(scan, language, {from: 0, to: from_reader.END}), 0)
  while len(scan.frames) > 1
    tagalong#vim9#scanner#scanner#Step(scan, tagalong#vim9#scanner#scan#TopFrame(scan))
  endwhile
  tagalong#vim9#text#reader#CloseReader()
  final tag: any = get(scan.tagsByStart, 0, null)
  return tag != null ? {text: strpart(text, 0, tag.end), selfClosing: tag.selfClosing} : tag
enddef

# Gives nothing if the tag does not end in the text. It may close the reader, so do not call it during a
# scan.
export def LoneTag(language: dict<any>, text: string): any
  final isCloser: bool = stridx(text, '</') == 0
  final end: number = matchend(strpart(text, 0, from_tag.LOOKAHEAD), isCloser ? '\%#=1\C\v^\</[.0-:A-Z_a-z\-]*\>' : tagalong#vim9#scanner#skip_pattern#PlainTag(language))
  if end < 0
    return call('ScanLoneTag', [language, text])
  endif
  return {
    text: strpart(text, 0, end),
    selfClosing: !isCloser && strpart(text, end - 2, 1) == '/',
  }
enddef

# For a message. A tag that does not end in the text is given as its name alone.
export def TagOnOneLine(given: dict<any>): string
  var filetypes: list<string> = given.filetypes
  var text: string = given.text
  final found: any = LoneTag(tagalong#vim9#languages#table#LanguageFor(filetypes), text)
  final found2: any = found != null ? found.text : null
  final tag: string = type(found2) != v:t_none ? found2 : strpart(text, 0, matchend(text, from_tag_text.FIRST_HEAD))
  return substitute(tag, "\\%#=1\\C\\v[\t\n ]+", ' ', 'g')
enddef
