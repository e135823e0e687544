" Generated from ts-src/emmet/editor/points.ts by `npm run build`. Do not edit.

" Moves between the empty values of the languages that have no tags.

let s:POINT = '\v"\zs"|''\zs''|\(\zs\)|: \zs;'

function! tagalong#emmet#editor#points#MoveToPoint(forward) abort
  if search(s:POINT, a:forward ? 'W' : 'bW') == 0
    call tagalong#editor#messages#Warn('no ' . (a:forward ? 'next' : 'previous') . ' edit point')
  endif
endfunction
