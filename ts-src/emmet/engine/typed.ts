/** Finds where the abbreviation that has just been typed begins. */
import { lineStart } from '../../elements/engine/layout';
import { type Dialect, isStylesheet } from './dialect';
import { tagEnds, textAt } from './document';
import { trailingCodeLength } from './markup/template-code';
import { fits } from './text';

const LONGEST_TYPED: number = 1000;

/** `ends` are the places in the line where a tag ends. Such a `>` is no operator. */
function markupStart(line: string, ends: number[]): number {
  let depth = 0;
  let groups = 0;
  let start = line.length;
  while (start > 0) {
    const character = line.charAt(start - 1);
    if (depth === 0 && character === '>') {
      // Code belongs to the abbreviation only as a class or an id.
      const code = trailingCodeLength(line.slice(0, start));
      if (code > 0 && fits(line.slice(0, start - code), '[.#][-A-Za-z0-9_]*$')) {
        start -= code;
        continue;
      }
      if (code > 0 || ends.includes(start)) break;
    }
    if (']}'.includes(character)) depth++;
    else if ('[{'.includes(character)) depth--;
    else if (depth === 0 && character === ')') groups++;
    else if (depth === 0 && character === '(') groups--;
    else if (depth === 0 && ' \t\r\f<="\'`,;&?'.includes(character)) break;
    if (depth < 0 || groups < 0) break;
    start--;
  }
  return start;
}

function cssStart(line: string): number {
  let depth = 0;
  let start = line.length;
  while (start > 0) {
    const character = line.charAt(start - 1);
    if (character === ')') depth++;
    else if (character === '(') depth--;
    if (depth < 0 || (depth === 0 && ' \t;{}>"\'`'.includes(character))) break;
    start--;
  }
  return start;
}

export function typedStart(end: number, dialect: Dialect): number {
  const floor = Math.max(lineStart(end), end - LONGEST_TYPED);
  const line = textAt(floor, end);
  if (isStylesheet(dialect)) return floor + cssStart(line);
  const ends: number[] = [];
  if (dialect.output === 'tags') {
    for (const offset of tagEnds(floor, end)) ends.push(offset - floor);
  }
  return floor + markupStart(line, ends);
}

export function wordStart(end: number): number {
  const floor = Math.max(lineStart(end), end - LONGEST_TYPED);
  const line = textAt(floor, end);
  let start = line.length;
  while (start > 0 && fits(line.charAt(start - 1), '[-A-Za-z0-9_$:]')) start--;
  return floor + start;
}
