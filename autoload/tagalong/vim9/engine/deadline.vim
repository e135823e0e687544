vim9script
# Generated from ts-src/engine/deadline.ts by `npm run build`. Do not edit.

# Bounds a request's time.

export const TIMED_OUT: string = 'the search timed out'

var started: list<number> = []
var allowed: number = 0
var steps: number = 0

# Allows so many milliseconds from now; 0 is no limit.
export def StartClock(milliseconds: number)
  started = reltime()
  allowed = milliseconds
enddef

export def CheckClock()
  const elapsed: number = float2nr(reltimefloat(reltime(started)) * 1000)
  if allowed > 0 && elapsed >= allowed
    throw TIMED_OUT
  endif
enddef

# For tight loops, where reading the clock each time would cost more than the work.
export def Tick()
  steps += 1
  if steps < 64
    return
  endif
  steps = 0
  CheckClock()
enddef
