/** The autocommands that tell when a command is done, or a file is about to be written. */
import {
  b,
  changenr,
  empty,
  ex,
  expand,
  extendWith,
  getbufvar,
  getcmdline,
  line,
  mode,
  nameOf,
  timer_info,
  timer_start,
  v,
} from '../../host/vim';
import { expectCut, ignoreWrite, startCopy, stopCopy } from '../changes/copy';
import { MODE_CHANGED, SAFE_STATE, TIMERS } from '../features';
import { isMidCommand, isTyping, mayBeBlockInsert, noteCommandLine } from '../moment';
import { passOverHalfRename } from '../writing/undo';
import { discardChanges, follow, followIfFree } from './follow';
import { endInsert, isMidInsert, leaveInsert, noticeCtrlC } from './insert';
import { type State, bufferState, freshState, isFollowed, isWatched, noteCursor } from './state';

const POLL_MILLISECONDS: number = 10;

const wait: { timer?: number } = {};

ex('augroup tagalong_modes');
ex('augroup END');

/** Without the event's name, Vim goes through all events, which takes half a millisecond. */
function ignoreModes(): void {
  if (MODE_CHANGED) ex('autocmd! tagalong_modes ModeChanged');
}

/** Has onWait() called when the editor next waits for a key. */
export function scheduleWait(milliseconds: number = 0): void {
  if (TIMERS && (wait.timer === undefined || empty(timer_info(wait.timer))))
    wait.timer = timer_start(milliseconds, nameOf(onWait));
}

/** Follows every edit that has not been followed yet. It is not for use in Insert mode. */
export function settle(state: State): void {
  noticeCtrlC(state);
  if (state.phase === 'leaving') return endInsert(state);
  if (state.copy.tick === b.changedtick && state.copy.change === changenr()) return;
  if (isWatched(state)) follow(state, false);
  // Otherwise the edit would be followed once watching is turned on.
  else if (state.copy.listening && !state.note) discardChanges(state);
}

export function onCommandEnd(): void {
  if (!['n', 'v', 'V', 's', 'S'].includes(mode(1))) return;
  const state = b.tagalong_state;
  if (!state) return;
  if (state.phase !== 'idle' || state.copy.tick !== b.changedtick) {
    if (!state.copy.listening && 'tagalong_initialized' in b) startCopy(state.copy);
    if (b.tagalong_undo) passOverHalfRename();
    if (state.phase === 'leaving' && isMidCommand()) scheduleWait();
    else settle(state);
  } else if (state.links.length > 0 && !state.links[0].broken) {
    // `xxx` on `<div>` may be the start of deleting the tag, so a link remembers the partner's old
    // name. Once the cursor leaves the line, the shorter name is final.
    if (state.links[0].place.row + 1 !== line('.')) state.links = [];
  }
  // In Neovim each timer brings another SafeState, so none is started while a selection lasts.
  if (state.note?.by === 'key' && mode(1) === 'n') scheduleWait();
}

/** Only when the editor waits is it certain that a mapping has ended, and that a key led to no Insert. */
export function onWait(_timer: number): void {
  wait.timer = undefined;
  noteCommandLine('');
  ignoreModes();
  const state = b.tagalong_state;
  if (!state) return;
  if (mode(1) === 'n') {
    settle(state);
    if (state.note?.by === 'key') state.note = undefined;
  } else if (state.phase === 'leaving' && /^[vVsSc]/.test(mode(1))) {
    endInsert(state);
  } else if (
    state.note?.by === 'key' &&
    state.phase === 'idle' &&
    !SAFE_STATE &&
    !isWatched(state)
  ) {
    // Nothing else tells when the operator or the selection is given up. ModeChanged would, but in
    // Neovim 0.7 each timer fires it again.
    scheduleWait(POLL_MILLISECONDS);
  }
}

export function onInsertLeave(): void {
  if (leaveInsert(bufferState())) scheduleWait();
}

export function onCommandLineEnter(): void {
  if (b.tagalong_state && expand('<afile>') === ':') noticeCtrlC(b.tagalong_state);
}

/**
 * `:normal rbWri` makes two renames, and no event marks the end of the first. But most commands
 * begin or end with a change of mode, so that is listened for while the `:normal` runs.
 */
export function onCommandLineLeave(): void {
  if (!MODE_CHANGED) {
    noteCommandLine(getcmdline());
  } else {
    ignoreModes();
    if (noteCommandLine(getcmdline()))
      ex(`autocmd tagalong_modes ModeChanged n:*,[^icR]*:n call ${nameOf(onStepOfNormal)}()`);
  }
  scheduleWait();
}

export function onStepOfNormal(): void {
  const state = b.tagalong_state;
  if (!state || state.copy.tick === b.changedtick || !isWatched(state)) return;
  // An indent script changes the mode too.
  if (isMidInsert(state)) return;
  if (mode(1).startsWith('no')) followIfFree(state, false);
  else if (isTyping()) follow(state, false);
  else settle(state);
}

export function onWrite(): void {
  const state = bufferState();
  if (isTyping()) {
    if (isFollowed(state)) followIfFree(state, true);
    if (state.note && state.copy.tick === b.changedtick) noteCursor(state, state.note.by);
  } else if (state.phase !== 'inserting') {
    settle(state);
  } else if (!mayBeBlockInsert()) {
    // An autosave on InsertLeave has run before our own autocommand.
    endInsert(state);
  }
}

export function onQuit(): void {
  if (isTyping()) endInsert(bufferState());
  else onWrite();
}

export function onWritten(): void {
  if (b.tagalong_state) ignoreWrite(b.tagalong_state.copy);
}

export function onYank(): void {
  if (v.event.operator === 'd' && v.event.regcontents.join('').includes('<'))
    expectCut(bufferState().copy);
}

export function onUnload(): void {
  const state = getbufvar<State | undefined>(Number(expand('<abuf>')), 'tagalong_state', undefined);
  if (!state) return;
  stopCopy(state.copy);
  extendWith(state, { ...freshState(state.copy), habits: state.habits });
}

export function onRead(): void {
  if (b.tagalong_state) startCopy(b.tagalong_state.copy);
}
