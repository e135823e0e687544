/** Keeps a preview out of the way of CTRL-N. */
import { complete_info, feedkeys, get, keyCode, pumvisible, v } from '../../host/vim';

const menu = { wasOpen: false };

/** The partner repeats what is typed, so CTRL-N would offer that first. This steps over it. */
export function skipEchoedMatch(name: string, ahead: boolean): void {
  const opening = pumvisible() && !menu.wasOpen;
  menu.wasOpen = pumvisible();
  if (!opening || complete_info(['mode']).mode !== 'keyword') return;
  if (get(v.completed_item, 'word', '') === name)
    feedkeys(keyCode(ahead ? '<C-N>' : '<C-P>'), 'in');
}
