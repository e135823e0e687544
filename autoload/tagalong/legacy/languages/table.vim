" Generated from ts-src/engine/languages/table.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Every language that the scanner knows. To add a template language, add a row to LANGUAGES.

function! tagalong#legacy#languages#table#Span(kind, open, close, ...) abort
  let syntax = get(a:, 1, g:tagalong#legacy#languages#syntaxes#PLAIN_CODE)
  return {
        \   'kind': a:kind,
        \   'open': a:open,
        \   'close': a:close,
        \   'syntax': syntax,
        \   'steers': v:false,
        \   'startsLine': v:false,
        \ }
endfunction

function! s:Match(open, pattern, ...) abort
  let close = get(a:, 1, v:null)
  return {
        \   'kind': 'match',
        \   'open': a:open,
        \   'close': close,
        \   'pattern': a:pattern,
        \   'steers': v:false,
        \   'startsLine': v:false,
        \ }
endfunction

function! s:Sign(kind, open) abort
  return {
        \   'kind': a:kind,
        \   'open': a:open,
        \   'steers': (a:kind ==# 'brace') ? v:true : v:false,
        \   'startsLine': v:false,
        \ }
endfunction

" The same delimiter, which may then open, fork or end a conditional.
function! s:Statement(delimiter) abort
  return extend(copy(a:delimiter), {'steers': v:true})
endfunction

" Braces, with others nested in them.
function! s:BracesPattern(depth) abort
  let nested = a:depth == 0 ? '' : '%(' . s:BracesPattern(a:depth - 1) . '[^{}]*)*'
  return '\{%([^{}]*' . nested . ')@>\}'
endfunction

let s:XML_COMMENTS = [
      \   tagalong#legacy#languages#table#Span('comment', '<!--', '-->'),
      \   tagalong#legacy#languages#table#Span('comment', '<![CDATA[', ']]>'),
      \ ]
let s:HTML_COMMENTS = [s:Sign('literal', '<!-->'), s:Sign('literal', '<!--->')] + s:XML_COMMENTS
let s:STRAY_CODE = [
      \   tagalong#legacy#languages#table#Span('comment', '<?php', '?>'),
      \   tagalong#legacy#languages#table#Span('comment', '<?=', '?>'),
      \   tagalong#legacy#languages#table#Span('comment', '<%', '%>'),
      \   s:Match('<#', '\%#=1\C\v^\<#[[:space:]].{-}#\>', '#>'),
      \ ]
" Plain HTML files are often templates that the editor did not recognise.
let s:GUESSED_CODE = [
      \   s:Match('{#', "\\%#=1\\C\\v^\\{#[\n \\-].{-}#\\}", '#}'),
      \   s:Match('{{--', '\%#=1\C\v^\{\{--.{-}--\}\}', '--}}'),
      \   s:Match('{{!--', '\%#=1\C\v^\{\{!--.{-}--\}\}', '--}}'),
      \   s:Match('{{', '\%#=1\C\v^\{\{-? ?/\*.{-}\*/ ?-?\}\}', '}}'),
      \   s:Statement(s:Match('{%', "\\%#=1\\C\\v^\\{\\%%(%([^%<\"]+)@>|\\<[ =]|\"[^\"\n]*\"|\\%%([^}])@=)*\\%\\}", '%}')),
      \   s:Statement(s:Match('{{', "\\%#=1\\C\\v^\\{\\{%(%([^<{}\"`]+)@>|\"[^\"\n]*\"|`[^`]*`)*\\}\\}")),
      \ ]
let s:PHP_PRINTS = '\%#=1\C\v%(^|\W)%(echo|printf?)\W|\<\?\='
let s:PHP_CODE = s:Statement(tagalong#legacy#languages#table#Span('expression', '<?', '?>', g:tagalong#legacy#languages#syntaxes#PHP))
let s:PERCENT_CODE = [
      \   s:Sign('literal', '<%%'),
      \   tagalong#legacy#languages#table#Span('comment', '<%#', '%>'),
      \   tagalong#legacy#languages#table#Span('comment', '<%!--', '--%>'),
      \   s:Statement(tagalong#legacy#languages#table#Span('code', '<%', '%>')),
      \ ]
let s:SCRIPT_COMMENTS = [
      \   tagalong#legacy#languages#table#Span('comment', '//', "\n"),
      \   tagalong#legacy#languages#table#Span('comment', '/*', '*/'),
      \ ]
let s:BRACES = [s:Sign('brace', '{'), s:Sign('brace', '}')]
let s:JSX_BRACES = tagalong#legacy#languages#table#Span('expression', '{', '}', g:tagalong#legacy#languages#syntaxes#JSX)
let s:PLAIN_BRACES = tagalong#legacy#languages#table#Span('expression', '{', '}')
let s:MARKDOWN_CODE = [
      \   s:Sign('literal', '\\'), s:Sign('literal', '\<'),
      \   s:Sign('literal', '\`'), s:Sign('literal', '\{'), s:Sign('fence', '`'),
      \   extend(copy(s:Sign('fence', '~~~')), {'startsLine': v:true}),
      \ ]

let s:JINJA_CODE = [
      \   tagalong#legacy#languages#table#Span('comment', '{#', '#}'),
      \   s:Statement(tagalong#legacy#languages#table#Span('expression', '{%', '%}')),
      \   tagalong#legacy#languages#table#Span('expression', '{{', '}}'),
      \ ]
let s:ASP_CODE = [
      \   tagalong#legacy#languages#table#Span('comment', '<%--', '--%>'),
      \   s:Statement(tagalong#legacy#languages#table#Span('code', '<%', '%>')),
      \ ]
let s:JSP_CODE = s:ASP_CODE + [tagalong#legacy#languages#table#Span('expression', '${', '}')]
let s:TAG_LIBRARY = '\%#=1\C\v^\</?\w+:\w%(%([^<>"]+)@>|"%(%([^"$]+)@>|\$\{[^{}]*\}|\$)*")*\>'
let s:JSP_ACTIONS = s:JSP_CODE + [s:Match('<', s:TAG_LIBRARY)]
let s:RAZOR_CODE = [
      \   s:Sign('literal', '@@'),
      \   tagalong#legacy#languages#table#Span('comment', '@*', '*@'),
      \   tagalong#legacy#languages#table#Span('expression', '@{', '}', g:tagalong#legacy#languages#syntaxes#CSHARP),
      \   tagalong#legacy#languages#table#Span('expression', '@code {', '}', g:tagalong#legacy#languages#syntaxes#CSHARP),
      \   tagalong#legacy#languages#table#Span('expression', "@code\n{", '}', g:tagalong#legacy#languages#syntaxes#CSHARP),
      \   tagalong#legacy#languages#table#Span('expression', '@functions {', '}', g:tagalong#legacy#languages#syntaxes#CSHARP),
      \   s:Match('@', "\\%#=1\\C\\v^\\@%(model|inherits|inject|implements|typeparam) [^\n]*"),
      \   tagalong#legacy#languages#table#Span('directive', '@', ')'),
      \ ]

let s:SVELTE_CODE = [
      \   s:Statement(tagalong#legacy#languages#table#Span('expression', '{#', '}', g:tagalong#legacy#languages#syntaxes#JAVASCRIPT)),
      \   s:Statement(tagalong#legacy#languages#table#Span('expression', '{:', '}', g:tagalong#legacy#languages#syntaxes#JAVASCRIPT)),
      \   s:Statement(s:Match('{/', "\\%#=1\\C\\v^\\{/\\w+[\n ]*\\}")),
      \   tagalong#legacy#languages#table#Span('expression', '{', '}', g:tagalong#legacy#languages#syntaxes#JAVASCRIPT),
      \ ]
let s:BLADE_CODE = [
      \   s:PHP_CODE,
      \   tagalong#legacy#languages#table#Span('comment', '{{--', '--}}'),
      \   tagalong#legacy#languages#table#Span('code', '{{', '}}'),
      \   tagalong#legacy#languages#table#Span('code', '{!!', '!!}'),
      \   s:Sign('literal', '@@'),
      \   s:Statement(tagalong#legacy#languages#table#Span('directive', '@php(', ')')),
      \   s:Statement(tagalong#legacy#languages#table#Span('directive', '@php (', ')')),
      \   tagalong#legacy#languages#table#Span('code', '@php ', '@endphp', g:tagalong#legacy#languages#syntaxes#PHP),
      \   tagalong#legacy#languages#table#Span('code', "@php\n", '@endphp', g:tagalong#legacy#languages#syntaxes#PHP),
      \   s:Statement(tagalong#legacy#languages#table#Span('directive', '@', ')')),
      \ ]
let s:SMARTY_CODE = [
      \   tagalong#legacy#languages#table#Span('comment', '{*', '*}'),
      \   tagalong#legacy#languages#table#Span('comment', '{literal}', '{/literal}'),
      \   s:Sign('literal', '{ '), s:Sign('literal', "{\n"),
      \   s:Statement(tagalong#legacy#languages#table#Span('expression', '{', '}')),
      \ ]
let s:LIQUID_CODE = [
      \   s:Match('{%', "\\%#=1\\C\\v^\\{\\%-?[\n ]*%(#|liquid\\W).{-}\\%\\}", '%}'),
      \   s:Statement(tagalong#legacy#languages#table#Span('expression', '{%', '%}', g:tagalong#legacy#languages#syntaxes#LIQUID)),
      \   tagalong#legacy#languages#table#Span('expression', '{{', '}}', g:tagalong#legacy#languages#syntaxes#LIQUID),
      \ ]
let s:HANDLEBARS_CODE = [
      \   s:Sign('literal', '\{{'),
      \   tagalong#legacy#languages#table#Span('comment', '{{!--', '--}}'),
      \   tagalong#legacy#languages#table#Span('comment', '{{~!--', '--~}}'),
      \   tagalong#legacy#languages#table#Span('comment', '{{!', '}}'),
      \   s:Statement(tagalong#legacy#languages#table#Span('expression', '{{', '}}')),
      \ ]
let s:GO_CODE = [
      \   tagalong#legacy#languages#table#Span('comment', '{{/*', '*/'),
      \   tagalong#legacy#languages#table#Span('comment', '{{- /*', '*/'),
      \   s:Statement(tagalong#legacy#languages#table#Span('expression', '{{', '}}')),
      \ ]

let g:tagalong#legacy#languages#table#HTML = {
      \   'name': 'html',
      \   'filetypes': ['html', 'xhtml', 'sgml'],
      \   'optionalFiletypes': [],
      \   'extensions': [],
      \   'script': v:false,
      \   'jsx': v:false,
      \   'casts': v:false,
      \   'frontMatter': v:false,
      \   'foldsCase': v:true,
      \   'voidNames': g:tagalong#legacy#text#tag_text#VOID_NAMES,
      \   'rawNames': split('script style textarea title xmp iframe noembed noframes', '\%#=1\C\V ', 1),
      \   'omittedClosers': split('li p dt dd option optgroup tr td th thead tbody tfoot rt rp', '\%#=1\C\V ', 1),
      \   'inText': (s:HTML_COMMENTS + s:STRAY_CODE) + s:GUESSED_CODE,
      \   'inTag': (s:STRAY_CODE + s:GUESSED_CODE) + [s:Match('{', '\%#=1\C\v^' . s:BracesPattern(4))],
      \   'inValue': [],
      \   'blocks': g:tagalong#legacy#languages#blocks#GUESSED_BLOCKS,
      \ }

" HTML with code that may stand in text, between attributes or in a value. Among the filetypes, a
" word that starts with a dot is the end of a file's name.
function! s:Templated(name, selectors, code, ...) abort
  let blocks = get(a:, 1, v:null)
  let words = split(a:selectors, '\%#=1\C\V ', 1)
  let kept = []
  for word in words
    if stridx(word, '.') != 0
      call add(kept, word)
    endif
  endfor
  let kept2 = []
  for word in words
    if stridx(word, '.') == 0
      call add(kept2, word)
    endif
  endfor
  return extend(copy(g:tagalong#legacy#languages#table#HTML), {
        \   'name': a:name,
        \   'filetypes': kept,
        \   'extensions': kept2,
        \   'inText': s:HTML_COMMENTS + a:code,
        \   'inTag': a:code,
        \   'inValue': a:code,
        \   'blocks': blocks,
        \ })
endfunction

" Like templated(), but `<Input>` is not `<input>`, and a quoted value holds no code.
function! s:Components(name, selectors, code, ...) abort
  let blocks = get(a:, 1, v:null)
  return extend(copy(s:Templated(a:name, a:selectors, a:code, blocks)), {'foldsCase': v:false, 'inValue': []})
endfunction

let s:REACT = extend(copy(s:Components('jsx', 'javascriptreact typescriptreact jsx tsx', [])), {
      \   'optionalFiletypes': ['javascript', 'js'],
      \   'script': v:true,
      \   'jsx': v:true,
      \   'voidNames': [],
      \   'rawNames': [],
      \   'omittedClosers': [],
      \   'inText': [s:JSX_BRACES],
      \   'inTag': [s:JSX_BRACES] + s:SCRIPT_COMMENTS,
      \ })

let s:mapped = []
for s:comment in s:SCRIPT_COMMENTS
  call add(s:mapped, extend(copy(s:comment), {'startsLine': v:true}))
endfor
let g:tagalong#legacy#languages#table#LANGUAGES = [
      \   g:tagalong#legacy#languages#table#HTML,
      \   extend(copy(s:Components('xml', 'xml svg xsd xslt ant docbk xaml .xaml .axaml', [])), {
      \     'optionalFiletypes': split('docbkxml plist rss wsdl xsl', '\%#=1\C\V ', 1),
      \     'voidNames': [],
      \     'rawNames': [],
      \     'omittedClosers': [],
      \     'inText': s:XML_COMMENTS + [
      \       tagalong#legacy#languages#table#Span('comment', '<?', '?>'),
      \       tagalong#legacy#languages#table#Span('expression', '<!ENTITY', '>', g:tagalong#legacy#languages#syntaxes#DECLARATION),
      \     ],
      \   }),
      \   s:REACT,
      \   extend(copy(s:REACT), {
      \     'name': 'typescript',
      \     'filetypes': [],
      \     'optionalFiletypes': ['typescript', 'ts'],
      \     'casts': v:true,
      \   }),
      \   extend(copy(s:Components('vue', 'vue .vue', [
      \     tagalong#legacy#languages#table#Span('code', '{{', '}}', g:tagalong#legacy#languages#syntaxes#JAVASCRIPT),
      \   ])), {'inTag': [], 'verbatimAttribute': 'v-pre'}),
      \   extend(copy(s:Templated('svelte', 'svelte .svelte', s:SVELTE_CODE, g:tagalong#legacy#languages#blocks#MUSTACHE_BLOCKS)), {'foldsCase': v:false, 'inTag': s:SVELTE_CODE + s:SCRIPT_COMMENTS}),
      \   extend(copy(s:Components('astro', 'astro .astro', [s:JSX_BRACES])), {
      \     'jsx': v:true,
      \     'frontMatter': v:true,
      \     'verbatimAttribute': 'is:raw',
      \     'inTag': [s:JSX_BRACES, tagalong#legacy#languages#table#Span('comment', '`', '`')],
      \   }),
      \   extend(copy(s:Templated('php', 'php phtml', [s:PHP_CODE], g:tagalong#legacy#languages#blocks#PHP_BLOCKS)), {
      \     'inTag': [s:PHP_CODE] + g:tagalong#legacy#languages#table#HTML.inTag,
      \     'prints': s:PHP_PRINTS,
      \   }),
      \   extend(copy(s:Templated('blade', 'blade .blade.php', s:BLADE_CODE, g:tagalong#legacy#languages#blocks#BLADE_BLOCKS)), {'prints': s:PHP_PRINTS, 'shortPrefix': 'x-slot:'}),
      \   s:Templated('erb', 'eruby eco .eco', s:PERCENT_CODE, g:tagalong#legacy#languages#blocks#RUBY_BLOCKS),
      \   s:Templated('eex', 'eelixir eex leex .eex .leex', s:PERCENT_CODE, g:tagalong#legacy#languages#blocks#ELIXIR_BLOCKS),
      \   s:Templated('ejs', 'ejs jst .ejs .jst', s:PERCENT_CODE, g:tagalong#legacy#languages#blocks#BRACE_BLOCKS),
      \   s:Templated('asp', 'aspvbs aspperl aspx aspnet .aspx .ascx .master', s:ASP_CODE, g:tagalong#legacy#languages#blocks#BRACE_BLOCKS),
      \   s:Templated('smarty', 'smarty', s:SMARTY_CODE, g:tagalong#legacy#languages#blocks#SMARTY_BLOCKS),
      \   extend(copy(s:Components('heex', 'heex surface .heex', s:PERCENT_CODE + [s:PLAIN_BRACES], g:tagalong#legacy#languages#blocks#ELIXIR_BLOCKS)), {
      \     'verbatimAttribute': 'phx-no-curly-interpolation',
      \     'inValue': s:PERCENT_CODE,
      \   }),
      \   s:Templated('jinja', 'jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera', s:JINJA_CODE, g:tagalong#legacy#languages#blocks#JINJA_BLOCKS),
      \   s:Templated('django', 'htmldjango django', s:JINJA_CODE, g:tagalong#legacy#languages#blocks#JINJA_BLOCKS),
      \   s:Templated('liquid', 'liquid .liquid', s:LIQUID_CODE, g:tagalong#legacy#languages#blocks#JINJA_BLOCKS),
      \   extend(copy(s:Templated('handlebars', 'handlebars hbs mustache glimmer .hbs .handlebars .mustache', s:HANDLEBARS_CODE, g:tagalong#legacy#languages#blocks#MUSTACHE_BLOCKS)), {'foldsCase': v:false}),
      \   s:Templated('go', 'gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl', s:GO_CODE, g:tagalong#legacy#languages#blocks#GO_BLOCKS),
      \   extend(copy(s:Components('templ', 'templ .templ', [])), {
      \     'inText': (s:HTML_COMMENTS + [
      \       s:Sign('brace', "{\n"), s:Sign('brace', '}'), s:PLAIN_BRACES,
      \       tagalong#legacy#languages#table#Span('directive', '@', ')'),
      \     ]) + s:mapped,
      \     'inTag': [
      \       extend(copy(tagalong#legacy#languages#table#Span('code', 'if ', "{\n")), {'startsLine': v:true}),
      \       tagalong#legacy#languages#table#Span('code', '} else if ', "{\n"),
      \       s:Sign('literal', "{\n"), s:PLAIN_BRACES,
      \     ],
      \   }),
      \   extend(copy(s:Templated('angular', 'htmlangular angular', [])), {
      \     'inText': (s:HTML_COMMENTS + [
      \       tagalong#legacy#languages#table#Span('expression', '{{', '}}'),
      \       tagalong#legacy#languages#table#Span('directive', '@', ')'),
      \     ]) + s:BRACES,
      \     'verbatimAttribute': 'ngNonBindable',
      \   }),
      \   extend(copy(s:Templated('jsp', 'jsp .jspf', s:JSP_CODE, g:tagalong#legacy#languages#blocks#JSP_BLOCKS)), {
      \     'controlPrefix': 'c:',
      \     'inTag': s:JSP_ACTIONS,
      \     'inValue': [tagalong#legacy#languages#table#Span('code', '${', '}')] + s:JSP_ACTIONS,
      \   }),
      \   extend(copy(s:Templated('razor', 'razor cshtml .cshtml .razor', s:RAZOR_CODE)), {
      \     'foldsCase': v:false,
      \     'inText': (s:HTML_COMMENTS + s:RAZOR_CODE) + s:BRACES,
      \     'bareCode': "\\%#=1\\C\\v^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n\"@]+)@>|\"[^\"\n]*\")*;?)@>)*",
      \   }),
      \   extend(copy(g:tagalong#legacy#languages#table#HTML), {
      \     'name': 'markdown',
      \     'filetypes': [],
      \     'optionalFiletypes': ['markdown', 'pandoc', 'rmd', 'quarto'],
      \     'inText': s:HTML_COMMENTS + s:MARKDOWN_CODE,
      \   }),
      \   extend(copy(s:REACT), {
      \     'name': 'mdx',
      \     'filetypes': ['mdx'],
      \     'extensions': ['.mdx'],
      \     'optionalFiletypes': [],
      \     'script': v:false,
      \     'inText': (s:HTML_COMMENTS + s:MARKDOWN_CODE) + [s:JSX_BRACES],
      \   }),
      \ ]

let s:PLACEHOLDER = tagalong#legacy#languages#table#Span('expression', '${', '}', g:tagalong#legacy#languages#syntaxes#JSX)

" Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
let g:tagalong#legacy#languages#table#QUOTED_MARKUP = extend(copy(g:tagalong#legacy#languages#table#HTML), {
      \   'name': 'quoted',
      \   'inText': s:HTML_COMMENTS + [s:PLACEHOLDER],
      \   'inTag': [s:PLACEHOLDER, s:PLAIN_BRACES],
      \   'inValue': [s:PLACEHOLDER],
      \ })

" These say less about a file than any other part of a dotted filetype.
let s:HOST_FILETYPES = split('html xml php markdown javascript typescript', '\%#=1\C\V ', 1)

" The words that select a language.
function! tagalong#legacy#languages#table#SelectorsOf(language) abort
  return ([a:language.name] + a:language.filetypes) + a:language.optionalFiletypes
endfunction

" The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
function! tagalong#legacy#languages#table#LanguageFor(parts) abort
  let host = g:tagalong#legacy#languages#table#HTML
  for part in a:parts
    let language = v:null
    for each in g:tagalong#legacy#languages#table#LANGUAGES
      if index(tagalong#legacy#languages#table#SelectorsOf(each), part) >= 0
        let language = each
        break
      endif
    endfor
    if language is v:null || part ==# 'html'
      continue
    endif
    if index(s:HOST_FILETYPES, part) < 0
      return language
    endif
    let host = language
  endfor
  return host
endfunction

let &cpoptions = s:cpoptions
