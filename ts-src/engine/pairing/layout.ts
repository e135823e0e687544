/** What the indentation says, for when nesting is only a guess. */
import { matchEnd, matches, splitMatches } from '../../host/text';
import { type Tag, nameOfTag } from '../scanner/nesting';
import { oldLineCount, oldLines } from '../text/old-text';
import { type Place, NOWHERE } from '../text/places';
import { placeOf, textBetween } from '../text/reader';
import { namePattern } from '../text/tag-text';
import { startAt } from './near';
import { FORK } from './rivals';
import { type Start, shallowLine } from './way';

const BLOCK_ROWS: number = 64;

/** The lone twin on the next line that is not indented deeper, if that is lined up with the tag's. */
export function linedUpTwin(start: Start, stem: string): Place {
  if (splitMatches(start.line, namePattern(stem, '/?')).length > 2) return NOWHERE;
  const last = start.closing ? 0 : oldLineCount();
  const shallow = shallowLine(start.indent.length);
  let edge = start.place.row + (start.closing ? 0 : 1);
  while (edge !== last) {
    const next = start.closing
      ? Math.max(last, edge - BLOCK_ROWS)
      : Math.min(last, edge + BLOCK_ROWS);
    const first = Math.min(edge, next);
    const lines = oldLines(first, Math.max(edge, next));
    edge = next;
    if (!matches(`\n${lines.join('\n')}`, shallow)) continue;
    for (let passed = 0; passed < lines.length; passed++) {
      const index = start.closing ? lines.length - 1 - passed : passed;
      const line = lines[index];
      if (!matches(`\n${line}`, shallow)) continue;
      const pieces = splitMatches(line, namePattern(stem, '/?'));
      const linedUp = line.slice(0, matchEnd(line, '^[ \t]*')) === start.indent;
      return linedUp && pieces.length === 2
        ? { row: first + index, column: pieces[0].length }
        : NOWHERE;
    }
  }
  return NOWHERE;
}

export function startOf(offset: number): Start {
  return startAt(placeOf(offset));
}

export function isOneRow(one: Tag, other: Tag): boolean {
  return placeOf(one.start).row === placeOf(other.start).row;
}

export function hasLinedUpPartner(tag: Tag): boolean {
  return tag.partner >= 0 && startOf(tag.partner).indent === startOf(tag.start).indent;
}

/** Raw text in which a line starts with an opener of its own name has lost a closer. */
export function holdsOpener(opener: Tag, closer: Tag): boolean {
  return matches(
    textBetween(opener.end, closer.start),
    `\n[ \t]*${namePattern(nameOfTag(opener), '')}`,
  );
}

/** Whether no line between two offsets is indented by less than `width`. */
export function isOneBlock(one: number, other: number, width: number): boolean {
  return (
    width === 0 ||
    !matches(textBetween(Math.min(one, other), Math.max(one, other)), shallowLine(width - 1))
  );
}

/** Whether two neighbouring twins of one kind are lined up, with the start of a branch between. */
export function areAlternatives(one: Tag, other: Tag): boolean {
  if (one.kind !== other.kind || startOf(one.start).indent !== startOf(other.start).indent)
    return false;
  return matches(textBetween(one.end, other.start), FORK);
}

/** Whether a twin with no partner, or with one that is not lined up, could be an end of the pair. */
export function isRival(twin: Tag, opener: Tag, closer: Tag): boolean {
  const opens = twin.kind === 'open';
  const end = opens ? opener : closer;
  if ((opens ? twin.start >= end.start : twin.start <= end.start) || hasLinedUpPartner(twin))
    return false;
  if (isOneRow(opener, closer)) return isOneRow(twin, end);
  const indent = startOf(end.start).indent;
  return startOf(twin.start).indent === indent && isOneBlock(twin.start, end.start, indent.length);
}
