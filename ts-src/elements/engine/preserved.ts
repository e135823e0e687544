/** Finds the elements that keep the white space in them as it is written. */
import type { Language } from '../../engine/languages/language';
import type { Tag } from '../../engine/scanner/nesting';
import { type Ascending, ascendingOf, floorIndex } from '../../engine/text/ascending';
import { textBetween } from '../../engine/text/reader';
import { partsOf } from './attributes';

export const PREFORMATTED: string = 'pre|textarea|listing|xmp|plaintext';
const PRESERVING: RegExp =
  /^(?:xml:space[ \n]*=[ \n]*.preserve|style[ \n]*=.*white-space:[ \n]*(?:pre|break-spaces))/s;
const VUE_FOREIGN: RegExp = /^lang=(?!.?html)/s;
const VUE_CUSTOM: string = 'i18n|docs|route';

/** A quick test for text that may hold a tag such as `<pre>`. It may match too much, but misses none. */
export const PRESERVING_SIGN: RegExp = new RegExp(
  `<(?:${PREFORMATTED}|${VUE_CUSTOM}|template[^>]*lang=)|:(?:text[ \t\n>]|space|[ \n]*(?:pre|break-spaces))`,
  'i',
);

function hasAttribute(tag: Tag, language: Language, pattern: RegExp): boolean {
  return partsOf(tag, language).attributes.some(({ text }) => pattern.test(text));
}

function preserves(tag: Tag, language: Language): boolean {
  // JSX has settled its white space before any element sees it.
  if (tag.kind !== 'open' || (tag.jsx && !language.frontMatter)) return false;
  const xml = language.name === 'xml';
  if (xml ? tag.key.endsWith(':text') : new RegExp(`^(?:${PREFORMATTED})$`).test(tag.key))
    return true;
  const text = textBetween(tag.nameEnd, tag.end);
  if (text.includes('space') && hasAttribute(tag, language, PRESERVING)) return true;
  // A Vue file's template and custom blocks may be in another language, such as Pug or YAML.
  const block = language.name === 'vue' && new RegExp(`^(?:template|${VUE_CUSTOM})$`).test(tag.key);
  return block && (tag.key !== 'template' || hasAttribute(tag, language, VUE_FOREIGN));
}

/** Where the content of each outermost `<pre>` or the like starts and ends: `[start, end, start, end, …]`. */
export function preservedBounds(tags: Tag[], language: Language): Ascending {
  // Of a tag that was read twice, the later reading counts.
  const openers = tags.filter((tag) => preserves(tag, language)).reverse();
  const bounds: number[] = [];
  let covered = 0;
  for (const opener of openers.sort((one, other) => one.end - other.end)) {
    if (opener.end < covered) continue;
    covered = (opener.partner ?? opener.reach) + 1;
    bounds.push(opener.end, covered);
  }
  return ascendingOf(bounds);
}

export function isPreserved(bounds: Ascending, offset: number): boolean {
  return floorIndex(bounds, offset) % 2 === 0;
}
