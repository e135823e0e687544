/** What the indentation shows. */
import { matchEnd, occurrences, vimPattern } from '../../host/text';
import { oldLineCount, oldText } from '../text/old-text';
import type { Place, Range } from '../text/places';
import { readHead } from '../text/tag-text';
import { FIRST_ROWS, type Search, moreRows, readChunk } from './search';

/** A tag's `<`, with its line. */
export interface TagLine {
  place: Place;
  closing: boolean;
  stem: string;
  line: string;
  /** The white space that begins the line. */
  indent: string;
}

export function indentIn(line: string): string {
  return line.slice(0, matchEnd(line, /^[ \t]*/));
}

export function indentAt(row: number): string {
  return indentIn(oldText(row, row + 1));
}

export function tagLine(place: Place): TagLine {
  const line = oldText(place.row, place.row + 1);
  const { closing, stem } = readHead(line.slice(place.column));
  return { place, closing, stem, line, indent: indentIn(line) };
}

/** A word that starts another branch, in some template language or program. */
export const FORK: RegExp = /[ \t\n{}@:%](?:els[ei]|elif|otherwise)|[{<]%-? *when/;

/** Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark. */
export function shallowLine(width: number): string {
  return `\n[ \t]{0,${width}}%([^ \t\r\n<>=|]|\\<%([<!])@!)`;
}

/** The same, if it holds a tag. Template code often stands at the margin, and says nothing there. */
export function shallowTag(width: number, name = '[A-Za-z>]'): string {
  return `\n[ \t]{0,${width}}%([ \t>]|\\<!)@![^\n]{-}\\</?${name}`;
}

export function isDeeper(chunk: string, indent: string): boolean {
  // Counting is several times as fast as a pattern, and mostly enough.
  const plain = occurrences(chunk, `\n${indent} `) + occurrences(chunk, '\n<!');
  return plain === occurrences(chunk, '\n') || !vimPattern(shallowLine(indent.length)).test(chunk);
}

/** The next row above or below whose line matches, or else the last on that side. */
export function nextRow(search: Search, row: number, up: boolean, pattern: string): number {
  const last = up ? 0 : oldLineCount() - 1;
  let edge = row;
  for (let rows = FIRST_ROWS; edge !== last; rows = moreRows(rows)) {
    const next = up ? Math.max(last, edge - rows) : Math.min(last, edge + rows);
    const chunk = up ? readChunk(search, next, edge) : readChunk(search, edge + 1, next + 1);
    const parts = chunk.split(vimPattern(pattern));
    const passed = occurrences(parts[up ? parts.length - 1 : 0], '\n') + 1;
    // A NUL reads as a line feed, so the count may overshoot.
    if (parts.length > 1) return up ? Math.max(next, edge - passed) : Math.min(next, edge + passed);
    edge = next;
  }
  return last;
}

/**
 * The rows around some that are indented as deep as all of those, and the two that bound them: the
 * parent may be a twin that has lost its closer. With `tagsOnly`, only lines of markup count.
 */
export function blockAround(search: Search, rows: Range, tagsOnly = false): Range {
  const shallow = (width: number): string => (tagsOnly ? shallowTag(width) : shallowLine(width));
  const text = readChunk(search, rows.from, rows.to);
  let width = indentIn(text.slice(1)).length - 1;
  while (width >= 0 && vimPattern(shallow(width)).test(text)) width--;
  if (width < 0) return { from: 0, to: oldLineCount() };
  const from = nextRow(search, rows.from, true, shallow(width));
  return { from, to: nextRow(search, rows.to - 1, false, shallow(width)) + 1 };
}
