/** Answers `:TagalongInfo`: the language, and the tag at a place with its partner. */
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import { tagLine } from '../../engine/pairing/layout';
import { nearPartners } from '../../engine/pairing/near';
import { newSearch } from '../../engine/pairing/search';
import { settleUnsure } from '../../engine/pairing/whole';
import { scanText } from '../../engine/scanner/scanner';
import { deadlineIn } from '../../engine/text/deadline';
import { type Place, NOWHERE } from '../../engine/text/places';
import type { Query } from '../../engine/text/query';
import { closeReader, offsetOf, openReader, placeOf } from '../../engine/text/reader';
import { isName, readHead, wholeTag } from '../../engine/text/tag-text';

export interface Description {
  language: string;
  tag: string;
  partner: string;
}

function label(place: Place): string {
  const head = readHead(tagLine(place).line.slice(place.column));
  const name = `${head.closing ? '/' : ''}${head.stem}`;
  return `<${name}> at line ${place.row + 1}, column ${place.column + 1}`;
}

/** The `<` of the tag that holds a place: as the language reads it, or else as it looks. */
function tagAround(language: Language, query: Query): Place {
  const place = query.place;
  const scan = scanText(language, [offsetOf(place)], deadlineIn(query.timeout));
  // A tag in another's attribute ends first.
  if (scan.sought.length > 0) return placeOf(scan.sought[0].start);
  const line = tagLine(place).line;
  const column = line.slice(0, place.column + 1).lastIndexOf('<');
  const tag = column < 0 ? '' : wholeTag(line.slice(column));
  const holds = column + tag.length > place.column && isName(readHead(tag).stem);
  return holds ? { row: place.row, column } : NOWHERE;
}

function describeTag(language: Language, query: Query): Description {
  const place = tagAround(language, query);
  if (place.row < 0) return { language: language.name, tag: 'none', partner: 'none' };
  const pairings = nearPartners(newSearch(query.timeout), [place]);
  settleUnsure(query, [place], pairings);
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
