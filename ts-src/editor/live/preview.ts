/**
 * Live mode writes the partner's name at each key, as a preview. When the Insert ends that is taken
 * back, and the Insert is judged as a whole. So a preview never changes what an Insert comes to.
 */
import type { NameEdit } from '../../engine/rename/plan';
import { lineCount } from '../../host/buffer';
import { vimPattern } from '../../host/text';
import { b, col, ex, getline, has_key, line, nameOf, remove } from '../../host/vim';
import { reportError } from '../messages';
import { isUnderHands, mayBeBlockInsert } from '../moment';
import { foresee } from '../tracking/plan';
import { bufferState, isFollowed, isLive } from '../tracking/state';
import { applyEdit, reversed } from '../writing/edits';
import { skipEchoedMatch } from './completion';

interface Preview {
  /** The edit, as a list of one or none, in the place where it was last seen. */
  edits: NameEdit[];
  /** The rows below it and the bytes after it, which stay as they are while the user types ahead of it. */
  rowsBelow: number;
  bytesAfter: number;
  ahead: boolean;
  /** The cursor's line on both sides of the name that is being typed. */
  around: string[];
  /** b:changedtick, and the tags on the cursor's line, at the last plan. */
  tick: number;
  tags: string;
}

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
      if (!/[-0-9A-Za-z_]/.test(text.charAt(start + head.length)))
        return [{ ...edit, row, column }];
    }
  }
  return [];
}

function hide(preview: Preview): void {
  for (const edit of preview.edits.length > 0 ? reversed(located(preview)) : []) applyEdit(edit);
  preview.edits = [];
  preview.around = [];
}

export function withdrawPreview(): void {
  const preview = b.tagalong_preview as Preview;
  remove(b, 'tagalong_preview');
  hide(preview);
}

function show(preview: Preview, edit: NameEdit, shown: string): void {
  applyEdit({ ...edit, oldName: shown });
  pin(preview, edit);
  const text = getline(line('.'));
  const start = text.slice(0, col('.') - 1).lastIndexOf('<') + (edit.bracket === '<' ? 2 : 1);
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
  if (text !== before + name + after || !/^[A-Za-z][-:.0-9A-Za-z_]*$/.test(name)) return false;
  const edit = preview.edits[0];
  if (name !== edit.newName) show(preview, { ...edit, newName: name }, edit.newName);
  return true;
}

function plan(preview: Preview): void {
  hide(preview);
  const edits = foresee(bufferState());
  if (edits.length !== 1 || edits[0].putBack === 1 || isUnderHands(edits[0])) return;
  // Vim measures the first line of a block to learn what was typed.
  if (edits[0].row + 1 !== line('.') || !mayBeBlockInsert())
    show(preview, edits[0], edits[0].oldName);
}

function refresh(preview: Preview): void {
  if (preview.edits.length > 0) {
    skipEchoedMatch(preview.edits[0].newName, preview.ahead);
    const found = located(preview);
    preview.edits = [];
    if (found.length === 0) preview.around = [];
    else pin(preview, found[0]);
    if (found.length > 0 && isUnderHands(found[0])) return;
  }
  if (preview.tick === b.changedtick) return;
  const from = Math.max(0, col('.') - NEARBY_BYTES);
  const text = getline(line('.')).slice(from, from + NEARBY_BYTES * 2);
  const tags = `${line('.')}${text.replace(vimPattern(TAGS, 'g'), '$1')}`;
  if (tags !== preview.tags && !echoKey(preview)) plan(preview);
  preview.tags = tags;
  preview.tick = b.changedtick;
}

export function onKey(): void {
  const state = bufferState();
  if (!has_key(b, 'tagalong_preview')) {
    if (state.phase !== 'inserting' || !isLive(state) || !isFollowed(state)) return;
    const preview: Preview = {
      edits: [],
      rowsBelow: 0,
      bytesAfter: 0,
      ahead: false,
      around: [],
      tick: -1,
      tags: '',
    };
    b.tagalong_preview = preview;
  }
  try {
    refresh(b.tagalong_preview as Preview);
  } catch (error) {
    reportError(String(error));
  }
}

/** Until this is called, a typed key costs a buffer nothing. */
export function startPreviews(): void {
  ex(`autocmd! tagalong_buffer TextChangedI,TextChangedP <buffer> call ${nameOf(onKey)}()`);
}
