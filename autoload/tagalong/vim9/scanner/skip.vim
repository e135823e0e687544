vim9script
# Generated from ts-src/engine/scanner/skip.ts by `npm run build`. Do not edit.

import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import './nesting.vim' as from_nesting
import './scan.vim' as from_scan
import './skip_pattern.vim' as from_skip_pattern

# Passes over whole elements in bulk. The scanner would have paired every tag in a run of them
# within that run, so no other pair is changed. Whatever is in doubt ends the run.

# A pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
final BYTES_PER_KILOBYTE: number = 25
final MOST_KILOBYTES: number = 1300
final FIRST_CHUNK: number = 4096
final SHORTEST_CHUNK: number = 80
# A try at skipping costs as much as a few steps. For each so many failures in a row, the next try waits one
# step longer.
final FAILURES_FOR_A_PAUSE: number = 4

# Moves the frame past what the pattern matches, up to the next target. Returns how far.
export def SkipMatch(scan: dict<any>, frame: dict<any>, pattern: string): number
  final start: number = frame.position
  final stop: number = min([frame.limit, tagalong#vim9#scanner#scan#NextTarget(scan, start)])
  final affordable: number = min([&maxmempattern, MOST_KILOBYTES]) * BYTES_PER_KILOBYTE
  var bytes: number = FIRST_CHUNK
  while stop - frame.position >= SHORTEST_CHUNK
    tagalong#vim9#text#deadline#CheckDeadline(scan.deadline)
    bytes = min([bytes, affordable])
    final chunk: string = tagalong#vim9#text#reader#TextBetween(frame.position, min([stop, frame.position + bytes]))
    final length: number = matchend(chunk, pattern)
    frame.position += length
    if length * 2 <= bytes
      break
    endif
    bytes += bytes
  endwhile
  return frame.position - start
enddef

# `stops` are the characters that end plain text.
export def SkipWholeElements(scan: dict<any>, frame: dict<any>, stops: string)
  scan.skipWait -= 1
  final position: number = frame.position
  if scan.skipWait > 0 || tagalong#vim9#scanner#scan#NextTarget(scan, position) - position < SHORTEST_CHUNK
    return
  endif
  if position < frame.verbatimEnd || type(get(frame.language, 'bareCode', null)) != v:t_none && tagalong#vim9#scanner#nesting#IsDirectlyInBlock(frame.nest)
    return
  endif
  final length: number = SkipMatch(scan, frame, tagalong#vim9#scanner#skip_pattern#WholeElements(frame.language, stops))
  scan.skipFailures = length < SHORTEST_CHUNK ? scan.skipFailures + 1 : 0
  scan.skipWait = scan.skipFailures / FAILURES_FOR_A_PAUSE
enddef
