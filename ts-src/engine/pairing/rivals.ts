/** Looks around a pair for a twin that could be one of its ends instead. */
import { matchEnd, vimPattern } from '../../host/text';
import { oldText } from '../text/old-text';
import { isSelfClosing, namePattern, wholeTag } from '../text/tag-text';
import { type TagLine, nextShallowRow, shallowLine, tagLine } from './layout';
import { type Search, readChunk } from './search';

/** A word that starts another branch, in some template language. */
export const FORK: string = '[ \t\n{}@:%]%(els[ei]|elif|otherwise)|\\{\\%-? *when|\\<\\%-? *when';
/** It holds one of these, which are far quicker to seek. */
const FORK_WORDS: string[] = ['els', 'elif', 'otherwise', 'when'];

/** A blank line, or the one between the sides of a merge conflict. */
const PARTING: string = '\n%([ \t]*|\\={7})\r?\n';

/** How many more openers than closers of a name a text holds. @rare */
function surplus(text: string, stem: string): number {
  const openers = text.split(vimPattern(namePattern(stem, '')));
  let count = openers.length - text.split(vimPattern(namePattern(stem, '/'))).length;
  for (const piece of text.includes('/>') ? openers.slice(1) : []) {
    if (piece.includes('/>') && isSelfClosing(wholeTag(`<${piece}`))) count--;
  }
  return count;
}

/** Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare */
export function isBalanced(text: string, stem: string): boolean {
  const closer = namePattern(stem, '/');
  if (matchEnd(text, vimPattern(closer)) < matchEnd(text, vimPattern(namePattern(stem, ''))))
    return false;
  let mayFork = false;
  for (const word of FORK_WORDS) mayFork = mayFork || text.includes(word);
  const afterClosers = mayFork ? text.split(vimPattern(closer)) : [''];
  for (const piece of afterClosers.slice(1, afterClosers.length - 1)) {
    if (vimPattern(FORK).test(piece) && !vimPattern(namePattern(stem, '')).test(piece))
      return false;
  }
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
  if (vimPattern(PARTING).test(oldText(Math.min(own, row), Math.max(own, row) + 1))) return false;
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
