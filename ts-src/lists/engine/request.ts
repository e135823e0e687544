/**
 * What crosses between the editor and the lists' engine. The shapes are those of the element
 * commands, but an import of their types would put the scanner into the Lua bundle.
 */

export type ListLanguage = 'elm' | 'attribute';
export type ListAction = 'split' | 'join';

export interface Position {
  row: number;
  column: number;
}

export interface ListRequest extends Position {
  language: ListLanguage;
  action: ListAction;
  padding: string;
  shiftwidth: number;
  /** 1 for 'expandtab'. */
  spaces: number;
}

export interface ListEdit {
  from: Position;
  to: Position;
  lines: string[];
}

/** No edits and no failure mean that there is no list to act on. */
export interface ListPlan {
  edits: ListEdit[];
  cursor: Position;
  failure: string;
}
