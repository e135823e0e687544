/** The parts of Vim that the editor layer uses. A function without `@vim` is called by its name. */

/** A function's name as Vim knows it. */
export type FunctionName<Signature> = string & { readonly signature: Signature };
export declare function nameOf<Signature>(exported: Signature): FunctionName<Signature>;

export type Dictionary = Record<string, unknown>;

/** The `b:` variables. Each module declares its own, by adding to this interface. */
export interface BufferVariables extends Dictionary {
  readonly changedtick: number;
}

/** @vim g: */
export declare const g: Dictionary & { repeat_tick?: number; repeat_sequence?: string };
/** @vim b: */
export declare const b: BufferVariables;
/** @vim v: */
export declare const v: {
  readonly completed_item: object;
  readonly count: number;
  readonly count1: number;
  readonly errmsg: string;
  readonly event: { operator: string; regcontents: string[] };
  readonly operator: string;
  readonly register: string;
  readonly version: number;
  readonly vim_did_enter: boolean;
  readonly t_number: number;
  readonly t_string: number;
  readonly t_list: number;
  readonly t_dict: number;
  readonly t_bool: number;
};
/** @vim & */
export declare const options: {
  backspace: string;
  readonly cmdheight: number;
  readonly columns: number;
  readonly cpoptions: string;
  readonly diff: boolean;
  readonly encoding: string;
  readonly fileencoding: string;
  readonly lines: number;
  readonly wrap: boolean;
  readonly langmap: string;
  readonly langnoremap: boolean;
  readonly modified: boolean;
  readonly readonly: boolean;
  readonly runtimepath: string;
  readonly expandtab: boolean;
  readonly foldenable: boolean;
  readonly filetype: string;
  readonly modifiable: boolean;
  readonly selection: string;
  readonly tabstop: number;
};

// Commands

/** @vim :execute $1 */
export declare function ex(command: string): void;
/** @vim :echomsg $1 */
export declare function echomsg(message: string): void;
/** @vim :echo $1 */
export declare function echo(message: string): void;
/** @vim :noautocmd let &cpoptions = $1 */
export declare function setCpoptions(value: string): void;
/** @vim :keepjumps call setline($1, $2) */
export declare function setLineQuietly(lnum: number, text: string): void;
/** @vim :keepjumps lockmarks call nvim_buf_set_text(0, $1, $2, $1, $3, [$4]) */
export declare function setTextQuietly(row: number, from: number, to: number, text: string): void;
/** @vim :let $1[$2 : $3] = $4 */
export declare function setItems(
  list: string[],
  first: number,
  last: number,
  items: string[],
): void;
/** @vim :call repeat#set($1, $2) */
export declare function repeatSet(keys: string, count: number): void;

// Values

export declare function type(value: unknown): number;
export declare function string(value: unknown): string;
export declare function empty(value: unknown): boolean;
export declare function get<Value>(owner: object, key: string, fallback: Value): Value;
export declare function has_key(owner: object, key: string): boolean;
export declare function items<Value>(owner: Record<string, Value>): [string, Value][];
export declare function values(owner: object): unknown[];
export declare function remove(owner: object, first: string | number, last?: number): void;
export declare function extend<Item>(list: Item[], more: Item[], index: number): void;
/** @vim extend($1, $2, 'keep') */
export declare function extendMissing(owner: object, more: object): void;
/** @vim extend($1, $2) */
export declare function extendWith(owner: object, more: object): void;
export declare function split(text: string, pattern: string): string[];
export declare function strchars(text: string, skipComposing: 1): number;
export declare function strtrans(text: string): string;
export declare function tolower(text: string): string;
export declare function matchstr(text: string, pattern: string | RegExp): string;
export declare function fnameescape(name: string): string;
export declare function uniq(list: string[]): string[];
export declare function printf(format: string, ...args: (string | number)[]): string;
export declare function substitute(
  text: string,
  pattern: string,
  by: string,
  flags: string,
): string;
export declare function call<Result>(callable: unknown, args: unknown[]): Result;
export declare function luaeval<Result>(expression: string, argument: unknown): Result;
/** @vim ($1 ==# $2) */
export declare function equalLists<Item>(one: Item[], other: Item[]): boolean;
/** @vim eval('"' . escape($1, '"\<') . '"') */
export declare function keyCode(notation: string): string;

// The editor

export declare function has(feature: string): boolean;
export declare function exists(expression: string): boolean;
export declare function expand(what: string): string;
export declare function mode(full: number): string;
export declare function visualmode(): string;
export declare function reg_executing(): string;
export declare function pumvisible(): boolean;
export declare function complete_info(what: string[]): { mode: string };
export declare function getcmdline(): string;
export declare function execute(command: string): string;
export declare function input(prompt: string): string;
export declare function getchar(wait: number): unknown;
export declare function feedkeys(keys: string, flags: string): void;
export declare function timer_start(milliseconds: number, callback: string): number;
export declare function timer_info(timer: number): object[];
export declare function timer_stop(timer: number): void;
export declare function matchaddpos(
  group: string,
  positions: number[][],
  priority?: number,
): number;
export declare function matchdelete(id: number, window?: number): void;
export declare function hlID(group: string): number;
export declare function synIDtrans(id: number): number;
export declare function synIDattr(id: number, what: string): string;
export declare function win_getid(window?: number): number;
export declare function win_findbuf(buffer: number): number[];
export declare function nvim_win_get_cursor(window: number): number[];
export declare function nvim_win_set_cursor(window: number, position: number[]): void;
export declare function winnr(which: string): number;
export declare function winbufnr(window: number): number;
export declare function getwinvar(window: number, name: string): unknown;
export declare function winwidth(window: number): number;
export declare function virtcol(position: number[]): number;
/** @vim join(map(range(1, $2), 'nr2char(screenchar(' . $1 . ', v:val))'), '') */
export declare function screenText(row: number, width: number): string;
export declare function foldclosed(lnum: number): number;

// Buffers

export interface Change {
  lnum: number;
  end: number;
  added: number;
}

export interface TextProperty {
  col: number;
  length: number;
  id?: number;
  type: string;
  /** Whether the property starts, and ends, in this line. */
  start: boolean;
  end: boolean;
  /** The words of a virtual text. */
  text?: string;
}

export declare function filereadable(path: string): boolean;
export declare function readfile(path: string, flags?: 'b', lines?: number): string[];
export declare function iconv(text: string, from: string, to: string): string;
export declare function bufnr(which: string): number;
export declare function bufloaded(buffer: number): boolean;
export declare function getbufvar<Value>(buffer: number, name: string, fallback: Value): Value;
export declare function getbufline(buffer: number, first: number, last: number | '$'): string[];
export declare function line(which: string): number;
export declare function col(which: string): number;
export declare function getline(lnum: number): string;
export declare function setline(lnum: number, text: string): void;
export declare function append(lnum: number, lines: string[]): void;
export declare function shiftwidth(): number;
export declare function getpos(mark: string): number[];
export declare function setpos(mark: string, position: number[]): void;
export declare function cursor(lnum: number, column: number): void;
export declare function winsaveview(): Dictionary;
export declare function winrestview(view: Dictionary): void;
export declare function changenr(): number;
export declare function undotree(): { seq_last: number; entries: object[] };
export declare function listener_add(callback: string): number;
export declare function listener_flush(buffer: number): void;
export declare function listener_remove(id: number): void;
export declare function prop_list(lnum: number): TextProperty[];
export declare function prop_clear(first: number, last: number): void;
export declare function prop_add(lnum: number, column: number, property: object): void;

// Mappings

/** What `maparg()` returns. It has no field at all if the key is not mapped. */
export interface Mapping {
  rhs: string;
  sid: number;
  buffer: boolean;
  expr: boolean;
  noremap: boolean;
  silent: boolean;
  nowait?: boolean;
  script?: boolean;
  /** Neovim's Lua function, in place of `rhs`. */
  callback?: unknown;
  lhsrawalt?: string;
}

/** @vim maparg($1, 'n', 0, 1) */
export declare function normalMapping(lhs: string): Partial<Mapping>;
export declare function maparg(
  lhs: string,
  mode: string,
  abbreviation: number,
  dictionary: 1,
): Mapping;
export declare function mapset(mode: string, abbreviation: number, mapping: object): void;
