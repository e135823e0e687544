/**
 * What skip-pattern.ts does, as a loop. LuaJIT compiles it to something several times as fast as
 * Vim's patterns. It knows no template code, and stops at the first.
 */
import { type CharSet, anyBut, anyOf, indexOfAny } from '../host/text';
import { cachedSet } from './characters';
import type { Stops } from './frames';
import type { Language } from './language';

const NOT_LOWER_NAME: CharSet = anyBut('abcdefghijklmnopqrstuvwxyz0123456789-');
const NOT_NAME: CharSet = anyBut(
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-:._',
);
const IN_TAG: CharSet = anyOf('<>=/');

/** Past the `>` of a tag whose values are all quoted, or -1. */
function tagEnd(text: string, from: number): number {
  let hit = indexOfAny(text, IN_TAG, from);
  while (hit >= 0 && text.charAt(hit) === '=') {
    const quote = text.charAt(hit + 1);
    const close = quote === '"' || quote === "'" ? text.indexOf(quote, hit + 2) : -1;
    if (close < 0) return -1;
    hit = indexOfAny(text, IN_TAG, close + 1);
  }
  if (hit >= 0 && text.charAt(hit) === '/') hit++;
  return hit >= 0 && text.charAt(hit) === '>' ? hit + 1 : -1;
}

function commentEnd(text: string, start: number): number {
  const regular = text.slice(start, start + 4) === '<!--' && !'->'.includes(text.charAt(start + 4));
  const close = regular ? text.indexOf('-->', start + 4) : -1;
  return close < 0 ? -1 : close + 3;
}

/** The length of the run of whole elements at the start of `text`. */
export function wellFormedLength(language: Language, stops: Stops, text: string): number {
  const inText = cachedSet(`<}${stops.inText}`);
  const notName = language.foldsCase ? NOT_LOWER_NAME : NOT_NAME;
  // The names are overwritten, not popped: in an old LuaJIT, pop() keeps a loop from being compiled.
  const open: string[] = [''];
  let depth = 0;
  let length = 0;
  let position = 0;
  while (position >= 0) {
    const start = indexOfAny(text, inText, position);
    if (depth === 0) length = start < 0 ? text.length : start;
    if (start < 0 || text.charAt(start) !== '<') break;
    const first = text.charAt(start + 1);
    if (first === '!') {
      position = commentEnd(text, start);
    } else if (first === '/') {
      const name = open[depth];
      position = start + name.length + 3;
      if (
        name === '' ||
        text.slice(start + 2, position - 1) !== name ||
        text.charAt(position - 1) !== '>'
      )
        break;
      depth--;
    } else {
      const nameEnd = indexOfAny(text, notName, start + 1);
      if (
        nameEnd <= start + 1 ||
        '0123456789-'.includes(first) ||
        !' \t\n>'.includes(text.charAt(nameEnd))
      )
        break;
      const name = text.slice(start + 1, nameEnd);
      position = tagEnd(text, nameEnd);
      if (position < 0 || text.charAt(position - 2) === '/' || language.voidNames.includes(name))
        continue;
      depth++;
      if (depth === open.length) open.push(name);
      else open[depth] = name;
    }
  }
  return length;
}
