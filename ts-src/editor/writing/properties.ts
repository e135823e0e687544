/** Keeps a line's text properties, which setline() drops. */
import type { NameEdit } from '../../engine/rename/plan';
import { lineCount } from '../../host/buffer';
import {
  type TextProperty,
  empty,
  get,
  has_key,
  prop_add,
  prop_list,
  prop_remove,
  remove,
  setLineQuietly,
} from '../../host/vim';
import { shifted } from './columns';

/** A property from its start to its end, which may be on other lines. */
interface Extent {
  type: string;
  id: number;
  lnum: number;
  col: number;
  end_lnum: number;
  end_col: number;
}

function isPlain(piece: TextProperty): boolean {
  return has_key(piece, 'type') && get(piece, 'id', -1) >= 0;
}

function goesOn(lnum: number, edge: string): boolean {
  for (const piece of prop_list(lnum)) {
    if (empty(get(piece, edge, 1))) return true;
  }
  return false;
}

/** The properties of these lines, with their pieces put together. */
function extentsIn(first: number, last: number): Extent[] {
  const extents: Extent[] = [];
  let unfinished: Extent[] = [];
  for (let lnum = first; lnum <= last; lnum++) {
    const above = unfinished;
    unfinished = [];
    for (const piece of prop_list(lnum)) {
      if (!isPlain(piece)) continue;
      let extent: Extent = {
        type: piece.type,
        id: piece.id,
        lnum,
        col: piece.col,
        end_lnum: 0,
        end_col: 0,
      };
      for (const begun of empty(piece.start) ? above : []) {
        if (
          extent.lnum === lnum &&
          begun.end_lnum < lnum &&
          begun.type === piece.type &&
          begun.id === piece.id
        )
          extent = begun;
      }
      if (extent.lnum === lnum) extents.push(extent);
      extent.end_lnum = lnum;
      extent.end_col = piece.col + piece.length;
      if (empty(piece.end)) unfinished.push(extent);
    }
  }
  return extents;
}

/** Virtual text that is not in the line has no column. */
function restoreVirtualText(lnum: number, piece: TextProperty, edits: NameEdit[]): void {
  const virtual = { ...piece };
  for (const key of ['id', 'col', 'length']) if (has_key(virtual, key)) remove(virtual, key);
  prop_add(lnum, has_key(piece, 'text_align') ? 0 : shifted(piece.col, edits), virtual);
}

export function setLineWithProperties(lnum: number, text: string, edits: NameEdit[]): void {
  let first = lnum;
  let last = lnum;
  while (first > 1 && goesOn(first, 'start')) first--;
  while (last < lineCount() && goesOn(last, 'end')) last++;
  const extents = extentsIn(first, last);
  const pieces = prop_list(lnum);
  setLineQuietly(lnum, text);
  if (prop_list(lnum).length > 0) return;
  for (const old of first < last ? extents : [])
    prop_remove({ type: old.type, all: 1 }, first, last);
  for (const extent of extents) {
    const start = extent.lnum === lnum ? shifted(extent.col, edits) : extent.col;
    const end = extent.end_lnum === lnum ? shifted(extent.end_col, edits) : extent.end_col;
    prop_add(extent.lnum, start, {
      type: extent.type,
      id: extent.id,
      end_lnum: extent.end_lnum,
      end_col: end,
    });
  }
  for (const piece of pieces) {
    if (has_key(piece, 'text')) restoreVirtualText(lnum, piece, edits);
  }
}
