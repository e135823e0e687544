/** ../text.ts for Neovim. Loops over bytes are compiled by LuaJIT; Lua's patterns are not. */
import {
  escape,
  indexOf,
  matchEnd as endOfMatch,
} from '../../../build/compiler/runtime/lua/primitives';

const { byte: byteAt } = string;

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

export function vimPattern(source: string): string {
  return '\\%#=1\\C\\v' + source;
}

export const matchEnd = endOfMatch;

export function escapePattern(text: string): string {
  return escape(text, '!#$%&()*+,-./:;<=>?@[\\]^{|}~');
}

export function occurrences(text: string, needle: string): number {
  let count = 0;
  for (
    let hit = indexOf(text, needle, 0);
    hit >= 0;
    hit = indexOf(text, needle, hit + needle.length)
  )
    count++;
  return count;
}
