vim9script
# Generated from ts-src/elements/engine/remove.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './change.vim' as from_change
import './layout.vim' as from_layout
import './passage.vim' as from_passage
import './preserved.vim' as from_preserved
import './spacing.vim' as from_spacing

# Removes an element, and keeps the meaning of the white space around it.

# Takes the lines too, if nothing else is on them.
export def Removal(from: number, to: number): dict<any>
  if !tagalong#vim9#elements#layout#StandsAlone(from, to)
    return tagalong#vim9#elements#change#Cut(from, to)
  endif
  final start: number = tagalong#vim9#elements#layout#LineStart(from)
  final end: number = tagalong#vim9#elements#layout#BlanksEnd(to)
  # The last line has no line after it to take the place of.
  return tagalong#vim9#text#reader#CharAt(end + 1) == '' ? tagalong#vim9#elements#change#Cut(max([0, start - 1]), end) : tagalong#vim9#elements#change#Cut(start, end + 1)
enddef

# Whether a line break at an offset is no text, because it comes right after `<pre>`.
export def DropsBreak(passage: dict<any>, offset: number): bool
  final tag: any = tagalong#vim9#elements#passage#TagEnding(passage, offset)
  final html: bool = passage.home.spacing != 'xml' && passage.home.spacing != 'jsx'
  return html && (tag != null ? tag.key : null) == 'pre' && tag.kind == 'open'
enddef

# A removal that leaves all white space, as in a `<pre>`. A line break that ends up right after `<pre>` is
# doubled, since HTML drops the first.
export def ExactRemoval(passage: dict<any>, from: number, to: number): dict<any>
  return {
    from: from,
    to: to,
    text: tagalong#vim9#text#reader#CharAt(to) == "\n" && DropsBreak(passage, from) ? "\n" : '',
  }
enddef

# A removal that keeps a space that JSX or Vue would drop once a line break is next to it.
def SpacedRemoval(passage: dict<any>, start: number, end: number): dict<any>
  final spacing: string = passage.home.spacing
  final whole: dict<any> = tagalong#vim9#elements#passage#Beside(passage, start, end)
  final from: number = whole.from
  final to: number = whole.to
  final lead: string = whole.lead
  final trail: string = whole.trail
  final before: string = whole.before
  final after: string = whole.after
  final spaced: bool = tagalong#vim9#elements#spacing#Shows(spacing, lead, before, 'element') || tagalong#vim9#elements#spacing#Shows(spacing, trail, 'element', after)
  final lost: bool = spaced && !tagalong#vim9#elements#spacing#Shows(spacing, lead .. trail, before, after)
  return lost && before != 'edge' && after != 'edge' ? {from: from, to: to, text: ' '} : Removal(start, end)
enddef

# Code needs a value where a JSX element was, and gets an empty fragment.
export def Remove(element: dict<any>, buffer: dict<any>): dict<any>
  final from: number = element.opener.start
  final to: number = element.end
  final passage: dict<any> = tagalong#vim9#elements#passage#ReadPassage(buffer, from, from, [to])
  final inText: bool = passage.home.spacing == 'xml' && (tagalong#vim9#elements#passage#IsInXmlText(passage, from) || tagalong#vim9#elements#passage#IsInXmlText(passage, to))
  var splice: dict<any> = SpacedRemoval(passage, from, to)
  if tagalong#vim9#elements#passage#StandsInCode(passage) && element.opener.jsx
    splice = {from: from, to: to, text: '<></>'}
  elseif inText || tagalong#vim9#elements#preserved#IsPreserved(passage.preserved, from)
    splice = ExactRemoval(passage, from, to)
  endif
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([splice]),
    cursor: 0,
  }
enddef
