/**
 * The near reading: from the tag to its partner and no further, in no particular language. It
 * answers only when nesting and a second witness agree. The rest is left to the whole reading.
 */
import { lowerAscii, matchEnd, matches, occurrences } from '../../host/text';
import { deadlineIn } from '../text/deadline';
import { oldLineCount, oldText } from '../text/old-text';
import { type Place, NOWHERE } from '../text/places';
import { isSelfClosing, namePattern, readHead, wholeTag } from '../text/tag-text';
import { hasRival, isBalancedAround, isForked, surplus } from './rivals';
import { hidesTwin, standAlike } from './surroundings';
import { type Start, type Survey, type Way, isDeeper, walk } from './way';

export interface Pairing {
  /** The partner's `<`, or NOWHERE. */
  partner: Place;
  /** What the answer rests on, or why there is no partner. Nothing if the reading cannot tell. */
  reason: string;
}

export const UNSURE: Pairing = { partner: NOWHERE, reason: '' };
export const SELF_CLOSING: string = 'it is self-closing or void';

const BY_LAYOUT: string = 'by nesting and layout';
const LONGEST_TAG_ROWS: number = 300;

export function startAt(place: Place): Start {
  const line = oldText(place.row, place.row + 1);
  const closing = line.charAt(place.column + 1) === '/';
  return { place, closing, line, indent: line.slice(0, matchEnd(line, '^[ \t]*')) };
}

function tagAtStart(start: Start): string {
  const text = start.line.slice(start.place.column);
  const tag = wholeTag(text);
  if (tag !== '') return tag;
  const next = start.place.row + 1;
  return wholeTag(`${text}\n${oldText(next, Math.min(next + LONGEST_TAG_ROWS, oldLineCount()))}`);
}

/** HTML lets `</B>` close `<b>`, which the walk does not see. */
function mixesCase(texts: string[], stem: string): boolean {
  const small = lowerAscii(stem);
  if (stem !== small && matches(stem, '\\l')) return false;
  for (const text of texts) {
    if (stem === small ? matches(text, '\\</\\u+\\d?\\>') : text.includes(`</${small}>`))
      return true;
  }
  return false;
}

/** From the opener's name up to the closer. */
function textInside(opener: Start, closer: Start, between: string[], stem: string): string {
  const from = opener.place.column + 1 + stem.length;
  if (opener.place.row === closer.place.row) return opener.line.slice(from, closer.place.column);
  return `${opener.line.slice(from)}${between.join('')}\n${closer.line.slice(0, closer.place.column)}`;
}

/** The second witness of two tags that nest, or nothing. */
function witness(
  survey: Survey,
  opener: Start,
  closer: Start,
  between: string[],
  stem: string,
): string {
  const rows = closer.place.row - opener.place.row;
  let linedUp = rows > 1 && opener.indent === closer.indent;
  for (const block of between) linedUp = linedUp && isDeeper(block, opener.indent);
  if (!standAlike(opener, closer, between, linedUp)) return '';

  const lines = rows === 0 ? opener.line : `${opener.line}\n${closer.line}`;
  if (mixesCase(linedUp ? [lines] : between.concat([lines]), stem)) return '';
  const twice = occurrences(lines, `<${stem}`) + occurrences(lines, `</${stem}`) === 2;
  const plain = linedUp && twice && closer.place.column === closer.indent.length;
  if (!plain && hidesTwin(textInside(opener, closer, between, stem), stem)) return '';
  const alone = twice || (surplus(lines, stem) === 0 && !isForked(lines, stem));
  if (rows === 0 && twice) return BY_LAYOUT;
  if ((rows === 0 || linedUp) && alone && !hasRival(opener, stem) && !hasRival(closer, stem))
    return BY_LAYOUT;
  if (isMisaligned(opener, closer)) return '';
  return isBalancedAround(survey, opener, closer, between, stem) ? 'by nesting' : '';
}

/** Whether both tags start their lines, at different depths. */
export function isMisaligned(one: Start, other: Start): boolean {
  return (
    one.indent !== other.indent &&
    one.place.column === one.indent.length &&
    other.place.column === other.indent.length
  );
}

export function unpairedReason(closing: boolean): string {
  return closing ? 'it closes nothing' : 'it is not closed';
}

/**
 * Whether the rest of the text holds no tag at all that a reading could take for the partner.
 * @rare
 */
function hasNoCandidate(start: Start, way: Way, stem: string): boolean {
  const candidate = `\\c${namePattern(stem, start.closing ? '' : '/')}`;
  const column = start.place.column;
  if (
    !way.exhausted ||
    matches(start.closing ? start.line.slice(0, column) : start.line.slice(column), candidate)
  )
    return false;
  for (const block of way.blocks) {
    if (matches(block, candidate)) return false;
  }
  return true;
}

function nearPartner(survey: Survey, place: Place): Pairing {
  const start = startAt(place);
  const tag = tagAtStart(start);
  if (tag === '') return UNSURE;
  if (isSelfClosing(tag)) return { partner: NOWHERE, reason: SELF_CLOSING };
  const stem = readHead(tag).stem;
  const way = walk(survey, start, stem, 0, oldLineCount());
  if (way.end.row < 0)
    return hasNoCandidate(start, way, stem)
      ? { partner: NOWHERE, reason: unpairedReason(start.closing) }
      : UNSURE;
  const other = startAt(way.end);
  const otherTag = tagAtStart(other);
  if (otherTag === '' || isSelfClosing(otherTag)) return UNSURE;
  const opener = start.closing ? other : start;
  const closer = start.closing ? start : other;
  const length = (start.closing ? otherTag : tag).length;
  if (closer.place.row === opener.place.row && closer.place.column < opener.place.column + length)
    return UNSURE;
  const reason = witness(survey, opener, closer, way.blocks, stem);
  return reason === '' ? UNSURE : { partner: way.end, reason };
}

/** Reading outward from each of many nested tags could take the square of the text's length. */
const MOST_BYTES: number = 20000000;

/** The timeout bounds each search. */
export function nearPartners(survey: Survey, places: Place[]): Pairing[] {
  const pairings: Pairing[] = [];
  for (const place of places) {
    survey.deadline = deadlineIn(survey.deadline.allowed);
    if (pairings.length > 0) survey.blocks = new Map();
    pairings.push(survey.bytes > MOST_BYTES ? UNSURE : nearPartner(survey, place));
  }
  return pairings;
}
