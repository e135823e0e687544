/** The soft dependency on vim-repeat. */
import { b, exists, g, get, keyCode, options, repeatSet, v } from '../../host/vim';

/** Each failed call searches every folder, so a failure is remembered. */
let missingFrom: string = '';

/** Makes `.` run a mapping, if vim-repeat is installed. */
export function offerRepeat(plug: string): void {
  if (missingFrom === options.runtimepath && !exists('*repeat#set')) return;
  try {
    repeatSet(keyCode(plug), 0);
  } catch {
    missingFrom = options.runtimepath;
  }
}

/**
 * Offers to repeat the edit that began at `tick`, unless a plugin has done so: a motion such as
 * vim-sneak's sets a sequence that starts with the operator.
 */
export function offerReapply(tick: number): void {
  const since = get(g, 'repeat_tick', -1) - tick;
  const sequence = get(g, 'repeat_sequence', '');
  const theirs = since > 0 || (since === 0 && v.operator !== '' && sequence.startsWith(v.operator));
  if (!theirs || sequence === keyCode('<Plug>TagalongReapply'))
    offerRepeat('<Plug>TagalongReapply');
}

/** vim-repeat takes any later change for a new edit, which the partner's is not. */
export function keepRepeatOffered(): void {
  g.repeat_tick = b.changedtick;
}
