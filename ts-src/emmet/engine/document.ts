/** What Emmet asks about the buffer's language and tags. */
import { type Attribute, attributesEnd, partsOf } from '../../elements/engine/attributes';
import type { Splice } from '../../elements/engine/change';
import { type CommentForm, HTML_COMMENT, commentForms } from '../../elements/engine/comment-forms';
import {
  type Element,
  NO_ELEMENT,
  elementsAround,
  innermost,
  languageOf,
  requireWhole,
} from '../../elements/engine/element';
import { renameSplices } from '../../elements/engine/rename';
import { scanAt } from '../../elements/engine/scanning';
import { contextAt, surveyAt } from '../../elements/engine/survey';
import type { Language } from '../../engine/languages/language';
import { nameOfTag } from '../../engine/scanner/nesting';
import { charAt, find, textBetween } from '../../engine/text/reader';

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
  comment: CommentForm;
}

export interface OpeningTag {
  name: string;
  start: number;
  attributes: Attribute[];
  attributesEnd: number;
  traits: Traits;
}

interface Surroundings {
  /** The elements whose content holds the place, from the innermost. */
  parentNames: string[];
  /** The opening tag of the first of those. */
  parentText?: string;
  /** The text up to the place of the attribute that holds it, or of the tag outside any. */
  inTag?: string;
}

export function traitsOf(language: Language): Traits {
  return {
    name: language.name,
    jsx: language.jsx,
    react: language.jsx && !language.frontMatter,
    braceValues: language.inTag.some(({ open, kind }) => open === '{' && kind === 'expression'),
    foldsCase: language.foldsCase,
    voidNames: language.voidNames,
    comment: language.script ? commentForms(language)[0] : HTML_COMMENT,
  };
}

/** Where the tags between two offsets end. */
export function tagEnds(language: Language, from: number, to: number): number[] {
  const targets: number[] = [];
  for (let offset = find('>', from, to); offset < to; offset = find('>', offset + 1, to))
    targets.push(offset);
  return targets.length === 0 ? [] : scanAt(language, targets).sought.map((tag) => tag.end);
}

function textInTag(language: Language, { opener }: Element, offset: number): string | undefined {
  if (opener.kind === 'close' || offset <= opener.start || offset >= opener.end) return undefined;
  const { attributes } = partsOf(opener, languageOf(opener, language));
  const holder = attributes.find(({ start, end }) => start < offset && offset < end);
  return textBetween(holder?.start ?? opener.start, offset);
}

export function surroundingsOf(language: Language, from: number, to: number): Surroundings {
  const elements = elementsAround(language, from);
  const parents = elements.filter(
    ({ opener, closer }) => closer && opener.end <= from && closer.start >= to,
  );
  const parent = parents.at(0)?.opener;
  return {
    parentNames: parents.map(({ opener }) => opener.key),
    parentText: parent && textBetween(parent.start, parent.end),
    inTag: elements.length > 0 ? textInTag(language, elements[0], from) : undefined,
  };
}

/** Whether it is in a string of code that a `"` would end or upset. */
export function isInString(language: Language, offset: number): boolean {
  const { enclosures } = contextAt(surveyAt(language, [offset]), offset);
  return enclosures.some(({ kind, from }) => kind === 'string' && charAt(from - 1) !== '`');
}

/** The opening tag of the innermost element at the cursor. */
export function openingTagAt(buffer: Language, cursor: number): OpeningTag {
  const { opener } = innermost(elementsAround(buffer, cursor));
  if (opener.kind === 'close') throw NO_ELEMENT;
  const language = languageOf(opener, buffer);
  const parts = partsOf(opener, language);
  return {
    name: nameOfTag(opener),
    start: opener.start,
    attributes: parts.attributes,
    attributesEnd: attributesEnd(parts),
    traits: traitsOf(language),
  };
}

export function renamingAt(language: Language, cursor: number, name: string): Splice[] {
  return renameSplices(requireWhole(innermost(elementsAround(language, cursor))), name);
}
