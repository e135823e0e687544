/** Answers `:TagalongInfo`: the language, and the tag at a place with its partner. */
import { lastIndexOf } from '../../host/text';
import type { Language } from '../languages/language';
import { languageFor } from '../languages/table';
import { scanText } from '../scanner/scanner';
import { deadlineIn } from '../text/deadline';
import { type Place, NOWHERE } from '../text/places';
import { closeReader, offsetOf, openReader, placeOf } from '../text/reader';
import { isName, readHead, wholeTag } from '../text/tag-text';
import { startAt } from './layout';
import { nearPartners } from './near';
import { newSurvey } from './survey';
import { settleUnsure } from './whole';

/** A question about one place in the buffer as it is. */
export interface Query {
  filetypes: string[];
  timeout: number;
  place: Place;
}

export interface Description {
  language: string;
  tag: string;
  partner: string;
}

function label(place: Place): string {
  const head = readHead(startAt(place).line.slice(place.column));
  const name = `${head.closing ? '/' : ''}${head.stem}`;
  return `<${name}> at line ${place.row + 1}, column ${place.column + 1}`;
}

/** The `<` of the tag that holds a place: as the language reads it, or else as it looks. */
function tagAround(language: Language, query: Query): Place {
  const place = query.place;
  const scan = scanText(language, [offsetOf(place)], deadlineIn(query.timeout));
  // A tag in another's attribute ends first.
  if (scan.sought.length > 0) return placeOf(scan.sought[0].start);
  const line = startAt(place).line;
  const column = lastIndexOf(line.slice(0, place.column + 1), '<');
  const tag = column < 0 ? '' : wholeTag(line.slice(column));
  const holds = column + tag.length > place.column && isName(readHead(tag).stem);
  return holds ? { row: place.row, column } : NOWHERE;
}

function describeTag(language: Language, query: Query): Description {
  const place = tagAround(language, query);
  if (place.row < 0) return { language: language.name, tag: 'none', partner: 'none' };
  const pairings = nearPartners(newSurvey(query.timeout), [place]);
  settleUnsure(query.filetypes, query.timeout, [place], pairings);
  const found = pairings[0];
  const partner =
    found.partner.row < 0
      ? `none, since ${found.reason}`
      : `${label(found.partner)}, ${found.reason}`;
  return { language: language.name, tag: label(place), partner };
}

export function describe(query: Query): Description {
  const language = languageFor(query.filetypes);
  openReader();
  try {
    return describeTag(language, query);
  } catch (error) {
    return { language: language.name, tag: `unknown, since ${String(error)}`, partner: 'unknown' };
  } finally {
    closeReader();
  }
}
