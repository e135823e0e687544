/** A part of the text that a command is about to change, with its line breaks and what is around. */
import type { Language } from '../../engine/languages/language';
import { NOT_SPACE, spaceStart } from '../../engine/scanner/characters';
import type { Tag } from '../../engine/scanner/nesting';
import type { Ascending } from '../../engine/text/ascending';
import type { Range } from '../../engine/text/places';
import { END, charAt, find, findAny, hasAt, placeOf, textBetween } from '../../engine/text/reader';
import type { Element } from './element';
import { preservedBounds } from './preserved';
import type { Side } from './spacing';
import { type Context, type Survey, contextAt, surveyAt } from './survey';

/** A run of white space that holds a line break. */
export interface Gap {
  from: number;
  to: number;
  firstBreak: number;
  /** Where its last line starts, so that the rest is an indent. */
  indent: number;
}

export interface Passage {
  buffer: Language;
  from: number;
  to: number;
  gaps: Gap[];
  survey: Survey;
  /** What the passage as a whole stands in. */
  home: Context;
  preserved: Ascending;
}

/** The white space on both sides of some text, and what stands beyond it. */
export interface Beside extends Range {
  lead: string;
  trail: string;
  before: Side;
  after: Side;
}

const LONGEST_COMMENT: number = 20000;

export function spaceEnd(offset: number): number {
  return findAny(NOT_SPACE, offset, END);
}

/** Back over white space and comments, across which XML's text goes on. */
function backOverComments(offset: number): number {
  let end = spaceStart(offset, 0);
  while (end >= 3 && hasAt(end - 3, '-->')) {
    const floor = Math.max(0, end - LONGEST_COMMENT);
    const start = textBetween(floor, end).lastIndexOf('<!--');
    if (start < 0) break;
    end = spaceStart(floor + start, 0);
  }
  return end;
}

function forwardOverComments(offset: number): number {
  let start = spaceEnd(offset);
  while (start < END && hasAt(start, '<!--')) start = spaceEnd(find('-->', start, END - 3) + 3);
  return start;
}

function gapsBetween(from: number, to: number): Gap[] {
  const gaps: Gap[] = [];
  let firstBreak = find('\n', from, to);
  while (firstBreak < to) {
    const end = findAny(NOT_SPACE, firstBreak, to);
    const indent = firstBreak + textBetween(firstBreak, end).lastIndexOf('\n') + 1;
    // A NUL reads as a line feed.
    if (placeOf(indent).column !== 0) throw 'the text holds a NUL byte';
    gaps.push({ from: spaceStart(firstBreak, from), to: end, firstBreak, indent });
    firstBreak = find('\n', end, to);
  }
  return gaps;
}

/** `others` are further offsets whose neighbours will be asked about. */
export function readPassage(buffer: Language, from: number, to: number, others: number[]): Passage {
  const gaps = gapsBetween(from, to);
  const offsets: number[] = [];
  for (const offset of [...others, from, to, ...gaps.map((gap) => gap.firstBreak)]) {
    offsets.push(offset, Math.max(0, spaceStart(offset, 0) - 1), spaceEnd(offset));
    if (buffer.name === 'xml') offsets.push(Math.max(0, backOverComments(offset) - 1));
  }
  const survey = surveyAt(buffer, offsets);
  const preserved = preservedBounds(survey.tags, buffer);
  return { buffer, from, to, gaps, survey, home: contextAt(survey, from), preserved };
}

export function passageOf(buffer: Language, { opener, closer, end }: Element): Passage {
  return readPassage(buffer, opener.start, end, closer ? [opener.end, closer.start] : []);
}

export function tagStarting(passage: Passage, offset: number): Tag | undefined {
  return passage.survey.tagsByStart.get(offset);
}

export function tagEnding(passage: Passage, offset: number): Tag | undefined {
  return passage.survey.tagsByEnd.get(offset);
}

/** Whether one whole element, and no more, stands between two offsets. */
export function isOneElement(passage: Passage, from: number, to: number): boolean {
  const last = tagEnding(passage, to);
  return last !== undefined && (last.kind === 'empty' ? last.start : last.partner) === from;
}

/** What ends at an offset. */
export function sideBefore(passage: Passage, offset: number): Side {
  const tag = tagEnding(passage, offset);
  if (tag) return tag.kind === 'open' ? 'edge' : 'element';
  const before = textBetween(Math.max(0, offset - 3), offset);
  if (before === '-->') return 'comment';
  return before.endsWith(passage.home.spacing === 'vue' ? '}}' : '}') ? 'code' : 'text';
}

/** What starts at an offset. */
export function sideAfter(passage: Passage, offset: number): Side {
  const tag = tagStarting(passage, offset);
  if (tag) return tag.kind === 'close' ? 'edge' : 'element';
  if (hasAt(offset, '<!--')) return 'comment';
  return hasAt(offset, passage.home.spacing === 'vue' ? '{{' : '{') ? 'code' : 'text';
}

export function beside(passage: Passage, start: number, end: number): Beside {
  const [from, to] = [spaceStart(start, 0), spaceEnd(end)];
  const [lead, trail] = [textBetween(from, start), textBetween(end, to)];
  return {
    from,
    to,
    lead,
    trail,
    before: sideBefore(passage, from),
    after: sideAfter(passage, to),
  };
}

/** Whether the XML between the tags on either side of an offset is more than white space. */
export function isInXmlText(passage: Passage, offset: number): boolean {
  const next = forwardOverComments(offset);
  const tagFollows = charAt(next) === '<' && !'!?'.includes(charAt(next + 1));
  return !tagFollows || !tagEnding(passage, backOverComments(offset));
}

/** Whether the passage stands for a value in code, and so must stay one expression. */
export function standsInCode(passage: Passage): boolean {
  return passage.home.ground !== 'text';
}

/** Whether the string, comment or value around the passage, if any, can take a line break. */
export function takesLineBreaks(passage: Passage): boolean {
  return passage.home.enclosures.every(
    ({ from, to, inMarkup }) => inMarkup || charAt(from - 1) === '`' || find('\n', from, to) !== to,
  );
}
