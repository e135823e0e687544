vim9script
# Generated from ts-src/elements/engine/unwrap.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../runtime/primitives.vim' as from_primitives
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import './attributes.vim' as from_attributes
import './change.vim' as from_change
import './edges.vim' as from_edges
import './element.vim' as from_element
import './gaps.vim' as from_gaps
import './layout.vim' as from_layout
import './passage.vim' as from_passage
import './preserved.vim' as from_preserved
import './remove.vim' as from_remove
import './spacing.vim' as from_spacing

# Removes an element's two tags, and keeps what they held.

# Throws if the content would mean something else without its tags: a `<` in a `<script>`, or an XML prefix
# that the tag declares.
def CheckIndependent(element: dict<any>, language: dict<any>)
  final opener: dict<any> = element.opener
  final closer: any = get(element, 'closer', null)
  final end: number = closer != null ? closer.start : opener.end
  final name: string = tagalong#vim9#scanner#nesting#NameOfTag(opener)
  if index(language.rawNames, opener.key) >= 0 && tagalong#vim9#text#reader#Find('<', opener.end, end) < end
    throw 'the text of <' .. name .. '> would be read as markup'
  endif
  tagalong#vim9#elements#element#CheckNoVueBlock(element, language)
  if language.name != 'xml'
    return
  endif
  for attribute: dict<any> in tagalong#vim9#elements#attributes#PartsOf(opener, language).attributes
    final declared: any = tagalong#vim9#runtime#library#MatchFrom(attribute.text, "\\%#=1\\C\\v^xmlns%(:([^\n =]+))?[\n =]", 0, [[1, 1]])
    if type(declared) != v:t_none && tagalong#vim9#text#reader#Find(!empty(get(declared, 1, null)) ? declared[1] .. ':' : '<', opener.end, end) < end
      throw 'the content needs the namespace that <' .. name .. '> declares'
    endif
  endfor
enddef

# For where just one element may stand, as in `return <div>…</div>` or at an XML file's root. An only child
# takes its parent's place. With other content, JSX keeps a fragment: `<>…</>`.
def UnwrapRoot(passage: dict<any>, given: dict<any>, first: dict<any>, last: dict<any>): list<dict<any>>
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  final start: number = first.to
  final end: number = last.from
  final padded: bool = tagalong#vim9#elements#spacing#Shows('jsx', first.run, 'edge', 'element') || tagalong#vim9#elements#spacing#Shows('jsx', last.run, 'element', 'edge')
  if tagalong#vim9#elements#passage#IsOneElement(passage, start, end) && !(opener.jsx && padded)
    final gaps: list<dict<number>> = tagalong#vim9#elements#gaps#MovableGaps(passage, start + 1, end)
    final dedents: list<dict<any>> = tagalong#vim9#elements#gaps#Shifting(gaps, tagalong#vim9#elements#layout#IndentAt(opener.start) - tagalong#vim9#elements#layout#IndentAt(start))
    return ([tagalong#vim9#elements#change#Cut(opener.start, start)] + dedents) + [tagalong#vim9#elements#change#Cut(end, closer.end)]
  endif
  if !opener.jsx || opener.key == ''
    throw 'the content needs one element around it here'
  endif
  return [
    tagalong#vim9#elements#change#Cut(tagalong#vim9#scanner#nesting#NameStart(opener), opener.end - 1),
    tagalong#vim9#elements#change#Cut(tagalong#vim9#scanner#nesting#NameStart(closer), closer.end - 1),
  ]
enddef

# Removes one tag. Where that would make or lose a space between words, it settles the space too.
def TagRemoval(passage: dict<any>, edge: dict<any>): dict<any>
  final tag: dict<any> = edge.tag
  final opening: bool = edge.opening
  final spacing: string = edge.spacing
  final whole: dict<any> = tagalong#vim9#elements#passage#Beside(passage, tag.start, tag.end)
  final from: number = whole.from
  final to: number = whole.to
  final lead: string = whole.lead
  final trail: string = whole.trail
  final before: string = whole.before
  final after: string = whole.after
  final spaced: bool = tagalong#vim9#elements#spacing#Shows(spacing, lead, before, opening ? 'element' : 'edge') || tagalong#vim9#elements#spacing#Shows(spacing, trail, opening ? 'edge' : 'element', after)
  final unseen: bool = !spaced && spacing == 'vue' && tagalong#vim9#elements#edges#IsSetApart(passage, edge, opening)
  final merged: bool = tagalong#vim9#elements#spacing#Shows(spacing, lead .. trail, before, after)
  if tagalong#vim9#elements#spacing#IsBlock(tag.key) || unseen || spaced == merged
    return tagalong#vim9#elements#remove#Removal(tag.start, tag.end)
  endif
  return {from: from, to: to, text: spaced ? ' ' : ''}
enddef

# Whether the white space next to one of the tags is text.
def TouchesText(passage: dict<any>, given: dict<any>): bool
  var opener: dict<any> = given.opener
  var closer: dict<any> = given.closer
  if tagalong#vim9#elements#preserved#IsPreserved(passage.preserved, opener.end)
    return true
  endif
  final ends: list<number> = [opener.start, opener.end, closer.start, closer.end]
  var holds: bool = passage.home.spacing == 'xml'
  if holds
    var some: bool = false
    for end: number in ends
      if tagalong#vim9#elements#passage#IsInXmlText(passage, end)
        some = true
        break
      endif
    endfor
    holds = some
  endif
  return holds
enddef

def Unwrapping(element: dict<any>, buffer: dict<any>): list<dict<any>>
  final opener: dict<any> = element.opener
  final closer: dict<any> = element.closer
  final passage: dict<any> = tagalong#vim9#elements#passage#PassageOf(buffer, element)
  final whole: list<dict<any>> = tagalong#vim9#elements#edges#EdgesOf(passage, element)
  final opening: dict<any> = whole[0]
  final closing: dict<any> = whole[1]
  final document: bool = buffer.name == 'xml' && opener.realm == 'markup' && tagalong#vim9#elements#element#ParentOf(element, buffer) == null
  if tagalong#vim9#elements#passage#StandsInCode(passage) || document
    return UnwrapRoot(passage, element, opening, closing)
  endif

  final unseenBreak: bool = tagalong#vim9#text#reader#CharAt(opener.end) == "\n" && tagalong#vim9#elements#remove#DropsBreak(passage, opener.end)
  final tags: list<dict<any>> = [
    tagalong#vim9#elements#remove#ExactRemoval(passage, opener.start, unseenBreak ? opener.end + 1 : opener.end),
    tagalong#vim9#elements#change#Cut(closer.start, closer.end),
  ]
  if TouchesText(passage, element)
    return tags
  endif
  if opening.to == closer.start
    return tagalong#vim9#elements#layout#StandsAlone(opener.start, closer.end) ? [tagalong#vim9#elements#remove#Removal(opener.start, closer.end)] : tags
  endif
  final first: dict<any> = TagRemoval(passage, opening)
  final last: dict<any> = TagRemoval(passage, closing)
  if !tagalong#vim9#elements#layout#StandsAlone(opener.start, opener.end)
    return [first, last]
  endif
  final gaps: list<dict<number>> = tagalong#vim9#elements#gaps#MovableGaps(passage, first.to, min([last.from, closer.start - 1]))
  var least: number = from_reader.END
  for gap: dict<number> in gaps
    least = min([least, tagalong#vim9#elements#gaps#WidthAfter(gap)])
  endfor
  return ([first] + tagalong#vim9#elements#gaps#Shifting(gaps, min([0, tagalong#vim9#elements#layout#IndentAt(opener.start) - least]))) + [last]
enddef

export def Unwrap(element: dict<any>, buffer: dict<any>): dict<any>
  final opener: dict<any> = element.opener
  final closer: any = get(element, 'closer', null)
  final end: number = element.end
  CheckIndependent(element, tagalong#vim9#elements#element#LanguageOf(opener, buffer))
  if closer == null || opener.end >= closer.start
    return tagalong#vim9#elements#remove#Remove(element, buffer)
  endif
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny(Unwrapping({opener: opener, closer: closer, end: end}, buffer)),
    cursor: 0,
  }
enddef
