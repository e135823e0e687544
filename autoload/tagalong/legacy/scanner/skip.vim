" Generated from ts-src/engine/scanner/skip.ts by `npm run build`. Do not edit.

" Passes over whole elements in bulk. The scanner would have paired every tag in a run of them
" within that run, so no other pair is changed. Whatever is in doubt ends the run.

" A pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
let s:BYTES_PER_KILOBYTE = 25
let s:MOST_KILOBYTES = 1300
let s:FIRST_CHUNK = 4096
let s:SHORTEST_CHUNK = 300
let s:LONGEST_PAUSE = 32

" By the language and the stops.
let s:patterns = {}

" Moves the frame past what the pattern matches, up to the next target. Returns how far.
function! tagalong#legacy#scanner#skip#SkipMatch(scan, frame, pattern) abort
  let start = a:frame.position
  let stop = min([a:frame.limit, tagalong#legacy#scanner#scan#NextTarget(a:scan, start)])
  let affordable = min([&maxmempattern, s:MOST_KILOBYTES]) * s:BYTES_PER_KILOBYTE
  let bytes = s:FIRST_CHUNK
  while stop - a:frame.position >= s:SHORTEST_CHUNK
    call tagalong#legacy#text#deadline#CheckDeadline(a:scan.deadline)
    let bytes = min([bytes, affordable])
    let chunk = tagalong#legacy#text#reader#TextBetween(a:frame.position, min([stop, a:frame.position + bytes]))
    let length = matchend(chunk, a:pattern)
    let a:frame.position += length
    if length * 2 <= bytes
      break
    endif
    let bytes += bytes
  endwhile
  return a:frame.position - start
endfunction

" @rare
function! s:PatternFor(given, textStops) abort
  let language = a:given.language
  let stops = a:given.stops
  let key = language.name . a:textStops
  let found = get(s:patterns, key, v:null)
  let pattern = found isnot v:null ? found : '\%#=1\C\v' . tagalong#legacy#scanner#skip_pattern#WholeElementsPattern(language, stops, a:textStops)
  let s:patterns[key] = pattern
  return pattern
endfunction

" `stops` are the characters that end plain text.
function! tagalong#legacy#scanner#skip#SkipWholeElements(scan, frame, stops) abort
  let a:scan.skipWait -= 1
  let position = a:frame.position
  if a:scan.skipWait > 0 || tagalong#legacy#scanner#scan#NextTarget(a:scan, position) - position < s:SHORTEST_CHUNK
    return
  endif
  if position < a:frame.verbatimEnd || get(a:frame.language, 'bareCode', v:null) isnot v:null && tagalong#legacy#scanner#nesting#IsDirectlyInBlock(a:frame.nest)
    return
  endif
  let pattern = s:PatternFor(a:frame, a:stops)
  let length = tagalong#legacy#scanner#skip#SkipMatch(a:scan, a:frame, pattern)
  " After each failure in a row, the scanner takes twice as many steps before the next try.
  let a:scan.skipPause = length > 100 ? 0 : min([a:scan.skipPause * 2 + 1, s:LONGEST_PAUSE])
  let a:scan.skipWait = a:scan.skipPause
endfunction
