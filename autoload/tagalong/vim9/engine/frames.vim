vim9script
# Generated from ts-src/engine/frames.ts by `npm run build`. Do not edit.

import './nesting.vim' as nesting
import './places.vim' as places
import './reader.vim' as reader

# The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
# be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

export final frames: list<dict<any>> = []

# The offsets that the scan is asked about, ascending. Nothing that holds one is skipped.
var spots: list<number> = []
var lastSpot: number = 0

# Where each stretch of code that has been read ends, so that none is read twice.
var codeEnds: dict<number> = {}

export def ResetFrames(ascendingSpots: list<number>)
  while len(frames) > 0
    remove(frames, -1)
  endwhile
  spots = ascendingSpots
  lastSpot = (len(spots) - 1) < 0 ? -1 : get(spots, len(spots) - 1, -1)
  codeEnds = {}
enddef

export def NextSpot(from: number): number
  return from > lastSpot ? reader.END : spots[places.FloorIndex(spots, from - 1) + 1]
enddef

export def Leave(frame: dict<any>, end: number)
  remove(frames, -1)
  if frame.kind == 'code' && frame.close != ''
    codeEnds[frame.start] = end
  endif
  if len(frames) == 0
    return
  endif
  final below: dict<any> = frames[len(frames) - 1]
  below.position = frame.resume < 0 ? end : frame.resume
enddef

def FirstCharacters(delimiters: list<dict<any>>): string
  var characters: string = ''
  for delimiter: dict<any> in delimiters
    const first: string = strpart(delimiter.open, 0, 1)
    if !(stridx(characters, first) >= 0)
      characters ..= first
    endif
  endfor
  return characters
enddef

def StopsOf(language: dict<any>): dict<string>
  return {
    inText: FirstCharacters(language.inText),
    inTag: FirstCharacters(language.inTag),
    inValue: FirstCharacters(language.inValue),
  }
enddef

export def EnterMarkup(language: dict<any>, from: number, limit: number, resume: number): dict<any>
  final nest: dict<any> = nesting.NewNest()
  final frame: dict<any> = {
    kind: 'markup',
    language: language,
    position: from,
    limit: limit,
    resume: resume,
    stops: StopsOf(language),
    nest: nest,
    controls: language.controlPrefix == '' ? nest : nesting.NewNest(),
    single: false,
    start: from,
    verbatimEnd: 0,
  }
  add(frames, frame)
  return frame
enddef

export def EnterElement(language: dict<any>, from: number, limit: number)
  final frame: dict<any> = EnterMarkup(language, from, limit, -1)
  frame.single = true
enddef

export def EnterCode(language: dict<any>, syntax: dict<any>, from: number, limit: number, resume: number): dict<any>
  final frame: dict<any> = {
    kind: 'code',
    language: language,
    position: from,
    limit: limit,
    resume: resume,
    syntax: syntax,
    close: '',
    start: from,
    depth: 0,
    afterValue: false,
    steered: [],
  }
  add(frames, frame)
  return frame
enddef

# Passes over a comment, string or the like. If it holds a spot, it is read as markup of its own.
export def PassMarkup(frame: dict<any>, language: dict<any>, from: number, to: number, resume: number)
  frame.position = resume
  if NextSpot(from) < to
    EnterMarkup(language, from, to, resume)
  endif
enddef

# The same for code whose end is known.
export def PassCode(frame: dict<any>, language: dict<any>, syntax: dict<any>, from: number, to: number, resume: number)
  frame.position = resume
  if NextSpot(from) < to
    EnterCode(language, syntax, from, to, resume)
  endif
enddef

# Enters code that goes on until `close`.
export def EnterExpression(frame: dict<any>, syntax: dict<any>, start: number, from: number, close: string, steered: list<dict<any>>)
  frame.position = get(codeEnds, start, from)
  if has_key(codeEnds, start)
    return
  endif
  final code: dict<any> = EnterCode(frame.language, syntax, from, frame.limit, -1)
  code.start = start
  code.close = close
  code.steered = steered
enddef
