/** Comments, wraps, empties and removes the elements of Haml, Pug and Slim, which nest by indent. */
import { type Change, type Splice, cut } from '../../elements/engine/change';
import { NO_ELEMENT } from '../../elements/engine/element';
import {
  blanksEnd,
  indentAt,
  indentation,
  levels,
  lineEnd,
  lineStart,
} from '../../elements/engine/layout';
import { removal } from '../../elements/engine/remove';
import { charAt, textBetween } from '../../engine/text/reader';
import { matchEnd } from '../../host/text';
import type { Output } from './dialect';

const BRACKETS: RegExp = /(?:\((?:"[^"]*"|[^)"])*\)|\{(?:"[^"]*"|[^}"])*\})*/;
const HAML_HEAD = new RegExp(String.raw`^[%.#][-\w:.#]+${BRACKETS.source}`);
const PUG_HEAD = new RegExp(String.raw`^[a-z.#][-\w:.#]*${BRACKETS.source}`, 'i');
const SLIM_ATTRIBUTES = String.raw`(?: +[-\w:@]+=(?:"[^"]*"|'[^']*'|[^ ]+))*`;
// eslint-disable-next-line regexp/no-dupe-disjunctions -- nothing follows that could fail
const SLIM_HEAD = new RegExp(`${PUG_HEAD.source}${SLIM_ATTRIBUTES}`, 'i');

interface Syntax {
  /** An element's line as far as its attributes go. */
  head: RegExp;
  comment: string;
  /** Each way to start a comment. */
  commented: RegExp;
}

const SYNTAXES = new Map<Output, Syntax>([
  ['haml', { head: HAML_HEAD, comment: '-# ', commented: /^-# ?/ }],
  ['pug', { head: PUG_HEAD, comment: '//- ', commented: /^\/\/-? ?/ }],
  ['slim', { head: SLIM_HEAD, comment: '/', commented: /^\/!? ?/ }],
]);

/** Throws for other outputs, since `.` may repeat a command from Pug in text that has tags. */
function syntaxOf(output: Output): Syntax {
  const syntax = SYNTAXES.get(output);
  if (!syntax) throw NO_ELEMENT;
  return syntax;
}

/** From the first character that is not blank. */
function lineText(offset: number): string {
  const start = blanksEnd(lineStart(offset));
  return textBetween(start, lineEnd(start));
}

/** The start of the nearest line above with less indent. */
function parentLine(offset: number): number | undefined {
  const width = indentAt(offset);
  let start = lineStart(offset);
  while (start > 0 && width > 0) {
    start = lineStart(start - 1);
    if (indentAt(start) < width && lineText(start) !== '') return start;
  }
  return undefined;
}

export function parentLineName(offset: number): string | undefined {
  const parent = parentLine(offset);
  return parent === undefined ? undefined : /^%?([a-z]+)/.exec(lineText(parent))?.[1];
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

/** Where the element on the cursor's line starts, or the one that holds that line. */
function elementStart(cursor: number, output: Output): number {
  const { head } = syntaxOf(output);
  let start: number | undefined = lineStart(cursor);
  while (start !== undefined && !head.test(lineText(start))) start = parentLine(start);
  if (start === undefined) throw NO_ELEMENT;
  return blanksEnd(start);
}

/** Removes the comment sign that a line starts with. */
function uncommenting(offset: number, output: Output): Splice | undefined {
  const length = matchEnd(lineText(offset), syntaxOf(output).commented);
  const from = blanksEnd(lineStart(offset));
  return length < 0 ? undefined : cut(from, from + length);
}

function commenting(start: number, output: Output): Splice {
  return { from: start, to: start, text: syntaxOf(output).comment };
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
  const starts = blockStarts(from, to);
  const removals = starts
    .map((start) => uncommenting(start, output))
    .filter((splice) => splice !== undefined);
  if (removals.length === starts.length) return { splices: removals, cursor: 0 };
  return { splices: starts.map((start) => commenting(start, output)), cursor: 0 };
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
  let line: number | undefined = lineStart(cursor);
  while (line !== undefined) {
    const splice = uncommenting(line, output);
    if (splice) return { splices: [splice], cursor: 0 };
    line = parentLine(line);
  }
  const mark = commenting(elementStart(cursor, output), output);
  return { splices: [mark], cursor: mark.text.length };
}

/** Drops what an element holds, or makes room for text in one that holds nothing. */
export function toggleIndentedContent(cursor: number, output: Output): Change {
  const start = elementStart(cursor, output);
  const from = start + matchEnd(lineText(start), syntaxOf(output).head);
  const to = blockEnd(start);
  if (/[^ \t]/.test(textBetween(from, to))) return { splices: [cut(from, to)], cursor: 0 };
  const text = output === 'haml' ? ' ' : `\n${indentation(indentAt(start) + levels(1))}| `;
  return { splices: [{ from, to, text }], cursor: text.length };
}

export function removeIndented(cursor: number, output: Output): Change {
  const start = elementStart(cursor, output);
  return { splices: [removal(start, blockEnd(start))], cursor: 0 };
}
