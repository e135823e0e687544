vim9script
# Generated from ts-src/engine/text/deadline.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives

# Bounds a search's time.

export def DeadlineIn(milliseconds: number): dict<any>
  return {
    started: tagalong#vim9#runtime#primitives#AsListNumber(reltime()),
    allowed: milliseconds,
  }
enddef

export def CheckDeadline(deadline: dict<any>)
  if deadline.allowed > 0 && float2nr(reltimefloat(reltime(deadline.started)) * 1000) >= deadline.allowed
    throw 'the search timed out'
  endif
enddef
