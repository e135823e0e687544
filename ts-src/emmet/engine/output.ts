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

export interface Writer {
  escapes: boolean;
  oneLine: boolean;
  /** The indent of the line that the text starts in. */
  baseWidth: number;
  pieces: string[];
  length: number;
  firstMark?: number;
  firstPoint?: number;
}

export function startOutput(filters: string[], baseWidth: number): Writer {
  const escapes = filters.includes('e');
  return { escapes, oneLine: filters.includes('s'), baseWidth, pieces: [], length: 0 };
}

export function write(out: Writer, text: string): void {
  let piece = out.escapes ? escapeMarkup(text) : text;
  const mark = piece.indexOf(CURSOR);
  if (mark >= 0) {
    out.firstMark ??= out.length + mark;
    piece = withoutCursor(piece);
  }
  out.pieces.push(piece);
  out.length += piece.length;
}

/** Notes an edit point so many bytes before the end. */
export function notePoint(out: Writer, back: number): void {
  out.firstPoint ??= out.length - back;
}

export function breakLine(out: Writer, level: number): void {
  if (!out.oneLine) write(out, `\n${indentation(out.baseWidth + levels(level))}`);
}

/** A tab or four spaces that start a snippet's line are a level. Returns the level of the last line. */
export function writeSnippet(out: Writer, text: string, level: number): number {
  const [first, ...lines] = linesOf(text);
  let reached = level;
  write(out, first);
  for (const [index, line] of lines.entries()) {
    const indent = leading(line, /^(?:\t| {4})*/);
    reached = level + indent.replaceAll('    ', '\t').length;
    if (line === '' && index + 1 < lines.length && !out.oneLine) write(out, '\n');
    else breakLine(out, reached);
    write(out, line.slice(indent.length));
  }
  return reached;
}

export function finishOutput(out: Writer): Printed {
  return { text: out.pieces.join(''), point: out.firstMark ?? out.firstPoint ?? out.length };
}
