vim9script
# Generated from ts-src/elements/engine/scanning.ts by `npm run build`. Do not edit.

import '../scanner/scan.vim' as from_scan
import '../scanner/scanner.vim' as from_scanner
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import './starts.vim' as from_starts

# Opens the buffer's text for one command, and scans no more of it than each question needs.

# The timeout is sized for one partner's search while typing. A command may read from the top.
final TIMEOUTS_PER_COMMAND: number = 4

# Each start is so many times as far away as the last, so that all cost little more than one.
final GROWTH: number = 4

# No scan starts below `row`, so that a later one pairs the tags as the first did.
final reading: dict<any> = {
  deadline: tagalong#vim9#text#deadline#DeadlineIn(0),
  row: from_reader.END,
}

export def BeginReading(timeout: number)
  reading.deadline = tagalong#vim9#text#deadline#DeadlineIn(timeout * TIMEOUTS_PER_COMMAND)
  reading.row = from_reader.END
  tagalong#vim9#text#reader#OpenReader()
enddef

# After work that is no search, and whose time must not count against the next one.
export def RestartTimeout()
  reading.deadline = tagalong#vim9#text#deadline#DeadlineIn(reading.deadline.allowed)
enddef

export def StartFor(language: dict<any>, from: number, to: number): dict<any>
  return tagalong#vim9#elements#starts#StartAbove(language, min([reading.row, tagalong#vim9#text#reader#PlaceOf(from).row]), tagalong#vim9#text#reader#PlaceOf(to).row)
enddef

# Reads the tags that hold the targets, which ascend.
export def ScanAt(language: dict<any>, targets: list<number>, start: any = null): dict<any>
  final last: number = targets[len(targets) - 1]
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan(targets, reading.deadline)
  tagalong#vim9#scanner#scanner#EnterText(scan, language, start != null ? start : StartFor(language, targets[0], last))
  tagalong#vim9#scanner#scanner#ScanTo(scan, last + 1)
  return scan
enddef

def NestsOf(given: dict<any>): list<dict<any>>
  var frames: list<dict<any>> = given.frames
  final kept: list<dict<any>> = []
  for frame: dict<any> in frames
    if frame.kind == 'markup'
      add(kept, frame)
    endif
  endfor
  final mapped: list<dict<any>> = []
  for item: dict<any> in kept
    var language: dict<any> = item.language
    var nest: dict<any> = item.nest
    var controls: dict<any> = item.controls
    extend(mapped, !empty(get(language, 'controlPrefix', null)) ? [nest, controls] : [nest])
  endfor
  return mapped
enddef

# From the innermost outwards.
def HoldersOf(scan: dict<any>, given: dict<any>): list<dict<any>>
  var from: number = given.from
  var to: number = given.to
  final holders: list<dict<any>> = []
  for item: dict<any> in NestsOf(scan)
    final open: list<dict<any>> = item.open
    final strays: number = item.strays
    for opener: dict<any> in open
      if opener.start <= from
        add(holders, {opener: opener, hasStray: strays > opener.strays})
      endif
    endfor
  endfor
  for closer: dict<any> in scan.tags
    if closer.end <= to || (type(get(closer, 'partner', null)) != v:t_none ? closer.partner : from_reader.END) > from
      continue
    endif
    final opener: any = tagalong#vim9#scanner#scan#PartnerOf(scan, closer)
    if opener != null
      add(holders, {opener: opener, closer: closer, hasStray: closer.strays > opener.strays})
    endif
  endfor
  return sort(holders, (one2, other2) => other2.opener.start - one2.opener.start)
enddef

# Reads on, by half of what has been read past the range. To check the holders after each step would be slow.
def ReadOn(scan: dict<any>, given: dict<any>)
  var to: number = given.to
  final position: number = tagalong#vim9#scanner#scan#TopFrame(scan).position
  tagalong#vim9#scanner#scanner#ScanTo(scan, position + 1 + (max([0, position - to]) / 2))
enddef

# Whether reading on could still change a pair from `start` on: an `{% else %}` may close it a second time.
# With a `start` of -1 any tag counts, even a void `<link>`, which may yet meet a `</link>`.
def IsUnsettled(given: dict<any>, start: number): bool
  var conditionals: list<dict<any>> = given.conditionals
  var voids: dict<dict<any>> = given.voids
  if start < 0
    return len(conditionals) + len(voids) > 0
  endif
  for item: dict<any> in conditionals
    var base: list<dict<any>> = item.base
    final found: any = get(base, -1, null)
    if (found != null ? found.start : -1) >= start
      return true
    endif
  endfor
  return false
enddef

# Reads on until `count` holders have their closers. Returns false if the scan must start higher.
def ReadClosers(scan: dict<any>, range: dict<any>, count: number, isFinal: bool): bool
  while true
    final holders: list<dict<any>> = HoldersOf(scan, range)
    final kept: list<dict<any>> = []
    for item: dict<any> in holders
      var opener: dict<any> = item.opener
      if !opener.ambiguous
        add(kept, item)
      endif
    endfor
    final found: any = (count - 1) < 0 ? null : get(kept, count - 1, null)
    final start: number = found != null ? found.opener.start : -1
    final needed: list<dict<any>> = []
    for item2: dict<any> in holders
      var opener: dict<any> = item2.opener
      if opener.start >= start
        add(needed, item2)
      endif
    endfor
    var holds2: bool = !isFinal
    if holds2
      var holds: bool = start < 0
      if !holds
        var some: bool = false
        for item3: dict<any> in needed
          var hasStray: bool = item3.hasStray
          if hasStray
            some = true
            break
          endif
        endfor
        holds = some
      endif
      holds2 = holds
    endif
    if holds2
      return false
    endif
    var isClosed: bool = true
    for item4: dict<any> in needed
      var closer: any = get(item4, 'closer', null)
      if closer == null
        isClosed = false
        break
      endif
    endfor
    var holds3: bool = isClosed
    if holds3
      var some2: bool = false
      for nest: dict<any> in NestsOf(scan)
        if IsUnsettled(nest, start)
          some2 = true
          break
        endif
      endfor
      holds3 = !some2
    endif
    if holds3
      return true
    endif
    ReadOn(scan, range)
  endwhile
  return false
enddef

# The innermost element, of those that a scan has read, whose content holds a range.
export def ReadParent(scan: dict<any>, language: dict<any>, range: dict<any>): any
  while true
    var parent: any = null
    for item: dict<any> in HoldersOf(scan, range)
      var opener: dict<any> = item.opener
      var closer: any = get(item, 'closer', null)
      if opener.end <= range.from && (closer != null ? closer.start : from_reader.END) >= range.to
        parent = item
        break
      endif
    endfor
    if parent == null || get(parent, 'closer', null) != null || parent.hasStray
      return parent
    endif
    # Only a closer shows that an `<li>`, or a tag in a string or a comment, lasts this far.
    final whole: dict<any> = parent.opener
    final realm: string = whole.realm
    final key: string = whole.key
    if realm == 'markup' && index(language.omittedClosers, key) < 0
      return parent
    endif
    ReadOn(scan, range)
  endwhile
  return null
enddef

# Starts ever higher, until it has so many whole elements around a range, or its parent's opener.
export def ScanAround(language: dict<any>, range: dict<any>, need: any): dict<any>
  final last: number = tagalong#vim9#text#reader#PlaceOf(range.to).row
  while true
    final start: dict<any> = StartFor(language, range.from, range.to)
    final scan: dict<any> = ScanAt(language, [range.from, range.to], start)
    final found: any = get(NestsOf(scan), 0, null)
    final isFinal: bool = tagalong#vim9#elements#starts#IsOutermost(language, start, found != null ? found.strays : 0)
    reading.row = start.row
    if [need] != ['parent'] && ReadClosers(scan, range, need, isFinal)
      return scan
    endif
    var holds2: bool = [need] == ['parent']
    if holds2
      var holds: bool = isFinal
      if !holds
        final found2: any = ReadParent(scan, language, range)
        final flag: any = found2 != null ? found2.hasStray : null
        holds = [type(flag) != v:t_none ? flag : null] == [false]
      endif
      holds2 = holds
    endif
    if holds2
      return scan
    endif
    reading.row = last - 1 - (last - start.row) * GROWTH
  endwhile
  return {}
enddef
