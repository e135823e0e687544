/**
 * Reads the old text by offset, from a chosen row on. Vim copies and measures a string at each
 * call, so the text is kept in small pieces, which are fetched only when a search gets to them.
 */
import { type CharSet, divide, indexOfAny } from '../host/text';
import { checkClock } from './deadline';
import { oldLineCount, readOldBlock, readOldLines } from './old-text';
import { type Ladder, floorIndex, ladderOf } from './ladder';
import { type Place, lineStarts, placeAmong } from './places';
import { tuning } from './tuning';

/** A limit past the end of any text. */
export const END: number = 2000000000;

const PIECES_IN_GENERATION: number = 3;

let firstRow: number = 0;
let blockRows: number = 1;
let nextRow: number = 0;
let rowCount: number = 0;
let fetched: number = 0;
let blockStarts: Ladder = ladderOf([]);
let rowStartsByBlock: Map<number, Ladder> = new Map();

/** The row that offsetOf() was last asked for, and where it starts. Places mostly ascend. */
let measuredRow: number = -1;
let measuredOffset: number = 0;

/**
 * The pieces by their offsets, in two generations. Older ones are fetched again if they are wanted:
 * reusing memory costs far less than getting more from the system.
 */
let pieces: Map<number, string> = new Map();
let olderPieces: Map<number, string> = new Map();
let generationEnd: number = 0;

/** The piece that the last search was in. */
let view: string = '';
let viewStart: number = 0;
let viewEnd: number = 0;

export function openReader(row: number): void {
  firstRow = row;
  // A scan that starts midway is likely to be short.
  blockRows = row === 0 ? tuning.blockRows : divide(tuning.blockRows, 16) + 1;
  nextRow = row;
  rowCount = oldLineCount();
  fetched = 0;
  pieces = new Map();
  olderPieces = new Map();
  generationEnd = 0;
  blockStarts = ladderOf([]);
  rowStartsByBlock = new Map();
  measuredRow = -1;
  view = '';
  viewStart = 0;
  viewEnd = 0;
}

/** Halving copies a long line a few times, where cutting piece by piece would copy it for each. */
function keep(text: string, start: number): void {
  const length = text.length;
  if (length <= tuning.pieceBytes) {
    pieces.set(start, text);
    return;
  }
  const half = Math.max(1, divide(length, tuning.pieceBytes * 2)) * tuning.pieceBytes;
  keep(text.slice(0, half), start);
  keep(text.slice(half), start + half);
}

export function hasMore(): boolean {
  return nextRow < rowCount;
}

function nextBlock(): string {
  const text = readOldBlock(nextRow, Math.min(nextRow + blockRows, rowCount));
  blockStarts.rungs.push(fetched);
  fetched += text.length;
  nextRow += blockRows;
  return text;
}

/** Fetches blocks until they hold so many bytes, and does not keep them. */
export function passBlocks(bytes: number): string {
  checkClock();
  const wanted = fetched + bytes;
  const blocks: string[] = [];
  while (fetched < wanted && nextRow < rowCount) blocks.push(nextBlock());
  return blocks.join('');
}

function fetchBlock(): void {
  const start = fetched;
  if (start >= generationEnd) {
    olderPieces = pieces;
    pieces = new Map();
    generationEnd = start + tuning.pieceBytes * PIECES_IN_GENERATION;
  }
  checkClock();
  keep(nextBlock(), start);
}

export function hasFetched(row: number): boolean {
  return row < nextRow;
}

export function fetchedLength(): number {
  return fetched;
}

/** The offset, or the end of the text if that comes first. */
export function clamp(offset: number): number {
  while (fetched < offset && nextRow < rowCount) fetchBlock();
  return Math.min(offset, fetched);
}

function moveView(offset: number): boolean {
  if (offset < 0 || clamp(offset + 1) <= offset) return false;
  const block = floorIndex(blockStarts, offset);
  const blockStart = blockStarts.rungs[block];
  viewStart = blockStart + divide(offset - blockStart, tuning.pieceBytes) * tuning.pieceBytes;
  if (!pieces.has(viewStart) && !olderPieces.has(viewStart)) {
    const row = firstRow + block * blockRows;
    keep(readOldBlock(row, Math.min(row + blockRows, rowCount)), blockStart);
  }
  view = (pieces.has(viewStart) ? pieces : olderPieces).get(viewStart) ?? '';
  viewEnd = viewStart + view.length;
  return true;
}

/** One byte, or nothing outside the text. */
export function charAt(offset: number): string {
  if ((offset < viewStart || offset >= viewEnd) && !moveView(offset)) return '';
  return view.charAt(offset - viewStart);
}

export function textBetween(from: number, to: number): string {
  if (from >= viewStart && to <= viewEnd) return view.slice(from - viewStart, to - viewStart);
  const parts: string[] = [];
  let offset = Math.max(0, from);
  while (offset < to && ((offset >= viewStart && offset < viewEnd) || moveView(offset))) {
    parts.push(view.slice(offset - viewStart, Math.min(to, viewEnd) - viewStart));
    offset = viewEnd;
  }
  return parts.join('');
}

export function hasAt(offset: number, text: string): boolean {
  return textBetween(offset, offset + text.length) === text;
}

/** The first member of the set at or after `from`, or `limit` if none comes before that. */
export function findAny(set: CharSet, from: number, limit: number): number {
  let offset = from;
  while (offset < limit && ((offset >= viewStart && offset < viewEnd) || moveView(offset))) {
    const hit = indexOfAny(view, set, offset - viewStart);
    if (hit >= 0) return Math.min(viewStart + hit, limit);
    offset = viewEnd;
  }
  return limit;
}

/** Where the needle first stands whole between `from` and `limit`, or else `limit`. */
export function find(needle: string, from: number, limit: number): number {
  let offset = from;
  while (offset < limit && ((offset >= viewStart && offset < viewEnd) || moveView(offset))) {
    const end = viewEnd;
    let hit = view.indexOf(needle, offset - viewStart);
    if (hit >= 0) {
      hit += viewStart;
    } else {
      // It may straddle two pieces.
      const seam = Math.max(offset, end - needle.length + 1);
      hit = textBetween(seam, end + needle.length - 1).indexOf(needle);
      if (hit >= 0) hit += seam;
    }
    if (hit >= 0) return hit + needle.length <= limit ? hit : limit;
    offset = end;
  }
  return limit;
}

function rowStarts(block: number): Ladder {
  if (!rowStartsByBlock.has(block)) {
    const first = firstRow + block * blockRows;
    const lines = readOldLines(first, Math.min(first + blockRows, rowCount));
    rowStartsByBlock.set(block, lineStarts(lines, blockStarts.rungs[block]));
  }
  return rowStartsByBlock.get(block) ?? blockStarts;
}

export function offsetOf(place: Place): number {
  while (nextRow <= place.row) fetchBlock();
  const block = divide(place.row - firstRow, blockRows);
  const blockRow = firstRow + block * blockRows;
  if (measuredRow < blockRow || measuredRow > place.row) {
    measuredRow = blockRow;
    measuredOffset = blockStarts.rungs[block];
  }
  if (measuredRow < place.row) measuredOffset += readOldBlock(measuredRow, place.row).length;
  measuredRow = place.row;
  return measuredOffset + place.column;
}

export function placeOf(offset: number): Place {
  clamp(offset + 1);
  const block = floorIndex(blockStarts, offset);
  return placeAmong(rowStarts(block), firstRow + block * blockRows, offset);
}
