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
import { type Pairing, SELF_CLOSING, unpairedReason } from './pairing';
import { hasRival, isBalanced, isBalancedAt } from './rivals';
import { hidesTwin, standAlike } from './surroundings';
import type { Search } from './search';
import { walk } from './way';

const BY_BOTH: string = 'by nesting and layout';
const LONGEST_TAG_ROWS: number = 300;
/** Reading outward from each of many nested tags could take the square of the text's length. */
const MOST_BYTES: number = 20_000_000;

function tagAtStart(start: TagLine): string {
  const text = start.line.slice(start.place.column);
  const next = start.place.row + 1;
  return (
    wholeTag(text) ||
    wholeTag(`${text}\n${oldText(next, Math.min(next + LONGEST_TAG_ROWS, oldLineCount()))}`)
  );
}

/** HTML lets `</B>` close `<b>`, which the walk does not see. */
function mixesCase(texts: string[], stem: string): boolean {
  const small = stem.toLowerCase();
  if (stem !== small && /[a-z]/.test(stem)) return false;
  return texts.some((text) =>
    stem === small ? /<\/[A-Z]+\d?>/.test(text) : text.includes(`</${small}>`),
  );
}

/** The second witness of two tags that nest, if they have one. */
function witness(
  search: Search,
  opener: TagLine,
  closer: TagLine,
  between: string[],
  stem: string,
): string | undefined {
  const rows = closer.place.row - opener.place.row;
  const linedUp =
    rows > 1 &&
    opener.indent === closer.indent &&
    between.every((chunk) => isDeeper(chunk, opener.indent));
  if (!standAlike(opener, closer, between, linedUp)) return undefined;

  const lines = rows === 0 ? opener.line : `${opener.line}\n${closer.line}`;
  if (mixesCase(linedUp ? [lines] : [...between, lines], stem)) return undefined;
  const twice = occurrences(lines, `<${stem}`) + occurrences(lines, `</${stem}`) === 2;
  if (rows === 0 && twice) return BY_BOTH;
  if (!(linedUp && twice && beginsLine(closer)) && hidesTwin(opener, closer, between, stem))
    return undefined;
  const alone = (rows === 0 || linedUp) && (twice || isBalanced(lines, stem));
  if (alone && !hasRival(search, opener, stem) && !hasRival(search, closer, stem)) return BY_BOTH;
  if (opener.indent !== closer.indent && beginsLine(opener) && beginsLine(closer)) return undefined;
  let width = Math.min(opener.indent.length, closer.indent.length);
  for (const chunk of between) {
    while (width > 0 && vimPattern(shallowLine(width - 1)).test(chunk)) width--;
  }
  return isBalancedAt(search, opener.place.row, width, stem) ? 'by nesting' : undefined;
}

/** Whether the rest of the text holds a tag that some reading could take for the partner. @rare */
function hasCandidate({ closing, line, place }: TagLine, chunks: string[], stem: string): boolean {
  const candidate = vimPattern(`\\c${namePattern(stem, closing ? '' : '/')}`);
  const side = closing ? line.slice(0, place.column) : line.slice(place.column);
  return [...chunks, side].some((chunk) => candidate.test(chunk));
}

/** Gives nothing if this reading cannot tell. The timeout starts anew for each tag. */
export function nearPartner(search: Search, place: Place): Pairing | undefined {
  search.deadline = deadlineIn(search.deadline.allowed);
  search.chunks = new Map();
  if (search.bytes > MOST_BYTES) return undefined;
  const start = tagLine(place);
  const tag = tagAtStart(start);
  if (!tag) return undefined;
  if (isSelfClosing(tag)) return { reason: SELF_CLOSING };
  const { stem } = readHead(tag);
  const { end, chunks } = walk(search, start, stem, 0, oldLineCount());
  if (!end) {
    if (hasCandidate(start, chunks, stem)) return undefined;
    const isVoid = !start.closing && VOID_NAMES.includes(stem);
    return { reason: isVoid ? SELF_CLOSING : unpairedReason(start.closing) };
  }
  const other = tagLine(end);
  const otherTag = tagAtStart(other);
  if (!otherTag || isSelfClosing(otherTag)) return undefined;
  const [opener, closer] = start.closing ? [other, start] : [start, other];
  const reason = witness(search, opener, closer, chunks, stem);
  return reason ? { partner: end, reason } : undefined;
}
