/** Turns the plugin on and off in a buffer. */
import { releaseKeys, coverKeys } from '../closing/editor/keys';
import { mapForRenaming } from '../emmet/editor/leader';
import { hideHighlight, scheduleHighlight } from '../highlight/editor/show';
import { b, ex, g, nameOf } from '../host/vim';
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
import { bufferState } from './tracking/state';

/** What turning on has added, so that it can be taken away. */
export interface Setup {
  /** Whether the filetype turned it on, and not the user. */
  automatic: boolean;
  /** The commands that remove the mappings under g:tagalong_leader_key. */
  leaderUnmaps: string[];
}

declare module '../host/vim' {
  interface BufferVariables {
    tagalong_setup?: Setup;
  }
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

/**
 * The autocommand itself tests the setting, so that the code of a feature which is off is never
 * loaded.
 */
function listenIfSet(events: string, setting: string, handler: string): void {
  const value = `get(b:, 'tagalong_${setting}', get(g:, 'tagalong_${setting}'))`;
  ex(`autocmd tagalong_buffer ${events} <buffer> if !empty(${value}) | call ${handler}() | endif`);
}

function forgetAutocommands(): void {
  ex('augroup tagalong_buffer');
  ex('autocmd! * <buffer>');
  ex('augroup END');
}

export function turnOn(automatic: boolean): void {
  if (!SUPPORTED || ('tagalong_initialized' in b && b.tagalong_setup)) return;
  b.tagalong_initialized = 1;
  mapKeys();
  b.tagalong_setup = {
    automatic,
    leaderUnmaps: 'tagalong_leader_key' in g ? mapForRenaming() : [],
  };
  const state = bufferState();
  if (state.copy.listening) flushEdits();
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
  listenIfSet('InsertEnter', 'close', nameOf(coverKeys));
  listenIfSet(
    'CursorMoved,TextChanged,InsertLeave,WinEnter',
    'highlight',
    nameOf(scheduleHighlight),
  );
}

export function turnOff(): void {
  forgetAutocommands();
  if (b.tagalong_setup) unmapKeys(b.tagalong_setup.leaderUnmaps);
  if (b.tagalong_closing) releaseKeys();
  if ('tagalong_highlighted' in b) hideHighlight();
  delete b.tagalong_initialized;
  delete b.tagalong_setup;
  delete b.tagalong_keys;
  // vim-visual-multi turns us off while it edits, and on again after. Its edits are followed then.
  if ('visual_multi' in b) return;
  if (b.tagalong_state) stopCopy(b.tagalong_state.copy);
  delete b.tagalong_state;
  delete b.tagalong_undo;
  delete b.tagalong_preview;
}

export function turnOffIfAutomatic(): void {
  if (b.tagalong_setup?.automatic) turnOff();
}
