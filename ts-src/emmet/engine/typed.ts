/** Finds where the abbreviation that has just been typed begins and ends. */
import { lineEnd, lineStart } from '../../elements/engine/layout';
import { textBetween } from '../../engine/text/reader';
import { type Dialect, isStylesheet } from './dialect';
import { tagEnds } from './document';
import { trailingCodeLength } from './markup/template-code';
import { leading } from './text';

const LONGEST_TYPED: number = 1000;
/** Such as `{#if a}` and `{{ a }}`, which are not the text of an abbreviation that follows them. */
const TEMPLATE_TAGS: string = '^%(\\{[#:/%@][^{}]*\\}|\\{\\{[^{}]*\\}\\})+';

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
      if (code > 0 && /[.#][-A-Za-z0-9_]*$/.test(line.slice(0, start - code))) {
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

/**
 * In `p{a` and `p[a`, the abbreviation goes on to the closer that a plugin for pairs has put after
 * the cursor. In the braces of code, such as `a{b && p`, it does not.
 */
export function typedEnd(cursor: number, dialect: Dialect): number {
  if (isStylesheet(dialect)) return cursor;
  const line = textBetween(Math.max(lineStart(cursor), cursor - LONGEST_TYPED), cursor);
  const inAttributes = /\w\[[^\]<>]*$/.test(line);
  if (!inAttributes && !/[A-Za-z0-9\]]\{[^{}<>&?(]*$/.test(line)) return cursor;
  const rest = textBetween(cursor, lineEnd(cursor));
  if (!rest.includes(inAttributes ? ']' : '}'))
    throw `unclosed ${inAttributes ? '[' : '{'} in the abbreviation`;
  return cursor + leading(rest, inAttributes ? '^["\'}]?\\]' : '^\\}').length;
}

export function typedStart(end: number, dialect: Dialect): number {
  const floor = Math.max(lineStart(end), end - LONGEST_TYPED);
  const line = textBetween(floor, end);
  if (isStylesheet(dialect)) return floor + cssStart(line);
  const ends: number[] = [];
  if (dialect.output === 'tags') {
    for (const offset of tagEnds(floor, end)) ends.push(offset - floor);
  }
  const start = markupStart(line, ends);
  const tags = leading(line.slice(start), TEMPLATE_TAGS);
  return floor + start + (/[A-Za-z.#]/.test(line.charAt(start + tags.length)) ? tags.length : 0);
}

export function wordStart(end: number): number {
  const floor = Math.max(lineStart(end), end - LONGEST_TYPED);
  const line = textBetween(floor, end);
  let start = line.length;
  while (start > 0 && /[-A-Za-z0-9_$:]/.test(line.charAt(start - 1))) start--;
  return floor + start;
}
