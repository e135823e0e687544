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
/** What PHP is made of that has no brace, `endif` or colon, but for that of `a ? b : c`. */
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
/** What statements are made of that hold no element, type argument, pattern or code in a string. */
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
