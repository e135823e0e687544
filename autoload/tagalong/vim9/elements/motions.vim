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

def InnerRange(given: dict<any>): dict<any>
  var opener: dict<any> = given.opener
  var closer: any = get(given, 'closer', null)
  var end: number = given.end
  return {from: opener.end, to: closer != null ? closer.start : end}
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

# The `count`th content or element that holds more than the selection.
def Widen(language: dict<any>, given: dict<any>, count: number): dict<any>
  var from: number = given.from
  var to: number = given.to
  # The innermost may be no larger than the selection.
  final kept: list<dict<any>> = []
  for item: dict<any> in tagalong#vim9#elements#element#NearestElements(language, from, to, count + (to > from ? 1 : 0))
    if HasKnownEnd(item)
      add(kept, item)
    endif
  endfor
  final mapped: list<dict<any>> = []
  for each: dict<any> in kept
    extend(mapped, [InnerRange(each), OuterRange(each)])
  endfor
  final kept2: list<dict<any>> = []
  for each: dict<any> in mapped
    if each.from <= from && from < each.to && to <= each.to
      add(kept2, each)
    endif
  endfor
  final kept3: list<dict<any>> = []
  for each: dict<any> in kept2
    if each.to - each.from > to - from
      add(kept3, each)
    endif
  endfor
  final range: any = get(kept3, count - 1, null)
  if range == null
    throw from_element.NO_ELEMENT
  endif
  return range
enddef

# As for Vim's `it`, a selection is in an element from past its first `<` up to its closer's.
def Holds(given: dict<any>, from: number, to: number): bool
  var opener: dict<any> = given.opener
  var closer: any = get(given, 'closer', null)
  var end: number = given.end
  return opener.start < from && to <= (closer != null ? closer.start + 1 : end)
enddef

# The `count`th element around the selection's start, or the next one that holds its end too.
def ObjectAt(language: dict<any>, given: dict<any>, count: number, inner: bool): dict<any>
  var from: number = given.from
  var to: number = given.to
  final selects: bool = to > from
  final kept: list<dict<any>> = []
  for each: dict<any> in tagalong#vim9#elements#element#NearestElements(language, from, to, count + (selects ? 1 : 0))
    if HasKnownEnd(each) || !selects && tagalong#vim9#elements#element#OmitsCloser(each, language)
      add(kept, each)
    endif
  endfor
  final kept2: list<dict<any>> = []
  for each: dict<any> in kept
    if !inner || each.opener.kind != 'empty'
      add(kept2, each)
    endif
  endfor
  final kept3: list<dict<any>> = []
  for each: dict<any> in kept2
    if !selects || Holds(each, from, from + 1)
      add(kept3, each)
    endif
  endfor
  var element: any = null
  for each: dict<any> in kept3[(count - 1) :]
    if !selects || Holds(each, from, to)
      element = each
      break
    endif
  endfor
  if element == null
    throw from_element.NO_ELEMENT
  endif
  tagalong#vim9#elements#element#RequireWhole(element)
  return inner ? InnerRange(element) : OuterRange(element)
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
  final element: dict<any> = tagalong#vim9#elements#element#RequireWhole(tagalong#vim9#elements#element#ElementAt(language, selection.from, 1))
  if selection.to == selection.from
    return OuterRange(element)
  endif
  if element.opener.start != selection.from || element.end != selection.to
    return FirstChild(language, selection)
  endif
  final inner: dict<any> = InnerRange(element)
  return inner.from < inner.to ? inner : selection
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
  elseif motion == 'outward'
    return Widen(language, range, count)
  else
    return ObjectAt(language, range, count, motion == 'inner')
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
