/** Writes new names into the buffer, and leaves the rest of the editor as it was. */
import type { NameEdit } from '../../engine/rename/plan';
import {
  bufnr,
  ex,
  getline,
  getpos,
  line,
  nvim_win_get_cursor,
  nvim_win_set_cursor,
  printf,
  prop_list,
  setLineQuietly,
  setTextQuietly,
  win_findbuf,
  win_getid,
} from '../../host/vim';
import { NEOVIM, TEXT_PROPERTIES } from '../features';
import { type Mark, moveMarks, shifted } from './columns';
import { setLineWithProperties } from './properties';

/** The edits of one line, from left to right, and the line once they are made. */
interface LineEdit {
  lnum: number;
  edits: NameEdit[];
  text: string;
}

/**
 * Neovim copies the line for each name that is set in it, so with more than this the line is set
 * whole.
 */
const MOST_SPLICES: number = 20;

function byLine(edits: NameEdit[]): LineEdit[] {
  // Vim sorts texts far faster than it calls a comparison.
  const keys = edits.map((edit, index) => printf('%010d%010d%d', edit.row, edit.column, index));
  const lines: LineEdit[] = [];
  for (const key of keys.sort()) {
    const edit = edits[Number(key.slice(20))];
    const last = lines.at(-1);
    if (last?.lnum === edit.row + 1) last.edits.push(edit);
    else lines.push({ lnum: edit.row + 1, edits: [edit], text: '' });
  }
  return lines;
}

/** `text` starts at column `origin`. Halving spares a long line one copy for each edit. */
function rewritten(text: string, origin: number, edits: NameEdit[]): string {
  if (edits.length > 1) {
    const half = Math.trunc(edits.length / 2);
    const cut = edits[half].column - edits[half].bracket.length - origin;
    return (
      rewritten(text.slice(0, cut), origin, edits.slice(0, half)) +
      rewritten(text.slice(cut), origin + cut, edits.slice(half))
    );
  }
  const [edit] = edits;
  const start = edit.column - origin;
  const end = start + edit.oldName.length;
  if (text.slice(start - edit.bracket.length, end) !== edit.bracket + edit.oldName) {
    throw 'the text is not as expected; the matching tag was NOT updated';
  }
  return text.slice(0, start) + edit.newName + text.slice(end);
}

/** Unlike setline(), this moves extmarks with their text. */
function spliceNames(changed: LineEdit): void {
  // Older Neovims move the cursors of other windows off the line.
  const cursors: [window: number, column: number][] = [];
  for (const window of win_findbuf(bufnr('%'))) {
    const position = nvim_win_get_cursor(window);
    if (window !== win_getid() && position[0] === changed.lnum)
      cursors.push([window, shifted(position[1] + 1, changed.edits) - 1]);
  }
  for (const edit of changed.edits.toReversed())
    setTextQuietly(edit.row, edit.column, edit.column + edit.oldName.length, edit.newName);
  for (const [window, column] of cursors) nvim_win_set_cursor(window, [changed.lnum, column]);
}

function writeText(changed: LineEdit): void {
  if (NEOVIM && changed.edits.length <= MOST_SPLICES) {
    spliceNames(changed);
  } else if (TEXT_PROPERTIES && prop_list(changed.lnum).length > 0) {
    setLineWithProperties(changed.lnum, changed.text, changed.edits);
  } else {
    setLineQuietly(changed.lnum, changed.text);
  }
}

function writeLine(changed: LineEdit): void {
  const marks: Mark[] = [];
  for (const name of ["'[", "']", "'<", "'>", "'^", '.']) {
    if (line(name) !== changed.lnum) continue;
    const position = getpos(name);
    if (
      position[2] > changed.edits[0].column + 1 &&
      position[2] <= getline(changed.lnum).length + 1
    )
      marks.push([name, position]);
  }
  writeText(changed);
  if (marks.length > 0) moveMarks(marks, changed.edits);
}

function joinUndo(): void {
  try {
    ex('undojoin');
  } catch {
    // There is nothing to join after an undo.
  }
}

/** The edit that takes this one back, once it is made. */
export function reversed(edit: NameEdit): NameEdit {
  return { ...edit, oldName: edit.newName, newName: edit.oldName };
}

export function applyEdit(edit: NameEdit): void {
  const lnum = edit.row + 1;
  const changed: LineEdit = { lnum, edits: [edit], text: rewritten(getline(lnum), 0, [edit]) };
  joinUndo();
  writeLine(changed);
}

/**
 * Makes all the edits or, if the buffer does not read as planned, throws before the first. Returns
 * them in the places that they have afterwards.
 */
export function applyEdits(edits: NameEdit[]): NameEdit[] {
  if (edits.length === 1) {
    applyEdit(edits[0]);
    return edits;
  }
  const lines = byLine(edits);
  for (const changed of lines) changed.text = rewritten(getline(changed.lnum), 0, changed.edits);
  let done = 0;
  joinUndo();
  try {
    for (const changed of lines) {
      writeLine(changed);
      done++;
    }
  } finally {
    // CTRL-C must not leave some partners behind.
    for (const changed of lines.slice(done)) setLineQuietly(changed.lnum, changed.text);
  }

  const made: NameEdit[] = [];
  for (const changed of lines) {
    let shift = 0;
    for (const edit of changed.edits) {
      made.push({ ...edit, column: edit.column + shift });
      shift += edit.newName.length - edit.oldName.length;
    }
  }
  return made;
}
