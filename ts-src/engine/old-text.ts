/** The text as it was before an edit: the buffer, with each hunk's former lines put back. */
import { lineCount, readBlock, readLines, readText } from '../host/buffer';
import { type Ladder, floorIndex, ladderOf } from './ladder';

/** A run of changed lines. */
export interface Hunk {
  /** Its first row and its number of rows, in the buffer as it is now. */
  first: number;
  count: number;
  /** Its first row and its lines before the edit. */
  oldFirst: number;
  before: string[];
  /** 1 if whole lines or tags were taken out and others put in, which renames nothing. */
  replaced: number;
}

let hunks: Hunk[] = [];
let oldFirsts: number[] = [];
let ladder: Ladder = ladderOf([]);

/** The old rows from the first hunk to the end of the last, and how far those below have moved. */
let changedFirst: number = 0;
let changedEnd: number = 0;
let lastShift: number = 0;

export function setHunks(ascending: Hunk[]): void {
  hunks = ascending;
  oldFirsts = [];
  for (const hunk of ascending) oldFirsts.push(hunk.oldFirst);
  ladder = ladderOf(oldFirsts);
  changedFirst = oldFirsts[0] ?? 0;
  changedEnd = oldEnd(hunks.length - 1);
  lastShift = shiftBelow(hunks.length - 1);
}

/** The index of the last hunk that starts at or above an old row, or -1. */
export function hunkAbove(oldRow: number): number {
  return floorIndex(ladder, oldRow);
}

/** How far the rows below a hunk have moved. */
export function shiftBelow(index: number): number {
  if (index < 0) return 0;
  const hunk = hunks[index];
  return hunk.first + hunk.count - hunk.oldFirst - hunk.before.length;
}

export function oldLineCount(): number {
  return lineCount() - lastShift;
}

function oldEnd(index: number): number {
  return index < 0 ? 0 : oldFirsts[index] + hunks[index].before.length;
}

export function readOldLines(first: number, end: number): string[] {
  let lines: string[] = [];
  let row = first;
  while (row < end) {
    const index = hunkAbove(row);
    const changed = row < oldEnd(index);
    const stop = Math.min(end, changed ? oldEnd(index) : (oldFirsts[index + 1] ?? end));
    if (changed) {
      lines = lines.concat(
        hunks[index].before.slice(row - oldFirsts[index], stop - oldFirsts[index]),
      );
    } else {
      const shift = shiftBelow(index);
      lines = lines.concat(readLines(row + shift, stop + shift));
    }
    row = stop;
  }
  return lines;
}

export function readOldText(first: number, end: number): string {
  const index = hunkAbove(end - 1);
  if (oldEnd(index) > first || (oldFirsts[index] ?? 0) > first) {
    return readOldLines(first, end).join('\n');
  }
  const shift = shiftBelow(index);
  return readText(first + shift, end + shift);
}

/** As readOldText(), with a line feed after the last line too. That spares a copy of the rest. */
export function readOldBlock(first: number, end: number): string {
  if (end <= changedFirst) return readBlock(first, end);
  if (first >= changedEnd) return readBlock(first + lastShift, end + lastShift);
  return `${readOldText(first, end)}\n`;
}
