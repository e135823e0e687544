/** The parts of Lua and of Neovim's Lua interface that we call. */
/** @noSelfInFile */

/** As typescript-to-lua knows a function that returns several values. */
type LuaMultiReturn<Values extends unknown[]> = Values & { readonly __tstlMultiReturn: unknown };

interface Regex {
  match_str(this: Regex, text: string): LuaMultiReturn<[start?: number, end?: number]>;
}

interface Keymap {
  lhs: string;
  callback?: (this: void) => unknown;
  expr: number;
  noremap: number;
  silent: number;
  nowait: number;
  replace_keycodes?: number;
  desc?: string;
}

/** @noSelf */
interface LuaString {
  byte(text: string, position: number): number;
  char(code: number): string;
  find(text: string, needle: string, position: number, plain: true): number | undefined;
  format(form: string, value: number): string;
  sub(text: string, first: number, last?: number): string;
  gsub(
    text: string,
    pattern: string,
    by: string | Record<string, string>,
  ): LuaMultiReturn<[string]>;
  match(text: string, pattern: string): LuaMultiReturn<string[]>;
}

/** @noSelf */
interface NeovimApi {
  nvim_eval(expression: string): unknown;
  nvim_call_function(name: string, args: unknown[]): unknown;
  nvim_replace_termcodes(keys: string, part: boolean, lt: boolean, special: boolean): string;
  nvim_get_keymap(mode: string): Keymap[];
  nvim_buf_get_keymap(buffer: number, mode: string): Keymap[];
  nvim_buf_set_keymap(
    buffer: number,
    mode: string,
    lhs: string,
    rhs: string,
    options: object,
  ): void;
  nvim_buf_line_count(buffer: number): number;
  nvim_buf_attach(buffer: number, send: boolean, callbacks: object): boolean;
}

/** @noSelf */
interface EventLoop {
  hrtime(): number;
}

/** @noSelf */
interface Neovim {
  api: NeovimApi;
  /** What `v:null` is in Lua. */
  NIL: unknown;
  /** `uv` from Neovim 0.10, where `loop` is deprecated. */
  uv?: EventLoop;
  loop: EventLoop;
  wo: { diff: boolean };
  schedule(callback: (this: void) => void): void;
  regex(pattern: string): Regex;
}

/** @noSelf */
interface LuaLists {
  concat(texts: string[], separator: string): string;
  remove<Item>(list: Item[], position: number): Item | undefined;
  sort<Item>(list: Item[], isBefore?: (this: void, one: Item, other: Item) => boolean): void;
}

declare function loadfile(this: void, path: string): (this: void, ...args: unknown[]) => unknown;
declare function assert<Value>(this: void, value: Value): Value;
declare function tonumber(this: void, text: string, base: number): number | undefined;

/** Plain Lua has none. */
declare const jit: { version: string; off(this: void, code: unknown): void } | undefined;
declare const table: LuaLists;
declare const string: LuaString;
declare const vim: Neovim;

declare function setmetatable<Table>(table: Table, metatable: { __mode: 'v' }): Table;
