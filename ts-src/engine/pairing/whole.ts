/** The whole reading: from the top, as the language reads the text. */
import { vimPattern } from '../../host/text';
import type { Language } from '../languages/language';
import { languageFor } from '../languages/table';
import { type Tag, nameOfTag } from '../scanner/nesting';
import { type Scan, partnerOf } from '../scanner/scan';
import { scanText } from '../scanner/scanner';
import { type Deadline, checkDeadline } from '../text/deadline';
import type { Place } from '../text/places';
import type { Settings } from '../text/query';
import { END, charAt, closeReader, find, offsetOf, openReader, placeOf } from '../text/reader';
import { NAME_ENDERS, namePattern, readHead } from '../text/tag-text';
import { hasAlternative, isInDoubt, isLinedUp } from './doubt';
import { tagLine } from './layout';
import { type Pairing, SELF_CLOSING, unpairedReason } from './pairing';
import { type Search, newSearch } from './search';
import { areTogether, hasLinedUpPartner, isBetween, linedUpTwin } from './tag-layout';
import { type Twins, groupTwins, isOnPage, joinsOthers, noTwins } from './twins';

const BY_LAYOUT: string = 'by layout, since a tag of its name is unpaired';
const UNDECIDED: string = 'a tag of its name is unpaired, and the layout does not decide';

/** Why nesting gives a tag no partner, if it gives none. */
export function reasonForNoPartner(tag: Tag): string | undefined {
  if (tag.kind === 'empty') return SELF_CLOSING;
  if (tag.ambiguous) return 'the branches of a conditional make its partner ambiguous';
  return tag.partner === undefined ? unpairedReason(tag.kind === 'close') : undefined;
}

function pairOf(tag: Tag, partner: Tag, reason: string): Pairing {
  const same = nameOfTag(tag).toLowerCase() === nameOfTag(partner).toLowerCase();
  return same
    ? { partner: placeOf(partner.start), reason }
    : { reason: 'its closer has a short form' };
}

/** `nested` and `linedUp` are the partners that nesting and the layout give. */
function judge(language: Language, twins: Twins, tag: Tag, nested?: Tag, linedUp?: Tag): Pairing {
  const failure = { reason: reasonForNoPartner(tag) ?? UNDECIDED };
  if (tag.kind === 'empty' || tag.ambiguous) return failure;
  const opens = tag.kind === 'open';
  if (nested) {
    const [opener, closer] = opens ? [tag, nested] : [nested, tag];
    // Raw text in which a line starts with an opener of its own name has lost a closer.
    const inner = vimPattern(`\n[ \t]*${namePattern(nameOfTag(opener), '')}`);
    if (language.rawNames.includes(tag.key) && isBetween(opener, closer, inner)) return failure;
    const forked = opener.nest !== closer.nest && hasAlternative(twins, opener, closer);
    if (!forked && !isInDoubt(language, twins, opener, closer))
      return pairOf(tag, nested, 'by nesting');
    // In markup, what lies between must be indented. A program's lines say nothing of that.
    const program = tag.realm !== 'markup' || Boolean(language.prints);
    const laidOut = program || linedUp?.start === nested.start || areTogether(opener, closer);
    if (laidOut && isLinedUp(language, twins, opener, closer))
      return pairOf(tag, nested, BY_LAYOUT);
  }
  if (linedUp?.kind !== (opens ? 'close' : 'open')) return failure;
  const fits =
    (linedUp.realm === tag.realm || (isOnPage(language, tag) && isOnPage(language, linedUp))) &&
    !linedUp.ambiguous &&
    !hasLinedUpPartner(tag) &&
    !hasLinedUpPartner(linedUp) &&
    isLinedUp(language, twins, opens ? tag : linedUp, opens ? linedUp : tag);
  return fits ? pairOf(tag, linedUp, BY_LAYOUT) : failure;
}

/** Where the names stand as tags would, be it in a string or a comment. */
function mentionsOf(stems: string[]): number[] {
  const offsets: number[] = [];
  for (const head of stems.flatMap((stem) => [`<${stem}`, `</${stem}`])) {
    for (let hit = find(head, 0, END); hit < END; hit = find(head, hit + 1, END)) {
      if (NAME_ENDERS.includes(charAt(hit + head.length))) offsets.push(hit);
    }
  }
  return offsets;
}

/**
 * A scan passes over strings, comments and whole elements that hold no target. It must read every
 * twin where code prints tags, and for a tag whose partner may be in another string or be void.
 */
function scanFor(language: Language, targets: number[], stems: string[], deadline: Deadline): Scan {
  const needsTwins = (tag: Tag): boolean =>
    tag.realm === 'string' ||
    joinsOthers(tag) ||
    (tag.kind === 'close' && language.voidNames.includes(tag.key));
  if (!language.prints) {
    targets.sort((one, other) => one - other);
    const scan = scanText(language, targets, deadline);
    if (!scan.sought.some(needsTwins)) return scan;
  }
  const widened = [...targets, ...mentionsOf(stems)].sort((one, other) => one - other);
  return scanText(language, widened, deadline);
}

/** The reader must be open. */
function readPartners(language: Language, search: Search, places: Place[]): Pairing[] {
  const starts = places.map((place) => {
    const start = tagLine(place);
    const { stem } = readHead(start.line.slice(place.column));
    return { stem, offset: offsetOf(place), linedUp: linedUpTwin(search, start, stem) };
  });
  const targets = starts.flatMap(({ offset, linedUp }) =>
    linedUp === undefined ? [offset] : [offset, linedUp],
  );
  const stems = [...new Set(starts.map(({ stem }) => stem))];
  const scan = scanFor(language, targets, stems, search.deadline);
  const groups = groupTwins(language, scan);
  const tags = scan.tagsByStart;
  return starts.map(({ offset, linedUp }) => {
    checkDeadline(search.deadline);
    const tag = tags.get(offset);
    if (!tag) return { reason: 'it is not a tag' };
    const twin = linedUp === undefined ? undefined : tags.get(linedUp);
    return judge(language, groups.get(offset) ?? noTwins(), tag, partnerOf(scan, tag), twin);
  });
}

/** Takes the `<` of each tag. Each adds its share to the time. */
export function wholePartners(settings: Settings, places: Place[]): Pairing[] {
  if (places.length === 0) return [];
  const search = newSearch(settings.timeout * places.length);
  openReader();
  try {
    return readPartners(languageFor(settings.filetypes), search, places);
  } finally {
    closeReader();
  }
}
