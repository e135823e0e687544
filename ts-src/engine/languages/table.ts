/** Every language that the scanner knows. To add a template language, add a row to LANGUAGES. */
import { vimPattern } from '../../host/text';
import { VOID_NAMES } from '../text/tag-text';
import {
  BLADE_BLOCKS,
  BRACE_BLOCKS,
  ELIXIR_BLOCKS,
  GO_BLOCKS,
  GUESSED_BLOCKS,
  JINJA_BLOCKS,
  JSP_BLOCKS,
  MUSTACHE_BLOCKS,
  PHP_BLOCKS,
  RUBY_BLOCKS,
  SMARTY_BLOCKS,
} from './blocks';
import type { Blocks, Delimiter, Language, Match, Sign, Span, Syntax } from './language';
import { CSHARP, DECLARATION, JAVASCRIPT, JSX, LIQUID, PHP, PLAIN_CODE } from './syntaxes';

export function span(
  kind: Span['kind'],
  open: string,
  close: string,
  syntax: Syntax = PLAIN_CODE,
): Span {
  return { kind, open, close, syntax, steers: false, startsLine: false };
}

function match(open: string, pattern: RegExp, close?: string): Match {
  return { kind: 'match', open, close, pattern, steers: false, startsLine: false };
}

function sign(kind: Sign['kind'], open: string): Sign {
  return { kind, open, steers: kind === 'brace', startsLine: false };
}

/** The same delimiter, which may then open, fork or end a conditional. */
function statement(delimiter: Delimiter): Delimiter {
  return { ...delimiter, steers: true };
}

/** Braces, with others nested in them. */
function bracesPattern(depth: number): string {
  const nested = depth === 0 ? '' : `%(${bracesPattern(depth - 1)}[^{}]*)*`;
  return String.raw`\{%([^{}]*${nested})@>\}`;
}

const XML_COMMENTS: Delimiter[] = [
  span('comment', '<!--', '-->'),
  span('comment', '<![CDATA[', ']]>'),
];
const HTML_COMMENTS: Delimiter[] = [
  sign('literal', '<!-->'),
  sign('literal', '<!--->'),
  ...XML_COMMENTS,
];
const STRAY_CODE: Delimiter[] = [
  span('comment', '<?php', '?>'),
  span('comment', '<?=', '?>'),
  span('comment', '<%', '%>'),
  match('<#', /^<#\s.*?#>/s, '#>'),
];
/** Plain HTML files are often templates that the editor did not recognise. */
const GUESSED_CODE: Delimiter[] = [
  match('{#', /^\{#[- \n].*?#\}/s, '#}'),
  match('{{--', /^\{\{--.*?--\}\}/s, '--}}'),
  match('{{!--', /^\{\{!--.*?--\}\}/s, '--}}'),
  match('{{', /^\{\{-? ?\/\*.*?\*\/ ?-?\}\}/s, '}}'),
  statement(
    match('{%', vimPattern('^\\{\\%%(%([^%<"]+)@>|\\<[ =]|"[^"\n]*"|\\%%([^}])@=)*\\%\\}'), '%}'),
  ),
  statement(match('{{', vimPattern('^\\{\\{%(%([^<{}"`]+)@>|"[^"\n]*"|`[^`]*`)*\\}\\}'))),
];
const PHP_PRINTS: RegExp = /(?:^|\W)(?:echo|printf?)\W|<\?=/;
const PHP_CODE: Delimiter = statement(span('expression', '<?', '?>', PHP));
const PERCENT_CODE: Delimiter[] = [
  sign('literal', '<%%'),
  span('comment', '<%#', '%>'),
  span('comment', '<%!--', '--%>'),
  statement(span('code', '<%', '%>')),
];
const SCRIPT_COMMENTS: Delimiter[] = [span('comment', '//', '\n'), span('comment', '/*', '*/')];
const BRACES: Delimiter[] = [sign('brace', '{'), sign('brace', '}')];
const JSX_BRACES: Delimiter = span('expression', '{', '}', JSX);
const PLAIN_BRACES: Delimiter = span('expression', '{', '}');
const MARKDOWN_CODE: Delimiter[] = [
  sign('literal', '\\\\'),
  sign('literal', '\\<'),
  sign('literal', '\\`'),
  sign('literal', '\\{'),
  sign('fence', '`'),
  { ...sign('fence', '~~~'), startsLine: true },
];

const JINJA_CODE: Delimiter[] = [
  span('comment', '{#', '#}'),
  statement(span('expression', '{%', '%}')),
  span('expression', '{{', '}}'),
];
const ASP_CODE: Delimiter[] = [
  span('comment', '<%--', '--%>'),
  statement(span('code', '<%', '%>')),
];
const JSP_CODE: Delimiter[] = [...ASP_CODE, span('expression', '${', '}')];
const TAG_LIBRARY: RegExp = vimPattern(
  String.raw`^\</?\w+:\w%(%([^<>"]+)@>|"%(%([^"$]+)@>|\$\{[^{}]*\}|\$)*")*\>`,
);
const JSP_ACTIONS: Delimiter[] = [...JSP_CODE, match('<', TAG_LIBRARY)];
const RAZOR_CODE: Delimiter[] = [
  sign('literal', '@@'),
  span('comment', '@*', '*@'),
  span('expression', '@{', '}', CSHARP),
  span('expression', '@code {', '}', CSHARP),
  span('expression', '@code\n{', '}', CSHARP),
  span('expression', '@functions {', '}', CSHARP),
  match('@', /^@(?:model|inherits|inject|implements|typeparam) [^\n]*/),
  span('directive', '@', ')'),
];

const SVELTE_CODE: Delimiter[] = [
  statement(span('expression', '{#', '}', JAVASCRIPT)),
  statement(span('expression', '{:', '}', JAVASCRIPT)),
  statement(match('{/', /^\{\/\w+[ \n]*\}/)),
  span('expression', '{', '}', JAVASCRIPT),
];
const BLADE_CODE: Delimiter[] = [
  PHP_CODE,
  span('comment', '{{--', '--}}'),
  span('code', '{{', '}}'),
  span('code', '{!!', '!!}'),
  sign('literal', '@@'),
  statement(span('directive', '@php(', ')')),
  statement(span('directive', '@php (', ')')),
  span('code', '@php ', '@endphp', PHP),
  span('code', '@php\n', '@endphp', PHP),
  statement(span('directive', '@', ')')),
];
const SMARTY_CODE: Delimiter[] = [
  span('comment', '{*', '*}'),
  span('comment', '{literal}', '{/literal}'),
  sign('literal', '{ '),
  sign('literal', '{\n'),
  statement(span('expression', '{', '}')),
];
const LIQUID_CODE: Delimiter[] = [
  match('{%', /^\{%-?[ \n]*(?:#|liquid\W).*?%\}/s, '%}'),
  statement(span('expression', '{%', '%}', LIQUID)),
  span('expression', '{{', '}}', LIQUID),
];
const HANDLEBARS_CODE: Delimiter[] = [
  sign('literal', '\\{{'),
  span('comment', '{{!--', '--}}'),
  span('comment', '{{~!--', '--~}}'),
  span('comment', '{{!', '}}'),
  statement(span('expression', '{{', '}}')),
];
const GO_CODE: Delimiter[] = [
  span('comment', '{{/*', '*/'),
  span('comment', '{{- /*', '*/'),
  statement(span('expression', '{{', '}}')),
];

export const HTML: Language = {
  name: 'html',
  filetypes: ['html', 'xhtml', 'sgml'],
  optionalFiletypes: [],
  extensions: [],
  script: false,
  jsx: false,
  casts: false,
  frontMatter: false,
  foldsCase: true,
  voidNames: VOID_NAMES,
  rawNames: 'script style textarea title xmp iframe noembed noframes'.split(' '),
  omittedClosers: 'li p dt dd option optgroup tr td th thead tbody tfoot rt rp'.split(' '),
  inText: [...HTML_COMMENTS, ...STRAY_CODE, ...GUESSED_CODE],
  inTag: [...STRAY_CODE, ...GUESSED_CODE, match('{', vimPattern(`^${bracesPattern(4)}`))],
  inValue: [],
  blocks: GUESSED_BLOCKS,
};

/**
 * HTML with code that may stand in text, between attributes or in a value. Among the filetypes, a
 * word that starts with a dot is the end of a file's name.
 */
function templated(name: string, selectors: string, code: Delimiter[], blocks?: Blocks): Language {
  const words = selectors.split(' ');
  return {
    ...HTML,
    name,
    filetypes: words.filter((word) => !word.startsWith('.')),
    extensions: words.filter((word) => word.startsWith('.')),
    inText: [...HTML_COMMENTS, ...code],
    inTag: code,
    inValue: code,
    blocks,
  };
}

/** Like templated(), but `<Input>` is not `<input>`, and a quoted value holds no code. */
function components(name: string, selectors: string, code: Delimiter[], blocks?: Blocks): Language {
  return { ...templated(name, selectors, code, blocks), foldsCase: false, inValue: [] };
}

const REACT: Language = {
  ...components('jsx', 'javascriptreact typescriptreact jsx tsx', []),
  optionalFiletypes: ['javascript', 'js'],
  script: true,
  jsx: true,
  voidNames: [],
  rawNames: [],
  omittedClosers: [],
  inText: [JSX_BRACES],
  inTag: [JSX_BRACES, ...SCRIPT_COMMENTS],
};

export const LANGUAGES: Language[] = [
  HTML,
  {
    ...components('xml', 'xml svg xsd xslt ant docbk xaml .xaml .axaml', []),
    optionalFiletypes: 'docbkxml plist rss wsdl xsl'.split(' '),
    voidNames: [],
    rawNames: [],
    omittedClosers: [],
    inText: [
      ...XML_COMMENTS,
      span('comment', '<?', '?>'),
      span('expression', '<!ENTITY', '>', DECLARATION),
    ],
  },
  REACT,
  {
    ...REACT,
    name: 'typescript',
    filetypes: [],
    optionalFiletypes: ['typescript', 'ts'],
    casts: true,
  },
  {
    ...components('vue', 'vue .vue', [span('code', '{{', '}}', JAVASCRIPT)]),
    inTag: [],
    verbatimAttribute: 'v-pre',
  },
  {
    ...templated('svelte', 'svelte .svelte', SVELTE_CODE, MUSTACHE_BLOCKS),
    foldsCase: false,
    inTag: [...SVELTE_CODE, ...SCRIPT_COMMENTS],
  },
  {
    ...components('astro', 'astro .astro', [JSX_BRACES]),
    jsx: true,
    frontMatter: true,
    verbatimAttribute: 'is:raw',
    inTag: [JSX_BRACES, span('comment', '`', '`')],
  },
  {
    ...templated('php', 'php phtml', [PHP_CODE], PHP_BLOCKS),
    inTag: [PHP_CODE, ...HTML.inTag],
    prints: PHP_PRINTS,
  },
  {
    ...templated('blade', 'blade .blade.php', BLADE_CODE, BLADE_BLOCKS),
    prints: PHP_PRINTS,
    shortPrefix: 'x-slot:',
  },
  templated('erb', 'eruby eco .eco', PERCENT_CODE, RUBY_BLOCKS),
  templated('eex', 'eelixir eex leex .eex .leex', PERCENT_CODE, ELIXIR_BLOCKS),
  templated('ejs', 'ejs jst .ejs .jst', PERCENT_CODE, BRACE_BLOCKS),
  templated('asp', 'aspvbs aspperl aspx aspnet .aspx .ascx .master', ASP_CODE, BRACE_BLOCKS),
  templated('smarty', 'smarty', SMARTY_CODE, SMARTY_BLOCKS),
  {
    ...components('heex', 'heex surface .heex', [...PERCENT_CODE, PLAIN_BRACES], ELIXIR_BLOCKS),
    verbatimAttribute: 'phx-no-curly-interpolation',
    inValue: PERCENT_CODE,
  },
  templated(
    'jinja',
    'jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera',
    JINJA_CODE,
    JINJA_BLOCKS,
  ),
  templated('django', 'htmldjango django', JINJA_CODE, JINJA_BLOCKS),
  templated('liquid', 'liquid .liquid', LIQUID_CODE, JINJA_BLOCKS),
  {
    ...templated(
      'handlebars',
      'handlebars hbs mustache glimmer .hbs .handlebars .mustache',
      HANDLEBARS_CODE,
      MUSTACHE_BLOCKS,
    ),
    foldsCase: false,
  },
  templated('go', 'gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl', GO_CODE, GO_BLOCKS),
  {
    ...components('templ', 'templ .templ', []),
    inText: [
      ...HTML_COMMENTS,
      sign('brace', '{\n'),
      sign('brace', '}'),
      PLAIN_BRACES,
      span('directive', '@', ')'),
      ...SCRIPT_COMMENTS.map((comment) => ({ ...comment, startsLine: true })),
    ],
    inTag: [
      { ...span('code', 'if ', '{\n'), startsLine: true },
      span('code', '} else if ', '{\n'),
      sign('literal', '{\n'),
      PLAIN_BRACES,
    ],
  },
  {
    ...templated('angular', 'htmlangular angular', []),
    inText: [
      ...HTML_COMMENTS,
      span('expression', '{{', '}}'),
      span('directive', '@', ')'),
      ...BRACES,
    ],
    verbatimAttribute: 'ngNonBindable',
  },
  {
    ...templated('jsp', 'jsp .jspf', JSP_CODE, JSP_BLOCKS),
    controlPrefix: 'c:',
    inTag: JSP_ACTIONS,
    // In `title="${a == \"b\"}"` the code's quotes are escaped, so it is simply read up to its first `}`.
    inValue: [span('code', '${', '}'), ...JSP_ACTIONS],
  },
  {
    ...templated('razor', 'razor cshtml .cshtml .razor', RAZOR_CODE),
    foldsCase: false,
    inText: [...HTML_COMMENTS, ...RAZOR_CODE, ...BRACES],
    bareCode: vimPattern('^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n"@]+)@>|"[^"\n]*")*;?)@>)*'),
  },
  {
    ...HTML,
    name: 'markdown',
    filetypes: [],
    optionalFiletypes: ['markdown', 'pandoc', 'rmd', 'quarto'],
    inText: [...HTML_COMMENTS, ...MARKDOWN_CODE],
  },
  {
    ...REACT,
    name: 'mdx',
    filetypes: ['mdx'],
    extensions: ['.mdx'],
    optionalFiletypes: [],
    script: false,
    inText: [...HTML_COMMENTS, ...MARKDOWN_CODE, JSX_BRACES],
  },
];

const PLACEHOLDER: Delimiter = span('expression', '${', '}', JSX);

/** Markup in a JavaScript string or comment: HTML, or the JSX that was commented out. */
export const QUOTED_MARKUP: Language = {
  ...HTML,
  name: 'quoted',
  inText: [...HTML_COMMENTS, PLACEHOLDER],
  inTag: [PLACEHOLDER, PLAIN_BRACES],
  inValue: [PLACEHOLDER],
};

/** These say less about a file than any other part of a dotted filetype. */
const HOST_FILETYPES: string[] = 'html xml php markdown javascript typescript'.split(' ');

/** The words that select a language. */
export function selectorsOf(language: Language): string[] {
  return [language.name, ...language.filetypes, ...language.optionalFiletypes];
}

/** The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules. */
export function languageFor(parts: string[]): Language {
  let host = HTML;
  for (const part of parts) {
    const language = LANGUAGES.find((each) => selectorsOf(each).includes(part));
    if (!language || part === 'html') continue;
    if (!HOST_FILETYPES.includes(part)) return language;
    host = language;
  }
  return host;
}
