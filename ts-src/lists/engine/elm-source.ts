/** Reads the Elm declaration at the cursor, and masks its strings, characters and comments. */
import { lineCount, readLines } from '../../host/buffer';
import { vimPattern } from '../../host/text';
import { BLOCK_COMMENT, LINE_COMMENT, STRING, leadLength } from './source';

/** What is still open at the end of a line. */
interface Pending {
  comments: number;
  /** What ends a string of several lines, or nothing. */
  closer: string;
}

export interface Declaration {
  firstRow: number;
  lines: string[];
  mask: string;
}

/** What opens or closes a string or a comment that may span lines. */
const LONG_SIGNS: string = '"""|\\{-|-\\}|\\[glsl\\||\\|\\]';
const SHORT_STRING: string = "^%(\"%(\\\\.|[^\"\\\\])*\"?|'%(\\\\[^']*'?|[^'\\\\]+)'|'\\\\'')";

/** Masks the first piece of a text. */
function maskPiece(rest: string, pending: Pending): string {
  if (pending.comments > 0 || (pending.closer === '' && rest.startsWith('{-'))) {
    if (rest.startsWith('{-')) pending.comments++;
    if (rest.startsWith('-}')) pending.comments--;
    return BLOCK_COMMENT.repeat(leadLength(rest, '^%(\\{-|-\\}|.[^-{]*)'));
  }
  if (pending.closer !== '') {
    const length = rest.startsWith(pending.closer)
      ? pending.closer.length
      : leadLength(rest, '^%(\\\\.|.[^"|\\\\]*)');
    if (rest.startsWith(pending.closer)) pending.closer = '';
    return STRING.repeat(length);
  }
  if (rest.startsWith('--')) return LINE_COMMENT.repeat(rest.length);
  const opener = leadLength(rest, '^%("""|\\[glsl\\|)');
  if (opener > 0) pending.closer = opener === 3 ? '"""' : '|]';
  const quoted = opener > 0 ? opener : leadLength(rest, SHORT_STRING);
  const plain = leadLength(rest, '^.[^-"\'{[]*');
  return quoted > 0 ? STRING.repeat(quoted) : rest.slice(0, plain);
}

function isInCode(pending: Pending): boolean {
  return pending.comments === 0 && pending.closer === '';
}

function maskLine(line: string, pending: Pending): string {
  let mask = '';
  while (mask.length < line.length) mask += maskPiece(line.slice(mask.length), pending);
  return mask;
}

/** Read from the top, since a string or a comment may hold lines that look like declarations. */
function firstRowOf(row: number): number {
  const pending: Pending = { comments: 0, closer: '' };
  let first = 0;
  let index = 0;
  for (const line of readLines(0, row + 1)) {
    if (/^[A-Za-z]/.test(line) && isInCode(pending)) first = index;
    if (vimPattern(LONG_SIGNS).test(line)) maskLine(line, pending);
    index++;
  }
  return first;
}

export function declarationAt(row: number): Declaration {
  const pending: Pending = { comments: 0, closer: '' };
  const found: Declaration = { firstRow: firstRowOf(row), lines: [], mask: '' };
  for (const line of readLines(found.firstRow, lineCount())) {
    if (found.lines.length > 0) {
      if (/^[A-Za-z]/.test(line) && isInCode(pending)) break;
      found.mask += isInCode(pending) ? '\n' : STRING;
    }
    found.mask += maskLine(line, pending);
    found.lines.push(line);
  }
  return found;
}
