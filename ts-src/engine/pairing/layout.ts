/** What the indentation shows. */
import { matchEnd, matches, occurrences, splitMatches } from '../../host/text';
import { oldLineCount, oldText } from '../text/old-text';
import type { Place } from '../text/places';
import { FIRST_ROWS, type Survey, moreRows, readBlock } from './survey';

/** A tag's `<`, with its line. */
export interface Start {
  place: Place;
  closing: boolean;
  line: string;
  /** The white space that begins the line. */
  indent: string;
}

export function startAt(place: Place): Start {
  const line = oldText(place.row, place.row + 1);
  const closing = line.charAt(place.column + 1) === '/';
  return { place, closing, line, indent: line.slice(0, matchEnd(line, '^[ \t]*')) };
}

export function beginsLine(start: Start): boolean {
  return start.place.column === start.indent.length;
}

/** Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark. */
export function shallowLine(width: number): string {
  return `\n[ \t]{0,${width}}%([^ \t\r\n<>=|]|\\<%([<!])@!)`;
}

export function isDeeper(block: string, indent: string): boolean {
  // Counting is several times as fast as a pattern, and mostly enough.
  const plain = occurrences(block, `\n${indent} `) + occurrences(block, '\n<!');
  return plain === occurrences(block, '\n') || !matches(block, shallowLine(indent.length));
}

/** The next row above or below that is indented by `width` at most, or else the last on that side. */
export function nextShallowRow(survey: Survey, row: number, up: boolean, width: number): number {
  const last = up ? 0 : oldLineCount() - 1;
  let edge = width < 0 ? last : row;
  for (let rows = FIRST_ROWS; edge !== last; rows = moreRows(rows)) {
    const next = up ? Math.max(last, edge - rows) : Math.min(last, edge + rows);
    const block = up ? readBlock(survey, next, edge) : readBlock(survey, edge + 1, next + 1);
    const parts = splitMatches(block, shallowLine(width));
    const passed = occurrences(parts[up ? parts.length - 1 : 0], '\n') + 1;
    // A NUL reads as a line feed, so the count may overshoot.
    if (parts.length > 1) return up ? Math.max(next, edge - passed) : Math.min(next, edge + passed);
    edge = next;
  }
  return last;
}
