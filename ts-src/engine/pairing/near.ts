/**
 * The near reading: from the tag to its partner and no further, in no particular language. It
 * answers only when nesting and a second witness agree. The rest is left to the whole reading.
 */
import { occurrences, vimPattern } from '../../host/text';
import { deadlineIn } from '../text/deadline';
import { oldLineCount, oldText } from '../text/old-text';
import type { Place } from '../text/places';
import { VOID_NAMES, isSelfClosing, namePattern, readHead, wholeTag } from '../text/tag-text';
import { type TagLine, beginsLine, isDeeper, shallowLine, tagLine } from './layout';
import { type Pairing, SELF_CLOSING, UNSURE, noPartner, unpairedReason } from './pairing';
import { hasRival, isBalanced, isBalancedAt } from './rivals';
import { hidesTwin, standAlike } from './surroundings';
import type { Search } from './search';
import { type Way, walk } from './way';

const BY_BOTH: string = 'by nesting and layout';
const LONGEST_TAG_ROWS: number = 300;

function tagAtStart(start: TagLine): string {
  const text = start.line.slice(start.place.column);
  const tag = wholeTag(text);
  if (tag !== '') return tag;
  const next = start.place.row + 1;
  return wholeTag(`${text}\n${oldText(next, Math.min(next + LONGEST_TAG_ROWS, oldLineCount()))}`);
}

/** HTML lets `</B>` close `<b>`, which the walk does not see. */
function mixesCase(texts: string[], stem: string): boolean {
  const small = stem.toLowerCase();
  if (stem !== small && /[a-z]/.test(stem)) return false;
  for (const text of texts) {
    if (stem === small ? /<\/[A-Z]+\d?>/.test(text) : text.includes(`</${small}>`)) return true;
  }
  return false;
}

/** The second witness of two tags that nest, or nothing. */
function witness(search: Search, opener: TagLine, closer: TagLine, way: Way, stem: string): string {
  const between = way.chunks;
  const rows = closer.place.row - opener.place.row;
  let linedUp = rows > 1 && opener.indent === closer.indent;
  for (const chunk of between) linedUp = linedUp && isDeeper(chunk, opener.indent);
  if (!standAlike(opener, closer, between, linedUp)) return '';

  const lines = rows === 0 ? opener.line : `${opener.line}\n${closer.line}`;
  if (mixesCase(linedUp ? [lines] : between.concat([lines]), stem)) return '';
  const twice = occurrences(lines, `<${stem}`) + occurrences(lines, `</${stem}`) === 2;
  if (rows === 0 && twice) return BY_BOTH;
  if (!(linedUp && twice && beginsLine(closer)) && hidesTwin(opener, closer, between, stem))
    return '';
  const alone = (rows === 0 || linedUp) && (twice || isBalanced(lines, stem));
  if (alone && !hasRival(search, opener, stem) && !hasRival(search, closer, stem)) return BY_BOTH;
  if (opener.indent !== closer.indent && beginsLine(opener) && beginsLine(closer)) return '';
  let width = Math.min(opener.indent.length, closer.indent.length);
  for (const each of between) {
    while (width > 0 && vimPattern(shallowLine(width - 1)).test(each)) width--;
  }
  return isBalancedAt(search, opener.place.row, width, stem) ? 'by nesting' : '';
}

/** Whether the rest of the text holds no tag that any reading could take for the partner. @rare */
function hasNoCandidate(start: TagLine, way: Way, stem: string): boolean {
  const candidate = `\\c${namePattern(stem, start.closing ? '' : '/')}`;
  const column = start.place.column;
  const side = start.closing ? start.line.slice(0, column) : start.line.slice(column);
  for (const chunk of way.chunks.concat([side])) {
    if (vimPattern(candidate).test(chunk)) return false;
  }
  return true;
}

function nearPartner(search: Search, place: Place): Pairing {
  const start = tagLine(place);
  const tag = tagAtStart(start);
  if (tag === '') return UNSURE;
  if (isSelfClosing(tag)) return noPartner(SELF_CLOSING);
  const stem = readHead(tag).stem;
  const way = walk(search, start, stem, 0, oldLineCount());
  if (way.end.row < 0) {
    const isVoid = !start.closing && VOID_NAMES.includes(stem);
    const reason = isVoid ? SELF_CLOSING : unpairedReason(start.closing);
    return hasNoCandidate(start, way, stem) ? noPartner(reason) : UNSURE;
  }
  const other = tagLine(way.end);
  const otherTag = tagAtStart(other);
  if (otherTag === '' || isSelfClosing(otherTag)) return UNSURE;
  const opener = start.closing ? other : start;
  const closer = start.closing ? start : other;
  return { partner: way.end, reason: witness(search, opener, closer, way, stem) };
}

/** Reading outward from each of many nested tags could take the square of the text's length. */
const MOST_BYTES: number = 20000000;

/** The timeout bounds each search. */
export function nearPartners(search: Search, places: Place[]): Pairing[] {
  const pairings: Pairing[] = [];
  for (const place of places) {
    search.deadline = deadlineIn(search.deadline.allowed);
    search.chunks = new Map();
    pairings.push(search.bytes > MOST_BYTES ? UNSURE : nearPartner(search, place));
  }
  return pairings;
}
