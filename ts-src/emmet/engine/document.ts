/** What Emmet asks about the buffer's language and tags. */
import { type Attribute, attributesEnd, partsOf } from '../../elements/engine/attributes';
import type { Splice } from '../../elements/engine/change';
import { type CommentForm, HTML_COMMENT, commentForms } from '../../elements/engine/comment-forms';
import { elementAt, languageOf, requireWhole } from '../../elements/engine/element';
import { lineStart } from '../../elements/engine/layout';
import { renameSplices } from '../../elements/engine/rename';
import { readParent, scanAt, startFor } from '../../elements/engine/scanning';
import { type Enclosure, contextAt, surveyAt } from '../../elements/engine/survey';
import type { Language } from '../../engine/languages/language';
import { type Tag, nameOfTag } from '../../engine/scanner/nesting';
import type { Range } from '../../engine/text/places';
import { charAt, find, offsetOf, textBetween } from '../../engine/text/reader';
import { occurrences } from '../../host/text';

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
  /** The opening tag of the element whose content holds the place, if that is nearby. */
  parentText?: string;
  /**
   * If the place is in an opener, the text up to it from its attribute's start (`style="a`), or else from the
   * `<`.
   */
  inTag?: string;
  /** Where the tags end that stand between `typedFloor()` and the place. */
  tagEnds: number[];
  /** The code in front of the template literal that holds the place. */
  literalTag?: string;
}

const LONGEST_TYPED: number = 1000;
const LONGEST_LITERAL_TAG: number = 500;

/** How far back an abbreviation can start. */
export function typedFloor(end: number): number {
  return Math.max(lineStart(end), end - LONGEST_TYPED);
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

function textInTag(language: Language, tag: Tag, offset: number): string | undefined {
  if (tag.kind === 'close' || offset === tag.start) return undefined;
  const { attributes } = partsOf(tag, languageOf(tag, language));
  const holder = attributes.find(({ start, end }) => start < offset && offset < end);
  return textBetween(holder?.start ?? tag.start, offset);
}

function stringAt(language: Language, offset: number): Enclosure | undefined {
  const { enclosures } = contextAt(surveyAt(language, [offset]), offset);
  return enclosures.findLast(({ kind }) => kind === 'string');
}

function literalTagAt(language: Language, offset: number): string | undefined {
  // A closing backquote is outside its literal.
  const quoted = stringAt(language, charAt(offset) === '`' ? offset - 1 : offset);
  if (!quoted || charAt(quoted.from - 1) !== '`') return undefined;
  // Of literals within each other, the survey gives the outermost.
  const inside = textBetween(quoted.from, offset);
  const start = quoted.from + (occurrences(inside, '`') % 2 === 1 ? inside.lastIndexOf('`') : -1);
  return textBetween(Math.max(0, start - LONGEST_LITERAL_TAG), start);
}

/** Reads only from the nearest line that begins with a tag, as that of a `<style>` does. */
export function surroundingsOf(language: Language, range: Range): Surroundings {
  const { from, to } = range;
  const signs: number[] = [];
  for (let hit = find('>', typedFloor(from), from); hit < from; hit = find('>', hit + 1, from))
    signs.push(hit);
  const top = startFor(language, signs.at(0) ?? from, to);
  const scan = scanAt(language, [...signs, from, to], top);
  const afterBackquote = find('`', offsetOf({ row: top.row, column: 0 }), from) < from;
  const parent = readParent(scan, language, range)?.opener;
  const tag = scan.sought.find(({ start, end }) => start <= from && from < end);
  // An element in a tag's value is nearer than that tag.
  const isTagNearer = tag && tag.start > (parent?.start ?? -1);
  return {
    parentText: parent && textBetween(parent.start, parent.end),
    inTag: isTagNearer ? textInTag(language, tag, from) : undefined,
    tagEnds: scan.sought.map(({ end }) => end),
    literalTag: afterBackquote ? literalTagAt(language, from) : undefined,
  };
}

/** Whether it is in a string of code that a `"` would end or upset. */
export function isInString(language: Language, offset: number): boolean {
  const quoted = stringAt(language, offset);
  return quoted !== undefined && charAt(quoted.from - 1) !== '`';
}

/** The opening tag of the innermost element at the cursor. */
export function openingTagAt(buffer: Language, cursor: number): OpeningTag {
  const { opener } = elementAt(buffer, cursor, 1);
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
  return renameSplices(requireWhole(elementAt(language, cursor, 1)), name);
}

/**
 * Whether some text ends in code. In JSX it does not count as code where an element commonly starts: at a
 * line's start, or after `return`, `=>` or a `(` that is no call's.
 */
export function isAmidCode(language: Language, from: number, to: number): boolean {
  const { ground } = contextAt(surveyAt(language, [to - 1]), to - 1);
  if (ground !== 'code' && ground !== 'opaque') return false;
  return !language.jsx || !/(?:^|[^\w)]\(|return|=>)\s*$/.test(textBetween(lineStart(from), from));
}
