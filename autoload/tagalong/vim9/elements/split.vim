vim9script
# Generated from ts-src/elements/engine/split.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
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

# Puts attributes or content on lines of their own.

def LineBreak(from: number, to: number, width: number): dict<any>
  return {
    from: from,
    to: to,
    text: "\n" .. tagalong#vim9#elements#layout#Indentation(width),
  }
enddef

def CheckRoom(passage: dict<any>)
  if !tagalong#vim9#elements#passage#TakesLineBreaks(passage)
    throw 'the element stands in a string or comment of one line'
  endif
enddef

def SplitAttributes(element: dict<any>, parts: dict<any>, buffer: dict<any>): list<dict<any>>
  final passage: dict<any> = tagalong#vim9#elements#passage#ReadPassage(buffer, element.opener.start, element.opener.end, [])
  CheckRoom(passage)
  final base: number = tagalong#vim9#elements#layout#IndentAt(element.opener.start)
  final inner: number = base + tagalong#vim9#elements#layout#Levels(1)
  final splices: list<dict<any>> = []
  var index: number = -1
  for item: dict<any> in parts.attributes
    index += 1
    var start: number = item.start
    var end: number = item.end
    extend(splices, [
      LineBreak(tagalong#vim9#elements#attributes#AttributesEnd(parts, index), start, inner),
    ] + tagalong#vim9#elements#gaps#Shifting(tagalong#vim9#elements#gaps#MovableGaps(passage, start, end), inner - tagalong#vim9#elements#layout#IndentAt(start)))
  endfor
  final end: number = tagalong#vim9#elements#attributes#AttributesEnd(parts)
  # A `/>` with no space before it stays where it is, so that a join knows to add none.
  if end < parts.tailStart || tagalong#vim9#text#reader#CharAt(parts.tailStart) == '>'
    add(splices, LineBreak(end, parts.tailStart, base))
  endif
  return splices
enddef

def TakesBreak(passage: dict<any>, edge: dict<any>): bool
  final spacing: string = edge.spacing
  final run: string = edge.run
  final side: string = edge.side
  if spacing == 'jsx'
    return !tagalong#vim9#elements#spacing#Shows(spacing, run, 'edge', side)
  endif
  return tagalong#vim9#elements#edges#HidesSpace(passage, edge) || spacing != 'xml' && run != ''
enddef

def SplitContent(element: dict<any>, buffer: dict<any>): list<dict<any>>
  final passage: dict<any> = tagalong#vim9#elements#passage#PassageOf(buffer, element)
  CheckRoom(passage)
  tagalong#vim9#elements#edges#CheckNotPreserved(passage, element)
  final whole: list<dict<any>> = tagalong#vim9#elements#edges#EdgesOf(passage, element)
  final first: dict<any> = whole[0]
  final last: dict<any> = whole[1]
  final blank: bool = first.to == element.closer.start
  if !TakesBreak(passage, first) || !(blank || TakesBreak(passage, last))
    throw 'a line break would change the text of <' .. tagalong#vim9#scanner#nesting#NameOfTag(element.opener) .. '>'
  endif
  final base: number = tagalong#vim9#elements#layout#IndentAt(element.opener.start)
  if blank
    return [LineBreak(first.from, first.to, base)]
  endif

  final inner: number = base + tagalong#vim9#elements#layout#Levels(1)
  final gaps: list<dict<number>> = tagalong#vim9#elements#gaps#MovableGaps(passage, first.to + 1, last.from)
  var least: number = inner
  for gap: dict<number> in gaps
    least = min([least, tagalong#vim9#elements#gaps#WidthAfter(gap)])
  endfor
  # An edge that has its line break is left as it is.
  final splices: list<dict<any>> = stridx(first.run, "\n") >= 0 ? [] : [LineBreak(first.from, first.to, inner)] + tagalong#vim9#elements#gaps#Shifting(gaps, inner - least)
  if stridx(last.run, "\n") < 0
    add(splices, LineBreak(last.from, last.to, base))
  endif
  return splices
enddef

# On an opening tag whose attributes are split already, or that has none, the content is split.
export def Split(element: dict<any>, buffer: dict<any>, cursor: number): dict<any>
  if cursor < element.opener.end
    final parts: dict<any> = tagalong#vim9#elements#attributes#PartsOf(element.opener, tagalong#vim9#elements#element#LanguageOf(element.opener, buffer))
    var every: bool = true
    for item: dict<any> in parts.attributes
      var start: number = item.start
      if !tagalong#vim9#scanner#characters#StartsLine(start)
        every = false
        break
      endif
    endfor
    if !every
      return tagalong#vim9#elements#change#AtName(element.opener, SplitAttributes(element, parts, buffer))
    endif
  endif
  return tagalong#vim9#elements#change#AtName(element.opener, SplitContent(tagalong#vim9#elements#element#RequireContent(element), buffer))
enddef
