/** A quick test that spares a scan: it accepts an ordinary pair by one pattern. */
import { indexOfAny, matchEnd } from '../../host/text';
import type { Language } from '../languages/language';
import { oldText } from '../text/old-text';
import type { Place } from '../text/places';
import { cachedSet } from './characters';
import { loneTag } from './lone-tag';
import { plainTag, wholeElements } from './skip-pattern';
import { openAbove } from './start';
import { stopsOf } from './stops';

/** From so many rows on, an element takes long enough to read that one would feel it. */
export const LONG_ELEMENT: number = 100;
/** So many rows below a long element's tags are searched for the end of a comment that began far above. */
const ROWS_AHEAD: number = 500;
const TALLEST_CLOSER: number = 3;
const LONGEST_CONTENT: number = 4000;

/** No comment, string or code can end inside `<b class="x">a word</b>`, so it is whole wherever it stands. */
const ONLY_WORDS: RegExp = /^<[^<>{}*\n]*>[^<>{}()*@/"'`~\\\n]*$/;
/** Code that begins no string or comment, and is no name that type arguments would follow. */
const CODE_BEFORE: RegExp = /^[^"'`/<]*[ \t({]$/;

/** Whether a tag that follows this text on its line is not in a string, a comment or template code. */
function hidesNothing(language: Language, before: string): boolean {
  let rest = before.trim();
  while (rest !== '') {
    const length = matchEnd(rest, plainTag(language));
    if (length < 0) return language.script && CODE_BEFORE.test(before);
    rest = rest.slice(length).trim();
  }
  return true;
}

/**
 * Whether an opener and a later closer of its name are real tags, with only text and whole elements between
 * them. Of a long element, the caller must vouch for the rows between the two.
 */
export function isPlainElement(
  language: Language,
  name: string,
  opener: Place,
  closer: Place,
): boolean {
  const key = name.toLowerCase();
  if (language.rawNames.includes(key) || language.voidNames.includes(key)) return false;
  const isLong = closer.row - opener.row >= LONG_ELEMENT;
  const head = oldText(opener.row, Math.min(closer.row + 1, opener.row + ROWS_AHEAD));
  const foot = oldText(closer.row, closer.row + (isLong ? ROWS_AHEAD : TALLEST_CLOSER));
  const tag = loneTag(language, head.slice(opener.column));
  if (!tag || tag.selfClosing || !loneTag(language, foot.slice(closer.column))) return false;
  const tagEnd = opener.column + tag.text.length;
  // Of a long element, only the rest of the opener's row and the start of the closer's are looked at.
  const end = isLong ? head.indexOf('\n', tagEnd) + 1 : head.lastIndexOf('\n') + 1 + closer.column;
  // The plain search may have ended at a closer in one of the opener's values.
  if (!isLong && tagEnd > end) return false;
  const content = head.slice(tagEnd, end) + (isLong ? foot.slice(0, closer.column) : '');
  if (content.length > LONGEST_CONTENT) return false;
  if (ONLY_WORDS.test(tag.text + content)) return true;
  const stops = `<${stopsOf(language).inText}${language.script ? '}`' : ''}`;
  return (
    (indexOfAny(content, cachedSet(stops), 0) < 0 ||
      matchEnd(content, wholeElements(language, stops)) === content.length) &&
    hidesNothing(language, head.slice(0, opener.column)) &&
    !openAbove(language, opener.row, head) &&
    !(isLong && openAbove(language, closer.row, foot))
  );
}
