/** What crosses between the editor and Emmet's engine. */
import type { CommandResult, Indenting } from '../../elements/engine/request';
import type { Place } from '../../engine/text/places';
import type { Query } from '../../engine/text/query';

/** The user's settings for one syntax. Of two pairs with one name, the later wins. */
export interface Settings {
  /** The filetype and what it extends, nearest first. */
  syntaxes: string[];
  snippets: string[][];
  /** An expando is an alias whose name ends in `+`. */
  aliases: string[][];
  variables: string[][];
  attributeNames: string[][];
  /** Each is an element's name, and then names and values in turn. */
  defaultAttributes: string[][];
  /** The settings that are one piece of text, by their keys. */
  options: string[][];
  indenting: Indenting;
}

export type Action =
  | 'expand'
  | 'expand-typed'
  | 'expand-word'
  | 'wrap'
  | 'update'
  | 'merge'
  | 'highlight'
  | 'find-image'
  | 'image-size'
  | 'find-address'
  | 'find-embedded'
  | 'link'
  | 'quote'
  | 'comment'
  | 'toggle-empty'
  | 'remove';

export interface EmmetRequest extends Query {
  action: Action;
  argument: string;
  /** 1 in Insert mode. */
  inserting: number;
  /** What the editor has read for the action: a width and a height, a page, highlighted text. */
  data: string[];
  /** The start and the end of the text to act on, or nothing. */
  range: Place[];
  settings: Settings;
  /** For `<style>` and `style="…"`. */
  styleSettings: Settings;
}

export interface EmmetPlan {
  result: CommandResult;
  /** The abbreviation that was typed, or what a `find-` action sought. */
  found: string;
}
