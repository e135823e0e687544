/** Turns the plugin on and off in a buffer. */
import { mapForRenaming } from '../emmet/editor/leader';
import { b, ex, g, has_key, nameOf, remove } from '../host/vim';
import { startCopy, stopCopy } from './changes/copy';
import { SUPPORTED, hasEvent } from './features';
import { mapKeys, unmapKeys } from './keys/mappings';
import {
  onCommandEnd,
  onCommandLineEnter,
  onCommandLineLeave,
  onInsertLeave,
  onQuit,
  onRead,
  onUnload,
  onWrite,
  onWritten,
  onYank,
} from './tracking/events';
import { onInsertEnter, onInsertLeavePre, onMovedInInsert } from './tracking/insert';
import { flushEdits } from './tracking/requests';
import { bufferState, hasState } from './tracking/state';

/** What turning on has added, so that it can be taken away. */
export interface Setup {
  /** Whether the filetype turned it on, and not the user. */
  automatic: boolean;
  /** The commands that remove the mappings under g:tagalong_leader_key. */
  leaderUnmaps: string[];
}

// Not local to a buffer, since `:bufdo` and `:cdo` are typed in another.
if (hasEvent('CmdlineLeave')) {
  ex('augroup tagalong_command_line');
  ex(`autocmd! CmdlineLeave : call ${nameOf(onCommandLineLeave)}()`);
  ex('augroup END');
}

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
  if (!SUPPORTED || (has_key(b, 'tagalong_initialized') && has_key(b, 'tagalong_setup'))) return;
  b.tagalong_initialized = 1;
  mapKeys();
  const setup: Setup = {
    automatic,
    leaderUnmaps: has_key(g, 'tagalong_leader_key') ? mapForRenaming() : [],
  };
  b.tagalong_setup = setup;
  const state = bufferState();
  if (state.copy.listener !== 0) flushEdits();
  startCopy(state.copy);

  // :bdelete drops a buffer's variables, but not its autocommands.
  forgetAutocommands();
  listen(['InsertEnter'], nameOf(onInsertEnter));
  listen(['CursorMovedI'], nameOf(onMovedInInsert));
  listen(['InsertLeavePre'], nameOf(onInsertLeavePre));
  listen(['InsertLeave'], nameOf(onInsertLeave));
  listen(['TextChanged', 'CursorMoved', 'SafeState'], nameOf(onCommandEnd));
  listen(['CmdlineEnter'], nameOf(onCommandLineEnter));
  listen(['BufLeave'], nameOf(flushEdits));
  listen(['BufWritePre', 'FileWritePre', 'FileAppendPre', 'FilterWritePre'], nameOf(onWrite));
  listen(['QuitPre'], nameOf(onQuit));
  listen(['BufWritePost'], nameOf(onWritten));
  listen(['TextYankPost'], nameOf(onYank));
  listen(['BufReadPre', 'BufUnload'], nameOf(onUnload));
  listen(['BufReadPost', 'BufNewFile'], nameOf(onRead));
}

export function turnOff(): void {
  forgetAutocommands();
  if (has_key(b, 'tagalong_setup')) unmapKeys((b.tagalong_setup as Setup).leaderUnmaps);
  // vim-visual-multi turns us off while it edits, and on again after. Its edits are followed then.
  const lasting = has_key(b, 'visual_multi');
  if (hasState() && !lasting) stopCopy(bufferState().copy);
  for (const name of lasting
    ? ['initialized', 'setup', 'keys']
    : ['initialized', 'setup', 'keys', 'state', 'undo', 'preview']) {
    if (has_key(b, `tagalong_${name}`)) remove(b, `tagalong_${name}`);
  }
}

export function turnOffIfAutomatic(): void {
  if (has_key(b, 'tagalong_setup') && (b.tagalong_setup as Setup).automatic) turnOff();
}
