/**
 * Live mode writes the partner's name at each key, as a preview. When the Insert ends that is taken
 * back, and the Insert is judged as a whole. So a preview never changes what an Insert comes to.
 */
import type { NameEdit } from '../../engine/rename/plan';
import { lineCount } from '../../host/buffer';
import { b, col, ex, getline, line, nameOf } from '../../host/vim';
import { reportError } from '../messages';
import { isUnderHands, mayBeBlockInsert } from '../moment';
import { foresee } from '../tracking/plan';
import { bufferState, isFollowed, isLive } from '../tracking/state';
import { applyEdit, reversed } from '../writing/edits';
import { skipEchoedMatch } from './completion';

/** A partner's name that is on show, in the place where it was last seen. */
interface Shown {
  edit: NameEdit;
  /**
   * Its distance from the end of the buffer and of its line. Typing earlier in the text moves the
   * partner but keeps these, so they find it again.
   */
  rowsBelow: number;
  bytesAfter: number;
  ahead: boolean;
}

export interface Preview {
  shown?: Shown;
  /** While an edit is shown, the cursor's line on both sides of the name that is being typed. */
  around?: { before: string; after: string };
  /** b:changedtick, and the tags on the cursor's line, at the last plan. */
  tick?: number;
  tags?: string;
}

declare module '../../host/vim' {
  interface BufferVariables {
    tagalong_preview?: Preview;
  }
}

const NEARBY_BYTES: number = 1000;

function pinned(edit: NameEdit): Shown {
  const lnum = edit.row + 1;
  return {
    edit,
    rowsBelow: lineCount() - lnum,
    bytesAfter: getline(lnum).length - edit.column,
    ahead: lnum > line('.') || (lnum === line('.') && edit.column >= col('.')),
  };
}

/**
 * Where the shown name is now, after more typing. Gives nothing if the user has changed that name.
 */
function located(shown: Shown): NameEdit | undefined {
  const { edit } = shown;
  const moved = lineCount() - shown.rowsBelow - 1;
  const head = edit.bracket + edit.newName;
  for (const row of shown.ahead ? [moved, edit.row] : [edit.row, moved]) {
    const text = getline(row + 1);
    const shifted = text.length - shown.bytesAfter;
    for (const column of shown.ahead ? [shifted, edit.column] : [edit.column, shifted]) {
      const start = column - edit.bracket.length;
      if (start < 0 || !text.startsWith(head, start)) continue;
      if (!/[-\w]/.test(text.charAt(start + head.length))) return { ...edit, row, column };
    }
  }
  return undefined;
}

function hide(preview: Preview): void {
  const edit = preview.shown ? located(preview.shown) : undefined;
  if (edit) applyEdit(reversed(edit));
  preview.shown = undefined;
}

export function withdrawPreview(preview: Preview): void {
  delete b.tagalong_preview;
  hide(preview);
}

function show(preview: Preview, edit: NameEdit, oldName: string): void {
  applyEdit({ ...edit, oldName });
  preview.shown = pinned(edit);
  const text = getline(line('.'));
  const start = text.slice(0, col('.') - 1).lastIndexOf('<') + (edit.bracket === '<' ? 2 : 1);
  const end = start + edit.newName.length;
  const typed = start > 0 && text.startsWith(edit.newName, start) && end < text.length;
  preview.around = typed ? { before: text.slice(0, start), after: text.slice(end) } : undefined;
}

/**
 * From `<di>` to `<div>` the partner is the same tag, so it gets the new name with no search.
 * Returns whether the key was of that kind.
 */
function echoKey(preview: Preview): boolean {
  if (!preview.shown || !preview.around) return false;
  const edit = preview.shown.edit;
  const { before, after } = preview.around;
  const text = getline(line('.'));
  const name = text.slice(before.length, Math.max(before.length, text.length - after.length));
  if (text !== before + name + after || !/^[a-z][-:.\w]*$/i.test(name)) return false;
  if (name !== edit.newName) show(preview, { ...edit, newName: name }, edit.newName);
  return true;
}

function plan(preview: Preview): void {
  hide(preview);
  const edits = foresee(bufferState());
  if (edits.length !== 1) return;
  const [edit] = edits;
  if (edit.putBack || isUnderHands(edit)) return;
  // In a block insert, Vim measures the first line to learn what was typed, so a partner on that
  // line must wait.
  if (edit.row + 1 !== line('.') || !mayBeBlockInsert()) show(preview, edit, edit.oldName);
}

function refresh(preview: Preview): void {
  if (preview.shown) {
    skipEchoedMatch(preview.shown.edit.newName, preview.shown.ahead);
    const edit = located(preview.shown);
    preview.shown = edit ? pinned(edit) : undefined;
    if (edit && isUnderHands(edit)) return;
  }
  if (preview.tick === b.changedtick) return;
  const from = Math.max(0, col('.') - NEARBY_BYTES);
  const text = getline(line('.')).slice(from, from + NEARBY_BYTES * 2);
  const tags = `${line('.')}${text.replace(/(<[^ \t<>]*|>)|[^<>]+/g, '$1')}`;
  if (tags !== preview.tags && !echoKey(preview)) plan(preview);
  preview.tags = tags;
  preview.tick = b.changedtick;
}

export function onKey(): void {
  const state = bufferState();
  if (!b.tagalong_preview) {
    if (state.phase !== 'inserting' || !isLive(state) || !isFollowed(state)) return;
    b.tagalong_preview = {};
  }
  try {
    refresh(b.tagalong_preview);
  } catch (error) {
    reportError(String(error));
  }
}

/** Until this is called, a typed key costs a buffer nothing. */
export function startPreviews(): void {
  ex(`autocmd! tagalong_buffer TextChangedI,TextChangedP <buffer> call ${nameOf(onKey)}()`);
}
