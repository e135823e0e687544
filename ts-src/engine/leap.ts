/**
 * Leaps from an opener straight to its closer, when no tag between them has the name of anything
 * that is open. Then nothing in between can close the element, however it is nested.
 */
import type { MarkupFrame } from './frames';
import type { Delimiter, Language } from './language';
import { lookoutFor, newlyMet } from './lookout';
import { END, fetchedLength, find, hasAt, hasMore, passBlocks, textBetween } from './reader';
import { nextSpot, nextSpotStartsWith } from './spots';
import { clearStretch, cutStretchAt, endsOutside, extendStretch, mayEndInRawText } from './stretch';
import { tuning } from './tuning';

const MOST_ANCESTORS: number = 6;

/** How often a stretch is lengthened to get out of a comment or the like. Each time copies it. */
const MOST_TRIES: number = 16;

/** A stretch is as long as can be before its copies take fresh memory from the system. */
const STRETCH_FACTOR: number = 3;

/** What has been met on the way that may hide a closer. */
interface Covers {
  rawNames: string[];
  delimiters: Delimiter[];
}

/** How a tag begins that the new name could pair with, if it has no partner. A leap stops for it. */
let strayHead: string = '';

export function setStrayHead(head: string): void {
  strayHead = head;
}

/** Whatever could open a twin or a cover, or close anything that is open, begins with one of these. */
function heads(frame: MarkupFrame, key: string): string[] {
  const all = [`<${key}`, strayHead];
  for (const tag of frame.nest.open) all.push(`</${tag.key}`);
  for (const name of frame.language.rawNames) all.push(`<${name}`);
  for (const delimiter of frame.language.inText) all.push(delimiter.open);
  return all;
}

/** Returns whether the head opens a cover and nothing else. If not, it is in the way. */
function noteCover(covers: Covers, language: Language, head: string): boolean {
  const known = covers.rawNames.length + covers.delimiters.length;
  if (language.rawNames.includes(head.slice(1))) covers.rawNames.push(head.slice(1));
  for (const delimiter of language.inText) {
    if (delimiter.open !== head) continue;
    if (delimiter.steers) return false;
    covers.delimiters.push(delimiter);
  }
  return covers.rawNames.length + covers.delimiters.length > known;
}

/** The closer's offset, or -1. It goes by stretches of whole lines, each of which ends in text. */
function findCloser(frame: MarkupFrame, key: string): number {
  const language = frame.language;
  const lookout = lookoutFor(heads(frame, key), language.foldsCase);
  const covers: Covers = { rawNames: [], delimiters: [] };
  let from = frame.position;
  clearStretch();
  extendStretch(textBetween(from, fetchedLength()));
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const close = cutStretchAt(`</${key}`);
    for (const head of newlyMet(lookout)) {
      if (!noteCover(covers, language, head)) return -1;
    }
    if (endsOutside(language, covers.delimiters) && !mayEndInRawText(covers.rawNames)) {
      if (close >= 0) return from + close;
      clearStretch();
      from = fetchedLength();
      tries = 0;
    }
    if (close >= 0 || !hasMore()) break;
    extendStretch(passBlocks(tuning.leapBytes * STRETCH_FACTOR));
  }
  return -1;
}

/** To be called just after an opener. Returns whether that was the one chance to leap. */
export function leapIfSought(frame: MarkupFrame): boolean {
  const open = frame.nest.open;
  const opener = open[open.length - 1];
  const spot = nextSpot(opener.start);
  if (spot === END) return true;
  if (spot !== opener.start && !nextSpotStartsWith(opener.start, `</${opener.key}`)) return false;
  const tangled = open.length > MOST_ANCESTORS || frame.nest.conditionals.length > 0;
  if (tangled || frame.language.rawNames.includes(opener.key)) return true;
  const near = frame.position + tuning.leapBytes;
  if (find(`</${opener.key}`, frame.position, near) < near) return true;
  const close = findCloser(frame, opener.key);
  clearStretch();
  if (close >= 0 && close <= nextSpot(frame.position) && hasAt(close, `</${opener.key}>`))
    frame.position = close;
  return true;
}
