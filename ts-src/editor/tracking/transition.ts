/** Moves a buffer from phase to phase, and carries out the actions that phases.ts names. */
import type { Hunk } from '../../engine/text/old-text';
import type { Place } from '../../engine/text/places';
import { matches } from '../../host/text';
import { b, col, g, get, has_key, line, mode, nameOf, options, timer_start } from '../../host/vim';
import { NEOVIM, SAFE_STATE, TIMERS } from '../features';
import { reportError } from '../messages';
import { announce } from '../writing/announce';
import { keepRepeatOffered, offerReapply } from '../writing/repeat';
import { writeAgain } from '../writing/saving';
import { restoreCursor } from '../writing/undo-cursor';
import { copiedLines, copyBuffer } from './copy';
import { follow } from './follow';
import { take } from './hunks';
import { hearKey } from './neovim-keys';
import { type Event, type Phase, stepFor } from './phases';
import { withdraw } from './preview';
import { type State, bufferState, hasState, isLive, isWatched, notedIn } from './state';

const POLL_MILLISECONDS: number = 10;

export function isTyping(): boolean {
  return 'iR'.includes(mode(1).charAt(0));
}

function cursorPlace(): Place {
  return { row: line('.') - 1, column: col('.') - 1 };
}

/** May run in an expression mapping, where the text is locked, so it follows nothing. */
function note(state: State): void {
  const copy = state.copy;
  state.noted = cursorPlace();
  if (copy.tick === b.changedtick ? copiedLines(copy.buffer).length > 0 : isWatched(state)) return;
  state.links = [];
  if (copy.listener === 0) copyBuffer(copy);
  else take(copy);
}

/** An undo or a reload is never followed. A link outlives it, if no row has moved. */
function pass(state: State, hunks: Hunk[], undoneChange: number): void {
  for (const hunk of hunks) {
    if (hunk.count !== hunk.before.length) state.links = [];
  }
  if (hunks.length > 0 && has_key(b, 'tagalong_undo')) restoreCursor(undoneChange);
}

/** Follows what has changed since the last look. `typed` says that an Insert or Apply() asks for it. */
function followChanges(state: State, from: Phase, typed: boolean, cancelled: Hunk[]): void {
  const copy = state.copy;
  const saved = !options.modified;
  const offered = get(g, 'repeat_tick', -1) === b.changedtick;
  const tick = copy.tick;
  const change = copy.change;
  if (state.preview.edits.length > 0) withdraw(state);
  const look = take(copy);
  if (!look.edited) pass(state, look.hunks, change);
  const hunks = look.hunks.length === 0 ? cancelled : look.edited ? look.hunks : [];
  if (look.hunks.length > 0) state.cancelled = [];
  if (hunks.length === 0) return;
  // Whoever wraps a put in Trigger() and Apply() wants it followed, even that of a whole tag.
  for (const hunk of from === 'triggered' ? hunks : []) hunk.replaced = 0;
  const made = follow(state, hunks, notedIn(state));
  if (made.length === 0) return;
  if (offered) keepRepeatOffered();
  else if (typed) offerReapply(tick);
  announce(made);
  if (saved) writeAgain();
}

function cancel(state: State): void {
  try {
    if (state.preview.edits.length > 0) withdraw(state);
  } catch {
    // The text is locked. The partner keeps its new name, which does no harm.
  }
  const look = take(state.copy);
  state.cancelled = look.edited ? look.hunks : [];
  state.cancelledLinks = state.links;
  if (look.hunks.length === 0) return;
  state.links = [];
  state.outcome = 'Insert mode was left with CTRL-C';
}

function restore(state: State, from: Phase): void {
  const hunks = state.cancelled;
  state.cancelled = [];
  if (hunks.length > 0 && state.copy.changes === 0) state.links = state.cancelledLinks;
  if (state.noted.row >= 0 || isWatched(state)) followChanges(state, from, true, hunks);
}

export function scheduleWait(): void {
  if (TIMERS) timer_start(0, nameOf(onWait));
}

function act(state: State, from: Phase, action: string): void {
  if (action === 'follow') {
    if (state.noted.row >= 0 || isWatched(state)) followChanges(state, from, true, []);
  } else if (action === 'forget') {
    state.noted = { row: -1, column: 0 };
    state.preview.tags = '';
  } else if (action === 'watch') {
    if (state.copy.tick !== b.changedtick && isWatched(state))
      followChanges(state, from, false, []);
  } else if (action === 'note') {
    note(state);
  } else if (action === 'renote') {
    if (state.noted.row >= 0) state.noted = cursorPlace();
  } else if (action === 'schedule') {
    scheduleWait();
  } else if (action === 'sweep') {
    followChanges(state, from, true, []);
  } else if (action === 'discard') {
    take(state.copy);
    state.links = [];
  } else if (action === 'cancel') {
    cancel(state);
  } else {
    restore(state, from);
  }
}

export function transition(state: State, event: Event): void {
  const from = state.phase;
  const step = stepFor(from, event);
  if (step[0] !== 'same') state.phase = step[0] as Phase;
  try {
    for (const action of step.slice(1)) act(state, from, action);
  } catch (error) {
    reportError(String(error));
  }
}

/** CTRL-C fires no event, so an Insert that is over without InsertLeave was left that way. */
export function noticeInterrupt(state: State, locked: boolean): void {
  if (state.phase !== 'inserting' || isTyping()) return;
  if (!isLive(state)) transition(state, 'interrupt');
  else transition(state, locked ? 'defer' : 'leave');
}

/** Only when the editor waits for a key is it certain that a mapped key led to no Insert. */
export function onWait(_timer: number): void {
  if (!hasState()) return;
  const state = bufferState();
  if (mode(1) === 'n') {
    noticeInterrupt(state, false);
    transition(state, 'wait');
  } else if (state.phase === 'keyed' && !SAFE_STATE && !isWatched(state)) {
    // Nothing else tells when the operator or the selection is given up.
    if (NEOVIM) hearKey('<Esc>', nameOf(scheduleWait));
    timer_start(POLL_MILLISECONDS, nameOf(onWait));
  } else if (state.phase === 'leaving' && matches(mode(1), '^[vVsSc]')) {
    transition(state, 'select');
  }
}
