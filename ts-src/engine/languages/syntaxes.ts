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
export const PHP: Syntax = {
  ...LONG_STRINGS,
  lineComments: ['//', '#'],
  heredocs: true,
  idle: `%(%([^"'/#?<{}:e]+|e%(nd)@!|'[^'<\\\\]*'|"[^"<\\\\]*"|::)@>)*`,
  landmark: '\n%([ \t]*%(\\l+ )*function[ (])@=',
  inert: vimPattern(
    `^%(%([^"'/#?<]+|${STRINGS}|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*`,
  ),
};
export const CSHARP: Syntax = { ...PLAIN_CODE, lineComments: ['//'], elements: true };
export const JAVASCRIPT: Syntax = { ...PLAIN_CODE, lineComments: ['//'], javascript: true };
export const JSX: Syntax = {
  ...JAVASCRIPT,
  elements: true,
  landmark: '[;{(]\n|\n%([ \t]*%(\\<\\a|%(export|function|class|const|let|var|return|if) ))@=',
};
