/** Keeps the cursor and the marks on their characters when a line's names change. */
import type { NameEdit } from '../../engine/rename/plan';
import {
  cursor,
  ex,
  getline,
  mode,
  options,
  setpos,
  winrestview,
  winsaveview,
} from '../../host/vim';
import { unlangmapped } from '../langmap';

/** Where the character at a column, counted from one, is once the edits are made. */
export function shifted(column: number, edits: NameEdit[]): number {
  let shift = 0;
  for (const edit of edits) {
    const inside = column - 1 - edit.column;
    if (inside >= edit.oldName.length) shift += edit.newName.length - edit.oldName.length;
    else if (inside > edit.newName.length) shift += edit.newName.length - inside;
  }
  return column + shift;
}

/**
 * Only leaving Insert mode sets the mark that `gi` uses, so this enters and leaves it.
 * `:startinsert`, unlike `i`, keeps the last inserted text in the `.` register.
 */
function setInsertMark(lnum: number, column: number): void {
  const view = winsaveview();
  const atEnd = column > getline(lnum).length;
  cursor(lnum, column);
  const colon = options.langmap === '' ? ':' : unlangmapped(':');
  ex(`silent noautocmd normal! ${colon}startinsert${atEnd ? '!' : ''}\r`);
  winrestview(view);
}

/** A mark's name, and what getpos() gave before the edits. */
export type Mark = [name: string, position: number[]];

export function moveMarks(marks: Mark[], edits: NameEdit[]): void {
  for (const [name, position] of marks) {
    const column = shifted(position[2], edits);
    if (name === '.') cursor(position[1], column);
    else if (name !== "'^") setpos(name, [0, position[1], column, position[3]]);
    else if (mode(1) === 'n') setInsertMark(position[1], column);
  }
}
