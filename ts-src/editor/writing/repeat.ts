/** Makes `.` repeat a rename through vim-repeat, if that is installed. */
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
 * Has `.` repeat the edit that began at `tick`, unless another plugin has claimed `.` for it. After
 * `c` with a motion of vim-sneak, that plugin has set keys which start with the operator.
 */
export function offerReapply(tick: number): void {
  const since = (g.repeat_tick ?? -1) - tick;
  const sequence = g.repeat_sequence ?? '';
  const theirs = since > 0 || (since === 0 && v.operator !== '' && sequence.startsWith(v.operator));
  if (!theirs || sequence === keyCode('<Plug>TagalongReapply'))
    offerRepeat('<Plug>TagalongReapply');
}

/**
 * vim-repeat forgets its keys when the buffer changes again. Writing the partner must not count as
 * that.
 */
export function keepRepeatOffered(): void {
  g.repeat_tick = b.changedtick;
}
