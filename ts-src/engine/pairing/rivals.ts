/** Looks around a pair for a twin that could be one of its ends instead. */
import { matchEnd, vimPattern } from '../../host/text';
import { oldText } from '../text/old-text';
import { isSelfClosing, namePattern, wholeTag } from '../text/tag-text';
import { type TagLine, nextShallowRow, shallowLine, tagLine } from './layout';
import { type Search, readChunk } from './search';

/** A word that starts another branch, in some template language. */
export const FORK: RegExp = /[ \t\n{}@:%](?:els[ei]|elif|otherwise)|[{<]%-? *when/;
/** It holds one of these, which are far quicker to seek. */
const FORK_WORDS = ['els', 'elif', 'otherwise', 'when'];

/** A blank line, or the one between the sides of a merge conflict. */
const PARTING: RegExp = /\n(?:[ \t]*|={7})\r?\n/;

/** How many more openers than closers of a name a text holds. @rare */
function surplus(text: string, stem: string): number {
  const openers = text.split(vimPattern(namePattern(stem, '')));
  const count = openers.length - text.split(vimPattern(namePattern(stem, '/'))).length;
  if (!text.includes('/>')) return count;
  const isEmpty = (piece: string): boolean =>
    piece.includes('/>') && isSelfClosing(wholeTag(`<${piece}`));
  return count - openers.slice(1).filter(isEmpty).length;
}

/** Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare */
export function isBalanced(text: string, stem: string): boolean {
  const opener = vimPattern(namePattern(stem, ''));
  const closer = vimPattern(namePattern(stem, '/'));
  if (matchEnd(text, closer) < matchEnd(text, opener)) return false;
  const mayFork = FORK_WORDS.some((word) => text.includes(word));
  const pieces = mayFork ? text.split(closer) : [text];
  const betweenClosers = pieces.slice(1, pieces.length - 1);
  if (betweenClosers.some((piece) => FORK.test(piece) && !opener.test(piece))) return false;
  return surplus(text, stem) === 0;
}

/** Whether the next line outside the pair, in its paragraph, lines up and has a tag to spare. */
export function hasRival(search: Search, start: TagLine, stem: string): boolean {
  const own = start.place.row;
  const beside = Math.max(0, own + (start.closing ? 1 : -1));
  const line = oldText(beside, beside + 1);
  // Mostly the line beside it shows that there is none.
  if (!line.includes(stem) && vimPattern(shallowLine(start.indent.length)).test(`\n${line}`))
    return false;
  const row = nextShallowRow(search, own, !start.closing, start.indent.length);
  const next = tagLine({ row, column: 0 });
  if (row === own || next.indent !== start.indent || !next.line.includes(stem)) return false;
  if (PARTING.test(oldText(Math.min(own, row), Math.max(own, row) + 1))) return false;
  return surplus(next.line, stem) * (start.closing ? -1 : 1) > 0;
}

/**
 * Whether the name is balanced in the rows around one that are indented by `width` or more, and in
 * the two that bound them: the parent may be a twin that has lost its closer. @rare
 */
export function isBalancedAt(search: Search, row: number, width: number, stem: string): boolean {
  const first = nextShallowRow(search, row, true, width - 1);
  const end = nextShallowRow(search, row, false, width - 1) + 1;
  const key = `${first}:${end} ${stem}`;
  const balanced = search.balanced.get(key) ?? isBalanced(readChunk(search, first, end), stem);
  search.balanced.set(key, balanced);
  return balanced;
}
