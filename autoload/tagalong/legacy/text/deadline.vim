" Generated from ts-src/engine/text/deadline.ts by `npm run build`. Do not edit.

" Bounds a search's time.

function! tagalong#legacy#text#deadline#DeadlineIn(milliseconds) abort
  return {'started': reltime(), 'allowed': a:milliseconds}
endfunction

function! tagalong#legacy#text#deadline#CheckDeadline(deadline) abort
  if a:deadline.allowed > 0 && float2nr(reltimefloat(reltime(a:deadline.started)) * 1000) >= a:deadline.allowed
    throw 'the search timed out'
  endif
endfunction
