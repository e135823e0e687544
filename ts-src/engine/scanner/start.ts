/**
 * Finds a row at which the scanner can start, and read on as it would from the top. That is the row
 * itself, unless a comment or code is still open there.
 */
import { occurrences, vimPattern } from '../../host/text';
import type { Delimiter, Language, Span } from '../languages/language';
import { JSX } from '../languages/syntaxes';
import { span } from '../languages/table';
import { oldText } from '../text/old-text';
import { isJavaScript } from './tag';

export interface Start {
  row: number;
  /**
   * Set if the row is in the middle of a `<script>` or of `<?php`, which may be too long to read from its
   * start.
   */
  program?: Span;
}

/** What may hide tags over many lines. */
interface Enclosure {
  open: string;
  close: string;
  program?: Span;
}

interface Opened {
  text: string;
  program?: Span;
}

/** So many rows above are always looked at. All are, if these do not show how the text stands. */
const NEAR_ROWS: number = 100;

/**
 * How far up a landmark (see Syntax) is sought: in rows for markup and JSX, in bytes within `<?php` or
 * `<script>`.
 */
const LANDMARK_ROWS: number = 20;
const LONGEST_FUNCTION: number = 40_000;

/** What precedes the `?>` of `'<?xml version="1.0" ?>'`, or of the pattern `<br/?>`. */
const ENDS_IN_STRING: RegExp = /(?:<\?xml[^>]*|[^\w \t\n;:)\]}])$/;
/** A line that begins with a tag is not in the middle of one. */
const TAG_LINE: string = '\n%([ \t]*\\<)@=';

export const SCRIPT: Span = span('code', '<script', '</script', JSX);
const VALUE: Enclosure = { open: '="', close: '"' };
const BLOCK_COMMENT: Enclosure = { open: '/*', close: '*/' };

const enclosuresByLanguage: Map<string, Enclosure[]> = new Map();

/** Whether it is code like `<?php … ?>`, which has landmarks at which the scanner can enter it halfway. */
function isProgram({ kind, syntax }: Span): boolean {
  return kind === 'expression' && !syntax.javascript && syntax.landmark !== undefined;
}

function hasBlockComments(delimiter: Delimiter): boolean {
  return delimiter.kind === 'expression' && delimiter.syntax.lineComments.length > 0;
}

function listEnclosures(language: Language): Enclosure[] {
  if (language.script) return [BLOCK_COMMENT, VALUE];
  const enclosures: Enclosure[] = [];
  for (const delimiter of language.inText) {
    const open = delimiter.open;
    switch (delimiter.kind) {
      case 'fence':
        enclosures.push({ open: open.charAt(0).repeat(3), close: open.charAt(0).repeat(3) });
        break;
      case 'match':
        if (delimiter.close) enclosures.push({ open, close: delimiter.close });
        break;
      case 'comment':
      case 'code':
      case 'expression':
        enclosures.push({
          open,
          close: delimiter.close,
          program: isProgram(delimiter) ? delimiter : undefined,
        });
        break;
      default:
    }
  }
  for (const { opens, close } of language.blocks?.stretches ?? [])
    enclosures.push(...opens.map((open) => ({ open, close })));
  if (language.rawNames.includes('script'))
    enclosures.push({ open: SCRIPT.open, close: SCRIPT.close, program: SCRIPT });
  if (language.rawNames.includes('textarea'))
    enclosures.push({ open: '<textarea', close: '</textarea' });
  // In `<?php /* <?= $a ?> */ ?>`, the first `?>` ends nothing.
  if (language.inText.some(hasBlockComments)) enclosures.push(BLOCK_COMMENT);
  if (language.frontMatter) enclosures.push({ open: '---', close: '---' });
  return [...enclosures, VALUE];
}

function enclosuresOf(language: Language): Enclosure[] {
  const enclosures = enclosuresByLanguage.get(language.name) ?? listEnclosures(language);
  enclosuresByLanguage.set(language.name, enclosures);
  return enclosures;
}

/**
 * Whether all the rows above must be searched for an opener such as `<!--`, because `near` does not settle
 * it. That is so if `ahead`, the text to be scanned, has a `-->` with no `<!--` before it.
 */
function isUnknown({ open, close, program }: Enclosure, near: string, ahead: string): boolean {
  if (open === close) return true;
  const end = ahead.indexOf(close);
  if (end < 0 && !program) return false;
  if (near.includes(open) || near.includes(close)) return false;
  if (end >= 0 && !ahead.slice(0, end + 1).includes(open)) return true;
  // Lines of markup are a sign that no script is open. PHP may well hold them in a string.
  return program === SCRIPT ? !/\n[ \t]*<\//.test(near) : program !== undefined;
}

/** The text from the last opener of an enclosure on, if nothing surely ends that. */
function leftOpen({ open, close, program }: Enclosure, above: string): Opened | undefined {
  const start = above.lastIndexOf(open);
  if (start < 0) return undefined;
  const text = above.slice(start);
  if (open === close) return occurrences(above, open) % 2 === 1 ? { text } : undefined;
  const end = text.indexOf(close, open.length);
  if (program === SCRIPT) return end < 0 && isJavaScript(text) ? { text, program } : undefined;
  if (end < 0) return { text, program };
  return program && ENDS_IN_STRING.test(text.slice(Math.max(0, end - 100), end))
    ? { text }
    : undefined;
}

/** The outermost enclosure that is open at a row, and the text from its opener down to that row. */
export function openAbove(language: Language, row: number, ahead: string): Opened | undefined {
  if (row === 0) return undefined;
  const enclosures = enclosuresOf(language);
  const near = `${oldText(Math.max(0, row - NEAR_ROWS), row)}\n`;
  let far: string | undefined;
  let opened: Opened | undefined;
  for (const enclosure of enclosures) {
    const isFar = row > NEAR_ROWS && isUnknown(enclosure, near, ahead);
    const each = leftOpen(enclosure, isFar ? (far ??= `${oldText(0, row)}\n`) : near);
    if (each && each.text.length > (opened?.text.length ?? 0)) opened = each;
  }
  return opened;
}

/** How many rows up the last landmark is. The text ends with the line feed before a row. */
function rowsToLandmark(text: string, row: number, landmark: string): number | undefined {
  const line = oldText(row, row + 1).slice(0, 200);
  const pieces = (text.slice(-LONGEST_FUNCTION) + line).split(vimPattern(landmark));
  return pieces.length < 2 ? undefined : occurrences(pieces[pieces.length - 1], '\n');
}

/** A start in the middle of the program that is open at a row, above any comment that is open too. */
function startInProgram({ text, program }: Opened, row: number): Start | undefined {
  const landmark = program?.syntax.landmark;
  if (!landmark) return undefined;
  const comment = text.length - (leftOpen(BLOCK_COMMENT, text)?.text.length ?? 0);
  const code = text.slice(0, text.slice(0, comment).lastIndexOf('\n') + 1);
  const last = Math.max(0, row - occurrences(text.slice(code.length), '\n'));
  const rows = rowsToLandmark(code, last, landmark);
  return rows === undefined ? undefined : { row: Math.max(0, last - rows), program };
}

/** `ahead` is the text from that row on, as far as it is known to matter. */
export function startNear(language: Language, row: number, ahead: string): Start {
  const landmark = (language.script ? JSX.landmark : undefined) ?? TAG_LINE;
  let start = row;
  // A line that opens an enclosure, or that looks like a landmark, may begin inside another.
  while (start > 0) {
    const line = oldText(start, start + 1);
    const opened = openAbove(language, start, start === row ? ahead : line);
    const inProgram = opened && startInProgram(opened, start);
    if (inProgram) return inProgram;
    const near = `\n${oldText(Math.max(0, start - LANDMARK_ROWS), start)}\n`;
    const rows = opened ? occurrences(opened.text, '\n') : rowsToLandmark(near, start, landmark);
    if (rows === undefined && start <= LANDMARK_ROWS) return { row: 0 };
    if (!rows) break;
    start -= rows;
  }
  // A NUL reads as a line feed, so the count may overshoot.
  return { row: Math.max(0, start) };
}
