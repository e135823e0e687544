/** Reads a range of the user's, which must not take apart what belongs together. */
import type { Language } from '../../engine/languages/language';
import { NOT_SPACE, spaceStart } from '../../engine/scanner/characters';
import { type Tag, nameOfTag } from '../../engine/scanner/nesting';
import type { Place } from '../../engine/text/places';
import { findAny, hasAt, offsetOf, textBetween } from '../../engine/text/reader';
import { type Passage, readPassage } from './passage';
import { contextAt } from './survey';

function isInside(tag: Tag, offset: number): boolean {
  return tag.start < offset && offset < tag.end;
}

/** The range without the white space at its ends. */
export function passageIn(buffer: Language, range: Place[]): Passage {
  const end = offsetOf(range[1]);
  const from = findAny(NOT_SPACE, offsetOf(range[0]), end);
  return readPassage(buffer, from, spaceStart(end, from), []);
}

/** Whether a text stands across an offset. */
function straddles(text: string, offset: number): boolean {
  if (text.length < 2) return false;
  return textBetween(Math.max(0, offset - text.length + 1), offset + text.length - 1).includes(
    text,
  );
}

/** The scanner passes over delimiters with the text around them, so it cannot tell this. */
function cutsDelimiter(passage: Passage, buffer: Language): boolean {
  for (const delimiter of buffer.inText) {
    const closes = delimiter.kind === 'comment' || delimiter.kind === 'code';
    if (!closes && delimiter.kind !== 'expression') continue;
    if (closes && hasAt(passage.from, delimiter.close)) return true;
    for (const offset of [passage.from, passage.to]) {
      if (straddles(delimiter.open, offset) || straddles(delimiter.close, offset)) return true;
    }
  }
  return false;
}

export function checkBalanced(passage: Passage, buffer: Language): void {
  const from = passage.from;
  const to = passage.to;
  for (const tag of passage.survey.tags) {
    // A tag that starts before the passage's own text or code holds it in an attribute.
    if (tag.start >= passage.home.start && (isInside(tag, from) || isInside(tag, to)))
      throw 'the range takes in a part of a tag';
    const held = tag.start >= from && tag.end <= to;
    if (held && tag.partner >= 0 && (tag.partner < from || tag.partner >= to))
      throw `the range takes in only one end of <${nameOfTag(tag)}>`;
  }
  const last = contextAt(passage.survey, to - 1);
  let endsAtHome = contextAt(passage.survey, to).start === passage.home.start;
  // The delimiter after a string or a comment is not in it.
  for (const enclosure of to > from ? last.enclosures : []) {
    if (enclosure.to === to) endsAtHome = enclosure.from === passage.home.start;
  }
  if (!endsAtHome || cutsDelimiter(passage, buffer))
    throw 'the range takes in a part of a comment, a string or a piece of code';
}
