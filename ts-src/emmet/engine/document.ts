/** What Emmet asks about the buffer's language and tags. */
import { type Attribute, attributesEnd, partsOf } from '../../elements/engine/attributes';
import type { Splice } from '../../elements/engine/change';
import { HTML_COMMENT, commentForms } from '../../elements/engine/comment-forms';
import {
  type Element,
  NO_ELEMENT,
  elementsAround,
  innermost,
  languageOf,
  requireWhole,
} from '../../elements/engine/element';
import { renameSplices } from '../../elements/engine/rename';
import { beginReading, scanAt } from '../../elements/engine/scanning';
import { contextAt, surveyAt } from '../../elements/engine/survey';
import { type WrapTarget, wrapTarget } from '../../elements/engine/wrap';
import type { Language } from '../../engine/languages/language';
import { HTML, languageFor } from '../../engine/languages/table';
import { nameOfTag } from '../../engine/scanner/nesting';
import type { Place } from '../../engine/text/places';
import type { Query } from '../../engine/text/query';
import { END, charAt, find, textBetween } from '../../engine/text/reader';

/** What writing markup must know of a language. */
export interface Traits {
  name: string;
  jsx: boolean;
  /** Whether it says `className`. */
  react: boolean;
  /** Whether `{` starts code as an attribute's value. */
  braceValues: boolean;
  foldsCase: boolean;
  voidNames: string[];
  comment: string[];
}

export interface OpeningTag {
  name: string;
  start: number;
  attributes: Attribute[];
  attributesEnd: number;
  traits: Traits;
}

export interface Surroundings {
  /** The elements whose content holds the place, from the innermost. */
  parentNames: string[];
  /** The opening tag of the first of those. */
  parentText: string;
  /** The text up to the place of the attribute that holds it, or of the tag outside any. */
  inTag: string;
}

let bufferLanguage: Language = HTML;

export function openDocument(query: Query): void {
  bufferLanguage = languageFor(query.filetypes);
  beginReading(query.timeout);
}

export function documentHolds(text: string): boolean {
  return find(text, 0, END) < END;
}

function traitsOf(language: Language): Traits {
  let braceValues = false;
  for (const delimiter of language.inTag)
    braceValues = braceValues || (delimiter.open === '{' && delimiter.kind === 'expression');
  return {
    name: language.name,
    jsx: language.jsx,
    react: language.jsx && !language.frontMatter,
    braceValues,
    foldsCase: language.foldsCase,
    voidNames: language.voidNames,
    comment: language.script ? commentForms(language) : HTML_COMMENT,
  };
}

export function bufferTraits(): Traits {
  return traitsOf(bufferLanguage);
}

export function isHtmlVoid(name: string): boolean {
  return HTML.voidNames.includes(name);
}

/** Where the tags between two offsets end. */
export function tagEnds(from: number, to: number): number[] {
  const targets: number[] = [];
  for (let offset = find('>', from, to); offset < to; offset = find('>', offset + 1, to))
    targets.push(offset);
  const ends: number[] = [];
  if (targets.length === 0) return ends;
  for (const tag of scanAt(bufferLanguage, targets).sought) ends.push(tag.end);
  return ends;
}

function textInTag(element: Element, offset: number): string {
  const opener = element.opener;
  if (opener.kind === 'close' || offset <= opener.start || offset >= opener.end) return '';
  for (const attribute of partsOf(opener, languageOf(opener, bufferLanguage)).attributes) {
    if (attribute.start < offset && offset < attribute.end)
      return textBetween(attribute.start, offset);
  }
  return textBetween(opener.start, offset);
}

export function surroundingsOf(from: number, to: number): Surroundings {
  const elements = elementsAround(bufferLanguage, from);
  const parentNames: string[] = [];
  let parentText = '';
  for (const element of elements) {
    if (!element.paired || element.opener.end > from || element.closer.start < to) continue;
    if (parentNames.length === 0)
      parentText = textBetween(element.opener.start, element.opener.end);
    parentNames.push(element.opener.key);
  }
  return {
    parentNames,
    parentText,
    inTag: elements.length === 0 ? '' : textInTag(elements[0], from),
  };
}

/** Whether it is in a string of code that a `"` would end or upset. */
export function isInString(offset: number): boolean {
  for (const enclosure of contextAt(surveyAt(bufferLanguage, [offset]), offset).enclosures) {
    if (enclosure.kind === 'string' && charAt(enclosure.from - 1) !== '`') return true;
  }
  return false;
}

export function targetToWrap(range: Place[], cursor: number): WrapTarget {
  return wrapTarget(bufferLanguage, range, cursor);
}

/** The opening tag of the innermost element at the cursor. */
export function openingTagAt(cursor: number): OpeningTag {
  const opener = innermost(elementsAround(bufferLanguage, cursor)).opener;
  if (opener.kind === 'close') throw NO_ELEMENT;
  const language = languageOf(opener, bufferLanguage);
  const parts = partsOf(opener, language);
  return {
    name: nameOfTag(opener),
    start: opener.start,
    attributes: parts.attributes,
    attributesEnd: attributesEnd(parts),
    traits: traitsOf(language),
  };
}

export function renamingAt(cursor: number, name: string): Splice[] {
  return renameSplices(requireWhole(innermost(elementsAround(bufferLanguage, cursor))), name);
}
