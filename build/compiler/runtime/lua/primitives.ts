/**
 * ../primitives.ts for Neovim, and the methods that Vim has a function for and Lua has not.
 * Loops over bytes are compiled by LuaJIT; Lua's patterns are not.
 */

type Table = Record<string, unknown>;

const { byte, find, sub } = string;

function callVim<Result>(name: string, args: unknown[]): Result {
  return vim.api.nvim_call_function(name, args) as Result;
}

// Strings

export function charAt(text: string, index: number): string {
  return index < 0 ? '' : sub(text, index + 1, index + 1);
}

export function endsWith(text: string, end: string): boolean {
  return end === '' || sub(text, -end.length) === end;
}

export function indexOf(text: string, needle: string, from: number): number {
  return (find(text, needle, Math.max(from, 0) + 1, true) ?? 0) - 1;
}

export function lastIndexOf(text: string, needle: string, from = text.length): number {
  const first = byte(needle, 1);
  for (let at = Math.min(Math.max(from, 0), text.length - needle.length); at >= 0; at--)
    if (
      needle === '' ||
      (byte(text, at + 1) === first && sub(text, at + 1, at + needle.length) === needle)
    )
      return at;
  return -1;
}

export function split(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let done = 0;
  for (let at = indexOf(text, separator, 0); at >= 0; at = indexOf(text, separator, done)) {
    pieces.push(sub(text, done + 1, at));
    done = at + separator.length;
    if (separator === '') throw 'a split at an empty text';
  }
  pieces.push(sub(text, done + 1));
  return pieces;
}

const OTHER_CASE: Record<string, string> = {};
for (let letter = 0; letter < 26; letter++) {
  OTHER_CASE[string.char(65 + letter)] = string.char(97 + letter);
  OTHER_CASE[string.char(97 + letter)] = string.char(65 + letter);
}

/** Lua's own `lower` and `upper` may follow the locale. */
function recased(text: string, first: number, letters: string): string {
  for (let at = 1; at <= text.length; at++) {
    const code = byte(text, at);
    if (code < first || code >= first + 26) continue;
    const [changed] = string.gsub(text, letters, OTHER_CASE);
    return changed;
  }
  return text;
}

export function toLowerCase(text: string): string {
  return recased(text, 65, '[A-Z]');
}

export function toUpperCase(text: string): string {
  return recased(text, 97, '[a-z]');
}

function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

export function trimStart(text: string): string {
  let first = 1;
  while (first <= text.length && isSpace(byte(text, first))) first++;
  return sub(text, first);
}

export function trimEnd(text: string): string {
  let last = text.length;
  while (last > 0 && isSpace(byte(text, last))) last--;
  return sub(text, 1, last);
}

/** `tostring` would write -0, and 1e+14. */
export function asText(value: string | number): string {
  return typeof value === 'number' ? string.format('%d', value) : value;
}

export function readNumber(text: string, base: number): number {
  const digits = base === 16 ? '%x*' : `[0-${base - 1}]*`;
  const [sign, found] = string.match(text, `^%s*([-+]?)(${digits})`);
  return (sign === '-' ? -1 : 1) * (tonumber(found, base) ?? 0);
}

// Patterns

/** Held weakly, since each file brings patterns of its own. */
const compiled = setmetatable<Record<string, Regex | undefined>>({}, { __mode: 'v' });

function regexOf(pattern: string): Regex {
  return (compiled[pattern] ??= vim.regex(pattern));
}

export function search(text: string, pattern: string): number {
  const [start] = regexOf(pattern).match_str(text);
  return start ?? -1;
}

export function matchEnd(text: string, pattern: string): number {
  const [, end] = regexOf(pattern).match_str(text);
  return end ?? -1;
}

export function matchList(text: string, pattern: string, from: number): string[] {
  return callVim('matchlist', [text, pattern, from, 1]);
}

export function matchSpan(text: string, pattern: string, from: number): number[] {
  return slice(callVim<number[]>('matchstrpos', [text, pattern, from, 1]), 1);
}

export function substitute(text: string, pattern: string, by: string, flags: string): string {
  return callVim('substitute', [text, pattern, by, flags]);
}

export function escape(text: string, characters: string): string {
  return callVim('escape', [text, characters]);
}

export function splitAtPattern(text: string, pattern: string): string[] {
  return callVim('split', [text, pattern, 1]);
}

// Numbers and other values

export function truncate(quotient: number): number {
  return quotient < 0 ? Math.ceil(quotient) : Math.floor(quotient);
}

/** Lua 5.1 has no operators for bits. A bit of the result is set where this many operands have it. */
export function combineBits(one: number, other: number, fewest: number, most: number): number {
  let result = 0;
  for (let bit = 1; bit <= one || bit <= other; bit *= 2) {
    const count = (Math.floor(one / bit) % 2) + (Math.floor(other / bit) % 2);
    if (count >= fewest && count <= most) result += bit;
  }
  return result;
}

export function max(numbers: number[]): number {
  let most = numbers[0];
  for (const each of numbers) most = Math.max(most, each);
  return most;
}

export function min(numbers: number[]): number {
  let least = numbers[0];
  for (const each of numbers) least = Math.min(least, each);
  return least;
}

export function isFalsy(value: unknown): boolean {
  return !value || value === 0 || value === '';
}

export function isIdentical(one: unknown, other: unknown): boolean {
  return one === other;
}

// Lists

export function asItem(value: unknown): unknown {
  return value === undefined ? vim.NIL : value;
}

export function fromItem(item: unknown): unknown {
  return item === vim.NIL ? undefined : item;
}

export function at(list: unknown[], index: number): unknown {
  return list[index < 0 ? list.length + index : index];
}

export function indexIn(list: unknown[], sought: unknown): number {
  for (let index = 0; index < list.length; index++) if (list[index] === sought) return index;
  return -1;
}

export function slice<Item>(list: Item[], from: number, to = list.length): Item[] {
  const items: Item[] = [];
  const end = Math.min(to, list.length);
  for (let index = from; index < end; index++) items[index - from] = list[index];
  return items;
}

export function insert(list: unknown[], index: number, items: unknown[]): unknown[] {
  const [length, count] = [list.length, items.length];
  const added = items === list ? slice(items, 0) : items;
  for (let moved = length - 1; moved >= index; moved--) list[moved + count] = list[moved];
  for (let nth = 0; nth < count; nth++) list[index + nth] = added[nth];
  return list;
}

export function append(list: unknown[], items: unknown[]): unknown[] {
  return insert(list, list.length, items);
}

export function remove(list: unknown[], position: number): unknown {
  return list.length > 0 ? table.remove(list, position) : undefined;
}

export function cut(list: unknown[], from: number, to: number): void {
  const length = list.length;
  for (let index = from; index < length; index++) list[index] = list[index + to - from];
}

// The LuaJIT of 2022, which Neovim 0.7 comes with, can go on using a list's old length after
// compiled code has shortened it.
if (jit && indexOf(jit.version, 'beta', 0) >= 0) for (const each of [remove, cut]) jit.off(each);

export function makeAbsent(list: unknown[], index: number): void {
  list[index] = vim.NIL;
}

export function reverse(list: unknown[]): unknown[] {
  for (let low = 0, high = list.length - 1; low < high; low++, high--) {
    const item = list[low];
    list[low] = list[high];
    list[high] = item;
  }
  return list;
}

export function filled(count: number, item: unknown): unknown[] {
  const list: unknown[] = [];
  for (let index = 0; index < count; index++) list[index] = item;
  return list;
}

export function range(count: number): number[] {
  const list: number[] = [];
  for (let index = 0; index < count; index++) list[index] = index;
  return list;
}

export function join(list: (string | number)[], separator: string): string {
  const texts: string[] = [];
  for (const item of list) texts.push(asText(item));
  return table.concat(texts, separator);
}

export function sortPlainly(list: unknown[]): unknown[] {
  table.sort(list);
  return list;
}

/** Lua's own sort does not keep equal items in their order, so their positions break the tie. */
export function sort(
  list: unknown[],
  compare: (one: unknown, other: unknown) => number,
): unknown[] {
  const items = slice(list, 0);
  const order = range(list.length);
  table.sort(order, (one, other) => {
    const sign = compare(items[one], items[other]);
    return sign < 0 || (sign === 0 && one < other);
  });
  for (let index = 0; index < order.length; index++) list[index] = items[order[index]];
  return list;
}

// Tables

export function keys(fields: Table): string[] {
  const all: string[] = [];
  for (const key in fields) all.push(key);
  return all;
}

export function clear(fields: Table): void {
  for (const key in fields) fields[key] = undefined;
}

export function merge(record: Table, fields: Table): Table {
  for (const key in fields) record[key] = fields[key];
  return record;
}
