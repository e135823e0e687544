vim9script
# Generated from ts-src/elements/engine/motions.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../runtime/primitives.vim' as from_primitives
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import './element.vim' as from_element
import './layout.vim' as from_layout
import './points.vim' as from_points
import './scanning.vim' as from_scanning

# The entry for motions and text objects.

def EmptyAt(offset: number): dict<any>
  return {from: offset, to: offset}
enddef

def OuterRange(given: dict<any>): dict<any>
  var opener: dict<any> = given.opener
  var end: number = given.end
  return {from: opener.start, to: end}
enddef

def InnerRange(given: dict<any>): any
  var opener: dict<any> = given.opener
  var closer: any = get(given, 'closer', null)
  return closer != null ? {from: opener.end, to: closer.start} : closer
enddef

def HasKnownEnd(given: dict<any>): bool
  var opener: dict<any> = given.opener
  var closer: any = get(given, 'closer', null)
  return closer != null && !opener.ambiguous || opener.kind == 'empty'
enddef

def JumpTarget(language: dict<any>, cursor: number, count: number): number
  final elements: list<dict<any>> = tagalong#vim9#elements#element#NearestElements(language, cursor, cursor, count)
  if count == 1 && len(elements) > 0 && elements[0].opener.kind != 'empty'
    tagalong#vim9#elements#element#RequireWhole(elements[0])
  endif
  final kept: list<dict<any>> = []
  for each: dict<any> in elements
    if get(each, 'closer', null) != null && HasKnownEnd(each)
      add(kept, each)
    endif
  endfor
  final element: any = get(kept, count - 1, null)
  if (element != null ? get(element, 'closer', null) : null) == null
    throw from_element.NO_ELEMENT
  endif
  return tagalong#vim9#scanner#nesting#NameStart(cursor < element.opener.end ? element.closer : element.opener)
enddef

# The `count`th range of a kind that holds more than the selection.
def Widen(language: dict<any>, motion: string, selection: dict<any>, count: number): dict<any>
  final selects: bool = selection.to > selection.from
  var left: number = count
  # The innermost may be no larger than the selection.
  final elements: list<dict<any>> = tagalong#vim9#elements#element#NearestElements(language, selection.from, selection.to, count + (selects ? 1 : 0))
  for element: dict<any> in elements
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
    final inner: any = InnerRange(element)
    final ranges: list<dict<any>> = []
    # From a tag, the inner text object is that element's, although it does not hold the cursor.
    final holdsCursor: any = !empty(inner != null ? inner.from <= selection.from : inner) ? selection.from < inner.to : inner != null ? inner.from <= selection.from : inner
    if inner != null && (motion == 'inner' || motion == 'outward' && !empty(holdsCursor))
      add(ranges, inner)
    endif
    if motion != 'inner'
      add(ranges, OuterRange(element))
    endif
    for range: dict<any> in ranges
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

def FirstChild(language: dict<any>, range: dict<any>): dict<any>
  final from: number = range.from
  final to: number = range.to
  var start: number = tagalong#vim9#text#reader#Find('<', from, to)
  while start < to
    final child: any = get(tagalong#vim9#elements#element#NearestElements(language, start, start, 1), 0, null)
    if (child != null ? child.opener.start : null) == start && HasKnownEnd(child) && child.end <= to
      return OuterRange(child)
    endif
    start = tagalong#vim9#text#reader#Find('<', start + 1, to)
  endwhile
  return range
enddef

# From the cursor to its element, from an element to its content, and from that to its first child.
def Narrow(language: dict<any>, selection: dict<any>): dict<any>
  final elements: list<dict<any>> = tagalong#vim9#elements#element#NearestElements(language, selection.from, selection.from, 1)
  final element: dict<any> = tagalong#vim9#elements#element#RequireWhole(tagalong#vim9#elements#element#Innermost(elements))
  if selection.to == selection.from
    return OuterRange(element)
  endif
  if element.opener.start != selection.from || element.end != selection.to
    return FirstChild(language, selection)
  endif
  final inner: any = InnerRange(element)
  return inner != null && inner.from < inner.to ? inner : selection
enddef

def FindRange(given: dict<any>): dict<any>
  var filetypes: list<string> = given.filetypes
  var motion: string = given.motion
  var count: number = given.count
  var place: dict<any> = given.place
  var end: dict<any> = given.end
  final language: dict<any> = tagalong#vim9#languages#table#LanguageFor(filetypes)
  var range: dict<any> = {
    from: tagalong#vim9#text#reader#OffsetOf(place),
    to: tagalong#vim9#text#reader#OffsetOf(end),
  }
  if range.from == range.to && strpart(motion, strlen(motion) - 5) !=# 'point'
    range = EmptyAt(tagalong#vim9#elements#layout#PastIndent(range.from))
  endif
  if motion == 'jump'
    return EmptyAt(JumpTarget(language, range.from, count))
  elseif motion == 'next-point'
    return EmptyAt(tagalong#vim9#elements#points#FindPoint(language, range.from, count))
  elseif motion == 'previous-point'
    return EmptyAt(tagalong#vim9#elements#points#FindPoint(language, range.from, -count))
  elseif motion == 'inward'
    var step: number = 0
    while step < count
      range = Narrow(language, range)
      step += 1
    endwhile
    return range
  else
    return Widen(language, motion, range, count)
  endif
enddef

export def PlanMotion(request: dict<any>): dict<any>
  tagalong#vim9#elements#scanning#BeginReading(request.timeout)
  for _ in [0]
    try
      final whole: dict<any> = FindRange(request)
      final from: number = whole.from
      final to: number = whole.to
      return {
        range: tagalong#vim9#runtime#primitives#AsListDictAny([
          tagalong#vim9#text#reader#PlaceOf(from),
          tagalong#vim9#text#reader#PlaceOf(to),
        ]),
      }
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return {failure: error}
    finally
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return {}
enddef
