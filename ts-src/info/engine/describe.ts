/** Answers `:TagalongInfo`: the language, and the tag at a place with its partner. */
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import { tagLine } from '../../engine/pairing/layout';
import { nearPartner } from '../../engine/pairing/near';
import { newSearch } from '../../engine/pairing/search';
import { wholePartners } from '../../engine/pairing/whole';
import { scanText } from '../../engine/scanner/scanner';
import { deadlineIn } from '../../engine/text/deadline';
import type { Place } from '../../engine/text/places';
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
function tagAround(language: Language, { place, timeout }: Query): Place | undefined {
  const scan = scanText(language, [offsetOf(place)], deadlineIn(timeout));
  // A tag in another's attribute ends first.
  if (scan.sought.length > 0) return placeOf(scan.sought[0].start);
  const line = tagLine(place).line;
  const column = line.slice(0, place.column + 1).lastIndexOf('<');
  const tag = column < 0 ? '' : wholeTag(line.slice(column));
  const holds = column + tag.length > place.column && isName(readHead(tag).stem);
  return holds ? { row: place.row, column } : undefined;
}

function describeTag(language: Language, query: Query): Description {
  const place = tagAround(language, query);
  if (!place) return { language: language.name, tag: 'none', partner: 'none' };
  const found = nearPartner(newSearch(query.timeout), place) ?? wholePartners(query, [place])[0];
  const partner = found.partner
    ? `${label(found.partner)}, ${found.reason}`
    : `none, since ${found.reason}`;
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
