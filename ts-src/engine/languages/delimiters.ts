/** What sets comments and code apart from the markup, in each language. */
import type { Delimiter, DelimiterKind, Syntax } from './language';
import { CSHARP, JAVASCRIPT, JSX, LIQUID, PHP, PLAIN_CODE } from './syntaxes';

export function span(
  kind: DelimiterKind,
  open: string,
  close: string,
  syntax: Syntax = PLAIN_CODE,
): Delimiter {
  return { kind, open, close, syntax, steers: false, startsLine: false };
}

/** A delimiter that may open, fork or end a conditional. */
export function statement(
  kind: DelimiterKind,
  open: string,
  close: string,
  syntax: Syntax = PLAIN_CODE,
): Delimiter {
  return { ...span(kind, open, close, syntax), steers: true };
}

export const XML_COMMENTS: Delimiter[] = [
  span('comment', '<!--', '-->'),
  span('comment', '<![CDATA[', ']]>'),
];
export const HTML_COMMENTS: Delimiter[] = [
  span('literal', '<!-->', ''),
  span('literal', '<!--->', ''),
].concat(XML_COMMENTS);
export const STRAY_CODE: Delimiter[] = [
  span('comment', '<?php', '?>'),
  span('comment', '<?=', '?>'),
  span('comment', '<%', '%>'),
  span('match', '<#', '^\\<# .{-}#\\>'),
];
/** Plain HTML files are often templates that the editor did not recognise. */
export const GUESSED_CODE: Delimiter[] = [
  span('match', '{#', '^\\{#[- \n].{-}#\\}'),
  span('match', '{{', '^\\{\\{%(-? ?/\\*.{-}\\*/ ?-?|!?--.{-}--)\\}\\}'),
  statement('match', '{%', '^\\{\\%%(%([^%<"]+)@>|\\<[ =]|"[^"\n]*"|\\%%([^}])@=)*\\%\\}'),
  statement('match', '{{', '^\\{\\{%(%([^<{}"`]+)@>|"[^"\n]*"|`[^`]*`)*\\}\\}'),
];
export const PHP_PRINTS: string = '%(^|\\W)%(echo|printf?)\\W|\\<\\?\\=';
export const PHP_CODE: Delimiter = statement('expression', '<?', '?>', PHP);
export const PERCENT_CODE: Delimiter[] = [
  span('literal', '<%%', ''),
  span('comment', '<%#', '%>'),
  span('comment', '<%!--', '--%>'),
  statement('code', '<%', '%>'),
];
export const BRACES: Delimiter[] = [statement('brace', '{', ''), statement('brace', '}', '')];
export const JSX_BRACES: Delimiter = span('expression', '{', '}', JSX);
export const PLAIN_BRACES: Delimiter = span('expression', '{', '}');
export const MARKDOWN_CODE: Delimiter[] = [
  span('literal', '\\\\', ''),
  span('literal', '\\<', ''),
  span('literal', '\\`', ''),
  span('literal', '\\{', ''),
  span('fence', '`', ''),
  { ...span('fence', '~~~', ''), startsLine: true },
];

export const JINJA_CODE: Delimiter[] = [
  span('comment', '{#', '#}'),
  statement('expression', '{%', '%}'),
  span('expression', '{{', '}}'),
];
export const ASP_CODE: Delimiter[] = [
  span('comment', '<%--', '--%>'),
  statement('code', '<%', '%>'),
];
export const JSP_CODE: Delimiter[] = ASP_CODE.concat([span('expression', '${', '}')]);
const TAG_LIBRARY: string =
  '^\\</?\\w+:\\w%(%([^<>"]+)@>|"%(%([^"$]+)@>|\\$\\{[^{}]*\\}|\\$)*")*\\>';
export const JSP_ACTIONS: Delimiter[] = JSP_CODE.concat([span('match', '<', TAG_LIBRARY)]);
export const RAZOR_CODE: Delimiter[] = [
  span('literal', '@@', ''),
  span('comment', '@*', '*@'),
  span('expression', '@{', '}', CSHARP),
  span('expression', '@code {', '}', CSHARP),
  span('expression', '@code\n{', '}', CSHARP),
  span('expression', '@functions {', '}', CSHARP),
  span('match', '@', '^\\@%(model|inherits|inject|implements|typeparam) [^\n]*'),
  span('directive', '@', ')'),
];

export const SVELTE_CODE: Delimiter[] = [
  statement('expression', '{#', '}', JAVASCRIPT),
  statement('expression', '{:', '}', JAVASCRIPT),
  statement('match', '{/', '^\\{/\\w+[ \n]*\\}'),
  span('expression', '{', '}', JAVASCRIPT),
];
export const BLADE_CODE: Delimiter[] = [
  PHP_CODE,
  span('comment', '{{--', '--}}'),
  span('code', '{{', '}}'),
  span('code', '{!!', '!!}'),
  span('literal', '@@', ''),
  statement('directive', '@php(', ')'),
  statement('directive', '@php (', ')'),
  span('code', '@php ', '@endphp', PHP),
  span('code', '@php\n', '@endphp', PHP),
  statement('directive', '@', ')'),
];
export const SMARTY_CODE: Delimiter[] = [
  span('comment', '{*', '*}'),
  span('comment', '{literal}', '{/literal}'),
  span('literal', '{ ', ''),
  span('literal', '{\n', ''),
  statement('expression', '{', '}'),
];
export const LIQUID_CODE: Delimiter[] = [
  span('match', '{%', '^\\{\\%-?[ \n]*%(#|liquid\\W).{-}\\%\\}'),
  statement('expression', '{%', '%}', LIQUID),
  span('expression', '{{', '}}', LIQUID),
];
export const HANDLEBARS_CODE: Delimiter[] = [
  span('literal', '\\{{', ''),
  span('comment', '{{!--', '--}}'),
  span('comment', '{{~!--', '--~}}'),
  span('comment', '{{!', '}}'),
  statement('expression', '{{', '}}'),
];
export const GO_CODE: Delimiter[] = [
  span('comment', '{{/*', '*/'),
  span('comment', '{{- /*', '*/'),
  statement('expression', '{{', '}}'),
];
