/** Every language that the scanner knows. To add a template language, add a row to LANGUAGES. */
import { splitAt } from '../host/text';
import type { Blocks, Delimiter, DelimiterKind, Language, Syntax } from './language';
import {
  BLADE_BLOCKS,
  BRACE_BLOCKS,
  CSHARP,
  DECLARATION,
  GO_BLOCKS,
  GUESSED_BLOCKS,
  JAVASCRIPT,
  JINJA_BLOCKS,
  JSP_BLOCKS,
  JSX,
  MUSTACHE_BLOCKS,
  NO_BLOCKS,
  PHP,
  PHP_BLOCKS,
  PLAIN_CODE,
  RUBY_BLOCKS,
} from './syntaxes';

function span(
  kind: DelimiterKind,
  open: string,
  close: string,
  syntax: Syntax = PLAIN_CODE,
): Delimiter {
  return { kind, open, close, syntax, steers: false, startsLine: false };
}

function statement(
  kind: DelimiterKind,
  open: string,
  close: string,
  syntax: Syntax = PLAIN_CODE,
): Delimiter {
  return { kind, open, close, syntax, steers: true, startsLine: false };
}

const XML_COMMENTS: Delimiter[] = [
  span('comment', '<!--', '-->'),
  span('comment', '<![CDATA[', ']]>'),
];
const HTML_COMMENTS: Delimiter[] = [
  span('literal', '<!-->', ''),
  span('literal', '<!--->', ''),
].concat(XML_COMMENTS);
const STRAY_CODE: Delimiter[] = [
  span('comment', '<?php', '?>'),
  span('comment', '<?=', '?>'),
  span('comment', '<%', '%>'),
];
const PHP_CODE: Delimiter = statement('expression', '<?', '?>', PHP);
const PERCENT_CODE: Delimiter[] = [
  span('literal', '<%%', ''),
  span('comment', '<%#', '%>'),
  span('comment', '<%!--', '--%>'),
  statement('code', '<%', '%>'),
];
const BRACES: Delimiter[] = [statement('brace', '{', ''), statement('brace', '}', '')];
const JSX_BRACES: Delimiter = span('expression', '{', '}', JSX);
const PLAIN_BRACES: Delimiter = span('expression', '{', '}');
const MARKDOWN_CODE: Delimiter[] = [
  span('literal', '\\\\', ''),
  span('literal', '\\<', ''),
  span('literal', '\\`', ''),
  span('literal', '\\{', ''),
  span('fence', '`', ''),
  { ...span('fence', '~~~', ''), startsLine: true },
];

export const HTML: Language = {
  name: 'html',
  filetypes: ['html', 'xhtml'],
  optionalFiletypes: [],
  plain: true,
  script: false,
  jsx: false,
  casts: false,
  frontMatter: false,
  foldsCase: true,
  voidNames: splitAt('area base br col embed hr img input link meta param source track wbr', ' '),
  rawNames: splitAt('script style textarea title xmp iframe noembed noframes', ' '),
  controlPrefix: '',
  inText: HTML_COMMENTS.concat(STRAY_CODE).concat([
    statement('guess', '{%', '%}'),
    statement('guess', '{{', '}}'),
  ]),
  inTag: STRAY_CODE,
  inValue: [],
  blocks: GUESSED_BLOCKS,
  comment: ['<!--', '-->'],
};

/** HTML with code that may stand in text, between attributes or in a value. */
function templated(name: string, filetypes: string, code: Delimiter[], blocks: Blocks): Language {
  return {
    ...HTML,
    name,
    filetypes: splitAt(filetypes, ' '),
    plain: false,
    inText: HTML_COMMENTS.concat(code),
    inTag: code,
    inValue: code,
    blocks,
  };
}

/** The same, where a capital makes a component and values hold no delimiters. */
function components(name: string, filetypes: string, code: Delimiter[], blocks: Blocks): Language {
  return { ...templated(name, filetypes, code, blocks), foldsCase: false, inValue: [] };
}

const REACT: Language = {
  ...components('jsx', 'javascriptreact typescriptreact jsx tsx', [JSX_BRACES], NO_BLOCKS),
  optionalFiletypes: ['javascript', 'js'],
  script: true,
  jsx: true,
  voidNames: [],
  rawNames: [],
  inText: [JSX_BRACES],
  inTag: [JSX_BRACES, span('comment', '//', '\n'), span('comment', '/*', '*/')],
  comment: ['{/*', '*/}'],
};

const JINJA_CODE: Delimiter[] = [
  span('comment', '{#', '#}'),
  statement('expression', '{%', '%}'),
  span('expression', '{{', '}}'),
];
const JSP_CODE: Delimiter[] = [
  span('comment', '<%--', '--%>'),
  statement('code', '<%', '%>'),
  span('expression', '${', '}'),
];
const JSP_ACTIONS: Delimiter[] = JSP_CODE.concat([
  span('expression', '<c:', '>'),
  span('expression', '</c:', '>'),
  span('expression', '<fmt:', '>'),
  span('expression', '<spring:', '>'),
  span('expression', '<s:', '>'),
  span('expression', '</s:', '>'),
]);
const RAZOR_CODE: Delimiter[] = [
  span('literal', '@@', ''),
  span('comment', '@*', '*@'),
  span('expression', '@{', '}', CSHARP),
  span('expression', '@code {', '}', CSHARP),
  span('expression', '@functions {', '}', CSHARP),
  span('directive', '@', ')'),
];

export const LANGUAGES: Language[] = [
  HTML,
  {
    ...components('xml', 'xml svg xsd xslt', [], NO_BLOCKS),
    optionalFiletypes: splitAt('ant docbk docbkxml plist rss wsdl xaml xsl', ' '),
    plain: true,
    voidNames: [],
    rawNames: [],
    inText: XML_COMMENTS.concat([
      span('comment', '<?', '?>'),
      span('expression', '<!ENTITY', '>', DECLARATION),
    ]),
  },
  REACT,
  {
    ...REACT,
    name: 'typescript',
    filetypes: [],
    optionalFiletypes: ['typescript', 'ts'],
    casts: true,
  },
  { ...components('vue', 'vue', [span('code', '{{', '}}', JAVASCRIPT)], NO_BLOCKS), inTag: [] },
  {
    ...templated(
      'svelte',
      'svelte',
      [
        statement('expression', '{#', '}', JAVASCRIPT),
        statement('expression', '{:', '}', JAVASCRIPT),
        span('comment', '{/*', '*/'),
        statement('code', '{/', '}'),
        span('expression', '{', '}', JAVASCRIPT),
      ],
      MUSTACHE_BLOCKS,
    ),
    foldsCase: false,
  },
  {
    ...components('astro', 'astro', [JSX_BRACES], NO_BLOCKS),
    jsx: true,
    frontMatter: true,
    inTag: [JSX_BRACES, span('comment', '`', '`')],
  },
  templated('php', 'php phtml', [PHP_CODE], PHP_BLOCKS),
  {
    ...templated(
      'blade',
      'blade',
      [
        PHP_CODE,
        span('comment', '{{--', '--}}'),
        span('code', '{{', '}}'),
        span('code', '{!!', '!!}'),
        span('literal', '@@', ''),
        statement('directive', '@php(', ')'),
        span('code', '@php ', '@endphp', PHP),
        span('code', '@php\n', '@endphp', PHP),
        statement('directive', '@', ')'),
      ],
      BLADE_BLOCKS,
    ),
    comment: ['{{--', '--}}'],
  },
  templated('erb', 'eruby eco eelixir eex leex', PERCENT_CODE, RUBY_BLOCKS),
  templated('ejs', 'ejs jst', PERCENT_CODE, BRACE_BLOCKS),
  {
    ...components('heex', 'heex surface', PERCENT_CODE.concat([PLAIN_BRACES]), RUBY_BLOCKS),
    inValue: PERCENT_CODE,
    comment: ['<%!--', '--%>'],
  },
  {
    ...templated(
      'jinja',
      'jinja jinja2 htmljinja nunjucks njk twig tera',
      JINJA_CODE,
      JINJA_BLOCKS,
    ),
    comment: ['{#', '#}'],
  },
  {
    ...templated('django', 'htmldjango django', JINJA_CODE, JINJA_BLOCKS),
    comment: ['{#', '#}', '{% comment %}', '{% endcomment %}'],
  },
  {
    ...templated('liquid', 'liquid', JINJA_CODE.slice(1), JINJA_BLOCKS),
    comment: ['{% comment %}', '{% endcomment %}'],
  },
  {
    ...templated(
      'handlebars',
      'handlebars hbs mustache glimmer',
      [
        span('literal', '\\{{', ''),
        span('comment', '{{!--', '--}}'),
        span('comment', '{{~!--', '--~}}'),
        span('comment', '{{!', '}}'),
        statement('expression', '{{', '}}'),
      ],
      MUSTACHE_BLOCKS,
    ),
    comment: ['{{!--', '--}}'],
    foldsCase: false,
  },
  {
    ...templated(
      'go',
      'gohtmltmpl gotmpl gohtml',
      [
        span('comment', '{{/*', '*/'),
        span('comment', '{{- /*', '*/'),
        statement('expression', '{{', '}}'),
      ],
      GO_BLOCKS,
    ),
    comment: ['{{/*', '*/}}'],
  },
  {
    ...components('templ', 'templ', [span('literal', '{\n', ''), PLAIN_BRACES], NO_BLOCKS),
    inText: HTML_COMMENTS.concat([
      statement('brace', '{\n', ''),
      statement('brace', '}', ''),
      PLAIN_BRACES,
      span('directive', '@', ')'),
      { ...span('comment', '//', '\n'), startsLine: true },
      { ...span('comment', '/*', '*/'), startsLine: true },
    ]),
    inTag: [span('literal', '{\n', ''), PLAIN_BRACES],
  },
  {
    ...templated('angular', 'htmlangular angular', [], NO_BLOCKS),
    inText: HTML_COMMENTS.concat([
      span('expression', '{{', '}}'),
      span('directive', '@', ')'),
    ]).concat(BRACES),
  },
  {
    ...templated('jsp', 'jsp', JSP_CODE, JSP_BLOCKS),
    controlPrefix: 'c:',
    inTag: JSP_ACTIONS,
    inValue: JSP_ACTIONS,
    comment: ['<%--', '--%>'],
  },
  {
    ...templated('razor', 'razor cshtml', RAZOR_CODE, NO_BLOCKS),
    foldsCase: false,
    inText: HTML_COMMENTS.concat(RAZOR_CODE).concat(BRACES),
    comment: ['@*', '*@'],
  },
  {
    ...HTML,
    name: 'markdown',
    plain: false,
    filetypes: [],
    optionalFiletypes: ['markdown', 'pandoc', 'rmd', 'quarto'],
    inText: HTML_COMMENTS.concat(MARKDOWN_CODE),
  },
  {
    ...REACT,
    name: 'mdx',
    filetypes: ['mdx'],
    optionalFiletypes: [],
    script: false,
    inText: HTML_COMMENTS.concat(MARKDOWN_CODE).concat([JSX_BRACES]),
  },
];

/** Markup in a JavaScript string or comment: HTML, or the JSX that was commented out. */
export const QUOTED_MARKUP: Language = {
  ...HTML,
  name: 'quoted',
  plain: false,
  inText: HTML_COMMENTS.concat([span('expression', '${', '}', JSX)]),
  inTag: [span('expression', '${', '}', JSX), PLAIN_BRACES],
  inValue: [span('expression', '${', '}', JSX)],
};

/** These say less about a file than any other part of a dotted filetype. */
const HOST_FILETYPES: string[] = splitAt('html xml php markdown javascript typescript', ' ');

/** The language that a filetype or a language's name selects, as a list of one or none. */
function languagesNamed(name: string): Language[] {
  for (const language of LANGUAGES) {
    if (
      language.name === name ||
      language.filetypes.includes(name) ||
      language.optionalFiletypes.includes(name)
    ) {
      return [language];
    }
  }
  return [];
}

/** The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules. */
export function languageFor(parts: string[]): Language {
  let hosts: Language[] = [];
  for (const part of parts) {
    const found = languagesNamed(part);
    if (found.length > 0 && !HOST_FILETYPES.includes(part)) return found[0];
    hosts = part === 'html' ? hosts.concat(found) : found.concat(hosts);
  }
  return hosts[0] ?? HTML;
}
