/** Answers `:TagalongInfo`: the language, and the tag at a place with its partner. */
import { scanToPlace, startForTag } from '../../elements/engine/tag-at';
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import { tagLine } from '../../engine/pairing/layout';
import { findPartners } from '../../engine/pairing/partners';
import { REASONS } from '../../engine/pairing/verdict';
import { deadlineIn } from '../../engine/text/deadline';
import type { Place } from '../../engine/text/places';
import type { Query } from '../../engine/text/query';
import { closeReader, placeOf } from '../../engine/text/reader';

export interface Description {
  language: string;
  tag: string;
  partner: string;
}

function label(place: Place): string {
  const { closing, stem } = tagLine(place);
  return `<${closing ? '/' : ''}${stem}> at line ${place.row + 1}, column ${place.column + 1}`;
}

function describeTag(language: Language, { place, timeout }: Query): Description {
  const scan = scanToPlace(language, startForTag(language, place.row), place, deadlineIn(timeout));
  if (scan.sought.length === 0) return { language: language.name, tag: 'none', partner: 'none' };
  // In `<A b={<C />}>`, the cursor can be in two tags. The inner one ends first, so it is listed
  // first.
  const start = placeOf(scan.sought[0].start);
  const [{ kind, partner }] = findPartners(language, timeout, [start]);
  const found = partner ? `${label(partner)}, ${REASONS[kind]}` : `none, since ${REASONS[kind]}`;
  return { language: language.name, tag: label(start), partner: found };
}

export function describe(query: Query): Description {
  const language = languageFor(query.filetypes);
  try {
    return describeTag(language, query);
  } catch (error) {
    return { language: language.name, tag: `unknown, since ${String(error)}`, partner: 'unknown' };
  } finally {
    closeReader();
  }
}
