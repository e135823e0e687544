/** Reads the Elm declaration at the cursor, and masks its strings, characters and comments. */
import { lineCount, readLines } from '../../host/buffer';
import { BLOCK_COMMENT, LINE_COMMENT, STRING, leadLength } from './source';

/** What is still open at the end of a line. */
interface Pending {
  comments: number;
  /** What ends a string of several lines. */
  closer?: string;
}

export interface Declaration {
  firstRow: number;
  lines: string[];
  mask: string;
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

export function declarationAt(row: number): Declaration {
  const pending: Pending = { comments: 0 };
  const found: Declaration = { firstRow: firstRowOf(row), lines: [], mask: '' };
  for (const line of readLines(found.firstRow, lineCount())) {
    if (found.lines.length > 0) {
      if (startsDeclaration(line, pending)) break;
      found.mask += isInCode(pending) ? '\n' : STRING;
    }
    found.mask += maskLine(line, pending);
    found.lines.push(line);
  }
  return found;
}
