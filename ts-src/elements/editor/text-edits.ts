/** Makes an element command's edits. Text that does not change keeps its properties and extmarks. */
import { NEOVIM, TEXT_PROPERTIES } from '../../editor/features';
import { liftProperties } from '../../editor/writing/properties';
import { append, ex, getline, options, setline } from '../../host/vim';
import { setText } from '../../host/vim-elements';
import type { TextEdit } from '../engine/request';
import { restoreProperties } from './text-properties';

function deleteLines(first: number, last: number): void {
  // A range would take in a closed fold.
  const folding = options.foldenable;
  if (folding) ex('noautocmd setlocal nofoldenable');
  ex(`silent keepjumps ${first},${last}delete _`);
  if (folding) ex('noautocmd setlocal foldenable');
}

function setLines(edit: TextEdit): void {
  const first = edit.from.row + 1;
  const last = edit.to.row + 1;
  const lines = [...edit.lines];
  const end = lines.length - 1;
  lines[0] = getline(first).slice(0, edit.from.column) + lines[0];
  lines[end] += getline(last).slice(edit.to.column);
  const shared = Math.min(lines.length, last - first + 1);
  for (let index = 0; index < shared; index++) {
    if (getline(first + index) !== lines[index]) setline(first + index, lines[index]);
  }
  if (shared < lines.length) append(last, lines.slice(shared));
  else if (first + shared <= last) deleteLines(first + shared, last);
}

function makeEdit(edit: TextEdit): void {
  const { from, to, lines } = edit;
  const deletes = lines.length === 1 && lines[0] === '';
  if (deletes && from.column === 0 && to.column === 0 && to.row > from.row) {
    deleteLines(from.row + 1, to.row);
  } else if (NEOVIM) {
    setText(from.row, from.column, to.row, to.column, lines);
  } else if (TEXT_PROPERTIES) {
    const extents = liftProperties(from.row, to.row);
    setLines(edit);
    restoreProperties(extents, edit);
  } else {
    setLines(edit);
  }
}

export function makeEdits(edits: TextEdit[]): void {
  for (const edit of edits) makeEdit(edit);
}
