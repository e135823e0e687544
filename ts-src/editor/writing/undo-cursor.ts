/**
 * Undo puts the cursor on the topmost line that it changes. Where that is a partner's, the cursor
 * is moved to the tag that the user edited.
 */
import type { NameEdit } from '../../engine/rename/plan';
import type { Place } from '../../engine/text/places';
import { b, changenr, cursor, get, line } from '../../host/vim';

/** The partner's line, and the line and column of the edited name, by the number of the change. */
type Cursors = Map<number, number[]>;

export function rememberCursor(edit: NameEdit, tag: Place): void {
  const cursors = get<Cursors>(b, 'tagalong_undo', new Map());
  cursors.set(changenr(), [edit.row + 1, tag.row + 1, tag.column + 3]);
  b.tagalong_undo = cursors;
}

/** To be called after an undo or a redo that started from change `from`. */
export function restoreCursor(from: number): void {
  const cursors = b.tagalong_undo as Cursors;
  const known = cursors.get(Math.max(from, changenr())) ?? [0];
  if (known[0] === line('.')) cursor(known[1], known[2]);
}
