" Generated from ts-src/elements/engine/points.ts by `npm run build`. Do not edit.

" Finds edit points: empty values and empty elements.

let s:SIGNS = ['=""', "=''", '={}', '></']
let s:FIRST_REACH = 2000

function! s:IsInTag(scan, offset) abort
  for tag in a:scan.sought
    if tag.start < a:offset && a:offset < tag.end
      return 1
    endif
  endfor
  return 0
endfunction

function! s:IsPoint(scan, offset) abort
  if tagalong#legacy#text#reader#CharAt(a:offset) !=# '<'
    return s:IsInTag(a:scan, a:offset)
  endif
  let closer = tagalong#legacy#scanner#scan#TagAt(a:scan, a:offset)
  return closer.partner >= 0 && tagalong#legacy#scanner#scan#TagAt(a:scan, closer.partner).end == a:offset
endfunction

" The edit points from `from` up to `to`, ascending.
function! s:PointsBetween(language, from, to) abort
  let targets = []
  for sign in s:SIGNS
    let lead = sign ==# '></' ? 1 : 2
    let limit = a:to + strlen(sign) - lead - 1
    let hit = tagalong#legacy#text#reader#Find(sign, max([0, a:from - lead]), limit)
    while hit < limit
      call add(targets, hit + lead)
      let hit = tagalong#legacy#text#reader#Find(sign, hit + 1, limit)
    endwhile
  endfor
  if len(targets) == 0
    return targets
  endif
  let scan = tagalong#legacy#elements#scanning#ScanAt(a:language, sort(targets, 'n'))
  let points = []
  for target in targets
    if s:IsPoint(scan, target)
      call add(points, target)
    endif
  endfor
  return points
endfunction

" The `count`th edit point after the cursor, or before it if `count` is negative.
function! tagalong#legacy#elements#points#FindPoint(language, cursor, count) abort
  let reach = s:FIRST_REACH
  while reach > 0
    let from = a:count > 0 ? a:cursor + 1 : max([0, a:cursor - reach])
    let to = a:count > 0 ? tagalong#legacy#text#reader#Clamp(a:cursor + reach) : a:cursor
    let points = s:PointsBetween(a:language, from, to)
    let point = (a:count > 0 ? a:count - 1 : len(points) + a:count) < 0 ? -1 : get(points, a:count > 0 ? a:count - 1 : len(points) + a:count, -1)
    if point >= 0
      return point
    endif
    if a:count > 0 ? to < a:cursor + reach : from == 0
      break
    endif
    let reach = reach * 8
  endwhile
  throw 'no ' . (a:count > 0 ? 'next' : 'previous') . ' edit point'
endfunction
