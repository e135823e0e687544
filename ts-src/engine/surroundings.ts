/** Proves, by a few plain searches, that a text ends outside every comment, value and raw text. */
import { lastIndexOf } from '../host/text';
import { SPACES } from './characters';
import type { Language } from './language';

/** Searching a long text backwards is slow in Vim, so its end is tried first. */
const TAIL_BYTES: number = 8000;

function lastIn(text: string, tail: string, needle: string): number {
  const near = lastIndexOf(tail, needle);
  return near >= 0 ? text.length - tail.length + near : lastIndexOf(text, needle);
}

/** Whether the quote at an offset may open a value, by following an equals sign or a space. */
export function mayOpenValue(text: string, quote: number): boolean {
  return quote === 0 || (quote > 0 && `=${SPACES}`.includes(text.charAt(quote - 1)));
}

/** `text` must have its tag names in lower case. */
export function mayEndInRawText(text: string, name: string): boolean {
  const open = lastIndexOf(text, `<${name}`);
  if (open < 0) return false;
  const close = text.indexOf(`</${name}>`, open);
  if (close < 0) return true;
  const element = text.slice(open, close);
  return (
    mayOpenValue(element, lastIndexOf(element, '"')) ||
    mayOpenValue(element, lastIndexOf(element, "'"))
  );
}

/** Leaves raw text to the caller. */
export function endsOutsideDelimiters(language: Language, text: string): boolean {
  const tail = text.slice(Math.max(0, text.length - TAIL_BYTES));
  for (const delimiter of language.inText) {
    if (delimiter.kind === 'literal' || delimiter.kind === 'guess') continue;
    const open = lastIn(text, tail, delimiter.open);
    if (open < 0) continue;
    // Only a comment's end is found without knowing what came before, and not inside a tag.
    if (
      delimiter.kind !== 'comment' ||
      (language.inTag.length > 0 && !delimiter.open.startsWith('<!'))
    )
      return false;
    if (text.indexOf(delimiter.close, open + delimiter.open.length) < 0) return false;
  }
  return (
    !mayOpenValue(text, lastIn(text, tail, '"')) && !mayOpenValue(text, lastIn(text, tail, "'"))
  );
}
