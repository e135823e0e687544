/** Asks Emmet's engine for a plan. */
import type { PlaceRange } from '../../elements/engine/request';
import { planEmmet } from '../engine/commands';
import { bufferQuery, runEngine } from '../../editor/engine';
import { afterCharacter } from '../../elements/editor/selection';
import type { Place } from '../../engine/text/places';
import { matchEnd } from '../../host/text';
import { ex, exists, getline, mode, nameOf, options } from '../../host/vim';
import type { EmmetPlan, Task } from '../engine/request';
import { bufferSettings, settingsFor } from './settings';

/** In Normal mode an abbreviation ends here, past the cursor's word, which must not be cut in two. */
function afterWord(place: Place): Place {
  const length = matchEnd(getline(place.row + 1).slice(place.column), /^\w+/);
  return length < 0 ? afterCharacter(place) : { row: place.row, column: place.column + length };
}

export function plan(task: Task, argument: string = '', range?: PlaceRange): EmmetPlan {
  const query = bufferQuery();
  const typed = task.action === 'expand-typed' || task.action === 'expand-word';
  return runEngine(nameOf(planEmmet), {
    ...query,
    place: typed && !task.inserting ? afterWord(query.place) : query.place,
    task,
    argument,
    range,
    settings: bufferSettings(),
    styleSettings: settingsFor(['css']),
  });
}

/** Changes nothing, so that an `<expr>` mapping can ask. */
export function canExpand(): boolean {
  // Unless some InsertCharPre autocommand exists, Vim evaluates the mapping before a macro's earlier keys are
  // in the line. So an empty one is added.
  if (!exists('#InsertCharPre')) ex('autocmd tagalong InsertCharPre * :');
  const inserting = /^[iR]/.test(mode(1));
  return options.modifiable && plan({ action: 'try-typed', inserting }).result.edits.length > 0;
}

/** Throws the reason if there is none at the cursor. */
export function find(action: 'find-image' | 'find-address'): string {
  const { result, found } = plan({ action });
  if (found === undefined) throw result.failure as string;
  return found;
}
