/** Merges lines into one. Words keep a space between them, and tags need none. */
import type { Change } from '../../elements/engine/change';
import { PREFORMATTED } from '../../elements/engine/preserved';
import { linesOf } from '../../elements/engine/strings';
import { textBetween } from '../../engine/text/reader';
import type { Dialect } from './dialect';
import { leading } from './text';

const PREFORMATTED_OPENER: RegExp = new RegExp(`<(?:${PREFORMATTED})[ \t\r\n>]`, 'i');

function touch(before: string, after: string): boolean {
  if (/^(?:<\/|>)/.test(after)) return true;
  if (after.startsWith('<')) return /[^=]>$/.test(before);
  return /<[a-z](?:[^<>]*[^<>/=])?>$/i.test(before);
}

export function mergeLines(from: number, to: number, dialect: Dialect): Change {
  if (dialect.output !== 'tags' && dialect.output !== 'css')
    throw 'line breaks matter in this language';
  const text = textBetween(from, to);
  const lines = linesOf(text);
  if (lines.length === 1) throw 'select two lines or more to merge';
  if (PREFORMATTED_OPENER.test(text)) throw 'the lines hold text whose line breaks matter';
  const indent = leading(text, /^[ \t]*/);
  const filled = lines.map((line) => line.trim()).filter((line) => line !== '');
  if (filled.slice(0, -1).some((line) => /(?:^|[ \t;])\/\//.test(line)))
    throw 'a // comment would swallow the rest of the merged line';
  const pieces = filled.map((line, index) =>
    index === 0 || touch(filled[index - 1], line) ? line : ` ${line}`,
  );
  return { splices: [{ from, to, text: indent + pieces.join('') }], cursor: indent.length };
}
