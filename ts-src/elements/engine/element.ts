/** Finds the elements around an offset. */
import type { Language } from '../../engine/languages/language';
import { HTML, languageFor } from '../../engine/languages/table';
import { reasonForNoPartner } from '../../engine/pairing/whole';
import { type Tag, nameStart } from '../../engine/scanner/nesting';
import { type Scan, tagAt } from '../../engine/scanner/scan';
import { textBetween } from '../../engine/text/reader';
import { ascending } from '../../host/text';
import { scanAt } from './reading';

/** Without a closer, `closer` is the opener again. */
export interface Element {
  opener: Tag;
  closer: Tag;
  paired: boolean;
}

export const NO_ELEMENT: string = 'no element at the cursor';

function elementOf(scan: Scan, opener: Tag): Element {
  const paired = opener.partner >= 0;
  return { opener, closer: paired ? tagAt(scan, opener.partner) : opener, paired };
}

/** The elements that hold an offset, from the innermost outwards. */
export function elementsAround(language: Language, offset: number): Element[] {
  const scan = scanAt(language, [offset]);
  const byStart: Map<number, Element[]> = new Map();
  const depths: number[] = [];
  for (const tag of scan.tags) {
    if (tag.start > offset || (tag.kind === 'close' && tag.partner >= 0)) continue;
    const element = elementOf(scan, tag);
    if (element.closer.end <= offset) continue;
    byStart.set(tag.start, [element]);
    depths.push(-tag.start);
  }
  const elements: Element[] = [];
  for (const depth of ascending(depths)) elements.push((byStart.get(-depth) ?? [])[0]);
  return elements;
}

/** Throws unless it is certain where the element ends. */
export function requireWhole(element: Element): Element {
  const opener = element.opener;
  if (opener.kind !== 'empty' && reasonForNoPartner(opener) !== '') {
    throw `the tag at the cursor has no partner, since ${reasonForNoPartner(opener)}`;
  }
  return element;
}

export function innermost(elements: Element[]): Element {
  if (elements.length === 0) throw NO_ELEMENT;
  return elements[0];
}

export function tagName(tag: Tag): string {
  return textBetween(nameStart(tag), tag.nameEnd);
}

/** JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer. */
export function languageOf(tag: Tag, buffer: Language): Language {
  if (tag.jsx) return buffer.jsx ? buffer : languageFor(['jsx']);
  return buffer.jsx ? HTML : buffer;
}
