vim9script
# Generated from ts-src/engine/pairing/proposal.ts by `npm run build`. Do not edit.

import '../scanner/plain_element.vim' as from_plain_element
import '../text/old_text.vim' as from_old_text
import '../text/tag_text.vim' as from_tag_text
import './layout.vim' as from_layout
import './search.vim' as from_search
import './way.vim' as from_way

# What a plain search for a name, and the indentation, suggest. They know no comments and no code, so
# they only say where the scanner should read, and bear out what it finds.

# Two lines with only blank ones between them, or the mark between the sides of a merge conflict.
final PARTING: string = "\\%#=1\\C\\v^[^\n]*\n%([[:space:]]*|\\={7})\n[^\n]*$"

def Indenting(chunks: list<string>, indent: string): any
  var every: bool = true
  for chunk: string in chunks
    if !tagalong#vim9#pairing#layout#IsDeeper(chunk, indent)
      every = false
      break
    endif
  endfor
  if every
    return 'all'
  endif
  final text: string = join(chunks, '')
  final isFlat: bool = text !~# ("\\%#=1\\C\\v\n" .. indent .. "[ \t]")
  return isFlat || text =~# ('\%#=1\C\v' .. tagalong#vim9#pairing#layout#ShallowTag(strlen(indent))) ? null : 'tags'
enddef

export def Propose(search: dict<any>, start: dict<any>): dict<any>
  final row: number = start.place.row
  final whole: dict<any> = tagalong#vim9#pairing#way#Walk(search, start, 0, tagalong#vim9#text#old_text#OldLineCount())
  final end: any = get(whole, 'end', null)
  final chunks: list<string> = whole.chunks
  if end == null
    return {start: start, rows: {from: row, to: row + 1}, chunks: chunks}
  endif
  final partner: dict<any> = tagalong#vim9#pairing#layout#TagLine(end)
  final rows: dict<any> = {from: min([row, end.row]), to: max([row, end.row]) + 1}
  final isLinedUp: bool = start.indent == partner.indent && rows.to - rows.from > 2
  return {
    start: start,
    partner: partner,
    rows: rows,
    chunks: chunks,
    indented: isLinedUp ? Indenting(chunks, start.indent) : null,
  }
enddef

# Whether the searched text holds anything that could be the partner, in any case or form. @rare
export def MayHavePartner(given: dict<any>, key: string): bool
  var start: dict<any> = given.start
  var chunks: list<string> = given.chunks
  final candidate: string = '\%#=1\C\v\c\<' .. (start.closing ? '' : '/') .. escape(key, '!#$%&()*+,-./:;<=>?@[\]^{|}~')
  final column: number = start.place.column
  final side: string = start.closing ? strpart(start.line, 0, column) : strpart(start.line, column)
  for chunk: string in [side] + chunks
    if chunk =~# candidate
      return true
    endif
  endfor
  return false
enddef

# Whether any line that is lined up with a tag, however far off, holds its other end and nothing like itself. @rare
export def HasLinedUpEnd(search: dict<any>, given: dict<any>): bool
  var place: dict<any> = given.place
  var closing: bool = given.closing
  var stem: string = given.stem
  var indent: string = given.indent
  final own: string = tagalong#vim9#text#tag_text#NamePattern(stem, closing ? '/' : '')
  final other: string = tagalong#vim9#text#tag_text#NamePattern(stem, closing ? '' : '/')
  final side: string = closing ? tagalong#vim9#pairing#search#ReadChunk(search, 0, place.row) : tagalong#vim9#pairing#search#ReadChunk(search, place.row, tagalong#vim9#text#old_text#OldLineCount())
  return side =~# ("\\%#=1\\C\\v\n" .. indent .. "%([ \t]|[^\n]*" .. own .. ")@![^\n]*" .. other)
enddef

# Whether the element may be one of two that a branch parts: `{% if full %}</tr><tr>{% endif %}`.
def MayBeParted(given: dict<any>): bool
  var start: dict<any> = given.start
  var rows: dict<any> = given.rows
  final above: string = tagalong#vim9#text#old_text#OldText(max([0, rows.from - 2]), rows.from + 1)
  final below: string = tagalong#vim9#text#old_text#OldText(rows.to - 1, min([tagalong#vim9#text#old_text#OldLineCount(), rows.to + 2]))
  return stridx(above, '</' .. start.stem) >= 0 || stridx(below, '<' .. start.stem) >= 0
enddef

# Whether the layout shows that the rows between two lined-up tags hold no other end for either. @rare
def HasNoEndBetween(search: dict<any>, proposal: dict<any>): bool
  final start: dict<any> = proposal.start
  final partner: any = get(proposal, 'partner', null)
  final chunks: list<string> = proposal.chunks
  final indented: any = get(proposal, 'indented', null)
  if [partner != null ? partner.indent : null] != [start.indent]
    return false
  endif
  final twin: string = '\c' .. tagalong#vim9#pairing#layout#ShallowTag(strlen(start.indent), escape(start.stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~'))
  var holds: bool = !!empty(indented)
  if holds
    var some: bool = false
    for chunk: string in chunks
      if chunk =~# ('\%#=1\C\v' .. twin)
        some = true
        break
      endif
    endfor
    holds = some
  endif
  if holds
    return false
  endif
  # Code at the margin may be an `else` or an `endif`, with a second opener or closer in another branch.
  if indented != 'all' && (MayBeParted(proposal) || !call('IsBlockBalanced', [search, proposal]))
    return false
  endif
  # No line shows by itself that it is in a template literal.
  return !search.language.script || (count(join(chunks, ''), '`') % 2) == 0
enddef

# Whether the two are so plainly a pair that the scanner need not read their rows.
export def IsEvident(search: dict<any>, proposal: dict<any>): bool
  final start: dict<any> = proposal.start
  final partner: any = get(proposal, 'partner', null)
  final rows: dict<any> = proposal.rows
  if partner == null || rows.to - rows.from > from_plain_element.LONG_ELEMENT && !call('HasNoEndBetween', [search, proposal])
    return false
  endif
  final whole: list<dict<any>> = start.closing ? [partner, start] : [start, partner]
  final opener: dict<any> = whole[0]
  final closer: dict<any> = whole[1]
  return tagalong#vim9#pairing#way#Surplus(strpart(opener.line, 0, opener.place.column), start.stem) <= 0 && tagalong#vim9#pairing#way#Surplus(strpart(closer.line, closer.place.column + 1), start.stem) >= 0 && tagalong#vim9#scanner#plain_element#IsPlainElement(search.language, start.stem, opener.place, closer.place)
enddef

# Whether the next line of markup above or below is lined up, and has a twin that could be that end.
def HasSpareBeside(search: dict<any>, start: dict<any>, row: number, up: bool): bool
  final beside: number = tagalong#vim9#pairing#layout#NextRow(search, row, up, tagalong#vim9#pairing#layout#ShallowTag(strlen(start.indent)))
  final line: string = tagalong#vim9#text#old_text#OldText(beside, beside + 1)
  if beside == row || stridx(line, start.stem) < 0 || tagalong#vim9#pairing#layout#IndentIn(line) != start.indent
    return false
  endif
  final between: string = tagalong#vim9#text#old_text#OldText(min([row, beside]), max([row, beside]) + 1)
  return between !~# PARTING && tagalong#vim9#pairing#way#Surplus(line, start.stem) * (up ? 1 : -1) > 0
enddef

def IsBalancedIn(search: dict<any>, from: number, to: number, stem: string): bool
  final key: string = from .. ':' .. to .. ' ' .. stem
  final found: any = get(search.balanced, key, null)
  final balanced: bool = type(found) != v:t_none ? found : call('tagalong#vim9#pairing#way#IsBalanced', [tagalong#vim9#pairing#search#ReadChunk(search, from, to), stem])
  search.balanced[key] = balanced
  return balanced
enddef

# Lines of markup that bound a block need not be one element's, so it must balance without them too. @rare
def IsBlockBalanced(search: dict<any>, given: dict<any>): bool
  final whole: dict<any> = given.start
  var stem: string = whole.stem
  var rows: dict<any> = given.rows
  final block: dict<any> = tagalong#vim9#pairing#layout#BlockAround(search, rows)
  if IsBalancedIn(search, block.from, block.to, stem)
    return true
  endif
  final whole2: dict<any> = tagalong#vim9#pairing#layout#BlockAround(search, rows, true)
  final from: number = whole2.from
  final to: number = whole2.to
  return IsBalancedIn(search, from, to, stem) && IsBalancedIn(search, from + 1, to - 1, stem)
enddef

# Whether no twin outside the rows can have lost its partner to this pair: none is spare next to a pair
# that is indented or on one line, or the block around it has as many openers as closers.
export def IsWitnessed(search: dict<any>, proposal: dict<any>): bool
  final start: dict<any> = proposal.start
  final rows: dict<any> = proposal.rows
  if rows.to - rows.from == 1
    return true
  endif
  final isClear: bool = type(get(proposal, 'indented', null)) != v:t_none && !HasSpareBeside(search, start, rows.from, true) && !HasSpareBeside(search, start, rows.to - 1, false)
  return isClear || call('IsBlockBalanced', [search, proposal])
enddef
