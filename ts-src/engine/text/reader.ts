/**
 * Reads the old text by offset. Vim copies and measures a string at each call, so the text is kept
 * in small pieces. They are module state, since a record costs Vim9 1.8 times as much for each read.
 */
import { type CharSet, indexOfAny } from '../../host/text';
import { type Ascending, ascendingOf, floorIndex } from './ascending';
import { oldLineCount, oldLines, oldText } from './old-text';
import { type Place, lineStarts, placeAmong } from './places';

/** A limit past the end of any text. */
export const END: number = 2000000000;

const CHUNK_ROWS: number = 256;
const PIECE_BYTES: number = 4096;

let length: number = 0;
let chunkStarts: Ascending = ascendingOf([]);
let rowStartsByChunk: Map<number, Ascending> = new Map();
let pieces: Map<number, string> = new Map();

/** The piece that the last search was in. */
let view: string = '';
let viewStart: number = 0;
let viewEnd: number = 0;

/** Lets go of the text, so that no copy outlives a request. */
export function closeReader(): void {
  length = 0;
  chunkStarts = ascendingOf([]);
  rowStartsByChunk = new Map();
  pieces = new Map();
  viewEnd = 0;
}

/**
 * Stores a text that starts at `origin`, and returns its last piece if that has room for more.
 * Halving copies a long line a few times, where cutting piece by piece would copy it for each.
 */
function keep(text: string, origin: number): string {
  if (text.length <= PIECE_BYTES) {
    pieces.set(origin, text);
    return text.length < PIECE_BYTES ? text : '';
  }
  const half = Math.max(1, Math.trunc(text.length / (PIECE_BYTES * 2))) * PIECE_BYTES;
  keep(text.slice(0, half), origin);
  return keep(text.slice(half), origin + half);
}

export function openReader(): void {
  closeReader();
  const rows = oldLineCount();
  let rest = '';
  for (let row = 0; row < rows; row += CHUNK_ROWS) {
    const chunk = `${oldText(row, Math.min(row + CHUNK_ROWS, rows))}\n`;
    chunkStarts.values.push(length);
    rest = keep(rest + chunk, length - rest.length);
    length += chunk.length;
  }
}

/** The offset, or the end of the text if that comes first. */
export function clamp(offset: number): number {
  return Math.min(offset, length);
}

function moveView(offset: number): boolean {
  if (offset < 0 || offset >= length) return false;
  viewStart = Math.trunc(offset / PIECE_BYTES) * PIECE_BYTES;
  view = pieces.get(viewStart) ?? '';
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

function rowStarts(chunk: number): Ascending {
  if (!rowStartsByChunk.has(chunk)) {
    const first = chunk * CHUNK_ROWS;
    const lines = oldLines(first, Math.min(first + CHUNK_ROWS, oldLineCount()));
    rowStartsByChunk.set(chunk, lineStarts(lines, chunkStarts.values[chunk]));
  }
  return rowStartsByChunk.get(chunk) ?? chunkStarts;
}

export function offsetOf(place: Place): number {
  const chunk = Math.trunc(place.row / CHUNK_ROWS);
  return rowStarts(chunk).values[place.row - chunk * CHUNK_ROWS] + place.column;
}

export function placeOf(offset: number): Place {
  const chunk = floorIndex(chunkStarts, offset);
  return placeAmong(rowStarts(chunk), chunk * CHUNK_ROWS, offset);
}
