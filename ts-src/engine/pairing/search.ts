/** What the searches of one request share, and how they read the text. */
import type { Language } from '../languages/language';
import { type Deadline, checkDeadline, deadlineIn } from '../text/deadline';
import { oldText } from '../text/old-text';

export interface Search {
  language: Language;
  deadline: Deadline;
  /** Whether a reading has shown that each twin must be read, also in strings and comments. */
  needsTwins: boolean;
  /** The rows that the last search read, by their range, and the bytes that all have read. */
  chunks: Map<string, string>;
  bytes: number;
  /** Whether a name is balanced in some rows, by the name and the range. */
  balanced: Map<string, boolean>;
}

export const FIRST_ROWS: number = 12;
const MOST_ROWS: number = 768;

export function newSearch(language: Language, timeout: number): Search {
  return {
    language,
    deadline: deadlineIn(timeout),
    needsTwins: false,
    chunks: new Map(),
    bytes: 0,
    balanced: new Map(),
  };
}

/** Ever more rows are read at once, so that a search costs what its distance does. */
export function moreRows(rows: number): number {
  return Math.min(rows * 4, MOST_ROWS);
}

/** A line feed precedes each row. */
export function readChunk(search: Search, first: number, end: number): string {
  checkDeadline(search.deadline);
  const key = `${first}:${end}`;
  const chunk = search.chunks.get(key) ?? `\n${oldText(first, end)}`;
  search.chunks.set(key, chunk);
  search.bytes += chunk.length;
  return chunk;
}
