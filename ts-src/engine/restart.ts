/** Finds rows at which a scan can start without reading what is above them. */
import { divide, lastIndexOf, lowerAscii, splitAt } from '../host/text';
import { matches } from './blocks';
import type { Language } from './language';
import { readOldText } from './old-text';

const STATEMENT_WORDS: string[] = ['export ', 'function ', 'const ', 'class '];

/** Searching a long text backwards is slow in Vim, so its end is tried first. */
const TAIL_BYTES: number = 2000;

function lastIn(text: string, tail: string, needle: string): number {
  const near = lastIndexOf(tail, needle);
  return near >= 0 ? text.length - tail.length + near : lastIndexOf(text, needle);
}

/** Whether the text may end inside a quoted value: its last quote follows an equals sign. */
function mayEndInValue(text: string, tail: string, quote: string): boolean {
  const last = lastIn(text, tail, quote);
  return last >= 0 && matches(text.slice(Math.max(0, last - 80), last), '%(^|\\=)[ \t\n\r\f]*$');
}

function mayEndInScript(above: string): boolean {
  const mixedCase = above.includes('<S') || above.includes('<sC');
  if (!mixedCase && !above.includes('<sc')) return false;
  const text = lowerAscii(above);
  const open = lastIndexOf(text, '<script');
  if (open < 0) return false;
  const close = text.indexOf('</script>', open);
  const tail = text.slice(open, Math.max(open, close));
  return close < 0 || mayEndInValue(tail, tail, '"') || mayEndInValue(tail, tail, "'");
}

/** Whether the text ends, for certain, outside all that the language's delimiters enclose. */
function endsInPlainText(language: Language, above: string): boolean {
  const tail = above.slice(Math.max(0, above.length - TAIL_BYTES));
  for (const delimiter of language.inText) {
    if (delimiter.kind === 'literal' || delimiter.kind === 'guess') continue;
    const open = lastIn(above, tail, delimiter.open);
    if (open < 0) continue;
    // Only a comment's end can be found without knowing what came before it.
    if (delimiter.kind !== 'comment') return false;
    if (above.indexOf(delimiter.close, open + delimiter.open.length) < 0) return false;
  }
  if (mayEndInValue(above, tail, '"') || mayEndInValue(above, tail, "'")) return false;
  return !language.rawNames.includes('script') || !mayEndInScript(above);
}

/**
 * Whether markup that was scanned from the start of `row` was read as a scan from the top would
 * have read it. `scanned` is that markup.
 */
export function isSafeMarkupStart(language: Language, row: number, scanned: string): boolean {
  // Up to its first tag, the row may be the middle of another.
  const firstTag = scanned.indexOf('<');
  if (!matches(scanned.slice(firstTag, firstTag + 3), '^\\<%(/?[A-Za-z]|!-)')) return false;
  // Other raw text is scanned as markup, so being in it matters only if it ends here.
  const rawClosers = `\\</%(${language.rawNames.join('|')})`;
  if (language.rawNames.length > 0 && matches(lowerAscii(scanned), rawClosers)) return false;
  return endsInPlainText(language, `${readOldText(0, row)}\n${scanned.slice(0, firstTag)}`);
}

/** The last row at or above `row` where a top-level statement begins, or 0 if that is in doubt. */
export function statementStart(row: number): number {
  const text = readOldText(0, row + 1);
  let start = -1;
  for (const word of STATEMENT_WORDS) start = Math.max(start, lastIndexOf(text, `\n${word}`));
  if (start < 0) return 0;
  const above = text.slice(0, start);
  const comment = lastIndexOf(above, '/*');
  if (comment >= 0 && above.indexOf('*/', comment + 2) < 0) return 0;
  if (!hasPairedBackticks(above)) return 0;
  const found = row + 2 - splitAt(text.slice(start), '\n').length;
  // A NUL reads as a line feed, and would spoil the count.
  return found >= 0 && text.slice(start + 1) === readOldText(found, row + 1) ? found : 0;
}

function hasPairedBackticks(text: string): boolean {
  const unescaped = splitAt(text, '`').length - splitAt(text, '\\`').length;
  return divide(unescaped, 2) * 2 === unescaped;
}
