/** Keeps a preview out of the way of Insert-mode completion. */
import { matchEnd } from '../../host/text';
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
} from '../../host/vim';
import type { Preview } from './state';

let menuWasOpen: boolean = false;

/** Completion remembers its column, which an edit earlier in the line would move. */
export function isCompletingAfterPartner(): boolean {
  if (!pumvisible() && complete_info(['mode']).mode === '') return false;
  return matchEnd(getline(line('.')).slice(0, col('.') - 1), '\\<.*\\</[^<>]*$') >= 0;
}

/** The partner repeats what is typed, so CTRL-N would offer that first. This steps over it. */
export function skipEchoedMatch(preview: Preview): void {
  const opening = pumvisible() && !menuWasOpen;
  menuWasOpen = pumvisible();
  if (!opening || complete_info(['mode']).mode !== 'keyword') return;
  if (get(v.completed_item, 'word', '') === preview.edits[0].newName)
    feedkeys(keyCode(preview.ahead ? '<C-N>' : '<C-P>'), 'in');
}
