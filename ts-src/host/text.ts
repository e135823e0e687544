/**
 * The engine's intrinsics. Each body here runs in Node; the `@vim` tag is what the compiler writes
 * for Vim, and lua/text.ts stands in for this file in Neovim. Strings hold bytes.
 */
import { toRegExp } from './vim-pattern';

/** Some ASCII characters, or all bytes but those, ready to be searched for. */
export type CharSet = string & { readonly charSet: true };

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
 * @vim matchend($1, '\%#=1\C\v' .. $2)
 */
export function matchEnd(text: string, pattern: string): number {
  const found = toRegExp(pattern, '').exec(text);
  return found ? found.index + found[0].length : -1;
}

/**
 * @vim (match($1, '\%#=1\C\v' .. $2) >= 0)
 */
export function matches(text: string, pattern: string): boolean {
  return matchEnd(text, pattern) >= 0;
}

/**
 * Splits at each match. The pattern has no group that captures, and matches no empty text.
 * @vim split($1, '\%#=1\C\v' .. $2, 1)
 */
export function splitMatches(text: string, pattern: string): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (const found of text.matchAll(toRegExp(pattern, 'g'))) {
    pieces.push(text.slice(from, found.index));
    from = found.index + found[0].length;
  }
  return [...pieces, text.slice(from)];
}

/**
 * A pattern that matches just this text.
 * @vim escape($1, '!#$%&()*+,-./:;<=>?@[\]^{|}~')
 */
export function escapePattern(text: string): string {
  return text.replace(/[!#$%&()*+,\-./:;<=>?@[\\\]^{|}~]/g, '\\$&');
}

/**
 * How often a needle occurs, without overlap.
 * @vim (has('patch-8.0.0794') ? count($1, $2) : len(split($1, '\C\V' . escape($2, '\'), 1)) - 1)
 * @vim9 count($1, $2)
 */
export function occurrences(text: string, needle: string): number {
  return text.split(needle).length - 1;
}

/**
 * Replaces each match with a text that holds none of `\`, `&`, `~` and `$`.
 * @vim substitute($1, '\%#=1\C\v' .. $2, $3, 'g')
 */
export function replaceMatches(text: string, pattern: string, by: string): string {
  return text.replace(toRegExp(pattern, 'g'), by);
}

/**
 * Replaces each match of a very magic Vim pattern with its first group.
 * @vim substitute($1, '\%#=1\C\v' .. $2, '\1', 'g')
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

/**
 * Reverses in place.
 * @vim :call reverse($1)
 * @vim9 :reverse($1)
 */
export function reverse(texts: string[]): void {
  texts.reverse();
}
