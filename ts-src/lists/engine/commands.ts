/** The entry for bracketed lists: from the cursor to the edit that splits or joins one. */
import { lineCount, readLines } from '../../host/buffer';
import { joinAttributeList, splitAttributeList, withinValue } from './attribute-lists';
import { joinElmList, splitElmList } from './elm-lists';
import { joinElmPipeline, splitElmCall } from './elm-pipelines';
import { declarationAt } from './elm-source';
import type { ListAction, ListEdit, ListPlan, ListRequest } from './request';
import { type Rewrite, type Source, leadLength, lineStart } from './source';

/** How many lines an attribute's value may reach from the cursor, either way. */
const REACH: number = 200;

function sourceOf(request: ListRequest, firstRow: number, lines: string[], mask: string): Source {
  let cursor = request.column;
  for (const line of lines.slice(0, request.row - firstRow)) cursor += line.length + 1;
  return {
    firstRow,
    text: lines.join('\n'),
    mask,
    cursor,
    padding: request.padding,
    shiftwidth: request.shiftwidth,
    spaces: request.spaces,
  };
}

function elmRewrites(source: Source, action: ListAction): Rewrite[] {
  let found = action === 'split' ? splitElmList(source) : joinElmPipeline(source, true);
  if (found.length === 0) found = action === 'split' ? splitElmCall(source) : joinElmList(source);
  return found.length === 0 && action === 'join' ? joinElmPipeline(source, false) : found;
}

function editOf(source: Source, rewrite: Rewrite): ListEdit {
  const text = source.text;
  const firstRow = source.firstRow + text.slice(0, rewrite.from).split('\n').length - 1;
  const lastRow = source.firstRow + text.slice(0, rewrite.to).split('\n').length - 1;
  return {
    from: { row: firstRow, column: rewrite.from - lineStart(text, rewrite.from) },
    to: { row: lastRow, column: rewrite.to - lineStart(text, rewrite.to) },
    lines: rewrite.text.split('\n'),
  };
}

function editsFor(request: ListRequest): ListEdit[] {
  const edits: ListEdit[] = [];
  if (request.language === 'elm') {
    const declaration = declarationAt(request.row);
    checkLines(declaration.lines);
    const elm = sourceOf(request, declaration.firstRow, declaration.lines, declaration.mask);
    for (const rewrite of elmRewrites(elm, request.action)) edits.push(editOf(elm, rewrite));
    return edits;
  }
  const firstRow = Math.max(0, request.row - REACH);
  const lines = readLines(firstRow, Math.min(lineCount(), request.row + REACH));
  for (const source of withinValue(sourceOf(request, firstRow, lines, ''))) {
    checkLines(lines);
    const rewrites =
      request.action === 'split' ? splitAttributeList(source) : joinAttributeList(source);
    for (const rewrite of rewrites) edits.push(editOf(source, rewrite));
  }
  return edits;
}

/** A NUL reads as a line feed, and would put every row after it out by one. */
function checkLines(lines: string[]): void {
  if (lines.join('').includes('\n')) throw 'the text holds a NUL byte';
}

/** The cursor goes to the list's start. */
export function planList(request: ListRequest): ListPlan {
  const here = { row: request.row, column: request.column };
  try {
    const edits = editsFor(request);
    if (edits.length === 0) return { edits, cursor: here, failure: '' };
    const edit = edits[0];
    if (edit.lines[0] !== '') return { edits, cursor: edit.from, failure: '' };
    return {
      edits,
      cursor: { row: edit.from.row + 1, column: leadLength(edit.lines[1], '^ *') },
      failure: '',
    };
  } catch (error) {
    return { edits: [], cursor: here, failure: String(error) };
  }
}
