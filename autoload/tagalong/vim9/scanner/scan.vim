vim9script
# Generated from ts-src/engine/scanner/scan.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../text/ascending.vim' as from_ascending
import '../text/reader.vim' as from_reader
import './nesting.vim' as from_nesting
import './stops.vim' as from_stops

# The state of one scan, which is its result too.

export def NewScan(targets: list<number>, deadline: dict<any>): dict<any>
  return {
    deadline: deadline,
    targets: tagalong#vim9#text#ascending#AscendingOf(targets),
    nearTargets: {from: 0, to: 0},
    frames: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    tags: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    sought: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    tagsByStart: tagalong#vim9#runtime#primitives#AsDictDictAny({}),
    codeEnds: tagalong#vim9#runtime#primitives#AsDictNumber({}),
    nests: 0,
    skipFailures: 0,
    skipWait: 0,
  }
enddef

export def PartnerOf(scan: dict<any>, given: dict<any>): any
  var partner: any = get(given, 'partner', null)
  return type(partner) == v:t_none ? null : get(scan.tagsByStart, partner, null)
enddef

# The first target at or after `from`, or END.
export def NextTarget(scan: dict<any>, from: number): number
  final near: dict<any> = scan.nearTargets
  if from <= near.from || from > near.to
    final index: number = tagalong#vim9#text#ascending#FloorIndex(scan.targets, from - 1)
    near.from = index < 0 ? -1 : get(scan.targets.values, index, -1)
    near.to = (index + 1) < 0 ? from_reader.END : get(scan.targets.values, index + 1, from_reader.END)
  endif
  return near.to
enddef

export def TopFrame(scan: dict<any>): dict<any>
  return scan.frames[len(scan.frames) - 1]
enddef

export def Leave(scan: dict<any>, frame: dict<any>, end: number)
  final unused: any = empty(scan.frames) ? null : remove(scan.frames, -1)
  if frame.kind == 'markup'
    for unclosed: dict<any> in frame.nest.open
      unclosed.reach = end
    endfor
  endif
  if frame.kind == 'code' && type(get(frame, 'close', null)) != v:t_none
    scan.codeEnds[frame.start] = end
  endif
  final outer: any = get(scan.frames, -1, null)
  if outer != null
    outer.position = type(get(frame, 'resume', null)) != v:t_none ? frame.resume : end
  endif
enddef

export def EnterMarkup(scan: dict<any>, language: dict<any>, range: dict<any>): dict<any>
  scan.nests += 1
  final nest: dict<any> = tagalong#vim9#scanner#nesting#NewNest(scan.nests)
  final found: any = get(scan.frames, -1, null)
  final frame: dict<any> = {
    kind: 'markup',
    language: language,
    realm: found != null ? found.realm : 'markup',
    position: range.from,
    limit: range.to,
    stops: tagalong#vim9#scanner#stops#StopsOf(language),
    nest: nest,
    controls: type(get(language, 'controlPrefix', null)) == v:t_none ? nest : tagalong#vim9#scanner#nesting#NewNest(-scan.nests),
    single: false,
    start: range.from,
    verbatimEnd: 0,
    hasEnder: tagalong#vim9#runtime#primitives#AsDictBool({}),
  }
  add(scan.frames, frame)
  return frame
enddef

export def EnterElement(scan: dict<any>, outer: dict<any>, from: number)
  final value: dict<any> = EnterMarkup(scan, outer.language, {from: from, to: outer.limit})
  value.single = true
enddef

# Enters code at `from`. It ends with the frame around it, or with `close` if that is set.
export def EnterCode(scan: dict<any>, language: dict<any>, syntax: dict<any>, from: number): dict<any>
  final outer: any = get(scan.frames, -1, null)
  final frame: dict<any> = {
    kind: 'code',
    language: language,
    realm: outer != null ? outer.realm : 'markup',
    position: from,
    limit: outer != null ? outer.limit : from_reader.END,
    syntax: syntax,
    start: from,
    depth: 0,
    afterValue: false,
    steers: false,
  }
  add(scan.frames, frame)
  return frame
enddef

# Passes over a comment, string or the like, which the top frame has been moved past. If it holds
# a target, it is read as markup of its own.
export def PassMarkup(scan: dict<any>, language: dict<any>, realm: string, range: dict<any>)
  if NextTarget(scan, range.from) >= range.to
    return
  endif
  final resume: number = TopFrame(scan).position
  final frame: dict<any> = EnterMarkup(scan, language, range)
  frame.resume = resume
  if frame.realm != 'comment'
    frame.realm = realm
  endif
enddef

# The same for code whose end is known.
export def PassCode(scan: dict<any>, language: dict<any>, syntax: dict<any>, range: dict<any>)
  if NextTarget(scan, range.from) >= range.to
    return
  endif
  final resume: number = TopFrame(scan).position
  final frame: dict<any> = EnterCode(scan, language, syntax, range.from)
  frame.limit = range.to
  frame.resume = resume
enddef

# Enters code that begins at `start`, and goes on from the top frame's position until its closer.
export def EnterExpression(scan: dict<any>, delimiter: dict<any>, start: number)
  final outer: dict<any> = TopFrame(scan)
  final end: any = get(scan.codeEnds, start, null)
  if type(end) != v:t_none
    outer.position = end
    return
  endif
  final code: dict<any> = EnterCode(scan, outer.language, delimiter.syntax, outer.position)
  code.start = start
  code.close = delimiter.close
  code.steers = delimiter.steers
enddef
