vim9script
# Generated from ts-src/elements/engine/range.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import './passage.vim' as from_passage
import './survey.vim' as from_survey

# Reads a range of the user's, which must not take apart what belongs together.

def IsInside(tag: dict<any>, offset: number): bool
  return tag.start < offset && offset < tag.end
enddef

# The range without the white space at its ends.
export def PassageIn(buffer: dict<any>, range: list<dict<any>>): dict<any>
  final end: number = tagalong#vim9#text#reader#OffsetOf(range[1])
  final from: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, tagalong#vim9#text#reader#OffsetOf(range[0]), end)
  return tagalong#vim9#elements#passage#ReadPassage(buffer, from, tagalong#vim9#scanner#characters#SpaceStart(end, from), [])
enddef

# Whether a text stands across an offset.
def Straddles(text: string, offset: number): bool
  if strlen(text) < 2
    return false
  endif
  return stridx(tagalong#vim9#text#reader#TextBetween(max([0, offset - strlen(text) + 1]), offset + strlen(text) - 1), text) >= 0
enddef

# The scanner passes over delimiters with the text around them, so it cannot tell this.
def CutsDelimiter(passage: dict<any>, buffer: dict<any>): bool
  for delimiter: dict<any> in buffer.inText
    final closes: bool = delimiter.kind == 'comment' || delimiter.kind == 'code'
    if !closes && delimiter.kind != 'expression'
      continue
    endif
    if closes && tagalong#vim9#text#reader#HasAt(passage.from, delimiter.close)
      return true
    endif
    for offset: number in [passage.from, passage.to]
      if Straddles(delimiter.open, offset) || Straddles(delimiter.close, offset)
        return true
      endif
    endfor
  endfor
  return false
enddef

export def CheckBalanced(passage: dict<any>, buffer: dict<any>)
  final from: number = passage.from
  final to: number = passage.to
  for tag: dict<any> in passage.survey.tags
    # A tag that starts before the passage's own text or code holds it in an attribute.
    if tag.start >= passage.home.start && (IsInside(tag, from) || IsInside(tag, to))
      throw 'the range takes in a part of a tag'
    endif
    final held: bool = tag.start >= from && tag.end <= to
    if held && tag.partner >= 0 && (tag.partner < from || tag.partner >= to)
      throw 'the range takes in only one end of <' .. tagalong#vim9#scanner#nesting#NameOfTag(tag) .. '>'
    endif
  endfor
  final last: dict<any> = tagalong#vim9#elements#survey#ContextAt(passage.survey, to - 1)
  var endsAtHome: bool = tagalong#vim9#elements#survey#ContextAt(passage.survey, to).start == passage.home.start
  # The delimiter after a string or a comment is not in it.
  for enclosure: dict<any> in to > from ? last.enclosures : []
    if enclosure.to == to
      endsAtHome = enclosure.from == passage.home.start
    endif
  endfor
  if !endsAtHome || CutsDelimiter(passage, buffer)
    throw 'the range takes in a part of a comment, a string or a piece of code'
  endif
enddef
