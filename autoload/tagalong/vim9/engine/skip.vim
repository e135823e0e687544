vim9script
# Generated from ts-src/engine/skip.ts by `npm run build`. Do not edit.

import './deadline.vim' as deadline
import './frames.vim' as frames
import './reader.vim' as reader
import './skip_pattern.vim' as skip_pattern
import './tuning.vim' as tuning

# Passes over well-formed markup in bulk. One pattern matches a run of whole elements, and the
# scanner would have paired every tag in that run within it, so no other pair is changed. Whatever
# the pattern is unsure of, it does not match, and the scanner reads.

# The longest text given to the pattern, which keeps it within the default 'maxmempattern'.
const LONGEST_CHUNK: number = 32768
const SHORTEST_CHUNK: number = 4096
const LONGEST_PAUSE: number = 32

var chunkBytes: number = SHORTEST_CHUNK

# After each failure in a row, the scanner takes twice as many steps before the next try.
var pause: number = 0
var stepsLeft: number = 0

export def ResetSkipping()
  chunkBytes = SHORTEST_CHUNK
  pause = 0
  stepsLeft = 0
enddef

def MatchedLength(frame: dict<any>, end: number): number
  var chunk: string = reader.TextBetween(frame.position, end)
  if strlen(chunk) < tuning.tuning.skipBytes
    return 0
  endif
  # Raw text follows other rules, and a plain search finds it far sooner than the pattern could.
  for name: string in frame.language.rawNames
    const raw: number = stridx(chunk, '<' .. name)
    if raw >= 0
      chunk = strpart(chunk, 0, raw)
    endif
  endfor
  deadline.CheckClock()
  try
    return matchend(chunk, printf('\%%#=1\C\v%s', skip_pattern.WellFormedPattern(frame.language, frame.stops)))
  catch /^\%(Vim:Interrupt\)\@!/
    # The user's 'maxmempattern' is low.
    return 0
  endtry
  return 0 # not reached
enddef

export def SkipWellFormed(frame: dict<any>)
  stepsLeft -= 1
  if stepsLeft > 0 || frame.position < frame.verbatimEnd
    return
  endif
  const limit: number = min([frame.limit, frames.NextSpot(frame.position)])
  while limit - frame.position >= tuning.tuning.skipBytes
    const length: number = MatchedLength(frame, min([limit, frame.position + chunkBytes]))
    frame.position += length
    if length * 2 < chunkBytes
      chunkBytes = SHORTEST_CHUNK
      pause = length > 100 ? 0 : min([pause * 2 + 1, LONGEST_PAUSE])
      stepsLeft = pause
      return
    endif
    chunkBytes = min([chunkBytes * 2, LONGEST_CHUNK])
    pause = 0
  endwhile
enddef
