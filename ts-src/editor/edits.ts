/** Writes new names into the buffer, and leaves the rest of the editor as it was. */
import type { NameEdit } from '../engine/rename';
import { divide, toNumber } from '../host/text';
import {
  cursor,
  ex,
  get,
  remove,
  getline,
  getpos,
  has_key,
  line,
  mode,
  printf,
  prop_add,
  prop_list,
  setLineQuietly,
  setTextQuietly,
  setpos,
  sort,
  winrestview,
  winsaveview,
  type TextProperty,
} from '../host/vim';
import { NEOVIM, TEXT_PROPERTIES } from './features';

/** The edits of one line, from left to right, and the line once they are made. */
interface LineEdit {
  lnum: number;
  edits: NameEdit[];
  text: string;
}

/** Each splice copies the line, so a line with more edits than this is written once. */
const MOST_SPLICES: number = 20;

function byLine(edits: NameEdit[]): LineEdit[] {
  const keys: string[] = [];
  for (const edit of edits) keys.push(printf('%010d%010d%d', edit.row, edit.column, keys.length));
  const lines: LineEdit[] = [];
  for (const key of sort(keys)) {
    const edit = edits[toNumber(key.slice(20))];
    if (lines.length === 0 || lines[lines.length - 1].lnum !== edit.row + 1) {
      lines.push({ lnum: edit.row + 1, edits: [], text: '' });
    }
    lines[lines.length - 1].edits.push(edit);
  }
  return lines;
}

/** `text` starts at column `origin`. Halving spares a long line one copy for each edit. */
function rewritten(text: string, origin: number, edits: NameEdit[]): string {
  if (edits.length > 1) {
    const half = divide(edits.length, 2);
    const cut = edits[half].column - edits[half].opener.length - origin;
    return (
      rewritten(text.slice(0, cut), origin, edits.slice(0, half)) +
      rewritten(text.slice(cut), origin + cut, edits.slice(half))
    );
  }
  const edit = edits[0];
  const start = edit.column - origin;
  const end = start + edit.oldName.length;
  if (text.slice(start - edit.opener.length, end) !== edit.opener + edit.oldName) {
    throw 'the text is not as expected; the matching tag was NOT updated';
  }
  return text.slice(0, start) + edit.newName + text.slice(end);
}

/** Where the character at a column, counted from one, is once the edits are made. */
function shifted(column: number, edits: NameEdit[]): number {
  let shift = 0;
  for (const edit of edits) {
    const inside = column - 1 - edit.column;
    if (inside >= edit.oldName.length) shift += edit.newName.length - edit.oldName.length;
    else if (inside > edit.newName.length) shift += edit.newName.length - inside;
  }
  return column + shift;
}

/** setline() drops the line's text properties. */
function restoreProperties(changed: LineEdit, properties: TextProperty[]): void {
  if (prop_list(changed.lnum).length > 0) return;
  for (const property of properties) {
    const start = shifted(property.col, changed.edits);
    if (has_key(property, 'text')) {
      // Virtual text that is not in the line has no column.
      const virtual = { ...property };
      for (const key of ['id', 'col', 'length']) if (has_key(virtual, key)) remove(virtual, key);
      prop_add(changed.lnum, has_key(property, 'text_align') ? 0 : start, virtual);
    } else if (has_key(property, 'type') && get(property, 'id', -1) >= 0) {
      const length = shifted(property.col + property.length, changed.edits) - start;
      prop_add(changed.lnum, start, { type: property.type, id: property.id, length });
    }
  }
}

function writeLine(changed: LineEdit): void {
  if (NEOVIM && changed.edits.length <= MOST_SPLICES) {
    // Unlike setline(), this moves extmarks with their text.
    for (let index = changed.edits.length - 1; index >= 0; index--) {
      const edit = changed.edits[index];
      setTextQuietly(edit.row, edit.column, edit.column + edit.oldName.length, edit.newName);
    }
    return;
  }
  const properties = TEXT_PROPERTIES ? prop_list(changed.lnum) : [];
  setLineQuietly(changed.lnum, changed.text);
  if (properties.length > 0) restoreProperties(changed, properties);
}

/** Only leaving Insert mode sets the mark that `gi` uses. A resumed Insert leaves @. alone. */
function setInsertMark(lnum: number, column: number): void {
  const view = winsaveview();
  const atEnd = column > getline(lnum).length;
  cursor(lnum, column);
  ex(`silent noautocmd normal! :startinsert${atEnd ? '!' : ''}\r`);
  winrestview(view);
}

function writeKeepingPositions(changed: LineEdit): void {
  const marks: string[] = ["'[", "']", "'<", "'>", "'^", '.'];
  const positions: number[][] = [];
  for (const mark of marks) positions.push(getpos(mark));
  const length = getline(changed.lnum).length;
  writeLine(changed);
  for (let index = 0; index < marks.length; index++) {
    const position = positions[index];
    if (position[1] !== changed.lnum || position[2] > length + 1) continue;
    const column = shifted(position[2], changed.edits);
    if (column === position[2]) continue;
    if (marks[index] === '.') cursor(changed.lnum, column);
    else if (marks[index] !== "'^") setpos(marks[index], [0, changed.lnum, column, position[3]]);
    else if (mode(1) === 'n') setInsertMark(changed.lnum, column);
  }
}

function joinUndo(): void {
  try {
    ex('undojoin');
  } catch {
    // There is nothing to join after an undo.
  }
}

function markedLines(): number[] {
  return [line("'["), line("']"), line("'<"), line("'>"), line("'^"), line('.')];
}

/** As applyEdits(), and quicker. */
export function applyEdit(edit: NameEdit): void {
  const lnum = edit.row + 1;
  const changed: LineEdit = { lnum, edits: [edit], text: rewritten(getline(lnum), 0, [edit]) };
  joinUndo();
  if (markedLines().includes(lnum)) writeKeepingPositions(changed);
  else writeLine(changed);
}

/** Makes all the edits or, if the buffer does not read as planned, throws before the first. */
export function applyEdits(edits: NameEdit[]): NameEdit[] {
  const lines = byLine(edits);
  for (const changed of lines) changed.text = rewritten(getline(changed.lnum), 0, changed.edits);
  const marked = markedLines();
  let done = 0;
  joinUndo();
  try {
    for (const changed of lines) {
      if (marked.includes(changed.lnum)) writeKeepingPositions(changed);
      else writeLine(changed);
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
