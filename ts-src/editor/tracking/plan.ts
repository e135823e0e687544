/** Asks the engine which partners an edit changes. Nothing is written here. */
import type { RenameRequest } from '../../engine/rename/draft';
import { type NameEdit, type RenamePlan, planRename } from '../../engine/rename/plan';
import { readText } from '../../host/buffer';
import { DEFAULT_TIMEOUT, SHORT_TEXT, SKELETON } from '../../host/constants';
import { nameOf, options } from '../../host/vim';
import { type Look, peek } from '../changes/hunks';
import { runEngine } from '../engine';
import { amount, filetypeParts } from '../settings';
import { type Edit, type State, isWatched } from './state';

export function editFrom(state: State, look: Look, typed: boolean): Edit {
  const noted = state.note && !isWatched(state) ? state.note.place : undefined;
  return { look, links: state.links, noted, typed, partners: [] };
}

/**
 * A quick test, so that most edits never reach the engine: typing `Hello` in `<p></p>` leaves the
 * brackets and names as they were.
 */
export function mayRename(look: Look, state: State): boolean {
  if (!look.edited || !options.modifiable) return false;
  for (const hunk of look.hunks) {
    const was = hunk.before.join('\n');
    if (hunk.count === 0 || !was.includes('<')) continue;
    const is = readText(hunk.first, hunk.first + hunk.count);
    if (was.length + is.length > SHORT_TEXT) return true;
    if (was.replace(SKELETON, '$1') !== is.replace(SKELETON, '$1')) return true;
  }
  return state.links.some((link) => link.broken || link.name === '');
}

export function planFor(state: State, edit: Edit): RenamePlan {
  const request: RenameRequest = {
    filetypes: filetypeParts(),
    timeout: amount('timeout', 'milliseconds', DEFAULT_TIMEOUT),
    hunks: edit.look.hunks,
    typed: edit.typed,
    links: edit.links,
    habits: state.habits,
    noted: edit.noted,
  };
  return runEngine(nameOf(planRename), request);
}

/** What following the pending changes now would write. */
export function foresee(state: State): NameEdit[] {
  const look = peek(state.copy);
  return mayRename(look, state) ? planFor(state, editFrom(state, look, true)).edits : [];
}
