/** Proposes where a scan starts: at an ancestor's line, as the indents show it. */
import type { Language } from '../../engine/languages/language';
import { STATEMENT_WORDS } from '../../engine/languages/syntaxes';
import { nextRow } from '../../engine/pairing/layout';
import { newSearch } from '../../engine/pairing/search';
import { type Start, SCRIPT, startNear } from '../../engine/scanner/start';
import { lineCount, readLines, readText } from '../../host/buffer';
import { matchEnd, occurrences } from '../../host/text';

/**
 * A line's indent. The `<` of `</div>` and the `)` of `) {` count as part of it, so that such a line is
 * deeper than the one that it closes, and the search goes on up to that.
 */
const INDENT: RegExp = /^[ \t]*(?:<(?=\/)|\)(?=.*\{\r?$))?/;
const OPENER: RegExp = /^[ \t]*<[A-Za-z]/;
const STATEMENT: string = String.raw`(?:${STATEMENT_WORDS}) .*(?:[({]|=>)\r?$`;
const OPEN_ELEMENT: string = String.raw`[ \t]<[A-Za-z](?!.*(?:</|/>|\\$))`;
/**
 * A line of a script at which a scan can start, such as `function f() {` or an indented `<div>`. Any other
 * might be text within an element.
 */
const SCRIPT_HEAD: RegExp = new RegExp(`^[ \\t]*(?:<script|${STATEMENT}|${OPEN_ELEMENT})`);

/** The nearest matching row from `first` upwards that has only deeper rows below it, to `last`. */
function ancestorRow(language: Language, first: number, last: number, head: RegExp): number {
  const search = newSearch(language, 0);
  let least = Number.MAX_SAFE_INTEGER;
  let row = last;
  while (row > 0) {
    const line = readLines(row, row + 1)[0];
    const indent = matchEnd(line, INDENT);
    if (indent === line.length) {
      row--;
    } else if (indent >= least && indent > 0) {
      row = nextRow(search, row, true, `\n[ \t]{0,${Math.max(0, least - 1)}}[^ \t\n]`);
    } else if (row <= first && head.test(line)) {
      return row;
    } else {
      least = indent;
      row--;
    }
  }
  return 0;
}

function scriptRow(language: Language, first: number, last: number): number {
  let row = ancestorRow(language, first, last, SCRIPT_HEAD);
  // After an odd number of backquotes, the row is in a template literal and only looks like code.
  while (row > 0 && occurrences(readText(0, row), '`') % 2 === 1)
    row = ancestorRow(language, row - 1 - (last - row), last, SCRIPT_HEAD);
  return row;
}

/** A start from which the rows from `first` to `last` can be read. */
export function startAbove(language: Language, first: number, last: number): Start {
  let row = first;
  while (row > 0) {
    // A comment that is open here may end anywhere below.
    const start = startNear(language, row, readText(row, lineCount()));
    const inScript = language.script || start.program === SCRIPT;
    if (start.program !== undefined && !inScript) return start;
    const tried = row;
    row = inScript
      ? scriptRow(language, start.row, last)
      : ancestorRow(language, start.row, start.row, OPENER);
    if (row === tried) return start;
  }
  return { row: 0 };
}

/**
 * Whether no element above a start counts. That holds at a script's unindented statement. It holds in a PHP
 * function too, unless the scan met `strays`: closers whose openers an earlier function may have printed.
 */
export function isOutermost(language: Language, { row, program }: Start, strays: number): boolean {
  if (row === 0) return true;
  if (language.script) return matchEnd(readLines(row, row + 1)[0], INDENT) === 0;
  return program !== undefined && program !== SCRIPT && strays === 0;
}
