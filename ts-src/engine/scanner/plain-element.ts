/** A quick test that spares a scan: it accepts an ordinary pair from the text at its two ends alone. */
import { indexOfAny, matchEnd, occurrences, vimPattern } from '../../host/text';
import type { Language } from '../languages/language';
import { oldText } from '../text/old-text';
import type { Place } from '../text/places';
import { namePattern } from '../text/tag-text';
import { cachedSet } from './characters';
import { loneTag } from './lone-tag';
import { plainTag, wholeElements } from './skip-pattern';
import { openAbove } from './start';
import { stopsOf } from './stops';

/** So many rows are looked at from each end on, for the end of a comment that began far above. */
const OPENER_ROWS: number = 300;
const CLOSER_ROWS: number = 30;
const LONGEST_CONTENT: number = 2000;

/** No comment, string or code can end inside `<b class="x">a word</b>`, so it is whole wherever it stands. */
const ONLY_WORDS: RegExp = /^<[^<>{}*\n]*>[^<>{}()*@"'`~\\\n]*$/;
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
 * Whether an opener and a later closer of its name are real tags, with only text and whole elements of other
 * names beside them. The rows between the two are not read: the caller must know that no twin there pairs
 * with either.
 */
export function isPlainElement(
  language: Language,
  name: string,
  opener: Place,
  closer: Place,
): boolean {
  const key = name.toLowerCase();
  if (language.rawNames.includes(key) || language.voidNames.includes(key)) return false;
  const head = oldText(opener.row, Math.min(closer.row + 1, opener.row + OPENER_ROWS));
  const foot = oldText(closer.row, closer.row + CLOSER_ROWS);
  const tag = loneTag(language, head.slice(opener.column));
  if (!tag || tag.selfClosing || !loneTag(language, foot.slice(closer.column))) return false;
  const tagEnd = opener.column + tag.text.length;
  const rows = closer.row - opener.row - occurrences(tag.text, '\n');
  const content =
    rows === 0
      ? head.slice(tagEnd, head.lastIndexOf('\n') + 1 + closer.column)
      : head.slice(tagEnd, head.indexOf('\n', tagEnd) + 1) + foot.slice(0, closer.column);
  const twin = vimPattern(`\\c${namePattern(name, '/?')}`);
  if (content.length > LONGEST_CONTENT || twin.test(tag.text.slice(1) + content)) return false;
  if (ONLY_WORDS.test(tag.text + content)) return true;
  const stops = `<${stopsOf(language).inText}${language.script ? '}`' : ''}`;
  return (
    (indexOfAny(content, cachedSet(stops), 0) < 0 ||
      matchEnd(content, wholeElements(language, stops)) === content.length) &&
    hidesNothing(language, head.slice(0, opener.column)) &&
    !openAbove(language, opener.row, head) &&
    (rows < 2 || !openAbove(language, closer.row, foot))
  );
}
