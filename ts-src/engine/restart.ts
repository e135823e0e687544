/** Finds rows at which a scan can start without reading what is above them. */
import { divide, lastIndexOf, lowerAscii, splitAt } from '../host/text';
import { matches } from './blocks';
import type { Language } from './language';
import { readOldText } from './old-text';
import { placeOf } from './reader';
import { isWellFormed } from './skip';
import {
  clearStretch,
  endsOutside,
  extendStretch,
  heldInStretch,
  mayEndInRawText,
  mayOpenValue,
} from './stretch';

const STATEMENT_WORDS: string[] = ['export ', 'function ', 'const ', 'class '];

/** How many rows above a tag are searched for a quote. */
const QUOTE_ROWS: number = 50;

/**
 * Whether an element would pair the same in a comment, in a script or in text. It would if it
 * starts its line, is regular throughout, and holds nothing that ends any of those.
 */
function pairsAnywhere(language: Language, row: number, before: string, element: string): boolean {
  if (
    !matches(before, '^[ \t]*$') ||
    matches(element, "[{}`\\\\']|\\*/|[\\]?%-]\\>|\\>[ \t\n]*\\(")
  )
    return false;
  if (element.includes('<script') || !isWellFormed(language, element)) return false;
  // A script tells capitals apart.
  if (language.foldsCase && matches(element, '\\</?[-:.0-9a-z_]*[A-Z]')) return false;
  const first = Math.max(0, row - QUOTE_ROWS);
  const above = readOldText(first, row);
  // In a declaration, any quote may open a string.
  for (const delimiter of language.inText) {
    if (delimiter.kind === 'expression' && above.includes(delimiter.open)) return false;
  }
  const quote = lastIndexOf(above, '"');
  if (matches(above.slice(Math.max(0, above.length - 1)), '\\\\') || mayOpenValue(above, quote))
    return false;
  return quote >= 0 || first === 0 || !element.includes('"');
}

/**
 * Whether a pair that a scan from the start of `row` has found is a pair in a scan from the top.
 * `scanned` is the text up to the pair's end, in which the pair starts at `start`.
 */
export function isSafeMarkupStart(
  language: Language,
  row: number,
  scanned: string,
  start: number,
): boolean {
  // Raw text other than a script is scanned as markup, so being in it matters only if it ends here.
  const rawClosers = `\\</%(${language.rawNames.join('|')})`;
  if (language.rawNames.length > 0 && matches(lowerAscii(scanned), rawClosers)) return false;
  const lineStart = lastIndexOf(scanned.slice(0, start), '\n') + 1;
  if (
    pairsAnywhere(
      language,
      placeOf(start).row,
      scanned.slice(lineStart, start),
      scanned.slice(start),
    )
  )
    return true;

  // Up to its first tag, the row may be the middle of another.
  const firstTag = scanned.indexOf('<');
  if (!matches(scanned.slice(firstTag, firstTag + 3), '^\\<%(/?\\a|!-)')) return false;
  return endsInText(language, `${readOldText(0, row)}\n${scanned.slice(0, firstTag)}`);
}

function endsInText(language: Language, text: string): boolean {
  clearStretch();
  extendStretch(text);
  if (!endsOutside(language, language.inText)) return false;
  if (!language.rawNames.includes('script') || heldInStretch(['<S', '<sC', '<sc']).length === 0)
    return true;
  clearStretch();
  extendStretch(lowerAscii(text));
  return !mayEndInRawText(['script']);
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
