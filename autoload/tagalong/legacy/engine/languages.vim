" Generated from ts-src/engine/languages.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Every language that the scanner knows. To add a template language, add a row to LANGUAGES.

function! s:Span(kind, open, close, ...) abort
  let syntax = get(a:, 1, g:tagalong#legacy#engine#syntaxes#PLAIN_CODE)
  return {
        \   'kind': a:kind,
        \   'open': a:open,
        \   'close': a:close,
        \   'syntax': syntax,
        \   'steers': 0,
        \   'startsLine': 0,
        \ }
endfunction

function! s:Statement(kind, open, close, ...) abort
  let syntax = get(a:, 1, g:tagalong#legacy#engine#syntaxes#PLAIN_CODE)
  return {
        \   'kind': a:kind,
        \   'open': a:open,
        \   'close': a:close,
        \   'syntax': syntax,
        \   'steers': 1,
        \   'startsLine': 0,
        \ }
endfunction

let s:XML_COMMENTS = [s:Span('comment', '<!--', '-->'), s:Span('comment', '<![CDATA[', ']]>')]
let s:HTML_COMMENTS = [s:Span('literal', '<!-->', ''), s:Span('literal', '<!--->', '')] + s:XML_COMMENTS
let s:STRAY_CODE = [
      \   s:Span('code', '<?php', '?>'), s:Span('code', '<?=', '?>'),
      \   s:Span('code', '<%', '%>'),
      \ ]
let s:PHP_CODE = s:Statement('expression', '<?', '?>', g:tagalong#legacy#engine#syntaxes#PHP)
let s:PERCENT_CODE = [
      \   s:Span('literal', '<%%', ''), s:Span('comment', '<%#', '%>'),
      \   s:Span('comment', '<%!--', '--%>'), s:Statement('code', '<%', '%>'),
      \ ]
let s:BRACES = [s:Statement('brace', '{', ''), s:Statement('brace', '}', '')]
let s:JSX_BRACES = s:Span('expression', '{', '}', g:tagalong#legacy#engine#syntaxes#JSX)
let s:PLAIN_BRACES = s:Span('expression', '{', '}')
let s:MARKDOWN_CODE = [
      \   s:Span('literal', '\\', ''), s:Span('literal', '\<', ''),
      \   s:Span('literal', '\`', ''), s:Span('literal', '\{', ''),
      \   s:Span('fence', '`', ''),
      \   extend(copy(s:Span('fence', '~~~', '')), {'startsLine': 1}),
      \ ]

let g:tagalong#legacy#engine#languages#HTML = {
      \   'name': 'html',
      \   'filetypes': ['html', 'xhtml'],
      \   'optionalFiletypes': [],
      \   'script': 0,
      \   'jsx': 0,
      \   'casts': 0,
      \   'frontMatter': 0,
      \   'foldsCase': 1,
      \   'voidNames': split('area base br col embed hr img input link meta param source track wbr', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \   'rawNames': split('script style textarea title xmp iframe noembed noframes', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \   'controlPrefix': '',
      \   'inText': (s:HTML_COMMENTS + s:STRAY_CODE) + [s:Statement('guess', '{%', '%}'), s:Statement('guess', '{{', '}}')],
      \   'inTag': s:STRAY_CODE,
      \   'inValue': [],
      \   'blocks': g:tagalong#legacy#engine#syntaxes#GUESSED_BLOCKS,
      \   'comment': ['<!--', '-->'],
      \ }

" HTML with code that may stand in text, between attributes or in a value.
function! s:Templated(name, filetypes, code, blocks) abort
  return extend(copy(g:tagalong#legacy#engine#languages#HTML), {
        \   'name': a:name,
        \   'filetypes': split(a:filetypes, printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
        \   'inText': s:HTML_COMMENTS + a:code,
        \   'inTag': a:code,
        \   'inValue': a:code,
        \   'blocks': a:blocks,
        \ })
endfunction

" The same, where a capital makes a component and values hold no delimiters.
function! s:Components(name, filetypes, code, blocks) abort
  return extend(copy(s:Templated(a:name, a:filetypes, a:code, a:blocks)), {'foldsCase': 0, 'inValue': []})
endfunction

let s:REACT = extend(copy(s:Components('jsx', 'javascriptreact typescriptreact jsx tsx', [s:JSX_BRACES], g:tagalong#legacy#engine#syntaxes#NO_BLOCKS)), {
      \   'optionalFiletypes': ['javascript', 'js'],
      \   'script': 1,
      \   'jsx': 1,
      \   'voidNames': [],
      \   'rawNames': [],
      \   'inText': [s:JSX_BRACES],
      \   'inTag': [
      \     s:JSX_BRACES, s:Span('comment', '//', "\n"),
      \     s:Span('comment', '/*', '*/'),
      \   ],
      \   'comment': ['{/*', '*/}'],
      \ })

let s:JSP_CODE = [
      \   s:Span('comment', '<%--', '--%>'), s:Statement('code', '<%', '%>'),
      \   s:Span('expression', '${', '}'),
      \ ]
let s:JSP_ACTIONS = s:JSP_CODE + [
      \   s:Span('expression', '<c:', '>'), s:Span('expression', '</c:', '>'),
      \   s:Span('expression', '<fmt:', '>'),
      \   s:Span('expression', '<spring:', '>'), s:Span('expression', '<s:', '>'),
      \ ]
let s:RAZOR_CODE = [
      \   s:Span('literal', '@@', ''), s:Span('comment', '@*', '*@'),
      \   s:Span('expression', '@{', '}', g:tagalong#legacy#engine#syntaxes#CSHARP),
      \   s:Span('expression', '@code {', '}', g:tagalong#legacy#engine#syntaxes#CSHARP),
      \   s:Span('expression', '@functions {', '}', g:tagalong#legacy#engine#syntaxes#CSHARP),
      \   s:Span('directive', '@', ')'),
      \ ]

let g:tagalong#legacy#engine#languages#LANGUAGES = [
      \   g:tagalong#legacy#engine#languages#HTML,
      \   extend(copy(s:Components('xml', 'xml svg xsd xslt', [], g:tagalong#legacy#engine#syntaxes#NO_BLOCKS)), {
      \     'optionalFiletypes': split('ant docbk docbkxml plist rss wsdl xaml xsl', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \     'voidNames': [],
      \     'rawNames': [],
      \     'inText': s:XML_COMMENTS + [
      \       s:Span('comment', '<?', '?>'),
      \       s:Span('expression', '<!ENTITY', '>', g:tagalong#legacy#engine#syntaxes#DECLARATION),
      \     ],
      \   }),
      \   s:REACT,
      \   extend(copy(s:REACT), {
      \     'name': 'typescript',
      \     'filetypes': [],
      \     'optionalFiletypes': ['typescript', 'ts'],
      \     'casts': 1,
      \   }),
      \   extend(copy(s:Components('vue', 'vue', [s:Span('code', '{{', '}}', g:tagalong#legacy#engine#syntaxes#JAVASCRIPT)], g:tagalong#legacy#engine#syntaxes#NO_BLOCKS)), {'inTag': []}),
      \   extend(copy(s:Templated('svelte', 'svelte', [
      \     s:Statement('expression', '{#', '}', g:tagalong#legacy#engine#syntaxes#JAVASCRIPT),
      \     s:Statement('expression', '{:', '}', g:tagalong#legacy#engine#syntaxes#JAVASCRIPT),
      \     s:Span('comment', '{/*', '*/'), s:Statement('code', '{/', '}'),
      \     s:Span('expression', '{', '}', g:tagalong#legacy#engine#syntaxes#JAVASCRIPT),
      \   ], g:tagalong#legacy#engine#syntaxes#MUSTACHE_BLOCKS)), {'foldsCase': 0}),
      \   extend(copy(s:Components('astro', 'astro', [s:JSX_BRACES], g:tagalong#legacy#engine#syntaxes#NO_BLOCKS)), {
      \     'jsx': 1,
      \     'frontMatter': 1,
      \     'inTag': [s:JSX_BRACES, s:Span('comment', '`', '`')],
      \   }),
      \   s:Templated('php', 'php phtml', [s:PHP_CODE], g:tagalong#legacy#engine#syntaxes#PHP_BLOCKS),
      \   s:Templated('blade', 'blade', [
      \     s:PHP_CODE, s:Span('comment', '{{--', '--}}'),
      \     s:Span('code', '{{', '}}'), s:Span('code', '{!!', '!!}'),
      \     s:Span('literal', '@@', ''), s:Statement('directive', '@php(', ')'),
      \     s:Span('code', '@php ', '@endphp', g:tagalong#legacy#engine#syntaxes#PHP),
      \     s:Span('code', "@php\n", '@endphp', g:tagalong#legacy#engine#syntaxes#PHP),
      \     s:Statement('directive', '@', ')'),
      \   ], g:tagalong#legacy#engine#syntaxes#BLADE_BLOCKS),
      \   s:Templated('erb', 'eruby eco eelixir eex leex', s:PERCENT_CODE, g:tagalong#legacy#engine#syntaxes#RUBY_BLOCKS),
      \   s:Templated('ejs', 'ejs jst', s:PERCENT_CODE, g:tagalong#legacy#engine#syntaxes#BRACE_BLOCKS),
      \   extend(copy(s:Components('heex', 'heex surface', s:PERCENT_CODE + [s:PLAIN_BRACES], g:tagalong#legacy#engine#syntaxes#RUBY_BLOCKS)), {'inValue': s:PERCENT_CODE}),
      \   s:Templated('jinja', 'htmldjango django jinja jinja2 htmljinja nunjucks njk twig liquid tera', [
      \     s:Span('comment', '{#', '#}'), s:Statement('expression', '{%', '%}'),
      \     s:Span('expression', '{{', '}}'),
      \   ], g:tagalong#legacy#engine#syntaxes#JINJA_BLOCKS),
      \   extend(copy(s:Templated('handlebars', 'handlebars hbs mustache glimmer', [
      \     s:Span('literal', '\{{', ''), s:Span('comment', '{{!--', '--}}'),
      \     s:Span('comment', '{{~!--', '--~}}'), s:Span('comment', '{{!', '}}'),
      \     s:Statement('expression', '{{', '}}'),
      \   ], g:tagalong#legacy#engine#syntaxes#MUSTACHE_BLOCKS)), {'foldsCase': 0}),
      \   s:Templated('go', 'gohtmltmpl gotmpl gohtml', [
      \     s:Span('comment', '{{/*', '*/'), s:Span('comment', '{{- /*', '*/'),
      \     s:Statement('expression', '{{', '}}'),
      \   ], g:tagalong#legacy#engine#syntaxes#GO_BLOCKS),
      \   extend(copy(s:Components('templ', 'templ', [s:Span('literal', "{\n", ''), s:PLAIN_BRACES], g:tagalong#legacy#engine#syntaxes#NO_BLOCKS)), {
      \     'inText': s:HTML_COMMENTS + [
      \       s:Statement('brace', "{\n", ''), s:Statement('brace', '}', ''),
      \       s:PLAIN_BRACES, s:Span('directive', '@', ')'),
      \       extend(copy(s:Span('comment', '//', "\n")), {'startsLine': 1}),
      \       extend(copy(s:Span('comment', '/*', '*/')), {'startsLine': 1}),
      \     ],
      \     'inTag': [s:Span('literal', "{\n", ''), s:PLAIN_BRACES],
      \   }),
      \   extend(copy(s:Templated('angular', 'htmlangular angular', [], g:tagalong#legacy#engine#syntaxes#NO_BLOCKS)), {
      \     'inText': (s:HTML_COMMENTS + [s:Span('expression', '{{', '}}'), s:Span('directive', '@', ')')]) + s:BRACES,
      \   }),
      \   extend(copy(s:Templated('jsp', 'jsp', s:JSP_CODE, g:tagalong#legacy#engine#syntaxes#JSP_BLOCKS)), {'controlPrefix': 'c:', 'inTag': s:JSP_ACTIONS, 'inValue': s:JSP_ACTIONS}),
      \   extend(copy(s:Templated('razor', 'razor cshtml', s:RAZOR_CODE, g:tagalong#legacy#engine#syntaxes#NO_BLOCKS)), {'foldsCase': 0, 'inText': (s:HTML_COMMENTS + s:RAZOR_CODE) + s:BRACES}),
      \   extend(copy(g:tagalong#legacy#engine#languages#HTML), {
      \     'name': 'markdown',
      \     'filetypes': [],
      \     'optionalFiletypes': ['markdown', 'pandoc', 'rmd', 'quarto'],
      \     'inText': s:HTML_COMMENTS + s:MARKDOWN_CODE,
      \   }),
      \   extend(copy(s:REACT), {
      \     'name': 'mdx',
      \     'filetypes': ['mdx'],
      \     'optionalFiletypes': [],
      \     'script': 0,
      \     'inText': (s:HTML_COMMENTS + s:MARKDOWN_CODE) + [s:JSX_BRACES],
      \   }),
      \ ]

" Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
let g:tagalong#legacy#engine#languages#QUOTED_MARKUP = extend(copy(g:tagalong#legacy#engine#languages#HTML), {
      \   'name': 'quoted',
      \   'inText': s:HTML_COMMENTS + [s:Span('expression', '${', '}', g:tagalong#legacy#engine#syntaxes#JSX)],
      \   'inTag': [
      \     s:Span('expression', '${', '}', g:tagalong#legacy#engine#syntaxes#JSX),
      \     s:PLAIN_BRACES,
      \   ],
      \   'inValue': [s:Span('expression', '${', '}', g:tagalong#legacy#engine#syntaxes#JSX)],
      \ })

" These say less about a file than any other part of a dotted filetype.
let s:HOST_FILETYPES = split('html xml php markdown javascript typescript', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" The language that a filetype or a language's name selects, as a list of one or none.
function! tagalong#legacy#engine#languages#LanguagesNamed(name) abort
  for language in g:tagalong#legacy#engine#languages#LANGUAGES
    if language.name ==# a:name || index(language.filetypes, a:name) >= 0 || index(language.optionalFiletypes, a:name) >= 0
      return [language]
    endif
  endfor
  return []
endfunction

" The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
function! tagalong#legacy#engine#languages#LanguageFor(parts) abort
  let hosts = []
  for part in a:parts
    let found = tagalong#legacy#engine#languages#LanguagesNamed(part)
    if len(found) > 0 && !(index(s:HOST_FILETYPES, part) >= 0)
      return found[0]
    endif
    let hosts = part ==# 'html' ? (hosts + found) : found + hosts
  endfor
  return get(hosts, 0, g:tagalong#legacy#engine#languages#HTML)
endfunction

let &cpoptions = s:cpoptions
