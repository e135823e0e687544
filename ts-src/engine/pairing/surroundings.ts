/** Tells, in no particular language, whether a way keeps clear of comments and code. */
import { matches, occurrences, replaceMatches, splitMatches } from '../../host/text';
import { bracesPattern, isOdd, namePattern } from '../text/tag-text';
import type { Start } from './way';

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
const TYPE_ARGUMENT: string = '\\w\\<\\u$|\\<[.0-9A-Za-z_]+\\<.$';
/** What shows that the rest of a line is in a comment, or in a value. */
const ENTERED: string = '%(^|[ \t;])%(//|# )|\\<\\a[^<>]*\\=%(\'[^\']*|"[^"]*)$';

const COVERED: string = `\\<!--.{-}--\\>|\\= *%("[^"]*"|'[^']*')|\\w\\<\\u\\w*\\>|${bracesPattern(3)}|\\<[?%].{-}[?%]\\>|\\<%(script|textarea|!\\[CDATA).{-}%(\\</%(script|textarea)|\\]\\]\\>)`;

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

/** Whether two tags stand in the same kind of place: in markup, in comments, or in code. */
export function standAlike(
  opener: Start,
  closer: Start,
  between: string[],
  linedUp: boolean,
): boolean {
  const from = opener.place.column;
  const to = closer.place.column;
  if (linedUp && from === opener.indent.length && to === from)
    return isLevel(between.concat([opener.line]), BRACKETS.slice(0, 1));
  const before = opener.line.slice(0, from);
  const last = closer.line.slice(0, to);
  if (matches(opener.line.slice(0, from + 2), TYPE_ARGUMENT)) return false;
  const entered = matches(before, ENTERED);
  if (matches(last, ENTERED) ? !entered : entered) return false;
  const oneRow = opener.place.row === closer.place.row;
  const inside = oneRow ? last.slice(from + 1) : `${opener.line.slice(from + 1)}\n${last}`;
  // In strings of code, the quotes between need not be of one kind.
  const quoted = matches(before, IN_STRING) && matches(last, IN_STRING);
  if (!quoted && !isLevel(between.concat([inside]), QUOTES)) return false;
  return (oneRow && !matches(inside, ANY_BRACKET)) || isLevel(between.concat([inside]), BRACKETS);
}

/** Whether a twin stands in a comment, a value or code, where it may be no tag. */
export function hidesTwin(text: string, stem: string): boolean {
  if (!text.includes(`<${stem}`) && !text.includes(`</${stem}`)) return false;
  const twin = namePattern(stem, '/?');
  return (
    splitMatches(text, twin).length !==
    splitMatches(replaceMatches(text, COVERED, ' '), twin).length
  );
}
