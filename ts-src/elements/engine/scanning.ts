/** Opens the buffer's text for one command, and scans no more of it than each question needs. */
import type { Language } from '../../engine/languages/language';
import type { Nest, Tag } from '../../engine/scanner/nesting';
import { type Scan, newScan, partnerOf, topFrame } from '../../engine/scanner/scan';
import { enterText, scanTo } from '../../engine/scanner/scanner';
import type { Start } from '../../engine/scanner/start';
import { type Deadline, deadlineIn } from '../../engine/text/deadline';
import type { Range } from '../../engine/text/places';
import { END, openReader, placeOf } from '../../engine/text/reader';
import { isOutermost, startAbove } from './starts';

/** An element around a range. It has no closer while the scan has yet to come to that. */
interface Holder {
  opener: Tag;
  closer?: Tag;
  /** Whether it holds a "stray": a closer, an `else` or an `endif` whose opener the scan has not read. */
  hasStray: boolean;
}

/** The timeout is sized for one partner's search while typing. A command may read from the top. */
const TIMEOUTS_PER_COMMAND: number = 4;

/** Each start is so many times as far away as the last, so that all cost little more than one. */
const GROWTH: number = 4;

/** No scan starts below `row`, so that a later one pairs the tags as the first did. */
const reading: { deadline: Deadline; row: number } = { deadline: deadlineIn(0), row: END };

export function beginReading(timeout: number): void {
  reading.deadline = deadlineIn(timeout * TIMEOUTS_PER_COMMAND);
  reading.row = END;
  openReader();
}

/** After work that is no search, and whose time must not count against the next one. */
export function restartTimeout(): void {
  reading.deadline = deadlineIn(reading.deadline.allowed);
}

export function startFor(language: Language, from: number, to: number): Start {
  return startAbove(language, Math.min(reading.row, placeOf(from).row), placeOf(to).row);
}

/** Reads the tags that hold the targets, which ascend. */
export function scanAt(language: Language, targets: number[], start?: Start): Scan {
  const last = targets[targets.length - 1];
  const scan = newScan(targets, reading.deadline);
  enterText(scan, language, start ?? startFor(language, targets[0], last));
  scanTo(scan, last + 1);
  return scan;
}

function nestsOf({ frames }: Scan): Nest[] {
  return frames
    .filter((frame) => frame.kind === 'markup')
    .flatMap(({ language, nest, controls }) =>
      language.controlPrefix ? [nest, controls] : [nest],
    );
}

/** From the innermost outwards. */
function holdersOf(scan: Scan, { from, to }: Range): Holder[] {
  const holders: Holder[] = [];
  for (const { open, strays } of nestsOf(scan)) {
    for (const opener of open)
      if (opener.start <= from) holders.push({ opener, hasStray: strays > opener.strays });
  }
  for (const closer of scan.tags) {
    if (closer.end <= to || (closer.partner ?? END) > from) continue;
    const opener = partnerOf(scan, closer);
    if (opener) holders.push({ opener, closer, hasStray: closer.strays > opener.strays });
  }
  return holders.sort((one, other) => other.opener.start - one.opener.start);
}

/**
 * Reads on, by half of what has been read past the range. To check the holders after each step would be slow.
 */
function readOn(scan: Scan, { to }: Range): void {
  const position = topFrame(scan).position;
  scanTo(scan, position + 1 + Math.trunc(Math.max(0, position - to) / 2));
}

/**
 * Whether reading on could still change a pair from `start` on: an `{% else %}` may close it a second time.
 * With a `start` of -1 any tag counts, even a void `<link>`, which may yet meet a `</link>`.
 */
function isUnsettled({ conditionals, voids }: Nest, start: number): boolean {
  if (start < 0) return conditionals.length + voids.size > 0;
  return conditionals.some(({ base }) => (base.at(-1)?.start ?? -1) >= start);
}

/** Reads on until `count` holders have their closers. Returns false if the scan must start higher. */
function readClosers(scan: Scan, range: Range, count: number, isFinal: boolean): boolean {
  for (;;) {
    const holders = holdersOf(scan, range);
    const start = holders.filter(({ opener }) => !opener.ambiguous)[count - 1]?.opener.start ?? -1;
    const needed = holders.filter(({ opener }) => opener.start >= start);
    if (!isFinal && (start < 0 || needed.some(({ hasStray }) => hasStray))) return false;
    const isClosed = needed.every(({ closer }) => closer);
    if (isClosed && !nestsOf(scan).some((nest) => isUnsettled(nest, start))) return true;
    readOn(scan, range);
  }
}

/** The innermost element, of those that a scan has read, whose content holds a range. */
export function readParent(scan: Scan, language: Language, range: Range): Holder | undefined {
  for (;;) {
    const parent = holdersOf(scan, range).find(
      ({ opener, closer }) => opener.end <= range.from && (closer?.start ?? END) >= range.to,
    );
    if (!parent || parent.closer || parent.hasStray) return parent;
    // Only a closer shows that an `<li>`, or a tag in a string or a comment, lasts this far.
    const { realm, key } = parent.opener;
    if (realm === 'markup' && !language.omittedClosers.includes(key)) return parent;
    readOn(scan, range);
  }
}

/** Starts ever higher, until it has so many whole elements around a range, or its parent's opener. */
export function scanAround(language: Language, range: Range, need: number | 'parent'): Scan {
  const last = placeOf(range.to).row;
  for (;;) {
    const start = startFor(language, range.from, range.to);
    const scan = scanAt(language, [range.from, range.to], start);
    const isFinal = isOutermost(language, start, nestsOf(scan).at(0)?.strays ?? 0);
    reading.row = start.row;
    if (need !== 'parent' && readClosers(scan, range, need, isFinal)) return scan;
    if (need === 'parent' && (isFinal || readParent(scan, language, range)?.hasStray === false))
      return scan;
    reading.row = last - 1 - (last - start.row) * GROWTH;
  }
}
