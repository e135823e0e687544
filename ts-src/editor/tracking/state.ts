/** All that tracking knows of a buffer, but for its lines. It lives in one b: variable. */
import type { Link } from '../../engine/rename/link';
import type { NameEdit } from '../../engine/rename/plan';
import type { Hunk } from '../../engine/text/old-text';
import type { Place } from '../../engine/text/places';
import { b, empty, g, get, has_key, keyCode, line, visualmode } from '../../host/vim';
import { flag, wantsWatch } from '../settings';
import { type Copy, newCopy } from './copy';
import type { Phase } from './phases';

/** A partner's name that was written before its Insert ended. It is taken back, then judged anew. */
export interface Preview {
  /** The edit, as a list of one or none, in the place where it was last seen. */
  edits: NameEdit[];
  /** The rows below it and the bytes after it, which stay as they are while the user types ahead of it. */
  rowsBelow: number;
  bytesAfter: number;
  ahead: boolean;
  /** The cursor's line on both sides of the name that is being typed. */
  around: string[];
  /** b:changedtick, and the tags on the cursor's line, at the last plan. */
  tick: number;
  tags: string;
  /** b:changedtick and the cursor's line and column, after the last key that was typed. */
  typed: number[];
}

export interface State {
  phase: Phase;
  /** Where the cursor was at a mapped key or Trigger(). A row of -1 means that no tag is noted. */
  noted: Place;
  copy: Copy;
  links: Link[];
  preview: Preview;
  /** The edits of an Insert that was left with CTRL-C, which an Apply() straight after it follows. */
  cancelled: Hunk[];
  cancelledLinks: Link[];
  /** What came of the last change to a name, for `:TagalongInfo`. */
  outcome: string;
}

export function hasState(): boolean {
  return has_key(b, 'tagalong_state');
}

export function noPreview(): Preview {
  return {
    edits: [],
    rowsBelow: 0,
    bytesAfter: 0,
    ahead: false,
    around: [],
    tick: -1,
    tags: '',
    typed: [],
  };
}

export function freshState(copy: Copy): State {
  return {
    phase: 'idle',
    noted: { row: -1, column: 0 },
    copy,
    links: [],
    preview: noPreview(),
    cancelled: [],
    cancelledLinks: [],
    outcome: 'no name has changed yet',
  };
}

export function bufferState(): State {
  if (!has_key(b, 'tagalong_state')) b.tagalong_state = freshState(newCopy());
  return b.tagalong_state as State;
}

export function isWatched(state: State): boolean {
  return state.copy.listener !== 0 && wantsWatch();
}

export function isLive(state: State): boolean {
  // match-up's transmute is a live mode too, and the two would move the cursor twice.
  return (
    flag('live', false) &&
    state.copy.listener !== 0 &&
    empty(get(g, 'matchup_transmute_enabled', 0))
  );
}

/** The place whose tag is followed. In a watched buffer its row is -1, for every tag. */
export function notedIn(state: State): Place {
  return state.noted.row < 0 || isWatched(state) ? { row: -1, column: 0 } : state.noted;
}

/** Vim copies a block's first line to the others only after InsertLeave. */
export function mayBeBlockInsert(): boolean {
  return line("'<") === line('.') && line("'>") > line('.') && visualmode() === keyCode('<C-V>');
}
