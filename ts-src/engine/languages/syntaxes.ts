/** The kinds of code that stand between delimiters. */
import { vimPattern } from '../../host/text';
import { STRINGS } from './blocks';
import type { Syntax } from './language';

export const PLAIN_CODE: Syntax = {
  quotes: '"\'`',
  escapes: true,
  multilineStrings: false,
  lineComments: [],
  heredocs: false,
  javascript: false,
  elements: false,
};
const LONG_STRINGS: Syntax = { ...PLAIN_CODE, quotes: '"\'', multilineStrings: true };
export const LIQUID: Syntax = { ...LONG_STRINGS, escapes: false };
export const DECLARATION: Syntax = { ...LIQUID, elements: true };
/**
 * The pieces of PHP that cannot steer, as in `<?= $a ? $b : $c ?>`. Braces, `endif` and the colon of
 * `if ($a):` are left out.
 */
const IDLE_PHP: string[] = [
  `[^"'/#?<{}:e]+|e%(nd[ifws])@!|::|\\?\\?|${STRINGS}`,
  '/\\*[^*]*\\*/',
  `\\?%([->])@!%([^"'/#?<{}:]|'[^'\\\\]*')*:`,
];
export const PHP: Syntax = {
  ...LONG_STRINGS,
  lineComments: ['//', '#'],
  heredocs: true,
  idle: `%(%(${IDLE_PHP.join('|')})@>)*`,
  landmark: '\n%([ \t]*%(\\l+ )*function[ (])@=',
  inert: vimPattern(
    `^%(%([^"'/#?<]+|${STRINGS}|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*`,
  ),
};
export const CSHARP: Syntax = { ...PLAIN_CODE, lineComments: ['//'], elements: true };
export const JAVASCRIPT: Syntax = { ...PLAIN_CODE, lineComments: ['//'], javascript: true };
/**
 * The pieces of a statement that can hide no tag, such as `let a = f('b');`. An element, `<T>`, a regular
 * expression, or more than a name in a `${}` does not match.
 */
const PLAIN_CODE_RUN: string[] = [
  '[^;"\'`/<]+',
  '"[^"\\\\\n]*"|\'[^\'\\\\\n]*\'',
  '`%(%([^`\\\\$]+|\\$\\{[.0-9A-Za-z_]*\\})@>)*`',
  '//[^\n]*|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/',
  '\\< ',
];
const PLAIN_STATEMENTS: string = `^%(%(%(%(${PLAIN_CODE_RUN.join('|')})@>)*;)@>)*`;
/** Words that begin a statement or a method, with bars between them. */
export const STATEMENT_WORDS: string =
  'export|async|function|class|const|let|var|return|if|private|public|protected';
export const JSX: Syntax = {
  inert: vimPattern(PLAIN_STATEMENTS),
  ...JAVASCRIPT,
  elements: true,
  landmark: `[;{(]\n|\n%([ \t]*%(\\<\\a|%(${STATEMENT_WORDS}) ))@=`,
};
