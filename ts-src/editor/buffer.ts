/** Turns the plugin on and off in a buffer. */
import { mapLeaderKeys } from '../elements/editor/leader';
import { b, ex, g, has_key, nameOf, remove } from '../host/vim';
import {
  onCommandEnd,
  onInsertEnter,
  onInsertLeave,
  onRead,
  onTyped,
  onUnload,
  onWritten,
  onYank,
  whenIdle,
} from './events';
import { SUPPORTED, hasEvent } from './features';
import { mapKeys, unmapKeys } from './mappings';
import { startMirror, stopMirror } from './mirror';
import { flushEdits } from './pending';
import { bufferState, hasState } from './state';

function listen(events: string[], handler: string): void {
  for (const event of events) {
    if (hasEvent(event)) ex(`autocmd tagalong_buffer ${event} <buffer> call ${handler}()`);
  }
}

function forgetAutocommands(): void {
  ex('augroup tagalong_buffer');
  ex('autocmd! * <buffer>');
  ex('augroup END');
}

export function turnOn(automatic: boolean): void {
  if (!SUPPORTED || (has_key(b, 'tagalong_initialized') && hasState())) return;
  b.tagalong_initialized = 1;
  const state = bufferState();
  state.on = true;
  state.automatic = automatic;
  state.keys = mapKeys();
  if (has_key(g, 'tagalong_leader_key')) state.leaderUnmaps = mapLeaderKeys();
  if (state.mirror.listener !== 0) whenIdle();
  startMirror(state.mirror);

  // :bdelete drops a buffer's variables, but not its autocommands.
  forgetAutocommands();
  listen(['InsertEnter'], nameOf(onInsertEnter));
  listen(['InsertLeave'], nameOf(onInsertLeave));
  listen(['TextChangedI', 'TextChangedP'], nameOf(onTyped));
  listen(['TextChanged', 'CursorMoved', 'SafeState'], nameOf(onCommandEnd));
  listen(['BufWritePre', 'BufLeave'], nameOf(flushEdits));
  listen(['BufWritePost'], nameOf(onWritten));
  listen(['TextYankPost'], nameOf(onYank));
  listen(['BufReadPre', 'BufUnload'], nameOf(onUnload));
  listen(['BufReadPost', 'BufNewFile'], nameOf(onRead));
}

export function turnOff(): void {
  if (!hasState()) return;
  const state = bufferState();
  forgetAutocommands();
  unmapKeys(state.keys, state.leaderUnmaps);
  if (has_key(b, 'tagalong_initialized')) remove(b, 'tagalong_initialized');
  state.on = false;
  // vim-visual-multi turns us off while it edits, and on again after. Its edits are followed then.
  if (has_key(b, 'visual_multi')) return;
  stopMirror(state.mirror);
  remove(b, 'tagalong_state');
}

export function turnOffIfAutomatic(): void {
  if (hasState() && bufferState().automatic) turnOff();
}
