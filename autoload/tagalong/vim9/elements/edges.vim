vim9script
# Generated from ts-src/elements/engine/edges.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './element.vim' as from_element
import './passage.vim' as from_passage
import './preserved.vim' as from_preserved
import './spacing.vim' as from_spacing
import './survey.vim' as from_survey

# Whether white space just inside an element's tags can come and go unseen.

# The two edges. Content that is blank belongs to the first.
export def EdgesOf(passage: dict<any>, element: dict<any>): list<dict<any>>
  final opener: dict<any> = element.opener
  final closer: dict<any> = element.closer
  final start: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, opener.end, closer.start)
  final end: number = tagalong#vim9#scanner#characters#SpaceStart(closer.start, start)
  final whole: dict<any> = tagalong#vim9#elements#survey#ContextAt(passage.survey, closer.start)
  final spacing: string = whole.spacing
  var result: dict<any>
  final tag: dict<any> = opener
  final from: number = opener.end
  final to: number = start
  final side: string = tagalong#vim9#elements#passage#SideAfter(passage, start)
  final opening: bool = tag.start == opener.start
  result = {
    element: element,
    tag: tag,
    opening: opening,
    from: from,
    to: to,
    run: tagalong#vim9#text#reader#TextBetween(from, to),
    side: side,
    spacing: spacing,
  }
  var result2: dict<any>
  final tag2: dict<any> = closer
  final from2: number = end
  final to2: number = closer.start
  final side2: string = tagalong#vim9#elements#passage#SideBefore(passage, end)
  final opening2: bool = tag2.start == opener.start
  result2 = {
    element: element,
    tag: tag2,
    opening: opening2,
    from: from2,
    to: to2,
    run: tagalong#vim9#text#reader#TextBetween(from2, to2),
    side: side2,
    spacing: spacing,
  }
  return [result, result2]
enddef

export def CheckNotPreserved(passage: dict<any>, element: dict<any>)
  if tagalong#vim9#elements#preserved#IsPreserved(passage.preserved, element.opener.end)
    throw 'white space in <' .. tagalong#vim9#scanner#nesting#NameOfTag(element.opener) .. '> is part of its text'
  endif
enddef

# Whether a space or a block's edge already stands outside one end of the element. In `a <b>c</b>d` the start
# is set apart, so a space after `<b>` would not show. The end is not.
export def IsSetApart(given: dict<any>, given2: dict<any>, opening: bool): bool
  var buffer: dict<any> = given.buffer
  var element: dict<any> = given2.element
  var spacing: string = given2.spacing
  var opener: dict<any> = element.opener
  var end: number = element.end
  while !tagalong#vim9#elements#spacing#IsBlock(opener.key)
    final near: number = opening ? opener.start : end
    final far: number = opening ? tagalong#vim9#scanner#characters#SpaceStart(near, 0) : tagalong#vim9#elements#passage#SpaceEnd(near)
    if far == 0 || far == from_reader.END
      return true
    endif
    final touchesTag: bool = stridx('<>', tagalong#vim9#text#reader#CharAt(opening ? far - 1 : far)) >= 0
    # Vue drops a line break next to another tag. A component on lines of its own is no word.
    if far != near && (spacing != 'vue' || !touchesTag || tagalong#vim9#elements#spacing#IsComponent(opener.key))
      return true
    endif
    final parent: any = touchesTag ? tagalong#vim9#elements#element#ParentOf({opener: opener, end: end}, buffer) : null
    if parent == null || far != (opening ? parent.opener.end : get(parent, 'closer', null) != null ? parent.closer.start : null)
      return false
    endif
    opener = parent.opener
    end = parent.end
  endwhile
  return true
enddef

# Whether white space at the edge would not show. JSX has no such edge: any space there shows.
export def HidesSpace(passage: dict<any>, edge: dict<any>): bool
  final tag: dict<any> = edge.tag
  final opening: bool = edge.opening
  final spacing: string = edge.spacing
  if spacing == 'jsx'
    return false
  endif
  if spacing == 'xml'
    final outside: string = tagalong#vim9#text#reader#CharAt(opening ? tag.start - 1 : tag.end)
    return !tagalong#vim9#elements#passage#IsInXmlText(passage, edge.from) && stridx(from_tag_text.SPACES .. '<>', outside) >= 0
  endif
  if spacing == 'vue' && edge.side != 'text'
    return true
  endif
  final blank: bool = edge.side == 'edge'
  return IsSetApart(passage, edge, opening) || blank && IsSetApart(passage, edge, false)
enddef
