vim9script
# Generated from ts-src/engine/scanner/plain-element.ts by `npm run build`. Do not edit.

import '../text/old_text.vim' as from_old_text
import './characters.vim' as from_characters
import './lone_tag.vim' as from_lone_tag
import './skip_pattern.vim' as from_skip_pattern
import './start.vim' as from_start
import './stops.vim' as from_stops

# A quick test that spares a scan: it accepts an ordinary pair by one pattern.

# From so many rows on, an element takes long enough to read that one would feel it.
export final LONG_ELEMENT: number = 100
# So many rows below a long element's tags are searched for the end of a comment that began far above.
final ROWS_AHEAD: number = 500
final TALLEST_CLOSER: number = 3
final LONGEST_CONTENT: number = 4000

# No comment, string or code can end inside `<b class="x">a word</b>`, so it is whole wherever it stands.
final ONLY_WORDS: string = "\\%#=1\\C\\v^\\<[^\n*<>{}]*\\>[^\n\"'-*/<>@`{}~\\\\]*$"
# Code that begins no string or comment, and is no name that type arguments would follow.
final CODE_BEFORE: string = "\\%#=1\\C\\v^[^\"'/<`]*[\t ({]$"

# Whether a tag that follows this text on its line is not in a string, a comment or template code.
def HidesNothing(language: dict<any>, before: string): bool
  var rest: string = trim(before, " \t\n\r\f\x0b", 0)
  while rest != ''
    final length: number = matchend(rest, tagalong#vim9#scanner#skip_pattern#PlainTag(language))
    if length < 0
      return language.script && before =~# CODE_BEFORE
    endif
    rest = trim(strpart(rest, length), " \t\n\r\f\x0b", 0)
  endwhile
  return true
enddef

# Whether an opener and a later closer of its name are real tags, with only text and whole elements between
# them. Of a long element, the caller must vouch for the rows between the two.
export def IsPlainElement(language: dict<any>, name: string, opener: dict<any>, closer: dict<any>): bool
  final key: string = name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name
  if index(language.rawNames, key) >= 0 || index(language.voidNames, key) >= 0
    return false
  endif
  final isLong: bool = closer.row - opener.row >= LONG_ELEMENT
  final head: string = tagalong#vim9#text#old_text#OldText(opener.row, min([closer.row + 1, opener.row + ROWS_AHEAD]))
  final foot: string = tagalong#vim9#text#old_text#OldText(closer.row, closer.row + (isLong ? ROWS_AHEAD : TALLEST_CLOSER))
  final tag: any = tagalong#vim9#scanner#lone_tag#LoneTag(language, strpart(head, opener.column))
  if tag == null || tag.selfClosing || tagalong#vim9#scanner#lone_tag#LoneTag(language, strpart(foot, closer.column)) == null
    return false
  endif
  final tagEnd: number = opener.column + strlen(tag.text)
  # Of a long element, only the rest of the opener's row and the start of the closer's are looked at.
  final end: number = isLong ? stridx(head, "\n", tagEnd) + 1 : strridx(head, "\n") + 1 + closer.column
  # The plain search may have ended at a closer in one of the opener's values.
  if !isLong && tagEnd > end
    return false
  endif
  final content: string = strpart(head, tagEnd, end - tagEnd) .. (isLong ? strpart(foot, 0, closer.column) : '')
  if strlen(content) > LONGEST_CONTENT
    return false
  endif
  if (tag.text .. content) =~# ONLY_WORDS
    return true
  endif
  final stops: string = '<' .. tagalong#vim9#scanner#stops#StopsOf(language).inText .. (language.script ? '}`' : '')
  return (match(content, tagalong#vim9#scanner#characters#CachedSet(stops), 0) < 0 || matchend(content, tagalong#vim9#scanner#skip_pattern#WholeElements(language, stops)) == strlen(content)) && HidesNothing(language, strpart(head, 0, opener.column)) && tagalong#vim9#scanner#start#OpenAbove(language, opener.row, head) == null && !(isLong && tagalong#vim9#scanner#start#OpenAbove(language, closer.row, foot) != null)
enddef
