/** Keeps live mode out of the way of Insert-mode completion. */
import type { Bond } from '../engine/bonds';
import { matchEnd } from '../host/text';
import {
  col,
  complete_info,
  feedkeys,
  get,
  getline,
  keyCode,
  line,
  pumvisible,
  v,
} from '../host/vim';

let menuWasOpen: boolean = false;

/** Completion remembers its column, which an edit earlier in the line would move. */
export function isCompletingAfterPartner(): boolean {
  if (!pumvisible() && complete_info(['mode']).mode === '') return false;
  return matchEnd(getline(line('.')).slice(0, col('.') - 1), '\\<.*\\</[^<>]*$') >= 0;
}

/** The partner repeats what is typed, so CTRL-N would offer that first. This steps over it. */
export function skipEchoedMatch(bonds: Bond[]): void {
  const opening = pumvisible() && !menuWasOpen;
  menuWasOpen = pumvisible();
  if (!opening || bonds.length === 0 || complete_info(['mode']).mode !== 'keyword') return;
  const bond = bonds[0];
  if (bond.partner.row < 0 || get(v.completed_item, 'word', '') !== bond.partnerName) return;
  const below = bond.partner.row - bond.place.row;
  const ahead = below > 0 || (below === 0 && bond.partner.column > bond.place.column);
  feedkeys(keyCode(ahead ? '<C-N>' : '<C-P>'), 'in');
}
