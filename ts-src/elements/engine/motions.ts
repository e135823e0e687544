/** The entry for motions and text objects. */
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import { nameStart } from '../../engine/scanner/nesting';
import type { Range } from '../../engine/text/places';
import { closeReader, find, offsetOf, placeOf } from '../../engine/text/reader';
import {
  type Element,
  NO_ELEMENT,
  elementAt,
  nearestElements,
  omitsCloser,
  requireWhole,
} from './element';
import { pastIndent } from './layout';
import { findPoint } from './points';
import type { MotionRequest, MotionResult } from './request';
import { beginReading } from './scanning';

function emptyAt(offset: number): Range {
  return { from: offset, to: offset };
}

function outerRange({ opener, end }: Element): Range {
  return { from: opener.start, to: end };
}

function innerRange({ opener, closer, end }: Element): Range {
  return { from: opener.end, to: closer?.start ?? end };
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

/** The `count`th content or element that holds more than the selection. */
function widen(language: Language, { from, to }: Range, count: number): Range {
  // The innermost may be no larger than the selection.
  const range = nearestElements(language, from, to, count + Number(to > from))
    .filter(hasKnownEnd)
    .flatMap((each) => [innerRange(each), outerRange(each)])
    .filter((each) => each.from <= from && from < each.to && to <= each.to)
    .filter((each) => each.to - each.from > to - from)
    .at(count - 1);
  if (!range) throw NO_ELEMENT;
  return range;
}

/** As for Vim's `it`, a selection is in an element from past its first `<` up to its closer's. */
function holds({ opener, closer, end }: Element, from: number, to: number): boolean {
  return opener.start < from && to <= (closer ? closer.start + 1 : end);
}

/** The `count`th element around the selection's start, or the next one that holds its end too. */
function objectAt(language: Language, { from, to }: Range, count: number, inner: boolean): Range {
  const selects = to > from;
  const element = nearestElements(language, from, to, count + Number(selects))
    // One whose closer is left out is refused, so that its parent is not taken for it.
    .filter((each) => hasKnownEnd(each) || (!selects && omitsCloser(each, language)))
    .filter((each) => !inner || each.opener.kind !== 'empty')
    .filter((each) => !selects || holds(each, from, from + 1))
    .slice(count - 1)
    .find((each) => !selects || holds(each, from, to));
  if (!element) throw NO_ELEMENT;
  requireWhole(element);
  return inner ? innerRange(element) : outerRange(element);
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
  const element = requireWhole(elementAt(language, selection.from, 1));
  if (selection.to === selection.from) return outerRange(element);
  if (element.opener.start !== selection.from || element.end !== selection.to)
    return firstChild(language, selection);
  const inner = innerRange(element);
  return inner.from < inner.to ? inner : selection;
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
    case 'outward':
      return widen(language, range, count);
    default:
      return objectAt(language, range, count, motion === 'inner');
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
