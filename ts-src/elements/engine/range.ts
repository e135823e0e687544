/** A range of the user's, or an element's, must not take apart what belongs together. */
import type { Language } from '../../engine/languages/language';
import { NOT_SPACE, spaceStart } from '../../engine/scanner/characters';
import { type Tag, nameOfTag } from '../../engine/scanner/nesting';
import { findAny, hasAt, offsetOf, textBetween } from '../../engine/text/reader';
import { type Passage, readPassage } from './passage';
import type { PlaceRange } from './request';
import { scanAround } from './scanning';
import { contextAt, surveyAt } from './survey';

function isInside(tag: Tag, offset: number): boolean {
  return tag.start < offset && offset < tag.end;
}

/** The range without the white space at its ends. */
export function passageIn(buffer: Language, range: PlaceRange): Passage {
  const end = offsetOf(range[1]);
  const from = findAny(NOT_SPACE, offsetOf(range[0]), end);
  const to = spaceStart(end, from);
  // Within a whole element, each closer's opener is known.
  scanAround(buffer, { from, to }, 1);
  return readPassage(buffer, from, to, []);
}

/** Whether a text stands across an offset. */
function straddles(text: string, offset: number): boolean {
  const reach = text.length - 1;
  return reach > 0 && textBetween(Math.max(0, offset - reach), offset + reach).includes(text);
}

/**
 * Whether the range starts or ends within a delimiter such as `<!--`. The survey cannot tell, since the
 * scanner reads a delimiter in one step with the text beside it.
 */
function cutsDelimiter({ from, to }: Passage, buffer: Language): boolean {
  return buffer.inText.some((delimiter) => {
    const { kind, open } = delimiter;
    if (kind !== 'comment' && kind !== 'code' && kind !== 'expression') return false;
    const close = delimiter.close;
    if (kind !== 'expression' && hasAt(from, close)) return true;
    return [open, close].some((text) => straddles(text, from) || straddles(text, to));
  });
}

/** Throws unless two offsets of one text stand in the same branch of a template's blocks. */
export function checkWholeBlocks(buffer: Language, from: number, to: number): void {
  if (!buffer.inText.some(({ steers }) => steers)) return;
  const survey = surveyAt(buffer, [from, to]);
  const [before, after] = [contextAt(survey, from), contextAt(survey, to)];
  if (before.start === after.start && before.branch !== after.branch)
    throw "the text holds only one end of a template's block";
}

export function checkBalanced(passage: Passage, buffer: Language): void {
  const { from, to, survey, home } = passage;
  for (const tag of survey.tags) {
    // A tag that starts before the passage's own text or code holds it in an attribute.
    if (tag.start >= home.start && (isInside(tag, from) || isInside(tag, to)))
      throw 'the range takes in a part of a tag';
    const held = tag.start >= from && tag.end <= to;
    if (held && tag.partner !== undefined && (tag.partner < from || tag.partner >= to))
      throw `the range takes in only one end of <${nameOfTag(tag)}>`;
  }
  // The delimiter after a string or a comment is not in it.
  const enclosures = to > from ? contextAt(survey, to - 1).enclosures : [];
  const ended = enclosures.findLast((each) => each.to === to && each.kind !== 'statement');
  if ((ended?.from ?? contextAt(survey, to).start) !== home.start || cutsDelimiter(passage, buffer))
    throw 'the range takes in a part of a comment, a string or a piece of code';
  checkWholeBlocks(buffer, from, to);
}
