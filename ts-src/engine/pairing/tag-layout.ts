/** What the layout shows of the tags that a scan has found. */
import { vimPattern } from '../../host/text';
import type { Tag } from '../scanner/nesting';
import { oldText } from '../text/old-text';
import type { Place } from '../text/places';
import { placeOf, textBetween } from '../text/reader';
import { namePattern } from '../text/tag-text';
import { type TagLine, indentAt, indentIn, nextRow, shallowLine } from './layout';
import type { Search } from './search';

/** The one other twin on a tag's line; or with none, the lone twin on the next line that is lined up with it. @rare */
export function linedUpTwin(search: Search, start: TagLine): Place | undefined {
  const twin = vimPattern(namePattern(start.stem, '/?'));
  const own = start.line.split(twin);
  const { row: ownRow, column } = start.place;
  if (own.length > 3) return undefined;
  if (own.length === 3)
    return {
      row: ownRow,
      column: own[0].length + (column === own[0].length ? own[1].length + 1 : 0),
    };
  const row = nextRow(search, ownRow, start.closing, shallowLine(start.indent.length));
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
