/** Keeps a preview out of the way of CTRL-N. */
import { complete_info, feedkeys, get, keyCode, pumvisible, v } from '../../host/vim';

let menuWasOpen: boolean = false;

/** The partner repeats what is typed, so CTRL-N would offer that first. This steps over it. */
export function skipEchoedMatch(name: string, ahead: boolean): void {
  const opening = pumvisible() && !menuWasOpen;
  menuWasOpen = pumvisible();
  if (!opening || complete_info(['mode']).mode !== 'keyword') return;
  if (get(v.completed_item, 'word', '') === name)
    feedkeys(keyCode(ahead ? '<C-N>' : '<C-P>'), 'in');
}
