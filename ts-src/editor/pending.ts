/** What can be done with a buffer's pending edits: note a tag for them, follow them or skip them. */
import type { Place } from '../engine/places';
import { b, col, empty, g, get, line, mode } from '../host/vim';
import { whenIdle } from './events';
import { SHOWS_CTRL_O } from './features';
import { follow } from './follow';
import { copyBuffer, takeHunks } from './mirror';
import { offerRepeat } from './repeat';
import { flag, wantsWatch } from './settings';
import { type Note, type State, bufferState, hasState } from './state';

const EVERY_TAG: Place = { row: -1, column: 0 };

export function isWatched(state: State): boolean {
  return state.mirror.listener !== 0 && wantsWatch();
}

export function isLive(state: State): boolean {
  // match-up's transmute is a live mode too, and the two would move the cursor twice.
  const rival = !empty(get(g, 'matchup_transmute_enabled', 0));
  return state.mirror.listener !== 0 && flag('live', false) && !rival;
}

function isTyping(): boolean {
  return 'iR'.includes(mode(1).charAt(0));
}

/** Follows what is pending: all of it in a watched buffer, and else the noted tag. */
export function followPending(state: State): void {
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

export function setNote(state: State, note: Note): void {
  state.note = note;
  state.noted = note === 'anywhere' ? EVERY_TAG : { row: line('.') - 1, column: col('.') - 1 };
}

/** CTRL-C fires no event, so an Insert that is over without InsertLeave was left that way. */
export function skipInsert(state: State): void {
  state.inserting = false;
  if (state.mirror.tick === b.changedtick) return;
  state.skipped = { tick: b.changedtick, hunks: takeHunks(state.mirror), bonds: state.bonds };
  state.bonds = [];
  state.outcome = 'Insert mode was left with CTRL-C';
}

/** May run in an expression mapping, where the text is locked, so it follows nothing. */
export function noteTag(note: Note): void {
  const state = bufferState();
  const mirror = state.mirror;
  if (state.inserting && !isTyping()) skipInsert(state);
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
export function finishEdit(state: State): void {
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
  if (!isTyping()) state.inserting = false;
  finishEdit(state);
}

export function settle(state: State): void {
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

/** Follows what is pending: before a write, before the buffer is left, before an element command. */
export function flushEdits(): void {
  if (!hasState()) return;
  const state = bufferState();
  if (state.inserting && isTyping()) followPending(state);
  else settle(state);
}

/** Keeps an element command's edits from being taken for renames. */
export function ignoreEdits(): void {
  if (!hasState()) return;
  const state = bufferState();
  takeHunks(state.mirror);
  state.bonds = [];
  state.note = '';
}
