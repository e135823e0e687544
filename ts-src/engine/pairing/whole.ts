/** The whole reading: from the top, as the language reads the text. */
import type { Language } from '../languages/language';
import { languageFor } from '../languages/table';
import { type Tag, nameOfTag } from '../scanner/nesting';
import { type Scan, tagAt } from '../scanner/scan';
import { scanText } from '../scanner/scanner';
import { type Deadline, checkDeadline } from '../text/deadline';
import type { Place } from '../text/places';
import type { Settings } from '../text/query';
import { END, charAt, closeReader, find, offsetOf, openReader, placeOf } from '../text/reader';
import { NAME_ENDERS, namePattern, readHead } from '../text/tag-text';
import { hasAlternative, isInDoubt, isLinedUp } from './doubt';
import { tagLine } from './layout';
import { type Pairing, SELF_CLOSING, noPartner, unpairedReason } from './pairing';
import { type Search, newSearch } from './search';
import { areTogether, hasLinedUpPartner, isBetween, linedUpTwin } from './tag-layout';
import { type Twins, groupTwins, isOnPage, joinsOthers, noTwins } from './twins';

const BY_LAYOUT: string = 'by layout, since a tag of its name is unpaired';
const UNDECIDED: string = 'a tag of its name is unpaired, and the layout does not decide';

/** Why nesting gives a tag no partner, or nothing if it gives one. */
export function reasonForNoPartner(tag: Tag): string {
  if (tag.start < 0) return 'it is not a tag';
  if (tag.kind === 'empty') return SELF_CLOSING;
  if (tag.ambiguous) return 'the branches of a conditional make its partner ambiguous';
  return tag.partner >= 0 ? '' : unpairedReason(tag.kind === 'close');
}

function pairOf(tag: Tag, partner: Tag, reason: string): Pairing {
  const same = nameOfTag(tag).toLowerCase() === nameOfTag(partner).toLowerCase();
  if (!same) return noPartner('its closer has a short form');
  return { partner: placeOf(partner.start), reason };
}

/** `nested` and `linedUp` are the partners that nesting and the layout give, or NO_TAG. */
function judge(language: Language, twins: Twins, tag: Tag, nested: Tag, linedUp: Tag): Pairing {
  if (tag.kind === 'empty' || tag.ambiguous) return noPartner(reasonForNoPartner(tag));
  const opens = tag.kind === 'open';
  if (nested.start >= 0) {
    const opener = opens ? tag : nested;
    const closer = opens ? nested : tag;
    // Raw text in which a line starts with an opener of its own name has lost a closer.
    const inner = `\n[ \t]*${namePattern(nameOfTag(opener), '')}`;
    if (language.rawNames.includes(tag.key) && isBetween(opener, closer, inner))
      return noPartner(UNDECIDED);
    const forked = opener.nest !== closer.nest && hasAlternative(twins, opener, closer);
    if (!forked && !isInDoubt(language, twins, opener, closer))
      return pairOf(tag, nested, 'by nesting');
    // In markup, what lies between must be indented. A program's lines say nothing of that.
    const program = tag.realm !== 'markup' || language.prints !== '';
    const laidOut = program || linedUp.start === nested.start || areTogether(opener, closer);
    if (laidOut && isLinedUp(language, twins, opener, closer))
      return pairOf(tag, nested, BY_LAYOUT);
  }
  const fits =
    linedUp.kind === (opens ? 'close' : 'open') &&
    (linedUp.realm === tag.realm || (isOnPage(language, tag) && isOnPage(language, linedUp))) &&
    !linedUp.ambiguous &&
    !hasLinedUpPartner(tag) &&
    !hasLinedUpPartner(linedUp);
  if (fits && isLinedUp(language, twins, opens ? tag : linedUp, opens ? linedUp : tag))
    return pairOf(tag, linedUp, BY_LAYOUT);
  return noPartner(nested.start < 0 ? reasonForNoPartner(tag) : UNDECIDED);
}

/** Where the names stand as tags would, be it in a string or a comment. */
function mentionsOf(stems: string[]): number[] {
  const offsets: number[] = [];
  for (const stem of stems) {
    for (const head of [`<${stem}`, `</${stem}`]) {
      for (let hit = find(head, 0, END); hit < END; hit = find(head, hit + 1, END)) {
        if (NAME_ENDERS.includes(charAt(hit + head.length))) offsets.push(hit);
      }
    }
  }
  return offsets;
}

/**
 * A scan passes over strings, comments and whole elements that hold no target. It must read every
 * twin where code prints tags, and for a tag whose partner may be in another string or be void.
 */
function scanFor(language: Language, targets: number[], stems: string[], deadline: Deadline): Scan {
  if (language.prints === '') {
    const scan = scanText(
      language,
      targets.sort((one, other) => one - other),
      deadline,
    );
    let complete = true;
    for (const tag of scan.sought) {
      const mayBeVoid = tag.kind === 'close' && language.voidNames.includes(tag.key);
      if (tag.realm === 'string' || joinsOthers(tag) || mayBeVoid) complete = false;
    }
    if (complete) return scan;
  }
  return scanText(
    language,
    targets.concat(mentionsOf(stems)).sort((one, other) => one - other),
    deadline,
  );
}

/** Takes the `<` of each tag. The reader must be open. */
function wholePartners(language: Language, search: Search, places: Place[]): Pairing[] {
  const stems: string[] = [];
  const offsets: number[] = [];
  const linedUps: number[] = [];
  for (const place of places) {
    const start = tagLine(place);
    const stem = readHead(start.line.slice(place.column)).stem;
    if (!stems.includes(stem)) stems.push(stem);
    offsets.push(offsetOf(place));
    linedUps.push(linedUpTwin(search, start, stem));
  }
  const scan = scanFor(language, offsets.concat(linedUps), stems, search.deadline);
  const groups = groupTwins(language, scan);
  const pairings: Pairing[] = [];
  for (const offset of offsets) {
    checkDeadline(search.deadline);
    const tag = tagAt(scan, offset);
    const linedUp = tagAt(scan, linedUps[pairings.length]);
    const twins = groups.get(offset) ?? noTwins();
    pairings.push(judge(language, twins, tag, tagAt(scan, tag.partner), linedUp));
  }
  return pairings;
}

/** Replaces those of the near reading's `pairings` that are unsure. Each adds its share to the time. */
export function settleUnsure(settings: Settings, places: Place[], pairings: Pairing[]): void {
  const unsure: Place[] = [];
  const indexes: number[] = [];
  for (let index = 0; index < places.length; index++) {
    if (pairings[index].reason !== '') continue;
    unsure.push(places[index]);
    indexes.push(index);
  }
  if (unsure.length === 0) return;
  const search = newSearch(settings.timeout * unsure.length);
  openReader();
  try {
    const settled = wholePartners(languageFor(settings.filetypes), search, unsure);
    for (let each = 0; each < settled.length; each++) pairings[indexes[each]] = settled[each];
  } finally {
    closeReader();
  }
}
