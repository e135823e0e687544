/** The entry for bracketed lists: from the cursor to the edit that splits or joins one. */
import type { Splice } from '../../elements/engine/change';
import type { CommandResult } from '../../elements/engine/request';
import type { Place } from '../../engine/text/places';
import { lineCount, readLines } from '../../host/buffer';
import { occurrences } from '../../host/text';
import { joinAttributeList, splitAttributeList, withinValue } from './attribute-lists';
import { joinElmList, splitElmList } from './elm-lists';
import { joinElmPipeline, splitElmCall } from './elm-pipelines';
import { type Declaration, declarationAt } from './elm-source';
import { type Source, leadLength, lineStart } from './source';

export interface ListRequest extends Place, Pick<Source, 'padding' | 'shiftwidth' | 'spaces'> {
  language: 'elm' | 'attribute';
  action: 'split' | 'join';
}

/** How many lines an attribute's value may reach from the cursor, either way. */
const REACH: number = 200;

type Excerpt = Omit<Declaration, 'mask'>;

function unmasked(request: ListRequest, { firstRow, lines }: Excerpt): Omit<Source, 'mask'> {
  const { row, column, padding, shiftwidth, spaces } = request;
  const above = lines.slice(0, row - firstRow);
  const cursor = above.reduce((sum, line) => sum + line.length + 1, column);
  return { firstRow, text: lines.join('\n'), cursor, padding, shiftwidth, spaces };
}

function linesAround(row: number): Excerpt {
  const firstRow = Math.max(0, row - REACH);
  return { firstRow, lines: readLines(firstRow, Math.min(lineCount(), row + REACH)) };
}

function rewriteOf(source: Source, { language, action }: ListRequest): Splice | undefined {
  if (language === 'attribute')
    return action === 'split' ? splitAttributeList(source) : joinAttributeList(source);
  if (action === 'split') return splitElmList(source) ?? splitElmCall(source);
  return joinElmPipeline(source, true) ?? joinElmList(source) ?? joinElmPipeline(source, false);
}

function placeOf({ firstRow, text }: Source, offset: number): Place {
  const row = firstRow + occurrences(text.slice(0, offset), '\n');
  return { row, column: offset - lineStart(text, offset) };
}

function planFor(request: ListRequest): CommandResult | undefined {
  const elm = request.language === 'elm' ? declarationAt(request.row) : undefined;
  const read: Excerpt = elm ?? linesAround(request.row);
  const plain = unmasked(request, read);
  const source = elm ? { ...plain, mask: elm.mask } : withinValue(plain);
  if (!source) return undefined;
  // A NUL reads as a line feed, and would put every row after it out by one.
  if (read.lines.join('').includes('\n')) throw 'the text holds a NUL byte';
  const rewrite = rewriteOf(source, request);
  if (!rewrite) return undefined;
  const [from, to] = [placeOf(source, rewrite.from), placeOf(source, rewrite.to)];
  const lines = rewrite.text.split('\n');
  // The cursor goes to the list's start.
  const cursor = lines[0] ? from : { row: from.row + 1, column: leadLength(lines[1], /^ */) };
  return { edits: [{ from, to, lines }], cursor };
}

/** Nothing, if there is no list to act on. */
export function planList(request: ListRequest): CommandResult | undefined {
  try {
    return planFor(request);
  } catch (error) {
    return { edits: [], failure: String(error) };
  }
}
