vim9script
# Generated from ts-src/elements/engine/points.ts by `npm run build`. Do not edit.

import '../scanner/scan.vim' as from_scan
import '../text/reader.vim' as from_reader
import './scanning.vim' as from_scanning

# Finds edit points: empty values and empty elements.

final SIGNS: list<string> = ['=""', "=''", '={}', '></']
final FIRST_REACH: number = 2000

def IsPoint(scan: dict<any>, offset: number): bool
  if tagalong#vim9#text#reader#CharAt(offset) != '<'
    for tag: dict<any> in scan.sought
      if tag.start < offset && offset < tag.end
        return true
      endif
    endfor
    return false
  endif
  final closer: any = get(scan.tagsByStart, offset, null)
  var holds: bool = closer != null
  if holds
    final found: any = tagalong#vim9#scanner#scan#PartnerOf(scan, closer)
    holds = (found != null ? found.end : null) == offset
  endif
  return holds
enddef

# The edit points from `from` up to `to`, ascending.
def PointsBetween(language: dict<any>, from: number, to: number): list<number>
  final targets: list<number> = []
  for sign: string in SIGNS
    final lead: number = sign == '></' ? 1 : 2
    final limit: number = to + strlen(sign) - lead - 1
    final first: number = tagalong#vim9#text#reader#Find(sign, max([0, from - lead]), limit)
    var hit: number = first
    while hit < limit
      add(targets, hit + lead)
      hit = tagalong#vim9#text#reader#Find(sign, hit + 1, limit)
    endwhile
  endfor
  if len(targets) == 0
    return targets
  endif
  sort(targets, 'n')
  final scan: dict<any> = tagalong#vim9#elements#scanning#ScanAt(language, targets)
  final kept: list<number> = []
  for target: number in targets
    if IsPoint(scan, target)
      add(kept, target)
    endif
  endfor
  return kept
enddef

# The `count`th edit point after the cursor, or before it if `count` is negative.
export def FindPoint(language: dict<any>, cursor: number, count: number): number
  var reach: number = FIRST_REACH
  while reach > 0
    final from: number = count > 0 ? cursor + 1 : max([0, cursor - reach])
    final to: number = count > 0 ? tagalong#vim9#text#reader#Clamp(cursor + reach) : cursor
    final point: any = get(PointsBetween(language, from, to), count > 0 ? count - 1 : count, null)
    if type(point) != v:t_none
      return point
    endif
    if count > 0 ? to < cursor + reach : from == 0
      break
    endif
    reach = reach * 8
  endwhile
  for _ in [0]
    throw 'no ' .. (count > 0 ? 'next' : 'previous') .. ' edit point'
  endfor
  return 0
enddef
