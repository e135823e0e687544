/** What the searches of one request share, and how they read the text. */
import { type Deadline, checkDeadline, deadlineIn } from '../text/deadline';
import { oldText } from '../text/old-text';

export interface Survey {
  deadline: Deadline;
  /** The rows that the last search read, by their range, and the bytes that all have read. */
  blocks: Map<string, string>;
  bytes: number;
  /** Whether a name is balanced in some rows, by the name and the range. */
  balanced: Map<string, boolean>;
}

export const FIRST_ROWS: number = 12;
const MOST_ROWS: number = 768;

export function newSurvey(timeout: number): Survey {
  return { deadline: deadlineIn(timeout), blocks: new Map(), bytes: 0, balanced: new Map() };
}

/** Ever more rows are read at once, so that a search costs what its distance does. */
export function moreRows(rows: number): number {
  return Math.min(rows * 4, MOST_ROWS);
}

/** A line feed precedes each row. */
export function readBlock(survey: Survey, first: number, end: number): string {
  checkDeadline(survey.deadline);
  const key = `${first}:${end}`;
  const block = survey.blocks.get(key) ?? `\n${oldText(first, end)}`;
  survey.blocks.set(key, block);
  survey.bytes += block.length;
  return block;
}
