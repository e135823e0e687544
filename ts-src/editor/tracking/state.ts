/**
 * What is remembered of a buffer between edits, in one b: variable. To "follow" an edit is to
 * rename the partners of the tags that it renamed. A "watched" buffer follows every edit; any other
 * follows only the tag that a mapped key or Trigger() has noted.
 */
import type { Habits } from '../../engine/rename/habit';
import type { Link } from '../../engine/rename/link';
import type { NameEdit } from '../../engine/rename/plan';
import type { Place } from '../../engine/text/places';
import { b, col, empty, g, get, line } from '../../host/vim';
import { type Copy, newCopy } from '../changes/copy';
import type { Look } from '../changes/hunks';
import { flag, wantsWatch } from '../settings';

/** `leaving`: the Insert has ended, but the mapping, script or block edit around it has not. */
export type Phase = 'idle' | 'inserting' | 'leaving';

/**
 * What noted the tag. A mapped key's note is dropped if no Insert comes of it, as after `v<Esc>`.
 * That of Trigger() waits for Apply().
 */
export type Noter = 'key' | 'trigger';

/** One command or Insert of the user's, and the partners that were written for it. */
export interface Edit {
  look: Look;
  links: Link[];
  /** In a buffer that is not watched, the place of the one tag to follow. */
  noted?: Place;
  /** Whether it was an Insert, or Apply() asked for it. */
  typed: boolean;
  partners: NameEdit[];
}

export interface State {
  phase: Phase;
  /** Where the cursor was at a mapped key or Trigger(). An unwatched buffer follows only that tag. */
  note: { place: Place; by: Noter } | undefined;
  copy: Copy;
  links: Link[];
  habits: Habits;
  /** The Insert that is just ending, once it has been followed. */
  ending: Edit | undefined;
  /** An Insert that was left with CTRL-C, for an Apply() straight after it. */
  skipped: Edit | undefined;
  /** What came of the last change to a name, for `:TagalongInfo`. */
  outcome: string;
}

declare module '../../host/vim' {
  interface BufferVariables {
    tagalong_state?: State;
  }
}

export function freshState(copy: Copy): State {
  return {
    phase: 'idle',
    note: undefined,
    copy,
    links: [],
    habits: { written: [] },
    ending: undefined,
    skipped: undefined,
    outcome: 'no rename has been seen',
  };
}

export function bufferState(): State {
  b.tagalong_state ??= freshState(newCopy());
  return b.tagalong_state;
}

export function noteCursor(state: State, by: Noter): void {
  state.note = { place: { row: line('.') - 1, column: col('.') - 1 }, by };
}

export function isWatched(state: State): boolean {
  return state.copy.listening && wantsWatch();
}

export function isFollowed(state: State): boolean {
  return state.note !== undefined || isWatched(state);
}

export function isLive(state: State): boolean {
  // match-up's transmute is a live mode too, and the two would move the cursor twice.
  return (
    flag('live', false) && state.copy.listening && empty(get(g, 'matchup_transmute_enabled', 0))
  );
}
