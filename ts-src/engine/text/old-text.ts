/**
 * The text as it was before an edit: the buffer, with each hunk's former lines put back. Like the
 * buffer, it is one for the whole request, and so is kept here and not passed around.
 */
import { lineCount, readLines, readText } from '../../host/buffer';
import { type Ascending, ascendingOf, floorIndex } from './ascending';

/** A run of changed lines. */
export interface Hunk {
  /** Its first row and its number of rows, in the buffer as it is now. */
  first: number;
  count: number;
  /** Its first row and its lines before the edit. */
  oldFirst: number;
  before: string[];
  /** Whether whole lines or tags were taken out and others put in, which renames nothing. */
  replaced: boolean;
}

const edit: { hunks: Hunk[]; oldFirsts: Ascending } = { hunks: [], oldFirsts: ascendingOf([]) };

export function setHunks(ascending: Hunk[]): void {
  // This changes no value. Until a list from the editor has been in a typed variable, Vim9 walks all of it
  // each time that its hunk is read.
  for (const hunk of ascending) {
    const typed = hunk.before;
    hunk.before = typed;
  }
  edit.hunks = ascending;
  edit.oldFirsts = ascendingOf(ascending.map((hunk) => hunk.oldFirst));
}

/** The index of the last hunk that starts at or above an old row, or -1. */
export function hunkAbove(oldRow: number): number {
  return floorIndex(edit.oldFirsts, oldRow);
}

/** How far the rows below a hunk have moved. */
export function shiftBelow(index: number): number {
  if (index < 0) return 0;
  const hunk = edit.hunks[index];
  return hunk.first + hunk.count - hunk.oldFirst - hunk.before.length;
}

export function oldLineCount(): number {
  return lineCount() - shiftBelow(edit.hunks.length - 1);
}

export function oldLines(first: number, end: number): string[] {
  const lines: string[] = [];
  let row = first;
  while (row < end) {
    const index = floorIndex(edit.oldFirsts, row);
    const hunk = index < 0 ? undefined : edit.hunks[index];
    if (hunk && row < hunk.oldFirst + hunk.before.length) {
      lines.push(...hunk.before.slice(row - hunk.oldFirst, end - hunk.oldFirst));
      row = first + lines.length;
    } else {
      const stop = Math.min(end, edit.oldFirsts.values[index + 1] ?? end);
      const shift = shiftBelow(index);
      lines.push(...readLines(row + shift, stop + shift));
      row = stop;
    }
  }
  return lines;
}

/** The rows from `first` up to `end`, with line feeds between them. */
export function oldText(first: number, end: number): string {
  const index = floorIndex(edit.oldFirsts, end - 1);
  if (index < 0) return readText(first, end);
  const hunk = edit.hunks[index];
  const inside = first - hunk.oldFirst;
  if (inside >= 0 && end - hunk.oldFirst <= hunk.before.length)
    return hunk.before.slice(inside, end - hunk.oldFirst).join('\n');
  if (inside < hunk.before.length) return oldLines(first, end).join('\n');
  const shift = shiftBelow(index);
  return readText(first + shift, end + shift);
}
