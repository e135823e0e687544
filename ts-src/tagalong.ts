// The public functions. See :help tagalong-internals.
import { turnOff, turnOn } from './editor/buffer';
import { keysOfOldView, keysToRun } from './editor/keys/mappings';
import { applyNow, noteTag, repeatChange } from './editor/tracking/requests';
import { offerRepeat } from './editor/writing/repeat';
import { canExpand } from './emmet/editor/plan';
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

/**
 * Private: what a mapped key evaluates. It notes the tag at the cursor, and returns keys that make
 * `lhs` act as Vim's own `native`.
 */
export function TriggerKey(lhs: unknown, native?: string): string {
  noteTag('key');
  return native ? keysToRun(lhs as string, native) : keysOfOldView(lhs as number);
}

export function Apply(): void {
  applyNow();
}

export function Reapply(): void {
  repeatChange(v.count > 0 ? String(v.count) : '');
  offerRepeat('<Plug>TagalongReapply');
}

export function CanExpand(): number {
  return Number(canExpand());
}
