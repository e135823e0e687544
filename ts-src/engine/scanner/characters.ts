/** What names, words and white space are made of. */
import { type CharSet, anyBut, anyOf } from '../../host/text';
import type { Language } from '../languages/language';
import { charAt, findAny, textBetween } from '../text/reader';
import { NAME_ENDERS, SPACES } from '../text/tag-text';

export const NOT_SPACE: CharSet = anyBut(SPACES);
export const WORD_CHARACTERS: string =
  'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$';
export const NOT_WORD: CharSet = anyBut(WORD_CHARACTERS);

const NAME_END: CharSet = anyOf(NAME_ENDERS);

const sets: Map<string, CharSet> = new Map();

/** The same as anyOf(), for sets that are put together while scanning. */
export function cachedSet(members: string): CharSet {
  const known = sets.get(members);
  if (known !== undefined) return known;
  const set = anyOf(members);
  sets.set(members, set);
  return set;
}

/** The name at `from`, without the code that may follow it. */
export function readName(from: number, limit: number): string {
  const end = findAny(NAME_END, '$@'.includes(charAt(from)) ? from + 1 : from, limit);
  const selfClosing = charAt(end) === '>' && end > from && charAt(end - 1) === '/';
  return textBetween(from, selfClosing ? end - 1 : end);
}

/** What two names must share to pair. */
export function nameKey(name: string, language: Language): string {
  const prefix = language.shortPrefix;
  if (prefix !== undefined && name.startsWith(prefix)) return prefix.slice(0, -1);
  return language.foldsCase ? name.toLowerCase() : name;
}

/** Where the white space that ends at `offset` begins, looking no further back than `floor`. */
export function spaceStart(offset: number, floor: number): number {
  let start = offset;
  while (start > floor && SPACES.includes(charAt(start - 1))) start--;
  return start;
}

export function startsLine(offset: number): boolean {
  let start = offset;
  while (start > 0 && ' \t'.includes(charAt(start - 1))) start--;
  return start === 0 || charAt(start - 1) === '\n';
}
