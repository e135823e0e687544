" Generated from ts-src/engine/skip.ts by `npm run build`. Do not edit.

" Passes over well-formed markup in bulk. One pattern matches a run of whole elements, and the
" scanner would have paired every tag in that run within it, so no other pair is changed. Whatever
" the pattern is unsure of, it does not match, and the scanner reads.

" The longest text given to the pattern, which keeps it within the default 'maxmempattern'.
let s:LONGEST_CHUNK = 32768
let s:SHORTEST_CHUNK = 4096
let s:LONGEST_PAUSE = 32

let s:chunkBytes = s:SHORTEST_CHUNK

" After each failure in a row, the scanner takes twice as many steps before the next try.
let s:pause = 0
let s:stepsLeft = 0

function! tagalong#legacy#engine#skip#ResetSkipping() abort
  let s:chunkBytes = s:SHORTEST_CHUNK
  let s:pause = 0
  let s:stepsLeft = 0
endfunction

function! s:MatchedLength(frame, end) abort
  let chunk = tagalong#legacy#engine#reader#TextBetween(a:frame.position, a:end)
  if strlen(chunk) < g:tagalong#legacy#engine#tuning#tuning.skipBytes
    return 0
  endif
  " Raw text follows other rules, and a plain search finds it far sooner than the pattern could.
  for name in a:frame.language.rawNames
    let raw = stridx(chunk, '<' . name)
    if raw >= 0
      let chunk = strpart(chunk, 0, raw)
    endif
  endfor
  call tagalong#legacy#engine#deadline#CheckClock()
  try
    return matchend(chunk, printf('\%%#=1\C\v%s', tagalong#legacy#engine#skip_pattern#WellFormedPattern(a:frame.language, a:frame.stops)))
  catch /^\%(Vim:Interrupt\)\@!/
    " The user's 'maxmempattern' is low.
    return 0
  endtry
endfunction

function! tagalong#legacy#engine#skip#SkipWellFormed(frame) abort
  let s:stepsLeft -= 1
  if s:stepsLeft > 0 || a:frame.position < a:frame.verbatimEnd
    return
  endif
  let limit = min([a:frame.limit, tagalong#legacy#engine#frames#NextSpot(a:frame.position)])
  while limit - a:frame.position >= g:tagalong#legacy#engine#tuning#tuning.skipBytes
    let length = s:MatchedLength(a:frame, min([limit, a:frame.position + s:chunkBytes]))
    let a:frame.position += length
    if length * 2 < s:chunkBytes
      let s:chunkBytes = s:SHORTEST_CHUNK
      let s:pause = length > 100 ? 0 : min([s:pause * 2 + 1, s:LONGEST_PAUSE])
      let s:stepsLeft = s:pause
      return
    endif
    let s:chunkBytes = min([s:chunkBytes * 2, s:LONGEST_CHUNK])
    let s:pause = 0
  endwhile
endfunction
