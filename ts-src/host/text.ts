/**
 * The engine's intrinsics. Each body here runs in Node; the `@vim` tag is what the compiler writes
 * for Vim, and lua/text.ts stands in for this file in Neovim. Strings hold bytes.
 * A body demands what the editors need of its arguments, since they do not check.
 */
import { demand, looksBack, toRegExp } from './vim-pattern';

/** Some ASCII characters, or all bytes but those, ready to be searched for. */
export type CharSet = string & { readonly charSet: true };

function characterClass(members: string): string {
  demand(members !== '', 'a set of no characters');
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
  demand(from >= 0, 'indexOfAny() from a negative position');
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
  demand(separator !== '', 'a split at ""');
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

function filledMatches(text: string, pattern: string): RegExpExecArray[] {
  const all = [...text.matchAll(toRegExp(pattern, 'g'))];
  demand(
    all.every(([found]) => found !== ''),
    `an empty match of ${pattern}`,
  );
  return all;
}

function textsBetween(text: string, all: RegExpExecArray[]): string[] {
  const starts = [0, ...all.map((found) => found.index + found[0].length)];
  return starts.map((start, index) => text.slice(start, all[index]?.index));
}

/**
 * Splits at each match. The pattern matches no empty text, and has no `^` or look-behind.
 * @vim split($1, '\%#=1\C\v' .. $2, 1)
 */
export function splitMatches(text: string, pattern: string): string[] {
  demand(!looksBack(pattern), `a split at ${pattern}, which looks back`);
  return textsBetween(text, filledMatches(text, pattern));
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
 * @vim s:Count__($1, $2)
 * @vim9 count($1, $2)
 */
export function occurrences(text: string, needle: string): number {
  demand(needle !== '', 'the occurrences of ""');
  return text.split(needle).length - 1;
}

/**
 * Replaces each match, which is not empty, with a text that holds none of `\`, `&` and `~`.
 * @vim substitute($1, '\%#=1\C\v' .. $2, $3, 'g')
 */
export function replaceMatches(text: string, pattern: string, by: string): string {
  demand(!/[\\&~]/.test(by), `the replacement ${by}`);
  return textsBetween(text, filledMatches(text, pattern)).join(by);
}

/**
 * Replaces each match, which is not empty, with its first group.
 * @vim substitute($1, '\%#=1\C\v' .. $2, '\1', 'g')
 */
export function keepGroups(text: string, pattern: string): string {
  const all = filledMatches(text, pattern);
  return textsBetween(text, all)
    .map((between, index) => between + (all[index]?.groups?.g1 ?? ''))
    .join('');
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
  demand(/^-?\d*$/.test(digits), `the digits ${digits}`);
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
