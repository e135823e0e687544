/** What names, words and white space are made of. */
import { type CharSet, anyBut, anyOf, indexOfAny, lowerAscii } from '../host/text';
import type { Language } from './language';
import { charAt, findAny, textBetween } from './reader';

export const SPACES: string = ' \t\n\r\f';
export const NOT_SPACE: CharSet = anyBut(SPACES);
export const WORD_CHARACTERS: string =
  'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$';
export const NOT_WORD: CharSet = anyBut(WORD_CHARACTERS);

export const NAME_ENDERS: string = `${SPACES}<>="'`;
const NAME_END: CharSet = anyOf(NAME_ENDERS);
const NOT_NAME_START: string = `${NAME_ENDERS}0123456789!#%&()*+,-/;?[\\]^\`{|}~`;

const sets: Map<string, CharSet> = new Map();

/** The same as anyOf(), for sets that are put together while scanning. */
export function cachedSet(members: string): CharSet {
  if (!sets.has(members)) sets.set(members, anyOf(members));
  return sets.get(members) ?? NAME_END;
}

export function isNameStart(character: string): boolean {
  return !NOT_NAME_START.includes(character);
}

export function isName(text: string): boolean {
  return isNameStart(text.charAt(0)) && indexOfAny(text, NAME_END, 0) < 0;
}

/** Cuts off template code that follows a name at once, as in `<li{{ attributes }}>`. */
export function withoutCode(name: string, language: Language): string {
  const brace = name.indexOf('{');
  if (brace < 0) return name;
  for (const delimiter of language.inTag.concat(language.inText)) {
    if (name.indexOf(delimiter.open) === brace) return name.slice(0, brace);
  }
  return name;
}

export function readName(from: number, limit: number, language: Language): string {
  const end = findAny(NAME_END, from, limit);
  const selfClosing = charAt(end) === '>' && end > from && charAt(end - 1) === '/';
  return withoutCode(textBetween(from, selfClosing ? end - 1 : end), language);
}

/** What two names must share to pair. */
export function nameKey(name: string, language: Language): string {
  return language.foldsCase ? lowerAscii(name) : name;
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
