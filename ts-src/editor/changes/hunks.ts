/** Says how the buffer differs from its copy, and brings the copy up to date. */
import type { NameEdit } from '../../engine/rename/plan';
import type { Hunk } from '../../engine/text/old-text';
import { lineCount, readLines } from '../../host/buffer';
import { b, changenr, extend, getline, remove, setItems, undotree } from '../../host/vim';
import {
  type Copy,
  MOST_CHANGES,
  checkTooLarge,
  collectChanges,
  copiedLines,
  markLooked,
  stopCopy,
} from './copy';
import { differingLines } from './whole-buffer';

/**
 * How the buffer differs from its copy, as runs of changed lines. `edited` is false if an undo or a
 * reload made the difference.
 */
export interface Look {
  hunks: Hunk[];
  edited: boolean;
  /** The copy's fields of the same names, from before these changes. */
  tick: number;
  change: number;
  newestChange: number;
}

/**
 * The changed rows that the listener recorded, with their old lines. Gives none if they do not add
 * up to the buffer's length, as when it was empty.
 */
function spannedHunks(copy: Copy, lines: string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let shift = 0;
  for (const span of copy.spans) {
    if (span.count < 0 || span.oldCount < 0 || span.first + span.count > lineCount()) return [];
    const oldFirst = span.first - shift;
    const before = lines.slice(oldFirst, oldFirst + span.oldCount);
    hunks.push({
      first: span.first,
      count: span.count,
      oldFirst,
      before,
      replaced: span.kind === 'replaced',
    });
    shift += span.count - span.oldCount;
  }
  return lines.length + shift === lineCount() ? hunks : [];
}

function changedLines(copy: Copy): Hunk[] {
  if (copy.tick === b.changedtick) return [];
  collectChanges(copy.buffer);
  const lines = copiedLines(copy.buffer);
  if (!lines) return [];
  const spanned = copy.changes > MOST_CHANGES ? [] : spannedHunks(copy, lines);
  if (spanned.length > 0) return spanned;
  const replaced = copy.spans.some(({ kind }) => kind === 'replaced');
  const hunk = differingLines(lines, replaced);
  return hunk ? [hunk] : [];
}

/** Whether an undo or a redo has moved the buffer since the last look. */
export function isUndone(copy: Copy): boolean {
  return changenr() !== copy.change && changenr() <= copy.newestChange;
}

export function peek(copy: Copy): Look {
  const hunks = changedLines(copy);
  // A change that the listener was not told of is a reload.
  const edited = hunks.length > 0 && !isUndone(copy) && (copy.changes > 0 || !copy.listening);
  return { hunks, edited, tick: copy.tick, change: copy.change, newestChange: copy.newestChange };
}

export function take(copy: Copy): Look {
  const look = peek(copy);
  const lines = copiedLines(copy.buffer) ?? [];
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
    if (copy.listening && checkTooLarge(copy)) stopCopy(copy);
  }
  // `:undo!` forgets changes, whose numbers are then used again, and `:rundo` brings others.
  if (!look.edited && changenr() !== copy.change) copy.newestChange = undotree().seq_last;
  markLooked(copy);
  return look;
}

/**
 * Puts the partners that we wrote into the copy, so that they are not taken for the user's renames.
 * Nothing else may have changed since the last look.
 */
export function takeEdits(copy: Copy, edits: NameEdit[]): void {
  collectChanges(copy.buffer);
  const lines = copiedLines(copy.buffer);
  if (lines) for (const edit of edits) lines[edit.row] = getline(edit.row + 1);
  markLooked(copy);
}
