/** The soft dependency on vim-repeat. */
import { b, exists, g, keyCode, options, repeatSet, v } from '../../host/vim';

/** Each failed call searches every folder, so a failure is remembered. */
const missing: { from?: string } = {};

/** Makes `.` run a mapping, if vim-repeat is installed. */
export function offerRepeat(plug: string): void {
  if (missing.from === options.runtimepath && !exists('*repeat#set')) return;
  try {
    repeatSet(keyCode(plug), 0);
  } catch {
    missing.from = options.runtimepath;
  }
}

/**
 * Offers to repeat the edit that began at `tick`, unless a plugin has done so: a motion such as
 * vim-sneak's sets a sequence that starts with the operator.
 */
export function offerReapply(tick: number): void {
  const since = (g.repeat_tick ?? -1) - tick;
  const sequence = g.repeat_sequence ?? '';
  const theirs = since > 0 || (since === 0 && v.operator !== '' && sequence.startsWith(v.operator));
  if (!theirs || sequence === keyCode('<Plug>TagalongReapply'))
    offerRepeat('<Plug>TagalongReapply');
}

/** vim-repeat takes any later change for a new edit, which the partner's is not. */
export function keepRepeatOffered(): void {
  g.repeat_tick = b.changedtick;
}
