vim9script
# Generated from ts-src/engine/languages.ts by `npm run build`. Do not edit.

import './syntaxes.vim' as syntaxes

# Every language that the scanner knows. To add a template language, add a row to LANGUAGES.

def Span(kind: string, open: string, close: string, syntax: dict<any> = syntaxes.PLAIN_CODE): dict<any>
  return {
    kind: kind,
    open: open,
    close: close,
    syntax: syntax,
    steers: false,
    startsLine: false,
  }
enddef

def Statement(kind: string, open: string, close: string, syntax: dict<any> = syntaxes.PLAIN_CODE): dict<any>
  return {
    kind: kind,
    open: open,
    close: close,
    syntax: syntax,
    steers: true,
    startsLine: false,
  }
enddef

final XML_COMMENTS: list<dict<any>> = [Span('comment', '<!--', '-->'), Span('comment', '<![CDATA[', ']]>')]
final HTML_COMMENTS: list<dict<any>> = [Span('literal', '<!-->', ''), Span('literal', '<!--->', '')] + XML_COMMENTS
final STRAY_CODE: list<dict<any>> = [
  Span('code', '<?php', '?>'), Span('code', '<?=', '?>'),
  Span('code', '<%', '%>'),
]
final PHP_CODE: dict<any> = Statement('expression', '<?', '?>', syntaxes.PHP)
final PERCENT_CODE: list<dict<any>> = [
  Span('literal', '<%%', ''), Span('comment', '<%#', '%>'),
  Span('comment', '<%!--', '--%>'), Statement('code', '<%', '%>'),
]
final BRACES: list<dict<any>> = [Statement('brace', '{', ''), Statement('brace', '}', '')]
final JSX_BRACES: dict<any> = Span('expression', '{', '}', syntaxes.JSX)
final PLAIN_BRACES: dict<any> = Span('expression', '{', '}')
final MARKDOWN_CODE: list<dict<any>> = [
  Span('literal', '\\', ''), Span('literal', '\<', ''),
  Span('literal', '\`', ''), Span('literal', '\{', ''),
  Span('fence', '`', ''),
  extendnew(Span('fence', '~~~', ''), {startsLine: true}),
]

export final HTML: dict<any> = {
  name: 'html',
  filetypes: ['html', 'xhtml'],
  optionalFiletypes: [],
  script: false,
  jsx: false,
  casts: false,
  frontMatter: false,
  foldsCase: true,
  voidNames: split('area base br col embed hr img input link meta param source track wbr', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
  rawNames: split('script style textarea title xmp iframe noembed noframes', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
  controlPrefix: '',
  inText: (HTML_COMMENTS + STRAY_CODE) + [Statement('guess', '{%', '%}'), Statement('guess', '{{', '}}')],
  inTag: STRAY_CODE,
  inValue: [],
  blocks: syntaxes.GUESSED_BLOCKS,
  comment: ['<!--', '-->'],
}

# HTML with code that may stand in text, between attributes or in a value.
def Templated(name: string, filetypes: string, code: list<dict<any>>, blocks: dict<any>): dict<any>
  return extendnew(HTML, {
    name: name,
    filetypes: split(filetypes, printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
    inText: HTML_COMMENTS + code,
    inTag: code,
    inValue: code,
    blocks: blocks,
  })
enddef

# The same, where a capital makes a component and values hold no delimiters.
def Components(name: string, filetypes: string, code: list<dict<any>>, blocks: dict<any>): dict<any>
  return extendnew(Templated(name, filetypes, code, blocks), {foldsCase: false, inValue: []})
enddef

final REACT: dict<any> = extendnew(Components('jsx', 'javascriptreact typescriptreact jsx tsx', [JSX_BRACES], syntaxes.NO_BLOCKS), {
  optionalFiletypes: ['javascript', 'js'],
  script: true,
  jsx: true,
  voidNames: [],
  rawNames: [],
  inText: [JSX_BRACES],
  inTag: [JSX_BRACES, Span('comment', '//', "\n"), Span('comment', '/*', '*/')],
  comment: ['{/*', '*/}'],
})

final JSP_CODE: list<dict<any>> = [
  Span('comment', '<%--', '--%>'), Statement('code', '<%', '%>'),
  Span('expression', '${', '}'),
]
final JSP_ACTIONS: list<dict<any>> = JSP_CODE + [
  Span('expression', '<c:', '>'), Span('expression', '</c:', '>'),
  Span('expression', '<fmt:', '>'), Span('expression', '<spring:', '>'),
  Span('expression', '<s:', '>'),
]
final RAZOR_CODE: list<dict<any>> = [
  Span('literal', '@@', ''), Span('comment', '@*', '*@'),
  Span('expression', '@{', '}', syntaxes.CSHARP),
  Span('expression', '@code {', '}', syntaxes.CSHARP),
  Span('expression', '@functions {', '}', syntaxes.CSHARP),
  Span('directive', '@', ')'),
]

export final LANGUAGES: list<dict<any>> = [
  HTML,
  extendnew(Components('xml', 'xml svg xsd xslt', [], syntaxes.NO_BLOCKS), {
    optionalFiletypes: split('ant docbk docbkxml plist rss wsdl xaml xsl', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
    voidNames: [],
    rawNames: [],
    inText: XML_COMMENTS + [
      Span('comment', '<?', '?>'),
      Span('expression', '<!ENTITY', '>', syntaxes.DECLARATION),
    ],
  }),
  REACT,
  extendnew(REACT, {
    name: 'typescript',
    filetypes: [],
    optionalFiletypes: ['typescript', 'ts'],
    casts: true,
  }),
  extendnew(Components('vue', 'vue', [Span('code', '{{', '}}', syntaxes.JAVASCRIPT)], syntaxes.NO_BLOCKS), {inTag: []}),
  extendnew(Templated('svelte', 'svelte', [
    Statement('expression', '{#', '}', syntaxes.JAVASCRIPT),
    Statement('expression', '{:', '}', syntaxes.JAVASCRIPT),
    Span('comment', '{/*', '*/'), Statement('code', '{/', '}'),
    Span('expression', '{', '}', syntaxes.JAVASCRIPT),
  ], syntaxes.MUSTACHE_BLOCKS), {foldsCase: false}),
  extendnew(Components('astro', 'astro', [JSX_BRACES], syntaxes.NO_BLOCKS), {
    jsx: true,
    frontMatter: true,
    inTag: [JSX_BRACES, Span('comment', '`', '`')],
  }),
  Templated('php', 'php phtml', [PHP_CODE], syntaxes.PHP_BLOCKS),
  Templated('blade', 'blade', [
    PHP_CODE, Span('comment', '{{--', '--}}'), Span('code', '{{', '}}'),
    Span('code', '{!!', '!!}'), Span('literal', '@@', ''),
    Statement('directive', '@php(', ')'),
    Span('code', '@php ', '@endphp', syntaxes.PHP),
    Span('code', "@php\n", '@endphp', syntaxes.PHP),
    Statement('directive', '@', ')'),
  ], syntaxes.BLADE_BLOCKS),
  Templated('erb', 'eruby eco eelixir eex leex', PERCENT_CODE, syntaxes.RUBY_BLOCKS),
  Templated('ejs', 'ejs jst', PERCENT_CODE, syntaxes.BRACE_BLOCKS),
  extendnew(Components('heex', 'heex surface', PERCENT_CODE + [PLAIN_BRACES], syntaxes.RUBY_BLOCKS), {inValue: PERCENT_CODE}),
  Templated('jinja', 'htmldjango django jinja jinja2 htmljinja nunjucks njk twig liquid tera', [
    Span('comment', '{#', '#}'), Statement('expression', '{%', '%}'),
    Span('expression', '{{', '}}'),
  ], syntaxes.JINJA_BLOCKS),
  extendnew(Templated('handlebars', 'handlebars hbs mustache glimmer', [
    Span('literal', '\{{', ''), Span('comment', '{{!--', '--}}'),
    Span('comment', '{{~!--', '--~}}'), Span('comment', '{{!', '}}'),
    Statement('expression', '{{', '}}'),
  ], syntaxes.MUSTACHE_BLOCKS), {foldsCase: false}),
  Templated('go', 'gohtmltmpl gotmpl gohtml', [
    Span('comment', '{{/*', '*/'), Span('comment', '{{- /*', '*/'),
    Statement('expression', '{{', '}}'),
  ], syntaxes.GO_BLOCKS),
  extendnew(Components('templ', 'templ', [Span('literal', "{\n", ''), PLAIN_BRACES], syntaxes.NO_BLOCKS), {
    inText: HTML_COMMENTS + [
      Statement('brace', "{\n", ''), Statement('brace', '}', ''),
      PLAIN_BRACES, Span('directive', '@', ')'),
      extendnew(Span('comment', '//', "\n"), {startsLine: true}),
      extendnew(Span('comment', '/*', '*/'), {startsLine: true}),
    ],
    inTag: [Span('literal', "{\n", ''), PLAIN_BRACES],
  }),
  extendnew(Templated('angular', 'htmlangular angular', [], syntaxes.NO_BLOCKS), {
    inText: (HTML_COMMENTS + [Span('expression', '{{', '}}'), Span('directive', '@', ')')]) + BRACES,
  }),
  extendnew(Templated('jsp', 'jsp', JSP_CODE, syntaxes.JSP_BLOCKS), {controlPrefix: 'c:', inTag: JSP_ACTIONS, inValue: JSP_ACTIONS}),
  extendnew(Templated('razor', 'razor cshtml', RAZOR_CODE, syntaxes.NO_BLOCKS), {foldsCase: false, inText: (HTML_COMMENTS + RAZOR_CODE) + BRACES}),
  extendnew(HTML, {
    name: 'markdown',
    filetypes: [],
    optionalFiletypes: ['markdown', 'pandoc', 'rmd', 'quarto'],
    inText: HTML_COMMENTS + MARKDOWN_CODE,
  }),
  extendnew(REACT, {
    name: 'mdx',
    filetypes: ['mdx'],
    optionalFiletypes: [],
    script: false,
    inText: (HTML_COMMENTS + MARKDOWN_CODE) + [JSX_BRACES],
  }),
]

# Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
export final QUOTED_MARKUP: dict<any> = extendnew(HTML, {
  name: 'quoted',
  inText: HTML_COMMENTS + [Span('expression', '${', '}', syntaxes.JSX)],
  inTag: [Span('expression', '${', '}', syntaxes.JSX), PLAIN_BRACES],
  inValue: [Span('expression', '${', '}', syntaxes.JSX)],
})

# These say less about a file than any other part of a dotted filetype.
final HOST_FILETYPES: list<string> = split('html xml php markdown javascript typescript', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

# The language that a filetype or a language's name selects, as a list of one or none.
export def LanguagesNamed(name: string): list<dict<any>>
  for language: dict<any> in LANGUAGES
    if language.name == name || index(language.filetypes, name) >= 0 || index(language.optionalFiletypes, name) >= 0
      return [language]
    endif
  endfor
  return []
enddef

# The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
export def LanguageFor(parts: list<string>): dict<any>
  var hosts: list<dict<any>> = []
  for part: string in parts
    final found: list<dict<any>> = LanguagesNamed(part)
    if len(found) > 0 && !(index(HOST_FILETYPES, part) >= 0)
      return found[0]
    endif
    hosts = part == 'html' ? (hosts + found) : found + hosts
  endfor
  return get(hosts, 0, HTML)
enddef
