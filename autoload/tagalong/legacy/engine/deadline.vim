" Generated from ts-src/engine/deadline.ts by `npm run build`. Do not edit.

" Bounds a request's time.

let g:tagalong#legacy#engine#deadline#TIMED_OUT = 'the search timed out'

let s:started = []
let s:allowed = 0
let s:steps = 0

" Allows so many milliseconds from now; 0 is no limit.
function! tagalong#legacy#engine#deadline#StartClock(milliseconds) abort
  let s:started = reltime()
  let s:allowed = a:milliseconds
endfunction

function! tagalong#legacy#engine#deadline#CheckClock() abort
  let elapsed = float2nr(reltimefloat(reltime(s:started)) * 1000)
  if s:allowed > 0 && elapsed >= s:allowed
    throw g:tagalong#legacy#engine#deadline#TIMED_OUT
  endif
endfunction

" For tight loops, where reading the clock each time would cost more than the work.
function! tagalong#legacy#engine#deadline#Tick() abort
  let s:steps += 1
  if s:steps < 64
    return
  endif
  let s:steps = 0
  call tagalong#legacy#engine#deadline#CheckClock()
endfunction
