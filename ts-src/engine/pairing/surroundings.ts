/** Tells, in no particular language, whether a way keeps clear of comments and code. */
import { occurrences, vimPattern } from '../../host/text';
import { bracesPattern, isOdd, namePattern } from '../text/tag-text';
import { type TagLine, beginsLine } from './layout';

/** What opens and ends a comment or code in some language. If the two are equal, they alternate. */
const BRACKETS: string[][] = [
  ['<!--', '-->'],
  ['{', '}'],
  ['<?', '?>'],
  ['<%', '%>'],
  ['/*', '*/'],
  ['@*', '*@'],
  ['<![CDATA[', ']]>'],
  ['<script', '</script'],
  ['<textarea', '</textarea'],
  ['`', '`'],
  ['comment %}', 'comment %}'],
];
const QUOTES: string[][] = [['"', '"']];
const IN_STRING: string = `%(^|[ \t(,.+[])%("[^"\\\\]*%(\\\\.[^"\\\\]*)*|'[^']*)$`;
const ANY_BRACKET: string = '[{}!?%*`\\]]|--|script|textarea';
const LONGEST_LEAD: number = 2000;
const TYPE_ARGUMENT: string = '\\w\\<\\u$|\\<[.0-9A-Za-z_]+\\<.$';
/** What shows that the rest of a line is in a comment, or in a value. */
const ENTERED: string = '%(^|[ \t;])%(//|# )|\\<\\a[^<>]*\\=%(\'[^\']*|"[^"]*)$';

const COVERED: string = `\\<!--.{-}--\\>|\\w\\= *%("[^"]*"|'[^']*')|\\w\\<\\u\\w*\\>|${bracesPattern(3)}|\\<[?%].{-}[?%]\\>|\\<%(script|textarea|!\\[CDATA).{-}%(\\</%(script|textarea)|\\]\\]\\>)`;

/** Whether the texts leave as many of these comments and the like as they enter. */
function isLevel(texts: string[], brackets: string[][]): boolean {
  for (const bracket of brackets) {
    const open = bracket[0];
    const close = bracket[1];
    let level = 0;
    for (const text of texts)
      level += occurrences(text, open) - (open === close ? 0 : occurrences(text, close));
    if (level !== 0 && (open !== close || isOdd(level))) return false;
  }
  return true;
}

/** What precedes a tag on its line. Patterns would be slow on all of a minified one. */
function lead(start: TagLine): string {
  return start.line.slice(Math.max(0, start.place.column - LONGEST_LEAD), start.place.column);
}

/** Whether two tags stand in the same kind of place: in markup, in comments, or in code. */
export function standAlike(
  opener: TagLine,
  closer: TagLine,
  between: string[],
  linedUp: boolean,
): boolean {
  if (linedUp && beginsLine(opener) && beginsLine(closer))
    return isLevel(between.concat([opener.line]), BRACKETS.slice(0, 1));
  const from = opener.place.column + 1;
  const first = lead(opener);
  const second = lead(closer);
  if (vimPattern(TYPE_ARGUMENT).test(`${first}<${opener.line.charAt(from)}`)) return false;
  const entered = vimPattern(ENTERED).test(first);
  if (vimPattern(ENTERED).test(second) ? !entered : entered) return false;
  const last = closer.line.slice(0, closer.place.column);
  const oneRow = opener.place.row === closer.place.row;
  const texts = between.concat([oneRow ? last.slice(from) : `${opener.line.slice(from)}\n${last}`]);
  // In strings of code, the quotes between need not be of one kind.
  const quoted = vimPattern(IN_STRING).test(first) && vimPattern(IN_STRING).test(second);
  if (!quoted && !isLevel(texts, QUOTES)) return false;
  for (const text of texts) {
    if (vimPattern(ANY_BRACKET).test(text)) return isLevel(texts, BRACKETS);
  }
  return true;
}

/** Whether a twin on the way stands in a comment, a value or code, where it may be no tag. @rare */
export function hidesTwin(
  opener: TagLine,
  closer: TagLine,
  between: string[],
  stem: string,
): boolean {
  const from = opener.place.column + 1 + stem.length;
  const text =
    opener.place.row === closer.place.row
      ? opener.line.slice(from, closer.place.column)
      : `${opener.line.slice(from)}${between.join('')}\n${closer.line.slice(0, closer.place.column)}`;
  const twin = namePattern(stem, '/?');
  const twins = text.split(vimPattern(twin)).length;
  return (
    twins > 1 &&
    twins !== text.replace(vimPattern(COVERED, 'g'), ' ').split(vimPattern(twin)).length
  );
}
