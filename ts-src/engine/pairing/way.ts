/** Counts a tag's twins, the tags of the same name, as plain text. */
import { occurrences, vimPattern } from '../../host/text';
import { oldLineCount } from '../text/old-text';
import type { Place } from '../text/places';
import { namePattern } from '../text/tag-text';
import { type TagLine, FORK, isDeeper } from './layout';
import { FIRST_ROWS, type Search, moreRows, readChunk } from './search';

export interface Way {
  /** The `<` that it ends at. */
  end?: Place;
  /** The whole rows between the two tags, or all that were read in vain, in chunks. */
  chunks: string[];
  /** How many twins are open, and how many have been met. */
  depth: number;
  walked: number;
}

/** Past so many twins, a chunk that is indented deeper throughout is counted, and not walked. */
const MOST_WALKED: number = 1000;

/** Whether the text after a `<` seems to end its tag with a slash. */
function looksEmpty(text: string): boolean {
  return /^(?:[^<>]*=>)*[^<>]*\/>/.test(text);
}

/** How many more openers than closers of a name a text holds. */
export function surplus(text: string, stem: string): number {
  if (!text.includes('<')) return 0;
  const openers = text.split(vimPattern(namePattern(stem, '')));
  const count = openers.length - text.split(vimPattern(namePattern(stem, '/'))).length;
  return text.includes('/>') ? count - openers.slice(1).filter(looksEmpty).length : count;
}

/** Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare */
export function isBalanced(text: string, stem: string): boolean {
  const opener = vimPattern(namePattern(stem, ''));
  const pieces = text.split(vimPattern(namePattern(stem, '/')));
  const isParted = (piece: string): boolean => !opener.test(piece) && FORK.test(piece);
  return opener.test(pieces[0]) && surplus(text, stem) === 0 && !pieces.slice(1, -1).some(isParted);
}

/** The offset of the twin at which the depth returns to zero. */
function walkText(way: Way, text: string, stem: string, backward: boolean): number | undefined {
  if (!text.includes(stem)) return undefined;
  const pieces = text.split(vimPattern(namePattern(stem, '/?')));
  const step = backward ? -1 : 1;
  let offset = backward ? text.length : pieces[0].length;
  way.walked += pieces.length;
  for (let left = pieces.length - 1; left > 0; left--) {
    const piece = pieces[backward ? left : pieces.length - left];
    if (backward) offset -= piece.length + 1;
    if (piece.charAt(0) === '/') way.depth -= step;
    else if (!piece.includes('/>') || !looksEmpty(piece)) way.depth += step;
    if (way.depth === 0) return offset;
    if (!backward) offset += piece.length + 1;
  }
  return undefined;
}

/** Ends the way in the chunk that starts at row `first`. Returns the chunk's rows on the way. */
function arrive(way: Way, chunk: string, first: number, offset: number, backward: boolean): string {
  const lineStart = chunk.slice(0, offset).lastIndexOf('\n');
  const above = chunk.slice(0, lineStart);
  const lineEnd = chunk.indexOf('\n', offset);
  way.end = { row: first + occurrences(above, '\n'), column: offset - lineStart - 1 };
  return !backward ? above : lineEnd < 0 ? '' : chunk.slice(lineEnd);
}

/** Walks from a tag to where its twins end it, over the rows from `top` up to `bottom` at most. */
export function walk(search: Search, start: TagLine, top: number, bottom: number): Way {
  const { closing: backward, stem } = start;
  const column = start.place.column;
  const way: Way = { chunks: [], depth: 1, walked: 0 };
  const side = backward ? start.line.slice(0, column) : start.line.slice(column + 1);
  const onLine = walkText(way, side, stem, backward);
  search.bytes += side.length;
  if (onLine !== undefined)
    way.end = { row: start.place.row, column: onLine + (backward ? 0 : column + 1) };
  let edge = backward ? start.place.row : start.place.row + 1;
  let rows = FIRST_ROWS;
  while (way.depth > 0 && (backward ? edge > top : edge < bottom)) {
    const first = backward ? Math.max(0, edge - rows) : edge;
    const end = backward ? edge : Math.min(oldLineCount(), edge + rows);
    let chunk = readChunk(search, first, end);
    if (way.walked > MOST_WALKED && isDeeper(chunk, start.indent)) {
      const opened = occurrences(chunk, `<${stem}`) - occurrences(chunk, `</${stem}`);
      way.depth += backward ? -opened : opened;
    } else {
      const offset = walkText(way, chunk, stem, backward);
      // A NUL reads as a line feed, and would spoil the count of rows.
      if (offset !== undefined && occurrences(chunk, '\n') === end - first)
        chunk = arrive(way, chunk, first, offset, backward);
    }
    way.chunks.push(chunk);
    edge = backward ? first : end;
    rows = moreRows(rows);
  }
  if (backward) way.chunks.reverse();
  return way;
}
