/** Makes an element command's edits. Lines that do not change keep their marks and properties. */
import { append, ex, getline, options, setline } from '../../host/vim';
import type { TextEdit } from '../engine/request';

function deleteLines(first: number, last: number): void {
  // A range would take in a closed fold.
  const folding = options.foldenable;
  if (folding) ex('noautocmd setlocal nofoldenable');
  ex(`silent keepjumps ${first},${last}delete _`);
  if (folding) ex('noautocmd setlocal foldenable');
}

function makeEdit(edit: TextEdit): void {
  const first = edit.from.row + 1;
  const last = edit.to.row + 1;
  const lines = edit.lines.slice();
  const end = lines.length - 1;
  if (end === 0 && lines[0] === '' && edit.from.column === 0 && edit.to.column === 0) {
    deleteLines(first, last - 1);
    return;
  }
  lines[0] = getline(first).slice(0, edit.from.column) + lines[0];
  lines[end] = lines[end] + getline(last).slice(edit.to.column);
  const shared = Math.min(lines.length, last - first + 1);
  for (let index = 0; index < shared; index++) {
    if (getline(first + index) !== lines[index]) setline(first + index, lines[index]);
  }
  if (shared < lines.length) append(last, lines.slice(shared));
  else if (first + shared <= last) deleteLines(first + shared, last);
}

export function makeEdits(edits: TextEdit[]): void {
  for (const edit of edits) makeEdit(edit);
}
