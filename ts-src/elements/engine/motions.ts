/** The entry for motions and text objects. */
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import { nameStart } from '../../engine/scanner/nesting';
import { type Range, NOWHERE } from '../../engine/text/places';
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

function outerRange(element: Element): Range {
  return { from: element.opener.start, to: element.closer.end };
}

function innerRange(element: Element): Range {
  return { from: element.opener.end, to: element.closer.start };
}

function hasKnownEnd(element: Element): boolean {
  return (element.paired && !element.opener.ambiguous) || element.opener.kind === 'empty';
}

function jumpTarget(language: Language, cursor: number, count: number): number {
  const elements = nearestElements(language, cursor, cursor, count);
  if (count === 1 && elements.length > 0 && elements[0].opener.kind !== 'empty')
    requireWhole(elements[0]);
  let left = count;
  for (const element of elements) {
    if (!element.paired || !hasKnownEnd(element)) continue;
    left--;
    if (left === 0) return nameStart(cursor < element.opener.end ? element.closer : element.opener);
  }
  throw NO_ELEMENT;
}

/** The `count`th range of a kind that holds more than the selection. */
function widen(language: Language, motion: MotionName, selection: Range, count: number): Range {
  const selects = selection.to > selection.from;
  let left = count;
  for (const element of nearestElements(language, selection.from, selection.to, count)) {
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
    const holdsCursor = inner.from <= selection.from && selection.from < inner.to;
    if (element.paired && (motion === 'inner' || (motion === 'outward' && holdsCursor)))
      ranges.push(inner);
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
  for (
    let start = find('<', range.from, range.to);
    start < range.to;
    start = find('<', start + 1, range.to)
  ) {
    const elements = nearestElements(language, start, start, 1);
    const child =
      elements.length > 0 && elements[0].opener.start === start && hasKnownEnd(elements[0]);
    if (child && elements[0].closer.end <= range.to) return outerRange(elements[0]);
  }
  return range;
}

/** From the cursor to its element, from an element to its content, and from that to its first child. */
function narrow(language: Language, selection: Range): Range {
  const elements = nearestElements(language, selection.from, selection.from, 1);
  const element = requireWhole(innermost(elements));
  if (selection.to === selection.from) return outerRange(element);
  if (element.opener.start !== selection.from || element.closer.end !== selection.to)
    return firstChild(language, selection);
  return element.paired && element.opener.end < element.closer.start
    ? innerRange(element)
    : selection;
}

function findRange(request: MotionRequest): Range {
  const language = languageFor(request.filetypes);
  const motion = request.motion;
  let range: Range = { from: offsetOf(request.place), to: offsetOf(request.end) };
  if (range.from === range.to && !motion.endsWith('point')) {
    const cursor = pastIndent(range.from);
    range = { from: cursor, to: cursor };
  }
  if (motion === 'inward') {
    for (let step = 0; step < request.count; step++) range = narrow(language, range);
    return range;
  }
  if (motion === 'inner' || motion === 'around' || motion === 'outward')
    return widen(language, motion, range, request.count);
  const target =
    motion === 'jump'
      ? jumpTarget(language, range.from, request.count)
      : findPoint(language, range.from, motion === 'next-point' ? request.count : -request.count);
  return { from: target, to: target };
}

export function planMotion(request: MotionRequest): MotionResult {
  beginReading(request.timeout);
  try {
    const range = findRange(request);
    return { from: placeOf(range.from), to: placeOf(range.to), failure: '' };
  } catch (error) {
    return { from: NOWHERE, to: NOWHERE, failure: String(error) };
  } finally {
    closeReader();
  }
}
