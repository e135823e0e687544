/** Decides what `:TagalongWrap` replaces. The markup that goes around it is made in emmet/. */
import type { Language } from '../../engine/languages/language';
import { NOT_SPACE, spaceStart } from '../../engine/scanner/characters';
import type { Place } from '../../engine/text/places';
import { findAny, offsetOf, textBetween } from '../../engine/text/reader';
import { NO_ELEMENT, elementsAround, innermost, requireWhole } from './element';
import { standsAlone } from './layout';

export interface WrapTarget {
  from: number;
  to: number;
  text: string;
  /** Whether it is a part of a line, which line breaks around it would tear apart. */
  inline: boolean;
}

function targetBetween(start: number, end: number): WrapTarget {
  const from = findAny(NOT_SPACE, start, end);
  const to = spaceStart(end, from);
  return { from, to, text: textBetween(from, to), inline: !standsAlone(from, to) };
}

/** With no range, it is the element at the cursor. */
export function wrapTarget(language: Language, range: Place[], cursor: number): WrapTarget {
  if (range.length > 0) return targetBetween(offsetOf(range[0]), offsetOf(range[1]));
  const element = innermost(elementsAround(language, cursor));
  if (element.opener.kind === 'close') throw NO_ELEMENT;
  requireWhole(element);
  return targetBetween(element.opener.start, element.closer.end);
}
