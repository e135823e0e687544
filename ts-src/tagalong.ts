// The public functions. See :help tagalong-internals.
import { turnOff, turnOn } from './editor/buffer';
import { applyNow, noteTag } from './editor/pending';
import { keysToRun } from './editor/mappings';
import { reportError } from './editor/messages';
import { offerRepeat } from './editor/repeat';
import { ex, feedkeys, v } from './host/vim';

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
  noteTag(keys === '' ? 'manual' : 'key');
}

/** The expression of the mapping for the key at this index of g:tagalong_mappings. */
export function TriggerKey(index: number): string {
  try {
    noteTag('key');
  } catch (error) {
    reportError(String(error));
  }
  return keysToRun(index);
}

export function Apply(): void {
  applyNow();
}

export function Reapply(): void {
  const count = v.count > 0 ? String(v.count) : '';
  noteTag('anywhere');
  ex(`normal! ${count}.`);
  applyNow();
  offerRepeat('<Plug>TagalongReapply');
}
