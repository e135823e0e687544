/** What the indentation shows. */
import { matchEnd, occurrences, vimPattern } from '../../host/text';
import { oldLineCount, oldText } from '../text/old-text';
import type { Place } from '../text/places';
import { FIRST_ROWS, type Search, moreRows, readChunk } from './search';

/** A tag's `<`, with its line. */
export interface TagLine {
  place: Place;
  closing: boolean;
  line: string;
  /** The white space that begins the line. */
  indent: string;
}

export function tagLine(place: Place): TagLine {
  const line = oldText(place.row, place.row + 1);
  const closing = line.charAt(place.column + 1) === '/';
  return { place, closing, line, indent: line.slice(0, matchEnd(line, /^[ \t]*/)) };
}

export function beginsLine(start: TagLine): boolean {
  return start.place.column === start.indent.length;
}

/** Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark. */
export function shallowLine(width: number): string {
  return `\n[ \t]{0,${width}}%([^ \t\r\n<>=|]|\\<%([<!])@!)`;
}

export function isDeeper(chunk: string, indent: string): boolean {
  // Counting is several times as fast as a pattern, and mostly enough.
  const plain = occurrences(chunk, `\n${indent} `) + occurrences(chunk, '\n<!');
  return plain === occurrences(chunk, '\n') || !vimPattern(shallowLine(indent.length)).test(chunk);
}

/** The next row above or below that is indented by `width` at most, or else the last on that side. */
export function nextShallowRow(search: Search, row: number, up: boolean, width: number): number {
  const last = up ? 0 : oldLineCount() - 1;
  let edge = width < 0 ? last : row;
  for (let rows = FIRST_ROWS; edge !== last; rows = moreRows(rows)) {
    const next = up ? Math.max(last, edge - rows) : Math.min(last, edge + rows);
    const chunk = up ? readChunk(search, next, edge) : readChunk(search, edge + 1, next + 1);
    const parts = chunk.split(vimPattern(shallowLine(width)));
    const passed = occurrences(parts[up ? parts.length - 1 : 0], '\n') + 1;
    // A NUL reads as a line feed, so the count may overshoot.
    if (parts.length > 1) return up ? Math.max(next, edge - passed) : Math.min(next, edge + passed);
    edge = next;
  }
  return last;
}
