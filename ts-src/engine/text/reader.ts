/**
 * Reads the old text by offset. Vim copies and measures a string at each call, so the text is kept
 * in small pieces.
 */
import { type CharSet, indexOfAny } from '../../host/text';
import { type Ascending, ascendingOf, floorIndex } from './ascending';
import { oldLineCount, oldLines, oldText } from './old-text';
import { type Place, lineStarts, placeAmong } from './places';

/** A limit past the end of any text. */
export const END: number = 2000000000;

const CHUNK_ROWS: number = 256;
const PIECE_BYTES: number = 4096;

interface Stored {
  length: number;
  /** By the offsets at which they start. */
  pieces: Map<number, string>;
  chunkStarts: Ascending;
  rowStartsByChunk: Map<number, Ascending>;
}

const stored: Stored = {
  length: 0,
  pieces: new Map(),
  chunkStarts: ascendingOf([]),
  rowStartsByChunk: new Map(),
};

/** The piece that the last search was in. */
const view: { text: string; start: number; end: number } = { text: '', start: 0, end: 0 };

/** Lets go of the text, so that no copy outlives a request. */
export function closeReader(): void {
  stored.length = 0;
  stored.chunkStarts = ascendingOf([]);
  stored.rowStartsByChunk = new Map();
  stored.pieces = new Map();
  view.end = 0;
}

/**
 * Stores a text that starts at `origin`, and returns its last piece if that has room for more.
 * Halving copies a long line a few times, where cutting piece by piece would copy it for each.
 */
function keep(text: string, origin: number): string {
  if (text.length <= PIECE_BYTES) {
    stored.pieces.set(origin, text);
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
    stored.chunkStarts.values.push(stored.length);
    rest = keep(rest + chunk, stored.length - rest.length);
    stored.length += chunk.length;
  }
}

/** The offset, or the end of the text if that comes first. */
export function clamp(offset: number): number {
  return Math.min(offset, stored.length);
}

function moveView(offset: number): boolean {
  if (offset < 0 || offset >= stored.length) return false;
  view.start = offset - (offset % PIECE_BYTES);
  view.text = stored.pieces.get(view.start) ?? '';
  view.end = view.start + view.text.length;
  return true;
}

/** One byte, or nothing outside the text. */
export function charAt(offset: number): string {
  if ((offset < view.start || offset >= view.end) && !moveView(offset)) return '';
  return view.text.charAt(offset - view.start);
}

export function textBetween(from: number, to: number): string {
  if (from >= view.start && to <= view.end)
    return view.text.slice(from - view.start, to - view.start);
  const parts: string[] = [];
  let offset = Math.max(0, from);
  while (offset < to && ((offset >= view.start && offset < view.end) || moveView(offset))) {
    parts.push(view.text.slice(offset - view.start, Math.min(to, view.end) - view.start));
    offset = view.end;
  }
  return parts.join('');
}

export function hasAt(offset: number, text: string): boolean {
  return textBetween(offset, offset + text.length) === text;
}

/** The first member of the set at or after `from`, or `limit` if none comes before that. */
export function findAny(set: CharSet, from: number, limit: number): number {
  let offset = from;
  while (offset < limit && ((offset >= view.start && offset < view.end) || moveView(offset))) {
    const hit = indexOfAny(view.text, set, offset - view.start);
    if (hit >= 0) return Math.min(view.start + hit, limit);
    offset = view.end;
  }
  return limit;
}

/** Where the needle first stands whole between `from` and `limit`, or else `limit`. */
export function find(needle: string, from: number, limit: number): number {
  let offset = from;
  while (offset < limit && ((offset >= view.start && offset < view.end) || moveView(offset))) {
    const end = view.end;
    let hit = view.text.indexOf(needle, offset - view.start);
    if (hit >= 0) {
      hit += view.start;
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
  const known = stored.rowStartsByChunk.get(chunk);
  if (known) return known;
  const first = chunk * CHUNK_ROWS;
  const lines = oldLines(first, Math.min(first + CHUNK_ROWS, oldLineCount()));
  const starts = lineStarts(lines, stored.chunkStarts.values[chunk]);
  stored.rowStartsByChunk.set(chunk, starts);
  return starts;
}

export function offsetOf(place: Place): number {
  const chunk = Math.trunc(place.row / CHUNK_ROWS);
  return rowStarts(chunk).values[place.row % CHUNK_ROWS] + place.column;
}

export function placeOf(offset: number): Place {
  const chunk = floorIndex(stored.chunkStarts, offset);
  return placeAmong(rowStarts(chunk), chunk * CHUNK_ROWS, offset);
}
