vim9script
# Generated from ts-src/elements/engine/gaps.ts by `npm run build`. Do not edit.

import '../text/reader.vim' as from_reader
import './layout.vim' as from_layout
import './passage.vim' as from_passage
import './preserved.vim' as from_preserved
import './spacing.vim' as from_spacing
import './survey.vim' as from_survey

# What may be done to a line break: whether the line after it may move, and whether it may go.

# No statement can end after or before one of these, so a line break there is only a space.
final CONTINUING_END: string = '\%#=1\C\v%([%&(*,:;=?[{|]|\=\>|[^+]\+|[^\-]-)$'
final CONTINUING_START: string = '})].,;?:&|='
final LONGEST_DIRECTIVE: number = 40

# The comment, string or the like in the passage that holds a gap.
def EnclosureOf(given: dict<any>, gap: dict<number>): any
  var survey: dict<any> = given.survey
  var home: dict<any> = given.home
  final depth: number = len(home.enclosures)
  final atBreak: any = depth < 0 ? null : get(tagalong#vim9#elements#survey#ContextAt(survey, gap.firstBreak).enclosures, depth, null)
  # A heredoc starts after the line break.
  return atBreak != null ? atBreak : depth < 0 ? null : get(tagalong#vim9#elements#survey#ContextAt(survey, gap.to).enclosures, depth, null)
enddef

# Whether the indent after a gap means nothing.
export def IsMovable(passage: dict<any>, gap: dict<number>): bool
  final enclosure: any = EnclosureOf(passage, gap)
  if enclosure != null
    if enclosure.kind != 'raw'
      return enclosure.kind == 'comment'
    endif
    final found: any = tagalong#vim9#elements#passage#TagEnding(passage, enclosure.from)
    final holder: any = found != null ? found.key : null
    return holder == 'style' || holder == 'title'
  endif
  final context: dict<any> = tagalong#vim9#elements#survey#ContextAt(passage.survey, gap.firstBreak)
  if context.ground == 'tag'
    return true
  endif
  if context.ground == 'opaque' || passage.home.spacing == 'markdown'
    return false
  endif
  if context.ground == 'code'
    return true
  endif
  if tagalong#vim9#elements#preserved#IsPreserved(passage.preserved, gap.firstBreak)
    return false
  endif
  return context.spacing != 'xml' || !tagalong#vim9#elements#passage#IsInXmlText(passage, gap.firstBreak)
enddef

# The gaps whose indent lies between two offsets and may change.
export def MovableGaps(passage: dict<any>, from: number, to: number): list<dict<number>>
  final kept: list<dict<number>> = []
  for gap: dict<number> in passage.gaps
    if gap.indent >= from && gap.to <= to && IsMovable(passage, gap)
      add(kept, gap)
    endif
  endfor
  return kept
enddef

export def WidthAfter(gap: dict<number>): number
  return tagalong#vim9#elements#layout#IndentWidth(tagalong#vim9#text#reader#TextBetween(gap.indent, gap.to))
enddef

# Moves the line after each gap by so many columns.
export def Shifting(gaps: list<dict<number>>, columns: number): list<dict<any>>
  if columns == 0
    return []
  endif
  final mapped: list<dict<any>> = []
  for gap: dict<number> in gaps
    final text: string = tagalong#vim9#elements#layout#Indentation(max([0, WidthAfter(gap) + columns]))
    add(mapped, {from: gap.indent, to: gap.to, text: text})
  endfor
  return mapped
enddef

# Throws if the gap ends a comment that would take in the next line.
export def CheckNoLineComment(given: dict<any>, gap: dict<number>)
  var survey: dict<any> = given.survey
  var home: dict<any> = given.home
  # The scanner enters no comment that is empty.
  final inText: bool = tagalong#vim9#elements#survey#ContextAt(survey, gap.firstBreak).ground == 'text'
  var empty: bool = !inText
  if empty
    final value: string = tagalong#vim9#text#reader#TextBetween(gap.from - 2, gap.from)
    empty = value =~# '\%#=1\C\v%(//|#)$'
  endif
  final enclosures: list<dict<any>> = tagalong#vim9#elements#survey#ContextAt(survey, gap.from - 1).enclosures[len(home.enclosures) :]
  # Svelte's `{/if}` is read with its last brace, and does not need the line's end.
  var ends: bool = false
  for item: dict<any> in enclosures
    var kind: string = item.kind
    var to: number = item.to
    if to == gap.firstBreak && !(kind == 'statement' && tagalong#vim9#text#reader#CharAt(to - 1) == '}')
      ends = true
      break
    endif
  endfor
  if empty || ends
    throw 'a line comment would swallow the rest of the joined line'
  endif
enddef

# As Blade's `@else`.
def EndsInDirective(gap: dict<number>): bool
  final value: string = tagalong#vim9#text#reader#TextBetween(max([0, gap.from - LONGEST_DIRECTIVE]), gap.from)
  return value =~# '\%#=1\C\v\W\@\w+$'
enddef

def JointInText(passage: dict<any>, gap: dict<number>): string
  final spacing: string = tagalong#vim9#elements#survey#ContextAt(passage.survey, gap.firstBreak).spacing
  if spacing == 'lines'
    throw 'a line break in this text may end a statement'
  endif
  if spacing == 'html' && tagalong#vim9#text#reader#CharAt(gap.to) == '(' && EndsInDirective(gap)
    throw 'the directive would take the next line for its arguments'
  endif
  final before: string = tagalong#vim9#elements#passage#SideBefore(passage, gap.from)
  final after: string = tagalong#vim9#elements#passage#SideAfter(passage, gap.to)
  if !tagalong#vim9#elements#spacing#Shows(spacing, "\n", before, after)
    return ''
  endif
  if spacing == 'jsx'
    return ' '
  endif
  if spacing == 'xml'
    return before == 'edge' || after == 'edge' ? '' : ' '
  endif
  final opener: any = tagalong#vim9#elements#passage#TagEnding(passage, gap.from)
  final closer: any = tagalong#vim9#elements#passage#TagStarting(passage, gap.to)
  final opens: bool = (opener != null ? opener.kind : null) == 'open' && tagalong#vim9#elements#spacing#IsBlock(opener.key)
  final closes: bool = (closer != null ? closer.kind : null) == 'close' && tagalong#vim9#elements#spacing#IsBlock(closer.key)
  return opens || closes ? '' : ' '
enddef

# What replaces a gap when its lines are joined: a space or nothing. Throws if the line break must stay.
export def JointFor(passage: dict<any>, gap: dict<number>): string
  final enclosure: any = EnclosureOf(passage, gap)
  if enclosure != null
    final name: string = enclosure.kind == 'raw' ? 'raw text' : 'a ' .. enclosure.kind
    throw 'the content holds ' .. name .. ' of several lines'
  endif
  CheckNoLineComment(passage, gap)
  final context: dict<any> = tagalong#vim9#elements#survey#ContextAt(passage.survey, gap.firstBreak)
  final next: string = tagalong#vim9#text#reader#CharAt(gap.to)
  if context.ground == 'tag'
    return next == '>' ? '' : ' '
  endif
  if context.ground == 'text'
    if !IsMovable(passage, gap)
      throw 'a line break in the content is part of its text'
    endif
    return JointInText(passage, gap)
  endif
  final before: string = tagalong#vim9#text#reader#TextBetween(gap.from - 2, gap.from)
  if context.hidesComments || !(before =~# CONTINUING_END || stridx(CONTINUING_START, next) >= 0)
    throw 'a line break in the code may end a statement'
  endif
  return before =~# '\%#=1\C\v[([]$' || stridx(')]', next) >= 0 ? '' : ' '
enddef
