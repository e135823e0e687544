" Generated from ts-src/bundles/whole.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif

" ==== engine/languages/blocks.ts ==============================================

" How each language writes its conditionals.

let s:NO_BLOCKS = {
      \   'noise': '',
      \   'open': '',
      \   'fork': '',
      \   'end': '',
      \   'custom': '',
      \   'comment': '',
      \   'verbatim': '',
      \ }

let s:WORD = '%([$.:>@0-9A-Za-z_])@1<!'
let s:STRINGS_engine_languages_blocks = '"[^"\\]*%(\\.[^"\\]*)*"|''[^''\\]*%(\\.[^''\\]*)*'''
let s:PARENTHESES_engine_languages_blocks = "[ \t\n]*\\([^()]*%(\\([^()]*%(\\([^()]*%(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)[^()]*)*\\)"

let s:BRACE_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'noise': s:STRINGS_engine_languages_blocks . "|/\\*.{-}\\*/|//[^\n%]*",
      \   'open': '\{',
      \   'fork': "\\}[ \t\n']*else[^{};]*\\{",
      \   'end': '\}',
      \ })
let s:PHP_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'noise': s:STRINGS_engine_languages_blocks . "|/\\*.{-}\\*/|%(//|#)[^\n]*",
      \   'open': '\{|' . s:WORD . '%(if|for|foreach|while|switch)' . s:PARENTHESES_engine_languages_blocks . "[ \t\n]*:",
      \   'fork': s:BRACE_BLOCKS.fork . '|' . s:WORD . '%(else|default|else *if' . s:PARENTHESES_engine_languages_blocks . "|case[ '\"][^:;]*)[ \t\n]*:",
      \   'end': '\}|' . s:WORD . 'end%(if|for|foreach|while|switch)\W',
      \ })
let s:BLADE_BLOCKS = extend(copy(s:PHP_BLOCKS), {
      \   'open': s:PHP_BLOCKS.open . '|^\@%(if|hasSection|sectionMissing|empty) *\(',
      \   'fork': s:PHP_BLOCKS.fork . '|^\@%(else\w*|empty$|case|default)',
      \   'end': s:PHP_BLOCKS.end . '|^\@end%(section|php|verbatim)@!\w+$',
      \   'custom': '^\@%(section|php|end)@!\w+',
      \   'verbatim': '^\@verbatim$',
      \ })

let s:RUBY_START = "%(^\\<\\%[-=]*|[\n;=(])[ \t]*"
let s:RUBY_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'noise': s:STRINGS_engine_languages_blocks . "|#[^\n]*",
      \   'open': '\{|' . s:RUBY_START . "%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|" . s:WORD . 'do%([:0-9A-Za-z_])@!',
      \   'fork': s:WORD . '%(else|elsif|when|rescue)%(\w)@!%( +if )?',
      \   'end': '\}|' . s:WORD . 'end%([:0-9A-Za-z_])@!',
      \ })
let s:ELIXIR_BLOCKS = extend(copy(s:RUBY_BLOCKS), {
      \   'open': s:WORD . '%(do|fn)%([:0-9A-Za-z_])@!',
      \   'fork': s:WORD . 'else%([:0-9A-Za-z_])@!|-\> *\%\>$',
      \   'end': s:WORD . 'end%([:0-9A-Za-z_])@!',
      \ })
let s:JINJA_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': '^\W*%(if\w*|unless|for|case|switch)\W',
      \   'fork': '^\W*%(else|elif|else?if|when|empty)\W',
      \   'end': '^\W*end%(if\w*|unless|for|case|switch)\W',
      \   'comment': '^\W*comment\W',
      \   'verbatim': '^\W*%(raw|verbatim)\W',
      \ })
let s:SMARTY_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': '^\{%(if|foreach|for|section|while)\W',
      \   'fork': '^\{%(foreach|for|section)?else',
      \   'end': '^\{/%(if|foreach|for|section|while)\W',
      \ })
let s:GO_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': "^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W",
      \   'fork': "^\\{\\{[- \t\n]*else\\W",
      \   'end': "^\\{\\{[- \t\n]*end\\W",
      \ })
let s:MUSTACHE_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': '^\{+\~? *%(#|\^\w)',
      \   'fork': '^\{+\~? *%(else\W|\^\W|:)',
      \   'end': '^\{+\~? */',
      \ })
let s:JSP_BLOCKS = extend(copy(s:BRACE_BLOCKS), {
      \   'open': s:BRACE_BLOCKS.open . '|^\<c:choose\W',
      \   'fork': s:BRACE_BLOCKS.fork . '|^\<c:%(when|otherwise)\W',
      \   'end': s:BRACE_BLOCKS.end . '|^\</c:choose\W',
      \ })

" Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
let s:GUESSED_BLOCKS = extend(copy(s:NO_BLOCKS), {
      \   'open': s:JINJA_BLOCKS.open . '|' . s:GO_BLOCKS.open . '|^\{\{#',
      \   'fork': s:JINJA_BLOCKS.fork,
      \   'comment': '^\{\%-? *comment\W',
      \   'end': s:JINJA_BLOCKS.end . '|' . s:GO_BLOCKS.end . '|^\{\{/\w',
      \ })

" ==== engine/languages/syntaxes.ts ============================================

" The kinds of code that stand between delimiters.

let s:PLAIN_CODE = {
      \   'quotes': '"''`',
      \   'escapes': 1,
      \   'multilineStrings': 0,
      \   'lineComments': [],
      \   'heredocs': 0,
      \   'javascript': 0,
      \   'elements': 0,
      \   'inert': '',
      \ }
let s:LONG_STRINGS = extend(copy(s:PLAIN_CODE), {'quotes': '"''', 'multilineStrings': 1})
let s:LIQUID = extend(copy(s:LONG_STRINGS), {'escapes': 0})
let s:DECLARATION = extend(copy(s:LIQUID), {'elements': 1})
let s:PHP = extend(copy(s:LONG_STRINGS), {
      \   'lineComments': ['//', '#'],
      \   'heredocs': 1,
      \   'inert': '^%(%([^"''/#?<]+|' . s:STRINGS_engine_languages_blocks . "|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*",
      \ })
let s:CSHARP = extend(copy(s:PLAIN_CODE), {'lineComments': ['//'], 'elements': 1})
let s:JAVASCRIPT = extend(copy(s:PLAIN_CODE), {'lineComments': ['//'], 'javascript': 1})
let s:JSX = extend(copy(s:JAVASCRIPT), {'elements': 1})

" ==== engine/text/tag-text.ts =================================================

" Reads a tag from a string, the way that it looks in every language.

let s:SPACES = " \t\n\r\f"
let s:VOID_NAMES = split('area base br col embed hr img input link meta param source track wbr', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" A name may begin with `$` or `@`. Later on, those begin code.
let s:NAME_ENDERS = s:SPACES . '<>="''{}%$@\'
let s:NOT_NAME_START = s:SPACES . '<>="''0123456789!#%&()*+,-/;?[\]^`{|}~'

let s:TEMPLATE_CODE = "\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}"
let s:STEM = '^\</?%(' . s:TEMPLATE_CODE . '|[$@]?[^' . s:NAME_ENDERS . '\]*)'
let s:CODE = '%(%(' . s:TEMPLATE_CODE . "|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*"

" The `<`, slash and name that begin a tag. Unlike the others, it is not anchored.
let s:HEAD = strpart(s:STEM, 1) . s:CODE

" Braces, with others nested in them.
function! s:BracesPattern(depth) abort
  let nested = a:depth == 0 ? '' : '%(' . s:BracesPattern(a:depth - 1) . '[^{}]*)*'
  return '\{%([^{}]*' . nested . ')@>\}'
endfunction

function! s:AnglesPattern(depth) abort
  let nested = a:depth == 0 ? '' : '|' . s:AnglesPattern(a:depth - 1)
  return '\<%([?%])@!%(%([^<>/=]+|\=\>?' . nested . ')@>)*\>'
endfunction

let s:VALUE = '\=[' . s:SPACES . ']*%("[^"]*"|''[^'']*''|[^' . s:SPACES . '<>"''{]*)'
let s:PARENTHESES_engine_text_tag_text = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
let s:ATTRIBUTES = '%([^<>={}(]+|\=\>|' . s:VALUE . '|' . s:PARENTHESES_engine_text_tag_text . '|\(|' . s:BracesPattern(6) . '|\<[?%#].{-}[?%#]\>)'
let s:TYPE_ARGUMENTS = s:AnglesPattern(4)
let s:OPENER = '^%(' . s:HEAD . ')@>%(\=)@!%(' . s:TYPE_ARGUMENTS . ')?%(%(' . s:ATTRIBUTES . ')@>)*\>'
let s:CLOSER = '^%(' . s:HEAD . ')@>[' . s:SPACES . ']*\>'
" Most tags match this, which is far quicker to compile.
let s:PLAIN_TAG = '^\<%(/[-.:0-9A-Za-z]*|%(\w+\=)@!\w[^<>="{}(]*%(\="[^"]*"[^<>="{}(]*)*)\>'

function! s:IsNameStart(character) abort
  return stridx(s:NOT_NAME_START, a:character) < 0
endfunction

function! s:IsName(stem) abort
  return s:IsNameStart(strpart(a:stem, 0, 1)) || match(a:stem, '\%#=1\C\v^%(' . s:TEMPLATE_CODE . ')$') >= 0
endfunction

" The text starts with `<`.
function! s:ReadHead(text) abort
  let from = strpart(a:text, 1, 1) ==# '/' ? 2 : 1
  let end = matchend(a:text, '\%#=1\C\v' . s:STEM)
  let next = strpart(a:text, end, 1)
  let slashed = next ==# '>' && end > from && strpart(a:text, end - 1, 1) ==# '/'
  let stem = strpart(a:text, from, (slashed ? end - 1 : end) - from)
  let code = stridx('> ', next) >= 0 ? '' : strpart(a:text, end, matchend(a:text, '\%#=1\C\v' . s:STEM . s:CODE) - end)
  return {'closing': from == 2, 'stem': stem, 'code': code}
endfunction

" The tag up to its `>`, or nothing if it does not end in the text.
function! s:WholeTag(text) abort
  let plain = matchend(a:text, '\%#=1\C\v' . s:PLAIN_TAG)
  if plain >= 0
    return strpart(a:text, 0, plain)
  endif
  let end = matchend(a:text, '\%#=1\C\v' . (strpart(a:text, 1, 1) ==# '/' ? s:CLOSER : s:OPENER))
  return end < 0 ? '' : strpart(a:text, 0, end)
endfunction

" A slash at the end of an unquoted value, or of a tag in a value, does not count.
function! s:IsSelfClosing(tag) abort
  if strpart(a:tag, strlen(a:tag) - 2) !=# '/>' || a:tag ==# '</>' || match(a:tag, '\%#=1\C\v\=[^' . s:SPACES . '"''{}<>]*/\>$') >= 0
    return 0
  endif
  return stridx(strpart(a:tag, 1), '<') < 0 || !s:IsOdd(s:Count__(a:tag, '"'))
endfunction

function! s:IsOdd(count) abort
  return (a:count / 2) * 2 != a:count
endfunction

" Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that.
function! s:NamePattern(stem, slash) abort
  let end = a:stem ==# '' ? '\>' : '%([' . s:NAME_ENDERS . '\]|/\>|$)'
  return '\<%(' . a:slash . escape(a:stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~') . end . ')@='
endfunction

" ==== engine/languages/table.ts ===============================================

" Every language that the scanner knows. To add a template language, add a row to LANGUAGES.

function! s:Span(kind, open, close, ...) abort
  let syntax = get(a:, 1, s:PLAIN_CODE)
  return {
        \   'kind': a:kind,
        \   'open': a:open,
        \   'close': a:close,
        \   'syntax': syntax,
        \   'steers': 0,
        \   'startsLine': 0,
        \ }
endfunction

" A delimiter that may open, fork or end a conditional.
function! s:Statement(kind, open, close, ...) abort
  let syntax = get(a:, 1, s:PLAIN_CODE)
  return extend(copy(s:Span(a:kind, a:open, a:close, syntax)), {'steers': 1})
endfunction

let s:XML_COMMENTS = [s:Span('comment', '<!--', '-->'), s:Span('comment', '<![CDATA[', ']]>')]
let s:HTML_COMMENTS = [s:Span('literal', '<!-->', ''), s:Span('literal', '<!--->', '')] + s:XML_COMMENTS
let s:STRAY_CODE = [
      \   s:Span('comment', '<?php', '?>'), s:Span('comment', '<?=', '?>'),
      \   s:Span('comment', '<%', '%>'), s:Span('match', '<#', '^\<# .{-}#\>'),
      \ ]
" Plain HTML files are often templates that the editor did not recognise.
let s:GUESSED_CODE = [
      \   s:Span('match', '{#', "^\\{#[- \n].{-}#\\}"),
      \   s:Span('match', '{{', '^\{\{%(-? ?/\*.{-}\*/ ?-?|!?--.{-}--)\}\}'),
      \   s:Statement('match', '{%', "^\\{\\%%(%([^%<\"]+)@>|\\<[ =]|\"[^\"\n]*\"|\\%%([^}])@=)*\\%\\}"),
      \   s:Statement('match', '{{', "^\\{\\{%(%([^<{}\"`]+)@>|\"[^\"\n]*\"|`[^`]*`)*\\}\\}"),
      \ ]
let s:PHP_PRINTS = '%(^|\W)%(echo|printf?)\W|\<\?\='
let s:PHP_CODE = s:Statement('expression', '<?', '?>', s:PHP)
let s:PERCENT_CODE = [
      \   s:Span('literal', '<%%', ''), s:Span('comment', '<%#', '%>'),
      \   s:Span('comment', '<%!--', '--%>'), s:Statement('code', '<%', '%>'),
      \ ]
let s:BRACES = [s:Statement('brace', '{', ''), s:Statement('brace', '}', '')]
let s:JSX_BRACES = s:Span('expression', '{', '}', s:JSX)
let s:PLAIN_BRACES = s:Span('expression', '{', '}')
let s:MARKDOWN_CODE = [
      \   s:Span('literal', '\\', ''), s:Span('literal', '\<', ''),
      \   s:Span('literal', '\`', ''), s:Span('literal', '\{', ''),
      \   s:Span('fence', '`', ''),
      \   extend(copy(s:Span('fence', '~~~', '')), {'startsLine': 1}),
      \ ]

let s:JINJA_CODE = [
      \   s:Span('comment', '{#', '#}'), s:Statement('expression', '{%', '%}'),
      \   s:Span('expression', '{{', '}}'),
      \ ]
let s:ASP_CODE = [s:Span('comment', '<%--', '--%>'), s:Statement('code', '<%', '%>')]
let s:JSP_CODE = s:ASP_CODE + [s:Span('expression', '${', '}')]
let s:TAG_LIBRARY = '^\</?\w+:\w%(%([^<>"]+)@>|"%(%([^"$]+)@>|\$\{[^{}]*\}|\$)*")*\>'
let s:JSP_ACTIONS = s:JSP_CODE + [s:Span('match', '<', s:TAG_LIBRARY)]
let s:RAZOR_CODE = [
      \   s:Span('literal', '@@', ''), s:Span('comment', '@*', '*@'),
      \   s:Span('expression', '@{', '}', s:CSHARP),
      \   s:Span('expression', '@code {', '}', s:CSHARP),
      \   s:Span('expression', "@code\n{", '}', s:CSHARP),
      \   s:Span('expression', '@functions {', '}', s:CSHARP),
      \   s:Span('match', '@', "^\\@%(model|inherits|inject|implements|typeparam) [^\n]*"),
      \   s:Span('directive', '@', ')'),
      \ ]

let s:SVELTE_CODE = [
      \   s:Statement('expression', '{#', '}', s:JAVASCRIPT),
      \   s:Statement('expression', '{:', '}', s:JAVASCRIPT),
      \   s:Statement('match', '{/', "^\\{/\\w+[ \n]*\\}"),
      \   s:Span('expression', '{', '}', s:JAVASCRIPT),
      \ ]
let s:BLADE_CODE = [
      \   s:PHP_CODE, s:Span('comment', '{{--', '--}}'),
      \   s:Span('code', '{{', '}}'), s:Span('code', '{!!', '!!}'),
      \   s:Span('literal', '@@', ''), s:Statement('directive', '@php(', ')'),
      \   s:Statement('directive', '@php (', ')'),
      \   s:Span('code', '@php ', '@endphp', s:PHP),
      \   s:Span('code', "@php\n", '@endphp', s:PHP),
      \   s:Statement('directive', '@', ')'),
      \ ]
let s:SMARTY_CODE = [
      \   s:Span('comment', '{*', '*}'),
      \   s:Span('comment', '{literal}', '{/literal}'),
      \   s:Span('literal', '{ ', ''), s:Span('literal', "{\n", ''),
      \   s:Statement('expression', '{', '}'),
      \ ]
let s:LIQUID_CODE = [
      \   s:Span('match', '{%', "^\\{\\%-?[ \n]*%(#|liquid\\W).{-}\\%\\}"),
      \   s:Statement('expression', '{%', '%}', s:LIQUID),
      \   s:Span('expression', '{{', '}}', s:LIQUID),
      \ ]
let s:HANDLEBARS_CODE = [
      \   s:Span('literal', '\{{', ''), s:Span('comment', '{{!--', '--}}'),
      \   s:Span('comment', '{{~!--', '--~}}'), s:Span('comment', '{{!', '}}'),
      \   s:Statement('expression', '{{', '}}'),
      \ ]
let s:GO_CODE = [
      \   s:Span('comment', '{{/*', '*/'), s:Span('comment', '{{- /*', '*/'),
      \   s:Statement('expression', '{{', '}}'),
      \ ]

let s:HTML = {
      \   'name': 'html',
      \   'filetypes': ['html', 'xhtml', 'sgml'],
      \   'optionalFiletypes': [],
      \   'extensions': [],
      \   'script': 0,
      \   'jsx': 0,
      \   'casts': 0,
      \   'frontMatter': 0,
      \   'foldsCase': 1,
      \   'voidNames': s:VOID_NAMES,
      \   'rawNames': split('script style textarea title xmp iframe noembed noframes', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \   'omittedClosers': split('li p dt dd option optgroup tr td th thead tbody tfoot rt rp', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \   'shortPrefix': '',
      \   'verbatimAttribute': '',
      \   'bareCode': '',
      \   'prints': '',
      \   'controlPrefix': '',
      \   'inText': (s:HTML_COMMENTS + s:STRAY_CODE) + s:GUESSED_CODE,
      \   'inTag': (s:STRAY_CODE + s:GUESSED_CODE) + [s:Span('match', '{', '^' . s:BracesPattern(4))],
      \   'inValue': [],
      \   'blocks': s:GUESSED_BLOCKS,
      \ }

" HTML with code that may stand in text, between attributes or in a value. Among the filetypes, a
" word that starts with a dot is the end of a file's name.
function! s:Templated(name, selectors, code, blocks) abort
  let filetypes = []
  let extensions = []
  for word in split(a:selectors, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
    if stridx(word, '.') == 0
      call add(extensions, word)
    else
      call add(filetypes, word)
    endif
  endfor
  return extend(copy(s:HTML), {
        \   'name': a:name,
        \   'filetypes': filetypes,
        \   'extensions': extensions,
        \   'inText': s:HTML_COMMENTS + a:code,
        \   'inTag': a:code,
        \   'inValue': a:code,
        \   'blocks': a:blocks,
        \ })
endfunction

" The same, where a capital makes a component and values hold no delimiters.
function! s:Components(name, selectors, code, blocks) abort
  return extend(copy(s:Templated(a:name, a:selectors, a:code, a:blocks)), {'foldsCase': 0, 'inValue': []})
endfunction

let s:REACT = extend(copy(s:Components('jsx', 'javascriptreact typescriptreact jsx tsx', [], s:NO_BLOCKS)), {
      \   'optionalFiletypes': ['javascript', 'js'],
      \   'script': 1,
      \   'jsx': 1,
      \   'voidNames': [],
      \   'rawNames': [],
      \   'omittedClosers': [],
      \   'inText': [s:JSX_BRACES],
      \   'inTag': [
      \     s:JSX_BRACES, s:Span('comment', '//', "\n"),
      \     s:Span('comment', '/*', '*/'),
      \   ],
      \ })

let s:LANGUAGES = [
      \   s:HTML,
      \   extend(copy(s:Components('xml', 'xml svg xsd xslt ant docbk xaml .xaml .axaml', [], s:NO_BLOCKS)), {
      \     'optionalFiletypes': split('docbkxml plist rss wsdl xsl', printf('\%%#=1\C\V%s', escape(' ', '\')), 1),
      \     'voidNames': [],
      \     'rawNames': [],
      \     'omittedClosers': [],
      \     'inText': s:XML_COMMENTS + [
      \       s:Span('comment', '<?', '?>'),
      \       s:Span('expression', '<!ENTITY', '>', s:DECLARATION),
      \     ],
      \   }),
      \   s:REACT,
      \   extend(copy(s:REACT), {
      \     'name': 'typescript',
      \     'filetypes': [],
      \     'optionalFiletypes': ['typescript', 'ts'],
      \     'casts': 1,
      \   }),
      \   extend(copy(s:Components('vue', 'vue .vue', [s:Span('code', '{{', '}}', s:JAVASCRIPT)], s:NO_BLOCKS)), {'inTag': [], 'verbatimAttribute': 'v-pre'}),
      \   extend(copy(s:Templated('svelte', 'svelte .svelte', s:SVELTE_CODE, s:MUSTACHE_BLOCKS)), {'foldsCase': 0}),
      \   extend(copy(s:Components('astro', 'astro .astro', [s:JSX_BRACES], s:NO_BLOCKS)), {
      \     'jsx': 1,
      \     'frontMatter': 1,
      \     'verbatimAttribute': 'is:raw',
      \     'inTag': [s:JSX_BRACES, s:Span('comment', '`', '`')],
      \   }),
      \   extend(copy(s:Templated('php', 'php phtml', [s:PHP_CODE], s:PHP_BLOCKS)), {'inTag': [s:PHP_CODE] + s:HTML.inTag, 'prints': s:PHP_PRINTS}),
      \   extend(copy(s:Templated('blade', 'blade .blade.php', s:BLADE_CODE, s:BLADE_BLOCKS)), {'prints': s:PHP_PRINTS, 'shortPrefix': 'x-slot:'}),
      \   s:Templated('erb', 'eruby eco .eco', s:PERCENT_CODE, s:RUBY_BLOCKS),
      \   s:Templated('eex', 'eelixir eex leex .eex .leex', s:PERCENT_CODE, s:ELIXIR_BLOCKS),
      \   s:Templated('ejs', 'ejs jst .ejs .jst', s:PERCENT_CODE, s:BRACE_BLOCKS),
      \   s:Templated('asp', 'aspvbs aspperl aspx aspnet .aspx .ascx .master', s:ASP_CODE, s:BRACE_BLOCKS),
      \   s:Templated('smarty', 'smarty', s:SMARTY_CODE, s:SMARTY_BLOCKS),
      \   extend(copy(s:Components('heex', 'heex surface .heex', s:PERCENT_CODE + [s:PLAIN_BRACES], s:ELIXIR_BLOCKS)), {
      \     'verbatimAttribute': 'phx-no-curly-interpolation',
      \     'inValue': s:PERCENT_CODE,
      \   }),
      \   s:Templated('jinja', 'jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera', s:JINJA_CODE, s:JINJA_BLOCKS),
      \   s:Templated('django', 'htmldjango django', s:JINJA_CODE, s:JINJA_BLOCKS),
      \   s:Templated('liquid', 'liquid .liquid', s:LIQUID_CODE, s:JINJA_BLOCKS),
      \   extend(copy(s:Templated('handlebars', 'handlebars hbs mustache glimmer .hbs .handlebars .mustache', s:HANDLEBARS_CODE, s:MUSTACHE_BLOCKS)), {'foldsCase': 0}),
      \   s:Templated('go', 'gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl', s:GO_CODE, s:GO_BLOCKS),
      \   extend(copy(s:Components('templ', 'templ .templ', [], s:NO_BLOCKS)), {
      \     'inText': s:HTML_COMMENTS + [
      \       s:Statement('brace', "{\n", ''), s:Statement('brace', '}', ''),
      \       s:PLAIN_BRACES, s:Span('directive', '@', ')'),
      \       extend(copy(s:Span('comment', '//', "\n")), {'startsLine': 1}),
      \       extend(copy(s:Span('comment', '/*', '*/')), {'startsLine': 1}),
      \     ],
      \     'inTag': [
      \       extend(copy(s:Span('code', 'if ', "{\n")), {'startsLine': 1}),
      \       s:Span('code', '} else if ', "{\n"), s:Span('literal', "{\n", ''),
      \       s:PLAIN_BRACES,
      \     ],
      \   }),
      \   extend(copy(s:Templated('angular', 'htmlangular angular', [], s:NO_BLOCKS)), {
      \     'inText': (s:HTML_COMMENTS + [s:Span('expression', '{{', '}}'), s:Span('directive', '@', ')')]) + s:BRACES,
      \     'verbatimAttribute': 'ngNonBindable',
      \   }),
      \   extend(copy(s:Templated('jsp', 'jsp .jspf', s:JSP_CODE, s:JSP_BLOCKS)), {'controlPrefix': 'c:', 'inTag': s:JSP_ACTIONS, 'inValue': s:JSP_ACTIONS}),
      \   extend(copy(s:Templated('razor', 'razor cshtml .cshtml .razor', s:RAZOR_CODE, s:NO_BLOCKS)), {
      \     'foldsCase': 0,
      \     'inText': (s:HTML_COMMENTS + s:RAZOR_CODE) + s:BRACES,
      \     'bareCode': "^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n\"@]+)@>|\"[^\"\n]*\")*;?)@>)*",
      \   }),
      \   extend(copy(s:HTML), {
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
      \     'script': 0,
      \     'inText': (s:HTML_COMMENTS + s:MARKDOWN_CODE) + [s:JSX_BRACES],
      \   }),
      \ ]

" Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
let s:QUOTED_MARKUP = extend(copy(s:HTML), {
      \   'name': 'quoted',
      \   'inText': s:HTML_COMMENTS + [s:Span('expression', '${', '}', s:JSX)],
      \   'inTag': [s:Span('expression', '${', '}', s:JSX), s:PLAIN_BRACES],
      \   'inValue': [s:Span('expression', '${', '}', s:JSX)],
      \ })

" These say less about a file than any other part of a dotted filetype.
let s:HOST_FILETYPES = split('html xml php markdown javascript typescript', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" The words that select a language.
function! s:SelectorsOf(language) abort
  return ([a:language.name] + a:language.filetypes) + a:language.optionalFiletypes
endfunction

" The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
function! s:LanguageFor(parts) abort
  let host = s:HTML
  for part in a:parts
    for language in s:LANGUAGES
      if index(s:SelectorsOf(language), part) < 0
        continue
      endif
      if index(s:HOST_FILETYPES, part) < 0
        return language
      endif
      if part !=# 'html'
        let host = language
      endif
      break
    endfor
  endfor
  return host
endfunction

" ==== engine/text/deadline.ts =================================================

" Bounds a search's time.

function! s:DeadlineIn(milliseconds) abort
  return {'started': reltime(), 'allowed': a:milliseconds}
endfunction

function! s:CheckDeadline(deadline) abort
  if a:deadline.allowed > 0 && float2nr(reltimefloat(reltime(a:deadline.started)) * 1000) >= a:deadline.allowed
    throw 'the search timed out'
  endif
endfunction

" ==== engine/text/ascending.ts ================================================

" Ascending numbers that remember where the last search ended. Vim's lists are linked, so a plain
" binary search walks all of one, while a search that starts nearby is quick.

function! s:AscendingOf(values) abort
  return {'values': a:values, 'at': -1}
endfunction

" The index of the last that is at most `value`, or -1.
function! s:FloorIndex(sorted, value) abort
  let values = a:sorted.values
  let low = a:sorted.at
  if a:value < ((low + 1) < 0 ? (a:value + 1) : get(values, low + 1, a:value + 1)) && (low < 0 || values[low] <= a:value)
    return low
  endif
  let last = len(values) - 1
  let high = low
  let stride = 1
  while low >= 0 && values[low] > a:value
    let high = low - 1
    let low = max([-1, low - stride])
    let stride += stride
  endwhile
  while high < last && values[high + 1] <= a:value
    let low = high + 1
    let high = min([last, low + stride - 1])
    let stride += stride
  endwhile
  while low < high
    let middle = (low + high + 1) / 2
    if values[middle] <= a:value
      let low = middle
    else
      let high = middle - 1
    endif
  endwhile
  let a:sorted.at = low
  return low
endfunction

" ==== engine/text/old-text.ts =================================================

" The text as it was before an edit: the buffer, with each hunk's former lines put back. Like the
" buffer, it is one for the whole request, and so is kept here and not passed around.

let s:hunks_engine_text_old_text = []
let s:oldFirsts = s:AscendingOf([])

function! s:SetHunks(ascending) abort
  let s:hunks_engine_text_old_text = a:ascending
  let firsts = []
  for hunk in a:ascending
    call add(firsts, hunk.oldFirst)
  endfor
  let s:oldFirsts = s:AscendingOf(firsts)
endfunction

" The index of the last hunk that starts at or above an old row, or -1.
function! s:HunkAbove(oldRow) abort
  return s:FloorIndex(s:oldFirsts, a:oldRow)
endfunction

" How far the rows below a hunk have moved.
function! s:ShiftBelow(index) abort
  if a:index < 0
    return 0
  endif
  let hunk = s:hunks_engine_text_old_text[a:index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
endfunction

function! s:OldLineCount() abort
  return line('$') - s:ShiftBelow(len(s:hunks_engine_text_old_text) - 1)
endfunction

function! s:OldLines(first, end) abort
  let lines = []
  let row = a:first
  while row < a:end
    let index = s:FloorIndex(s:oldFirsts, row)
    let inside = index < 0 ? 0 : row - s:hunks_engine_text_old_text[index].oldFirst
    if index >= 0 && inside < len(s:hunks_engine_text_old_text[index].before)
      let lines = lines + ((inside + a:end - row) > 0 ? s:hunks_engine_text_old_text[index].before[inside : inside + a:end - row - 1] : [])
      let row = a:first + len(lines)
    else
      let stop = min([a:end, (index + 1) < 0 ? a:end : get(s:oldFirsts.values, index + 1, a:end)])
      let shift = s:ShiftBelow(index)
      let lines = lines + getline((row + shift) + 1, stop + shift)
      let row = stop
    endif
  endwhile
  return lines
endfunction

" The rows from `first` up to `end`, with line feeds between them.
function! s:OldText(first, end) abort
  let index = s:FloorIndex(s:oldFirsts, a:end - 1)
  if index < 0
    return join(getline(a:first + 1, a:end), "\n")
  endif
  let hunk = s:hunks_engine_text_old_text[index]
  let inside = a:first - hunk.oldFirst
  if inside >= 0 && a:end - hunk.oldFirst <= len(hunk.before)
    return join((a:end - hunk.oldFirst) > 0 ? hunk.before[inside : a:end - hunk.oldFirst - 1] : [], "\n")
  endif
  if inside < len(hunk.before)
    return join(s:OldLines(a:first, a:end), "\n")
  endif
  let shift = s:ShiftBelow(index)
  return join(getline((a:first + shift) + 1, a:end + shift), "\n")
endfunction

" ==== engine/pairing/search.ts ================================================

" What the searches of one request share, and how they read the text.

let s:FIRST_ROWS = 12
let s:MOST_ROWS = 768

function! s:NewSearch(timeout) abort
  return {
        \   'deadline': s:DeadlineIn(a:timeout),
        \   'chunks': {},
        \   'bytes': 0,
        \   'balanced': {},
        \ }
endfunction

" Ever more rows are read at once, so that a search costs what its distance does.
function! s:MoreRows(rows) abort
  return min([a:rows * 4, s:MOST_ROWS])
endfunction

" A line feed precedes each row.
function! s:ReadChunk(search, first, end) abort
  call s:CheckDeadline(a:search.deadline)
  let key = a:first . ':' . a:end
  let chunk = (has_key(a:search.chunks, key)) ? a:search.chunks[key] : "\n" . s:OldText(a:first, a:end)
  let a:search.chunks[key] = chunk
  let a:search.bytes += strlen(chunk)
  return chunk
endfunction

" ==== engine/pairing/layout.ts ================================================

" What the indentation shows.

function! s:TagLine(place) abort
  let line = s:OldText(a:place.row, a:place.row + 1)
  let closing = strpart(line, a:place.column + 1, 1) ==# '/'
  return {
        \   'place': a:place,
        \   'closing': closing,
        \   'line': line,
        \   'indent': strpart(line, 0, matchend(line, "\\%#=1\\C\\v^[ \t]*")),
        \ }
endfunction

function! s:BeginsLine(start) abort
  return a:start.place.column == strlen(a:start.indent)
endfunction

" Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark.
function! s:ShallowLine(width) abort
  return "\n[ \t]{0," . a:width . "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
endfunction

function! s:IsDeeper(chunk, indent) abort
  " Counting is several times as fast as a pattern, and mostly enough.
  let plain = s:Count__(a:chunk, "\n" . a:indent . ' ') + s:Count__(a:chunk, "\n<!")
  return plain == s:Count__(a:chunk, "\n") || match(a:chunk, '\%#=1\C\v' . s:ShallowLine(strlen(a:indent))) < 0
endfunction

" The next row above or below that is indented by `width` at most, or else the last on that side.
function! s:NextShallowRow(search, row, up, width) abort
  let last = a:up ? 0 : s:OldLineCount() - 1
  let edge = a:width < 0 ? last : a:row
  let rows = s:FIRST_ROWS
  while edge != last
    let next = a:up ? max([last, edge - rows]) : min([last, edge + rows])
    let chunk = a:up ? s:ReadChunk(a:search, next, edge) : s:ReadChunk(a:search, edge + 1, next + 1)
    let parts = split(chunk, '\%#=1\C\v' . s:ShallowLine(a:width), 1)
    let passed = s:Count__(parts[a:up ? len(parts) - 1 : 0], "\n") + 1
    " A NUL reads as a line feed, so the count may overshoot.
    if len(parts) > 1
      return a:up ? max([next, edge - passed]) : min([next, edge + passed])
    endif
    let edge = next
    let rows = s:MoreRows(rows)
  endwhile
  return last
endfunction

" ==== engine/pairing/rivals.ts ================================================

" Looks around a pair for a twin that could be one of its ends instead.

" A word that starts another branch, in some template language.
let s:FORK = "[ \t\n{}@:%]%(els[ei]|elif|otherwise)|\\{\\%-? *when|\\<\\%-? *when"
" It holds one of these, which are far quicker to seek.
let s:FORK_WORDS = ['els', 'elif', 'otherwise', 'when']

" A blank line, or the one between the sides of a merge conflict.
let s:PARTING = "\n%([ \t]*|\\={7})\r?\n"

" How many more openers than closers of a name a text holds. @rare
function! s:Surplus(text, stem) abort
  let openers = split(a:text, '\%#=1\C\v' . s:NamePattern(a:stem, ''), 1)
  let l:count = len(openers) - len(split(a:text, '\%#=1\C\v' . s:NamePattern(a:stem, '/'), 1))
  for piece in stridx(a:text, '/>') >= 0 ? openers[1 :] : []
    if stridx(piece, '/>') >= 0 && s:IsSelfClosing(s:WholeTag('<' . piece))
      let l:count -= 1
    endif
  endfor
  return l:count
endfunction

" Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare
function! s:IsBalanced(text, stem) abort
  let closer = s:NamePattern(a:stem, '/')
  if matchend(a:text, '\%#=1\C\v' . closer) < matchend(a:text, '\%#=1\C\v' . s:NamePattern(a:stem, ''))
    return 0
  endif
  let mayFork = 0
  for word in s:FORK_WORDS
    let mayFork = mayFork || stridx(a:text, word) >= 0
  endfor
  let afterClosers = mayFork ? split(a:text, '\%#=1\C\v' . closer, 1) : ['']
  for piece in (len(afterClosers) - 1) > 0 ? afterClosers[1 : len(afterClosers) - 1 - 1] : []
    if match(piece, '\%#=1\C\v' . s:FORK) >= 0 && match(piece, '\%#=1\C\v' . s:NamePattern(a:stem, '')) < 0
      return 0
    endif
  endfor
  return s:Surplus(a:text, a:stem) == 0
endfunction

" Whether the next line outside the pair, in its paragraph, lines up and has a tag to spare.
function! s:HasRival(search, start, stem) abort
  let own = a:start.place.row
  let beside = max([0, own + (a:start.closing ? 1 : -1)])
  let line = s:OldText(beside, beside + 1)
  " Mostly the line beside it shows that there is none.
  if stridx(line, a:stem) < 0 && match("\n" . line, '\%#=1\C\v' . s:ShallowLine(strlen(a:start.indent))) >= 0
    return 0
  endif
  let row = s:NextShallowRow(a:search, own, !a:start.closing, strlen(a:start.indent))
  let next = s:TagLine({'row': row, 'column': 0})
  if row == own || next.indent !=# a:start.indent || stridx(next.line, a:stem) < 0
    return 0
  endif
  if match(s:OldText(min([own, row]), max([own, row]) + 1), '\%#=1\C\v' . s:PARTING) >= 0
    return 0
  endif
  return s:Surplus(next.line, a:stem) * (a:start.closing ? -1 : 1) > 0
endfunction

" Whether the name is balanced in the rows around one that are indented by `width` or more, and in
" the two that bound them: the parent may be a twin that has lost its closer. @rare
function! s:IsBalancedAt(search, row, width, stem) abort
  let first = s:NextShallowRow(a:search, a:row, 1, a:width - 1)
  let end = s:NextShallowRow(a:search, a:row, 0, a:width - 1) + 1
  let key = first . ':' . end . ' ' . a:stem
  let balanced = (has_key(a:search.balanced, key)) ? a:search.balanced[key] : s:IsBalanced(s:ReadChunk(a:search, first, end), a:stem)
  let a:search.balanced[key] = balanced
  return balanced
endfunction

" ==== engine/text/places.ts ===================================================

" Rows and columns, and their relation to offsets. All count bytes from zero.

let s:NOWHERE = {'row': -1, 'column': 0}

function! s:PlaceKey(place) abort
  return a:place.row . ':' . a:place.column
endfunction

" Where each line starts when the first starts at `origin` and a line feed follows each.
function! s:LineStarts(lines, origin) abort
  let starts = []
  let offset = a:origin
  for line in a:lines
    call add(starts, offset)
    let offset += strlen(line) + 1
  endfor
  return s:AscendingOf(starts)
endfunction

function! s:PlaceAmong(starts, firstRow, offset) abort
  let index = s:FloorIndex(a:starts, a:offset)
  return {'row': a:firstRow + index, 'column': a:offset - a:starts.values[index]}
endfunction

" ==== engine/text/reader.ts ===================================================

" Reads the old text by offset. Vim copies and measures a string at each call, so the text is kept
" in small pieces. They are module state, since a record costs Vim9 1.8 times as much for each read.

" A limit past the end of any text.
let s:END = 2000000000

let s:CHUNK_ROWS = 256
let s:PIECE_BYTES = 4096

let s:length_engine_text_reader = 0
let s:chunkStarts = s:AscendingOf([])
let s:rowStartsByChunk = {}
let s:pieces_engine_text_reader = {}

" The piece that the last search was in.
let s:view = ''
let s:viewStart = 0
let s:viewEnd = 0

" Lets go of the text, so that no copy outlives a request.
function! s:CloseReader() abort
  let s:length_engine_text_reader = 0
  let s:chunkStarts = s:AscendingOf([])
  let s:rowStartsByChunk = {}
  let s:pieces_engine_text_reader = {}
  let s:viewEnd = 0
endfunction

" Stores a text that starts at `origin`, and returns its last piece if that has room for more.
" Halving copies a long line a few times, where cutting piece by piece would copy it for each.
function! s:Keep(text, origin) abort
  if strlen(a:text) <= s:PIECE_BYTES
    let s:pieces_engine_text_reader[a:origin] = a:text
    return strlen(a:text) < s:PIECE_BYTES ? a:text : ''
  endif
  let half = max([1, strlen(a:text) / (s:PIECE_BYTES * 2)]) * s:PIECE_BYTES
  call s:Keep(strpart(a:text, 0, half), a:origin)
  return s:Keep(strpart(a:text, half), a:origin + half)
endfunction

function! s:OpenReader() abort
  call s:CloseReader()
  let rows = s:OldLineCount()
  let rest = ''
  let row = 0
  while row < rows
    let chunk = s:OldText(row, min([row + s:CHUNK_ROWS, rows])) . "\n"
    call add(s:chunkStarts.values, s:length_engine_text_reader)
    let rest = s:Keep(rest . chunk, s:length_engine_text_reader - strlen(rest))
    let s:length_engine_text_reader += strlen(chunk)
    let row += s:CHUNK_ROWS
  endwhile
endfunction

" The offset, or the end of the text if that comes first.
function! s:Clamp(offset) abort
  return min([a:offset, s:length_engine_text_reader])
endfunction

function! s:MoveView(offset) abort
  if a:offset < 0 || a:offset >= s:length_engine_text_reader
    return 0
  endif
  let s:viewStart = (a:offset / s:PIECE_BYTES) * s:PIECE_BYTES
  let s:view = get(s:pieces_engine_text_reader, s:viewStart, '')
  let s:viewEnd = s:viewStart + strlen(s:view)
  return 1
endfunction

" One byte, or nothing outside the text.
function! s:CharAt(offset) abort
  if (a:offset < s:viewStart || a:offset >= s:viewEnd) && !s:MoveView(a:offset)
    return ''
  endif
  return strpart(s:view, a:offset - s:viewStart, 1)
endfunction

function! s:TextBetween(from, to) abort
  if a:from >= s:viewStart && a:to <= s:viewEnd
    return strpart(s:view, a:from - s:viewStart, a:to - s:viewStart - (a:from - s:viewStart))
  endif
  let parts = []
  let offset = max([0, a:from])
  while offset < a:to && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    call add(parts, strpart(s:view, offset - s:viewStart, min([a:to, s:viewEnd]) - s:viewStart - (offset - s:viewStart)))
    let offset = s:viewEnd
  endwhile
  return join(parts, '')
endfunction

function! s:HasAt(offset, text) abort
  return s:TextBetween(a:offset, a:offset + strlen(a:text)) ==# a:text
endfunction

" The first member of the set at or after `from`, or `limit` if none comes before that.
function! s:FindAny(set, from, limit) abort
  let offset = a:from
  while offset < a:limit && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    let hit = match(s:view, a:set, offset - s:viewStart)
    if hit >= 0
      return min([s:viewStart + hit, a:limit])
    endif
    let offset = s:viewEnd
  endwhile
  return a:limit
endfunction

" Where the needle first stands whole between `from` and `limit`, or else `limit`.
function! s:Find(needle, from, limit) abort
  let offset = a:from
  while offset < a:limit && (offset >= s:viewStart && offset < s:viewEnd || s:MoveView(offset))
    let end = s:viewEnd
    let hit = stridx(s:view, a:needle, offset - s:viewStart)
    if hit >= 0
      let hit += s:viewStart
    else
      " It may straddle two pieces.
      let seam = max([offset, end - strlen(a:needle) + 1])
      let hit = stridx(s:TextBetween(seam, end + strlen(a:needle) - 1), a:needle)
      if hit >= 0
        let hit += seam
      endif
    endif
    if hit >= 0
      return hit + strlen(a:needle) <= a:limit ? hit : a:limit
    endif
    let offset = end
  endwhile
  return a:limit
endfunction

function! s:RowStarts(chunk) abort
  if !has_key(s:rowStartsByChunk, a:chunk)
    let first = a:chunk * s:CHUNK_ROWS
    let lines = s:OldLines(first, min([first + s:CHUNK_ROWS, s:OldLineCount()]))
    let s:rowStartsByChunk[a:chunk] = s:LineStarts(lines, s:chunkStarts.values[a:chunk])
  endif
  return get(s:rowStartsByChunk, a:chunk, s:chunkStarts)
endfunction

function! s:OffsetOf(place) abort
  let chunk = a:place.row / s:CHUNK_ROWS
  return s:RowStarts(chunk).values[a:place.row - chunk * s:CHUNK_ROWS] + a:place.column
endfunction

function! s:PlaceOf(offset) abort
  let chunk = s:FloorIndex(s:chunkStarts, a:offset)
  return s:PlaceAmong(s:RowStarts(chunk), chunk * s:CHUNK_ROWS, a:offset)
endfunction

" ==== engine/pairing/tag-layout.ts ============================================

" What the layout shows of the tags that a scan has found.

" The offset of the lone twin on the next line that is not indented deeper, if that is lined up.
function! s:LinedUpTwin(search, start, stem) abort
  let twin = s:NamePattern(a:stem, '/?')
  if len(split(a:start.line, '\%#=1\C\v' . twin, 1)) > 2
    return -1
  endif
  let row = s:NextShallowRow(a:search, a:start.place.row, a:start.closing, strlen(a:start.indent))
  let next = s:TagLine({'row': row, 'column': 0})
  let pieces = split(next.line, '\%#=1\C\v' . twin, 1)
  if next.indent !=# a:start.indent || len(pieces) != 2
    return -1
  endif
  return s:OffsetOf({'row': row, 'column': strlen(pieces[0])})
endfunction

function! s:IndentOf(tag) abort
  return s:TagLine(s:PlaceOf(a:tag.start)).indent
endfunction

function! s:HasLinedUpPartner(tag) abort
  return a:tag.partner >= 0 && s:TagLine(s:PlaceOf(a:tag.partner)).indent ==# s:IndentOf(a:tag)
endfunction

function! s:IsBetween(one, other, pattern) abort
  let to = max([a:one.start, a:other.start])
  return match(s:TextBetween(min([to, min([a:one.end, a:other.end])]), to), '\%#=1\C\v' . a:pattern) >= 0
endfunction

" Whether two tags stand on one line, or in the strings of one statement.
function! s:AreTogether(one, other) abort
  return !s:IsBetween(a:one, a:other, a:one.realm ==# 'string' ? "[;{}>][ \t\r]*\n" : "\n")
endfunction

" Whether no line between two tags is indented by less than both of theirs.
function! s:IsOneBlock(one, other) abort
  let width = min([strlen(s:IndentOf(a:one)), strlen(s:IndentOf(a:other))])
  return width == 0 || !s:IsBetween(a:one, a:other, s:ShallowLine(width - 1))
endfunction

" One function may begin a list and the next end it. Strings further apart than that must be lined
" up. A separator is put somewhere else, so it reaches no further than its block of code.
function! s:AreApart(opener, closer, separator) abort
  if s:IsOneBlock(a:opener, a:closer)
    return a:separator && s:IsBetween(a:opener, a:closer, '[?%]\>')
  endif
  let linedUp = s:IndentOf(a:opener) ==# s:IndentOf(a:closer)
  return a:separator || !linedUp && s:IsBetween(a:opener, a:closer, '\Wfunction[ (].*\Wfunction[ (]')
endfunction

" ==== engine/scanner/nesting.ts ===============================================

" Pairs tags as they are read, across the branches of template conditionals.

let s:NO_TAG = {
      \   'realm': 'text',
      \   'kind': 'empty',
      \   'key': '',
      \   'start': -1,
      \   'nameEnd': -1,
      \   'end': -1,
      \   'jsx': 0,
      \   'nest': -1,
      \   'partner': -1,
      \   'ambiguous': 0,
      \   'reach': s:END,
      \ }

function! s:NameStart(tag) abort
  return a:tag.start + (a:tag.kind ==# 'close' ? 2 : 1)
endfunction

function! s:NameOfTag(tag) abort
  return s:TextBetween(s:NameStart(a:tag), a:tag.nameEnd)
endfunction

function! s:NewNest(id) abort
  return {
        \   'id': a:id,
        \   'open': [],
        \   'openCounts': {},
        \   'closers': {},
        \   'voids': {},
        \   'conditionals': [],
        \ }
endfunction

function! s:Push(nest, tag) abort
  call add(a:nest.open, a:tag)
  let a:nest.openCounts[a:tag.key] = get(a:nest.openCounts, a:tag.key, 0) + 1
endfunction

function! s:Pop(nest) abort
  let tag = a:nest.open[len(a:nest.open) - 1]
  if !empty(a:nest.open)
    call remove(a:nest.open, -1)
  endif
  let a:nest.openCounts[tag.key] = get(a:nest.openCounts, tag.key, 0) - 1
  return tag
endfunction

function! s:InnermostStart(nest) abort
  return len(a:nest.open) == 0 ? -1 : a:nest.open[len(a:nest.open) - 1].start
endfunction

" A closer takes the nearest opener of its name. What lies between was left unclosed.
function! s:Close(nest, closer) abort
  if get(a:nest.openCounts, a:closer.key, 0) == 0
    let a:closer.reach = s:InnermostStart(a:nest)
    " A void name may have a closer all the same, as a feed's `<link>` has.
    let last = get(a:nest.voids, a:closer.key, s:NO_TAG)
    if last.start < 0 || last.kind !=# 'empty' || last.reach != a:closer.reach
      return
    endif
    let last.kind = 'open'
    call s:Push(a:nest, last)
  endif
  let opener = s:Pop(a:nest)
  while opener.key !=# a:closer.key
    let opener.reach = a:closer.start
    let opener = s:Pop(a:nest)
  endwhile
  if opener.partner >= 0
    let opener.ambiguous = 1
    let firstCloser = get(a:nest.closers, opener.start, a:closer)
    let firstCloser.ambiguous = 1
  endif
  if len(a:nest.conditionals) > 0
    let a:nest.closers[opener.start] = a:closer
  endif
  let opener.partner = a:closer.start
  let a:closer.partner = opener.start
  let a:closer.ambiguous = opener.ambiguous
endfunction

function! s:AddTag(nest, tag) abort
  let a:tag.nest = a:nest.id
  if a:tag.kind ==# 'open'
    call s:Push(a:nest, a:tag)
  elseif a:tag.kind ==# 'close'
    call s:Close(a:nest, a:tag)
  endif
endfunction

function! s:AddVoidTag(nest, tag) abort
  let a:tag.nest = a:nest.id
  let a:tag.kind = 'empty'
  let a:tag.reach = s:InnermostStart(a:nest)
  let a:nest.voids[a:tag.key] = a:tag
endfunction

" Whether no element has been opened since the innermost block began.
function! s:IsDirectlyInBlock(nest) abort
  let l:count = len(a:nest.conditionals)
  return l:count > 0 && len(a:nest.open) <= len(a:nest.conditionals[l:count - 1].base)
endfunction

function! s:BeginConditional(nest) abort
  call add(a:nest.conditionals, {
        \   'base': copy(a:nest.open),
        \   'opened': [],
        \   'kept': len(a:nest.open),
        \   'forked': 0,
        \ })
endfunction

" Sets aside what the branch left open, and returns how much of the base it left.
function! s:FinishBranch(nest, conditional) abort
  let kept = min([len(a:nest.open), len(a:conditional.base)])
  while kept > 0 && a:nest.open[kept - 1].start != a:conditional.base[kept - 1].start
    let kept -= 1
  endwhile
  let unmatched = []
  for earlier in a:conditional.opened
    call add(unmatched, earlier.key)
  endfor
  for tag in a:nest.open[kept :]
    let index = index(unmatched, tag.key)
    if index < 0
      call add(a:conditional.opened, tag)
    else
      " Two branches open the one element: it stays open once, and neither tag is its opener.
      let unmatched[index] = '/'
      let a:conditional.opened[index].ambiguous = 1
      let tag.ambiguous = 1
    endif
  endfor
  while len(a:nest.open) > kept
    call s:Pop(a:nest)
  endwhile
  let a:conditional.kept = min([a:conditional.kept, kept])
  return kept
endfunction

function! s:ForkConditional(nest) abort
  if len(a:nest.conditionals) == 0
    return
  endif
  let conditional = a:nest.conditionals[len(a:nest.conditionals) - 1]
  let conditional.forked = 1
  let kept = s:FinishBranch(a:nest, conditional)
  for tag in conditional.base[kept :]
    call s:Push(a:nest, tag)
  endfor
endfunction

" A branch that closes an element and opens its twin, as for each row, gives the opener two closers.
function! s:MarkReopened(nest, base) abort
  let index = min([len(a:base), len(a:nest.open)]) - 1
  while index >= 0
    let closed = a:base[index]
    let opened = a:nest.open[index]
    if closed.start == opened.start
      return
    endif
    if closed.key !=# opened.key || closed.partner < 0
      let index -= 1
      continue
    endif
    for tag in [closed, opened, get(a:nest.closers, closed.start, closed)]
      let tag.ambiguous = 1
    endfor
    let index -= 1
  endwhile
endfunction

function! s:EndConditional(nest) abort
  if len(a:nest.conditionals) == 0
    return
  endif
  let conditional = a:nest.conditionals[len(a:nest.conditionals) - 1]
  if !empty(a:nest.conditionals)
    call remove(a:nest.conditionals, -1)
  endif
  if !conditional.forked
    call s:MarkReopened(a:nest, conditional.base)
    return
  endif
  call s:FinishBranch(a:nest, conditional)
  while len(a:nest.open) > conditional.kept
    call s:Pop(a:nest)
  endwhile
  for tag in conditional.opened
    call s:Push(a:nest, tag)
  endfor
endfunction

" ==== engine/scanner/frames.ts ================================================

" The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
" be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

" The markup that a frame reads, or whose tag it reads.
function! s:MarkupOf(frame) abort
  return a:frame.kind ==# 'tag' ? a:frame.markup : a:frame
endfunction

function! s:FirstCharacters(delimiters) abort
  let characters = ''
  for delimiter in a:delimiters
    let first = strpart(delimiter.open, 0, 1)
    if stridx(characters, first) < 0
      let characters .= first
    endif
  endfor
  return characters
endfunction

function! s:StopsOf(language) abort
  return {
        \   'inText': s:FirstCharacters(a:language.inText),
        \   'inTag': s:FirstCharacters(a:language.inTag),
        \   'inValue': s:FirstCharacters(a:language.inValue),
        \ }
endfunction

" ==== engine/scanner/scan.ts ==================================================

" The state of one scan, which is its result too.

function! s:NewScan(targets, deadline) abort
  return {
        \   'deadline': a:deadline,
        \   'targets': s:AscendingOf(a:targets),
        \   'frames': [],
        \   'tags': [],
        \   'sought': [],
        \   'tagsByStart': {},
        \   'codeEnds': {},
        \   'nests': 0,
        \   'skipPatterns': {},
        \   'skipPause': 0,
        \   'skipWait': 0,
        \ }
endfunction

function! s:TagAt(scan, start) abort
  return get(a:scan.tagsByStart, a:start, s:NO_TAG)
endfunction

" The first target at or after `from`, or END.
function! s:NextTarget(scan, from) abort
  let index = s:FloorIndex(a:scan.targets, a:from - 1) + 1
  return index < 0 ? s:END : get(a:scan.targets.values, index, s:END)
endfunction

function! s:TopFrame(scan) abort
  return a:scan.frames[len(a:scan.frames) - 1]
endfunction

function! s:Leave(scan, frame, end) abort
  if !empty(a:scan.frames)
    call remove(a:scan.frames, -1)
  endif
  for unclosed in a:frame.kind ==# 'markup' ? a:frame.nest.open : []
    let unclosed.reach = a:end
  endfor
  if a:frame.kind ==# 'code' && a:frame.close !=# ''
    let a:scan.codeEnds[a:frame.start] = a:end
  endif
  if len(a:scan.frames) == 0
    return
  endif
  let held__1 = s:TopFrame(a:scan)
  let held__1.position = a:frame.resume < 0 ? a:end : a:frame.resume
endfunction

function! s:EnterMarkup(scan, language, range) abort
  let a:scan.nests += 1
  let nest = s:NewNest(a:scan.nests)
  let frame = {
        \   'kind': 'markup',
        \   'language': a:language,
        \   'realm': len(a:scan.frames) == 0 ? 'markup' : s:TopFrame(a:scan).realm,
        \   'position': a:range.from,
        \   'limit': a:range.to,
        \   'resume': -1,
        \   'stops': s:StopsOf(a:language),
        \   'nest': nest,
        \   'controls': a:language.controlPrefix ==# '' ? nest : s:NewNest(-a:scan.nests),
        \   'single': 0,
        \   'start': a:range.from,
        \   'verbatimEnd': 0,
        \   'hasEnder': {},
        \ }
  call add(a:scan.frames, frame)
  return frame
endfunction

function! s:EnterElement(scan, outer, from) abort
  let held__2 = s:EnterMarkup(a:scan, a:outer.language, {'from': a:from, 'to': a:outer.limit})
  let held__2.single = 1
endfunction

" Enters code at `from`. It ends with the frame around it, or with `close` if that is set.
function! s:EnterCode(scan, language, syntax, from) abort
  let outermost = len(a:scan.frames) == 0
  let frame = {
        \   'kind': 'code',
        \   'language': a:language,
        \   'realm': outermost ? 'markup' : s:TopFrame(a:scan).realm,
        \   'position': a:from,
        \   'limit': outermost ? s:END : s:TopFrame(a:scan).limit,
        \   'resume': -1,
        \   'syntax': a:syntax,
        \   'close': '',
        \   'start': a:from,
        \   'depth': 0,
        \   'afterValue': 0,
        \   'steers': 0,
        \ }
  call add(a:scan.frames, frame)
  return frame
endfunction

" Passes over a comment, string or the like, which the top frame has been moved past. If it holds
" a target, it is read as markup of its own.
function! s:PassMarkup(scan, language, realm, range) abort
  if s:NextTarget(a:scan, a:range.from) >= a:range.to
    return
  endif
  let resume = s:TopFrame(a:scan).position
  let frame = s:EnterMarkup(a:scan, a:language, a:range)
  let frame.resume = resume
  if frame.realm !=# 'comment'
    let frame.realm = a:realm
  endif
endfunction

" The same for code whose end is known.
function! s:PassCode(scan, language, syntax, range) abort
  if s:NextTarget(a:scan, a:range.from) >= a:range.to
    return
  endif
  let resume = s:TopFrame(a:scan).position
  let frame = s:EnterCode(a:scan, a:language, a:syntax, a:range.from)
  let frame.limit = a:range.to
  let frame.resume = resume
endfunction

" Enters code that begins at `start`, and goes on from the top frame's position until its closer.
function! s:EnterExpression(scan, delimiter, start) abort
  let outer = s:TopFrame(a:scan)
  if has_key(a:scan.codeEnds, a:start)
    let outer.position = get(a:scan.codeEnds, a:start, s:END)
    return
  endif
  let code = s:EnterCode(a:scan, outer.language, a:delimiter.syntax, outer.position)
  let code.start = a:start
  let code.close = a:delimiter.close
  let code.steers = a:delimiter.steers
endfunction

" ==== engine/pairing/twins.ts =================================================

" Sorts a scan's tags into groups of twins, and pairs those that no single nest holds.

" jQuery's `$('<div>')`, which needs no closer.
let s:NEW_ELEMENT = '%(\$|jQuery)\( ?.\<[^<]*\>. ?[,)]'

function! s:NoTwins() abort
  return {'all': [], 'unpaired': []}
endfunction

" Sets each tag's partner by nesting alone, unless strings stand too far apart for that.
function! s:PairInOrder(tags) abort
  let open = []
  " The nests of separators such as `</p><p>`, which close what no string has opened.
  let separators = []
  for tag in a:tags
    let opener = (len(open) - 1) < 0 ? s:NO_TAG : get(open, len(open) - 1, s:NO_TAG)
    if tag.kind ==# 'open'
      call add(open, tag)
      continue
    endif
    if !empty(open)
      call remove(open, -1)
    endif
    let separates = opener.start < 0 || index(separators, opener.nest) >= 0
    if separates
      call add(separators, tag.nest)
    endif
    if opener.start < 0 || tag.realm ==# 'string' && s:AreApart(opener, tag, separates)
      continue
    endif
    let opener.partner = tag.start
    let tag.partner = opener.start
  endfor
endfunction

" Whether a tag is markup, or in a string that is printed into it.
function! s:IsOnPage(language, tag) abort
  if a:tag.realm !=# 'string' || a:language.prints ==# ''
    return a:tag.realm ==# 'markup'
  endif
  return match(s:TextBetween(a:tag.start - s:PlaceOf(a:tag.start).column, a:tag.start), '\%#=1\C\v' . a:language.prints) >= 0
endfunction

" What a string leaves open, a later string may close; and so with comments.
function! s:JoinsOthers(tag) abort
  return a:tag.partner < 0 && (a:tag.realm ==# 'string' || a:tag.realm ==# 'comment')
endfunction

" Where code prints one end of an element and the other is markup, neither balances alone. If they
" do together, they are paired so.
function! s:JoinPrinted(language, tags) abort
  let page = []
  let unpaired = 0
  let depth = 0
  for tag in a:tags
    if tag.realm !=# 'markup' && !(s:JoinsOthers(tag) && s:IsOnPage(a:language, tag))
      continue
    endif
    let depth += tag.kind ==# 'open' ? 1 : -1
    if tag.ambiguous || depth < 0
      return
    endif
    let unpaired = unpaired || tag.realm ==# 'markup' && tag.partner < 0
    call add(page, tag)
  endfor
  if !unpaired || depth > 0
    return
  endif
  for each in page
    let each.realm = 'markup'
  endfor
  call s:PairInOrder(page)
endfunction

" The openers and closers of a name, ascending.
function! s:TagsWithKey(scan, key) abort
  let starts = []
  let unbalanced = {}
  for tag in a:scan.tags
    if tag.key !=# a:key
      continue
    endif
    if tag.realm ==# 'string' && match(s:TextBetween(tag.start - 9, tag.end + 3), '\%#=1\C\v' . s:NEW_ELEMENT) >= 0
      let tag.kind = 'empty'
    endif
    if tag.kind ==# 'empty'
      continue
    endif
    call add(starts, tag.start)
    if s:JoinsOthers(tag)
      let unbalanced[tag.nest] = 1
    endif
  endfor
  let tags = []
  for start in sort(starts, 'n')
    call add(tags, s:TagAt(a:scan, start))
  endfor
  " What such a string lacks may be in a `${…}` inside it, so its own pairs mean nothing.
  for each in tags
    if has_key(unbalanced, each.nest)
      let each.partner = -1
    endif
  endfor
  return tags
endfunction

" The twins of each tag that was sought, by its start.
function! s:GroupTwins(language, scan) abort
  let byGroup = {}
  let byStart = {}
  let groups = []
  let keys = []
  for sought in a:scan.sought
    if index(keys, sought.key) >= 0
      continue
    endif
    call add(keys, sought.key)
    let tags = s:TagsWithKey(a:scan, sought.key)
    if a:language.prints !=# ''
      call s:JoinPrinted(a:language, tags)
    endif
    for tag in tags
      let name = (s:JoinsOthers(tag) || tag.realm ==# 'markup' ? tag.realm : '' . tag.nest) . ' ' . tag.key
      let twins = (has_key(byGroup, name)) ? byGroup[name] : s:NoTwins()
      if len(twins.all) == 0
        call add(groups, twins)
      endif
      call add(twins.all, tag)
      let byGroup[name] = twins
      let byStart[tag.start] = twins
    endfor
  endfor
  for group in groups
    if s:JoinsOthers(group.all[0])
      call s:PairInOrder(group.all)
    endif
    for twin in group.all
      if twin.partner < 0
        call add(group.unpaired, twin)
      endif
    endfor
  endfor
  return byStart
endfunction

" ==== engine/pairing/doubt.ts =================================================

" When a twin is left unpaired, nesting is only a guess, and the layout must decide.

" Whether a twin stands beyond the pair's end of its own kind, so that it could be that end.
function! s:IsBeyond(twin, opener, closer) abort
  return a:twin.kind ==# 'open' ? a:twin.start < a:opener.start : a:twin.start > a:closer.start
endfunction

" Whether a twin without a partner stands where it could have shifted this pair's nesting.
function! s:IsInDoubt(language, twins, opener, closer) abort
  let nested = a:opener.nest == a:closer.nest
  for twin in a:twins.unpaired
    let opens = twin.kind ==# 'open'
    if !s:IsBeyond(twin, a:opener, a:closer)
      continue
    endif
    let omitsCloser = twin.realm ==# 'markup' && index(a:language.omittedClosers, twin.key) >= 0
    if opens && (omitsCloser || twin.ambiguous)
      " `<p>` needs no closer, nor does an opener in a branch. But a closer that is lined up with it,
      " and not with its child, is its own.
      if s:IndentOf(twin) ==# s:IndentOf(a:closer) && strlen(s:IndentOf(a:opener)) > strlen(s:IndentOf(a:closer))
        return 1
      endif
      continue
    endif
    if nested && (opens ? twin.reach <= a:opener.start : twin.reach >= a:closer.start)
      continue
    endif
    " In a program, only the layout tells where the function that holds the twin ends.
    if nested && a:language.prints ==# ''
      return 1
    endif
    if s:IsOneBlock(twin, opens ? a:opener : a:closer)
      return 1
    endif
  endfor
  return 0
endfunction

" Whether an end of the pair has a twin lined up beside it, with the start of a branch between.
function! s:HasAlternative(twins, opener, closer) abort
  let ends = [a:opener.start, a:closer.start]
  let index = 1
  while index < len(a:twins.all)
    let one = a:twins.all[index - 1]
    let other = a:twins.all[index]
    if index(ends, one.start) < 0 && index(ends, other.start) < 0
      let index += 1
      continue
    endif
    let alike = one.kind ==# other.kind && s:IndentOf(one) ==# s:IndentOf(other)
    if alike && s:IsBetween(one, other, s:FORK)
      return 1
    endif
    let index += 1
  endwhile
  return 0
endfunction

" Whether a twin lines up with an end. Beside a `tidy` pair, one with content of its own does not.
function! s:IsRival(twin, end, tidy) abort
  let indent = s:IndentOf(a:end)
  if a:tidy && s:IsBetween(a:twin, a:end, "\n" . indent . "[ \t]+[^ \t\r\n]")
    return 0
  endif
  return s:IndentOf(a:twin) ==# indent && s:IsOneBlock(a:twin, a:end)
endfunction

" Whether the two are lined up, and no twin that lacks a lined-up partner could be an end instead.
function! s:IsLinedUp(language, twins, opener, closer) abort
  let indent = s:IndentOf(a:opener)
  if indent !=# s:IndentOf(a:closer)
    return 0
  endif
  let tidy = a:opener.realm ==# 'markup' && !s:IsBetween(a:opener, a:closer, s:ShallowLine(strlen(indent)))
  let together = s:AreTogether(a:opener, a:closer)
  " What a program prints may go on to close what another began, with closers in a row.
  let printed = a:language.prints !=# '' && s:IsOnPage(a:language, a:opener)
  let closesMore = printed || together && a:opener.realm ==# 'string'
  for twin in a:twins.all
    if !s:IsBeyond(twin, a:opener, a:closer) || s:HasLinedUpPartner(twin)
      continue
    endif
    if together && a:opener.nest == a:closer.nest && twin.nest != a:opener.nest
      continue
    endif
    let end = twin.kind ==# 'open' ? a:opener : a:closer
    if closesMore && twin.kind ==# 'close' && !s:IsBetween(end, twin, '^%(\</|$)@!|\>%(\</|$)@!')
      continue
    endif
    if together ? s:AreTogether(twin, end) : s:IsRival(twin, end, tidy)
      return 0
    endif
  endfor
  return together || !s:HasAlternative(a:twins, a:opener, a:closer)
endfunction

" ==== engine/pairing/pairing.ts ===============================================

" What a reading answers.

let s:UNSURE = {'partner': s:NOWHERE, 'reason': ''}
let s:SELF_CLOSING = 'it is self-closing or void'

function! s:NoPartner(reason) abort
  return {'partner': s:NOWHERE, 'reason': a:reason}
endfunction

function! s:UnpairedReason(closing) abort
  return a:closing ? 'it closes nothing' : 'it is not closed'
endfunction

" ==== engine/scanner/blocks.ts ================================================

function! s:Helper__1_engine_scanner_blocks(arg__1, arg__2, arg__3) abort
  let a:arg__1[a:arg__2] = a:arg__3
endfunction

" Acts on the template statements that open, fork and end a conditional.

" A longer piece of code is a program and no template. The layout guards the tags around it.
let s:LONGEST_STATEMENT = 8000

" One piece of code may hold several statements. Each is marked, and the marks are obeyed in order.
function! s:Steer(nest, code, blocks) abort
  if a:blocks.open ==# '' || match(a:code, '\%#=1\C\v' . a:blocks.fork . '|' . a:blocks.end . '|' . a:blocks.open) < 0
    return 0
  endif
  let marked = a:blocks.noise ==# '' ? a:code : substitute(a:code, '\%#=1\C\v' . a:blocks.noise, "'", 'g')
  let marked = substitute(marked, '\%#=1\C\v' . a:blocks.fork, "\fF;", 'g')
  let marked = substitute(marked, '\%#=1\C\v' . a:blocks.end, "\fE;", 'g')
  let marked = substitute(marked, '\%#=1\C\v' . a:blocks.open, "\fO;", 'g')
  for piece in split(marked, printf('\%%#=1\C\V%s', escape("\f", '\')), 1)[1 :]
    let mark = strpart(piece, 0, 2)
    if mark ==# 'O;'
      call s:BeginConditional(a:nest)
    elseif mark ==# 'F;'
      call s:ForkConditional(a:nest)
    elseif mark ==# 'E;'
      call s:EndConditional(a:nest)
    endif
  endfor
  return 1
endfunction

" A directive of the user's own opens a block if the text goes on to end one of its name.
function! s:OpensOwnBlock(markup, statement, end) abort
  let pattern = a:markup.language.blocks.custom
  let length = pattern ==# '' ? -1 : matchend(a:statement, '\%#=1\C\v' . pattern)
  if length < 0
    return 0
  endif
  let ender = strpart(a:statement, 0, 1) . 'end' . strpart(a:statement, 1, length - 1)
  if !has_key(a:markup.hasEnder, ender)
    call s:Helper__1_engine_scanner_blocks(a:markup.hasEnder, ender, s:Find(ender, a:end, a:markup.limit) < a:markup.limit)
  endif
  return get(a:markup.hasEnder, ender, 0)
endfunction

" Acts on the code between two offsets, and returns where reading goes on.
function! s:Obey(markup, start, end) abort
  if a:end - a:start > s:LONGEST_STATEMENT
    return a:end
  endif
  let statement = s:TextBetween(a:start, a:end)
  let blocks = a:markup.language.blocks
  if blocks.comment !=# '' && match(statement, '\%#=1\C\v' . blocks.comment) >= 0
    return s:Find('endcomment', a:end, a:markup.limit)
  endif
  if blocks.verbatim !=# '' && match(statement, '\%#=1\C\v' . blocks.verbatim) >= 0
    let ender = match(statement, '\%#=1\C\v^\W*raw') >= 0 ? 'endraw' : 'endverbatim'
    let a:markup.verbatimEnd = s:Find(ender, a:end, a:markup.limit)
  elseif !s:Steer(a:markup.nest, statement, blocks) && s:OpensOwnBlock(a:markup, statement, a:end)
    call s:BeginConditional(a:markup.nest)
  endif
  return a:end
endfunction

" ==== engine/scanner/characters.ts ============================================

" What names, words and white space are made of.

let s:NOT_SPACE = printf('\%%#=1\C[^%s]', escape(s:SPACES, '\]^-'))
let s:WORD_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
let s:NOT_WORD = printf('\%%#=1\C[^%s]', escape(s:WORD_CHARACTERS, '\]^-'))

let s:NAME_END = printf('\%%#=1\C[%s]', escape(s:NAME_ENDERS, '\]^-'))

let s:sets = {}

" The same as anyOf(), for sets that are put together while scanning.
function! s:CachedSet(members) abort
  if !has_key(s:sets, a:members)
    let s:sets[a:members] = printf('\%%#=1\C[%s]', escape(a:members, '\]^-'))
  endif
  return get(s:sets, a:members, s:NAME_END)
endfunction

" The name at `from`, without the code that may follow it.
function! s:ReadName(from, limit) abort
  let end = s:FindAny(s:NAME_END, stridx('$@', s:CharAt(a:from)) >= 0 ? a:from + 1 : a:from, a:limit)
  let selfClosing = s:CharAt(end) ==# '>' && end > a:from && s:CharAt(end - 1) ==# '/'
  return s:TextBetween(a:from, selfClosing ? end - 1 : end)
endfunction

" What two names must share to pair.
function! s:NameKey(name, language) abort
  let prefix = a:language.shortPrefix
  if prefix !=# '' && stridx(a:name, prefix) == 0
    return strpart(prefix, 0, strlen(prefix) - 1)
  endif
  return a:language.foldsCase ? (a:name =~# '\%#=1[A-Z]' ? substitute(a:name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:name) : a:name
endfunction

" Where the white space that ends at `offset` begins, looking no further back than `floor`.
function! s:SpaceStart(offset, floor) abort
  let start = a:offset
  while start > a:floor && stridx(s:SPACES, s:CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return start
endfunction

function! s:StartsLine(offset) abort
  let start = a:offset
  while start > 0 && stridx(" \t", s:CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return start == 0 || s:CharAt(start - 1) ==# "\n"
endfunction

" ==== engine/scanner/javascript.ts ============================================

" The parts of JavaScript and TypeScript that look like markup, or that hide it.

let s:BEFORE_A_VALUE = split('await case default delete do else in new of return throw typeof void yield', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

" How far ahead a closer is sought, to tell an element from a type.
let s:TYPE_LOOKAHEAD = 20000

" Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds.
function! s:EndsInValue(from, to, before) abort
  let end = s:SpaceStart(a:to, a:from)
  " A `!` after a value is TypeScript's non-null assertion.
  while end > a:from && s:CharAt(end - 1) ==# '!'
    let end -= 1
  endwhile
  if end == a:from
    return a:before
  endif
  let last = s:CharAt(end - 1)
  if last ==# '+' || last ==# '-'
    return s:CharAt(end - 2) ==# last
  endif
  if stridx(" \t\n({[}<>=,;:?&|*/%^~", last) >= 0
    return 0
  endif
  let start = end
  while start > a:from && end - start < 8 && stridx(s:WORD_CHARACTERS, s:CharAt(start - 1)) >= 0
    let start -= 1
  endwhile
  return index(s:BEFORE_A_VALUE, s:TextBetween(start, end)) < 0 || s:CharAt(start - 1) ==# '.'
endfunction

" Past the regular expression at `start`; or past the slash, if it is not closed on its line.
function! s:SkipRegExp(start, limit) abort
  let inClass = 0
  let position = a:start + 1
  while position < a:limit
    let hit = s:FindAny(s:CachedSet("/[]\\\n"), position, a:limit)
    let character = hit < a:limit ? s:CharAt(hit) : "\n"
    if character ==# "\n"
      break
    endif
    if character ==# '/' && !inClass
      return hit + 1
    endif
    if character ==# '[' || character ==# ']'
      let inClass = character ==# '['
    endif
    let position = hit + (character ==# '\' ? 2 : 1)
  endwhile
  return a:start + 1
endfunction

" Whether the `<` at `start`, where a value may begin, opens an element and not a type.
function! s:StartsElement(language, start, limit) abort
  let first = s:CharAt(a:start + 1)
  if first ==# '>'
    return a:language.jsx
  endif
  if !s:IsNameStart(first)
    return 0
  endif
  let name = s:ReadName(a:start + 1, a:limit)
  let nameEnd = a:start + 1 + strlen(name)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name ==# 'const'
    return 0
  endif
  let next = s:FindAny(s:NOT_SPACE, nameEnd, a:limit)
  let ahead = s:TextBetween(next, next + 200)
  if match(ahead, "\\%#=1\\C\\v^%([,=|]|extends[ \t\n]+[^ =>/]|\\>[ \t\n]*\\([^<{]*\\)[^<{]*\\=\\>)") >= 0
    return 0
  endif
  if !a:language.casts && match(ahead, "\\%#=1\\C\\v^\\>[ \t\n]*\\(") < 0
    return 1
  endif
  " `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  let reach = min([a:limit, a:start + s:TYPE_LOOKAHEAD])
  return s:Find('</' . name, nameEnd, reach) < reach || match(ahead, '\%#=1\C\v^[^<>]*/\>') >= 0
endfunction

" Past the `<Row>` of `<List<Row> rows={rows}>`.
function! s:SkipTypeArguments(start) abort
  return a:start + max([0, matchend(s:TextBetween(a:start, a:start + 2000), '\%#=1\C\v^' . s:TYPE_ARGUMENTS)])
endfunction

function! s:StepInTemplateLiteral(scan, frame) abort
  let hit = s:FindAny(s:CachedSet('`\$'), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? s:CharAt(hit) : '`'
  if character ==# '`'
    call s:Leave(a:scan, a:frame, hit + 1)
    call s:PassMarkup(a:scan, s:QUOTED_MARKUP, 'string', {'from': a:frame.start, 'to': hit})
  elseif character ==# '$' && s:CharAt(hit + 1) ==# '{'
    let a:frame.position = hit + 2
    call s:EnterExpression(a:scan, s:Span('expression', '${', '}', a:frame.syntax), hit)
  else
    let a:frame.position = hit + (character ==# '$' ? 1 : 2)
  endif
endfunction

" ==== engine/scanner/skip-pattern.ts ==========================================

" Builds, for a language, the pattern that skip.ts uses.

" The depth of the elements that it can match. Each level takes one of Vim's nine groups.
let s:DEPTH = 6

" Code that holds no tag, brace, string or comment; and strings that hide none of those.
let s:BARE_CODE = '[^{}<"''`/]*'
let s:STRINGS_engine_scanner_skip_pattern = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
let s:TEMPLATE_LITERAL = '`[^`{}<\\]*%(\{[ .0-9A-Za-z_]*\}[^`{}<\\]*)*`'

" A class of everything but some characters.
function! s:But(characters) abort
  return '[^' . join(split(a:characters, printf('\%%#=1\C\V%s', escape('\', '\')), 1), '\\') . ']'
endfunction

" Alternatives, each after a bar, for code in braces that holds no tag and steers nothing.
function! s:InertCode(delimiters) abort
  let alternatives = ''
  for delimiter in a:delimiters
    let braces = strlen(delimiter.open)
    if delimiter.steers || delimiter.open !=# repeat('{', braces)
      continue
    endif
    let hidden = s:STRINGS_engine_scanner_skip_pattern
    if delimiter.kind ==# 'expression'
      let hidden .= '|\{' . s:BARE_CODE . '%(%(' . s:STRINGS_engine_scanner_skip_pattern . ')' . s:BARE_CODE . ')*\}'
      if delimiter.syntax.javascript
        let hidden .= '|' . s:TEMPLATE_LITERAL . '|/\*[^*]*\*/'
      endif
    endif
    " Where there are longer openers, such as `{{--`, the first character rules them out.
    let start = delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]'
    let code = start . s:BARE_CODE . '%(%(' . hidden . ')' . s:BARE_CODE . ')*'
    let alternatives .= '|' . repeat('\{', braces) . code . repeat('\}', braces)
  endfor
  return alternatives
endfunction

" Alternatives, each after a bar, for the stops that the next character shows to be plain text.
function! s:LoneStops(language, stops) abort
  let alternatives = ''
  let index = 0
  while index < strlen(a:stops)
    let stop = strpart(a:stops, index, 1)
    let seconds = []
    for delimiter in a:language.inText
      if stridx(delimiter.open, stop) == 0
        call add(seconds, strpart(delimiter.open, 1, 1))
      endif
    endfor
    if stop !=# '<' && len(seconds) > 0 && index(seconds, '') < 0
      let alternatives .= '|\' . stop . '%(' . s:But(join(seconds, '')) . ')@='
    endif
    let index += 1
  endwhile
  return alternatives
endfunction

function! s:AttributesPattern(language, stops) abort
  let bare = "[ \t\n]" . s:But('<>="''/' . a:stops.inTag) . '*'
  let quoted = '"' . s:But('"' . a:stops.inValue) . '*"|''' . s:But("'" . a:stops.inValue) . "*'"
  let unquoted = a:language.jsx ? '' : '|' . s:But(s:SPACES . '<>"''' . a:stops.inTag) . "+%([ \t\n>])@="
  let spread = a:language.script ? "|[ \t\n]+\\{[.0-9A-Za-z_]+\\}" : ''
  return '%(' . bare . '\=%(' . quoted . s:InertCode(a:language.inTag) . unquoted . ')' . spread . ')*%(' . bare . ')?'
endfunction

" Vim tests a named class much faster than a listed one.
function! s:AnyNamePattern(language) abort
  return a:language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
endfunction

" Items between texts. Nothing that has matched is tried again in another way.
function! s:RunOf(item, text) abort
  return a:text . '%(%(%(' . a:item . ')' . a:text . ')@>)*'
endfunction

" A pattern for a run of whole elements. Plain text ends at any of `textStops`.
function! s:WholeElementsPattern(language, stops, textStops) abort
  let text = s:But(a:textStops) . '*'
  let attributes = s:AttributesPattern(a:language, a:stops)
  let code = s:InertCode(a:language.inText) . s:LoneStops(a:language, a:textStops)
  let comment = a:language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\>'
  let voids = len(a:language.voidNames) == 0 ? '' : '%(' . join(a:language.voidNames, '|') . ')' . attributes . '/?\>|'
  let notRaw = len(a:language.rawNames) == 0 ? '' : '%(' . join(a:language.rawNames, '|') . ')@!'
  let content = text
  let level = s:DEPTH
  while level > 0
    let element = notRaw . '(' . s:AnyNamePattern(a:language) . ')' . attributes . '%(\>' . content . '\</\' . level . '\>|/\>)'
    let content = s:RunOf('\<%(' . voids . element . comment . ')' . code, text)
    let level -= 1
  endwhile
  return '^' . content
endfunction

" ==== engine/scanner/skip.ts ==================================================

" Passes over whole elements in bulk. The scanner would have paired every tag in a run of them
" within that run, so no other pair is changed. Whatever is in doubt ends the run.

" A pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
let s:BYTES_PER_KILOBYTE = 25
let s:MOST_KILOBYTES = 1300
let s:FIRST_CHUNK = 4096
let s:SHORTEST_CHUNK = 300
let s:LONGEST_PAUSE = 32

" Moves the frame past what the pattern matches, up to the next target. Returns how far.
function! s:SkipMatch(scan, frame, pattern) abort
  let start = a:frame.position
  let stop = s:Clamp(min([a:frame.limit, s:NextTarget(a:scan, start)]))
  let affordable = min([&maxmempattern, s:MOST_KILOBYTES]) * s:BYTES_PER_KILOBYTE
  let bytes = s:FIRST_CHUNK
  while stop - a:frame.position >= s:SHORTEST_CHUNK
    call s:CheckDeadline(a:scan.deadline)
    let bytes = min([bytes, affordable])
    let chunk = s:TextBetween(a:frame.position, min([stop, a:frame.position + bytes]))
    let length = matchend(chunk, '\%#=1\C\v' . a:pattern)
    let a:frame.position += length
    if length * 2 <= bytes
      break
    endif
    let bytes += bytes
  endwhile
  return a:frame.position - start
endfunction

" `stops` are the characters that end plain text.
function! s:SkipWholeElements(scan, frame, stops) abort
  let a:scan.skipWait -= 1
  let language = a:frame.language
  if a:scan.skipWait > 0 || a:frame.position < a:frame.verbatimEnd
    return
  endif
  if language.bareCode !=# '' && s:IsDirectlyInBlock(a:frame.nest)
    return
  endif
  let key = language.name . a:stops
  if !has_key(a:scan.skipPatterns, key)
    let a:scan.skipPatterns[key] = s:WholeElementsPattern(language, a:frame.stops, a:stops)
  endif
  let length = s:SkipMatch(a:scan, a:frame, get(a:scan.skipPatterns, key, ''))
  " After each failure in a row, the scanner takes twice as many steps before the next try.
  let a:scan.skipPause = length > 100 ? 0 : min([a:scan.skipPause * 2 + 1, s:LONGEST_PAUSE])
  let a:scan.skipWait = a:scan.skipPause
endfunction

" ==== engine/scanner/code.ts ==================================================

" Reads code: it finds the end, and the strings, comments and elements on the way.

" Most code in a template ends sooner than a pattern would pay.
let s:SHORT_CODE = 60

" A closer is never code. One that stands there shows that an element above has ended too soon.
let s:STRAY_CLOSER = '^\</[-.:$0-9A-Za-z_]*\>'
let s:LONGEST_CLOSER = 100

function! s:FinishCode(scan, frame, end) abort
  call s:Leave(a:scan, a:frame, a:end)
  if !a:frame.steers
    return
  endif
  let markup = s:MarkupOf(s:TopFrame(a:scan))
  let resume = s:Obey(markup, a:frame.start, s:Clamp(a:end))
  if resume == s:Clamp(a:end)
    return
  endif
  let held__1 = s:TopFrame(a:scan)
  let held__1.position = resume
  call s:PassMarkup(a:scan, markup.language, 'comment', {'from': a:end, 'to': resume})
endfunction

function! s:ReadString(scan, frame, start, quote) abort
  let escape = a:frame.syntax.escapes ? '\' : ''
  let stops = s:CachedSet(a:quote . escape . (a:frame.syntax.multilineStrings ? '' : "\n"))
  let close = s:FindAny(stops, a:start + 1, a:frame.limit)
  while close < a:frame.limit && s:CharAt(close) ==# '\'
    let close = s:FindAny(stops, close + 2, a:frame.limit)
  endwhile
  let closed = close < a:frame.limit && s:CharAt(close) ==# a:quote
  let a:frame.position = (closed ? close : a:start) + 1
  if !closed
    return
  endif
  let a:frame.afterValue = 1
  call s:PassMarkup(a:scan, s:HTML, 'string', {'from': a:start + 1, 'to': close})
endfunction

" Returns whether a comment began at `start`.
function! s:ReadComment(scan, frame, start) abort
  let language = a:frame.language.jsx ? a:frame.language : s:QUOTED_MARKUP
  let opener = s:TextBetween(a:start, a:start + 2)
  if opener ==# '/*'
    let close = s:Find('*/', a:start + 2, a:frame.limit)
    let a:frame.position = close + 2
    call s:PassMarkup(a:scan, language, 'comment', {'from': a:start + 2, 'to': close})
    return 1
  endif
  for marker in a:frame.syntax.lineComments
    if stridx(opener, marker) != 0
      continue
    endif
    let end = s:Find("\n", a:start, a:frame.limit)
    if a:frame.close ==# '?>'
      let end = s:Find('?>', a:start, end)
    endif
    let a:frame.position = end
    call s:PassMarkup(a:scan, language, 'comment', {'from': a:start + strlen(marker), 'to': end})
    return 1
  endfor
  return 0
endfunction

function! s:ReadHeredoc(scan, frame, start) abort
  let labelStart = stridx(' "''', s:CharAt(a:start + 3)) >= 0 ? a:start + 4 : a:start + 3
  let labelEnd = s:FindAny(s:NOT_WORD, labelStart, a:frame.limit)
  let label = s:TextBetween(labelStart, labelEnd)
  let a:frame.position = a:start + 3
  if label ==# ''
    return
  endif
  let close = s:Find(label, labelEnd, a:frame.limit)
  while close < a:frame.limit
    if s:StartsLine(close) && stridx(s:WORD_CHARACTERS, s:CharAt(close + strlen(label))) < 0
      break
    endif
    let close = s:Find(label, close + 1, a:frame.limit)
  endwhile
  let a:frame.position = close + strlen(label)
  call s:PassMarkup(a:scan, s:HTML, 'string', {'from': labelEnd + 1, 'to': close})
endfunction

function! s:ReadOperator(scan, frame, start, character) abort
  let syntax = a:frame.syntax
  let afterValue = a:frame.afterValue
  let a:frame.position = a:start + 1
  let a:frame.afterValue = 0
  if a:character ==# '/' && syntax.javascript && !afterValue
    let a:frame.position = s:SkipRegExp(a:start, a:frame.limit)
    let a:frame.afterValue = a:frame.position > a:start + 1
  elseif a:character !=# '<'
    return
  elseif syntax.heredocs && s:HasAt(a:start, '<<<')
    call s:ReadHeredoc(a:scan, a:frame, a:start)
  elseif syntax.elements && match(s:TextBetween(a:start, a:start + s:LONGEST_CLOSER), '\%#=1\C\v' . s:STRAY_CLOSER) >= 0
    call s:EnterElement(a:scan, a:frame, a:start)
  elseif s:CharAt(a:start + 1) ==# '<' || s:CharAt(a:start + 1) ==# '/'
    let a:frame.position = a:start + 2
  elseif syntax.elements && (!afterValue || s:StartsLine(a:start))
    " At the start of a line it is taken for an element even after a value, as in code samples.
    if s:StartsElement(a:frame.language, a:start, a:frame.limit)
      call s:EnterElement(a:scan, a:frame, a:start)
    endif
  endif
endfunction

function! s:StopsInCode(frame) abort
  let syntax = a:frame.syntax
  let closer = strpart(a:frame.close, 0, 1)
  let opener = closer ==# '}' ? '{' : closer ==# ')' ? '(' : ''
  let comments = join(syntax.lineComments, '')
  return syntax.quotes . comments . opener . closer . (syntax.elements || syntax.heredocs ? '<' : '')
endfunction

function! s:StepInCode(scan, frame) abort
  let syntax = a:frame.syntax
  if syntax.inert !=# '' && a:frame.position - a:frame.start > s:SHORT_CODE
    call s:SkipMatch(a:scan, a:frame, syntax.inert)
  endif
  let hit = s:FindAny(s:CachedSet(s:StopsInCode(a:frame)), a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call s:FinishCode(a:scan, a:frame, a:frame.limit)
    return
  endif
  let character = s:CharAt(hit)
  if a:frame.depth == 0 && stridx(a:frame.close, character) == 0 && s:HasAt(hit, a:frame.close)
    call s:FinishCode(a:scan, a:frame, hit + strlen(a:frame.close))
  elseif character ==# '`' && syntax.javascript
    let a:frame.afterValue = 1
    call add(a:scan.frames, extend(copy(a:frame), {'kind': 'template', 'position': hit + 1, 'resume': -1, 'start': hit + 1}))
  elseif stridx(syntax.quotes, character) >= 0
    call s:ReadString(a:scan, a:frame, hit, character)
  elseif stridx('{}()', character) >= 0
    let a:frame.depth = max([0, a:frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    let a:frame.afterValue = character ==# ')'
    let a:frame.position = hit + 1
  else
    let a:frame.afterValue = s:EndsInValue(a:frame.position, hit, a:frame.afterValue)
    if !s:ReadComment(a:scan, a:frame, hit)
      call s:ReadOperator(a:scan, a:frame, hit, character)
    endif
  endif
endfunction

" ==== engine/languages/language.ts ============================================

let s:LONGEST_OPENER = 12

" ==== engine/scanner/delimiters.ts ============================================

" Reads what a language's delimiters enclose: comments, template code and Markdown's code.

let s:NOT_DIRECTIVE_NAME = printf('\%%#=1\C[^%s]', escape(s:WORD_CHARACTERS . '.', '\]^-'))

" Directives that may have a space before their parentheses. After others, that is text.
let s:KEYWORD = '^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php|lock)$'

let s:LONGEST_MATCH = 2000

function! s:ReadMatch(scan, frame, delimiter, start) abort
  let ahead = s:TextBetween(a:start, min([a:start + s:LONGEST_MATCH, a:frame.limit]))
  let length = matchend(ahead, '\%#=1\C\v' . a:delimiter.close)
  if length < 0
    return 0
  endif
  let a:frame.position = a:delimiter.steers ? s:Obey(s:MarkupOf(a:frame), a:start, a:start + length) : a:start + length
  call s:PassMarkup(a:scan, s:HTML, 'text', {'from': a:start + 1, 'to': a:frame.position})
  return 1
endfunction

function! s:ReadDirective(scan, frame, delimiter, start) abort
  let nameEnd = s:FindAny(s:NOT_DIRECTIVE_NAME, a:start + 1, a:frame.limit)
  let spaced = s:CharAt(nameEnd) ==# ' ' && match(s:TextBetween(a:start, nameEnd), '\%#=1\C\v' . s:KEYWORD) >= 0
  let bracket = spaced ? nameEnd + 1 : nameEnd
  if bracket < a:frame.limit && s:CharAt(bracket) ==# '('
    let a:frame.position = bracket + 1
    call s:EnterExpression(a:scan, a:delimiter, a:start)
  else
    let a:frame.position = a:delimiter.steers ? s:Obey(s:MarkupOf(a:frame), a:start, nameEnd) : nameEnd
  endif
endfunction

function! s:ReadBrace(frame, start) abort
  let nest = s:MarkupOf(a:frame).nest
  let a:frame.position = a:start + 1
  if s:CharAt(a:start) ==# '{'
    call s:BeginConditional(nest)
    return
  endif
  let next = s:FindAny(s:NOT_SPACE, a:start + 1, a:frame.limit)
  if match(s:TextBetween(next, next + 9), '\%#=1\C\v^\@?else\W|^\@%(empty|case|default)\W') >= 0
    call s:ForkConditional(nest)
    let a:frame.position = s:Find('{', next, a:frame.limit) + 1
  else
    call s:EndConditional(nest)
  endif
endfunction

" A fence ends at a line that starts with its run; a span at an equal run in its paragraph.
function! s:ReadFence(scan, frame, start) abort
  let others = printf('\%%#=1\C[^%s]', escape(s:CharAt(a:start), '\]^-'))
  let from = s:FindAny(others, a:start, a:frame.limit)
  let run = s:TextBetween(a:start, from)
  let lineEnd = s:Find("\n", from, a:frame.limit)
  let fenced = strlen(run) >= 3 && s:StartsLine(a:start) && s:Find(run, from, lineEnd) == lineEnd
  let limit = fenced ? a:frame.limit : s:Find("\n\n", from, a:frame.limit)
  let close = s:Find(run, from, limit)
  let end = s:FindAny(others, close, limit)
  while close < limit && (fenced ? !s:StartsLine(close) : end - close != strlen(run))
    let close = s:Find(run, end, limit)
    let end = s:FindAny(others, close, limit)
  endwhile
  if !fenced
    let a:frame.position = close < limit ? end : from
    if close < limit
      call s:PassMarkup(a:scan, s:HTML, 'text', {'from': from, 'to': close})
    endif
    return
  endif
  let info = s:FindAny(s:NOT_SPACE, from, lineEnd)
  let named = s:TextBetween(info, s:FindAny(s:NOT_WORD, info, lineEnd))
  let language = s:LanguageFor([
        \   named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
        \ ])
  let a:frame.position = end
  if language.script
    call s:PassCode(a:scan, language, s:JSX, {'from': lineEnd, 'to': close})
  else
    call s:PassMarkup(a:scan, language, 'text', {'from': lineEnd, 'to': close})
  endif
endfunction

function! s:ReadDelimited(scan, frame, delimiter, start) abort
  let kind = a:delimiter.kind
  let from = a:start + strlen(a:delimiter.open)
  if kind ==# 'comment' || kind ==# 'code'
    let close = s:Find(a:delimiter.close, from, a:frame.limit)
    let end = close + strlen(a:delimiter.close)
    let a:frame.position = end
    if kind ==# 'comment'
      call s:PassMarkup(a:scan, a:frame.language, 'comment', {'from': from, 'to': close})
    else
      call s:PassCode(a:scan, a:frame.language, a:delimiter.syntax, {'from': from, 'to': close})
      if a:delimiter.steers
        call s:Obey(s:MarkupOf(a:frame), a:start, s:Clamp(end))
      endif
    endif
  elseif kind ==# 'expression'
    let a:frame.position = from
    call s:EnterExpression(a:scan, a:delimiter, a:start)
  elseif kind ==# 'directive'
    call s:ReadDirective(a:scan, a:frame, a:delimiter, a:start)
  elseif kind ==# 'brace'
    call s:ReadBrace(a:frame, a:start)
  elseif kind ==# 'fence'
    call s:ReadFence(a:scan, a:frame, a:start)
  else
    let a:frame.position = from
  endif
endfunction

" If one of the frame's delimiters opens at `start`, moves the frame past it or enters it.
function! s:ReadDelimiter(scan, frame, start) abort
  let language = a:frame.language
  let inTag = a:frame.kind ==# 'tag' && a:frame.quote !=# '' ? language.inValue : language.inTag
  let ahead = s:TextBetween(a:start, min([a:start + s:LONGEST_OPENER, a:frame.limit]))
  for delimiter in a:frame.kind ==# 'tag' ? inTag : language.inText
    if stridx(ahead, delimiter.open) != 0
      continue
    endif
    if delimiter.startsLine && !s:StartsLine(a:start)
      continue
    endif
    if a:start < s:MarkupOf(a:frame).verbatimEnd && stridx(ahead, '<') != 0
      continue
    endif
    if delimiter.kind !=# 'match'
      call s:ReadDelimited(a:scan, a:frame, delimiter, a:start)
    elseif !s:ReadMatch(a:scan, a:frame, delimiter, a:start)
      continue
    endif
    return 1
  endfor
  return 0
endfunction

" ==== engine/scanner/tag.ts ===================================================

" Reads one tag, from its `<` to its `>`.

let s:LONGEST_CUT_TAG = 2000
let s:HOLDS_MARKUP = 'type\=[^ ]*%(html|te?mpl|handlebars|xml)'

function! s:FindRawEnd(markup, key, from) abort
  let close = s:Find('</', a:from, a:markup.limit)
  while close < a:markup.limit
    let nameEnd = close + 2 + strlen(a:key)
    let name = s:NameKey(s:TextBetween(close + 2, nameEnd), a:markup.language)
    if name ==# a:key && stridx(s:NAME_ENDERS, s:CharAt(nameEnd)) >= 0
      break
    endif
    let close = s:Find('</', close + 2, a:markup.limit)
  endwhile
  return close
endfunction

function! s:PassRawText(scan, markup, tag) abort
  let close = s:FindRawEnd(a:markup, a:tag.key, a:tag.end)
  let attributes = s:TextBetween(a:tag.nameEnd, min([a:tag.end, a:tag.nameEnd + 500]))
  let a:markup.position = close
  if a:tag.key ==# 'script' && match(attributes =~# '\%#=1[A-Z]' ? substitute(attributes, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : attributes, '\%#=1\C\v' . s:HOLDS_MARKUP) < 0
    call s:PassCode(a:scan, s:LanguageFor(['jsx']), s:JSX, {'from': a:tag.end, 'to': close})
  else
    call s:PassMarkup(a:scan, a:markup.language, 'text', {'from': a:tag.end, 'to': close})
  endif
endfunction

" Hands a tag to the markup that it stands in, which must be the top frame.
function! s:FinishTag(scan, tag, end, selfClosing) abort
  let markup = s:MarkupOf(s:TopFrame(a:scan))
  let language = markup.language
  let a:tag.end = a:end
  let markup.position = a:end
  if a:tag.kind ==# 'open' && a:selfClosing
    let a:tag.kind = 'empty'
  endif
  call add(a:scan.tags, a:tag)
  let a:scan.tagsByStart[a:tag.start] = a:tag
  if s:NextTarget(a:scan, a:tag.start) < a:end
    call add(a:scan.sought, a:tag)
  endif
  if language.controlPrefix !=# '' && stridx(a:tag.key, language.controlPrefix) == 0
    call s:AddTag(markup.controls, a:tag)
    call s:Steer(markup.nest, s:TextBetween(a:tag.start, a:tag.nameEnd + 1), language.blocks)
  elseif a:tag.kind ==# 'open' && index(language.voidNames, a:tag.key) >= 0
    call s:AddVoidTag(markup.nest, a:tag)
  else
    call s:AddTag(markup.nest, a:tag)
    if a:tag.kind !=# 'open'
      return
    endif
    let verbatim = language.verbatimAttribute
    if index(language.rawNames, a:tag.key) >= 0
      call s:PassRawText(a:scan, markup, a:tag)
    elseif verbatim !=# '' && s:Find(verbatim, a:tag.nameEnd, a:end) < a:end
      let markup.verbatimEnd = s:FindRawEnd(markup, a:tag.key, a:end)
    endif
  endif
endfunction

" A half-typed tag is no tag. But one that the end of a string cuts off goes on in a later string.
function! s:LeaveUnfinished(scan, frame, resume) abort
  let tag = a:frame.tag
  call s:Leave(a:scan, a:frame, a:resume)
  let cutOff = a:frame.quote !=# '' || a:resume >= a:frame.limit
  if a:frame.realm !=# 'string' || tag.kind !=# 'open' || !cutOff
    return
  endif
  let text = s:WholeTag(s:TextBetween(tag.start, tag.start + s:LONGEST_CUT_TAG))
  if tag.nameEnd < a:frame.limit || text !=# ''
    call s:FinishTag(a:scan, tag, a:frame.limit, s:IsSelfClosing(text))
  endif
endfunction

" If a tag begins at the `<` at `start`, reads it or enters it.
function! s:ReadTag(scan, markup, start) abort
  let language = a:markup.language
  let ahead = s:TextBetween(a:start + 1, a:start + 3)
  let closing = stridx(ahead, '/') == 0
  let first = strpart(ahead, closing ? 1 : 0, 1)
  if !s:IsNameStart(first) && !(language.jsx && first ==# '>')
    return 0
  endif

  let nameStart = a:start + (closing ? 2 : 1)
  let name = s:ReadName(nameStart, a:markup.limit)
  let nameEnd = nameStart + strlen(name)
  let tag = extend(copy(s:NO_TAG), {
        \   'realm': a:markup.realm,
        \   'kind': closing ? 'close' : 'open',
        \   'key': s:NameKey(name, language),
        \   'start': a:start,
        \   'nameEnd': nameEnd,
        \   'end': nameEnd,
        \   'jsx': language.jsx,
        \ })
  let next = s:CharAt(nameEnd)
  if next ==# '>' && nameEnd < a:markup.limit
    call s:FinishTag(a:scan, tag, nameEnd + 1, 0)
    return 1
  endif
  call add(a:scan.frames, {
        \   'kind': 'tag',
        \   'realm': a:markup.realm,
        \   'language': language,
        \   'position': next ==# '<' && language.jsx ? s:SkipTypeArguments(nameEnd) : nameEnd,
        \   'limit': a:markup.limit,
        \   'resume': -1,
        \   'markup': a:markup,
        \   'tag': tag,
        \   'quote': '',
        \   'valueStart': 0,
        \ })
  return 1
endfunction

function! s:StepInValue(scan, frame) abort
  let language = a:frame.language
  let stops = s:CachedSet(a:frame.quote . a:frame.markup.stops.inValue)
  let hit = s:FindAny(stops, a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call s:LeaveUnfinished(a:scan, a:frame, a:frame.valueStart)
  elseif s:CharAt(hit) ==# a:frame.quote
    let a:frame.quote = ''
    let a:frame.position = hit + 1
    call s:PassMarkup(a:scan, language.jsx ? s:HTML : language, 'text', {'from': a:frame.valueStart, 'to': hit})
  elseif !s:ReadDelimiter(a:scan, a:frame, hit)
    let a:frame.position = hit + 1
  endif
endfunction

function! s:BeginValue(scan, frame, equals) abort
  let start = s:FindAny(s:NOT_SPACE, a:equals + 1, a:frame.limit)
  let first = s:CharAt(start)
  if first ==# '"' || first ==# "'"
    let a:frame.quote = first
    let a:frame.valueStart = start + 1
    let a:frame.position = start + 1
    call s:StepInValue(a:scan, a:frame)
  elseif first ==# '<' && a:frame.language.jsx
    let a:frame.position = start
    call s:EnterElement(a:scan, a:frame, start)
  else
    " A slash at the end of an unquoted value belongs to the value.
    let code = a:frame.language.jsx ? '{`' : a:frame.markup.stops.inTag
    let a:frame.position = s:FindAny(s:CachedSet(s:SPACES . '<>' . code), start, a:frame.limit)
  endif
endfunction

function! s:StepInTag(scan, frame) abort
  if a:frame.quote !=# ''
    call s:StepInValue(a:scan, a:frame)
    return
  endif
  let hit = s:FindAny(s:CachedSet('<>=' . a:frame.markup.stops.inTag), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? s:CharAt(hit) : ''
  if character ==# '='
    call s:BeginValue(a:scan, a:frame, hit)
  elseif character ==# '>' || character ==# '/' && s:CharAt(hit + 1) ==# '>'
    let end = character ==# '>' ? hit + 1 : hit + 2
    if !empty(a:scan.frames)
      call remove(a:scan.frames, -1)
    endif
    call s:FinishTag(a:scan, a:frame.tag, end, end - 1 > a:frame.position && s:CharAt(end - 2) ==# '/')
  elseif character ==# '' || !s:ReadDelimiter(a:scan, a:frame, hit)
    if character ==# '' || character ==# '<'
      call s:LeaveUnfinished(a:scan, a:frame, hit)
    else
      let a:frame.position = hit + 1
    endif
  endif
endfunction

" ==== engine/scanner/markup.ts ================================================

" Reads the text between tags.

let s:LONGEST_STATEMENTS = 4000

" Passes over the statements that stand bare in a block's body. Returns whether there were any.
function! s:PassStatements(scan, frame) abort
  if a:frame.language.bareCode ==# '' || !s:IsDirectlyInBlock(a:frame.nest)
    return 0
  endif
  let from = a:frame.position
  let text = s:TextBetween(from, min([from + s:LONGEST_STATEMENTS, a:frame.limit]))
  let a:frame.position += matchend(text, '\%#=1\C\v' . a:frame.language.bareCode)
  if a:frame.position == from
    return 0
  endif
  call s:PassCode(a:scan, a:frame.language, s:PLAIN_CODE, {'from': from, 'to': a:frame.position})
  return 1
endfunction

function! s:StepInMarkup(scan, frame) abort
  let outside = a:frame.single && len(a:frame.nest.open) == 0
  if outside && a:frame.position > a:frame.start
    call s:Leave(a:scan, a:frame, a:frame.position)
    return
  endif
  if s:PassStatements(a:scan, a:frame)
    return
  endif
  " JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  let stops = '<' . a:frame.stops.inText . (a:frame.single ? '}' : '')
  if !outside
    call s:SkipWholeElements(a:scan, a:frame, stops)
  endif
  let hit = s:FindAny(s:CachedSet(stops), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? s:CharAt(hit) : ''
  if character ==# '' || character ==# '}' && a:frame.single
    call s:Leave(a:scan, a:frame, hit)
    return
  endif
  " Tags come first, since no delimiter in text looks like one.
  if character ==# '<' && s:ReadTag(a:scan, a:frame, hit)
    return
  endif
  if !s:ReadDelimiter(a:scan, a:frame, hit)
    let a:frame.position = hit + 1
  endif
endfunction

" ==== engine/scanner/scanner.ts ===============================================

" Runs the scanner over the reader's text.

" Reading the clock at each step would cost more than the step.
let s:STEPS_BETWEEN_CHECKS = 32

function! s:EnterText(scan, language) abort
  if a:language.script
    call s:EnterCode(a:scan, a:language, s:JSX, 0)
    return
  endif
  let markup = s:EnterMarkup(a:scan, a:language, {'from': 0, 'to': s:END})
  if a:language.frontMatter && s:HasAt(0, '---')
    let markup.position = s:Find("\n---", 3, s:END)
    call s:PassCode(a:scan, s:LanguageFor(['typescript']), s:JSX, {'from': 3, 'to': markup.position})
  endif
endfunction

" Reads on in the top frame, up to the next thing of interest.
function! s:Step(scan, frame) abort
  if a:frame.kind ==# 'markup'
    call s:StepInMarkup(a:scan, a:frame)
  elseif a:frame.kind ==# 'tag'
    call s:StepInTag(a:scan, a:frame)
  elseif a:frame.kind ==# 'code'
    call s:StepInCode(a:scan, a:frame)
  else
    call s:StepInTemplateLiteral(a:scan, a:frame)
  endif
endfunction

" Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
" are then missing from the result.
function! s:ScanText(language, targets, deadline) abort
  let scan = s:NewScan(a:targets, a:deadline)
  let frames = scan.frames
  call s:EnterText(scan, a:language)
  while len(frames) > 0
    call s:CheckDeadline(a:deadline)
    let steps = 0
    while steps < s:STEPS_BETWEEN_CHECKS && len(frames) > 0
      call s:Step(scan, frames[len(frames) - 1])
      let steps += 1
    endwhile
  endwhile
  return scan
endfunction

" ==== engine/pairing/whole.ts =================================================

function! s:Helper__1_engine_pairing_whole(arg__1) abort
  return a:arg__1 =~# '\%#=1[A-Z]' ? substitute(a:arg__1, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:arg__1
endfunction

" The whole reading: from the top, as the language reads the text.

let s:BY_LAYOUT = 'by layout, since a tag of its name is unpaired'
let s:UNDECIDED = 'a tag of its name is unpaired, and the layout does not decide'

" Why nesting gives a tag no partner, or nothing if it gives one.
function! s:ReasonForNoPartner(tag) abort
  if a:tag.start < 0
    return 'it is not a tag'
  endif
  if a:tag.kind ==# 'empty'
    return s:SELF_CLOSING
  endif
  if a:tag.ambiguous
    return 'the branches of a conditional make its partner ambiguous'
  endif
  return a:tag.partner >= 0 ? '' : s:UnpairedReason(a:tag.kind ==# 'close')
endfunction

function! s:PairOf(tag, partner, reason) abort
  let same = s:Helper__1_engine_pairing_whole(s:NameOfTag(a:tag)) ==# s:Helper__1_engine_pairing_whole(s:NameOfTag(a:partner))
  if !same
    return s:NoPartner('its closer has a short form')
  endif
  return {'partner': s:PlaceOf(a:partner.start), 'reason': a:reason}
endfunction

" `nested` and `linedUp` are the partners that nesting and the layout give, or NO_TAG.
function! s:Judge(language, twins, tag, nested, linedUp) abort
  if a:tag.kind ==# 'empty' || a:tag.ambiguous
    return s:NoPartner(s:ReasonForNoPartner(a:tag))
  endif
  let opens = a:tag.kind ==# 'open'
  if a:nested.start >= 0
    let opener = opens ? a:tag : a:nested
    let closer = opens ? a:nested : a:tag
    " Raw text in which a line starts with an opener of its own name has lost a closer.
    let inner = "\n[ \t]*" . s:NamePattern(s:NameOfTag(opener), '')
    if index(a:language.rawNames, a:tag.key) >= 0 && s:IsBetween(opener, closer, inner)
      return s:NoPartner(s:UNDECIDED)
    endif
    let forked = opener.nest != closer.nest && s:HasAlternative(a:twins, opener, closer)
    if !forked && !s:IsInDoubt(a:language, a:twins, opener, closer)
      return s:PairOf(a:tag, a:nested, 'by nesting')
    endif
    " In markup, what lies between must be indented. A program's lines say nothing of that.
    let program = a:tag.realm !=# 'markup' || a:language.prints !=# ''
    let laidOut = program || a:linedUp.start == a:nested.start || s:AreTogether(opener, closer)
    if laidOut && s:IsLinedUp(a:language, a:twins, opener, closer)
      return s:PairOf(a:tag, a:nested, s:BY_LAYOUT)
    endif
  endif
  let fits = a:linedUp.kind ==# (opens ? 'close' : 'open') && (a:linedUp.realm ==# a:tag.realm || s:IsOnPage(a:language, a:tag) && s:IsOnPage(a:language, a:linedUp)) && !a:linedUp.ambiguous && !s:HasLinedUpPartner(a:tag) && !s:HasLinedUpPartner(a:linedUp)
  if fits && s:IsLinedUp(a:language, a:twins, opens ? a:tag : a:linedUp, opens ? a:linedUp : a:tag)
    return s:PairOf(a:tag, a:linedUp, s:BY_LAYOUT)
  endif
  return s:NoPartner(a:nested.start < 0 ? s:ReasonForNoPartner(a:tag) : s:UNDECIDED)
endfunction

" Where the names stand as tags would, be it in a string or a comment.
function! s:MentionsOf(stems) abort
  let offsets = []
  for stem in a:stems
    for head in ['<' . stem, '</' . stem]
      let hit = s:Find(head, 0, s:END)
      while hit < s:END
        if stridx(s:NAME_ENDERS, s:CharAt(hit + strlen(head))) >= 0
          call add(offsets, hit)
        endif
        let hit = s:Find(head, hit + 1, s:END)
      endwhile
    endfor
  endfor
  return offsets
endfunction

" A scan passes over strings, comments and whole elements that hold no target. It must read every
" twin where code prints tags, and for a tag whose partner may be in another string or be void.
function! s:ScanFor(language, targets, stems, deadline) abort
  if a:language.prints ==# ''
    let scan = s:ScanText(a:language, sort(a:targets, 'n'), a:deadline)
    let complete = 1
    for tag in scan.sought
      let mayBeVoid = tag.kind ==# 'close' && index(a:language.voidNames, tag.key) >= 0
      if tag.realm ==# 'string' || s:JoinsOthers(tag) || mayBeVoid
        let complete = 0
      endif
    endfor
    if complete
      return scan
    endif
  endif
  return s:ScanText(a:language, sort(a:targets + s:MentionsOf(a:stems), 'n'), a:deadline)
endfunction

" Takes the `<` of each tag. The reader must be open.
function! s:WholePartners(language, search, places) abort
  let stems = []
  let offsets = []
  let linedUps = []
  for place in a:places
    let start = s:TagLine(place)
    let stem = s:ReadHead(strpart(start.line, place.column)).stem
    if index(stems, stem) < 0
      call add(stems, stem)
    endif
    call add(offsets, s:OffsetOf(place))
    call add(linedUps, s:LinedUpTwin(a:search, start, stem))
  endfor
  let scan = s:ScanFor(a:language, offsets + linedUps, stems, a:search.deadline)
  let groups = s:GroupTwins(a:language, scan)
  let pairings = []
  for offset in offsets
    call s:CheckDeadline(a:search.deadline)
    let tag = s:TagAt(scan, offset)
    let linedUp = s:TagAt(scan, linedUps[len(pairings)])
    let twins = (has_key(groups, offset)) ? groups[offset] : s:NoTwins()
    call add(pairings, s:Judge(a:language, twins, tag, s:TagAt(scan, tag.partner), linedUp))
  endfor
  return pairings
endfunction

" Replaces those of the near reading's `pairings` that are unsure. Each adds its share to the time.
function! s:SettleUnsure(settings, places, pairings) abort
  let unsure = []
  let indexes = []
  let index = 0
  while index < len(a:places)
    if a:pairings[index].reason !=# ''
      let index += 1
      continue
    endif
    call add(unsure, a:places[index])
    call add(indexes, index)
    let index += 1
  endwhile
  if len(unsure) == 0
    return
  endif
  let search = s:NewSearch(a:settings.timeout * len(unsure))
  call s:OpenReader()
  try
    let settled = s:WholePartners(s:LanguageFor(a:settings.filetypes), search, unsure)
    let each = 0
    while each < len(settled)
      let a:pairings[indexes[each]] = settled[each]
      let each += 1
    endwhile
  finally
    call s:CloseReader()
  endtry
endfunction

" ==== engine/pairing/surroundings.ts ==========================================

" Tells, in no particular language, whether a way keeps clear of comments and code.

" What opens and ends a comment or code in some language. If the two are equal, they alternate.
let s:BRACKETS = [
      \   ['<!--', '-->'], ['{', '}'], ['<?', '?>'], ['<%', '%>'], ['/*', '*/'],
      \   ['@*', '*@'], ['<![CDATA[', ']]>'], ['<script', '</script'],
      \   ['<textarea', '</textarea'], ['`', '`'], ['comment %}', 'comment %}'],
      \ ]
let s:QUOTES = [['"', '"']]
let s:IN_STRING = "%(^|[ \t(,.+[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
let s:ANY_BRACKET = '[{}!?%*`\]]|--|script|textarea'
let s:LONGEST_LEAD = 2000
let s:TYPE_ARGUMENT = '\w\<\u$|\<[.0-9A-Za-z_]+\<.$'
" What shows that the rest of a line is in a comment, or in a value.
let s:ENTERED = "%(^|[ \t;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"

let s:COVERED = '\<!--.{-}--\>|\w\= *%("[^"]*"|''[^'']*'')|\w\<\u\w*\>|' . s:BracesPattern(3) . '|\<[?%].{-}[?%]\>|\<%(script|textarea|!\[CDATA).{-}%(\</%(script|textarea)|\]\]\>)'

" Whether the texts leave as many of these comments and the like as they enter.
function! s:IsLevel(texts, brackets) abort
  for bracket in a:brackets
    let open = bracket[0]
    let close = bracket[1]
    let level = 0
    for text in a:texts
      let level += s:Count__(text, open) - (open ==# close ? 0 : s:Count__(text, close))
    endfor
    if level != 0 && (open !=# close || s:IsOdd(level))
      return 0
    endif
  endfor
  return 1
endfunction

" What precedes a tag on its line. Patterns would be slow on all of a minified one.
function! s:Lead(start) abort
  return strpart(a:start.line, max([0, a:start.place.column - s:LONGEST_LEAD]), a:start.place.column - max([0, a:start.place.column - s:LONGEST_LEAD]))
endfunction

" Whether two tags stand in the same kind of place: in markup, in comments, or in code.
function! s:StandAlike(opener, closer, between, linedUp) abort
  if a:linedUp && s:BeginsLine(a:opener) && s:BeginsLine(a:closer)
    return s:IsLevel(a:between + [a:opener.line], 1 > 0 ? s:BRACKETS[0 : 1 - 1] : [])
  endif
  let from = a:opener.place.column + 1
  let first = s:Lead(a:opener)
  let second = s:Lead(a:closer)
  if match(first . '<' . strpart(a:opener.line, from, 1), '\%#=1\C\v' . s:TYPE_ARGUMENT) >= 0
    return 0
  endif
  let entered = match(first, '\%#=1\C\v' . s:ENTERED) >= 0
  if match(second, '\%#=1\C\v' . s:ENTERED) >= 0 ? !entered : entered
    return 0
  endif
  let last = strpart(a:closer.line, 0, a:closer.place.column)
  let oneRow = a:opener.place.row == a:closer.place.row
  let texts = a:between + [
        \   oneRow ? strpart(last, from) : strpart(a:opener.line, from) . "\n" . last,
        \ ]
  " In strings of code, the quotes between need not be of one kind.
  let quoted = match(first, '\%#=1\C\v' . s:IN_STRING) >= 0 && match(second, '\%#=1\C\v' . s:IN_STRING) >= 0
  if !quoted && !s:IsLevel(texts, s:QUOTES)
    return 0
  endif
  for text in texts
    if match(text, '\%#=1\C\v' . s:ANY_BRACKET) >= 0
      return s:IsLevel(texts, s:BRACKETS)
    endif
  endfor
  return 1
endfunction

" Whether a twin on the way stands in a comment, a value or code, where it may be no tag. @rare
function! s:HidesTwin(opener, closer, between, stem) abort
  let from = a:opener.place.column + 1 + strlen(a:stem)
  let text = a:opener.place.row == a:closer.place.row ? strpart(a:opener.line, from, a:closer.place.column - from) : strpart(a:opener.line, from) . join(a:between, '') . "\n" . strpart(a:closer.line, 0, a:closer.place.column)
  let twin = s:NamePattern(a:stem, '/?')
  let twins = len(split(text, '\%#=1\C\v' . twin, 1))
  return twins > 1 && twins != len(split(substitute(text, '\%#=1\C\v' . s:COVERED, ' ', 'g'), '\%#=1\C\v' . twin, 1))
endfunction

" ==== engine/pairing/way.ts ===================================================

" Walks from a tag to where nesting ends it, heeding only its twins: the tags of the same name.

" Past so many twins, a chunk that is indented deeper throughout is counted, and not walked.
let s:MOST_WALKED = 1000

" The offset of the twin at which the depth returns to zero, or -1.
function! s:WalkText(way, text, stem, backward) abort
  if stridx(a:text, a:stem) < 0
    return -1
  endif
  let pieces = split(a:text, '\%#=1\C\v' . s:NamePattern(a:stem, '/?'), 1)
  let step = a:backward ? -1 : 1
  let offset = a:backward ? strlen(a:text) : strlen(pieces[0])
  let a:way.walked += len(pieces)
  let left = len(pieces) - 1
  while left > 0
    let piece = pieces[a:backward ? left : len(pieces) - left]
    if a:backward
      let offset -= strlen(piece) + 1
    endif
    if strpart(piece, 0, 1) ==# '/'
      let a:way.depth -= step
    elseif stridx(piece, '/>') < 0 || !s:IsSelfClosing(s:WholeTag('<' . piece))
      let a:way.depth += step
    endif
    if a:way.depth == 0
      return offset
    endif
    if !a:backward
      let offset += strlen(piece) + 1
    endif
    let left -= 1
  endwhile
  return -1
endfunction

" Ends the way in the chunk that starts at row `first`. Returns the chunk's rows on the way.
function! s:Arrive(way, chunk, first, offset, backward) abort
  let lineStart = strridx(strpart(a:chunk, 0, a:offset), "\n")
  let above = strpart(a:chunk, 0, lineStart)
  let lineEnd = stridx(a:chunk, "\n", a:offset)
  let a:way.end = {
        \   'row': a:first + s:Count__(above, "\n"),
        \   'column': a:offset - lineStart - 1,
        \ }
  return !a:backward ? above : lineEnd < 0 ? '' : strpart(a:chunk, lineEnd)
endfunction

" Walks as if the tag had this name, over the rows from `top` up to `bottom` at most.
function! s:Walk(search, start, stem, top, bottom) abort
  let backward = a:start.closing
  let column = a:start.place.column
  let way = {'end': s:NOWHERE, 'chunks': [], 'depth': 1, 'walked': 0}
  let side = backward ? strpart(a:start.line, 0, column) : strpart(a:start.line, column + 1)
  let onLine = s:WalkText(way, side, a:stem, backward)
  let a:search.bytes += strlen(side)
  if onLine >= 0
    let way.end = {'row': a:start.place.row, 'column': onLine + (backward ? 0 : column + 1)}
  endif
  let edge = a:start.place.row + (backward ? 0 : 1)
  let rows = s:FIRST_ROWS
  while way.depth > 0 && (backward ? edge > a:top : edge < a:bottom)
    let first = backward ? max([0, edge - rows]) : edge
    let end = backward ? edge : min([s:OldLineCount(), edge + rows])
    let chunk = s:ReadChunk(a:search, first, end)
    if way.walked > s:MOST_WALKED && s:IsDeeper(chunk, a:start.indent)
      let opened = s:Count__(chunk, '<' . a:stem) - s:Count__(chunk, '</' . a:stem)
      let way.depth += backward ? -opened : opened
    else
      let offset = s:WalkText(way, chunk, a:stem, backward)
      " A NUL reads as a line feed, and would spoil the count of rows.
      if offset >= 0 && s:Count__(chunk, "\n") == end - first
        let chunk = s:Arrive(way, chunk, first, offset, backward)
      endif
    endif
    call add(way.chunks, chunk)
    let edge = backward ? first : end
    let rows = s:MoreRows(rows)
  endwhile
  if backward
    call reverse(way.chunks)
  endif
  return way
endfunction

" ==== engine/pairing/near.ts ==================================================

" The near reading: from the tag to its partner and no further, in no particular language. It
" answers only when nesting and a second witness agree. The rest is left to the whole reading.

let s:BY_BOTH = 'by nesting and layout'
let s:LONGEST_TAG_ROWS = 300

function! s:TagAtStart(start) abort
  let text = strpart(a:start.line, a:start.place.column)
  let tag = s:WholeTag(text)
  if tag !=# ''
    return tag
  endif
  let next = a:start.place.row + 1
  return s:WholeTag(text . "\n" . s:OldText(next, min([next + s:LONGEST_TAG_ROWS, s:OldLineCount()])))
endfunction

" HTML lets `</B>` close `<b>`, which the walk does not see.
function! s:MixesCase(texts, stem) abort
  let small = a:stem =~# '\%#=1[A-Z]' ? substitute(a:stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:stem
  if a:stem !=# small && match(a:stem, '\%#=1\C\v\l') >= 0
    return 0
  endif
  for text in a:texts
    if a:stem ==# small ? match(text, '\%#=1\C\v\</\u+\d?\>') >= 0 : stridx(text, '</' . small . '>') >= 0
      return 1
    endif
  endfor
  return 0
endfunction

" The second witness of two tags that nest, or nothing.
function! s:Witness(search, opener, closer, way, stem) abort
  let between = a:way.chunks
  let rows = a:closer.place.row - a:opener.place.row
  let linedUp = rows > 1 && a:opener.indent ==# a:closer.indent
  for chunk in between
    let linedUp = linedUp && s:IsDeeper(chunk, a:opener.indent)
  endfor
  if !s:StandAlike(a:opener, a:closer, between, linedUp)
    return ''
  endif

  let lines = rows == 0 ? a:opener.line : a:opener.line . "\n" . a:closer.line
  if s:MixesCase(linedUp ? [lines] : between + [lines], a:stem)
    return ''
  endif
  let twice = s:Count__(lines, '<' . a:stem) + s:Count__(lines, '</' . a:stem) == 2
  if rows == 0 && twice
    return s:BY_BOTH
  endif
  if !(linedUp && twice && s:BeginsLine(a:closer)) && s:HidesTwin(a:opener, a:closer, between, a:stem)
    return ''
  endif
  let alone = (rows == 0 || linedUp) && (twice || s:IsBalanced(lines, a:stem))
  if alone && !s:HasRival(a:search, a:opener, a:stem) && !s:HasRival(a:search, a:closer, a:stem)
    return s:BY_BOTH
  endif
  if a:opener.indent !=# a:closer.indent && s:BeginsLine(a:opener) && s:BeginsLine(a:closer)
    return ''
  endif
  let width = min([strlen(a:opener.indent), strlen(a:closer.indent)])
  for each in between
    while width > 0 && match(each, '\%#=1\C\v' . s:ShallowLine(width - 1)) >= 0
      let width -= 1
    endwhile
  endfor
  return s:IsBalancedAt(a:search, a:opener.place.row, width, a:stem) ? 'by nesting' : ''
endfunction

" Whether the rest of the text holds no tag that any reading could take for the partner. @rare
function! s:HasNoCandidate(start, way, stem) abort
  let candidate = '\c' . s:NamePattern(a:stem, a:start.closing ? '' : '/')
  let column = a:start.place.column
  let side = a:start.closing ? strpart(a:start.line, 0, column) : strpart(a:start.line, column)
  for chunk in a:way.chunks + [side]
    if match(chunk, '\%#=1\C\v' . candidate) >= 0
      return 0
    endif
  endfor
  return 1
endfunction

function! s:NearPartner(search, place) abort
  let start = s:TagLine(a:place)
  let tag = s:TagAtStart(start)
  if tag ==# ''
    return s:UNSURE
  endif
  if s:IsSelfClosing(tag)
    return s:NoPartner(s:SELF_CLOSING)
  endif
  let stem = s:ReadHead(tag).stem
  let way = s:Walk(a:search, start, stem, 0, s:OldLineCount())
  if way.end.row < 0
    let isVoid = !start.closing && index(s:VOID_NAMES, stem) >= 0
    let reason = isVoid ? s:SELF_CLOSING : s:UnpairedReason(start.closing)
    return s:HasNoCandidate(start, way, stem) ? s:NoPartner(reason) : s:UNSURE
  endif
  let other = s:TagLine(way.end)
  let otherTag = s:TagAtStart(other)
  if otherTag ==# '' || s:IsSelfClosing(otherTag)
    return s:UNSURE
  endif
  let opener = start.closing ? other : start
  let closer = start.closing ? start : other
  return {
        \   'partner': way.end,
        \   'reason': s:Witness(a:search, opener, closer, way, stem),
        \ }
endfunction

" Reading outward from each of many nested tags could take the square of the text's length.
let s:MOST_BYTES = 20000000

" The timeout bounds each search.
function! s:NearPartners(search, places) abort
  let pairings = []
  for place in a:places
    let a:search.deadline = s:DeadlineIn(a:search.deadline.allowed)
    let a:search.chunks = {}
    call add(pairings, a:search.bytes > s:MOST_BYTES ? s:UNSURE : s:NearPartner(a:search, place))
  endfor
  return pairings
endfunction

" ==== engine/rename/link.ts ===================================================

" A link ties an edited tag to its partner while the user is still at that tag. The partner
" has the tag's name while that is whole. While it is taken apart, it has the last settled name.

" A name that code may well go on with. After any other, code stands for attributes.
let s:UNFINISHED_NAME = '^[hH]$|[-:._]$'

function! s:TailOf(text, tag) abort
  if a:tag ==# ''
    return ''
  endif
  let tail = strpart(a:text, strlen(a:tag) - 1)
  return strpart(tail, 0, matchend(tail, "\\%#=1\\C\\v^[^<\n]*"))
endfunction

function! s:NewLink(change, partner) abort
  let head = s:ReadHead(strpart(s:OldText(a:partner.row, a:partner.row + 1), a:partner.column))
  let code = head.closing ? head.code : a:change.oldHead.code
  let name = stridx(head.code, code) == 0 ? head.stem . code : head.stem
  return {
        \   'place': a:change.oldPlace,
        \   'partner': a:partner,
        \   'bracket': head.closing ? '</' : '<',
        \   'name': name,
        \   'firstName': name,
        \   'settled': name,
        \   'tail': s:TailOf(a:change.oldText, s:WholeTag(a:change.oldText)),
        \   'attributes': strpart(a:change.oldHead.code, strlen(code)),
        \   'broken': 0,
        \ }
endfunction

" The link as the old text bears it out, as a list of one or none. An undo may have changed it.
" @rare
function! s:Confirmed(link) abort
  let text = strpart(s:OldText(a:link.partner.row, a:link.partner.row + 1), a:link.partner.column)
  let head = s:ReadHead('<' . strpart(text, 1))
  for name in [a:link.name, a:link.settled, a:link.firstName]
    if stridx(text, a:link.bracket . name) == 0 && strlen(name) >= strlen(head.stem)
      return [
            \   extend(copy(a:link), {'name': name, 'settled': name ==# a:link.name ? a:link.settled : name}),
            \ ]
    endif
  endfor
  return []
endfunction

" For a tag that ends further down. New lines in place of its attributes make it another tag. @rare
function! s:GoesOnAsBefore(change) abort
  let attributes = strpart(a:change.oldText, 1 + strlen(a:change.oldHead.stem))
  let rewritten = s:Count__(a:change.newText, "\n") > s:Count__(attributes, "\n") && strpart(a:change.newText, strlen(a:change.newText) - strlen(attributes)) !=# attributes
  return !rewritten && match(a:change.newText, "\\%#=1\\C\\v^[^ \t\n]*\\=") < 0
endfunction

" Whether the tag is complete, with a name and a `>` of its own. `tail` is as in a link.
function! s:IsWhole(change, closing, tail) abort
  let head = a:change.newHead
  let tag = s:WholeTag(a:change.newText)
  if a:closing ? !head.closing : head.closing
    return 0
  endif
  if !s:IsName(head.stem)
    return tag ==# '<>' || tag ==# '</>'
  endif
  " `'<h' . $level . '>'` goes on in another string.
  let unfinished = head.code ==# '' && match(head.stem, '\%#=1\C\v' . s:UNFINISHED_NAME) >= 0
  if unfinished && match(a:change.newText, '\%#=1\C\v^[^ >]*["'']') >= 0
    return 0
  endif
  if tag ==# ''
    return a:tail ==# '' && s:GoesOnAsBefore(a:change)
  endif
  let now = s:TailOf(a:change.newText, tag)
  return !s:IsSelfClosing(tag) && (strlen(now) >= strlen(a:tail) || strpart(a:tail, strlen(a:tail) - strlen(now)) !=# now)
endfunction

" The name that a whole tag gives its partner.
function! s:NameFor(link, head) abort
  let code = strpart(a:head.code, strlen(a:head.code) - strlen(a:link.attributes)) ==# a:link.attributes ? strpart(a:head.code, 0, strlen(a:head.code) - strlen(a:link.attributes)) : a:head.code
  if code ==# ''
    return a:head.stem
  endif
  let named = a:head.closing || s:ReadHead('<' . a:link.firstName).code !=# '' || match(a:head.stem, '\%#=1\C\v' . s:UNFINISHED_NAME) >= 0
  return named ? a:head.stem . code : a:head.stem
endfunction

" @rare
function! s:HasBrokenUp(change) abort
  let tag = s:WholeTag(a:change.oldText)
  return tag !=# '' && !s:IsWhole(a:change, a:change.oldHead.closing, s:TailOf(a:change.oldText, tag))
endfunction

" ==== engine/rename/heads.ts ==================================================

" Cuts a text at its heads: each `<` with the slash and name after it.

let s:HEAD_START = '\<%([?%#])@!'

" How many heads a tag may hold in its attributes, and still be seen to end.
let s:MOST_INNER_HEADS = 30

let s:ALL_BUT_SKELETON = '[^<>]+|\<[?%#]|(' . s:HEAD . '|\>)'

" The heads and each `>`, and nothing else.
function! s:Skeleton(text) abort
  return substitute(a:text, '\%#=1\C\v' . s:ALL_BUT_SKELETON, '\1', 'g')
endfunction

" `bare` is the text's skeleton, and `origin` its offset.
function! s:HeadsOf(text, bare, origin) abort
  let pieces = split(a:text, '\%#=1\C\v' . s:HEAD_START, 1)
  let offsets = []
  let offset = a:origin - 1
  for piece in pieces
    call add(offsets, offset)
    let offset += strlen(piece) + 1
  endfor
  let marks = split(a:bare, '\%#=1\C\v' . s:HEAD_START, 1)
  return {
        \   'marks': len(marks) == len(pieces) ? marks : pieces,
        \   'pieces': pieces,
        \   'offsets': offsets,
        \ }
endfunction

function! s:TextFrom(heads, index) abort
  return '<' . join((a:index + s:MOST_INNER_HEADS) > 0 ? a:heads.pieces[a:index : a:index + s:MOST_INNER_HEADS - 1] : [], '<')
endfunction

" The indexes in a range, less whole elements, empty ones, and what only looks like a tag.
function! s:LooseHeads(heads, first, end) abort
  let loose = []
  let names = []
  let tagEnd = 0
  let index = a:first
  while index < a:end
    if a:heads.offsets[index] < tagEnd
      let index += 1
      continue
    endif
    let text = s:TextFrom(a:heads, index)
    let tag = s:WholeTag(text)
    let head = s:ReadHead(text)
    let tagEnd = a:heads.offsets[index] + strlen(tag)
    if s:IsSelfClosing(tag) || !s:IsName(head.stem) && tag !=# '<>' && tag !=# '</>'
      let index += 1
      continue
    endif
    if head.closing && ((len(names) - 1) < 0 ? '/' : get(names, len(names) - 1, '/')) ==# head.stem
      if !empty(loose)
        call remove(loose, -1)
      endif
      if !empty(names)
        call remove(names, -1)
      endif
    elseif head.closing || index(s:VOID_NAMES, head.stem =~# '\%#=1[A-Z]' ? substitute(head.stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : head.stem) < 0
      call add(loose, index)
      call add(names, head.closing ? '/' : head.stem)
    endif
    let index += 1
  endwhile
  return loose
endfunction

" ==== engine/rename/alignment.ts ==============================================

" Which head of an old text became which of the new.

function! s:KindOf(heads, index) abort
  let piece = a:heads.pieces[a:index]
  if stridx(piece, '/') == 0
    return 'closer'
  endif
  return stridx(piece, '/>') >= 0 && s:IsSelfClosing(s:WholeTag(s:TextFrom(a:heads, a:index))) ? 'empty' : 'opener'
endfunction

" The order of openers, closers and self-closing tags among some heads.
function! s:Order(heads, indexes) abort
  let kinds = []
  for index in a:indexes
    call add(kinds, s:KindOf(a:heads, index))
  endfor
  return join(kinds, ' ')
endfunction

" How many of the loose heads of one line are the same tags as before.
function! s:SharedHeads(before, olds, after, news) abort
  let was = s:Order(a:before, a:olds)
  if was ==# s:Order(a:after, a:news)
    return len(a:olds)
  endif
  if was !=# s:Order(a:after, 1 > 0 ? a:news[0 : 1 - 1] : []) || a:olds[0] != a:news[0]
    return 0
  endif
  " A lone tag may be followed by new, indented lines, which open elements too.
  let tail = join(a:news[1] > 0 ? a:after.pieces[a:news[0] : a:news[1] - 1] : [], '<')
  return stridx(a:before.pieces[a:olds[0]], "\n") < 0 && match(tail, "\\%#=1\\C\\v\n[ \t]") >= 0 ? 1 : 0
endfunction

" Aligns the heads from `first` on. Whole elements may have come or gone beside them. @rare
function! s:AlignSeveral(before, after, first, oldEnd) abort
  let newEnd = a:oldEnd + len(a:after.marks) - len(a:before.marks)
  let olds = s:LooseHeads(a:before, a:first, a:oldEnd)
  let news = s:LooseHeads(a:after, a:first, newEnd)
  " Where the tags of several lines were replaced, it is anyone's guess which became which.
  let replaced = join((a:oldEnd - 1) > 0 ? a:before.pieces[a:first : a:oldEnd - 1 - 1] : [], '<')
  let shared = stridx(replaced, "\n") >= 0 ? 0 : s:SharedHeads(a:before, olds, a:after, news)
  if a:oldEnd != newEnd || shared == 1 && olds[0] != news[0]
    return {'olds': olds, 'news': news, 'shared': shared}
  endif
  let all = []
  let index = a:first
  while index < a:oldEnd
    call add(all, index)
    let index += 1
  endwhile
  if s:Order(a:before, all) !=# s:Order(a:after, all)
    return {'olds': olds, 'news': news, 'shared': shared}
  endif
  return {'olds': all, 'news': all, 'shared': len(all)}
endfunction

" The unchanged heads at either end are left out, and their offsets go into `moved`.
function! s:AlignHeads(before, after, moved) abort
  let first = 1
  let oldEnd = len(a:before.marks)
  let newEnd = len(a:after.marks)
  while first < oldEnd && first < newEnd && a:before.marks[first] ==# a:after.marks[first]
    let a:moved[a:before.offsets[first]] = a:after.offsets[first]
    let first += 1
  endwhile
  while first < oldEnd && first < newEnd && a:before.marks[oldEnd - 1] ==# a:after.marks[newEnd - 1]
    let oldEnd -= 1
    let newEnd -= 1
    let a:moved[a:before.offsets[oldEnd]] = a:after.offsets[newEnd]
  endwhile
  if oldEnd == first + 1 && newEnd == oldEnd
    return {'olds': [first], 'news': [first], 'shared': 1}
  endif
  return s:AlignSeveral(a:before, a:after, first, oldEnd)
endfunction

" ==== engine/rename/difference.ts =============================================

" Narrows a long text to what an edit changed, since patterns are slow and comparisons are not.

" How much is kept on either side of a difference. A shorter text is compared whole.
let s:MARGIN = 2000

" How many bytes two texts of one length share at their starts or ends, or a little less. Vim copies
" a text to slice it, so each step keeps only the half that is in doubt.
function! s:SharedLength(one, other, atEnd) abort
  let half = strlen(a:one) / 2
  if half * 4 < s:MARGIN
    return 0
  endif
  let near = a:atEnd ? strlen(a:one) - half : 0
  let left = strpart(a:one, near, near + half - near)
  let right = strpart(a:other, near, near + half - near)
  if left !=# right
    return s:SharedLength(left, right, a:atEnd)
  endif
  let far = a:atEnd ? near - half : half
  return half + s:SharedLength(strpart(a:one, far, far + half - far), strpart(a:other, far, far + half - far), a:atEnd)
endfunction

" The range of the old text that holds every difference, from one `<` to another. @rare
function! s:DifferingRange(before, after) abort
  let shorter = min([strlen(a:before), strlen(a:after)])
  let prefix = s:SharedLength(strpart(a:before, 0, shorter), strpart(a:after, 0, shorter), 0)
  let rest = shorter - prefix
  let oldEnd = strpart(a:before, strlen(a:before) - rest)
  let suffix = s:SharedLength(oldEnd, strpart(a:after, strlen(a:after) - rest), 1)
  let start = strridx(strpart(a:before, 0, max([0, prefix - s:MARGIN])), '<')
  let end = stridx(a:before, '<', strlen(a:before) - suffix + s:MARGIN)
  return {'from': max([0, start]), 'to': end < 0 ? strlen(a:before) : end}
endfunction

" @rare
function! s:SharedEnds(one, other) abort
  let most = min([strlen(a:one), strlen(a:other)])
  let start = 0
  let end = 0
  while start < most && strpart(a:one, start, 1) ==# strpart(a:other, start, 1)
    let start += 1
  endwhile
  while start + end < most && strpart(a:one, strlen(a:one) - end - 1, 1) ==# strpart(a:other, strlen(a:other) - end - 1, 1)
    let end += 1
  endwhile
  return {'start': start, 'end': end}
endfunction

" Whether a name is another with one run of characters left out.
function! s:IsCutShort(was, is_) abort
  if strlen(a:is_) >= strlen(a:was)
    return 0
  endif
  let shared = s:SharedEnds(a:was, a:is_)
  return shared.start + shared.end == strlen(a:is_)
endfunction

" ==== engine/rename/revision.ts ===============================================

" What an edit did to the tags: which were changed, which came and went, and where the others are.
" This needs no search, so an edit that changes no head costs none.

let s:FEW_LINES = 100

function! s:TagChange(oldPlace, oldText, newPlace, newText) abort
  let oldHead = s:ReadHead(a:oldText)
  let newHead = s:ReadHead(a:newText)
  let renamed = oldHead.stem !=# newHead.stem || oldHead.code !=# newHead.code || (oldHead.closing ? !newHead.closing : newHead.closing)
  return {
        \   'oldPlace': a:oldPlace,
        \   'newPlace': a:newPlace,
        \   'oldText': a:oldText,
        \   'newText': a:newText,
        \   'oldHead': oldHead,
        \   'newHead': newHead,
        \   'renamed': renamed,
        \ }
endfunction

" Adds a tag to the balance of its name, or with a `sign` of -1 takes it away. @rare
function! s:Tally(revision, text, sign) abort
  let head = s:ReadHead(a:text)
  let key = '<' . head.stem
  let a:revision.gained[key] = get(a:revision.gained, key, 0) + (head.closing ? -a:sign : a:sign)
  let a:revision.structural = 1
endfunction

" Joining lines can run a name and an attribute together. @rare
function! s:IsJoin(before, after) abort
  return substitute(a:before, "\\%#=1\\C\\v[ \t\n]+", '', 'g') ==# substitute(a:after, "\\%#=1\\C\\v[ \t\n]+", '', 'g')
endfunction

" `always` asks for the moves even where no head has changed.
function! s:CompareHunk(revision, index, always) abort
  let hunk = a:revision.hunks[a:index]
  let lines = getline(hunk.first + 1, hunk.first + hunk.count)
  let was = join(hunk.before, "\n")
  let is_ = join(lines, "\n")
  let shift = strlen(is_) - strlen(was)
  let range = strlen(was) > s:MARGIN ? s:DifferingRange(was, is_) : {'from': 0, 'to': strlen(was)}
  let was = strpart(was, range.from, range.to - range.from)
  let is_ = strpart(is_, range.from, range.to + shift - range.from)
  let oldBare = s:Skeleton(was)
  let newBare = s:Skeleton(is_)
  if oldBare ==# newBare && !a:always
    return
  endif

  let before = s:HeadsOf(was, oldBare, range.from)
  let after = s:HeadsOf(is_, newBare, range.from)
  let oldStarts = s:LineStarts(hunk.before, 0)
  let newStarts = s:LineStarts(lines, 0)
  let moved = {}
  let a:revision.moves[a:index] = [
        \   {
        \     'range': range,
        \     'shift': shift,
        \     'moved': moved,
        \     'oldStarts': oldStarts,
        \     'newStarts': newStarts,
        \   },
        \ ]
  let aligned = s:AlignHeads(before, after, moved)
  let swapped = hunk.replaced == 1 || hunk.count < len(hunk.before) && s:IsJoin(was, is_)
  let went = aligned.olds[aligned.shared :]
  let came = aligned.news[aligned.shared :]
  let nth = 0
  while nth < aligned.shared
    let from = aligned.olds[nth]
    let to = aligned.news[nth]
    let same = before.marks[from] ==# after.marks[to]
    if swapped && !same
      call add(went, from)
      call add(came, to)
      let nth += 1
      continue
    endif
    let moved[before.offsets[from]] = after.offsets[to]
    if same
      let nth += 1
      continue
    endif
    let oldPlace = s:PlaceAmong(oldStarts, hunk.oldFirst, before.offsets[from])
    let newPlace = s:PlaceAmong(newStarts, hunk.first, after.offsets[to])
    call add(a:revision.changes, s:TagChange(oldPlace, s:TextFrom(before, from), newPlace, s:TextFrom(after, to)))
    let nth += 1
  endwhile
  for gone in went
    call s:Tally(a:revision, s:TextFrom(before, gone), -1)
  endfor
  for come in came
    call s:Tally(a:revision, s:TextFrom(after, come), 1)
  endfor
endfunction

function! s:CompareHunks(hunks) abort
  let revision = {
        \   'hunks': a:hunks,
        \   'changes': [],
        \   'gained': {},
        \   'structural': 0,
        \   'moves': {},
        \ }
  let index = 0
  while index < len(a:hunks)
    call s:CompareHunk(revision, index, 0)
    let index += 1
  endwhile
  return revision
endfunction

" Where the `<` that stood at a place stands now, or NOWHERE if that is not certain.
function! s:PlaceNow(revision, old) abort
  let index = s:HunkAbove(a:old.row)
  if index < 0
    return a:old
  endif
  let hunk = a:revision.hunks[index]
  if a:old.row >= hunk.oldFirst + len(hunk.before)
    return {'row': a:old.row + s:ShiftBelow(index), 'column': a:old.column}
  endif
  if !has_key(a:revision.moves, index)
    call s:CompareHunk(a:revision, index, 1)
  endif
  let moves = get(a:revision.moves, index, [])[0]
  let offset = moves.oldStarts.values[a:old.row - hunk.oldFirst] + a:old.column
  if offset >= moves.range.to
    let offset += moves.shift
  elseif offset >= moves.range.from
    let offset = get(moves.moved, offset, -1)
  endif
  return offset < 0 ? s:NOWHERE : s:PlaceAmong(moves.newStarts, hunk.first, offset)
endfunction

" 1 if a few lines have changed, and the only tags that came or went are whole elements.
function! s:AddsOnlyElements(hunks) abort
  for hunk in a:hunks
    if hunk.count > s:FEW_LINES
      return 0
    endif
  endfor
  let revision = s:CompareHunks(a:hunks)
  return len(revision.changes) == 0 && !revision.structural ? 1 : 0
endfunction

" ==== engine/rename/draft.ts ==================================================

" The first half of a plan: which changes may be renames, and whose partners must be sought.

" Sorting, moving or rewriting lines leaves the same names in other places. Within one line they may swap.
function! s:IsShuffle(changes) abort
  let surplus = {}
  let heads = []
  for change in a:changes
    let bracket = change.oldHead.closing ? '</' : '<'
    let was = bracket . change.oldHead.stem
    let is_ = bracket . change.newHead.stem
    let surplus[was] = get(surplus, was, 0) + 1
    let surplus[is_] = get(surplus, is_, 0) - 1
    if was !=# is_
      call add(heads, was)
    endif
  endfor
  for head in heads
    if get(surplus, head, 0) != 0
      return 0
    endif
  endfor
  return len(heads) > 0 && a:changes[0].oldPlace.row != a:changes[len(a:changes) - 1].oldPlace.row
endfunction

" The last change that starts at or before the noted place, if it reaches that far. @rare
function! s:NotedChanges(changes, noted) abort
  let found = []
  for change in a:changes
    let place = change.oldPlace
    if place.row > a:noted.row || place.row == a:noted.row && place.column > a:noted.column
      break
    endif
    let length = strlen(s:WholeTag(change.oldText))
    let reaches = length == 0 || place.row < a:noted.row || a:noted.column < place.column + length
    let found = reaches ? [change] : []
  endfor
  return found
endfunction

" The changes that a command, taken as a whole, leaves wanting a partner's change. A patch that adds
" or removes tags of a name has seen to that name itself.
" @rare
function! s:Wanting(revision) abort
  if s:IsShuffle(a:revision.changes)
    return []
  endif
  let changes = []
  for change in a:revision.changes
    let was = get(a:revision.gained, '<' . change.oldHead.stem, 0)
    if was == 0 && get(a:revision.gained, '<' . change.newHead.stem, 0) == 0
      call add(changes, change)
    endif
  endfor
  return changes
endfunction

" Sets the old text, which the caller must clear, and makes the near reading.
function! s:DraftPlan(request) abort
  call s:SetHunks(a:request.hunks)
  let revision = s:CompareHunks(a:request.hunks)
  let taken = {}
  for each in revision.changes
    if each.renamed || len(revision.changes) == 1
      let taken[s:PlaceKey(each.oldPlace)] = 1
    endif
  endfor
  let links = []
  for kept in a:request.links
    let links = links + s:Confirmed(kept)
  endfor
  let keys = []
  for link in links
    call add(keys, s:PlaceKey(link.place))
  endfor
  let linked = []
  let sought = []
  let places = []
  let alone = len(revision.changes) < 2 && !revision.structural
  let changes = alone ? revision.changes : s:Wanting(revision)
  for change in a:request.noted.row < 0 ? changes : s:NotedChanges(changes, a:request.noted)
    let index = index(keys, s:PlaceKey(change.oldPlace))
    if index >= 0
      call add(linked, {'change': change, 'link': links[index]})
    elseif (s:IsName(change.oldHead.stem) || match(change.oldText, '\%#=1\C\v^\</?\>') >= 0) && (change.renamed || s:HasBrokenUp(change))
      call add(sought, change)
      call add(places, change.oldPlace)
    endif
  endfor
  let search = s:NewSearch(a:request.timeout)
  let pairings = s:NearPartners(search, places)
  return {
        \   'request': a:request,
        \   'revision': revision,
        \   'search': search,
        \   'links': links,
        \   'taken': taken,
        \   'linked': linked,
        \   'sought': sought,
        \   'places': places,
        \   'pairings': pairings,
        \ }
endfunction

" ==== engine/rename/habit.ts ==================================================

" Someone who is used to editing both ends does so although the partner has followed. After `Card`
" has become `UserCard`, the same edit at the other end makes `UserUserCard`.

let s:MOST_WRITTEN = 20

" Whether `is` is `was` with `typed` put in somewhere, or in place of a part of it. @rare
function! s:HasTypedIn(was, is_, typed) abort
  let shared = s:SharedEnds(a:was, a:is_)
  let at = 0
  while at <= shared.start
    let rest = strpart(a:is_, at + strlen(a:typed))
    if strpart(a:is_, at, at + strlen(a:typed) - at) ==# a:typed && strpart(a:was, strlen(a:was) - strlen(rest)) ==# rest
      return a:is_ !=# a:typed
    endif
    let at += 1
  endwhile
  return 0
endfunction

" Whether what made `written.to` of `written.from` makes `is` of `was`. @rare
function! s:Repeats(written, was, is_) abort
  let shared = s:SharedEnds(a:written.from, a:written.to)
  let typed = strpart(a:written.to, shared.start, strlen(a:written.to) - shared.end - shared.start)
  " Letters that both names have may have been typed again, as by `cw`.
  if s:HasTypedIn(a:was, a:is_, a:written.to)
    return 1
  endif
  if typed !=# ''
    return s:HasTypedIn(a:was, a:is_, typed)
  endif
  let l:count = strlen(a:written.from) - strlen(a:written.to)
  let before = max([0, strlen(a:was) - shared.end - l:count])
  return a:is_ ==# strpart(a:was, 0, shared.start) . strpart(a:was, shared.start + l:count) || a:is_ ==# strpart(a:was, 0, before) . strpart(a:was, before + l:count)
endfunction

" Whether an end that we wrote has now been given one of the edits that led to its name.
function! s:IsDoneTwice(habits, bracket, was, is_) abort
  let earlier = a:was
  for written in a:is_ ==# a:was ? [] : a:habits.written
    let led = written.bracket ==# a:bracket && (written.to ==# a:was || written.to ==# earlier)
    if led && s:Repeats(written, a:was, a:is_)
      return 1
    endif
    let earlier = led ? written.from : a:was
  endfor
  return 0
endfunction

function! s:WithWritten(habits, bracket, from, to) abort
  let written = [{'bracket': a:bracket, 'from': a:from, 'to': a:to}]
  for each in s:MOST_WRITTEN > 0 ? a:habits.written[0 : s:MOST_WRITTEN - 1] : []
    " A deletion has no text to know it by, so only the latest counts.
    if s:IsCutShort(each.from, each.to)
      continue
    endif
    if each.bracket !=# a:bracket || each.from !=# a:from || each.to !=# a:to
      call add(written, each)
    endif
  endfor
  return {'written': written, 'refused': a:habits.refused}
endfunction

" ==== engine/rename/plan.ts ===================================================

" The second half of a plan: from the changed tags and their partners to the partners' edits.

let s:FEW_ROWS = 200
let s:TALLEST_TAG = 30
let s:MOST_LINKS = 100

" @rare
function! s:FailedPlan(request, failure) abort
  return {
        \   'edits': [],
        \   'links': [],
        \   'habits': a:request.habits,
        \   'outcome': a:failure,
        \   'failure': a:failure,
        \ }
endfunction

" Whether the new name pairs the tag with one on the way, which the layout does not put inside it.
function! s:Mends(draft, link, stem) abort
  let partner = a:link.partner
  let top = min([a:link.place.row, partner.row])
  let bottom = max([a:link.place.row, partner.row]) + 1
  let mender = a:link.bracket . a:stem
  if bottom - top <= s:FEW_ROWS && stridx(s:OldText(top, bottom), mender) < 0
    return 0
  endif
  let start = extend(copy(s:TagLine(a:link.place)), {'closing': a:link.bracket ==# '<'})
  let a:draft.search.deadline = s:DeadlineIn(a:draft.request.timeout)
  let end = s:Walk(a:draft.search, start, a:stem, top, bottom).end
  if end.row < 0
    return 0
  endif
  let beyond = end.row == partner.row ? end.column - partner.column : end.row - partner.row
  if start.closing ? beyond <= 0 : beyond >= 0
    return 0
  endif
  return strlen(s:TagLine(end).indent) <= strlen(start.indent)
endfunction

function! s:Rename(plan, link, partner, newName) abort
  if a:newName ==# a:link.name
    return
  endif
  let bracket = a:link.bracket
  let column = a:partner.column + strlen(bracket)
  call add(a:plan.edits, {
        \   'row': a:partner.row,
        \   'column': column,
        \   'bracket': bracket,
        \   'oldName': a:link.name,
        \   'newName': a:newName,
        \   'putBack': 0,
        \ })
  let a:plan.habits = s:WithWritten(a:plan.habits, bracket, a:link.name, a:newName)
endfunction

" Puts back a tag that followed its partner and was then given the same edit. Returns whether it did.
function! s:PutBack(plan, draft, change, link, name) abort
  let habits = a:draft.request.habits
  let bracket = a:link.bracket ==# '<' ? '</' : '<'
  if !s:IsDoneTwice(habits, bracket, a:link.name, a:name)
    return 0
  endif
  let first = get(a:draft.revision.changes, 0, a:change)
  let refusal = s:PlaceKey(first.newPlace) . ' ' . first.newHead.stem
  if refusal ==# habits.refused
    return 0
  endif
  let a:plan.habits.refused = refusal
  let column = a:change.newPlace.column + strlen(bracket)
  call add(a:plan.edits, {
        \   'row': a:change.newPlace.row,
        \   'column': column,
        \   'bracket': bracket,
        \   'oldName': a:name,
        \   'newName': a:link.name,
        \   'putBack': 1,
        \ })
  return 1
endfunction

" Adds the partner's edit, if it needs one, and the link as it is afterwards. Returns the outcome.
function! s:Follow(plan, draft, change, link) abort
  let key = s:PlaceKey(a:link.partner)
  if has_key(a:draft.taken, key)
    return 'the edit changed both ends'
  endif
  let a:draft.taken[key] = 1
  let partner = s:PlaceNow(a:draft.revision, a:link.partner)
  if partner.row < 0
    return 'the edit changed its partner too'
  endif
  let named = a:change.newHead.stem !=# '' || a:draft.request.fragments == 1
  let whole = named && s:IsWhole(a:change, a:link.bracket ==# '<', a:link.tail)
  let mending = whole && s:Mends(a:draft, a:link, a:change.newHead.stem)
  let name = whole && !mending ? s:NameFor(a:link, a:change.newHead) : a:link.settled
  if whole && s:PutBack(a:plan, a:draft, a:change, a:link, name)
    return 'put back, since it was already renamed'
  endif
  call s:Rename(a:plan, a:link, partner, name)
  let deleting = a:draft.request.typed == 0 && (name ==# a:link.name || s:IsCutShort(a:link.name, name))
  let settled = deleting ? a:link.settled : name
  call add(a:plan.links, extend(copy(a:link), {
        \   'place': a:change.newPlace,
        \   'partner': partner,
        \   'name': name,
        \   'settled': settled,
        \   'broken': whole ? 0 : 1,
        \ }))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return whole ? 'followed on line ' . (partner.row + 1) : 'its partner waits until the tag is whole'
endfunction

" A tag that is taken apart keeps its link through edits elsewhere, one of which may give it a `>`
" on a later line.
" @rare
function! s:CarryLink(plan, draft, link) abort
  if has_key(a:draft.taken, s:PlaceKey(a:link.place)) || has_key(a:draft.taken, s:PlaceKey(a:link.partner))
    return
  endif
  let place = s:PlaceNow(a:draft.revision, a:link.place)
  let partner = s:PlaceNow(a:draft.revision, a:link.partner)
  if partner.row < 0
    return
  endif
  " `<>` was only a stage of deleting a tag, if the rest goes next. With its line, it may be moving.
  if place.row < 0 && s:OldLineCount() == line('$')
    call s:Rename(a:plan, a:link, partner, a:link.settled)
  endif
  if place.row < 0 || a:link.broken == 0
    return
  endif
  let was = strpart(s:OldText(a:link.place.row, a:link.place.row + s:TALLEST_TAG), a:link.place.column)
  let is_ = strpart(join(getline(place.row + 1, place.row + s:TALLEST_TAG), "\n"), place.column)
  if s:WholeTag(was) !=# '' || s:WholeTag(is_) ==# ''
    call add(a:plan.links, extend(copy(a:link), {'place': place, 'partner': partner}))
  else
    call s:Follow(a:plan, a:draft, s:TagChange(a:link.place, was, place, is_), a:link)
  endif
endfunction

function! s:AfterEdits(place, edits) abort
  let column = a:place.column
  for edit in a:edits
    if edit.row == a:place.row && edit.column <= a:place.column
      let column += strlen(edit.newName) - strlen(edit.oldName)
    endif
  endfor
  return {'row': a:place.row, 'column': column}
endfunction

function! s:OutcomeOf(change, what) abort
  return '"' . a:change.oldHead.stem . '" became "' . a:change.newHead.stem . '": ' . a:what
endfunction

function! s:FinishPlan(draft) abort
  let habits = {'written': a:draft.request.habits.written, 'refused': ''}
  let plan = {'edits': [], 'links': [], 'habits': habits, 'outcome': '', 'failure': ''}
  for linked in a:draft.linked
    let plan.outcome = s:OutcomeOf(linked.change, s:Follow(plan, a:draft, linked.change, linked.link))
  endfor
  let index = 0
  while index < len(a:draft.sought)
    let change = a:draft.sought[index]
    let pairing = a:draft.pairings[index]
    let what = pairing.partner.row < 0 ? 'no partner, since ' . pairing.reason : s:Follow(plan, a:draft, change, s:NewLink(change, pairing.partner))
    let plan.outcome = s:OutcomeOf(change, what)
    let index += 1
  endwhile
  for link in a:draft.links
    if link.broken == 1 || link.name ==# ''
      call s:CarryLink(plan, a:draft, link)
    endif
  endfor
  if len(plan.links) > s:MOST_LINKS
    let plan.links = []
  endif
  for next in plan.links
    let next.place = s:AfterEdits(next.place, plan.edits)
    let next.partner = s:AfterEdits(next.partner, plan.edits)
  endfor
  return plan
endfunction

" ==== engine/rename/whole-plan.ts =============================================

" From the text before an edit and the text after, the partners' edits, by either reading.

function! tagalong#legacy#whole#PlanWhole(request) abort
  try
    let draft = s:DraftPlan(a:request)
    call s:SettleUnsure(a:request, draft.places, draft.pairings)
    return s:FinishPlan(draft)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return s:FailedPlan(a:request, '' . error)
  finally
    call s:SetHunks([])
  endtry
endfunction

" ==== info/engine/describe.ts =================================================

" Answers `:TagalongInfo`: the language, and the tag at a place with its partner.

function! s:Label(place) abort
  let head = s:ReadHead(strpart(s:TagLine(a:place).line, a:place.column))
  let name = (head.closing ? '/' : '') . head.stem
  return '<' . name . '> at line ' . (a:place.row + 1) . ', column ' . (a:place.column + 1)
endfunction

" The `<` of the tag that holds a place: as the language reads it, or else as it looks.
function! s:TagAround(language, query) abort
  let place = a:query.place
  let scan = s:ScanText(a:language, [s:OffsetOf(place)], s:DeadlineIn(a:query.timeout))
  " A tag in another's attribute ends first.
  if len(scan.sought) > 0
    return s:PlaceOf(scan.sought[0].start)
  endif
  let line = s:TagLine(place).line
  let column = strridx(strpart(line, 0, place.column + 1), '<')
  let tag = column < 0 ? '' : s:WholeTag(strpart(line, column))
  let holds = column + strlen(tag) > place.column && s:IsName(s:ReadHead(tag).stem)
  return holds ? {'row': place.row, 'column': column} : s:NOWHERE
endfunction

function! s:DescribeTag(language, query) abort
  let place = s:TagAround(a:language, a:query)
  if place.row < 0
    return {'language': a:language.name, 'tag': 'none', 'partner': 'none'}
  endif
  let pairings = s:NearPartners(s:NewSearch(a:query.timeout), [place])
  call s:SettleUnsure(a:query, [place], pairings)
  let found = pairings[0]
  let partner = found.partner.row < 0 ? 'none, since ' . found.reason : s:Label(found.partner) . ', ' . found.reason
  return {'language': a:language.name, 'tag': s:Label(place), 'partner': partner}
endfunction

function! tagalong#legacy#whole#Describe(query) abort
  let language = s:LanguageFor(a:query.filetypes)
  call s:OpenReader()
  try
    return s:DescribeTag(language, a:query)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return {
          \   'language': language.name,
          \   'tag': 'unknown, since ' . error,
          \   'partner': 'unknown',
          \ }
  finally
    call s:CloseReader()
  endtry
endfunction

let &cpoptions = s:cpoptions
