/** Every language that the scanner knows. To add a template language, add a row to LANGUAGES. */
import { splitAt } from '../../host/text';
import { VOID_NAMES, bracesPattern } from '../text/tag-text';
import {
  BLADE_BLOCKS,
  BRACE_BLOCKS,
  ELIXIR_BLOCKS,
  GO_BLOCKS,
  GUESSED_BLOCKS,
  JINJA_BLOCKS,
  JSP_BLOCKS,
  MUSTACHE_BLOCKS,
  NO_BLOCKS,
  PHP_BLOCKS,
  RUBY_BLOCKS,
  SMARTY_BLOCKS,
} from './blocks';
import {
  ASP_CODE,
  BLADE_CODE,
  BRACES,
  GO_CODE,
  GUESSED_CODE,
  HANDLEBARS_CODE,
  HTML_COMMENTS,
  JINJA_CODE,
  JSP_ACTIONS,
  JSP_CODE,
  JSX_BRACES,
  LIQUID_CODE,
  MARKDOWN_CODE,
  PERCENT_CODE,
  PHP_CODE,
  PHP_PRINTS,
  PLAIN_BRACES,
  RAZOR_CODE,
  SMARTY_CODE,
  STRAY_CODE,
  SVELTE_CODE,
  XML_COMMENTS,
  span,
  statement,
} from './delimiters';
import type { Blocks, Delimiter, Language } from './language';
import { DECLARATION, JAVASCRIPT, JSX } from './syntaxes';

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
  rawNames: splitAt('script style textarea title xmp iframe noembed noframes', ' '),
  omittedClosers: splitAt('li p dt dd option optgroup tr td th thead tbody tfoot rt rp', ' '),
  shortPrefix: '',
  verbatimAttribute: '',
  bareCode: '',
  prints: '',
  controlPrefix: '',
  inText: HTML_COMMENTS.concat(STRAY_CODE).concat(GUESSED_CODE),
  inTag: STRAY_CODE.concat(GUESSED_CODE).concat([span('match', '{', `^${bracesPattern(4)}`)]),
  inValue: [],
  blocks: GUESSED_BLOCKS,
  comment: ['<!--', '-->'],
};

/**
 * HTML with code that may stand in text, between attributes or in a value. Among the filetypes, a
 * word that starts with a dot is the end of a file's name.
 */
function templated(name: string, selectors: string, code: Delimiter[], blocks: Blocks): Language {
  const filetypes: string[] = [];
  const extensions: string[] = [];
  for (const word of splitAt(selectors, ' ')) {
    if (word.startsWith('.')) extensions.push(word);
    else filetypes.push(word);
  }
  return {
    ...HTML,
    name,
    filetypes,
    extensions,
    inText: HTML_COMMENTS.concat(code),
    inTag: code,
    inValue: code,
    blocks,
  };
}

/** The same, where a capital makes a component and values hold no delimiters. */
function components(name: string, selectors: string, code: Delimiter[], blocks: Blocks): Language {
  return { ...templated(name, selectors, code, blocks), foldsCase: false, inValue: [] };
}

const REACT: Language = {
  ...components('jsx', 'javascriptreact typescriptreact jsx tsx', [JSX_BRACES], NO_BLOCKS),
  optionalFiletypes: ['javascript', 'js'],
  script: true,
  jsx: true,
  voidNames: [],
  rawNames: [],
  omittedClosers: [],
  inText: [JSX_BRACES],
  inTag: [JSX_BRACES, span('comment', '//', '\n'), span('comment', '/*', '*/')],
  comment: ['{/*', '*/}'],
};

export const LANGUAGES: Language[] = [
  HTML,
  {
    ...components('xml', 'xml svg xsd xslt ant docbk xaml .xaml .axaml', [], NO_BLOCKS),
    optionalFiletypes: splitAt('docbkxml plist rss wsdl xsl', ' '),
    voidNames: [],
    rawNames: [],
    omittedClosers: [],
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
  {
    ...components('vue', 'vue .vue', [span('code', '{{', '}}', JAVASCRIPT)], NO_BLOCKS),
    inTag: [],
    verbatimAttribute: 'v-pre',
  },
  {
    ...templated('svelte', 'svelte .svelte', SVELTE_CODE, MUSTACHE_BLOCKS),
    foldsCase: false,
  },
  {
    ...components('astro', 'astro .astro', [JSX_BRACES], NO_BLOCKS),
    jsx: true,
    frontMatter: true,
    verbatimAttribute: 'is:raw',
    inTag: [JSX_BRACES, span('comment', '`', '`')],
  },
  {
    ...templated('php', 'php phtml', [PHP_CODE], PHP_BLOCKS),
    inTag: [PHP_CODE].concat(HTML.inTag),
    prints: PHP_PRINTS,
  },
  {
    ...templated('blade', 'blade .blade.php', BLADE_CODE, BLADE_BLOCKS),
    prints: PHP_PRINTS,
    shortPrefix: 'x-slot:',
    comment: ['{{--', '--}}'],
  },
  templated('erb', 'eruby eco .eco', PERCENT_CODE, RUBY_BLOCKS),
  templated('eex', 'eelixir eex leex .eex .leex', PERCENT_CODE, ELIXIR_BLOCKS),
  templated('ejs', 'ejs jst .ejs .jst', PERCENT_CODE, BRACE_BLOCKS),
  {
    ...templated('asp', 'aspvbs aspperl aspx aspnet .aspx .ascx .master', ASP_CODE, BRACE_BLOCKS),
    comment: ['<%--', '--%>'],
  },
  {
    ...templated('smarty', 'smarty', SMARTY_CODE, SMARTY_BLOCKS),
    comment: ['{*', '*}'],
  },
  {
    ...components('heex', 'heex surface .heex', PERCENT_CODE.concat([PLAIN_BRACES]), ELIXIR_BLOCKS),
    verbatimAttribute: 'phx-no-curly-interpolation',
    inValue: PERCENT_CODE,
    comment: ['<%!--', '--%>'],
  },
  {
    ...templated(
      'jinja',
      'jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera',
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
    ...templated('liquid', 'liquid .liquid', LIQUID_CODE, JINJA_BLOCKS),
    comment: ['{% comment %}', '{% endcomment %}'],
  },
  {
    ...templated(
      'handlebars',
      'handlebars hbs mustache glimmer .hbs .handlebars .mustache',
      HANDLEBARS_CODE,
      MUSTACHE_BLOCKS,
    ),
    comment: ['{{!--', '--}}'],
    foldsCase: false,
  },
  {
    ...templated('go', 'gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl', GO_CODE, GO_BLOCKS),
    comment: ['{{/*', '*/}}'],
  },
  {
    ...components('templ', 'templ .templ', [span('literal', '{\n', ''), PLAIN_BRACES], NO_BLOCKS),
    inText: HTML_COMMENTS.concat([
      statement('brace', '{\n', ''),
      statement('brace', '}', ''),
      PLAIN_BRACES,
      span('directive', '@', ')'),
      { ...span('comment', '//', '\n'), startsLine: true },
      { ...span('comment', '/*', '*/'), startsLine: true },
    ]),
    inTag: [
      { ...span('code', 'if ', '{\n'), startsLine: true },
      span('code', '} else if ', '{\n'),
      span('literal', '{\n', ''),
      PLAIN_BRACES,
    ],
  },
  {
    ...templated('angular', 'htmlangular angular', [], NO_BLOCKS),
    inText: HTML_COMMENTS.concat([
      span('expression', '{{', '}}'),
      span('directive', '@', ')'),
    ]).concat(BRACES),
    verbatimAttribute: 'ngNonBindable',
  },
  {
    ...templated('jsp', 'jsp .jspf', JSP_CODE, JSP_BLOCKS),
    controlPrefix: 'c:',
    inTag: JSP_ACTIONS,
    inValue: JSP_ACTIONS,
    comment: ['<%--', '--%>'],
  },
  {
    ...templated('razor', 'razor cshtml .cshtml .razor', RAZOR_CODE, NO_BLOCKS),
    foldsCase: false,
    inText: HTML_COMMENTS.concat(RAZOR_CODE).concat(BRACES),
    bareCode: '^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n"@]+)@>|"[^"\n]*")*;?)@>)*',
    comment: ['@*', '*@'],
  },
  {
    ...HTML,
    name: 'markdown',
    filetypes: [],
    optionalFiletypes: ['markdown', 'pandoc', 'rmd', 'quarto'],
    inText: HTML_COMMENTS.concat(MARKDOWN_CODE),
  },
  {
    ...REACT,
    name: 'mdx',
    filetypes: ['mdx'],
    extensions: ['.mdx'],
    optionalFiletypes: [],
    script: false,
    inText: HTML_COMMENTS.concat(MARKDOWN_CODE).concat([JSX_BRACES]),
  },
];

/** Markup in a JavaScript string or comment: HTML, or the JSX that was commented out. */
export const QUOTED_MARKUP: Language = {
  ...HTML,
  name: 'quoted',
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
