/** Puts a line of a stylesheet in a comment, or takes it out. */
import { blanksEnd, lineStart, trim } from '../../../elements/engine/layout';
import type { Change } from '../../../elements/engine/request';
import { lineEnd, textAt } from '../document';
import { fits } from '../text';

export function toggleLineComment(cursor: number): Change {
  const from = blanksEnd(lineStart(cursor));
  const line = trim(textAt(from, lineEnd(from)));
  const commented = line.length >= 4 && line.startsWith('/*') && line.endsWith('*/');
  const inside = commented ? trim(line.slice(2, line.length - 2)) : line;
  if (line === '') throw 'the line is blank';
  if (fits(inside, '/\\*|\\*/')) throw 'the line holds a part of another comment';
  const text = commented ? inside : `/* ${line} */`;
  return { splices: [{ from, to: from + line.length, text }], cursor: 0 };
}
