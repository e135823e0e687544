/** The parts of Lua and of Neovim's Lua interface that we call. */
/** @noSelfInFile */

interface Regex {
  match_str(this: Regex, text: string): unknown;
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

declare function select(this: void, index: number, ...values: unknown[]): unknown;

/** @noSelf */
interface LuaString {
  byte(text: string, position: number): number;
  gsub(text: string, pattern: string, replacements: Record<string, string>): string;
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
  /** `uv` from Neovim 0.10, where `loop` is deprecated. */
  uv?: EventLoop;
  loop: EventLoop;
  wo: { diff: boolean };
  schedule(callback: (this: void) => void): void;
  regex(pattern: string): Regex;
}

declare const string: LuaString;
declare const vim: Neovim;

declare function setmetatable<Table>(table: Table, metatable: { __mode: 'v' }): Table;
