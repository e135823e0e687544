/** Writes an abbreviation's markup into the text, alone or around something. */
import { elementsAround } from '../../elements/engine/element';
import { indentAt, lineStart } from '../../elements/engine/layout';
import { scanAt } from '../../elements/engine/reading';
import type { Change } from '../../elements/engine/request';
import { type WrapTarget, finishWrap } from '../../elements/engine/wrap';
import type { Language } from '../../engine/languages/language';
import { WORD_CHARACTERS } from '../../engine/scanner/characters';
import { charAt } from '../../engine/text/reader';
import { SPACES } from '../../engine/text/tag-text';
import { parse } from './markup/parse';
import { print } from './markup/print';
import { unroll } from './markup/unroll';

/** The name of the element whose content holds both offsets, which decides implicit names. */
function parentName(language: Language, from: number, to: number): string {
  for (const element of elementsAround(language, from)) {
    if (element.paired && element.opener.end <= from && element.closer.start >= to)
      return element.opener.key;
  }
  return '';
}

function generate(
  language: Language,
  abbreviation: string,
  from: number,
  to: number,
  targets: WrapTarget[],
): Change {
  const wrapped = targets.length > 0 ? [targets[0].text] : [];
  const parsed = parse(abbreviation, language.jsx);
  const parent = parentName(language, from, to);
  const nodes = unroll(parsed.nodes, {
    language,
    parent,
    wrapped,
    trimsMarkers: parsed.filters.includes('t'),
  });
  const inline = targets.length > 0 && targets[0].inline;
  const printed = print(
    nodes,
    language,
    inline ? parsed.filters.concat(['s']) : parsed.filters,
    indentAt(from),
  );
  if (targets.length > 0) return finishWrap(targets[0], printed.text, nodes.length);
  return { splices: [{ from, to, text: printed.text }], cursor: printed.point };
}

/** Puts the markup in place of the text between two offsets. */
export function expand(language: Language, abbreviation: string, from: number, to: number): Change {
  return generate(language, abbreviation, from, to, []);
}

export function wrap(language: Language, abbreviation: string, target: WrapTarget): Change {
  return generate(language, abbreviation, target.from, target.to, [target]);
}

/** Where the tags on a line end. Such a `>` is no operator of an abbreviation. */
function tagEnds(language: Language, from: number, to: number): number[] {
  const spots: number[] = [];
  for (let offset = from; offset < to; offset++) {
    if (charAt(offset) === '>') spots.push(offset);
  }
  const ends: number[] = [];
  if (spots.length === 0) return ends;
  for (const tag of scanAt(language, spots).sought) ends.push(tag.end);
  return ends;
}

const LONGEST_TYPED: number = 1000;

/** Where the abbreviation that ends at an offset begins. */
export function typedStart(language: Language, end: number): number {
  const floor = Math.max(lineStart(end), end - LONGEST_TYPED);
  const ends = tagEnds(language, floor, end);
  let depth = 0;
  let groups = 0;
  let start = end;
  while (start > floor) {
    const character = charAt(start - 1);
    if (']}'.includes(character)) depth++;
    else if ('[{'.includes(character)) depth--;
    else if (depth === 0 && character === ')') groups++;
    else if (depth === 0 && character === '(') groups--;
    else if (depth === 0 && (`${SPACES}<="'\`,;&?`.includes(character) || ends.includes(start)))
      break;
    if (depth < 0 || groups < 0) break;
    start--;
  }
  return start;
}

export function wordStart(end: number): number {
  let start = end;
  while (start > 0 && `${WORD_CHARACTERS}-:`.includes(charAt(start - 1))) start--;
  return start;
}
