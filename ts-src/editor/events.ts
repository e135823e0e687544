/** Decides when the pending edits are followed, skipped or left to wait. */
import type { Place } from '../engine/places';
import {
  b,
  col,
  expand,
  getbufvar,
  getpos,
  getchar,
  g,
  get,
  empty,
  line,
  mode,
  nameOf,
  reg_executing,
  timer_start,
  v,
  visualmode,
  keyCode,
} from '../host/vim';
import { matchEnd, toNumber } from '../host/text';
import { isCompletingAfterPartner, skipEchoedMatch } from './completion';
import { LISTENERS, SAFE_STATE, SHOWS_CTRL_O, TIMERS } from './features';
import { follow } from './follow';
import { copyBuffer, startMirror, stopMirror, takeHunks } from './mirror';
import { offerRepeat } from './repeat';
import { flag, wantsWatch } from './settings';
import { type Note, type State, bufferState, hasState } from './state';

const POLL_MILLISECONDS: number = 10;
const EVERY_TAG: Place = { row: -1, column: 0 };

export function isWatched(state: State): boolean {
  return state.mirror.listener !== 0 && wantsWatch();
}

function isLive(state: State): boolean {
  // match-up's transmute is a live mode too, and the two would move the cursor twice.
  const rival = !empty(get(g, 'matchup_transmute_enabled', 0));
  return state.mirror.listener !== 0 && flag('live', false) && !rival;
}

/** Follows what is pending: all of it in a watched buffer, and else the noted tag. */
function followPending(state: State): void {
  const watched = isWatched(state);
  if (!watched && state.note === '') return;
  const skipped = state.skipped;
  state.skipped = { tick: -1, hunks: [], bonds: [] };
  const noted = watched ? EVERY_TAG : state.noted;
  if (skipped.tick === b.changedtick) {
    state.bonds = skipped.bonds;
    follow(state, skipped.hunks, noted);
  } else if (state.mirror.tick !== b.changedtick) {
    const hunks = takeHunks(state.mirror);
    // Whoever wraps a put in Trigger() and Apply() wants it followed, even that of a whole tag.
    for (const hunk of state.note === 'manual' ? hunks : []) hunk.replaced = 0;
    follow(state, hunks, noted);
  }
}

function setNote(state: State, note: Note): void {
  state.note = note;
  state.noted = note === 'anywhere' ? EVERY_TAG : { row: line('.') - 1, column: col('.') - 1 };
}

/** CTRL-C fires no event, so an Insert that is over without InsertLeave was left that way. */
function skipInsert(state: State): void {
  state.inserting = false;
  if (state.mirror.tick === b.changedtick) return;
  state.skipped = { tick: b.changedtick, hunks: takeHunks(state.mirror), bonds: state.bonds };
  state.bonds = [];
  state.outcome = 'Insert mode was left with CTRL-C';
}

function isReplaying(): boolean {
  return LISTENERS && reg_executing() !== '';
}

export function whenIdle(): void {
  if (TIMERS) timer_start(0, nameOf(onIdle));
}

/** May run in an expression mapping, where the text is locked, so it follows nothing. */
export function noteTag(note: Note): void {
  const state = bufferState();
  const mirror = state.mirror;
  if (state.inserting && !'iR'.includes(mode(1).charAt(0))) skipInsert(state);
  state.skipped.tick = -1;
  if (!isWatched(state) && mirror.tick !== b.changedtick) {
    state.bonds = [];
    if (mirror.listener !== 0) takeHunks(mirror);
  }
  if (mirror.listener === 0 && (mirror.tick !== b.changedtick || mirror.lines.length === 0))
    copyBuffer(mirror);
  setNote(state, note);
  if (note === 'key' && !isWatched(state)) whenIdle();
}

/** Ends an edit. The note outlives a CTRL-O, after which the same Insert goes on. */
function finishEdit(state: State): void {
  const noted = state.note !== '';
  followPending(state);
  state.deferred = false;
  if (state.renamed) offerRepeat('<Plug>TagalongReapply');
  state.renamed = false;
  if (mode(1).startsWith('ni') && noted) {
    setNote(state, 'key');
    return;
  }
  setNote(state, noted && !SHOWS_CTRL_O ? 'resumable' : '');
  const bonds = state.bonds;
  state.bonds = [];
  for (const bond of bonds) {
    if (bond.life !== 'brief') state.bonds.push(bond);
  }
}

export function applyNow(): void {
  if (!hasState()) return;
  const state = bufferState();
  if (state.note === 'resumable') return;
  if (!'iR'.includes(mode(1).charAt(0))) state.inserting = false;
  finishEdit(state);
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
  followPending(state);
  if (state.note !== '') setNote(state, state.note);
}

function settle(state: State): void {
  if (state.inserting && !isLive(state)) {
    skipInsert(state);
  } else if (state.inserting || state.deferred) {
    state.inserting = false;
    finishEdit(state);
  } else if (state.mirror.tick !== b.changedtick && isWatched(state)) {
    followPending(state);
    // Vim's own `.` repeats such an edit, and the watcher follows that too.
    state.renamed = false;
  }
}

export function onCommandEnd(): void {
  if (!hasState()) return;
  const state = bufferState();
  if (
    state.mirror.tick === b.changedtick &&
    !state.inserting &&
    !state.deferred &&
    state.note !== 'key'
  )
    return;
  if (matchEnd(mode(1), '^%(n$|[vVsS])') < 0) return;
  // A mapping that has left Insert mode may not be done with the text, as a snippet's jump is not.
  if (state.deferred && !isReplaying() && !empty(getchar(1))) {
    whenIdle();
    return;
  }
  if (state.on) startMirror(state.mirror);
  settle(state);
  if (state.note !== 'key' || mode(1) !== 'n') return;
  if (isWatched(state)) state.note = '';
  else whenIdle();
}

/** Only when the editor waits for a key is it certain that a mapped key led to no Insert. */
export function onIdle(_timer: number): void {
  if (!hasState()) return;
  const state = bufferState();
  if (state.note === 'key' && mode(1) === 'n') state.note = '';
  // Without SafeState, nothing else tells when the operator or the selection is given up.
  if (state.note === 'key' && !SAFE_STATE && !isWatched(state))
    timer_start(POLL_MILLISECONDS, nameOf(onIdle));
  onCommandEnd();
}

/** Follows what is pending: before a write, before the buffer is left, before an element command. */
export function flushEdits(): void {
  if (!hasState()) return;
  const state = bufferState();
  if (state.inserting && 'iR'.includes(mode(1).charAt(0))) followPending(state);
  else settle(state);
}

export function onYank(): void {
  if (!hasState() || v.event.operator !== 'd') return;
  const mirror = bufferState().mirror;
  if (v.event.regcontents.join('').includes('<')) mirror.cutTag = true;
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

/** Keeps an element command's edits from being taken for renames. */
export function ignoreEdits(): void {
  if (!hasState()) return;
  const state = bufferState();
  takeHunks(state.mirror);
  state.bonds = [];
  state.note = '';
}
