vim9script
# Generated from ts-src/elements/engine/survey.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../scanner/scan.vim' as from_scan
import '../scanner/scanner.vim' as from_scanner
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import './preserved.vim' as from_preserved
import './scanning.vim' as from_scanning
import './spacing.vim' as from_spacing

# Tells what some offsets stand in, by watching the scanner read up to them.

final PLAIN_TEXT: dict<any> = {
  ground: 'text',
  start: 0,
  spacing: 'html',
  hidesComments: false,
  branch: 0,
  enclosures: tagalong#vim9#runtime#primitives#AsListDictAny([]),
}

# The scanner treats `<![CDATA[`, `{literal}` and the like as comments, but their text is data or code.
final DATA_OPENER: string = '\%#=1\C\v%(CDATA\[|\<\?%(php|\=)?|\<\%|\{literal\}|`)$'

# The `=` of a quoted value in which a line begins with a tag.
final VALUE_WITH_TAGS: string = "\\%#=1\\C\\v\\=%(\"[^\"]*\n\\s*\\<\\a|'[^']*\n\\s*\\<\\a)@="

def EnclosureKind(given: dict<any>, outer: dict<any>): string
  var realm: string = given.realm
  var start: number = given.start
  if realm == 'string'
    return 'string'
  endif
  if realm != 'text'
    final value: string = tagalong#vim9#text#reader#TextBetween(max([0, start - 9]), start)
    return value =~# DATA_OPENER ? 'raw' : 'comment'
  endif
  if outer.kind == 'tag'
    return 'value'
  endif
  final matches: list<dict<any>> = []
  for item: dict<any> in outer.language.inText
    var kind: string = item.kind
    if kind == 'match'
      add(matches, item)
    endif
  endfor
  var some: bool = false
  for item2: dict<any> in matches
    var open: string = item2.open
    if tagalong#vim9#text#reader#HasAt(start - 1, open)
      some = true
      break
    endif
  endfor
  return some ? 'statement' : 'raw'
enddef

# The context that the lowest `depth` frames make.
def ContextOf(frames: list<dict<any>>, depth: number): dict<any>
  final enclosures: list<dict<any>> = []
  var index: number = 1
  while index < depth
    final each: dict<any> = frames[index]
    if each.kind != 'markup' || type(get(each, 'resume', null)) == v:t_none
      index += 1
      continue
    endif
    final outer: dict<any> = frames[index - 1]
    final kind: string = EnclosureKind(each, outer)
    add(enclosures, {
      kind: kind,
      from: each.start,
      to: each.limit,
      inMarkup: outer.kind == 'markup',
    })
    index += 1
  endwhile
  final frame: dict<any> = frames[depth - 1]
  final start: number = frame.kind == 'tag' ? frame.tag.start : frame.start
  final context: dict<any> = extendnew(PLAIN_TEXT, {
    start: start,
    spacing: tagalong#vim9#elements#spacing#SpacingOf(frame.language),
    enclosures: enclosures,
  })
  if frame.kind == 'tag'
    context.ground = 'tag'
  elseif frame.kind != 'markup'
    final syntax: dict<any> = frame.syntax
    context.ground = syntax.javascript || syntax.multilineStrings ? 'code' : 'opaque'
    context.hidesComments = len(syntax.lineComments) == 0
  endif
  return context
enddef

# Takes one step, and gives the offsets that it passes the top frame's context.
def WatchStep(scan: dict<any>, contexts: dict<dict<any>>)
  final frames: list<dict<any>> = scan.frames
  final frame: dict<any> = frames[len(frames) - 1]
  final first: number = tagalong#vim9#scanner#scan#NextTarget(scan, frame.position)
  final before: list<dict<any>> = copy(frames)
  final branch: number = frame.kind == 'markup' ? frame.nest.branch : 0
  tagalong#vim9#scanner#scanner#Step(scan, frame)
  final reached: number = len(frames) == 0 ? from_reader.END : frames[len(frames) - 1].position
  # What the step passed over and has yet to enter gets its own context later.
  final end: number = min([frame.limit, max([frame.position, reached])])
  if first >= end
    return
  endif
  final context: dict<any> = extendnew(ContextOf(before, len(before)), {branch: branch})
  var offset: number = first
  while offset < end
    contexts[offset] = context
    offset = tagalong#vim9#scanner#scan#NextTarget(scan, offset + 1)
  endwhile
  if frame.kind == 'markup' && frame.single && first == frame.start
    contexts[first] = ContextOf(before, len(before) - 1)
  endif
enddef

# Whether the scan is past the last offset, and has closed every tag that opened since the first.
def IsDone(frames: list<dict<any>>, first: number, last: number): bool
  if len(frames) == 0
    return true
  endif
  final frame: dict<any> = frames[len(frames) - 1]
  if frame.position <= last
    return false
  endif
  if frame.kind != 'markup'
    return len(frames) == 1
  endif
  final found: any = get(frame.nest.open, -1, null)
  final found2: any = get(frame.controls.open, -1, null)
  final newest: number = max([found != null ? found.start : -1, found2 != null ? found2.start : -1])
  return newest < first && (len(frames) == 1 || frame.single && newest >= 0)
enddef

# Where a scan for an offset must start at the latest. A `<pre>`, a `v-pre` or a value with tags in it
# changes how the text after it is read, so it is the first of those above, or else the offset itself.
def FirstInfluence(language: dict<any>, offset: number): number
  if language.script
    return offset
  endif
  # Any brace may begin code that holds elements.
  if language.jsx || type(get(language, 'bareCode', null)) != v:t_none
    return 0
  endif
  final above: string = tagalong#vim9#text#reader#TextBetween(0, offset)
  final signs: list<number> = [
    matchend(above, from_preserved.PRESERVING_SIGN),
    matchend(above, VALUE_WITH_TAGS),
    !empty(get(language, 'verbatimAttribute', null)) ? stridx(above, language.verbatimAttribute) : -1,
  ]
  var result: number = offset
  for sign: number in signs
    result = sign < 0 ? result : min([result, sign])
  endfor
  return result
enddef

# No timeout applies: this is the work that was asked for, and no search.
export def SurveyAt(language: dict<any>, offsets: list<number>): dict<any>
  final targets: list<number> = sort(offsets, 'n')
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan(targets, tagalong#vim9#text#deadline#DeadlineIn(0))
  final last: number = targets[len(targets) - 1]
  final contexts: dict<dict<any>> = {}
  final frames: list<dict<any>> = scan.frames
  tagalong#vim9#scanner#scanner#EnterText(scan, language, tagalong#vim9#elements#scanning#StartFor(language, FirstInfluence(language, targets[0]), tagalong#vim9#text#reader#Clamp(last)))
  while !IsDone(frames, targets[0], last)
    WatchStep(scan, contexts)
  endwhile
  tagalong#vim9#elements#scanning#RestartTimeout()
  final tagsByEnd: dict<dict<any>> = {}
  for tag: dict<any> in scan.tags
    tagsByEnd[tag.end] = tag
  endfor
  return {
    contexts: contexts,
    tags: scan.tags,
    tagsByStart: scan.tagsByStart,
    tagsByEnd: tagsByEnd,
  }
enddef

export def ContextAt(survey: dict<any>, offset: number): dict<any>
  return get(survey.contexts, offset, PLAIN_TEXT)
enddef
