/** Reads the Elm declaration at the cursor, and masks its strings, characters and comments. */
import type { Place } from '../../engine/text/places';
import { offsetOf } from '../../engine/text/reader';
import { lineCount, readLines } from '../../host/buffer';
import { type Excerpt, BLOCK_COMMENT, LINE_COMMENT, STRING, leadLength } from './source';

/** What is still open at the end of a line. */
interface Pending {
  comments: number;
  /** What ends a string of several lines. */
  closer?: string;
}

/** What opens or closes a string or a comment that may span lines. */
const LONG_SIGNS: RegExp = /"""|\{-|-\}|\[glsl\||\|\]/;
const SHORT_STRING: RegExp = /^(?:"(?:\\.|[^"\\])*"?|'(?:\\[^']*'?|[^'\\]+)')/s;

/** Masks the first piece of a text. */
function maskPiece(rest: string, pending: Pending): string {
  const { comments, closer } = pending;
  if (comments > 0 || (!closer && rest.startsWith('{-'))) {
    if (rest.startsWith('{-')) pending.comments++;
    if (rest.startsWith('-}')) pending.comments--;
    return BLOCK_COMMENT.repeat(leadLength(rest, /^(?:\{-|-\}|.[^-{]*)/s));
  }
  if (closer) {
    if (!rest.startsWith(closer)) return STRING.repeat(leadLength(rest, /^(?:\\.|.[^"|\\]*)/s));
    pending.closer = undefined;
    return STRING.repeat(closer.length);
  }
  if (rest.startsWith('--')) return LINE_COMMENT.repeat(rest.length);
  const opener = leadLength(rest, /^(?:"""|\[glsl\|)/);
  if (opener > 0) pending.closer = opener === 3 ? '"""' : '|]';
  const quoted = opener || leadLength(rest, SHORT_STRING);
  return quoted > 0 ? STRING.repeat(quoted) : rest.slice(0, leadLength(rest, /^.[^-"'{[]*/s));
}

function isInCode({ comments, closer }: Pending): boolean {
  return comments === 0 && !closer;
}

function startsDeclaration(line: string, pending: Pending): boolean {
  return /^[a-z]/i.test(line) && isInCode(pending);
}

function maskLine(line: string, pending: Pending): string {
  let mask = '';
  while (mask.length < line.length) mask += maskPiece(line.slice(mask.length), pending);
  return mask;
}

/** Read from the top, since a string or a comment may hold lines that look like declarations. */
function firstRowOf(row: number): number {
  const pending: Pending = { comments: 0 };
  let first = 0;
  for (const [index, line] of readLines(0, row + 1).entries()) {
    if (startsDeclaration(line, pending)) first = index;
    if (LONG_SIGNS.test(line)) maskLine(line, pending);
  }
  return first;
}

export function declarationAt(place: Place): Excerpt {
  const pending: Pending = { comments: 0 };
  const first = firstRowOf(place.row);
  let mask = '';
  for (const [index, line] of readLines(first, lineCount()).entries()) {
    if (index > 0 && startsDeclaration(line, pending)) break;
    if (index > 0) mask += isInCode(pending) ? '\n' : STRING;
    mask += maskLine(line, pending);
  }
  const from = offsetOf({ row: first, column: 0 });
  return { from, mask, cursor: offsetOf(place) - from };
}
