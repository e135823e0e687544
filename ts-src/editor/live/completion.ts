/** Keeps live mode from spoiling CTRL-N and CTRL-P. */
import { complete_info, feedkeys, get, keyCode, pumvisible, v } from '../../host/vim';

const menu = { wasOpen: false };

/**
 * After `<sec`, the partner reads `</sec>`, so CTRL-N would offer `sec` before `section`. This
 * steps over that match.
 */
export function skipEchoedMatch(name: string, ahead: boolean): void {
  const opening = pumvisible() && !menu.wasOpen;
  menu.wasOpen = pumvisible();
  if (!opening || complete_info(['mode']).mode !== 'keyword') return;
  if (get(v.completed_item, 'word', '') === name)
    feedkeys(keyCode(ahead ? '<C-N>' : '<C-P>'), 'in');
}
