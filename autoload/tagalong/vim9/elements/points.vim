vim9script
# Generated from ts-src/elements/engine/points.ts by `npm run build`. Do not edit.

import '../scanner/scan.vim' as from_scan
import '../text/reader.vim' as from_reader
import './scanning.vim' as from_scanning

# Finds edit points: empty values and empty elements.

final SIGNS: list<string> = ['=""', "=''", '={}', '></']
final FIRST_REACH: number = 2000

def IsInTag(scan: dict<any>, offset: number): bool
  for tag: dict<any> in scan.sought
    if tag.start < offset && offset < tag.end
      return true
    endif
  endfor
  return false
enddef

def IsPoint(scan: dict<any>, offset: number): bool
  if tagalong#vim9#text#reader#CharAt(offset) != '<'
    return IsInTag(scan, offset)
  endif
  final closer: dict<any> = tagalong#vim9#scanner#scan#TagAt(scan, offset)
  return closer.partner >= 0 && tagalong#vim9#scanner#scan#TagAt(scan, closer.partner).end == offset
enddef

# The edit points from `from` up to `to`, ascending.
def PointsBetween(language: dict<any>, from: number, to: number): list<number>
  final targets: list<number> = []
  for sign: string in SIGNS
    final lead: number = sign == '></' ? 1 : 2
    final limit: number = to + strlen(sign) - lead - 1
    var hit: number = tagalong#vim9#text#reader#Find(sign, max([0, from - lead]), limit)
    while hit < limit
      add(targets, hit + lead)
      hit = tagalong#vim9#text#reader#Find(sign, hit + 1, limit)
    endwhile
  endfor
  if len(targets) == 0
    return targets
  endif
  final scan: dict<any> = tagalong#vim9#elements#scanning#ScanAt(language, sort(targets, 'n'))
  final points: list<number> = []
  for target: number in targets
    if IsPoint(scan, target)
      add(points, target)
    endif
  endfor
  return points
enddef

# The `count`th edit point after the cursor, or before it if `count` is negative.
export def FindPoint(language: dict<any>, cursor: number, count: number): number
  var reach: number = FIRST_REACH
  while reach > 0
    final from: number = count > 0 ? cursor + 1 : max([0, cursor - reach])
    final to: number = count > 0 ? tagalong#vim9#text#reader#Clamp(cursor + reach) : cursor
    final points: list<number> = PointsBetween(language, from, to)
    final point: number = (count > 0 ? count - 1 : len(points) + count) < 0 ? -1 : get(points, count > 0 ? count - 1 : len(points) + count, -1)
    if point >= 0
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
