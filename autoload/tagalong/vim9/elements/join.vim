vim9script
# Generated from ts-src/elements/engine/join.ts by `npm run build`. Do not edit.

import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import './attributes.vim' as from_attributes
import './change.vim' as from_change
import './edges.vim' as from_edges
import './element.vim' as from_element
import './gaps.vim' as from_gaps
import './layout.vim' as from_layout
import './passage.vim' as from_passage
import './spacing.vim' as from_spacing
import './survey.vim' as from_survey

# Puts attributes or content on one line.

def HoldsBreak(from: number, to: number): bool
  return tagalong#vim9#text#reader#Find("\n", from, to) < to
enddef

# A line break inside an attribute does not count.
def BreaksAmongAttributes(given: dict<any>): bool
  var headEnd: number = given.headEnd
  var attributes: list<dict<any>> = given.attributes
  var tailStart: number = given.tailStart
  final mapped: list<number> = []
  for item: dict<any> in attributes
    var end: number = item.end
    add(mapped, end)
  endfor
  final ends: list<number> = [headEnd] + mapped
  var index: number = -1
  for end: number in ends
    index += 1
    final found: any = index < 0 ? null : get(attributes, index, null)
    if HoldsBreak(end, found != null ? found.start : tailStart)
      return true
    endif
  endfor
  return false
enddef

def Joining(passage: dict<any>, from: number, to: number, text: string): dict<any>
  for gap: dict<number> in passage.gaps
    if gap.firstBreak >= from && gap.firstBreak < to
      tagalong#vim9#elements#gaps#CheckNoLineComment(passage, gap)
    endif
  endfor
  return {from: from, to: to, text: text}
enddef

def JoinAttributes(element: dict<any>, parts: dict<any>, buffer: dict<any>): list<dict<any>>
  final passage: dict<any> = tagalong#vim9#elements#passage#ReadPassage(buffer, element.opener.start, element.opener.end, [])
  final base: number = tagalong#vim9#elements#layout#IndentAt(element.opener.start)
  final splices: list<dict<any>> = []
  var index: number = -1
  for item: dict<any> in parts.attributes
    index += 1
    var start: number = item.start
    var end: number = item.end
    extend(splices, [
      Joining(passage, tagalong#vim9#elements#attributes#AttributesEnd(parts, index), start, ' '),
    ] + tagalong#vim9#elements#gaps#Shifting(tagalong#vim9#elements#gaps#MovableGaps(passage, start, end), base - tagalong#vim9#elements#layout#IndentAt(start)))
  endfor
  final end: number = tagalong#vim9#elements#attributes#AttributesEnd(parts)
  final spaced: bool = end < parts.tailStart && tagalong#vim9#text#reader#CharAt(parts.tailStart) == '/'
  return copy(splices) + [Joining(passage, end, parts.tailStart, spaced ? ' ' : '')]
enddef

# What is left of the white space at an edge.
def Padding(passage: dict<any>, edge: dict<any>): string
  if edge.run == '' || tagalong#vim9#elements#edges#HidesSpace(passage, edge)
    return ''
  endif
  if stridx(edge.run, "\n") < 0
    return edge.run
  endif
  if edge.spacing == 'xml'
    throw 'white space in <' .. tagalong#vim9#scanner#nesting#NameOfTag(edge.element.opener) .. '> is part of its text'
  endif
  return tagalong#vim9#elements#spacing#Shows(edge.spacing, edge.run, 'edge', edge.side) ? ' ' : ''
enddef

# Whether the cursor is in code or a comment within the content. A line that starts with a delimiter, such as
# `{% if a %}`, counts as a whole, since the survey takes the delimiter itself for text.
def IsInCode(given: dict<any>, buffer: dict<any>, cursor: number): bool
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  if cursor < opener.end || cursor >= closer.start
    return false
  endif
  final lead: number = tagalong#vim9#elements#layout#BlanksEnd(tagalong#vim9#elements#layout#LineStart(cursor))
  var some: bool = false
  for item: dict<any> in buffer.inText
    var open: string = item.open
    if tagalong#vim9#text#reader#HasAt(lead, open)
      some = true
      break
    endif
  endfor
  if some
    return true
  endif
  final survey: dict<any> = tagalong#vim9#elements#survey#SurveyAt(buffer, [opener.end, cursor])
  return tagalong#vim9#elements#survey#ContextAt(survey, cursor).start != tagalong#vim9#elements#survey#ContextAt(survey, opener.end).start
enddef

def JoinContent(element: dict<any>, buffer: dict<any>, cursor: number): list<dict<any>>
  final passage: dict<any> = tagalong#vim9#elements#passage#PassageOf(buffer, element)
  tagalong#vim9#elements#edges#CheckNotPreserved(passage, element)
  final whole: list<dict<any>> = tagalong#vim9#elements#edges#EdgesOf(passage, element)
  final first: dict<any> = whole[0]
  final last: dict<any> = whole[1]
  final inner: list<dict<number>> = []
  for gap: dict<number> in passage.gaps
    if gap.from > first.to && gap.to < last.from
      add(inner, gap)
    endif
  endfor
  if len(inner) > 0 && IsInCode(element, buffer, cursor)
    throw 'the cursor is in code or a comment; join <' .. tagalong#vim9#scanner#nesting#NameOfTag(element.opener) .. '> from its tag'
  endif
  final value: any = Joining(passage, first.from, first.to, Padding(passage, first))
  final mapped: list<dict<any>> = []
  for gap: dict<number> in inner
    add(mapped, {
      from: gap.from,
      to: gap.to,
      text: tagalong#vim9#elements#gaps#JointFor(passage, gap),
    })
  endfor
  return ([value] + copy(mapped)) + [Joining(passage, last.from, last.to, Padding(passage, last))]
enddef

# On an opening tag whose attributes are joined already, the content is joined.
export def Join(element: dict<any>, buffer: dict<any>, cursor: number): dict<any>
  if cursor < element.opener.end
    final parts: dict<any> = tagalong#vim9#elements#attributes#PartsOf(element.opener, tagalong#vim9#elements#element#LanguageOf(element.opener, buffer))
    if BreaksAmongAttributes(parts)
      return tagalong#vim9#elements#change#AtName(element.opener, JoinAttributes(element, parts, buffer))
    endif
  endif
  return tagalong#vim9#elements#change#AtName(element.opener, JoinContent(tagalong#vim9#elements#element#RequireContent(element), buffer, cursor))
enddef
