/** The autocommands' and timers' handlers, which decide when an edit is over. */
import { matchEnd, toNumber } from '../host/text';
import {
  b,
  empty,
  expand,
  getbufvar,
  getchar,
  getpos,
  keyCode,
  line,
  mode,
  nameOf,
  reg_executing,
  timer_start,
  v,
  visualmode,
} from '../host/vim';
import { isCompletingAfterPartner, skipEchoedMatch } from './completion';
import { LISTENERS, SAFE_STATE, TIMERS } from './features';
import { echoKey } from './follow';
import { ignoreWrite, startMirror, stopMirror } from './mirror';
import {
  finishEdit,
  followPending,
  isLive,
  isWatched,
  setNote,
  settle,
  skipInsert,
} from './pending';
import { type State, bufferState, hasState } from './state';

const POLL_MILLISECONDS: number = 10;

function isReplaying(): boolean {
  return LISTENERS && reg_executing() !== '';
}

export function whenIdle(): void {
  if (TIMERS) timer_start(0, nameOf(onIdle));
}

export function onInsertEnter(): void {
  if (!hasState()) return;
  const state = bufferState();
  if (state.inserting) skipInsert(state);
  state.skipped.tick = -1;
  state.inserting = true;
  const resumed = getpos('.').join(' ') === getpos("'^").join(' ');
  if (state.note === 'used' || (state.note === 'resumable' && !resumed)) state.note = '';
  else if (state.note !== '') state.note = 'used';
}

/** Vim copies a block's first line to the others only after InsertLeave. */
function mayBeBlockInsert(): boolean {
  return visualmode() === keyCode('<C-V>') && line("'<") === line('.') && line("'>") > line('.');
}

export function onInsertLeave(): void {
  if (!hasState()) return;
  const state = bufferState();
  state.inserting = false;
  // An Insert that no mapped key began may be one step of a script that edits the partner next.
  const scripted = state.note === '' && isWatched(state) && !isReplaying() && mode(1) === 'n';
  if (scripted || mayBeBlockInsert()) {
    state.deferred = true;
    whenIdle();
  } else {
    finishEdit(state);
  }
}

export function onTyped(): void {
  if (!hasState()) return;
  const state = bufferState();
  if (!isLive(state) || mayBeBlockInsert()) return;
  skipEchoedMatch(state.bonds);
  if (isCompletingAfterPartner()) return;
  if (!echoKey(state)) followPending(state);
  if (state.note !== '') setNote(state, state.note);
}

/** Between commands: settles what is pending, and lets a key's note lapse. */
function atRest(state: State): void {
  if (matchEnd(mode(1), '^%(n$|[vVsS])') < 0) return;
  if (state.on) startMirror(state.mirror);
  settle(state);
  if (state.note !== 'key' || mode(1) !== 'n') return;
  if (isWatched(state)) state.note = '';
  else whenIdle();
}

export function onCommandEnd(): void {
  if (!hasState()) return;
  const state = bufferState();
  const waiting = state.inserting || state.deferred || state.note === 'key';
  if (!waiting && state.mirror.tick === b.changedtick) return;
  // A mapping that has left Insert mode may not be done with the text, as a snippet's jump is not.
  if (state.deferred && !isReplaying() && !empty(getchar(1))) whenIdle();
  else atRest(state);
}

/** Only when the editor waits for a key is it certain that a mapped key led to no Insert. */
export function onIdle(_timer: number): void {
  if (!hasState()) return;
  const state = bufferState();
  if (state.note === 'key' && mode(1) === 'n') state.note = '';
  // Without SafeState, nothing else tells when the operator or the selection is given up.
  if (state.note === 'key' && !SAFE_STATE && !isWatched(state))
    timer_start(POLL_MILLISECONDS, nameOf(onIdle));
  atRest(state);
}

export function onYank(): void {
  if (!hasState() || v.event.operator !== 'd') return;
  const mirror = bufferState().mirror;
  if (v.event.regcontents.join('').includes('<')) mirror.cutTag = true;
}

export function onWritten(): void {
  if (hasState()) ignoreWrite(bufferState().mirror);
}

export function onUnload(): void {
  const state = getbufvar(toNumber(expand('<abuf>')), 'tagalong_state', {} as State);
  if (empty(state)) return;
  stopMirror(state.mirror);
  state.bonds = [];
  state.note = '';
  state.inserting = false;
  state.deferred = false;
  state.skipped = { tick: -1, hunks: [], bonds: [] };
}

export function onRead(): void {
  if (hasState()) startMirror(bufferState().mirror);
}
