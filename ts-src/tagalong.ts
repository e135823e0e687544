// The public functions. See :help tagalong-internals.
import { turnOff, turnOn } from './editor/buffer';
import { keysToRun } from './editor/keys/mappings';
import { applyNow, noteTag, repeatChange } from './editor/tracking/requests';
import { offerRepeat } from './editor/writing/repeat';
import { feedkeys, v } from './host/vim';

export function Init(): void {
  turnOn(false);
}

export function Deinit(): void {
  turnOff();
}

export function Trigger(keys: string = '', count: number = 0): void {
  if (keys !== '') {
    const register = v.register === '"' ? '' : `"${v.register}`;
    feedkeys(`${register}${count > 0 ? String(count) : ''}${keys}`, 'in');
  }
  noteTag(keys === '' ? 'trigger' : 'key');
}

/** Private: the expression of the mapping for the key at this index of b:tagalong_keys. */
export function TriggerKey(index: number): string {
  noteTag('key');
  return keysToRun(index);
}

export function Apply(): void {
  applyNow();
}

export function Reapply(): void {
  repeatChange(v.count > 0 ? String(v.count) : '');
  offerRepeat('<Plug>TagalongReapply');
}
