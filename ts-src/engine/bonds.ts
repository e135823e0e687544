/**
 * A bond is what is known of a tag's partner. It is kept from one edit to the next, so that a name
 * may pass through states in which a scan would not pair it, and so that live mode searches once.
 */
import { nameKey } from './characters';
import { tick } from './deadline';
import { type Ladder, floorIndex, ladderOf } from './ladder';
import type { Language } from './language';
import { locate } from './locate';
import { type Tag, nameStart, tagAt, unpairedStarts } from './nesting';
import { NOWHERE, type Place } from './places';
import { offsetOf, placeOf, textBetween } from './reader';
import { scanFrom } from './scanner';

/**
 * - `fresh`: just added without a partner, and not searched for yet.
 * - `brief`: holds while this Insert lasts.
 * - `next`: holds for the next edit.
 * - `lasting`: holds until tags come or go.
 */
export type BondLife = 'fresh' | 'brief' | 'next' | 'lasting';

export interface Bond {
  life: BondLife;
  /** Where the two tags' `<` are. */
  place: Place;
  partner: Place;
  /** Why there is no partner, if there is none. */
  reason: string;
  /** The partner's name now and when it was found, and the rest of its tag. */
  partnerName: string;
  firstName: string;
  partnerTail: string;
  /** 1 if the pair may become a JSX fragment. */
  jsx: number;
  /** Keys of unpaired tags between the two, which the edit may be mending a pair with. */
  strays: string[];
}

const LONGEST_TAIL: number = 200;
const MOST_STRAYS: number = 200;

export function unbonded(life: BondLife, place: Place, reason: string): Bond {
  return {
    life,
    place,
    partner: NOWHERE,
    reason,
    partnerName: '',
    firstName: '',
    partnerTail: '',
    jsx: 0,
    strays: [],
  };
}

export function reasonForNoPartner(tag: Tag): string {
  if (tag.start < 0) return 'it is not a tag';
  if (tag.kind === 'empty') return 'it is self-closing or void';
  if (tag.doubtful) return 'the branches of a conditional make its partner ambiguous';
  if (tag.partner >= 0) return '';
  return tag.kind === 'open' ? 'it is not closed' : 'it closes nothing';
}

/** A tag that was just added may have taken the partner of an older one. */
function leavesTwinUnpaired(tag: Tag, unpaired: Ladder): boolean {
  for (const start of unpaired.rungs) {
    const other = tagAt(start);
    if (other.nest === tag.nest && other.kind === tag.kind && other.key === tag.key) return true;
  }
  return false;
}

/** `starts` holds the ascending starts of the unpaired tags. */
function straysBetween(tag: Tag, partner: Tag, starts: Ladder): string[] {
  const first = floorIndex(starts, Math.min(tag.start, partner.start)) + 1;
  const end = floorIndex(starts, Math.max(tag.start, partner.start)) + 1;
  const strays: string[] = [];
  for (const start of starts.rungs.slice(Math.max(first, end - MOST_STRAYS), end)) {
    const stray = tagAt(start);
    if (stray.nest === tag.nest && stray.kind === partner.kind && !strays.includes(stray.key))
      strays.push(stray.key);
  }
  return strays;
}

/** Whether a new name pairs the tag with a stray one, and so not with its partner. */
export function mends(bond: Bond, name: string, language: Language): boolean {
  return bond.strays.includes(nameKey(name, language));
}

/**
 * Searches the old text for the partners of the tags at some places, ascending. `fresh` says if any
 * was just added. Unless `noted` is NOWHERE, a tag must have held that place.
 */
export function findBonds(
  language: Language,
  places: Place[],
  fresh: boolean,
  noted: Place,
): Bond[] {
  let spots = locate(language, places);
  if (fresh && (places.length > 1 || tagAt(spots[0]).partner >= 0)) {
    spots = scanFrom(0, language, places, 'whole');
  }
  const unpaired = ladderOf(unpairedStarts());
  const bonds: Bond[] = [];
  for (const spot of spots) {
    tick();
    const place = places[bonds.length];
    const tag = tagAt(spot);
    let reason = reasonForNoPartner(tag);
    if (reason === '' && fresh && leavesTwinUnpaired(tag, unpaired)) reason = 'it is new';
    if (reason === '' && noted.row >= 0 && offsetOf(noted) >= tag.end)
      reason = 'the edit began outside it';
    if (reason !== '') {
      bonds.push(unbonded('brief', place, reason));
      continue;
    }
    const partner = tagAt(tag.partner);
    const name = textBetween(nameStart(partner), partner.nameEnd);
    bonds.push({
      life: 'next',
      place,
      partner: placeOf(partner.start),
      reason,
      partnerName: name,
      firstName: name,
      partnerTail: textBetween(
        partner.nameEnd,
        Math.min(partner.end, partner.nameEnd + LONGEST_TAIL),
      ),
      jsx: tag.jsx ? 1 : 0,
      strays: straysBetween(tag, partner, unpaired),
    });
  }
  return bonds;
}
