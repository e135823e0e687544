/** Looks around a pair for a twin that could be one of its ends instead. */
import { matchEnd, matches, occurrences, splitMatches } from '../../host/text';
import { oldLineCount, oldText } from '../text/old-text';
import { isSelfClosing, namePattern, wholeTag } from '../text/tag-text';
import { type CountedRows, type Start, type Survey, moreRows, readBlock, shallowLine } from './way';

/** A word that starts another branch, in some template language. */
export const FORK: string = '[ \t\n{}@:%]%(els[ei]|elif|otherwise)|\\{\\%-? *when|\\<\\%-? *when';

/** How many deeper rows are passed in the search for a neighbour. */
const NEIGHBOUR_ROWS: number = 50;

/** How many more openers than closers of a name a text holds. @rare */
export function surplus(text: string, stem: string): number {
  if (!text.includes(stem)) return 0;
  // Plain counts are several times as fast as patterns, and mostly enough.
  const opened = occurrences(text, `<${stem}>`) + occurrences(text, `<${stem} `);
  const closed = occurrences(text, `</${stem}>`);
  const plain =
    opened === occurrences(text, `<${stem}`) && closed === occurrences(text, `</${stem}`);
  if (plain && !text.includes('/>')) return opened - closed;
  const openers = splitMatches(text, namePattern(stem, ''));
  let count = openers.length - splitMatches(text, namePattern(stem, '/')).length;
  for (const piece of text.includes('/>') ? openers.slice(1) : []) {
    if (piece.includes('/>') && isSelfClosing(wholeTag(`<${piece}`))) count--;
  }
  return count;
}

/**
 * Whether two closers stand in the branches of one conditional, so that counts mean nothing.
 * @rare
 */
export function isForked(text: string, stem: string): boolean {
  if (!text.includes('els') && !matches(text, FORK)) return false;
  const pieces = splitMatches(text, namePattern(stem, '/?'));
  for (let index = 2; index < pieces.length; index++) {
    const last = pieces[index - 1];
    if (pieces[index].charAt(0) === '/' && last.charAt(0) === '/' && matches(last, FORK))
      return true;
  }
  return false;
}

/** Whether the neighbouring line outside the pair lines up as well, and has a tag to spare. */
export function hasRival(start: Start, stem: string): boolean {
  const step = start.closing ? 1 : -1;
  const last = start.closing ? oldLineCount() - 1 : 0;
  let row = start.place.row;
  for (let passed = 0; passed < NEIGHBOUR_ROWS && row !== last; passed++) {
    row += step;
    const line = oldText(row, row + 1);
    const width = matchEnd(line, '^[ \t\r]*');
    if (width === line.length) break;
    if (width <= start.indent.length)
      return width === start.indent.length && line.includes(stem) && surplus(line, stem) * step < 0;
  }
  return false;
}

/** Adds the rows beyond `edge` that are indented by `width` or more. Returns the new edge. */
function widen(
  survey: Survey,
  blocks: string[],
  from: number,
  upward: boolean,
  width: number,
): number {
  const last = upward ? 0 : oldLineCount();
  let edge = from;
  let rows = 0;
  while (edge !== last) {
    rows = moreRows(rows);
    const next = upward ? Math.max(last, edge - rows) : Math.min(last, edge + rows);
    const block = readBlock(survey, Math.min(edge, next), Math.max(edge, next));
    const parts = width === 0 ? [block] : splitMatches(block, shallowLine(width - 1));
    if (parts.length > 1) {
      const part = upward ? `${parts[parts.length - 1]}\n` : parts[0];
      const inside = upward ? part.slice(part.indexOf('\n'), part.length - 1) : part;
      blocks.push(inside);
      return edge + occurrences(inside, '\n') * (upward ? -1 : 1);
    }
    blocks.push(block);
    edge = next;
  }
  return edge;
}

function isBalanced(blocks: string[], stem: string): boolean {
  let total = 0;
  for (const block of blocks) {
    if (isForked(block, stem)) return false;
    total += surplus(block, stem);
  }
  return total === 0;
}

/**
 * Whether the name is balanced in all the rows around a pair that are indented as deep as it.
 * @rare
 */
export function isBalancedAround(
  survey: Survey,
  opener: Start,
  closer: Start,
  between: string[],
  stem: string,
): boolean {
  let width = Math.min(opener.indent.length, closer.indent.length);
  for (const block of between) {
    while (width > 0 && matches(block, shallowLine(width - 1))) width--;
  }
  const row = opener.place.row;
  const key = `${width} ${stem}`;
  for (const known of survey.counted.get(key) ?? []) {
    if (known.first <= row && closer.place.row < known.end) return known.balanced;
  }
  const blocks: string[] = [];
  const first = widen(survey, blocks, row, true, width);
  const end = widen(survey, blocks, row, false, width);
  // The lines that bound them are the parent's, which may be a twin that has lost its closer.
  blocks.push(oldText(Math.max(0, first - 1), first));
  blocks.push(oldText(end, Math.min(end + 1, oldLineCount())));
  const counted: CountedRows = { first, end, balanced: isBalanced(blocks, stem) };
  survey.counted.set(key, [counted]);
  return counted.balanced;
}
