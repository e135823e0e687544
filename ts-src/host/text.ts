/**
 * String functions that each editor does in its own fastest way. The body here runs in Node, the
 * `@vim` tag is what the compiler writes for Vim, and lua/text.ts stands in for this file in
 * Neovim. Strings hold bytes. The editors do not check arguments, so a body throws on any that they
 * would get wrong.
 */
import { demand, toRegExp } from './vim-pattern';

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
 * A very magic Vim pattern, for one that is put together at run time or needs an atomic group.
 * @vim ('\%#=1\C\v' .. $1)
 */
export function vimPattern(source: string, flags: '' | 'g' = ''): RegExp {
  return toRegExp(source, flags);
}

/**
 * Where the first match ends, or -1.
 * @vim matchend($1, $2)
 */
export function matchEnd(text: string, pattern: RegExp): number {
  demand(!pattern.global, 'the end of a match of a global pattern');
  const found = pattern.exec(text);
  return found ? found.index + found[0].length : -1;
}

/**
 * The source of a vimPattern() that matches just this text.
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
