vim9script
# Generated from ts-src/elements/engine/unwrap.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../scanner/characters.vim' as from_characters
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import './attributes.vim' as from_attributes
import './edges.vim' as from_edges
import './element.vim' as from_element
import './gaps.vim' as from_gaps
import './layout.vim' as from_layout
import './passage.vim' as from_passage
import './preserved.vim' as from_preserved
import './remove.vim' as from_remove
import './spacing.vim' as from_spacing

# Removes an element's two tags, and keeps what they held.

def Cut(from: number, to: number): dict<any>
  return {from: from, to: to, text: ''}
enddef

# Throws if the content owes the way it is read to the tag.
def CheckIndependent(elements: list<dict<any>>, language: dict<any>)
  final opener: dict<any> = elements[0].opener
  final end: number = elements[0].closer.start
  final name: string = tagalong#vim9#scanner#nesting#NameOfTag(opener)
  if index(language.rawNames, opener.key) >= 0 && tagalong#vim9#text#reader#Find('<', opener.end, end) < end
    throw 'the text of <' .. name .. '> would be read as markup'
  endif
  tagalong#vim9#elements#element#CheckNoVueBlock(elements, language)
  if language.name != 'xml'
    return
  endif
  for attribute: dict<any> in tagalong#vim9#elements#attributes#PartsOf(opener, language).attributes
    final length: number = matchend(attribute.text, "\\%#=1\\C\\v^xmlns%(:[^\n =]+)?%(%([\n =]))@=")
    final use: string = length > 5 ? strpart(attribute.text, 6, length - 6) .. ':' : '<'
    if length >= 0 && tagalong#vim9#text#reader#Find(use, opener.end, end) < end
      throw 'the content needs the namespace that <' .. name .. '> declares'
    endif
  endfor
enddef

# Where just one element may stand, an only child takes its parent's place.
def UnwrapRoot(passage: dict<any>, element: dict<any>, edges: list<dict<any>>): list<dict<any>>
  final opener: dict<any> = element.opener
  final closer: dict<any> = element.closer
  final start: number = edges[0].to
  final end: number = edges[1].from
  final padded: bool = tagalong#vim9#elements#spacing#Shows('jsx', edges[0].run, 'edge', 'element') || tagalong#vim9#elements#spacing#Shows('jsx', edges[1].run, 'element', 'edge')
  if tagalong#vim9#elements#passage#IsOneElement(passage, start, end) && !(opener.jsx && padded)
    final gaps: list<dict<number>> = tagalong#vim9#elements#gaps#MovableGaps(passage, start + 1, end)
    return ([Cut(opener.start, start)] + tagalong#vim9#elements#gaps#Shifting(gaps, tagalong#vim9#elements#layout#IndentAt(opener.start) - tagalong#vim9#elements#layout#IndentAt(start))) + [Cut(end, closer.end)]
  endif
  if !opener.jsx || opener.key == ''
    throw 'the content needs one element around it here'
  endif
  return [
    Cut(tagalong#vim9#scanner#nesting#NameStart(opener), opener.end - 1),
    Cut(tagalong#vim9#scanner#nesting#NameStart(closer), closer.end - 1),
  ]
enddef

# Removes one tag. Where that would make or lose a space between words, it settles the space too.
def TagRemoval(passage: dict<any>, elements: list<dict<any>>, edge: dict<any>): dict<any>
  final element: dict<any> = elements[0]
  final spacing: string = tagalong#vim9#elements#edges#SpacingIn(passage, element)
  final tag: dict<any> = edge.opening ? element.opener : element.closer
  final from: number = tagalong#vim9#scanner#characters#SpaceStart(tag.start, 0)
  final to: number = tagalong#vim9#elements#passage#SpaceEnd(tag.end)
  final lead: string = tagalong#vim9#text#reader#TextBetween(from, tag.start)
  final trail: string = tagalong#vim9#text#reader#TextBetween(tag.end, to)
  final before: string = tagalong#vim9#elements#passage#SideBefore(passage, from)
  final after: string = tagalong#vim9#elements#passage#SideAfter(passage, to)
  final spaced: bool = tagalong#vim9#elements#spacing#Shows(spacing, lead, before, edge.opening ? 'element' : 'edge') || tagalong#vim9#elements#spacing#Shows(spacing, trail, edge.opening ? 'edge' : 'element', after)
  final unseen: bool = !spaced && spacing == 'vue' && tagalong#vim9#elements#edges#IsSetApart(elements, spacing, edge.opening)
  final merged: bool = tagalong#vim9#elements#spacing#Shows(spacing, lead .. trail, before, after)
  if tagalong#vim9#elements#spacing#IsBlock(tag.key) || unseen || (spaced ? merged : !merged)
    return tagalong#vim9#elements#remove#Removal(tag.start, tag.end)
  endif
  return {from: from, to: to, text: spaced ? ' ' : ''}
enddef

# Whether the white space next to one of the tags is text.
def TouchesText(passage: dict<any>, element: dict<any>): bool
  if tagalong#vim9#elements#preserved#IsPreserved(passage.preserved, element.opener.end)
    return true
  endif
  if passage.home.spacing != 'xml'
    return false
  endif
  for tag: dict<any> in [element.opener, element.closer]
    if tagalong#vim9#elements#passage#IsInXmlText(passage, tag.start) || tagalong#vim9#elements#passage#IsInXmlText(passage, tag.end)
      return true
    endif
  endfor
  return false
enddef

export def Unwrap(elements: list<dict<any>>, buffer: dict<any>): dict<any>
  final element: dict<any> = elements[0]
  final opener: dict<any> = element.opener
  final closer: dict<any> = element.closer
  CheckIndependent(elements, tagalong#vim9#elements#element#LanguageOf(opener, buffer))
  if opener.end >= closer.start
    return tagalong#vim9#elements#remove#Remove(element, buffer)
  endif
  final passage: dict<any> = tagalong#vim9#elements#passage#PassageOf(buffer, element)
  final edges: list<dict<any>> = tagalong#vim9#elements#edges#EdgesOf(passage, element)
  final document: bool = buffer.name == 'xml' && len(elements) == 1 && opener.realm == 'markup'
  if tagalong#vim9#elements#passage#StandsInCode(passage) || document
    return {
      splices: tagalong#vim9#runtime#library#AsListDictAny(UnwrapRoot(passage, element, edges)),
      cursor: 0,
    }
  endif

  final unseenBreak: bool = tagalong#vim9#text#reader#CharAt(opener.end) == "\n" && tagalong#vim9#elements#remove#DropsBreak(passage, opener.end)
  final tags: list<dict<any>> = [
    tagalong#vim9#elements#remove#ExactRemoval(passage, opener.start, unseenBreak ? opener.end + 1 : opener.end),
    Cut(closer.start, closer.end),
  ]
  if TouchesText(passage, element)
    return {splices: tags, cursor: 0}
  endif
  if edges[0].to == closer.start
    final alone: bool = tagalong#vim9#elements#layout#StandsAlone(opener.start, closer.end)
    return {
      splices: tagalong#vim9#runtime#library#AsListDictAny(alone ? [tagalong#vim9#elements#remove#Removal(opener.start, closer.end)] : tags),
      cursor: 0,
    }
  endif
  final first: dict<any> = TagRemoval(passage, elements, edges[0])
  final last: dict<any> = TagRemoval(passage, elements, edges[1])
  if !tagalong#vim9#elements#layout#StandsAlone(opener.start, opener.end)
    return {
      splices: tagalong#vim9#runtime#library#AsListDictAny([first, last]),
      cursor: 0,
    }
  endif
  final gaps: list<dict<number>> = tagalong#vim9#elements#gaps#MovableGaps(passage, first.to, min([last.from, closer.start - 1]))
  final base: number = tagalong#vim9#elements#layout#IndentAt(opener.start)
  var least: number = len(gaps) == 0 ? base : tagalong#vim9#elements#gaps#WidthAfter(gaps[0])
  for gap: dict<number> in gaps
    least = min([least, tagalong#vim9#elements#gaps#WidthAfter(gap)])
  endfor
  final dedents: list<dict<any>> = tagalong#vim9#elements#gaps#Shifting(gaps, min([0, base - least]))
  return {
    splices: tagalong#vim9#runtime#library#AsListDictAny(([first] + dedents) + [last]),
    cursor: 0,
  }
enddef
