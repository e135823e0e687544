/**
 * Reads the old text by offset, and fetches no more of it than is asked for. Vim copies and measures a
 * string at each call, so the text is kept in small pieces.
 */
import { type CharSet, indexOfAny } from '../../host/text';
import { type Ascending, ascendingOf, floorIndex } from './ascending';
import { oldLineCount, oldLines, oldText } from './old-text';
import { type Place, type Range, lineStarts, placeAmong } from './places';

/** A limit past the end of any text. */
export const END: number = 2000000000;

const FIRST_CHUNK_ROWS: number = 5;
const MOST_CHUNK_ROWS: number = 256;
const PIECE_BYTES: number = 4096;

/** Rows that were fetched at once. */
interface Chunk extends Range {
  rowStarts?: Ascending;
}

interface Stored {
  /** The rows that are still to be fetched. */
  unread: Range;
  length: number;
  /** The text so far, by each piece's offset. `rest` repeats the last piece while that is not full. */
  pieces: Map<number, string>;
  rest: string;
  /** With the first row and the offset of each. */
  chunks: Chunk[];
  chunkRows: Ascending;
  chunkStarts: Ascending;
}

const stored: Stored = {
  unread: { from: 0, to: 0 },
  length: 0,
  pieces: new Map(),
  rest: '',
  chunks: [],
  chunkRows: ascendingOf([]),
  chunkStarts: ascendingOf([]),
};

/** The piece that the last search was in. */
const view: { text: string; start: number; end: number } = { text: '', start: 0, end: 0 };

/** Lets go of the text, so that no copy outlives a request. */
export function closeReader(): void {
  stored.unread = { from: 0, to: 0 };
  stored.length = 0;
  stored.pieces = new Map();
  stored.rest = '';
  stored.chunks = [];
  stored.chunkRows = ascendingOf([]);
  stored.chunkStarts = ascendingOf([]);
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

function append(text: string): void {
  stored.rest = keep(stored.rest + text, stored.length - stored.rest.length);
  stored.length += text.length;
}

/** Offset 0 is the start of row `first`. */
export function openReader(first = 0): void {
  closeReader();
  stored.unread = { from: first, to: oldLineCount() };
}

/** Reads a text that is not the buffer's, and so has no places. */
export function openText(text: string): void {
  closeReader();
  append(text);
}

/** Returns whether there was more. */
function fetchChunk(): boolean {
  const rows = stored.unread;
  if (rows.from >= rows.to) return false;
  const size = Math.min(FIRST_CHUNK_ROWS + Math.trunc(stored.length / 8), MOST_CHUNK_ROWS);
  const chunk: Chunk = { from: rows.from, to: Math.min(rows.from + size, rows.to) };
  stored.chunks.push(chunk);
  stored.chunkRows.values.push(chunk.from);
  stored.chunkStarts.values.push(stored.length);
  append(`${oldText(chunk.from, chunk.to)}\n`);
  rows.from = chunk.to;
  return true;
}

/** The offset, or the end of the text if that comes first. */
export function clamp(offset: number): number {
  while (stored.length < offset) if (!fetchChunk()) return stored.length;
  return offset;
}

function moveView(offset: number): boolean {
  if (offset < 0 || clamp(offset + 1) <= offset) return false;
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

function rowStarts(index: number): Ascending {
  const chunk = stored.chunks[index];
  chunk.rowStarts ??= lineStarts(oldLines(chunk.from, chunk.to), stored.chunkStarts.values[index]);
  return chunk.rowStarts;
}

export function offsetOf({ row, column }: Place): number {
  while (stored.unread.from <= row) if (!fetchChunk()) break;
  const index = floorIndex(stored.chunkRows, row);
  return rowStarts(index).values[row - stored.chunks[index].from] + column;
}

export function placeOf(offset: number): Place {
  clamp(offset + 1);
  const index = floorIndex(stored.chunkStarts, offset);
  return placeAmong(rowStarts(index), stored.chunks[index].from, offset);
}
