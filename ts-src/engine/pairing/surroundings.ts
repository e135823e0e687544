/** Tells, in no particular language, whether a way keeps clear of comments and code. */
import { occurrences, vimPattern } from '../../host/text';
import { bracesPattern, namePattern } from '../text/tag-text';
import { type TagLine, beginsLine } from './layout';

/** What opens and ends a comment or code in some language. If the two are equal, they alternate. */
type Bracket = [open: string, close: string];

const BRACKETS: Bracket[] = [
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
const QUOTES: Bracket[] = [['"', '"']];
const IN_STRING: RegExp = /(?:^|[ \t(,.+[])(?:"[^"\\]*(?:\\.[^"\\]*)*|'[^']*)$/s;
const ANY_BRACKET: RegExp = /[{}!?%*`\]]|--|script|textarea/;
const LONGEST_LEAD: number = 2000;
const TYPE_ARGUMENT: RegExp = /\w<[A-Z]$|<[.\w]+<.$/s;
/** What shows that the rest of a line is in a comment, or in a value. */
const ENTERED: RegExp = /(?:^|[ \t;])(?:\/\/|# )|<[a-z][^<>]*=(?:'[^']*|"[^"]*)$/i;

/** A comment, a value, a type argument, code or raw text. */
const COVERED = vimPattern(
  String.raw`\<!--.{-}--\>|\w\= *%("[^"]*"|'[^']*')|\w\<\u\w*\>|${bracesPattern(3)}|\<[?%].{-}[?%]\>|\<%(script|textarea|!\[CDATA).{-}%(\</%(script|textarea)|\]\]\>)`,
  'g',
);

/** Whether the texts leave as many of these comments and the like as they enter. */
function isLevel(texts: string[], brackets: Bracket[]): boolean {
  return brackets.every(([open, close]) => {
    let level = 0;
    for (const text of texts)
      level += occurrences(text, open) - (open === close ? 0 : occurrences(text, close));
    return open === close ? level % 2 === 0 : level === 0;
  });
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
    return isLevel([...between, opener.line], BRACKETS.slice(0, 1));
  const from = opener.place.column + 1;
  const first = lead(opener);
  const second = lead(closer);
  if (TYPE_ARGUMENT.test(`${first}<${opener.line.charAt(from)}`)) return false;
  if (ENTERED.test(first) !== ENTERED.test(second)) return false;
  const last = closer.line.slice(0, closer.place.column);
  const oneRow = opener.place.row === closer.place.row;
  const texts = [...between, oneRow ? last.slice(from) : `${opener.line.slice(from)}\n${last}`];
  // In strings of code, the quotes between need not be of one kind.
  const quoted = IN_STRING.test(first) && IN_STRING.test(second);
  if (!quoted && !isLevel(texts, QUOTES)) return false;
  return !texts.some((text) => ANY_BRACKET.test(text)) || isLevel(texts, BRACKETS);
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
  const twin = vimPattern(namePattern(stem, '/?'));
  const pieces = text.split(twin).length;
  return pieces > 1 && pieces !== text.replace(COVERED, ' ').split(twin).length;
}
