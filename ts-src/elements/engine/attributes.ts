/** Takes an opening tag apart, by watching the scanner read it. */
import type { Language } from '../../engine/languages/language';
import { NOT_SPACE, cachedSet } from '../../engine/scanner/characters';
import type { TagFrame } from '../../engine/scanner/frames';
import type { Tag } from '../../engine/scanner/nesting';
import { enterMarkup, newScan } from '../../engine/scanner/scan';
import { step } from '../../engine/scanner/scanner';
import { enterTag } from '../../engine/scanner/tag';
import { deadlineIn } from '../../engine/text/deadline';
import type { Range } from '../../engine/text/places';
import { charAt, findAny, textBetween } from '../../engine/text/reader';
import { SPACES } from '../../engine/text/tag-text';

/** An attribute, or a piece of code or a comment that stands among them. */
export interface Attribute {
  start: number;
  end: number;
  text: string;
}

export interface TagParts {
  /** Past the name and its type arguments. */
  headEnd: number;
  attributes: Attribute[];
  /** Where its `>` or `/>` is. */
  tailStart: number;
}

/** Adds each run of white space between the frame's position and its next stop. */
function collectGaps(frame: TagFrame, gaps: Range[]): void {
  const stop = findAny(cachedSet(`<>=${frame.markup.stops.inTag}`), frame.position, frame.limit);
  // A comment takes its line feed with it.
  const from = charAt(frame.position - 1) === '\n' ? frame.position - 1 : frame.position;
  let start = findAny(cachedSet(SPACES), from, stop);
  while (start < stop) {
    const end = findAny(NOT_SPACE, start, stop);
    if (charAt(end) !== '=') gaps.push({ from: start, to: end });
    start = findAny(cachedSet(SPACES), end, stop);
  }
}

export function partsOf(tag: Tag, language: Language): TagParts {
  const gaps: Range[] = [];
  let bareFrom = tag.nameEnd;
  const scan = newScan([], deadlineIn(0));
  const frames = scan.frames;
  enterTag(scan, enterMarkup(scan, language, { from: tag.start, to: tag.end }), tag.start);
  while (frames.length > 1) {
    const frame = frames[frames.length - 1];
    if (frames.length === 2 && frame.kind === 'tag' && !frame.quote) {
      collectGaps(frame, gaps);
      bareFrom = frame.position;
    }
    step(scan, frame);
  }
  const slash = tag.end - 2;
  const tailStart = slash >= bareFrom && charAt(slash) === '/' ? slash : slash + 1;
  const attributes = gaps.flatMap(({ to: start }, index) => {
    const end = gaps[index + 1]?.from ?? tailStart;
    return end > start ? [{ start, end, text: textBetween(start, end) }] : [];
  });
  return { headEnd: gaps[0]?.from ?? tailStart, attributes, tailStart };
}

/** Past the last attribute, or past the name if there is none. */
export function attributesEnd(parts: TagParts): number {
  return parts.attributes.at(-1)?.end ?? parts.headEnd;
}
