/** Lines and indentation. */
import { startsLine } from '../../engine/scanner/characters';
import { END, charAt, find, findAny, placeOf, textBetween } from '../../engine/text/reader';
import { type CharSet, anyBut, indexOfAny } from '../../host/text';
import type { Indenting } from './request';
import { linesOf } from './strings';

const NOT_BLANK: CharSet = anyBut(' \t');

const indenting: Indenting = { shiftwidth: 2, tabstop: 8, spaces: true };

export function setIndenting(buffer: Indenting): void {
  indenting.shiftwidth = buffer.shiftwidth;
  indenting.tabstop = buffer.tabstop;
  indenting.spaces = buffer.spaces;
}

/** The width of so many levels of indent. */
export function levels(count: number): number {
  return count * indenting.shiftwidth;
}

export function indentation(width: number): string {
  const tabs = indenting.spaces ? 0 : Math.trunc(width / indenting.tabstop);
  return '\t'.repeat(tabs) + ' '.repeat(width - tabs * indenting.tabstop);
}

export function indentWidth(line: string): number {
  let width = 0;
  for (let index = 0; index < line.length && ' \t'.includes(line.charAt(index)); index++)
    width += line.charAt(index) === '\t' ? indenting.tabstop - (width % indenting.tabstop) : 1;
  return width;
}

export function lineStart(offset: number): number {
  return offset - placeOf(offset).column;
}

export function lineEnd(offset: number): number {
  return find('\n', offset, END);
}

/** Past the blanks that follow an offset on its line. */
export function blanksEnd(offset: number): number {
  return findAny(NOT_BLANK, offset, END);
}

/** A cursor in a line's indent means what follows it, as it does for Vim's `it`. */
export function pastIndent(offset: number): number {
  return startsLine(offset) && !endsLine(offset) ? blanksEnd(offset) : offset;
}

function endsLine(offset: number): boolean {
  return charAt(blanksEnd(offset)) === '\n';
}

export function standsAlone(from: number, to: number): boolean {
  return startsLine(from) && endsLine(to);
}

/** The width of the indent of the line that holds an offset. */
export function indentAt(offset: number): number {
  const start = lineStart(offset);
  return indentWidth(textBetween(start, blanksEnd(start)));
}

/** Moves the lines after the first by so many columns. */
export function shiftText(text: string, columns: number): string {
  if (columns === 0) return text;
  const shifted = linesOf(text).map((line, index) => {
    const start = indexOfAny(line, NOT_BLANK, 0);
    if (index === 0 || start < 0) return line;
    return indentation(Math.max(0, indentWidth(line) + columns)) + line.slice(start);
  });
  return shifted.join('\n');
}
