/** Walks from a tag to where nesting ends it, heeding only its twins: the tags of the same name. */
import { lastIndexOf, matches, occurrences, reverse, splitMatches } from '../../host/text';
import { type Deadline, checkDeadline, deadlineIn } from '../text/deadline';
import { oldLineCount, oldText } from '../text/old-text';
import { type Place, NOWHERE } from '../text/places';
import { isSelfClosing, namePattern, wholeTag } from '../text/tag-text';

/** What the searches of one request share. */
export interface Survey {
  deadline: Deadline;
  /** The rows that the last search read, by their range, and the bytes that all have read. */
  blocks: Map<string, string>;
  bytes: number;
  /** The runs of rows in which a name was found to be balanced, or not, by name and indentation. */
  counted: Map<string, CountedRows[]>;
}

export interface CountedRows {
  first: number;
  end: number;
  balanced: boolean;
}

/** A tag to start from. */
export interface Start {
  place: Place;
  closing: boolean;
  line: string;
  /** The white space that begins its line. */
  indent: string;
}

export interface Way {
  /** The `<` that it ends at, or NOWHERE. */
  end: Place;
  /** The whole rows between the two tags, in blocks. A line feed precedes each row. */
  blocks: string[];
  /** Whether it ran out of rows. */
  exhausted: boolean;
}

const FIRST_ROWS: number = 12;
const MOST_ROWS: number = 768;

/** Past so many twins, a block that is indented deeper throughout is counted, and not walked. */
const MOST_WALKED: number = 1000;

export function newSurvey(timeout: number): Survey {
  return { deadline: deadlineIn(timeout), blocks: new Map(), bytes: 0, counted: new Map() };
}

/** Ever more rows are read at once, so that a search costs what its distance does. */
export function moreRows(rows: number): number {
  return rows === 0 ? FIRST_ROWS : Math.min(rows * 4, MOST_ROWS);
}

export function readBlock(survey: Survey, first: number, end: number): string {
  checkDeadline(survey.deadline);
  const key = `${first}:${end}`;
  if (!survey.blocks.has(key)) survey.blocks.set(key, `\n${oldText(first, end)}`);
  const block = survey.blocks.get(key) ?? '';
  survey.bytes += block.length;
  return block;
}

/** Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark. */
export function shallowLine(width: number): string {
  return `\n[ \t]{0,${width}}%([^ \t\r\n<>=|]|\\<%([<!])@!)`;
}

export function isDeeper(block: string, indent: string): boolean {
  // Counting is several times as fast as a pattern, and mostly enough.
  const plain = occurrences(block, `\n${indent} `) + occurrences(block, '\n<!');
  if (plain === occurrences(block, '\n')) return true;
  return !matches(block, shallowLine(indent.length));
}

/** How deep the walk is, and how many twins it has met. */
interface Progress {
  depth: number;
  walked: number;
}

/** The offset of the twin at which the depth returns to zero, or -1. */
function walkText(text: string, stem: string, backward: boolean, progress: Progress): number {
  if (!text.includes(stem)) return -1;
  const pieces = splitMatches(text, namePattern(stem, '/?'));
  const step = backward ? -1 : 1;
  let offset = backward ? text.length : pieces[0].length;
  let depth = progress.depth;
  progress.walked += pieces.length;
  for (let left = pieces.length - 1; left > 0; left--) {
    const piece = pieces[backward ? left : pieces.length - left];
    if (backward) offset -= piece.length + 1;
    if (piece.charAt(0) === '/') depth -= step;
    else if (!piece.includes('/>') || !isSelfClosing(wholeTag(`<${piece}`))) depth += step;
    if (depth === 0) return offset;
    if (!backward) offset += piece.length + 1;
  }
  progress.depth = depth;
  return -1;
}

/** Ends the way in the block that starts at row `first`, at an offset. */
function arrive(way: Way, block: string, first: number, offset: number, backward: boolean): void {
  const lineStart = lastIndexOf(block.slice(0, offset), '\n');
  const above = block.slice(0, lineStart);
  const lineEnd = block.indexOf('\n', offset);
  way.end = { row: first + occurrences(above, '\n'), column: offset - lineStart - 1 };
  way.blocks.push(!backward ? above : lineEnd < 0 ? '' : block.slice(lineEnd));
}

/** Walks as if the tag had this name, over the rows from `top` up to `bottom` at most. */
export function walk(survey: Survey, start: Start, stem: string, top: number, bottom: number): Way {
  const backward = start.closing;
  const column = start.place.column;
  const progress: Progress = { depth: 1, walked: 0 };
  const way: Way = { end: NOWHERE, blocks: [], exhausted: false };
  const side = backward ? start.line.slice(0, column) : start.line.slice(column + 1);
  const onLine = walkText(side, stem, backward, progress);
  survey.bytes += side.length;
  if (onLine >= 0) way.end = { row: start.place.row, column: onLine + (backward ? 0 : column + 1) };
  let edge = start.place.row + (backward ? 0 : 1);
  let rows = 0;
  while (way.end.row < 0 && (backward ? edge > top : edge < bottom)) {
    rows = moreRows(rows);
    const first = backward ? Math.max(0, edge - rows) : edge;
    const end = backward ? edge : Math.min(oldLineCount(), edge + rows);
    const block = readBlock(survey, first, end);
    edge = backward ? first : end;
    if (progress.walked > MOST_WALKED && isDeeper(block, start.indent)) {
      const opened = occurrences(block, `<${stem}`) - occurrences(block, `</${stem}`);
      progress.depth += backward ? -opened : opened;
      if (progress.depth <= 0) break;
    } else {
      const offset = walkText(block, stem, backward, progress);
      // A NUL reads as a line feed, and would spoil the count of rows.
      if (offset >= 0 && occurrences(block, '\n') === end - first)
        arrive(way, block, first, offset, backward);
      if (offset >= 0) break;
    }
    way.blocks.push(block);
    way.exhausted = backward ? edge <= top : edge >= bottom;
  }
  if (backward) reverse(way.blocks);
  return way;
}
