/** Moves text properties over an edit of any shape. */
import { type Extent, putBack } from '../../editor/writing/properties';
import type { Place } from '../../engine/text/places';
import type { TextEdit } from '../engine/request';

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

/** Puts them back once the edit is made, but for those whose text is gone. */
export function restoreProperties(extents: Extent[], edit: TextEdit): void {
  for (const extent of extents) {
    const from = placeAfter(extent.from, edit, false);
    const point = !isBefore(extent.from, extent.to);
    const to = point ? from : placeAfter(extent.to, edit, true);
    if (point || isBefore(from, to)) putBack(extent.piece, from, to);
  }
}
