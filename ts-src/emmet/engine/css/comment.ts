/** Puts lines of a stylesheet in a comment, or takes them out. */
import type { Change } from '../../../elements/engine/change';
import { lineEnd, lineStart } from '../../../elements/engine/layout';
import { textBetween } from '../../../engine/text/reader';

/** The offsets are in the first line and in the last. */
export function toggleLineComment(first: number, last: number): Change {
  const start = lineStart(first);
  const whole = textBetween(start, lineEnd(last));
  const line = whole.trim();
  if (line === '') throw 'the line is blank';
  const from = start + whole.indexOf(line);
  const commented = line.length >= 4 && line.startsWith('/*') && line.endsWith('*/');
  const inside = commented ? line.slice(2, -2).trim() : line;
  if (/\/\*|\*\//.test(inside)) throw 'the line holds a part of another comment';
  const text = commented ? inside : `/* ${line} */`;
  return { splices: [{ from, to: from + line.length, text }], cursor: 0 };
}
