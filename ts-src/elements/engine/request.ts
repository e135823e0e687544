/** What crosses between the editor and the element commands' engine. */
import type { Query } from '../../engine/describe';
import type { Place } from '../../engine/places';

export interface Indenting {
  shiftwidth: number;
  tabstop: number;
  /** 1 for 'expandtab'. */
  spaces: number;
}

export type CommandName =
  | 'rename'
  | 'unwrap'
  | 'remove'
  | 'toggle-empty'
  | 'split'
  | 'join'
  | 'comment'
  | 'update'
  | 'wrap'
  | 'expand'
  | 'expand-typed'
  | 'expand-word';

export interface CommandRequest extends Query {
  command: CommandName;
  argument: string;
  /** The start and the end of the text to wrap, or nothing for the element at the cursor. */
  range: Place[];
  indenting: Indenting;
  /** The user's aliases, each a name and its abbreviation. */
  aliases: string[][];
}

export interface TextEdit {
  from: Place;
  to: Place;
  lines: string[];
}

export interface CommandResult {
  /** From the last to the first, so that each can be made without moving the next. */
  edits: TextEdit[];
  cursor: Place;
  /** The abbreviation that was found before the cursor, if one was sought. */
  typed: string;
  failure: string;
}

export type MotionName =
  'jump' | 'next-point' | 'previous-point' | 'inner' | 'around' | 'outward' | 'inward';

export interface MotionRequest extends Query {
  motion: MotionName;
  count: number;
  /** Past the end of the selection that starts at `place`; the same as `place` if there is none. */
  end: Place;
}

export interface MotionResult {
  from: Place;
  to: Place;
  failure: string;
}

/** Text to put between two offsets. */
export interface Splice {
  from: number;
  to: number;
  text: string;
}

/** Ascending splices, and how far into the first one's new text the cursor goes. */
export interface Change {
  splices: Splice[];
  cursor: number;
}
