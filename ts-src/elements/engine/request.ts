/** What crosses between the editor and the element commands' engine. */
import type { Place } from '../../engine/text/places';
import type { Query } from '../../engine/text/query';

export interface Indenting {
  shiftwidth: number;
  tabstop: number;
  /** 'expandtab'. */
  spaces: boolean;
}

/** Its end is exclusive. */
export type PlaceRange = [from: Place, to: Place];

export type CommandName =
  'rename' | 'unwrap' | 'remove' | 'toggle-empty' | 'split' | 'join' | 'comment';

export interface CommandRequest extends Query {
  command: CommandName;
  argument: string;
  /** 1 for the innermost element, 2 for its parent, and so on. */
  count: number;
  /** What to comment, in place of an element. */
  range?: PlaceRange;
  indenting: Indenting;
}

export interface TextEdit {
  from: Place;
  to: Place;
  lines: string[];
}

export interface CommandResult {
  /** From the last to the first, so that each can be made without moving the next. */
  edits: TextEdit[];
  cursor?: Place;
  /** Why there are no edits. */
  failure?: string;
}

export type MotionName =
  'jump' | 'next-point' | 'previous-point' | 'inner' | 'around' | 'outward' | 'inward';

export interface MotionRequest extends Query {
  motion: MotionName;
  count: number;
  /** Past the end of the selection that starts at `place`; the same as `place` if there is none. */
  end: Place;
}

export type MotionResult =
  { range: PlaceRange; failure?: undefined } | { range?: undefined; failure: string };
