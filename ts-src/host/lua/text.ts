/** ../text.ts for Neovim. Loops over bytes are compiled by LuaJIT; Lua's patterns are not. */

const { byte: byteAt, gsub } = string;

/** For each byte, whether it is in the set. */
export type CharSet = boolean[];

function charSet(members: string, listed: boolean): CharSet {
  const set: CharSet = [];
  for (let byte = 0; byte < 256; byte++) set[byte] = !listed;
  for (let position = 1; position <= members.length; position++) {
    set[byteAt(members, position)] = listed;
  }
  return set;
}

export function anyOf(members: string): CharSet {
  return charSet(members, true);
}

export function anyBut(members: string): CharSet {
  return charSet(members, false);
}

export function indexOfAny(text: string, set: CharSet, from: number): number {
  const length = text.length;
  for (let position = from; position < length; position++) {
    if (set[byteAt(text, position + 1)]) return position;
  }
  return -1;
}

export function lastIndexOf(text: string, needle: string): number {
  return vim.api.nvim_call_function('strridx', [text, needle]) as number;
}

export function splitAt(text: string, separator: string): string[] {
  return text.split(separator);
}

const LOWER_CASE: Record<string, string> = {};
for (let letter = 0; letter < 26; letter++) {
  LOWER_CASE[String.fromCharCode(65 + letter)] = String.fromCharCode(97 + letter);
}
const UPPER_CASE = anyOf('ABCDEFGHIJKLMNOPQRSTUVWXYZ');

/** Lua's own `lower` may follow the locale. */
export function lowerAscii(text: string): string {
  if (indexOfAny(text, UPPER_CASE, 0) < 0) return text;
  const lowered = gsub(text, '[A-Z]', LOWER_CASE);
  return lowered;
}

const VERY_MAGIC = '\\%#=1\\C\\v';

/** Held weakly, since each file brings patterns of its own. */
const compiled = setmetatable<Record<string, Regex | undefined>>({}, { __mode: 'v' });

export function matchEnd(text: string, pattern: string): number {
  const regex = compiled[pattern] ?? vim.regex(VERY_MAGIC + pattern);
  compiled[pattern] = regex;
  const end = select(2, regex.match_str(text)) as number | undefined;
  return end ?? -1;
}

export function matches(text: string, pattern: string): boolean {
  return matchEnd(text, pattern) >= 0;
}

export function splitMatches(text: string, pattern: string): string[] {
  return vim.api.nvim_call_function('split', [text, VERY_MAGIC + pattern, 1]) as string[];
}

export function escapePattern(text: string): string {
  return vim.api.nvim_call_function('escape', [text, '!#$%&()*+,-./:;<=>?@[\\]^{|}~']) as string;
}

export function occurrences(text: string, needle: string): number {
  let count = 0;
  for (let hit = text.indexOf(needle); hit >= 0; hit = text.indexOf(needle, hit + needle.length))
    count++;
  return count;
}

export function replaceMatches(text: string, pattern: string, by: string): string {
  return vim.api.nvim_call_function('substitute', [text, VERY_MAGIC + pattern, by, 'g']) as string;
}

export function keepGroups(text: string, pattern: string): string {
  return replaceMatches(text, pattern, '\\1');
}

export function divide(dividend: number, divisor: number): number {
  const quotient = dividend / divisor;
  return quotient < 0 ? Math.ceil(quotient) : Math.floor(quotient);
}

export function toNumber(digits: string): number {
  return Number(digits);
}

export function ascending(numbers: number[]): number[] {
  return numbers.sort((one, other) => one - other);
}

export function reverse(texts: string[]): void {
  texts.reverse();
}
