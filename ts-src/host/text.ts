/**
 * The engine's intrinsics. Each body here runs in Node; the `@vim` tag is what the compiler writes
 * for Vim, and lua/text.ts stands in for this file in Neovim. Strings hold bytes.
 */
import { toRegExp } from './vim-pattern';

/** Some ASCII characters, or all bytes but those, ready to be searched for. */
export type CharSet = string & { readonly charSet: true };

/**
 * Whether the host compiles a loop over bytes to machine code.
 * @vim 0
 * @vim9 false
 */
export const COMPILES_LOOPS: boolean = false;

function characterClass(members: string): string {
  return members.replace(/[\\\]^-]/g, '\\$&');
}

/**
 * @vim printf('\%%#=1\C[%s]', escape($1, '\]^-'))
 */
export function anyOf(members: string): CharSet {
  return `[${characterClass(members)}]` as CharSet;
}

/**
 * @vim printf('\%%#=1\C[^%s]', escape($1, '\]^-'))
 */
export function anyBut(members: string): CharSet {
  return `[^${characterClass(members)}]` as CharSet;
}

const compiledSets = new Map<string, RegExp>();

/**
 * The first position at or after `from` that holds a member of the set, or -1.
 * @vim match($1, $2, $3)
 */
export function indexOfAny(text: string, set: CharSet, from: number): number {
  const search = compiledSets.get(set) ?? new RegExp(set, 'g');
  compiledSets.set(set, search);
  search.lastIndex = from;
  return search.exec(text)?.index ?? -1;
}

/**
 * @vim strridx($1, $2)
 */
export function lastIndexOf(text: string, needle: string): number {
  return text.lastIndexOf(needle);
}

/**
 * Splits at a literal separator. Vim does not split before a combining mark.
 * @vim split($1, printf('\%%#=1\C\V%s', escape($2, '\')), 1)
 */
export function splitAt(text: string, separator: string): string[] {
  return text.split(separator);
}

/**
 * Lowers ASCII letters alone, so that the length in bytes stays.
 * @vim ($1 =~# '\%#=1[A-Z]' ? substitute($1, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : $1)
 */
export function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/**
 * Where the first match of a very magic Vim pattern ends, or -1.
 * @vim matchend($1, printf('\%%#=1\C\v%s', $2))
 */
export function matchEnd(text: string, pattern: string): number {
  const found = toRegExp(pattern, '').exec(text);
  return found ? found.index + found[0].length : -1;
}

/**
 * Replaces each match of a very magic Vim pattern with its first group.
 * @vim substitute($1, printf('\%%#=1\C\v%s', $2), '\1', 'g')
 */
export function keepGroups(text: string, pattern: string): string {
  return text.replace(toRegExp(pattern, 'g'), '$<g1>');
}

/**
 * Division that rounds towards zero.
 * @vim ($1 / $2)
 */
export function divide(dividend: number, divisor: number): number {
  return Math.trunc(dividend / divisor);
}

/**
 * Reads a run of decimal digits.
 * @vim str2nr($1, 10)
 */
export function toNumber(digits: string): number {
  return Number(digits);
}

/**
 * Sorts in place.
 * @vim sort($1, 'n')
 */
export function ascending(numbers: number[]): number[] {
  return numbers.sort((one, other) => one - other);
}
