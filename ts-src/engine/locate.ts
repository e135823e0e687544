/** Scans as little of the old text as will settle the partners of the tags at some places. */
import { textBetween } from './reader';
import type { Language } from './language';
import { tagAt } from './nesting';
import { readOldText } from './old-text';
import type { Place } from './places';
import { isSafeMarkupStart, statementStart } from './restart';
import { scanFrom } from './scanner';
import { tuning } from './tuning';

/** The row at which a scan for this tag may start, or 0. */
function nearbyStart(language: Language, place: Place): number {
  if (place.row <= tuning.nearbyRows) return 0;
  if (language.script) return statementStart(place.row);
  if (!language.plain) return 0;
  const closing = readOldText(place.row, place.row + 1).charAt(place.column + 1) === '/';
  return closing ? place.row - tuning.nearbyRows : place.row;
}

/** Takes the `<` of each tag, ascending, and returns their offsets. */
export function locate(language: Language, places: Place[]): number[] {
  const row = places.length === 1 ? nearbyStart(language, places[0]) : 0;
  if (row > 0) {
    const spots = scanFrom(row, language, places, 'partial');
    const tag = tagAt(spots[0]);
    if (tag.partner >= 0 && !tag.doubtful) {
      const end = Math.max(tag.end, tagAt(tag.partner).end);
      const start = Math.min(tag.start, tag.partner);
      if (language.script ? tag.jsx : isSafeMarkupStart(language, row, textBetween(0, end), start))
        return spots;
    }
  }
  return scanFrom(0, language, places, 'enough');
}
