/** Comments, wraps, empties and removes the elements of Haml, Pug and Slim, which nest by indent. */
import type { Change, Splice } from '../../elements/engine/change';
import {
  blanksEnd,
  indentAt,
  indentation,
  levels,
  lineEnd,
  lineStart,
} from '../../elements/engine/layout';
import { charAt, textBetween } from '../../engine/text/reader';
import type { Output } from './dialect';
import { leading } from './text';

const VALUE: string = '%("[^"]*"|\'[^\']*\'|[^ ]+)';
const SELECTOR: string = '[-A-Za-z0-9_:.#]+';
const BRACKETS: string = '%(\\(%("[^"]*"|[^)"])*\\)|\\{%("[^"]*"|[^}"])*\\})*';

/** An element's line as far as its attributes go. */
const HEADS: Map<string, string> = new Map([
  ['haml', `^[%.#]${SELECTOR}${BRACKETS}`],
  ['pug', `^[A-Za-z.#]%(${SELECTOR})?${BRACKETS}`],
  ['slim', `^[A-Za-z.#]%(${SELECTOR})?${BRACKETS}%( +[-A-Za-z0-9_:@]+\\=${VALUE})*`],
]);

const COMMENTS: Map<string, string> = new Map([
  ['haml', '-# '],
  ['pug', '//- '],
  ['slim', '/'],
]);

/** From the first character that is not blank. */
function lineText(offset: number): string {
  const start = blanksEnd(lineStart(offset));
  return textBetween(start, lineEnd(start));
}

/** The start of the nearest line above with less indent, or -1. */
function parentLine(offset: number): number {
  const width = indentAt(offset);
  let start = lineStart(offset);
  while (start > 0 && width > 0) {
    start = lineStart(start - 1);
    if (indentAt(start) < width && lineText(start) !== '') return start;
  }
  return -1;
}

export function parentLineName(offset: number): string {
  const parent = parentLine(offset);
  const name = parent < 0 ? '' : leading(lineText(parent), '^\\%?\\l+');
  return name.startsWith('%') ? name.slice(1) : name;
}

/** The end of the last line that is nested in the line at an offset. */
function blockEnd(offset: number): number {
  const width = indentAt(offset);
  let end = lineEnd(offset);
  for (let start = end + 1; charAt(start) !== ''; start = lineEnd(start) + 1) {
    if (lineText(start) === '') continue;
    if (indentAt(start) <= width) break;
    end = lineEnd(start);
  }
  return end;
}

function headOf(offset: number, output: Output): string {
  return leading(lineText(offset), HEADS.get(output) ?? '');
}

/** Where the element on the cursor's line starts, or the one that holds that line. */
function elementStart(cursor: number, output: Output): number {
  let start = lineStart(cursor);
  while (start >= 0 && headOf(start, output) === '') start = parentLine(start);
  if (start < 0) throw 'no element at the cursor';
  return blanksEnd(start);
}

function commentSign(offset: number, output: Output): string {
  return leading(
    lineText(offset),
    output === 'haml' ? '^-# ?' : output === 'pug' ? '^//-? ?' : '^/!? ?',
  );
}

/** Where the text starts in each line of a range that is nested in no other line of it. */
function blockStarts(from: number, to: number): number[] {
  const starts: number[] = [];
  let line = lineStart(from);
  while (line <= to) {
    const blank = lineText(line) === '';
    if (!blank) starts.push(blanksEnd(line));
    line = (blank ? lineEnd(line) : blockEnd(line)) + 1;
  }
  if (starts.length === 0) throw 'the lines are blank';
  return starts;
}

/** Takes the blocks out of their comments if all are in one, and else puts each in one. */
export function toggleBlockComments(from: number, to: number, output: Output): Change {
  const marks: Splice[] = [];
  const removals: Splice[] = [];
  for (const start of blockStarts(from, to)) {
    const sign = commentSign(start, output);
    marks.push({ from: start, to: start, text: COMMENTS.get(output) ?? '' });
    if (sign !== '') removals.push({ from: start, to: start + sign.length, text: '' });
  }
  return { splices: removals.length === marks.length ? removals : marks, cursor: 0 };
}

/** Puts `head` above the blocks of a range, and moves them in by so many levels. */
export function nestBlocks(head: string, depth: number, from: number, to: number): Change {
  const starts = blockStarts(from, to);
  const first = starts[0];
  const last = starts[starts.length - 1];
  if (indentAt(last) < indentAt(first)) throw 'the lines have different parents';
  const text = `${head}\n${indentation(indentAt(first) + levels(depth))}`;
  const splices: Splice[] = [{ from: first, to: first, text }];
  const end = blockEnd(last);
  for (let line = lineEnd(first) + 1; line < end; line = lineEnd(line) + 1) {
    const indent = indentation(indentAt(line) + levels(depth));
    if (lineText(line) !== '') splices.push({ from: line, to: blanksEnd(line), text: indent });
  }
  return { splices, cursor: 0 };
}

/** A comment takes in the lines that are nested in it. */
export function toggleIndentedComment(cursor: number, output: Output): Change {
  const mark = COMMENTS.get(output) ?? '';
  for (let line = lineStart(cursor); line >= 0; line = parentLine(line)) {
    const from = blanksEnd(line);
    const present = commentSign(line, output);
    if (present !== '')
      return { splices: [{ from, to: from + present.length, text: '' }], cursor: 0 };
  }
  const start = elementStart(cursor, output);
  return { splices: [{ from: start, to: start, text: mark }], cursor: mark.length };
}

/** Drops what an element holds, or makes room for text in one that holds nothing. */
export function toggleIndentedContent(cursor: number, output: Output): Change {
  const start = elementStart(cursor, output);
  const from = start + headOf(start, output).length;
  const to = blockEnd(start);
  if (/[^ \t]/.test(textBetween(from, to))) return { splices: [{ from, to, text: '' }], cursor: 0 };
  const text = output === 'haml' ? ' ' : `\n${indentation(indentAt(start) + levels(1))}| `;
  return { splices: [{ from, to, text }], cursor: text.length };
}

export function removeIndented(cursor: number, output: Output): Change {
  const start = lineStart(elementStart(cursor, output));
  const end = blockEnd(start);
  // The last line has no line after it to take the place of.
  const last = charAt(end + 1) === '';
  const from = last ? Math.max(0, start - 1) : start;
  return { splices: [{ from, to: last ? end : end + 1, text: '' }], cursor: 0 };
}
