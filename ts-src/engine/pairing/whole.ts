/** The whole reading: from the top, as the language reads the text. */
import { ascending, lowerAscii } from '../../host/text';
import type { Language } from '../languages/language';
import { type Tag, nameOfTag } from '../scanner/nesting';
import { type Scan, tagAt } from '../scanner/scan';
import { scanText } from '../scanner/scanner';
import type { Deadline } from '../text/deadline';
import { type Place, NOWHERE } from '../text/places';
import { END, charAt, find, offsetOf, placeOf, textBetween } from '../text/reader';
import { NAME_ENDERS, readHead } from '../text/tag-text';
import {
  areAlternatives,
  hasLinedUpPartner,
  holdsOpener,
  isOneBlock,
  isOneRow,
  isRival,
  linedUpTwin,
  startOf,
} from './layout';
import { type Pairing, SELF_CLOSING, startAt, unpairedReason } from './near';
import { type Twins, groupTwins, joinPrinted, tagsWithKeys } from './twins';

const BY_LAYOUT: string = 'by layout, since a tag of its name is unpaired';
const UNDECIDED: string = 'a tag of its name is unpaired, and the layout does not decide';
const LONGEST_HEAD: number = 500;

function none(reason: string): Pairing {
  return { partner: NOWHERE, reason };
}

/** Why nesting gives a tag no partner, or nothing if it gives one. */
export function reasonForNoPartner(tag: Tag): string {
  if (tag.start < 0) return 'it is not a tag';
  if (tag.kind === 'empty') return SELF_CLOSING;
  if (tag.ambiguous) return 'the branches of a conditional make its partner ambiguous';
  if (tag.partner >= 0) return '';
  return unpairedReason(tag.kind === 'close');
}

/** Whether a twin without a partner stands where it could have shifted this pair's nesting. */
function isInDoubt(language: Language, twins: Twins, opener: Tag, closer: Tag): boolean {
  for (const twin of twins.unpaired) {
    const before = twin.kind === 'open';
    if (before ? twin.start > opener.start : twin.start < closer.start) continue;
    if (before && twin.realm === 'markup' && language.omittedClosers.includes(twin.key)) continue;
    const nested = opener.nest === closer.nest;
    if (nested && (before ? twin.reach <= opener.start : twin.reach >= closer.start)) continue;
    if (nested && language.prints === '') return true;
    // In a program, only the layout tells where the function that holds the twin ends.
    const end = before ? opener.start : closer.start;
    const width = Math.min(startOf(end).indent.length, startOf(twin.start).indent.length);
    if (isOneBlock(twin.start, end, width)) return true;
  }
  return false;
}

function hasAlternative(twins: Twins, opener: Tag, closer: Tag): boolean {
  const ends = [opener.start, closer.start];
  for (let index = 1; index < twins.all.length; index++) {
    const one = twins.all[index - 1];
    const other = twins.all[index];
    if ((ends.includes(one.start) || ends.includes(other.start)) && areAlternatives(one, other))
      return true;
  }
  return false;
}

function isLinedUp(twins: Twins, opener: Tag, closer: Tag): boolean {
  if (startOf(opener.start).indent !== startOf(closer.start).indent) return false;
  for (const twin of twins.all) {
    if (isRival(twin, opener, closer)) return false;
  }
  return isOneRow(opener, closer) || !hasAlternative(twins, opener, closer);
}

function pairOf(tag: Tag, partner: Tag, reason: string): Pairing {
  const name = nameOfTag(tag);
  const partnerName = nameOfTag(partner);
  if (lowerAscii(name) !== lowerAscii(partnerName)) return none('its closer has a short form');
  return { partner: placeOf(partner.start), reason };
}

/** `linedUp` is where the layout puts the partner, or -1. */
function judge(
  scan: Scan,
  language: Language,
  groups: Map<number, Twins>,
  tag: Tag,
  linedUp: number,
): Pairing {
  if (tag.kind === 'empty' || tag.ambiguous) return none(reasonForNoPartner(tag));
  const nothing: Twins = { all: [], unpaired: [] };
  const twins = groups.get(tag.start) ?? nothing;
  const opens = tag.kind === 'open';
  if (tag.partner >= 0) {
    const nested = tagAt(scan, tag.partner);
    const opener = opens ? tag : nested;
    const closer = opens ? nested : tag;
    if (language.rawNames.includes(tag.key) && holdsOpener(opener, closer)) return none(UNDECIDED);
    const forked =
      (opener.nest !== closer.nest || tag.nest === 0) && hasAlternative(twins, opener, closer);
    if (!forked && !isInDoubt(language, twins, opener, closer))
      return pairOf(tag, nested, 'by nesting');
    // In markup, what lies between must be indented. A program's lines say nothing of that.
    const laidOut =
      linedUp === nested.start ||
      tag.realm !== 'markup' ||
      language.prints !== '' ||
      isOneRow(opener, closer);
    if (laidOut && isLinedUp(twins, opener, closer)) return pairOf(tag, nested, BY_LAYOUT);
  }
  const other = tagAt(scan, linedUp);
  const fits =
    other.kind === (opens ? 'close' : 'open') && other.realm === tag.realm && !other.ambiguous;
  if (
    fits &&
    !hasLinedUpPartner(tag) &&
    !hasLinedUpPartner(other) &&
    isLinedUp(twins, opens ? tag : other, opens ? other : tag)
  )
    return pairOf(tag, other, BY_LAYOUT);
  if (tag.partner < 0) return none(reasonForNoPartner(tag));
  return none(UNDECIDED);
}

/** Whether a partner may stand in what the scan passed over: another string, comment or void tag. */
function needsEveryTwin(
  scan: Scan,
  language: Language,
  offsets: number[],
  keys: string[],
): boolean {
  for (const twin of language.prints === '' ? [] : scan.tags) {
    if (twin.partner < 0 && twin.kind !== 'empty' && !twin.ambiguous && keys.includes(twin.key))
      return true;
  }
  for (const offset of offsets) {
    const tag = tagAt(scan, offset);
    if (tag.partner >= 0 || tag.kind === 'empty') continue;
    if (tag.realm === 'string' || tag.realm === 'comment' || language.voidNames.includes(tag.key))
      return true;
  }
  return false;
}

function mentionsOf(stems: string[]): number[] {
  const offsets: number[] = [];
  for (const stem of stems) {
    for (const head of [`<${stem}`, `</${stem}`]) {
      for (let hit = find(head, 0, END); hit < END; hit = find(head, hit + 1, END)) {
        if (`${NAME_ENDERS}/`.includes(charAt(hit + head.length))) offsets.push(hit);
      }
    }
  }
  return offsets;
}

/** Takes the `<` of each tag. The reader must be open. */
export function wholePartners(language: Language, places: Place[], deadline: Deadline): Pairing[] {
  const stems: string[] = [];
  const offsets: number[] = [];
  const linedUps: number[] = [];
  for (const place of places) {
    const offset = offsetOf(place);
    const stem = readHead(textBetween(offset, offset + LONGEST_HEAD)).stem;
    const twin = linedUpTwin(startAt(place), stem);
    if (!stems.includes(stem)) stems.push(stem);
    offsets.push(offset);
    linedUps.push(twin.row < 0 ? -1 : offsetOf(twin));
  }
  const targets = ascending(offsets.concat(linedUps));
  let scan = scanText(language, targets, deadline);
  const keys: string[] = [];
  for (const start of offsets) {
    const key = tagAt(scan, start).key;
    if (!keys.includes(key)) keys.push(key);
  }
  const mentions = needsEveryTwin(scan, language, offsets, keys) ? mentionsOf(stems) : [];
  if (mentions.length > 0) scan = scanText(language, ascending(targets.concat(mentions)), deadline);
  const tags = tagsWithKeys(scan, keys);
  for (const each of language.prints === '' ? [] : keys) joinPrinted(language, tags, each);
  const groups = groupTwins(tags);
  const pairings: Pairing[] = [];
  for (const sought of offsets)
    pairings.push(judge(scan, language, groups, tagAt(scan, sought), linedUps[pairings.length]));
  return pairings;
}
