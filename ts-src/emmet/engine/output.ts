/** Collects generated text, and remembers where the cursor goes in it. */
import { indentation, levels } from '../../elements/engine/layout';
import { linesOf } from '../../elements/engine/strings';
import { escapeMarkup } from './escape';
import { CURSOR, withoutCursor } from './snippets';
import { leading } from './text';

export interface Printed {
  text: string;
  /** The offset of the first mark, else of the first edit point, else of the end. */
  point: number;
}

let escapes: boolean = false;
let oneLine: boolean = false;
let baseWidth: number = 0;
let pieces: string[] = [];
let length: number = 0;
let firstMark: number = -1;
let firstPoint: number = -1;

/** `width` is the indent of the line that the text starts in. */
export function startOutput(filters: string[], width: number): void {
  escapes = filters.includes('e');
  oneLine = filters.includes('s');
  baseWidth = width;
  pieces = [];
  length = 0;
  firstMark = -1;
  firstPoint = -1;
}

export function write(text: string): void {
  let piece = escapes ? escapeMarkup(text) : text;
  const mark = piece.indexOf(CURSOR);
  if (mark >= 0) {
    if (firstMark < 0) firstMark = length + mark;
    piece = withoutCursor(piece);
  }
  pieces.push(piece);
  length += piece.length;
}

/** Notes an edit point so many bytes before the end. */
export function notePoint(back: number): void {
  if (firstPoint < 0) firstPoint = length - back;
}

export function breakLine(level: number): void {
  if (!oneLine) write(`\n${indentation(baseWidth + levels(level))}`);
}

/** Each tab that starts a line of a snippet is a level. Returns the level of the last line. */
export function writeSnippet(text: string, level: number): number {
  const lines = linesOf(text);
  let reached = level;
  write(lines[0]);
  for (let index = 1; index < lines.length; index++) {
    const tabs = leading(lines[index], '^\t*').length;
    reached = level + tabs;
    if (lines[index] === '' && index + 1 < lines.length && !oneLine) write('\n');
    else breakLine(reached);
    write(lines[index].slice(tabs));
  }
  return reached;
}

export function finishOutput(): Printed {
  const text = pieces.join('');
  pieces = [];
  return { text, point: firstMark >= 0 ? firstMark : firstPoint >= 0 ? firstPoint : length };
}
