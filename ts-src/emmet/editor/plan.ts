/** Asks Emmet's engine for a plan. */
import { planEmmet } from '../engine/commands';
import { bufferQuery, runEngine } from '../../editor/engine';
import { afterCharacter } from '../../elements/editor/selection';
import type { Place } from '../../engine/text/places';
import { matchEnd } from '../../host/text';
import { getline, nameOf } from '../../host/vim';
import type { Action, EmmetPlan } from '../engine/request';
import { bufferSettings, settingsFor } from './settings';

/** In Normal mode an abbreviation ends here, past the cursor's word, which must not be cut in two. */
function afterWord(place: Place): Place {
  const length = matchEnd(getline(place.row + 1).slice(place.column), /^\w+/);
  return length < 0 ? afterCharacter(place) : { row: place.row, column: place.column + length };
}

export function plan(
  action: Action,
  argument: string,
  range: Place[],
  data: string[],
  inserting: boolean = false,
): EmmetPlan {
  const query = bufferQuery();
  const typed = action === 'expand-typed' || action === 'expand-word';
  return runEngine(nameOf(planEmmet), {
    ...query,
    place: typed && !inserting ? afterWord(query.place) : query.place,
    action,
    argument,
    inserting: inserting ? 1 : 0,
    range,
    data,
    settings: bufferSettings(),
    styleSettings: settingsFor(['css']),
  });
}

/** What a `find-` action finds at the cursor. Throws the reason if there is nothing. */
export function find(action: Action): string {
  const found = plan(action, '', [], []);
  if (found.result.failure !== '') throw found.result.failure;
  return found.found;
}
