/** Finds where the abbreviation that has just been typed begins and ends. */
import { lineEnd } from '../../elements/engine/layout';
import { textBetween } from '../../engine/text/reader';
import { matchEnd } from '../../host/text';
import { type Dialect, isStylesheet } from './dialect';
import { typedFloor } from './document';
import { trailingCodeLength } from './markup/template-code';
import type { Site } from './site';
import { leading, leadingCharacter } from './text';

/** Such as `{#if a}` and `{{ a }}`, which are not the text of an abbreviation that follows them. */
const TEMPLATE_TAGS: RegExp = /^(?:\{[#:/%@][^{}]*\}|\{\{[^{}]*\}\})*/;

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
      if (code > 0 && /[.#][-\w]*$/.test(line.slice(0, start - code))) {
        start -= code;
        continue;
      }
      if (code > 0 || ends.includes(start)) break;
    }
    // An `=` usually ends the search. In `.a-b=c` it does not, or `c` alone would be expanded.
    if (character === '=' && /\.[\w:]*-[-\w:]*=$/.test(line.slice(0, start))) start--;
    else if (']}'.includes(character)) depth++;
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

/**
 * In `p{a` and `p[a`, the abbreviation goes on to the closer that a plugin for pairs has put after
 * the cursor. In the braces of code, such as `a{b && p`, it does not.
 */
export function typedEnd(cursor: number, dialect: Dialect): number {
  if (isStylesheet(dialect)) return cursor;
  const line = textBetween(typedFloor(cursor), cursor);
  const inAttributes = /\w\[[^\]<>]*$/.test(line);
  if (!inAttributes && !/[a-z\d\]]\{[^{}<>&?(]*$/i.test(line)) return cursor;
  const rest = textBetween(cursor, lineEnd(cursor));
  if (!rest.includes(inAttributes ? ']' : '}'))
    throw `unclosed ${inAttributes ? '[' : '{'} in the abbreviation`;
  return cursor + Math.max(0, matchEnd(rest, inAttributes ? /^["'}]?\]/ : /^\}/));
}

/**
 * How many bytes at the start are prose that touches the abbreviation, as in Japanese, which has no spaces.
 * Such prose is known by its characters of three bytes or more.
 */
function proseLength(text: string): number {
  const last = [...leading(text, /^[^.#[{(>+]*/)].findLastIndex(
    (byte) => byte.charCodeAt(0) >= 0xe0,
  );
  return last < 0 ? 0 : last + leadingCharacter(text.slice(last)).length;
}

export function typedStart({ dialect, tagEnds = [] }: Site, end: number): number {
  const floor = typedFloor(end);
  const line = textBetween(floor, end);
  if (isStylesheet(dialect)) return floor + cssStart(line);
  const ends = tagEnds.map((offset) => offset - floor);
  const start = markupStart(line, ends);
  const pastTags = start + matchEnd(line.slice(start), TEMPLATE_TAGS);
  const pastText = pastTags + proseLength(line.slice(pastTags));
  return floor + (/[a-z.#]/i.test(line.charAt(pastText)) ? pastText : start);
}

export function wordStart(end: number): number {
  const line = textBetween(typedFloor(end), end);
  return end - line.length + line.search(/[-\w$:]*$/);
}
