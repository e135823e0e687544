/** What the layout shows of the tags that a scan has found. */
import { vimPattern } from '../../host/text';
import type { Tag } from '../scanner/nesting';
import { oldText } from '../text/old-text';
import type { Place } from '../text/places';
import { placeOf, textBetween } from '../text/reader';
import { namePattern } from '../text/tag-text';
import { type TagLine, indentAt, indentIn, nextRow, shallowLine } from './layout';
import type { Search } from './search';

/** The lone twin on the next line that is not indented deeper, if that is lined up. */
export function linedUpTwin(search: Search, start: TagLine): Place | undefined {
  const twin = vimPattern(namePattern(start.stem, '/?'));
  if (start.line.split(twin).length > 2) return undefined;
  const row = nextRow(search, start.place.row, start.closing, shallowLine(start.indent.length));
  const line = oldText(row, row + 1);
  const pieces = line.split(twin);
  const isLinedUp = indentIn(line) === start.indent && pieces.length === 2;
  return isLinedUp ? { row, column: pieces[0].length } : undefined;
}

export function indentOf(tag: Tag): string {
  return indentAt(placeOf(tag.start).row);
}

export function hasLinedUpPartner(tag: Tag): boolean {
  return tag.partner !== undefined && indentAt(placeOf(tag.partner).row) === indentOf(tag);
}

export function isBetween(one: Tag, other: Tag, pattern: RegExp): boolean {
  const to = Math.max(one.start, other.start);
  return pattern.test(textBetween(Math.min(to, one.end, other.end), to));
}

/** Whether two tags stand on one line, or in the strings of one statement. */
export function areTogether(one: Tag, other: Tag): boolean {
  return !isBetween(one, other, one.realm === 'string' ? /[;{}>][ \t\r]*\n/ : /\n/);
}

/** Whether no line between two tags is indented by less than both of theirs. */
export function isOneBlock(one: Tag, other: Tag): boolean {
  const width = Math.min(indentOf(one).length, indentOf(other).length);
  return width === 0 || !isBetween(one, other, vimPattern(shallowLine(width - 1)));
}

/**
 * One function may begin a list and the next end it. Strings further apart than that must be lined
 * up. A separator is put somewhere else, so it reaches no further than its block of code.
 */
export function areApart(opener: Tag, closer: Tag, separator: boolean): boolean {
  if (closer.realm !== 'string') return closer.realm === 'text' && !areTogether(opener, closer);
  if (isOneBlock(opener, closer)) return separator && isBetween(opener, closer, /[?%]>/);
  const linedUp = indentOf(opener) === indentOf(closer);
  return separator || (!linedUp && isBetween(opener, closer, /\Wfunction[ (].*\Wfunction[ (]/s));
}
