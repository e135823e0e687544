vim9script
# Generated from ts-src/engine/pairing/partners.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../scanner/lone_tag.vim' as from_lone_tag
import '../scanner/plain_element.vim' as from_plain_element
import '../text/deadline.vim' as from_deadline
import '../text/old_text.vim' as from_old_text
import '../text/places.vim' as from_places
import './layout.vim' as from_layout
import './proposal.vim' as from_proposal
import './reading.vim' as from_reading
import './search.vim' as from_search

# Finds partners. A plain search proposes the rows of the element, and the scanner reads them. If they
# do not settle it, it reads the block around them, and so on, and last the whole text.

# Each reading has so many times the rows of the one before, so that all cost little more than the last.
final GROWTH: number = 4
# Reading outward from each of many nested tags could take the square of the text's length.
final MOST_BYTES: number = 20000000

# A search nearby costs as much as reading so many rows.
final ROWS_FOR_ONE_SEARCH: number = 20

# The partner of a tag in a string or a comment is sought so many rows beyond those that were proposed.
export final HIDDEN_REACH: number = 100

def SizeOf(rows: dict<any>): number
  return rows.to - rows.from
enddef

# More than half of the text is rounded up to all, which would have to be read next. @rare
def Widened(search: dict<any>, rows: dict<any>): dict<any>
  var wider: dict<any> = tagalong#vim9#pairing#layout#BlockAround(search, rows)
  while SizeOf(wider) < min([SizeOf(rows) * GROWTH, tagalong#vim9#text#old_text#OldLineCount()])
    wider = tagalong#vim9#pairing#layout#BlockAround(search, wider)
  endwhile
  return SizeOf(wider) * 2 > tagalong#vim9#text#old_text#OldLineCount() ? {from: 0, to: tagalong#vim9#text#old_text#OldLineCount()} : wider
enddef

# Whether the rows hold the block around a tag and its partner, and with it each twin that could cast doubt. @rare
def IsSettled(search: dict<any>, rows: dict<any>, start: dict<any>, finding: dict<any>): bool
  if finding.needs == 'more'
    return false
  endif
  final own: number = start.place.row
  final other: number = (get(finding.verdict, 'partner', null) != null ? finding.verdict.partner : start.place).row
  final block: dict<any> = tagalong#vim9#pairing#layout#BlockAround(search, {from: min([own, other]), to: max([own, other]) + 1})
  return rows.from <= block.from && block.to <= rows.to
enddef

# Whether a finding on some rows holds for the whole text.
def Holds(search: dict<any>, proposal: dict<any>, rows: dict<any>, finding: dict<any>): bool
  final start: dict<any> = proposal.start
  final proposed: any = get(proposal, 'partner', null)
  final found: any = get(finding.verdict, 'partner', null)
  if finding.needs == 'nothing'
    return true
  endif
  if proposed == null && !call('tagalong#vim9#pairing#proposal#MayHavePartner', [proposal, tagalong#vim9#scanner#characters#NameKey(start.stem, search.language)])
    return true
  endif
  final isProposed: any = (proposed != null ? found : proposed) != null ? tagalong#vim9#text#places#PlaceKey(found) == tagalong#vim9#text#places#PlaceKey(proposed.place) : proposed != null ? found : proposed
  if !empty(isProposed) && finding.needs == 'witness' && tagalong#vim9#pairing#proposal#IsWitnessed(search, proposal)
    return true
  endif
  return call('IsSettled', [search, rows, start, finding])
enddef

# The rows to read next. A lone tag in a string or a comment gets few, unless the layout promises more. @rare
def NextRows(search: dict<any>, proposal: dict<any>, rows: dict<any>, finding: dict<any>): dict<any>
  final wider: dict<any> = call('Widened', [search, rows])
  if empty(get(finding, 'isHidden', null)) || get(finding.verdict, 'partner', null) != null || call('tagalong#vim9#pairing#proposal#HasLinedUpEnd', [search, proposal.start])
    return wider
  endif
  return {
    from: max([wider.from, proposal.rows.from - HIDDEN_REACH]),
    to: min([wider.to, proposal.rows.to + HIDDEN_REACH]),
  }
enddef

# Gives nothing if only the whole text can tell.
def PartnerNearby(search: dict<any>, start: dict<any>): any
  final tag: any = tagalong#vim9#scanner#lone_tag#LoneTag(search.language, strpart(start.line, start.place.column))
  if !empty(tag != null ? tag.selfClosing : null)
    return {kind: 'empty'}
  endif
  final proposal: dict<any> = tagalong#vim9#pairing#proposal#Propose(search, start)
  if get(proposal, 'partner', null) != null && tagalong#vim9#pairing#proposal#IsEvident(search, proposal) && tagalong#vim9#pairing#proposal#IsWitnessed(search, proposal)
    return {kind: 'nesting', partner: proposal.partner.place}
  endif
  var rows: dict<any> = proposal.rows
  # Without a witness these rows will hardly do, and a long element would be read twice.
  if SizeOf(rows) > from_plain_element.LONG_ELEMENT && !tagalong#vim9#pairing#proposal#IsWitnessed(search, proposal)
    rows = call('Widened', [search, rows])
  endif
  while SizeOf(rows) < tagalong#vim9#text#old_text#OldLineCount() && search.bytes < MOST_BYTES
    final whole: list<dict<any>> = tagalong#vim9#pairing#reading#ReadRows(search, [start], rows)
    final finding: any = get(whole, 0, null)
    if Holds(search, proposal, rows, finding)
      return finding.verdict
    endif
    final next: dict<any> = call('NextRows', [search, proposal, rows, finding])
    if SizeOf(next) <= SizeOf(rows)
      return finding.verdict
    endif
    rows = next
  endwhile
  return null
enddef

# Each tag adds its share to the time. @rare
def PartnersFromTop(search: dict<any>, starts: list<dict<any>>): list<dict<any>>
  if len(starts) > 1
    search.deadline = tagalong#vim9#text#deadline#DeadlineIn(search.deadline.allowed * len(starts))
  endif
  final verdicts: list<dict<any>> = []
  for item: dict<any> in tagalong#vim9#pairing#reading#ReadRows(search, starts, {from: 0, to: tagalong#vim9#text#old_text#OldLineCount()})
    var verdict: dict<any> = item.verdict
    add(verdicts, verdict)
  endfor
  search.bytes = 0
  return verdicts
enddef

# Takes the `<` of each tag. Where they are many, one reading of the whole text settles most.
export def FindPartners(language: dict<any>, timeout: number, places: list<dict<any>>): list<dict<any>>
  final search: dict<any> = tagalong#vim9#pairing#search#NewSearch(language, timeout)
  final starts: list<dict<any>> = []
  for item: dict<any> in places
    add(starts, tagalong#vim9#pairing#layout#TagLine(item))
  endfor
  final areMany: bool = len(places) > 10 + (tagalong#vim9#text#old_text#OldLineCount() / ROWS_FOR_ONE_SEARCH)
  final fromTop: list<dict<any>> = areMany ? call('PartnersFromTop', [search, starts]) : []
  final verdicts: list<any> = []
  var index: number = -1
  for start: dict<any> in starts
    index += 1
    final known: any = get(fromTop, index, null)
    if (known != null ? known.kind : null) == 'nesting' || search.bytes >= MOST_BYTES
      add(verdicts, known)
    else
      search.deadline = tagalong#vim9#text#deadline#DeadlineIn(timeout)
      search.chunks = {}
      final found: any = PartnerNearby(search, start)
      add(verdicts, found != null ? found : known)
    endif
  endfor
  final unsure: list<dict<any>> = []
  var index2: number = -1
  for unused: dict<any> in starts
    index2 += 1
    if (index2 < 0 ? null : get(verdicts, index2, null)) == null
      add(unsure, unused)
    endif
  endfor
  final rest: list<dict<any>> = len(unsure) > 0 ? reverse(call('PartnersFromTop', [search, unsure])) : []
  final mapped3: list<dict<any>> = []
  for verdict: any in verdicts
    add(mapped3, verdict != null ? verdict : empty(rest) ? null : remove(rest, -1))
  endfor
  return mapped3
enddef
