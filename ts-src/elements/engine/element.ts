/** Finds the elements around an offset. */
import type { Language } from '../../engine/languages/language';
import { HTML, languageFor } from '../../engine/languages/table';
import { REASONS, lackOf } from '../../engine/pairing/verdict';
import { type Tag, nameOfTag } from '../../engine/scanner/nesting';
import { type Scan, partnerOf } from '../../engine/scanner/scan';
import { scanAround } from './scanning';

export interface Element {
  opener: Tag;
  closer?: Tag;
  /** Past its last tag. */
  end: number;
}

export interface PairedElement extends Element {
  closer: Tag;
}

export const NO_ELEMENT: string = 'no element at the cursor';

const VUE_BLOCKS: string[] = ['template', 'script', 'style', 'i18n', 'docs', 'route'];

function elementOf(scan: Scan, opener: Tag): Element {
  const closer = partnerOf(scan, opener);
  return { opener, closer, end: (closer ?? opener).end };
}

/** Whether the element has no closer and needs none. It may then last as long as its parent. */
export function omitsCloser({ opener, closer }: Element, language: Language): boolean {
  if (closer || opener.kind !== 'open' || opener.jsx) return false;
  return languageOf(opener, language).omittedClosers.includes(opener.key);
}

/** Drops those that a later one of their name has ended, as `<li>` ends `<li>`. */
function withoutEnded(elements: Element[], language: Language): Element[] {
  const kept: Element[] = [];
  let keys: string[] = [];
  let ended = false;
  for (const element of elements) {
    const key = element.opener.key;
    if (omitsCloser(element, language)) {
      ended ||= keys.includes(key);
    } else {
      keys = [];
      ended = false;
    }
    keys.push(key);
    if (!ended) kept.push(element);
  }
  return kept;
}

/**
 * The elements that hold an offset, from the innermost outwards. Once `count` whole ones
 * reach past `end`, the rest may be missing.
 */
export function nearestElements(
  language: Language,
  offset: number,
  end: number,
  count: number,
): Element[] {
  const scan = scanAround(language, { from: offset, to: end }, count);
  const elements = scan.tags
    .filter((tag) => tag.start <= offset && (tag.kind !== 'close' || tag.partner === undefined))
    // Garbled text may be read twice, and then the later reading counts.
    .map((tag) => elementOf(scan, scan.tagsByStart.get(tag.start) ?? tag))
    .filter((each) => (omitsCloser(each, language) ? each.opener.reach : each.end) > offset);
  elements.sort((one, other) => other.opener.start - one.opener.start);
  return withoutEnded(elements, language);
}

export function parentOf({ opener, end }: Element, language: Language): Element | undefined {
  const elements = nearestElements(language, opener.start, end, 1);
  return elements.find((each) => each.opener.start < opener.start);
}

/** The `count`th element around an offset. */
export function elementAt(language: Language, offset: number, count: number): Element {
  const elements = nearestElements(language, offset, offset, count);
  if (elements.length === 0 || elements[0].opener.kind === 'close') throw NO_ELEMENT;
  if (count > elements.length) throw `the cursor is not in ${count} elements`;
  return elements[count - 1];
}

/** Throws unless it is certain where the element ends. */
export function requireWhole(element: Element): Element {
  const opener = element.opener;
  const lack = lackOf(opener);
  if (lack && lack !== 'empty')
    throw `<${nameOfTag(opener)}> has no partner, since ${REASONS[lack]}`;
  return element;
}

export function requireContent(element: Element): PairedElement {
  const { opener, closer, end } = requireWhole(element);
  if (!closer) throw `<${nameOfTag(opener)}> has no content`;
  return { opener, closer, end };
}

/** Throws if the element is a block of a Vue file, which must stay at the top. */
export function checkNoVueBlock(element: Element, language: Language): void {
  const key = element.opener.key;
  if (language.name === 'vue' && VUE_BLOCKS.includes(key) && !parentOf(element, language))
    throw `a Vue file needs its <${key}> at the top`;
}

/** JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer. */
export function languageOf(tag: Tag, buffer: Language): Language {
  if (tag.jsx) return buffer.jsx ? buffer : languageFor(['jsx']);
  return buffer.jsx ? HTML : buffer;
}
