vim9script
# Generated from ts-src/engine/locate.ts by `npm run build`. Do not edit.

import './nesting.vim' as nesting
import './old_text.vim' as old_text
import './reader.vim' as reader
import './restart.vim' as restart
import './scanner.vim' as scanner
import './tuning.vim' as tuning

# Scans as little of the old text as will settle the partners of the tags at some places.

# Returns the places' offsets, by which their tags can then be looked up.
export def ScanFrom(row: number, language: dict<any>, places: list<dict<number>>, extent: string): list<number>
  reader.OpenReader(row)
  final spots: list<number> = []
  for place: dict<number> in places
    add(spots, reader.OffsetOf(place))
  endfor
  scanner.Scan(language, 0, spots, extent)
  return spots
enddef

# The row at which a scan for this tag may start, or 0.
def NearbyStart(language: dict<any>, place: dict<number>): number
  if place.row <= tuning.tuning.nearbyRows
    return 0
  endif
  if language.script
    return restart.StatementStart(place.row)
  endif
  if language.name != 'html' && language.name != 'xml'
    return 0
  endif
  const closing: bool = strpart(old_text.ReadOldText(place.row, place.row + 1), place.column + 1, 1) == '/'
  return closing ? place.row - tuning.tuning.nearbyRows : place.row
enddef

# The same for the `<` of each tag, ascending.
export def Locate(language: dict<any>, places: list<dict<number>>): list<number>
  const row: number = len(places) == 1 ? NearbyStart(language, places[0]) : 0
  if row > 0
    final spots: list<number> = ScanFrom(row, language, places, 'partial')
    final tag: dict<any> = nesting.TagAt(spots[0])
    if tag.partner >= 0 && !tag.doubtful
      const end: number = max([tag.end, nesting.TagAt(tag.partner).end])
      if language.script ? tag.jsx : restart.IsSafeMarkupStart(language, row, reader.TextBetween(0, end))
        return spots
      endif
    endif
  endif
  return ScanFrom(0, language, places, 'enough')
enddef
