/** All that the plugin knows of a buffer. It lives in one b: variable, and goes with the buffer. */
import type { Bond } from '../engine/bonds';
import type { Hunk } from '../engine/old-text';
import type { Place } from '../engine/places';
import { b, has_key } from '../host/vim';
import type { MappedKey } from './mappings';
import type { Mirror } from './mirror';

/**
 * Why a tag is noted, in a buffer that follows only noted tags.
 * - `key`: a mapped key was pressed. This lapses if no Insert follows.
 * - `manual`: Trigger() was called.
 * - `anywhere`: Reapply() follows whichever tag is renamed.
 * - `used`: the Insert has begun, so the next one needs a note of its own.
 * - `resumable`: the Insert has ended, but an old Vim cannot tell Esc from CTRL-O.
 */
export type Note = '' | 'key' | 'manual' | 'anywhere' | 'used' | 'resumable';

/** An Insert that was left with CTRL-C, which an Apply() straight after it still follows. */
export interface Skipped {
  tick: number;
  hunks: Hunk[];
  bonds: Bond[];
}

export interface State {
  /** Whether Init() has run. Trigger() and Apply() also work without it. */
  on: boolean;
  /** Whether the filetype turned it on, and not the user. */
  automatic: boolean;
  keys: MappedKey[];
  /** The commands that remove the mappings under g:tagalong_leader_key. */
  leaderUnmaps: string[];
  mirror: Mirror;
  bonds: Bond[];
  note: Note;
  noted: Place;
  inserting: boolean;
  /** Whether an Insert has ended and waits for the command around it to end too. */
  deferred: boolean;
  /** Whether this edit has had a partner follow, and vim-repeat has yet to be told. */
  renamed: boolean;
  skipped: Skipped;
  /** What came of the last change to a name, for `:TagalongInfo`. */
  outcome: string;
}

export function hasState(): boolean {
  return has_key(b, 'tagalong_state');
}

function freshState(): State {
  return {
    on: false,
    automatic: false,
    keys: [],
    leaderUnmaps: [],
    mirror: {
      lines: [],
      listener: 0,
      spans: [],
      changes: 0,
      tick: -1,
      change: 0,
      newestChange: 0,
      cutTag: false,
      tooLarge: false,
    },
    bonds: [],
    note: '',
    noted: { row: -1, column: 0 },
    inserting: false,
    deferred: false,
    renamed: false,
    skipped: { tick: -1, hunks: [], bonds: [] },
    outcome: 'no name has changed yet',
  };
}

export function bufferState(): State {
  if (!has_key(b, 'tagalong_state')) b.tagalong_state = freshState();
  return b.tagalong_state as State;
}
