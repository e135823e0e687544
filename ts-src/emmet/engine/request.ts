/** What crosses between the editor and Emmet's engine. */
import type { CommandResult, Indenting, PlaceRange } from '../../elements/engine/request';
import type { Query } from '../../engine/text/query';

export type Pair = [name: string, value: string];

/** With no value, it drops the attribute. */
export interface DefaultAttribute {
  element: string;
  name: string;
  value?: string;
}

/** The user's settings for one syntax. Of two pairs with one name, the later wins. */
export interface Settings {
  /** The filetype and what it extends, nearest first. */
  syntaxes: string[];
  snippets: Pair[];
  /** An expando is an alias whose name ends in `+`. */
  aliases: Pair[];
  variables: Pair[];
  attributeNames: Pair[];
  defaultAttributes: DefaultAttribute[];
  /** The settings that are one piece of text, by their keys. */
  options: Pair[];
  indenting: Indenting;
}

export type Size = [width: number, height: number];

/** A piece of code, and its highlight group unless it is plain. */
export interface Run {
  text: string;
  group?: string;
}

/** An action that changes the text, with what the editor has read for it. */
export type EditTask =
  | { action: 'expand' | 'wrap' | 'update' | 'merge' | 'comment' | 'toggle-empty' | 'remove' }
  | { action: 'image-size'; size: Size }
  | { action: 'link' | 'quote'; page?: string }
  | { action: 'highlight'; runs: Run[] };

export type Edit = EditTask['action'];

export type Task =
  | EditTask
  | { action: 'expand-typed' | 'expand-word' | 'try-typed'; inserting: boolean }
  | { action: 'find-image' | 'find-address' | 'find-embedded' };

export interface EmmetRequest extends Query {
  task: Task;
  argument: string;
  /** The start and the end of the text to act on. */
  range?: PlaceRange;
  settings: Settings;
  /** For `<style>` and `style="…"`. */
  styleSettings: Settings;
}

export interface EmmetPlan {
  result: CommandResult;
  /** The abbreviation that was typed, or what a `find-` action sought. */
  found?: string;
}
