vim9script
# Generated from ts-src/elements/engine/wrap.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './element.vim' as from_element
import './gaps.vim' as from_gaps
import './layout.vim' as from_layout
import './passage.vim' as from_passage
import './preserved.vim' as from_preserved
import './range.vim' as from_range
import './strings.vim' as from_strings
import './survey.vim' as from_survey

# Decides what `:TagalongWrap` replaces, and how. The markup that goes around it is made in emmet/.

# Stands for a line break whose indent must not change, as in a `<pre>`. Repeated, it must not spell CURSOR
# or CHILD of emmet/engine/snippets.ts, which are control characters too.
final FIXED_BREAK: string = "\f_\r"
final DEEPEST_LEVEL: number = 40

# Whether the line after a gap must keep its indent. In `bare` text, which has no closing tag, the lines may
# move all the same, so that `ul>li*` can make an item of each.
def IsFixed(passage: dict<any>, gap: dict<number>, bare: bool): bool
  final own: bool = tagalong#vim9#elements#survey#ContextAt(passage.survey, gap.firstBreak).start == passage.home.start
  return !(bare && own) && !tagalong#vim9#elements#gaps#IsMovable(passage, gap)
enddef

def MaskedText(passage: dict<any>): string
  final text: string = tagalong#vim9#text#reader#TextBetween(passage.from, passage.to)
  if stridx(text, FIXED_BREAK) >= 0
    throw 'the text holds a control character'
  endif
  final bare: bool = stridx(text, '</') < 0
  final pieces: list<string> = []
  var done: number = passage.from
  for gap: dict<number> in passage.gaps
    if !IsFixed(passage, gap, bare)
      continue
    endif
    extend(pieces, [
      tagalong#vim9#text#reader#TextBetween(done, gap.from),
      join(tagalong#vim9#elements#strings#LinesOf(tagalong#vim9#text#reader#TextBetween(gap.from, gap.to)), FIXED_BREAK),
    ])
    done = gap.to
  endfor
  return join(pieces, '') .. tagalong#vim9#text#reader#TextBetween(done, passage.to)
enddef

def TargetOf(passage: dict<any>): dict<any>
  final from: number = passage.from
  final to: number = passage.to
  final home: dict<any> = passage.home
  final items: list<any> = home.enclosures
  var quoted: any = null
  var index: number = len(items)
  while index > 0
    index -= 1
    final item: dict<any> = items[index]
    var kind: string = item.kind
    if kind == 'string' || kind == 'value'
      quoted = item
      break
    endif
  endwhile
  final quote: any = quoted != null ? tagalong#vim9#text#reader#CharAt(quoted.from - 1) : quoted
  final tight: bool = tagalong#vim9#elements#preserved#IsPreserved(passage.preserved, from) || !tagalong#vim9#elements#passage#TakesLineBreaks(passage)
  return {
    from: from,
    to: to,
    text: MaskedText(passage),
    inline: tight || !tagalong#vim9#elements#layout#StandsAlone(from, to),
    single: tagalong#vim9#elements#passage#StandsInCode(passage) && tagalong#vim9#elements#passage#IsOneElement(passage, from, to),
    quote: quote == "\n" ? null : quote,
  }
enddef

# Whether a line break at an offset stands between two words.
def PartsWords(passage: dict<any>, offset: number): bool
  final whole: dict<any> = tagalong#vim9#elements#passage#Beside(passage, offset, offset)
  final lead: string = whole.lead
  final trail: string = whole.trail
  final before: string = whole.before
  final after: string = whole.after
  return stridx(lead .. trail, "\n") >= 0 && before == 'text' && after == 'text'
enddef

def CheckMeaning(passage: dict<any>)
  final from: number = passage.from
  final to: number = passage.to
  final home: dict<any> = passage.home
  var holds: bool = home.spacing == 'xml'
  if holds
    var some: bool = false
    for item: dict<any> in home.enclosures
      var kind: string = item.kind
      if kind == 'value'
        some = true
        break
      endif
    endfor
    holds = some
  endif
  if holds
    throw 'a value in XML cannot hold an element'
  endif
  if tagalong#vim9#elements#passage#StandsInCode(passage)
    if tagalong#vim9#elements#passage#TagStarting(passage, from) != null && tagalong#vim9#elements#passage#TagEnding(passage, to) != null
      return
    endif
    final value: string = tagalong#vim9#text#reader#TextBetween(from, to)
    if value =~# '\%#=1\C\v[();->{}]'
      throw 'the range is code, which an element would turn into text'
    endif
  elseif home.spacing == 'jsx' && (PartsWords(passage, from) || PartsWords(passage, to))
    throw 'next to a tag, JSX would drop the line break that parts two words'
  endif
enddef

# With no range, it is the element at the cursor.
export def WrapTarget(language: dict<any>, range: any, cursor: number): dict<any>
  if type(range) != v:t_none
    final passage: dict<any> = tagalong#vim9#elements#range#PassageIn(language, range)
    tagalong#vim9#elements#range#CheckBalanced(passage, language)
    CheckMeaning(passage)
    return TargetOf(passage)
  endif
  final element: dict<any> = tagalong#vim9#elements#element#ElementAt(language, tagalong#vim9#elements#layout#PastIndent(cursor), 1)
  tagalong#vim9#elements#element#CheckNoVueBlock(element, language)
  return TargetOf(tagalong#vim9#elements#passage#PassageOf(language, tagalong#vim9#elements#element#RequireWhole(element)))
enddef

# Where the wrapped text stands whole in the markup, at some depth; or 0.
def WrappedStart(markup: string, text: string): number
  final tight: number = stridx(markup, '>' .. text .. '<')
  if tight >= 0
    return tight + 1
  endif
  var level: number = 0
  while level <= DEEPEST_LEVEL
    final start: number = stridx(markup, tagalong#vim9#elements#layout#ShiftText(text, tagalong#vim9#elements#layout#Levels(level)) .. "\n")
    if start >= 0
      return start
    endif
    level += 1
  endwhile
  return 0
enddef

# Splices around each old line, so that what the editor has attached to the line stays.
def AroundLines(target: dict<any>, markup: string, start: number): list<dict<any>>
  final splices: list<dict<any>> = []
  var offset: number = target.from
  var kept: number = target.from
  var done: number = 0
  for line: string in tagalong#vim9#elements#strings#LinesOf(tagalong#vim9#text#reader#TextBetween(target.from, target.to))
    final words: string = trim(line, " \t\n\r\f\x0b", 0)
    final found: number = stridx(markup, words, max([start, done]))
    if words != '' && found >= 0
      final at: number = offset + stridx(line, words)
      add(splices, {from: kept, to: at, text: strpart(markup, done, found - done)})
      kept = at + strlen(words)
      done = found + strlen(words)
    endif
    offset += strlen(line) + 1
  endfor
  add(splices, {from: kept, to: target.to, text: strpart(markup, done)})
  return splices
enddef

# Takes the markup with the target's text in it, and how many elements it has at its top.
export def FinishWrap(target: dict<any>, markup: string, roots: number): dict<any>
  if target.single && roots > 1
    throw 'only one element can stand here'
  endif
  final quote: any = get(target, 'quote', null)
  if !empty(quote) && count(markup, quote) > count(target.text, quote)
    throw 'a ' .. quote .. ' in the markup would end the string around it'
  endif
  final unmasked: string = tagalong#vim9#elements#strings#ReplaceAll(markup, FIXED_BREAK, "\n")
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny(AroundLines(target, unmasked, WrappedStart(markup, target.text))),
    cursor: 0,
  }
enddef
