/** Carries Vim's text properties over an edit of any shape, since setline() drops them. */
import type { Place } from '../../engine/text/places';
import { lineCount } from '../../host/buffer';
import {
  type TextProperty,
  empty,
  get,
  has_key,
  prop_add,
  prop_list,
  remove,
} from '../../host/vim';
import { prop_clear } from '../../host/vim-elements';
import type { TextEdit } from '../engine/request';

/** A property from its start to its end, which may be on other lines. */
export interface Extent {
  piece: TextProperty;
  from: Place;
  to: Place;
}

function goesOn(lnum: number, edge: string): boolean {
  for (const piece of prop_list(lnum)) {
    if (empty(get(piece, edge, 1))) return true;
  }
  return false;
}

function continued(above: Extent[], piece: TextProperty, row: number): Extent[] {
  for (const extent of empty(piece.start) ? above : []) {
    const same =
      extent.piece.type === piece.type && get(extent.piece, 'id', 0) === get(piece, 'id', 0);
    if (same && extent.to.row < row) return [extent];
  }
  return [];
}

/** Takes the properties off the edit's lines, and off all others that those reach. */
export function liftProperties(edit: TextEdit): Extent[] {
  let first = edit.from.row + 1;
  let last = edit.to.row + 1;
  while (first > 1 && goesOn(first, 'start')) first--;
  while (last < lineCount() && goesOn(last, 'end')) last++;
  const extents: Extent[] = [];
  let unfinished: Extent[] = [];
  for (let row = first - 1; row < last; row++) {
    const above = unfinished;
    unfinished = [];
    for (const piece of prop_list(row + 1)) {
      if (!has_key(piece, 'type')) continue;
      const from = { row, column: Math.max(0, piece.col - 1) };
      const begun = continued(above, piece, row);
      const extent: Extent = begun.length > 0 ? begun[0] : { piece, from, to: from };
      if (begun.length === 0) extents.push(extent);
      extent.to = { row, column: from.column + (has_key(piece, 'text') ? 0 : piece.length) };
      if (empty(piece.end)) unfinished.push(extent);
    }
  }
  if (extents.length > 0) prop_clear(first, last);
  return extents;
}

function isBefore(one: Place, other: Place): boolean {
  return one.row < other.row || (one.row === other.row && one.column < other.column);
}

/** Where a place is after the edit. A start goes behind the new text, and an end stays before it. */
function placeAfter(place: Place, edit: TextEdit, isEnd: boolean): Place {
  if (isEnd ? !isBefore(edit.from, place) : isBefore(place, edit.from)) return place;
  if (isEnd && isBefore(place, edit.to)) return edit.from;
  const added = edit.lines.length - 1;
  const row = edit.from.row + added;
  if (place.row > edit.to.row) return { row: row + place.row - edit.to.row, column: place.column };
  const column = (added === 0 ? edit.from.column : 0) + edit.lines[added].length;
  return { row, column: column + (isBefore(place, edit.to) ? 0 : place.column - edit.to.column) };
}

function restoreVirtualText(piece: TextProperty, place: Place): void {
  const virtual = { ...piece };
  for (const key of ['id', 'col', 'length']) if (has_key(virtual, key)) remove(virtual, key);
  // Virtual text that is not in the line has no column.
  prop_add(place.row + 1, has_key(piece, 'text_align') ? 0 : place.column + 1, virtual);
}

/** Puts them back once the edit is made, but for those whose text is gone. */
export function restoreProperties(extents: Extent[], edit: TextEdit): void {
  for (const extent of extents) {
    const piece = extent.piece;
    const from = placeAfter(extent.from, edit, false);
    const point = !isBefore(extent.from, extent.to);
    const to = point ? from : placeAfter(extent.to, edit, true);
    if (has_key(piece, 'text')) {
      restoreVirtualText(piece, from);
    } else if (point || isBefore(from, to)) {
      prop_add(from.row + 1, from.column + 1, {
        type: piece.type,
        id: get(piece, 'id', 0),
        end_lnum: to.row + 1,
        end_col: to.column + 1,
      });
    }
  }
}
