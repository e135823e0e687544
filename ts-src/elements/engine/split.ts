/** Puts attributes or content on lines of their own. */
import type { Language } from '../../engine/languages/language';
import { startsLine } from '../../engine/scanner/characters';
import { nameOfTag } from '../../engine/scanner/nesting';
import { charAt } from '../../engine/text/reader';
import { type TagParts, attributesEnd, partsOf } from './attributes';
import { type Change, type Splice, atName } from './change';
import { type Edge, checkNotPreserved, edgesOf, hidesSpace } from './edges';
import { type Element, type PairedElement, languageOf, requireContent } from './element';
import { movableGaps, shifting, widthAfter } from './gaps';
import { indentAt, indentation, levels } from './layout';
import { type Passage, passageOf, readPassage, takesLineBreaks } from './passage';
import { shows } from './spacing';

function lineBreak(from: number, to: number, width: number): Splice {
  return { from, to, text: `\n${indentation(width)}` };
}

function checkRoom(passage: Passage): void {
  if (!takesLineBreaks(passage)) throw 'the element stands in a string or comment of one line';
}

function splitAttributes(element: Element, parts: TagParts, buffer: Language): Splice[] {
  const passage = readPassage(buffer, element.opener.start, element.opener.end, []);
  checkRoom(passage);
  const base = indentAt(element.opener.start);
  const inner = base + levels(1);
  const splices = parts.attributes.flatMap(({ start, end }, index) => [
    lineBreak(attributesEnd(parts, index), start, inner),
    ...shifting(movableGaps(passage, start, end), inner - indentAt(start)),
  ]);
  const end = attributesEnd(parts);
  // A `/>` with no space before it stays where it is, so that a join knows to add none.
  if (end < parts.tailStart || charAt(parts.tailStart) === '>')
    splices.push(lineBreak(end, parts.tailStart, base));
  return splices;
}

function takesBreak(passage: Passage, edge: Edge): boolean {
  const { spacing, run, side } = edge;
  if (spacing === 'jsx') return !shows(spacing, run, 'edge', side);
  return hidesSpace(passage, edge) || (spacing !== 'xml' && run !== '');
}

function splitContent(element: PairedElement, buffer: Language): Splice[] {
  const passage = passageOf(buffer, element);
  checkRoom(passage);
  checkNotPreserved(passage, element);
  const [first, last] = edgesOf(passage, element);
  const blank = first.to === element.closer.start;
  if (!takesBreak(passage, first) || !(blank || takesBreak(passage, last)))
    throw `a line break would change the text of <${nameOfTag(element.opener)}>`;
  const base = indentAt(element.opener.start);
  if (blank) return [lineBreak(first.from, first.to, base)];

  const inner = base + levels(1);
  const gaps = movableGaps(passage, first.to + 1, last.from);
  const least = gaps.reduce((width, gap) => Math.min(width, widthAfter(gap)), inner);
  // An edge that has its line break is left as it is.
  const splices = first.run.includes('\n')
    ? []
    : [lineBreak(first.from, first.to, inner), ...shifting(gaps, inner - least)];
  if (!last.run.includes('\n')) splices.push(lineBreak(last.from, last.to, base));
  return splices;
}

/** On an opening tag whose attributes are split already, or that has none, the content is split. */
export function split(element: Element, buffer: Language, cursor: number): Change {
  if (cursor < element.opener.end) {
    const parts = partsOf(element.opener, languageOf(element.opener, buffer));
    if (!parts.attributes.every(({ start }) => startsLine(start)))
      return atName(element.opener, splitAttributes(element, parts, buffer));
  }
  return atName(element.opener, splitContent(requireContent(element), buffer));
}
