/** The whole reading for the tags that the near reading was unsure of. */
import { languageFor } from '../languages/table';
import { deadlineIn } from '../text/deadline';
import type { Place } from '../text/places';
import { closeReader, openReader } from '../text/reader';
import type { Pairing } from './near';
import { wholePartners } from './whole';

/** Fills in `pairings`, which has one for each place. Each search adds its share to the time. */
export function settleUnsure(
  filetypes: string[],
  timeout: number,
  places: Place[],
  pairings: Pairing[],
): void {
  const indexes: number[] = [];
  const unsure: Place[] = [];
  for (let index = 0; index < places.length; index++) {
    if (pairings[index].reason !== '') continue;
    indexes.push(index);
    unsure.push(places[index]);
  }
  if (unsure.length === 0) return;
  const deadline = deadlineIn(timeout * unsure.length);
  openReader();
  try {
    let done = 0;
    for (const pairing of wholePartners(languageFor(filetypes), unsure, deadline)) {
      pairings[indexes[done]] = pairing;
      done++;
    }
  } finally {
    closeReader();
  }
}
