/** Finds the elements around an offset. */
import type { Language } from '../../engine/languages/language';
import { HTML, languageFor } from '../../engine/languages/table';
import { REASONS, lackOf } from '../../engine/pairing/verdict';
import { type Tag, nameOfTag } from '../../engine/scanner/nesting';
import { type Scan, partnerOf } from '../../engine/scanner/scan';
import { END } from '../../engine/text/reader';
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
 * The elements that hold an offset, from the innermost outwards. Once more than `count` of them
 * reach past `end`, the rest may be missing.
 */
export function nearestElements(
  language: Language,
  offset: number,
  end: number,
  count: number,
): Element[] {
  const scan = scanAround(language, offset, end, count);
  // Garbled text may be read twice, and then the later reading counts.
  const byStart = new Map<number, Element>();
  const starts: number[] = [];
  for (const tag of scan.tags) {
    if (tag.start > offset || (tag.kind === 'close' && tag.partner !== undefined)) continue;
    const element = elementOf(scan, tag);
    if ((omitsCloser(element, language) ? tag.reach : element.end) <= offset) continue;
    byStart.set(tag.start, element);
    starts.push(tag.start);
  }
  starts.sort((one, other) => other - one);
  const elements = starts.map((start) => byStart.get(start)).filter((each) => each !== undefined);
  return withoutEnded(elements, language);
}

/** All the elements that hold an offset, from the innermost outwards. */
export function elementsAround(language: Language, offset: number): Element[] {
  return nearestElements(language, offset, offset, END);
}

/** The `count`th element around an offset, and the ancestors that bear on it. */
export function elementsFrom(language: Language, offset: number, count: number): Element[] {
  return fromCount(nearestElements(language, offset, offset, count), count);
}

export function fromCount(elements: Element[], count: number): Element[] {
  if (innermost(elements).opener.kind === 'close') throw NO_ELEMENT;
  if (count > elements.length) throw `the cursor is not in ${count} elements`;
  return elements.slice(count - 1);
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

/** Throws if the first element is a block of a Vue file, which must stay at the top. */
export function checkNoVueBlock(elements: Element[], language: Language): void {
  const key = elements[0].opener.key;
  if (language.name === 'vue' && elements.length === 1 && VUE_BLOCKS.includes(key))
    throw `a Vue file needs its <${key}> at the top`;
}

export function innermost(elements: Element[]): Element {
  if (elements.length === 0) throw NO_ELEMENT;
  return elements[0];
}

/** JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer. */
export function languageOf(tag: Tag, buffer: Language): Language {
  if (tag.jsx) return buffer.jsx ? buffer : languageFor(['jsx']);
  return buffer.jsx ? HTML : buffer;
}
