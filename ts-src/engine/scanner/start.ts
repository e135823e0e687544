/**
 * Finds a row at which the scanner can start, and read on as it would from the top. That is the row
 * itself, unless a comment or code is still open there.
 */
import { occurrences, vimPattern } from '../../host/text';
import type { Language, Span, Syntax } from '../languages/language';
import { JSX } from '../languages/syntaxes';
import { span } from '../languages/table';
import { oldText } from '../text/old-text';
import { isJavaScript } from './tag';

export interface Start {
  row: number;
  /** The code that is open there, if that may fill a file and is entered in the middle. */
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

/** No landmark is sought further back. */
const LONGEST_FUNCTION: number = 40_000;

export const SCRIPT: Span = span('code', '<script', '</script', JSX);
const BLOCK_COMMENT: Enclosure = { open: '/*', close: '*/' };

const enclosuresByLanguage: Map<string, Enclosure[]> = new Map();

/** Its closer is found by reading the code, so the scanner can enter it anywhere. */
function isProgram({ kind, syntax }: Span): boolean {
  return kind === 'expression' && !syntax.javascript && syntax.landmark !== undefined;
}

function listEnclosures(language: Language): Enclosure[] {
  if (language.script) return [BLOCK_COMMENT];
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
  if (language.frontMatter) enclosures.push({ open: '---', close: '---' });
  return [...enclosures, { open: '<', close: '>' }, { open: '="', close: '"' }];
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
  if (end < 0 && !program) return false;
  if (near.includes(open) || near.includes(close)) return false;
  if (end >= 0 && !ahead.slice(0, end + 1).includes(open)) return true;
  // Lines of markup are a sign that no script is open. PHP may well hold them in a string.
  return program === SCRIPT ? !/\n[ \t]*<\//.test(near) : program !== undefined;
}

/** Where a text opens an enclosure that it does not end. */
function leftOpenAt({ open, close, program }: Enclosure, text: string): number | undefined {
  const start = text.lastIndexOf(open);
  if (start < 0) return undefined;
  const isEnded =
    open === close ? occurrences(text, open) % 2 === 0 : text.includes(close, start + open.length);
  return isEnded || (program === SCRIPT && !isJavaScript(text.slice(start))) ? undefined : start;
}

/** The outermost enclosure that is open at a row, and the text from its opener down to that row. */
export function openAbove(language: Language, row: number, ahead: string): Opened | undefined {
  if (row === 0) return undefined;
  const enclosures = enclosuresOf(language);
  const near = `${oldText(Math.max(0, row - NEAR_ROWS), row)}\n`;
  const isFar = row > NEAR_ROWS && enclosures.some((each) => isUnknown(each, near, ahead));
  const above = isFar ? `${oldText(0, row)}\n` : near;
  let opened: Opened | undefined;
  for (const enclosure of enclosures) {
    const offset = leftOpenAt(enclosure, above);
    if (offset !== undefined && above.length - offset > (opened?.text.length ?? 0))
      opened = { text: above.slice(offset), program: enclosure.program };
  }
  return opened;
}

/** How many rows up the last line of some code is that begins outside any string or comment. */
function rowsToLandmark(code: string, row: number, { landmark }: Syntax): number | undefined {
  const comment = leftOpenAt(BLOCK_COMMENT, code);
  const lead =
    comment === undefined ? code + oldText(row, row + 1).slice(0, 200) : code.slice(0, comment);
  const pieces = landmark ? lead.slice(-LONGEST_FUNCTION).split(vimPattern(landmark)) : [];
  if (pieces.length < 2) return undefined;
  return occurrences(pieces[pieces.length - 1] + code.slice(comment ?? code.length), '\n');
}

/** `ahead` is the text from that row on, as far as it is known to matter. */
export function startNear(language: Language, row: number, ahead: string): Start {
  let start = row;
  // The line that opens one enclosure may begin inside another.
  for (let opened = openAbove(language, row, ahead); opened;) {
    const { text, program } = opened;
    const rows = program && rowsToLandmark(text, start, program.syntax);
    if (rows !== undefined) return { row: start - rows, program };
    start -= occurrences(text, '\n');
    opened = openAbove(language, start, oldText(start, start + 1));
  }
  if (!language.script || start === 0) return { row: start };
  const first = Math.max(0, start - NEAR_ROWS);
  return {
    row: start - (rowsToLandmark(`${oldText(first, start)}\n`, start, JSX) ?? start - first),
  };
}
