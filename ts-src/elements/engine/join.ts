/** Puts attributes or content on one line. */
import type { Language } from '../../engine/languages/language';
import { nameOfTag } from '../../engine/scanner/nesting';
import { charAt, find, hasAt } from '../../engine/text/reader';
import { type TagParts, attributesEnd, partsOf } from './attributes';
import { type Change, type Splice, atName } from './change';
import { type Edge, checkNotPreserved, edgesOf, hidesSpace } from './edges';
import { type Element, type PairedElement, languageOf, requireContent } from './element';
import { checkNoLineComment, jointFor, movableGaps, shifting } from './gaps';
import { blanksEnd, indentAt, lineStart } from './layout';
import { type Passage, passageOf, readPassage } from './passage';
import { shows } from './spacing';
import { contextAt, surveyAt } from './survey';

function holdsBreak(from: number, to: number): boolean {
  return find('\n', from, to) < to;
}

/** A line break inside an attribute does not count. */
function breaksAmongAttributes({ headEnd, attributes, tailStart }: TagParts): boolean {
  const ends = [headEnd, ...attributes.map(({ end }) => end)];
  return ends.some((end, index) => holdsBreak(end, attributes[index]?.start ?? tailStart));
}

function joining(passage: Passage, from: number, to: number, text: string): Splice {
  for (const gap of passage.gaps) {
    if (gap.firstBreak >= from && gap.firstBreak < to) checkNoLineComment(passage, gap);
  }
  return { from, to, text };
}

function joinAttributes(element: Element, parts: TagParts, buffer: Language): Splice[] {
  const passage = readPassage(buffer, element.opener.start, element.opener.end, []);
  const base = indentAt(element.opener.start);
  const splices = parts.attributes.flatMap(({ start, end }, index) => [
    joining(passage, attributesEnd(parts, index), start, ' '),
    ...shifting(movableGaps(passage, start, end), base - indentAt(start)),
  ]);
  const end = attributesEnd(parts);
  const spaced = end < parts.tailStart && charAt(parts.tailStart) === '/';
  return [...splices, joining(passage, end, parts.tailStart, spaced ? ' ' : '')];
}

/** What is left of the white space at an edge. */
function padding(passage: Passage, edge: Edge): string {
  if (edge.run === '' || hidesSpace(passage, edge)) return '';
  if (!edge.run.includes('\n')) return edge.run;
  if (edge.spacing === 'xml')
    throw `white space in <${nameOfTag(edge.element.opener)}> is part of its text`;
  return shows(edge.spacing, edge.run, 'edge', edge.side) ? ' ' : '';
}

/**
 * Whether the cursor is in code or a comment within the content. A line that starts with a delimiter, such as
 * `{% if a %}`, counts as a whole, since the survey takes the delimiter itself for text.
 */
function isInCode({ opener, closer }: PairedElement, buffer: Language, cursor: number): boolean {
  if (cursor < opener.end || cursor >= closer.start) return false;
  const lead = blanksEnd(lineStart(cursor));
  if (buffer.inText.some(({ open }) => hasAt(lead, open))) return true;
  const survey = surveyAt(buffer, [opener.end, cursor]);
  return contextAt(survey, cursor).start !== contextAt(survey, opener.end).start;
}

function joinContent(element: PairedElement, buffer: Language, cursor: number): Splice[] {
  const passage = passageOf(buffer, element);
  checkNotPreserved(passage, element);
  const [first, last] = edgesOf(passage, element);
  const inner = passage.gaps.filter((gap) => gap.from > first.to && gap.to < last.from);
  if (inner.length > 0 && isInCode(element, buffer, cursor))
    throw `the cursor is in code or a comment; join <${nameOfTag(element.opener)}> from its tag`;
  return [
    joining(passage, first.from, first.to, padding(passage, first)),
    ...inner.map((gap) => ({ from: gap.from, to: gap.to, text: jointFor(passage, gap) })),
    joining(passage, last.from, last.to, padding(passage, last)),
  ];
}

/** On an opening tag whose attributes are joined already, the content is joined. */
export function join(element: Element, buffer: Language, cursor: number): Change {
  if (cursor < element.opener.end) {
    const parts = partsOf(element.opener, languageOf(element.opener, buffer));
    if (breaksAmongAttributes(parts))
      return atName(element.opener, joinAttributes(element, parts, buffer));
  }
  return atName(element.opener, joinContent(requireContent(element), buffer, cursor));
}
