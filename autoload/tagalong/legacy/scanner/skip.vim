" Generated from ts-src/engine/scanner/skip.ts by `npm run build`. Do not edit.

" Passes over whole elements in bulk. The scanner would have paired every tag in a run of them
" within that run, so no other pair is changed. Whatever is in doubt ends the run.

" A pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
let s:BYTES_PER_KILOBYTE = 25
let s:MOST_KILOBYTES = 1300
let s:FIRST_CHUNK = 4096
let s:SHORTEST_CHUNK = 80
" A try at skipping costs as much as a few steps. For each so many failures in a row, the next try waits one
" step longer.
let s:FAILURES_FOR_A_PAUSE = 4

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
  let length = tagalong#legacy#scanner#skip#SkipMatch(a:scan, a:frame, tagalong#legacy#scanner#skip_pattern#WholeElements(a:frame.language, a:stops))
  let a:scan.skipFailures = length < s:SHORTEST_CHUNK ? a:scan.skipFailures + 1 : 0
  let a:scan.skipWait = a:scan.skipFailures / s:FAILURES_FOR_A_PAUSE
endfunction
