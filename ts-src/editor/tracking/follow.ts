/** The one path from an edit to its partner's edit, for mapped keys, Apply(), the watcher and live mode. */
import { planWhole } from '../../bundles/whole';
import { planNearby } from '../../bundles/near';
import type { RenameRequest } from '../../engine/rename/draft';
import type { Link } from '../../engine/rename/link';
import type { NameEdit, RenamePlan } from '../../engine/rename/plan';
import type { Hunk } from '../../engine/text/old-text';
import type { Place } from '../../engine/text/places';
import { DEFAULT_TIMEOUT, FRAGMENT_FILETYPES } from '../../host/constants';
import { nameOf, options } from '../../host/vim';
import { runEngine } from '../engine';
import { warn } from '../messages';
import { amount, filetypeParts } from '../settings';
import { applyEdits } from '../writing/edits';
import { rememberCursor } from '../writing/undo-cursor';
import { takeEdits } from './hunks';
import type { State } from './state';

/** A glance that spares an edit far from any tag the loading of the engine. */
function mayConcernTags(hunks: Hunk[], links: Link[]): boolean {
  for (const hunk of hunks) {
    if (hunk.before.join('').includes('<')) return true;
  }
  for (const link of links) {
    if (link.broken === 1) return true;
  }
  return false;
}

/** `noted` is as in a request. */
export function planFor(hunks: Hunk[], links: Link[], noted: Place): RenamePlan {
  if (!options.modifiable || !mayConcernTags(hunks, links))
    return { edits: [], links: [], outcome: '', failure: '' };
  const filetypes = filetypeParts();
  let fragments = 0;
  for (const part of filetypes) {
    if (FRAGMENT_FILETYPES.includes(part)) fragments = 1;
  }
  const timeout = amount('timeout', 'milliseconds', DEFAULT_TIMEOUT);
  const request: RenameRequest = { filetypes, fragments, timeout, hunks, links, noted };
  const nearby = runEngine(nameOf(planNearby), request);
  return nearby.length > 0 ? nearby[0] : runEngine(nameOf(planWhole), request);
}

/** Returns the edits that were made. The copy must be up to date. */
export function follow(state: State, hunks: Hunk[], noted: Place): NameEdit[] {
  const links = state.links;
  // If the search is interrupted, nothing is left over.
  state.links = [];
  const plan = planFor(hunks, links, noted);
  if (plan.outcome !== '') state.outcome = plan.outcome;
  if (plan.failure !== '') warn(`${plan.failure}; the matching tag was NOT updated`);
  const made = plan.edits.length === 0 ? plan.edits : applyEdits(plan.edits);
  state.links = plan.links;
  if (made.length > 0) takeEdits(state.copy, made);
  if (made.length === 1 && plan.links.length === 1 && made[0].row < plan.links[0].place.row)
    rememberCursor(made[0], plan.links[0].place);
  return made;
}
