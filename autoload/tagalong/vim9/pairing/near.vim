vim9script
# Generated from ts-src/engine/pairing/near.ts by `npm run build`. Do not edit.

import '../text/deadline.vim' as from_deadline
import '../text/old_text.vim' as from_old_text
import '../text/tag_text.vim' as from_tag_text
import './layout.vim' as from_layout
import './pairing.vim' as from_pairing
import './rivals.vim' as from_rivals
import './surroundings.vim' as from_surroundings
import './way.vim' as from_way

# The near reading: from the tag to its partner and no further, in no particular language. It
# answers only when nesting and a second witness agree. The rest is left to the whole reading.

final BY_BOTH: string = 'by nesting and layout'
final LONGEST_TAG_ROWS: number = 300

def TagAtStart(start: dict<any>): string
  final text: string = strpart(start.line, start.place.column)
  final tag: string = tagalong#vim9#text#tag_text#WholeTag(text)
  if tag != ''
    return tag
  endif
  final next: number = start.place.row + 1
  return tagalong#vim9#text#tag_text#WholeTag(text .. "\n" .. tagalong#vim9#text#old_text#OldText(next, min([next + LONGEST_TAG_ROWS, tagalong#vim9#text#old_text#OldLineCount()])))
enddef

# HTML lets `</B>` close `<b>`, which the walk does not see.
def MixesCase(texts: list<string>, stem: string): bool
  final small: string = stem =~# '\%#=1[A-Z]' ? substitute(stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : stem
  if stem != small && stem =~# '\%#=1\C\v\l'
    return false
  endif
  for text: string in texts
    if stem == small ? text =~# '\%#=1\C\v\</\u+\d?\>' : stridx(text, '</' .. small .. '>') >= 0
      return true
    endif
  endfor
  return false
enddef

# The second witness of two tags that nest, or nothing.
def Witness(search: dict<any>, opener: dict<any>, closer: dict<any>, way: dict<any>, stem: string): string
  final between: list<string> = way.chunks
  final rows: number = closer.place.row - opener.place.row
  var linedUp: bool = rows > 1 && opener.indent == closer.indent
  for chunk: string in between
    linedUp = linedUp && tagalong#vim9#pairing#layout#IsDeeper(chunk, opener.indent)
  endfor
  if !tagalong#vim9#pairing#surroundings#StandAlike(opener, closer, between, linedUp)
    return ''
  endif

  final lines: string = rows == 0 ? opener.line : opener.line .. "\n" .. closer.line
  if MixesCase(linedUp ? [lines] : between + [lines], stem)
    return ''
  endif
  final twice: bool = count(lines, '<' .. stem) + count(lines, '</' .. stem) == 2
  if rows == 0 && twice
    return BY_BOTH
  endif
  if !(linedUp && twice && tagalong#vim9#pairing#layout#BeginsLine(closer)) && call('tagalong#vim9#pairing#surroundings#HidesTwin', [opener, closer, between, stem])
    return ''
  endif
  final alone: bool = (rows == 0 || linedUp) && (twice || call('tagalong#vim9#pairing#rivals#IsBalanced', [lines, stem]))
  if alone && !tagalong#vim9#pairing#rivals#HasRival(search, opener, stem) && !tagalong#vim9#pairing#rivals#HasRival(search, closer, stem)
    return BY_BOTH
  endif
  if opener.indent != closer.indent && tagalong#vim9#pairing#layout#BeginsLine(opener) && tagalong#vim9#pairing#layout#BeginsLine(closer)
    return ''
  endif
  var width: number = min([strlen(opener.indent), strlen(closer.indent)])
  for each: string in between
    while width > 0 && each =~# ('\%#=1\C\v' .. tagalong#vim9#pairing#layout#ShallowLine(width - 1))
      width -= 1
    endwhile
  endfor
  return call('tagalong#vim9#pairing#rivals#IsBalancedAt', [search, opener.place.row, width, stem]) ? 'by nesting' : ''
enddef

# Whether the rest of the text holds no tag that any reading could take for the partner. @rare
def HasNoCandidate(start: dict<any>, way: dict<any>, stem: string): bool
  final candidate: string = '\c' .. tagalong#vim9#text#tag_text#NamePattern(stem, start.closing ? '' : '/')
  final column: number = start.place.column
  final side: string = start.closing ? strpart(start.line, 0, column) : strpart(start.line, column)
  for chunk: string in way.chunks + [side]
    if chunk =~# ('\%#=1\C\v' .. candidate)
      return false
    endif
  endfor
  return true
enddef

def NearPartner(search: dict<any>, place: dict<any>): dict<any>
  final start: dict<any> = tagalong#vim9#pairing#layout#TagLine(place)
  final tag: string = TagAtStart(start)
  if tag == ''
    return from_pairing.UNSURE
  endif
  if tagalong#vim9#text#tag_text#IsSelfClosing(tag)
    return tagalong#vim9#pairing#pairing#NoPartner(from_pairing.SELF_CLOSING)
  endif
  final stem: string = tagalong#vim9#text#tag_text#ReadHead(tag).stem
  final way: dict<any> = tagalong#vim9#pairing#way#Walk(search, start, stem, 0, tagalong#vim9#text#old_text#OldLineCount())
  if way.end.row < 0
    final isVoid: bool = !start.closing && index(from_tag_text.VOID_NAMES, stem) >= 0
    final reason: string = isVoid ? from_pairing.SELF_CLOSING : tagalong#vim9#pairing#pairing#UnpairedReason(start.closing)
    return call('HasNoCandidate', [start, way, stem]) ? tagalong#vim9#pairing#pairing#NoPartner(reason) : from_pairing.UNSURE
  endif
  final other: dict<any> = tagalong#vim9#pairing#layout#TagLine(way.end)
  final otherTag: string = TagAtStart(other)
  if otherTag == '' || tagalong#vim9#text#tag_text#IsSelfClosing(otherTag)
    return from_pairing.UNSURE
  endif
  final opener: dict<any> = start.closing ? other : start
  final closer: dict<any> = start.closing ? start : other
  return {partner: way.end, reason: Witness(search, opener, closer, way, stem)}
enddef

# Reading outward from each of many nested tags could take the square of the text's length.
final MOST_BYTES: number = 20000000

# The timeout bounds each search.
export def NearPartners(search: dict<any>, places: list<dict<any>>): list<dict<any>>
  final pairings: list<dict<any>> = []
  for place: dict<any> in places
    search.deadline = tagalong#vim9#text#deadline#DeadlineIn(search.deadline.allowed)
    search.chunks = {}
    add(pairings, search.bytes > MOST_BYTES ? from_pairing.UNSURE : NearPartner(search, place))
  endfor
  return pairings
enddef
