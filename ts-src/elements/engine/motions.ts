/** The entry for motions and text objects. */
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import { nameStart } from '../../engine/scanner/nesting';
import type { Range } from '../../engine/text/places';
import { closeReader, find, offsetOf, placeOf } from '../../engine/text/reader';
import {
  type Element,
  NO_ELEMENT,
  innermost,
  nearestElements,
  omitsCloser,
  requireWhole,
} from './element';
import { pastIndent } from './layout';
import { findPoint } from './points';
import type { MotionName, MotionRequest, MotionResult } from './request';
import { beginReading } from './scanning';

function emptyAt(offset: number): Range {
  return { from: offset, to: offset };
}

function outerRange({ opener, end }: Element): Range {
  return { from: opener.start, to: end };
}

function innerRange({ opener, closer }: Element): Range | undefined {
  return closer && { from: opener.end, to: closer.start };
}

function hasKnownEnd({ opener, closer }: Element): boolean {
  return (closer !== undefined && !opener.ambiguous) || opener.kind === 'empty';
}

function jumpTarget(language: Language, cursor: number, count: number): number {
  const elements = nearestElements(language, cursor, cursor, count);
  if (count === 1 && elements.length > 0 && elements[0].opener.kind !== 'empty')
    requireWhole(elements[0]);
  const element = elements.filter((each) => each.closer && hasKnownEnd(each)).at(count - 1);
  if (!element?.closer) throw NO_ELEMENT;
  return nameStart(cursor < element.opener.end ? element.closer : element.opener);
}

/** The `count`th range of a kind that holds more than the selection. */
function widen(language: Language, motion: MotionName, selection: Range, count: number): Range {
  const selects = selection.to > selection.from;
  let left = count;
  // The innermost may be no larger than the selection.
  const elements = nearestElements(language, selection.from, selection.to, count + Number(selects));
  for (const element of elements) {
    if (!hasKnownEnd(element)) {
      // A text object must not take the parent for it. Outward shows what it takes.
      if (motion === 'outward' || !omitsCloser(element, language)) continue;
      if (left === 1 && !selects) requireWhole(element);
      if (!selects) left--;
      continue;
    }
    const inner = innerRange(element);
    const ranges: Range[] = [];
    // From a tag, the inner text object is that element's, although it does not hold the cursor.
    const holdsCursor = inner && inner.from <= selection.from && selection.from < inner.to;
    if (inner && (motion === 'inner' || (motion === 'outward' && holdsCursor))) ranges.push(inner);
    if (motion !== 'inner') ranges.push(outerRange(element));
    for (const range of ranges) {
      const larger =
        range.from <= selection.from &&
        range.to >= selection.to &&
        range.to - range.from > selection.to - selection.from;
      if (selects && !larger) continue;
      left--;
      if (left === 0) return range;
    }
  }
  throw NO_ELEMENT;
}

function firstChild(language: Language, range: Range): Range {
  const { from, to } = range;
  for (let start = find('<', from, to); start < to; start = find('<', start + 1, to)) {
    const child = nearestElements(language, start, start, 1).at(0);
    if (child?.opener.start === start && hasKnownEnd(child) && child.end <= to)
      return outerRange(child);
  }
  return range;
}

/** From the cursor to its element, from an element to its content, and from that to its first child. */
function narrow(language: Language, selection: Range): Range {
  const elements = nearestElements(language, selection.from, selection.from, 1);
  const element = requireWhole(innermost(elements));
  if (selection.to === selection.from) return outerRange(element);
  if (element.opener.start !== selection.from || element.end !== selection.to)
    return firstChild(language, selection);
  const inner = innerRange(element);
  return inner && inner.from < inner.to ? inner : selection;
}

function findRange({ filetypes, motion, count, place, end }: MotionRequest): Range {
  const language = languageFor(filetypes);
  let range: Range = { from: offsetOf(place), to: offsetOf(end) };
  if (range.from === range.to && !motion.endsWith('point')) range = emptyAt(pastIndent(range.from));
  switch (motion) {
    case 'jump':
      return emptyAt(jumpTarget(language, range.from, count));
    case 'next-point':
      return emptyAt(findPoint(language, range.from, count));
    case 'previous-point':
      return emptyAt(findPoint(language, range.from, -count));
    case 'inward':
      for (let step = 0; step < count; step++) range = narrow(language, range);
      return range;
    default:
      return widen(language, motion, range, count);
  }
}

export function planMotion(request: MotionRequest): MotionResult {
  beginReading(request.timeout);
  try {
    const { from, to } = findRange(request);
    return { range: [placeOf(from), placeOf(to)] };
  } catch (error) {
    return { failure: String(error) };
  } finally {
    closeReader();
  }
}
