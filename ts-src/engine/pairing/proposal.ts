/**
 * What a plain search for a name, and the indentation, suggest. They know no comments and no code, so
 * they only say where the scanner should read, and bear out what it finds.
 */
import { escapePattern, occurrences, vimPattern } from '../../host/text';
import { LONG_ELEMENT, isPlainElement } from '../scanner/plain-element';
import { oldLineCount, oldText } from '../text/old-text';
import type { Range } from '../text/places';
import { namePattern } from '../text/tag-text';
import {
  type TagLine,
  blockAround,
  indentIn,
  isDeeper,
  nextRow,
  shallowTag,
  tagLine,
} from './layout';
import { type Search, readChunk } from './search';
import { isBalanced, surplus, walk } from './way';

export interface Proposal {
  start: TagLine;
  partner?: TagLine;
  rows: Range;
  /** The whole rows between the two, or all that were searched in vain. */
  chunks: string[];
  /** If the two are lined up and their content is indented: whether `all` of it is, or its `tags`. */
  indented?: 'all' | 'tags';
}

/** Two lines with only blank ones between them, or the mark between the sides of a merge conflict. */
const PARTING: RegExp = /^[^\n]*\n(?:\s*|={7})\n[^\n]*$/;

function indenting(chunks: string[], indent: string): Proposal['indented'] {
  if (chunks.every((chunk) => isDeeper(chunk, indent))) return 'all';
  const text = chunks.join('');
  const isFlat = !vimPattern(`\n${indent}[ \t]`).test(text);
  return isFlat || vimPattern(shallowTag(indent.length)).test(text) ? undefined : 'tags';
}

export function propose(search: Search, start: TagLine): Proposal {
  const row = start.place.row;
  const { end, chunks } = walk(search, start, 0, oldLineCount());
  if (!end) return { start, rows: { from: row, to: row + 1 }, chunks };
  const partner = tagLine(end);
  const rows = { from: Math.min(row, end.row), to: Math.max(row, end.row) + 1 };
  const isLinedUp = start.indent === partner.indent && rows.to - rows.from > 2;
  return {
    start,
    partner,
    rows,
    chunks,
    indented: isLinedUp ? indenting(chunks, start.indent) : undefined,
  };
}

/** Whether the searched text holds anything that could be the partner, in any case or form. @rare */
export function mayHavePartner({ start, chunks }: Proposal, key: string): boolean {
  const candidate = vimPattern(`\\c\\<${start.closing ? '' : '/'}${escapePattern(key)}`);
  const column = start.place.column;
  const side = start.closing ? start.line.slice(0, column) : start.line.slice(column);
  return [side, ...chunks].some((chunk) => candidate.test(chunk));
}

/** Whether any line that is lined up with a tag, however far off, holds its other end and nothing like itself. @rare */
export function hasLinedUpEnd(search: Search, { place, closing, stem, indent }: TagLine): boolean {
  const own = namePattern(stem, closing ? '/' : '');
  const other = namePattern(stem, closing ? '' : '/');
  const side = closing
    ? readChunk(search, 0, place.row)
    : readChunk(search, place.row, oldLineCount());
  return vimPattern(`\n${indent}%([ \t]|[^\n]*${own})@![^\n]*${other}`).test(side);
}

/** Whether the element may be one of two that a branch parts: `{% if full %}</tr><tr>{% endif %}`. */
function mayBeParted({ start, rows }: Proposal): boolean {
  const above = oldText(Math.max(0, rows.from - 2), rows.from + 1);
  const below = oldText(rows.to - 1, Math.min(oldLineCount(), rows.to + 2));
  return above.includes(`</${start.stem}`) || below.includes(`<${start.stem}`);
}

/** Whether the layout shows that the rows between two lined-up tags hold no other end for either. @rare */
function hasNoEndBetween(search: Search, proposal: Proposal): boolean {
  const { start, partner, chunks, indented } = proposal;
  if (partner?.indent !== start.indent) return false;
  const twin = `\\c${shallowTag(start.indent.length, escapePattern(start.stem))}`;
  if (!indented && chunks.some((chunk) => vimPattern(twin).test(chunk))) return false;
  // Code at the margin may be an `else` or an `endif`, with a second opener or closer in another branch.
  if (indented !== 'all' && (mayBeParted(proposal) || !isBlockBalanced(search, proposal)))
    return false;
  // No line shows by itself that it is in a template literal.
  return !search.language.script || occurrences(chunks.join(''), '`') % 2 === 0;
}

/** Whether the two are so plainly a pair that the scanner need not read their rows. */
export function isEvident(search: Search, proposal: Proposal): boolean {
  const { start, partner, rows } = proposal;
  if (!partner || (rows.to - rows.from > LONG_ELEMENT && !hasNoEndBetween(search, proposal)))
    return false;
  const [opener, closer] = start.closing ? [partner, start] : [start, partner];
  return (
    surplus(opener.line.slice(0, opener.place.column), start.stem) <= 0 &&
    surplus(closer.line.slice(closer.place.column + 1), start.stem) >= 0 &&
    isPlainElement(search.language, start.stem, opener.place, closer.place)
  );
}

/** Whether the next line of markup above or below is lined up, and has a twin that could be that end. */
function hasSpareBeside(search: Search, start: TagLine, row: number, up: boolean): boolean {
  const beside = nextRow(search, row, up, shallowTag(start.indent.length));
  const line = oldText(beside, beside + 1);
  if (beside === row || !line.includes(start.stem) || indentIn(line) !== start.indent) return false;
  const between = oldText(Math.min(row, beside), Math.max(row, beside) + 1);
  return !PARTING.test(between) && surplus(line, start.stem) * (up ? 1 : -1) > 0;
}

function isBalancedIn(search: Search, from: number, to: number, stem: string): boolean {
  const key = `${from}:${to} ${stem}`;
  const balanced = search.balanced.get(key) ?? isBalanced(readChunk(search, from, to), stem);
  search.balanced.set(key, balanced);
  return balanced;
}

/** Lines of markup that bound a block need not be one element's, so it must balance without them too. @rare */
function isBlockBalanced(search: Search, { start: { stem }, rows }: Proposal): boolean {
  const block = blockAround(search, rows);
  if (isBalancedIn(search, block.from, block.to, stem)) return true;
  const { from, to } = blockAround(search, rows, true);
  return isBalancedIn(search, from, to, stem) && isBalancedIn(search, from + 1, to - 1, stem);
}

/**
 * Whether no twin outside the rows can have lost its partner to this pair: none is spare next to a pair
 * that is indented or on one line, or the block around it has as many openers as closers.
 */
export function isWitnessed(search: Search, proposal: Proposal): boolean {
  const { start, rows } = proposal;
  if (rows.to - rows.from === 1) return true;
  const isClear =
    proposal.indented !== undefined &&
    !hasSpareBeside(search, start, rows.from, true) &&
    !hasSpareBeside(search, start, rows.to - 1, false);
  return isClear || isBlockBalanced(search, proposal);
}
