/** Scans up to one place, from as near as the language allows. */
import type { Language } from '../../engine/languages/language';
import { type Scan, newScan } from '../../engine/scanner/scan';
import { enterText, scanTo } from '../../engine/scanner/scanner';
import { type Start, startNear } from '../../engine/scanner/start';
import type { Deadline } from '../../engine/text/deadline';
import type { Place } from '../../engine/text/places';
import { offsetOf, openReader } from '../../engine/text/reader';
import { startAbove } from './starts';

/** In JSX, a line may be code or an element's text. Only a scan from an ancestor's line can tell which. */
export function startForTag(language: Language, row: number): Start {
  return language.jsx ? startAbove(language, row, row) : startNear(language, row, '');
}

/** Opens the reader. The first tag that is `sought` is the innermost that holds the place. */
export function scanToPlace(
  language: Language,
  start: Start,
  place: Place,
  deadline: Deadline,
): Scan {
  openReader(start.row);
  const offset = offsetOf(place);
  const scan = newScan([offset], deadline);
  enterText(scan, language, start);
  scanTo(scan, offset + 1);
  return scan;
}
