vim9script
# Generated from ts-src/engine/bonds.ts by `npm run build`. Do not edit.

import './characters.vim' as characters
import './deadline.vim' as deadline
import './locate.vim' as locate
import './nesting.vim' as nesting
import './places.vim' as places_vim
import './reader.vim' as reader

# A bond is what is known of a tag's partner. It is kept from one edit to the next, so that a name
# may pass through states in which a scan would not pair it, and so that live mode searches once.

const LONGEST_TAIL: number = 200
const MOST_STRAYS: number = 200

export def Unbonded(life: string, place: dict<number>, reason: string): dict<any>
  return {
    life: life,
    place: place,
    partner: places_vim.NOWHERE,
    reason: reason,
    partnerName: '',
    firstName: '',
    partnerTail: '',
    jsx: 0,
    strays: [],
  }
enddef

export def ReasonForNoPartner(tag: dict<any>): string
  if tag.start < 0
    return 'it is not a tag'
  endif
  if tag.kind == 'empty'
    return 'it is self-closing or void'
  endif
  if tag.doubtful
    return 'the branches of a conditional make its partner ambiguous'
  endif
  if tag.partner >= 0
    return ''
  endif
  return tag.kind == 'open' ? 'it is not closed' : 'it closes nothing'
enddef

# A tag that was just added may have taken the partner of an older one.
def LeavesTwinUnpaired(tag: dict<any>, unpaired: list<dict<any>>): bool
  for other: dict<any> in unpaired
    if other.nest == tag.nest && other.kind == tag.kind && other.key == tag.key
      return true
    endif
  endfor
  return false
enddef

def StraysBetween(tag: dict<any>, partner: dict<any>, unpaired: list<dict<any>>): list<string>
  const from: number = min([tag.start, partner.start])
  const to: number = max([tag.start, partner.start])
  final strays: list<string> = []
  for other: dict<any> in unpaired
    const between: bool = other.start > from && other.start < to && other.nest == tag.nest
    if between && other.kind == partner.kind && !(index(strays, other.key) >= 0)
      add(strays, other.key)
    endif
    if len(strays) > MOST_STRAYS
      break
    endif
  endfor
  return strays
enddef

# Whether a new name pairs the tag with a stray one, and so not with its partner.
export def Mends(bond: dict<any>, name: string, language: dict<any>): bool
  return index(bond.strays, characters.NameKey(name, language)) >= 0
enddef

# Searches the old text for the partners of the tags at some places, ascending. `fresh` says if any
# was just added. Unless `noted` is NOWHERE, a tag must have held that place.
export def FindBonds(language: dict<any>, places: list<dict<number>>, fresh: bool, noted: dict<number>): list<dict<any>>
  var spots: list<number> = locate.Locate(language, places)
  if fresh && (len(places) > 1 || nesting.TagAt(spots[0]).partner >= 0)
    spots = locate.ScanFrom(0, language, places, 'whole')
  endif
  final unpaired: list<dict<any>> = nesting.UnpairedTags()
  final bonds: list<dict<any>> = []
  for spot: number in spots
    deadline.Tick()
    final place: dict<number> = places[len(bonds)]
    final tag: dict<any> = nesting.TagAt(spot)
    var reason: string = ReasonForNoPartner(tag)
    if reason == '' && fresh && LeavesTwinUnpaired(tag, unpaired)
      reason = 'it is new'
    endif
    if reason == '' && noted.row >= 0 && reader.OffsetOf(noted) >= tag.end
      reason = 'the edit began outside it'
    endif
    if reason != ''
      add(bonds, Unbonded('brief', place, reason))
      continue
    endif
    final partner: dict<any> = nesting.TagAt(tag.partner)
    const name: string = reader.TextBetween(nesting.NameStart(partner), partner.nameEnd)
    add(bonds, {
      life: 'next',
      place: place,
      partner: reader.PlaceOf(partner.start),
      reason: reason,
      partnerName: name,
      firstName: name,
      partnerTail: reader.TextBetween(partner.nameEnd, min([partner.end, partner.nameEnd + LONGEST_TAIL])),
      jsx: tag.jsx ? 1 : 0,
      strays: StraysBetween(tag, partner, unpaired),
    })
  endfor
  return bonds
enddef
