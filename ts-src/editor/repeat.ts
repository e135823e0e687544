/** The soft dependency on vim-repeat. */
import { b, g, get, keyCode, repeatSet } from '../host/vim';

/** Makes `.` run a mapping, if vim-repeat is installed. */
export function offerRepeat(plug: string): void {
  try {
    repeatSet(keyCode(plug), 0);
  } catch {
    // It is not.
  }
}

/** Whether `.` would now repeat some plugin's edit. */
export function isRepeatOffered(): boolean {
  return get(g, 'repeat_tick', -1) === b.changedtick;
}

/** vim-repeat takes any later change for a new edit, which the partner's is not. */
export function keepRepeatOffered(): void {
  g.repeat_tick = b.changedtick;
}
