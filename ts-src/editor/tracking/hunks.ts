/** Says how the buffer differs from its copy, and brings the copy up to date. */
import type { NameEdit } from '../../engine/rename/plan';
import type { Hunk } from '../../engine/text/old-text';
import { lineCount, readLines } from '../../host/buffer';
import {
  b,
  changenr,
  extend,
  getline,
  listener_flush,
  remove,
  setItems,
  undotree,
} from '../../host/vim';
import { NEOVIM } from '../features';
import { type Copy, MOST_CHANGES, copiedLines, checkTooLarge, markLooked, stopCopy } from './copy';
import { differingLines } from './whole-buffer';

/** The changes since the last look. They are the user's edits unless they are an undo or a reload. */
export interface Look {
  hunks: Hunk[];
  edited: boolean;
}

/** The spans as hunks, or none if they do not account for the buffer's length, as when it was empty. */
function spannedHunks(copy: Copy, lines: string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let shift = 0;
  for (const span of copy.spans) {
    if (span.count < 0 || span.oldCount < 0 || span.first + span.count > lineCount()) return [];
    const oldFirst = span.first - shift;
    const before = lines.slice(oldFirst, oldFirst + span.oldCount);
    hunks.push({ first: span.first, count: span.count, oldFirst, before, replaced: span.replaced });
    shift += span.count - span.oldCount;
  }
  return lines.length + shift === lineCount() ? hunks : [];
}

export function peek(copy: Copy): Look {
  const lines = copiedLines(copy.buffer);
  if (copy.tick === b.changedtick || lines.length === 0) return { hunks: [], edited: false };
  if (copy.listener !== 0 && !NEOVIM) listener_flush();
  let hunks = copy.changes > MOST_CHANGES ? [] : spannedHunks(copy, lines);
  if (hunks.length === 0) hunks = differingLines(lines);
  for (const hunk of copy.replaced ? hunks : []) hunk.replaced = 1;
  const undone = changenr() !== copy.change && changenr() <= copy.newestChange;
  // A change that the listener was not told of is a reload.
  return { hunks, edited: !undone && (copy.changes > 0 || copy.listener === 0) };
}

export function take(copy: Copy): Look {
  const look = peek(copy);
  const lines = copiedLines(copy.buffer);
  for (const hunk of look.hunks) {
    const last = hunk.first + hunk.before.length - 1;
    const now = readLines(hunk.first, hunk.first + hunk.count);
    // Vim walks a list to find an item, and forgets its place when the length changes.
    if (hunk.count === hunk.before.length) {
      if (hunk.count > 0) setItems(lines, hunk.first, last, now);
      continue;
    }
    if (hunk.before.length > 0) remove(lines, hunk.first, last);
    extend(lines, now, hunk.first);
    if (copy.listener !== 0 && checkTooLarge(copy)) stopCopy(copy);
  }
  // `:undo!` forgets changes, whose numbers are then used again.
  if (!look.edited && look.hunks.length > 0) copy.newestChange = undotree().seq_last;
  markLooked(copy);
  return look;
}

/** Takes in our own edits, when nothing else has changed since the last look. */
export function takeEdits(copy: Copy, edits: NameEdit[]): void {
  const lines = copiedLines(copy.buffer);
  if (copy.listener !== 0 && !NEOVIM) listener_flush();
  for (const edit of lines.length > 0 ? edits : []) lines[edit.row] = getline(edit.row + 1);
  markLooked(copy);
}
