/** Merges lines into one. Words keep a space between them, and tags need none. */
import type { Change } from '../../elements/engine/change';
import { linesOf, trim } from '../../elements/engine/strings';
import { textBetween } from '../../engine/text/reader';
import { vimPattern } from '../../host/text';
import type { Dialect } from './dialect';
import { leading } from './text';

function touch(before: string, after: string): boolean {
  if (after.startsWith('</') || /^>/.test(after)) return true;
  return vimPattern(after.startsWith('<') ? '[^=]\\>$' : '\\<\\a%([^<>]*[^<>/=])?\\>$').test(
    before,
  );
}

export function mergeLines(from: number, to: number, dialect: Dialect): Change {
  if (dialect.output !== 'tags' && dialect.output !== 'css')
    throw 'line breaks matter in this language';
  const text = textBetween(from, to);
  const lines = linesOf(text);
  if (lines.length === 1) throw 'select two lines or more to merge';
  if (/<(?:pre|textarea)[ >]/.test(text)) throw 'the lines hold text whose line breaks matter';
  const indent = leading(lines[0], '^[ \t]*');
  const pieces: string[] = [indent];
  let previous = '';
  for (const line of lines) {
    const next = trim(line);
    if (next === '') continue;
    if (/(?:^|[ \t;])\/\//.test(previous))
      throw 'a // comment would swallow the rest of the merged line';
    pieces.push(previous === '' || touch(previous, next) ? next : ` ${next}`);
    previous = next;
  }
  return { splices: [{ from, to, text: pieces.join('') }], cursor: indent.length };
}
