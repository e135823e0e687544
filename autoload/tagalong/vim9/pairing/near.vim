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
# Reading outward from each of many nested tags could take the square of the text's length.
final MOST_BYTES: number = 20000000

def TagAtStart(start: dict<any>): string
  final text: string = strpart(start.line, start.place.column)
  final next: number = start.place.row + 1
  final value: string = tagalong#vim9#text#tag_text#WholeTag(text)
  return value != '' ? value : tagalong#vim9#text#tag_text#WholeTag(text .. "\n" .. tagalong#vim9#text#old_text#OldText(next, min([next + LONGEST_TAG_ROWS, tagalong#vim9#text#old_text#OldLineCount()])))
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

# The second witness of two tags that nest, if they have one.
def Witness(search: dict<any>, opener: dict<any>, closer: dict<any>, between: list<string>, stem: string): any
  final rows: number = closer.place.row - opener.place.row
  var linedUp: bool = rows > 1 && opener.indent == closer.indent
  if linedUp
    var every: bool = true
    for chunk: string in between
      if !tagalong#vim9#pairing#layout#IsDeeper(chunk, opener.indent)
        every = false
        break
      endif
    endfor
    linedUp = every
  endif
  if !tagalong#vim9#pairing#surroundings#StandAlike(opener, closer, between, linedUp)
    return null
  endif

  final lines: string = rows == 0 ? opener.line : opener.line .. "\n" .. closer.line
  if MixesCase(linedUp ? [lines] : between + [lines], stem)
    return null
  endif
  final twice: bool = count(lines, '<' .. stem) + count(lines, '</' .. stem) == 2
  if rows == 0 && twice
    return BY_BOTH
  endif
  if !(linedUp && twice && tagalong#vim9#pairing#layout#BeginsLine(closer)) && call('tagalong#vim9#pairing#surroundings#HidesTwin', [opener, closer, between, stem])
    return null
  endif
  final alone: bool = (rows == 0 || linedUp) && (twice || call('tagalong#vim9#pairing#rivals#IsBalanced', [lines, stem]))
  if alone && !tagalong#vim9#pairing#rivals#HasRival(search, opener, stem) && !tagalong#vim9#pairing#rivals#HasRival(search, closer, stem)
    return BY_BOTH
  endif
  if opener.indent != closer.indent && tagalong#vim9#pairing#layout#BeginsLine(opener) && tagalong#vim9#pairing#layout#BeginsLine(closer)
    return null
  endif
  var width: number = min([strlen(opener.indent), strlen(closer.indent)])
  for chunk: string in between
    while width > 0 && chunk =~# ('\%#=1\C\v' .. tagalong#vim9#pairing#layout#ShallowLine(width - 1))
      width -= 1
    endwhile
  endfor
  return call('tagalong#vim9#pairing#rivals#IsBalancedAt', [search, opener.place.row, width, stem]) ? 'by nesting' : null
enddef

# Whether the rest of the text holds a tag that some reading could take for the partner. @rare
def HasCandidate(given: dict<any>, chunks: list<string>, stem: string): bool
  var closing: bool = given.closing
  var line: string = given.line
  var place: dict<any> = given.place
  final candidate: string = '\%#=1\C\v\c' .. tagalong#vim9#text#tag_text#NamePattern(stem, closing ? '' : '/')
  final side: string = closing ? strpart(line, 0, place.column) : strpart(line, place.column)
  for chunk: string in chunks + [side]
    if chunk =~# candidate
      return true
    endif
  endfor
  return false
enddef

# Gives nothing if this reading cannot tell. The timeout starts anew for each tag.
export def NearPartner(search: dict<any>, place: dict<any>): any
  search.deadline = tagalong#vim9#text#deadline#DeadlineIn(search.deadline.allowed)
  search.chunks = {}
  if search.bytes > MOST_BYTES
    return null
  endif
  final start: dict<any> = tagalong#vim9#pairing#layout#TagLine(place)
  final tag: string = TagAtStart(start)
  if tag == ''
    return null
  endif
  if tagalong#vim9#text#tag_text#IsSelfClosing(tag)
    return {reason: from_pairing.SELF_CLOSING}
  endif
  final whole: dict<any> = tagalong#vim9#text#tag_text#ReadHead(tag)
  final stem: string = whole.stem
  final whole2: dict<any> = tagalong#vim9#pairing#way#Walk(search, start, stem, 0, tagalong#vim9#text#old_text#OldLineCount())
  final end: any = get(whole2, 'end', null)
  final chunks: list<string> = whole2.chunks
  if end == null
    if call('HasCandidate', [start, chunks, stem])
      return null
    endif
    final isVoid: bool = !start.closing && index(from_tag_text.VOID_NAMES, stem) >= 0
    return {
      reason: isVoid ? from_pairing.SELF_CLOSING : tagalong#vim9#pairing#pairing#UnpairedReason(start.closing),
    }
  endif
  final other: dict<any> = tagalong#vim9#pairing#layout#TagLine(end)
  final otherTag: string = TagAtStart(other)
  if otherTag == '' || tagalong#vim9#text#tag_text#IsSelfClosing(otherTag)
    return null
  endif
  final whole3: list<dict<any>> = start.closing ? [other, start] : [start, other]
  final opener: dict<any> = whole3[0]
  final closer: dict<any> = whole3[1]
  final reason: any = Witness(search, opener, closer, chunks, stem)
  return !empty(reason) ? {partner: end, reason: reason} : null
enddef
