/**
 * Finds a row at which the scanner can start, and read on as it would from the top. That is the row
 * itself, unless a comment or code is still open there.
 */
import { occurrences } from '../../host/text';
import type { Delimiter, Language, Sign, Span } from '../languages/language';
import { oldText } from '../text/old-text';
import { isJavaScript } from './tag';

/** Code that may fill a file, so that it is entered in the middle: a `<script>`, or PHP's delimiter. */
type Program = 'script' | Span;

export interface Start {
  row: number;
  program?: Program;
}

/** What may hide tags over many lines. */
interface Enclosure {
  open: string;
  close: string;
  program?: Program;
}

/** So many rows above are always looked at. All are, if these do not show how the text stands. */
const NEAR_ROWS: number = 100;

const LONGEST_FUNCTION: number = 40_000;

const BLOCK_COMMENT: Enclosure = { open: '/*', close: '*/' };
const FUNCTION: RegExp = /\n(?=[ \t]*(?:[a-z]+ )*function[ (])/;

const enclosuresByLanguage: Map<string, Enclosure[]> = new Map();

function isSign(delimiter: Delimiter): delimiter is Sign {
  return delimiter.kind === 'literal' || delimiter.kind === 'brace' || delimiter.kind === 'fence';
}

function listEnclosures(language: Language): Enclosure[] {
  if (language.script) return [BLOCK_COMMENT];
  const enclosures: Enclosure[] = [];
  for (const delimiter of language.inText) {
    const open = delimiter.open;
    if (delimiter.kind === 'fence') {
      const run = open.charAt(0).repeat(3);
      enclosures.push({ open: run, close: run });
    } else if (delimiter.kind === 'expression' && delimiter.syntax.inert) {
      enclosures.push({ open, close: delimiter.close, program: delimiter });
    } else if (delimiter.kind !== 'directive' && !isSign(delimiter) && delimiter.close) {
      enclosures.push({ open, close: delimiter.close });
    }
  }
  for (const { opens, close } of language.blocks?.stretches ?? [])
    enclosures.push(...opens.map((open) => ({ open, close })));
  if (language.rawNames.includes('script'))
    enclosures.push({ open: '<script', close: '</script', program: 'script' });
  if (language.frontMatter) enclosures.push({ open: '---', close: '---' });
  return enclosures;
}

function enclosuresOf(language: Language): Enclosure[] {
  const enclosures = enclosuresByLanguage.get(language.name) ?? listEnclosures(language);
  enclosuresByLanguage.set(language.name, enclosures);
  return enclosures;
}

/** Whether the near rows leave it unknown if an enclosure is open. `ahead` is what the scan will read. */
function isUnknown({ open, close, program }: Enclosure, near: string, ahead: string): boolean {
  if (open === close) return true;
  const end = ahead.indexOf(close);
  if (end < 0 && program === undefined) return false;
  if (near.includes(open) || near.includes(close)) return false;
  if (end >= 0 && !ahead.slice(0, end).includes(open)) return true;
  // Lines of markup are a sign that no script is open. PHP may well hold them in a string.
  return program === 'script' ? !/\n[ \t]*<\//.test(near) : program !== undefined;
}

/** Where a text opens an enclosure that it does not end. */
function leftOpenAt({ open, close, program }: Enclosure, text: string): number | undefined {
  const start = text.lastIndexOf(open);
  if (start < 0) return undefined;
  const isEnded =
    open === close ? occurrences(text, open) % 2 === 0 : text.includes(close, start + open.length);
  return isEnded || (program === 'script' && !isJavaScript(text.slice(start))) ? undefined : start;
}

/** How much of the code before a row is passed over: what follows is outside any string or comment. */
function passedCode(program: Program, code: string): number {
  const comment = leftOpenAt(BLOCK_COMMENT, code) ?? code.length;
  if (program === 'script') return comment;
  const functions = code.slice(Math.max(0, comment - LONGEST_FUNCTION), comment).split(FUNCTION);
  return functions.length > 1 ? comment - functions[functions.length - 1].length : 0;
}

/** `ahead` is the text from that row on, as far as it is known to matter. */
export function startNear(language: Language, row: number, ahead: string): Start {
  if (row === 0) return { row };
  const enclosures = enclosuresOf(language);
  const near = `${oldText(Math.max(0, row - NEAR_ROWS), row)}\n`;
  const isFar = row > NEAR_ROWS && enclosures.some((each) => isUnknown(each, near, ahead));
  const above = isFar ? `${oldText(0, row)}\n` : near;
  let start = above.length;
  let program: Program | undefined;
  for (const enclosure of enclosures) {
    const offset = leftOpenAt(enclosure, above);
    if (offset === undefined || offset > start) continue;
    start = offset;
    program = enclosure.program;
  }
  const passed = program !== undefined ? passedCode(program, above.slice(start)) : 0;
  const isEntered = passed > 0 && above.slice(start, start + passed).includes('\n');
  const rest = above.slice(isEntered ? start + passed : start);
  return { row: row - occurrences(rest, '\n'), program: isEntered ? program : undefined };
}
