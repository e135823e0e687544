/** The entry for the highlight: the two names that a rename at the cursor would change. */
import { scanToPlace, startForTag } from '../../elements/engine/tag-at';
import { languageFor } from '../../engine/languages/table';
import { tagLine } from '../../engine/pairing/layout';
import { findPartners } from '../../engine/pairing/partners';
import { deadlineIn } from '../../engine/text/deadline';
import type { Place } from '../../engine/text/places';
import type { Query } from '../../engine/text/query';
import { closeReader, placeOf } from '../../engine/text/reader';

export interface Name extends Place {
  length: number;
}

/** A fragment has no name, so its `>` is shown. */
function nameAt(place: Place): Name {
  const { closing, stem } = tagLine(place);
  return { row: place.row, column: place.column + (closing ? 2 : 1), length: stem.length || 1 };
}

function tagAround({ filetypes, timeout, place }: Query): Place | undefined {
  const language = languageFor(filetypes);
  const tag = scanToPlace(
    language,
    startForTag(language, place.row),
    place,
    deadlineIn(timeout),
  ).sought.at(0);
  return tag && tag.kind !== 'empty' ? placeOf(tag.start) : undefined;
}

/** Gives none if the cursor is on no tag with a partner, or if the time runs out. */
export function namesAt(query: Query): Name[] {
  try {
    const tag = tagAround(query);
    const partner =
      tag && findPartners(languageFor(query.filetypes), query.timeout, [tag])[0].partner;
    return tag && partner ? [nameAt(tag), nameAt(partner)] : [];
  } catch {
    return [];
  } finally {
    closeReader();
  }
}
