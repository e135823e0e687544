/** Carries Vim's text properties over an edit, since setline() drops them. */
import type { NameEdit } from '../../engine/rename/plan';
import type { Place } from '../../engine/text/places';
import { lineCount } from '../../host/buffer';
import {
  type Dictionary,
  type TextProperty,
  empty,
  get,
  prop_add,
  prop_clear,
  prop_list,
  setLineQuietly,
} from '../../host/vim';
import { shifted } from './columns';

/** A property from its start to its end, which may be on other lines. */
export interface Extent {
  piece: TextProperty;
  from: Place;
  to: Place;
}

function goesOn(lnum: number, edge: 'start' | 'end'): boolean {
  return prop_list(lnum).some((piece) => empty(get(piece, edge, 1)));
}

function continued(above: Extent[], piece: TextProperty, row: number): Extent | undefined {
  if (piece.start) return undefined;
  const id = piece.id ?? 0;
  return above.find(
    (each) => each.piece.type === piece.type && (each.piece.id ?? 0) === id && each.to.row < row,
  );
}

/** Takes the properties off some rows, and off all others that those reach. */
export function liftProperties(firstRow: number, lastRow: number): Extent[] {
  let first = firstRow + 1;
  let last = lastRow + 1;
  while (first > 1 && goesOn(first, 'start')) first--;
  while (last < lineCount() && goesOn(last, 'end')) last++;
  const extents: Extent[] = [];
  let unfinished: Extent[] = [];
  for (let row = first - 1; row < last; row++) {
    const above = unfinished;
    unfinished = [];
    for (const piece of prop_list(row + 1)) {
      if (!('type' in piece)) continue;
      const from = { row, column: Math.max(0, piece.col - 1) };
      const begun = continued(above, piece, row);
      const extent = begun ?? { piece, from, to: from };
      if (!begun) extents.push(extent);
      extent.to = { row, column: from.column + (piece.text === undefined ? piece.length : 0) };
      if (!piece.end) unfinished.push(extent);
    }
  }
  if (extents.length > 0) prop_clear(first, last);
  return extents;
}

export function putBack(piece: TextProperty, from: Place, to: Place): void {
  if (piece.text === undefined) {
    const id = piece.id ?? 0;
    // Where the editor does not tell a virtual text's words, it cannot be put back.
    if (id >= 0)
      prop_add(from.row + 1, from.column + 1, {
        type: piece.type,
        id,
        end_lnum: to.row + 1,
        end_col: to.column + 1,
      });
    return;
  }
  const virtual: Dictionary = { ...piece };
  for (const key of ['id', 'col', 'length']) delete virtual[key];
  // Virtual text that is not in the line has no column.
  prop_add(from.row + 1, 'text_align' in piece ? 0 : from.column + 1, virtual);
}

function afterNames(place: Place, edits: NameEdit[]): Place {
  return place.row === edits[0].row
    ? { row: place.row, column: shifted(place.column + 1, edits) - 1 }
    : place;
}

export function setLineWithProperties(lnum: number, text: string, edits: NameEdit[]): void {
  const extents = liftProperties(lnum - 1, lnum - 1);
  setLineQuietly(lnum, text);
  for (const extent of extents)
    putBack(extent.piece, afterNames(extent.from, edits), afterNames(extent.to, edits));
}
