" Generated from ts-src/elements/engine/points.ts by `npm run build`. Do not edit.

" Finds edit points: empty values and empty elements.

let s:SIGNS = ['=""', "=''", '={}', '></']
let s:FIRST_REACH = 2000

function! s:IsPoint(scan, offset) abort
  if tagalong#legacy#text#reader#CharAt(a:offset) !=# '<'
    for tag in a:scan.sought
      if tag.start < a:offset && a:offset < tag.end
        return 1
      endif
    endfor
    return 0
  endif
  let closer = get(a:scan.tagsByStart, a:offset, v:null)
  let holds = closer isnot v:null
  if holds
    let found = tagalong#legacy#scanner#scan#PartnerOf(a:scan, closer)
    let holds = (found isnot v:null ? found.end : v:null) is# a:offset
  endif
  return holds
endfunction

" The edit points from `from` up to `to`, ascending.
function! s:PointsBetween(language, from, to) abort
  let targets = []
  for sign in s:SIGNS
    let lead = sign ==# '></' ? 1 : 2
    let limit = a:to + strlen(sign) - lead - 1
    let first = tagalong#legacy#text#reader#Find(sign, max([0, a:from - lead]), limit)
    let hit = first
    while hit < limit
      call add(targets, hit + lead)
      let hit = tagalong#legacy#text#reader#Find(sign, hit + 1, limit)
    endwhile
  endfor
  if len(targets) == 0
    return targets
  endif
  call sort(targets, 'n')
  let scan = tagalong#legacy#elements#scanning#ScanAt(a:language, targets)
  let kept = []
  for target in targets
    if s:IsPoint(scan, target)
      call add(kept, target)
    endif
  endfor
  return kept
endfunction

" The `count`th edit point after the cursor, or before it if `count` is negative.
function! tagalong#legacy#elements#points#FindPoint(language, cursor, count) abort
  let reach = s:FIRST_REACH
  while reach > 0
    let from = a:count > 0 ? a:cursor + 1 : max([0, a:cursor - reach])
    let to = a:count > 0 ? tagalong#legacy#text#reader#Clamp(a:cursor + reach) : a:cursor
    let point = get(s:PointsBetween(a:language, from, to), a:count > 0 ? a:count - 1 : a:count, v:null)
    if point isnot v:null
      return point
    endif
    if a:count > 0 ? to < a:cursor + reach : from == 0
      break
    endif
    let reach = reach * 8
  endwhile
  throw 'no ' . (a:count > 0 ? 'next' : 'previous') . ' edit point'
endfunction
