vim9script
# Generated from ts-src/engine/pairing/tag-layout.ts by `npm run build`. Do not edit.

import '../text/old_text.vim' as from_old_text
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './layout.vim' as from_layout

# What the layout shows of the tags that a scan has found.

# The one other twin on a tag's line; or with none, the lone twin on the next line that is lined up with it. @rare
export def LinedUpTwin(search: dict<any>, start: dict<any>): any
  final twin: string = '\%#=1\C\v' .. tagalong#vim9#text#tag_text#NamePattern(start.stem, '/?')
  final own: list<string> = split(start.line, twin, 1)
  final whole: dict<any> = start.place
  final ownRow: number = whole.row
  final column: number = whole.column
  if len(own) > 3
    return null
  endif
  if len(own) == 3
    return {
      row: ownRow,
      column: strlen(own[0]) + (column == strlen(own[0]) ? strlen(own[1]) + 1 : 0),
    }
  endif
  final row: number = tagalong#vim9#pairing#layout#NextRow(search, ownRow, start.closing, tagalong#vim9#pairing#layout#ShallowLine(strlen(start.indent)))
  final line: string = tagalong#vim9#text#old_text#OldText(row, row + 1)
  final pieces: list<string> = split(line, twin, 1)
  final isLinedUp: bool = tagalong#vim9#pairing#layout#IndentIn(line) == start.indent && len(pieces) == 2
  return isLinedUp ? {row: row, column: strlen(pieces[0])} : null
enddef

export def IndentOf(tag: dict<any>): string
  return tagalong#vim9#pairing#layout#IndentAt(tagalong#vim9#text#reader#PlaceOf(tag.start).row)
enddef

export def HasLinedUpPartner(tag: dict<any>): bool
  return type(get(tag, 'partner', null)) != v:t_none && tagalong#vim9#pairing#layout#IndentAt(tagalong#vim9#text#reader#PlaceOf(tag.partner).row) == IndentOf(tag)
enddef

export def IsBetween(one: dict<any>, other: dict<any>, pattern: string): bool
  final to: number = max([one.start, other.start])
  final value: string = tagalong#vim9#text#reader#TextBetween(min([to, one.end, other.end]), to)
  return value =~# pattern
enddef

# Whether two tags stand on one line, or in the strings of one statement.
export def AreTogether(one: dict<any>, other: dict<any>): bool
  return !IsBetween(one, other, one.realm == 'string' ? "\\%#=1\\C\\v[;>{}][\t\r ]*\n" : "\\%#=1\\C\\v\n")
enddef

# Whether no line between two tags is indented by less than both of theirs.
export def IsOneBlock(one: dict<any>, other: dict<any>): bool
  final width: number = min([strlen(IndentOf(one)), strlen(IndentOf(other))])
  return width == 0 || !IsBetween(one, other, '\%#=1\C\v' .. tagalong#vim9#pairing#layout#ShallowLine(width - 1))
enddef

# One function may begin a list and the next end it. Strings further apart than that must be lined
# up. A separator is put somewhere else, so it reaches no further than its block of code.
export def AreApart(opener: dict<any>, closer: dict<any>, separator: bool): bool
  if closer.realm != 'string'
    return closer.realm == 'text' && !AreTogether(opener, closer)
  endif
  if IsOneBlock(opener, closer)
    return separator && IsBetween(opener, closer, '\%#=1\C\v[%?]\>')
  endif
  final linedUp: bool = IndentOf(opener) == IndentOf(closer)
  return separator || !linedUp && IsBetween(opener, closer, '\%#=1\C\v\Wfunction[ (].*\Wfunction[ (]')
enddef
