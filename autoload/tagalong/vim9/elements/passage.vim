vim9script
# Generated from ts-src/elements/engine/passage.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../text/reader.vim' as from_reader
import './preserved.vim' as from_preserved
import './survey.vim' as from_survey

# A part of the text that a command is about to change, with its line breaks and what is around.

final LONGEST_COMMENT: number = 20000

export def SpaceEnd(offset: number): number
  return tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, offset, from_reader.END)
enddef

# Back over white space and comments, across which XML's text goes on.
def BackOverComments(offset: number): number
  var end: number = tagalong#vim9#scanner#characters#SpaceStart(offset, 0)
  while end >= 3 && tagalong#vim9#text#reader#HasAt(end - 3, '-->')
    final floor: number = max([0, end - LONGEST_COMMENT])
    final start: number = strridx(tagalong#vim9#text#reader#TextBetween(floor, end), '<!--')
    if start < 0
      break
    endif
    end = tagalong#vim9#scanner#characters#SpaceStart(floor + start, 0)
  endwhile
  return end
enddef

def ForwardOverComments(offset: number): number
  var start: number = SpaceEnd(offset)
  while start < from_reader.END && tagalong#vim9#text#reader#HasAt(start, '<!--')
    start = SpaceEnd(tagalong#vim9#text#reader#Find('-->', start, from_reader.END - 3) + 3)
  endwhile
  return start
enddef

def GapsBetween(from: number, to: number): list<dict<number>>
  final gaps: list<dict<number>> = []
  var firstBreak: number = tagalong#vim9#text#reader#Find("\n", from, to)
  while firstBreak < to
    final end: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, firstBreak, to)
    final indent: number = firstBreak + strridx(tagalong#vim9#text#reader#TextBetween(firstBreak, end), "\n") + 1
    # A NUL reads as a line feed.
    if tagalong#vim9#text#reader#PlaceOf(indent).column != 0
      throw 'the text holds a NUL byte'
    endif
    add(gaps, {
      from: tagalong#vim9#scanner#characters#SpaceStart(firstBreak, from),
      to: end,
      firstBreak: firstBreak,
      indent: indent,
    })
    firstBreak = tagalong#vim9#text#reader#Find("\n", end, to)
  endwhile
  return gaps
enddef

# `others` are further offsets whose neighbours will be asked about.
export def ReadPassage(buffer: dict<any>, from: number, to: number, others: list<number>): dict<any>
  final gaps: list<dict<number>> = GapsBetween(from, to)
  final offsets: list<number> = []
  final mapped: list<number> = []
  for gap: dict<number> in gaps
    add(mapped, gap.firstBreak)
  endfor
  for offset: number in (others + [from, to]) + mapped
    extend(offsets, [
      offset,
      max([0, tagalong#vim9#scanner#characters#SpaceStart(offset, 0) - 1]),
      SpaceEnd(offset),
    ])
    if buffer.name == 'xml'
      add(offsets, max([0, BackOverComments(offset) - 1]))
    endif
  endfor
  final survey: dict<any> = tagalong#vim9#elements#survey#SurveyAt(buffer, offsets)
  final preserved: dict<any> = tagalong#vim9#elements#preserved#PreservedBounds(survey.tags, buffer)
  return {
    buffer: buffer,
    from: from,
    to: to,
    gaps: gaps,
    survey: survey,
    home: tagalong#vim9#elements#survey#ContextAt(survey, from),
    preserved: preserved,
  }
enddef

export def PassageOf(buffer: dict<any>, given: dict<any>): dict<any>
  var opener: dict<any> = given.opener
  var closer: any = get(given, 'closer', null)
  var end: number = given.end
  return ReadPassage(buffer, opener.start, end, closer != null ? [opener.end, closer.start] : [])
enddef

export def TagStarting(passage: dict<any>, offset: number): any
  return get(passage.survey.tagsByStart, offset, null)
enddef

export def TagEnding(passage: dict<any>, offset: number): any
  return get(passage.survey.tagsByEnd, offset, null)
enddef

# Whether one whole element, and no more, stands between two offsets.
export def IsOneElement(passage: dict<any>, from: number, to: number): bool
  final last: any = TagEnding(passage, to)
  return last != null && (last.kind == 'empty' ? last.start : get(last, 'partner', null)) == from
enddef

# What ends at an offset.
export def SideBefore(passage: dict<any>, offset: number): string
  final tag: any = TagEnding(passage, offset)
  if tag != null
    return tag.kind == 'open' ? 'edge' : 'element'
  endif
  final before: string = tagalong#vim9#text#reader#TextBetween(max([0, offset - 3]), offset)
  if before == '-->'
    return 'comment'
  endif
  return strpart(before, strlen(before) - strlen(passage.home.spacing == 'vue' ? '}}' : '}')) ==# (passage.home.spacing == 'vue' ? '}}' : '}') ? 'code' : 'text'
enddef

# What starts at an offset.
export def SideAfter(passage: dict<any>, offset: number): string
  final tag: any = TagStarting(passage, offset)
  if tag != null
    return tag.kind == 'close' ? 'edge' : 'element'
  endif
  if tagalong#vim9#text#reader#HasAt(offset, '<!--')
    return 'comment'
  endif
  return tagalong#vim9#text#reader#HasAt(offset, passage.home.spacing == 'vue' ? '{{' : '{') ? 'code' : 'text'
enddef

export def Beside(passage: dict<any>, start: number, end: number): dict<any>
  final from: number = tagalong#vim9#scanner#characters#SpaceStart(start, 0)
  final to: number = SpaceEnd(end)
  final lead: string = tagalong#vim9#text#reader#TextBetween(from, start)
  final trail: string = tagalong#vim9#text#reader#TextBetween(end, to)
  return {
    from: from,
    to: to,
    lead: lead,
    trail: trail,
    before: SideBefore(passage, from),
    after: SideAfter(passage, to),
  }
enddef

# Whether the XML between the tags on either side of an offset is more than white space.
export def IsInXmlText(passage: dict<any>, offset: number): bool
  final next: number = ForwardOverComments(offset)
  final tagFollows: bool = tagalong#vim9#text#reader#CharAt(next) == '<' && stridx('!?', tagalong#vim9#text#reader#CharAt(next + 1)) < 0
  return !tagFollows || TagEnding(passage, BackOverComments(offset)) == null
enddef

# Whether the passage stands for a value in code, and so must stay one expression.
export def StandsInCode(passage: dict<any>): bool
  return passage.home.ground != 'text'
enddef

# Whether the string, comment or value around the passage, if any, can take a line break.
export def TakesLineBreaks(passage: dict<any>): bool
  for item: dict<any> in passage.home.enclosures
    var from: number = item.from
    var to: number = item.to
    var inMarkup: bool = item.inMarkup
    if !(inMarkup || tagalong#vim9#text#reader#CharAt(from - 1) == '`' || tagalong#vim9#text#reader#Find("\n", from, to) != to)
      return false
    endif
  endfor
  return true
enddef
