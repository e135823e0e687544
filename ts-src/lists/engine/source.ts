/**
 * Some lines of code, and a mask: a copy in which strings and comments are blotted out, so that a search
 * finds only the code's own brackets and commas. The mask of `f('a,b')` is `f(""""")`.
 */
import { matchEnd } from '../../host/text';

/** What a mask has for each byte of a string, of a line comment and of a block comment. */
export const STRING: string = '"';
export const LINE_COMMENT: string = '\r';
export const BLOCK_COMMENT: string = '\f';

/** A part of the buffer, from an offset at the start of a line. */
export interface Excerpt extends Pick<Source, 'mask' | 'cursor'> {
  from: number;
}

export interface Source {
  text: string;
  /** As long as the text. */
  mask: string;
  cursor: number;
  /** The opening brackets that get a space inside them on one line. */
  padding: string;
  shiftwidth: number;
  spaces: boolean;
}

/** The length of what a pattern that begins with `^` matches, or 0. */
export function leadLength(text: string, pattern: RegExp): number {
  return Math.max(0, matchEnd(text, pattern));
}

export function lineStart(text: string, offset: number): number {
  return text.slice(0, offset).lastIndexOf('\n') + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** Past the white space at `from`. */
export function trimmedStart(source: Source, from: number, to: number): number {
  return from + leadLength(source.mask.slice(from, to), /^[ \t\n]*/);
}

/** Before the white space at `to`. */
export function trimmedEnd(source: Source, from: number, to: number): number {
  return from + leadLength(source.mask.slice(from, to), /^.*[^ \t\n]/s);
}

export function trimmed(source: Source, from: number, to: number): string {
  const start = trimmedStart(source, from, to);
  return source.text.slice(start, trimmedEnd(source, start, to));
}

export function indentAt(source: Source, offset: number): string {
  const line = source.text.slice(lineStart(source.text, offset));
  return line.slice(0, leadLength(line, /^[ \t]*/));
}

/** Spaces up to the first stop of 'shiftwidth' past a column. */
export function nextStop({ shiftwidth }: Source, column: number): string {
  return ' '.repeat(column - (column % shiftwidth) + shiftwidth);
}
