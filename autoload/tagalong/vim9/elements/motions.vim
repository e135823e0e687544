vim9script
# Generated from ts-src/elements/engine/motions.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../scanner/nesting.vim' as from_nesting
import '../text/places.vim' as from_places
import '../text/reader.vim' as from_reader
import './element.vim' as from_element
import './layout.vim' as from_layout
import './points.vim' as from_points
import './scanning.vim' as from_scanning

# The entry for motions and text objects.

def OuterRange(element: dict<any>): dict<number>
  return {from: element.opener.start, to: element.closer.end}
enddef

def InnerRange(element: dict<any>): dict<number>
  return {from: element.opener.end, to: element.closer.start}
enddef

def HasKnownEnd(element: dict<any>): bool
  return element.paired && !element.opener.ambiguous || element.opener.kind == 'empty'
enddef

def JumpTarget(language: dict<any>, cursor: number, count: number): number
  final elements: list<dict<any>> = tagalong#vim9#elements#element#NearestElements(language, cursor, cursor, count)
  if count == 1 && len(elements) > 0 && elements[0].opener.kind != 'empty'
    tagalong#vim9#elements#element#RequireWhole(elements[0])
  endif
  var left: number = count
  for element: dict<any> in elements
    if !element.paired || !HasKnownEnd(element)
      continue
    endif
    left -= 1
    if left == 0
      return tagalong#vim9#scanner#nesting#NameStart(cursor < element.opener.end ? element.closer : element.opener)
    endif
  endfor
  for _ in [0]
    throw from_element.NO_ELEMENT
  endfor
  return 0
enddef

# The `count`th range of a kind that holds more than the selection.
def Widen(language: dict<any>, motion: string, selection: dict<number>, count: number): dict<number>
  final selects: bool = selection.to > selection.from
  var left: number = count
  for element: dict<any> in tagalong#vim9#elements#element#NearestElements(language, selection.from, selection.to, count)
    if !HasKnownEnd(element)
      # A text object must not take the parent for it. Outward shows what it takes.
      if motion == 'outward' || !tagalong#vim9#elements#element#OmitsCloser(element, language)
        continue
      endif
      if left == 1 && !selects
        tagalong#vim9#elements#element#RequireWhole(element)
      endif
      if !selects
        left -= 1
      endif
      continue
    endif
    final inner: dict<number> = InnerRange(element)
    final ranges: list<dict<number>> = []
    # From a tag, the inner text object is that element's, although it does not hold the cursor.
    final holdsCursor: bool = inner.from <= selection.from && selection.from < inner.to
    if element.paired && (motion == 'inner' || motion == 'outward' && holdsCursor)
      add(ranges, inner)
    endif
    if motion != 'inner'
      add(ranges, OuterRange(element))
    endif
    for range: dict<number> in ranges
      final larger: bool = range.from <= selection.from && range.to >= selection.to && range.to - range.from > selection.to - selection.from
      if selects && !larger
        continue
      endif
      left -= 1
      if left == 0
        return range
      endif
    endfor
  endfor
  for _ in [0]
    throw from_element.NO_ELEMENT
  endfor
  return {}
enddef

def FirstChild(language: dict<any>, range: dict<number>): dict<number>
  var start: number = tagalong#vim9#text#reader#Find('<', range.from, range.to)
  while start < range.to
    final elements: list<dict<any>> = tagalong#vim9#elements#element#NearestElements(language, start, start, 1)
    final child: bool = len(elements) > 0 && elements[0].opener.start == start && HasKnownEnd(elements[0])
    if child && elements[0].closer.end <= range.to
      return OuterRange(elements[0])
    endif
    start = tagalong#vim9#text#reader#Find('<', start + 1, range.to)
  endwhile
  return range
enddef

# From the cursor to its element, from an element to its content, and from that to its first child.
def Narrow(language: dict<any>, selection: dict<number>): dict<number>
  final elements: list<dict<any>> = tagalong#vim9#elements#element#NearestElements(language, selection.from, selection.from, 1)
  final element: dict<any> = tagalong#vim9#elements#element#RequireWhole(tagalong#vim9#elements#element#Innermost(elements))
  if selection.to == selection.from
    return OuterRange(element)
  endif
  if element.opener.start != selection.from || element.closer.end != selection.to
    return FirstChild(language, selection)
  endif
  return element.paired && element.opener.end < element.closer.start ? InnerRange(element) : selection
enddef

def FindRange(request: dict<any>): dict<number>
  final language: dict<any> = tagalong#vim9#languages#table#LanguageFor(request.filetypes)
  final motion: string = request.motion
  var range: dict<number> = {
    from: tagalong#vim9#text#reader#OffsetOf(request.place),
    to: tagalong#vim9#text#reader#OffsetOf(request.end),
  }
  if range.from == range.to && strpart(motion, strlen(motion) - 5) !=# 'point'
    final cursor: number = tagalong#vim9#elements#layout#PastIndent(range.from)
    range = {from: cursor, to: cursor}
  endif
  if motion == 'inward'
    var step: number = 0
    while step < request.count
      range = Narrow(language, range)
      step += 1
    endwhile
    return range
  endif
  if motion == 'inner' || motion == 'around' || motion == 'outward'
    return Widen(language, motion, range, request.count)
  endif
  final target: number = motion == 'jump' ? JumpTarget(language, range.from, request.count) : tagalong#vim9#elements#points#FindPoint(language, range.from, motion == 'next-point' ? request.count : -request.count)
  return {from: target, to: target}
enddef

export def PlanMotion(request: dict<any>): dict<any>
  tagalong#vim9#elements#scanning#BeginReading(request.timeout)
  for _ in [0]
    try
      final range: dict<number> = FindRange(request)
      return {
        from: tagalong#vim9#text#reader#PlaceOf(range.from),
        to: tagalong#vim9#text#reader#PlaceOf(range.to),
        failure: '',
      }
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return {from: from_places.NOWHERE, to: from_places.NOWHERE, failure: error}
    finally
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return {}
enddef
