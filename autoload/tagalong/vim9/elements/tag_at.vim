vim9script
# Generated from ts-src/elements/engine/tag-at.ts by `npm run build`. Do not edit.

import '../scanner/scan.vim' as from_scan
import '../scanner/scanner.vim' as from_scanner
import '../scanner/start.vim' as from_start
import '../text/reader.vim' as from_reader
import './starts.vim' as from_starts

# Scans up to one place, from as near as the language allows.

# In JSX, a line may be code or an element's text. Only a scan from an ancestor's line can tell which.
export def StartForTag(language: dict<any>, row: number): dict<any>
  return language.jsx ? tagalong#vim9#elements#starts#StartAbove(language, row, row) : tagalong#vim9#scanner#start#StartNear(language, row, '')
enddef

# Opens the reader. The first tag that is `sought` is the innermost that holds the place.
export def ScanToPlace(language: dict<any>, start: dict<any>, place: dict<any>, deadline: dict<any>): dict<any>
  tagalong#vim9#text#reader#OpenReader(start.row)
  final offset: number = tagalong#vim9#text#reader#OffsetOf(place)
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan([offset], deadline)
  tagalong#vim9#scanner#scanner#EnterText(scan, language, start)
  tagalong#vim9#scanner#scanner#ScanTo(scan, offset + 1)
  return scan
enddef
