/**
 * Writes a partner's name before the Insert has ended: at each key in live mode, and otherwise once
 * the name is done, so that both ends get into one undo step. At the end it is taken back, and the
 * Insert is judged as a whole. So a preview never changes what an Insert comes to.
 */
import type { NameEdit } from '../../engine/rename/plan';
import { lineCount } from '../../host/buffer';
import { keepGroups, lastIndexOf, matches } from '../../host/text';
import { b, col, ex, getline, line, undotree } from '../../host/vim';
import { applyEdit, applyEdits } from '../writing/edits';
import { isCompletingAfterPartner } from './completion';
import { planFor } from './follow';
import { peek } from './hunks';
import { type Preview, type State, mayBeBlockInsert, noPreview, notedIn } from './state';

const TAGS: string = '(\\<[^ \t<>]*|\\>)|[^<>]+';
const NEARBY_BYTES: number = 1000;

/** Notes where the edit stands now. */
function pin(preview: Preview, edit: NameEdit): void {
  const lnum = edit.row + 1;
  preview.edits = [edit];
  preview.rowsBelow = lineCount() - lnum;
  preview.bytesAfter = getline(lnum).length - edit.column;
  preview.ahead = lnum > line('.') || (lnum === line('.') && edit.column >= col('.'));
}

/** The edit where the user's typing has moved it, as a list of one; or none if the user changed it. */
function located(preview: Preview): NameEdit[] {
  const edit = preview.edits[0];
  const moved = lineCount() - preview.rowsBelow - 1;
  const head = edit.bracket + edit.newName;
  for (const row of preview.ahead ? [moved, edit.row] : [edit.row, moved]) {
    const text = getline(row + 1);
    const shifted = text.length - preview.bytesAfter;
    for (const column of preview.ahead ? [shifted, edit.column] : [edit.column, shifted]) {
      const start = column - edit.bracket.length;
      if (start < 0 || text.slice(start, start + head.length) !== head) continue;
      if (!matches(text.charAt(start + head.length), '[-0-9A-Za-z_]'))
        return [{ ...edit, row, column }];
    }
  }
  return [];
}

export function withdraw(state: State): void {
  const preview = state.preview;
  state.preview = noPreview();
  for (const edit of located(preview))
    applyEdits([{ ...edit, oldName: edit.newName, newName: edit.oldName }]);
}

function show(preview: Preview, edit: NameEdit, shown: string): void {
  applyEdit({ ...edit, oldName: shown });
  pin(preview, edit);
  const text = getline(line('.'));
  const start = lastIndexOf(text.slice(0, col('.') - 1), '<') + (edit.bracket === '<' ? 2 : 1);
  const end = start + edit.newName.length;
  const typed = start > 0 && text.slice(start, end) === edit.newName && text.charAt(end) !== '';
  preview.around = typed ? [text.slice(0, start), text.slice(end)] : [];
}

/** The short way for a key that only turned one plain name into another. Returns whether it did. */
function echoKey(preview: Preview): boolean {
  if (preview.around.length === 0) return false;
  const before = preview.around[0];
  const after = preview.around[1];
  const text = getline(line('.'));
  const name = text.slice(before.length, Math.max(before.length, text.length - after.length));
  if (text !== before + name + after || !matches(name, '^\\a[-:.0-9A-Za-z_]*$')) return false;
  const edit = preview.edits[0];
  if (name !== edit.newName) show(preview, { ...edit, newName: name }, edit.newName);
  return true;
}

function plan(state: State): void {
  if (state.preview.edits.length > 0) withdraw(state);
  const look = peek(state.copy);
  const edits = planFor(look.edited ? look.hunks : [], state.links, notedIn(state)).edits;
  // Vim measures the first line of a block to learn what was typed.
  if (edits.length === 1 && !(edits[0].row + 1 === line('.') && mayBeBlockInsert()))
    show(state.preview, edits[0], edits[0].oldName);
}

/** `settled` says that the name is done for now, and `undoEnded` that the undo step has been ended. */
export function refresh(state: State, settled: boolean, undoEnded: boolean): void {
  const preview = state.preview;
  if (preview.edits.length > 0) {
    const found = located(preview);
    preview.edits = [];
    preview.around = found.length > 0 ? preview.around : [];
    for (const edit of found) pin(preview, edit);
  }
  if (preview.tick === b.changedtick || !settled || isCompletingAfterPartner()) return;
  const from = Math.max(0, col('.') - NEARBY_BYTES);
  const text = getline(line('.')).slice(from, from + NEARBY_BYTES * 2);
  const tags = `${line('.')}${keepGroups(text, TAGS)}`;
  if (tags !== preview.tags) {
    // Asked only now, since undotree() costs as much as the history is long.
    if (!undoEnded && undotree().synced) return;
    if (!echoKey(preview)) plan(state);
    state.preview.tags = tags;
    // Joining the edit to the last undo step has opened that again.
    if (undoEnded) ex('noautocmd let &l:undolevels = &l:undolevels');
  }
  state.preview.tick = b.changedtick;
}
