vim9script
# Generated from ts-src/bundles/whole.ts by `npm run build`. Do not edit.

def AsDictBool(untyped: dict<bool>): dict<bool>
  final typed: dict<bool> = untyped
  return typed
enddef

def AsDictDictAny(untyped: dict<dict<any>>): dict<dict<any>>
  final typed: dict<dict<any>> = untyped
  return typed
enddef

def AsDictListDictAny(untyped: dict<list<dict<any>>>): dict<list<dict<any>>>
  final typed: dict<list<dict<any>>> = untyped
  return typed
enddef

def AsDictNumber(untyped: dict<number>): dict<number>
  final typed: dict<number> = untyped
  return typed
enddef

def AsDictString(untyped: dict<string>): dict<string>
  final typed: dict<string> = untyped
  return typed
enddef

def AsListDictAny(untyped: list<dict<any>>): list<dict<any>>
  final typed: list<dict<any>> = untyped
  return typed
enddef

def AsListNumber(untyped: list<number>): list<number>
  final typed: list<number> = untyped
  return typed
enddef

def AsListString(untyped: list<string>): list<string>
  final typed: list<string> = untyped
  return typed
enddef

# ==== engine/languages/blocks.ts ==============================================

# How each language writes its conditionals.

final NO_BLOCKS: dict<string> = {
  noise: '',
  open: '',
  fork: '',
  end: '',
  custom: '',
  comment: '',
  verbatim: '',
}

final WORD: string = '%([$.:>@0-9A-Za-z_])@1<!'
final STRINGS_engine_languages_blocks: string = '"[^"\\]*%(\\.[^"\\]*)*"|''[^''\\]*%(\\.[^''\\]*)*'''
final PARENTHESES_engine_languages_blocks: string = "[ \t\n]*\\([^()]*%(\\([^()]*%(\\([^()]*%(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)[^()]*)*\\)"

final BRACE_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  noise: STRINGS_engine_languages_blocks .. "|/\\*.{-}\\*/|//[^\n%]*",
  open: '\{',
  fork: "\\}[ \t\n']*else[^{};]*\\{",
  end: '\}',
})
final PHP_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  noise: STRINGS_engine_languages_blocks .. "|/\\*.{-}\\*/|%(//|#)[^\n]*",
  open: '\{|' .. WORD .. '%(if|for|foreach|while|switch)' .. PARENTHESES_engine_languages_blocks .. "[ \t\n]*:",
  fork: BRACE_BLOCKS.fork .. '|' .. WORD .. '%(else|default|else *if' .. PARENTHESES_engine_languages_blocks .. "|case[ '\"][^:;]*)[ \t\n]*:",
  end: '\}|' .. WORD .. 'end%(if|for|foreach|while|switch)\W',
})
final BLADE_BLOCKS: dict<string> = extendnew(PHP_BLOCKS, {
  open: PHP_BLOCKS.open .. '|^\@%(if|hasSection|sectionMissing|empty) *\(',
  fork: PHP_BLOCKS.fork .. '|^\@%(else\w*|empty$|case|default)',
  end: PHP_BLOCKS.end .. '|^\@end%(section|php|verbatim)@!\w+$',
  custom: '^\@%(section|php|end)@!\w+',
  verbatim: '^\@verbatim$',
})

final RUBY_START: string = "%(^\\<\\%[-=]*|[\n;=(])[ \t]*"
final RUBY_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  noise: STRINGS_engine_languages_blocks .. "|#[^\n]*",
  open: '\{|' .. RUBY_START .. "%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|" .. WORD .. 'do%([:0-9A-Za-z_])@!',
  fork: WORD .. '%(else|elsif|when|rescue)%(\w)@!%( +if )?',
  end: '\}|' .. WORD .. 'end%([:0-9A-Za-z_])@!',
})
final ELIXIR_BLOCKS: dict<string> = extendnew(RUBY_BLOCKS, {
  open: WORD .. '%(do|fn)%([:0-9A-Za-z_])@!',
  fork: WORD .. 'else%([:0-9A-Za-z_])@!|-\> *\%\>$',
  end: WORD .. 'end%([:0-9A-Za-z_])@!',
})
final JINJA_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: '^\W*%(if\w*|unless|for|case|switch)\W',
  fork: '^\W*%(else|elif|else?if|when|empty)\W',
  end: '^\W*end%(if\w*|unless|for|case|switch)\W',
  comment: '^\W*comment\W',
  verbatim: '^\W*%(raw|verbatim)\W',
})
final SMARTY_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: '^\{%(if|foreach|for|section|while)\W',
  fork: '^\{%(foreach|for|section)?else',
  end: '^\{/%(if|foreach|for|section|while)\W',
})
final GO_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: "^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W",
  fork: "^\\{\\{[- \t\n]*else\\W",
  end: "^\\{\\{[- \t\n]*end\\W",
})
final MUSTACHE_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: '^\{+\~? *%(#|\^\w)',
  fork: '^\{+\~? *%(else\W|\^\W|:)',
  end: '^\{+\~? */',
})
final JSP_BLOCKS: dict<string> = extendnew(BRACE_BLOCKS, {
  open: BRACE_BLOCKS.open .. '|^\<c:choose\W',
  fork: BRACE_BLOCKS.fork .. '|^\<c:%(when|otherwise)\W',
  end: BRACE_BLOCKS.end .. '|^\</c:choose\W',
})

# Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
final GUESSED_BLOCKS: dict<string> = extendnew(NO_BLOCKS, {
  open: JINJA_BLOCKS.open .. '|' .. GO_BLOCKS.open .. '|^\{\{#',
  fork: JINJA_BLOCKS.fork,
  comment: '^\{\%-? *comment\W',
  end: JINJA_BLOCKS.end .. '|' .. GO_BLOCKS.end .. '|^\{\{/\w',
})

# ==== engine/languages/syntaxes.ts ============================================

# The kinds of code that stand between delimiters.

final PLAIN_CODE: dict<any> = {
  quotes: '"''`',
  escapes: true,
  multilineStrings: false,
  lineComments: AsListString([]),
  heredocs: false,
  javascript: false,
  elements: false,
  inert: '',
}
final LONG_STRINGS: dict<any> = extendnew(PLAIN_CODE, {quotes: '"''', multilineStrings: true})
final LIQUID: dict<any> = extendnew(LONG_STRINGS, {escapes: false})
final DECLARATION: dict<any> = extendnew(LIQUID, {elements: true})
final PHP: dict<any> = extendnew(LONG_STRINGS, {
  lineComments: AsListString(['//', '#']),
  heredocs: true,
  inert: '^%(%([^"''/#?<]+|' .. STRINGS_engine_languages_blocks .. "|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*",
})
final CSHARP: dict<any> = extendnew(PLAIN_CODE, {lineComments: AsListString(['//']), elements: true})
final JAVASCRIPT: dict<any> = extendnew(PLAIN_CODE, {lineComments: AsListString(['//']), javascript: true})
final JSX: dict<any> = extendnew(JAVASCRIPT, {elements: true})

# ==== engine/text/tag-text.ts =================================================

# Reads a tag from a string, the way that it looks in every language.

final SPACES: string = " \t\n\r\f"
final VOID_NAMES: list<string> = split('area base br col embed hr img input link meta param source track wbr', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

# A name may begin with `$` or `@`. Later on, those begin code.
final NAME_ENDERS: string = SPACES .. '<>="''{}%$@\'
final NOT_NAME_START: string = SPACES .. '<>="''0123456789!#%&()*+,-/;?[\]^`{|}~'

final TEMPLATE_CODE: string = "\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}"
final STEM: string = '^\</?%(' .. TEMPLATE_CODE .. '|[$@]?[^' .. NAME_ENDERS .. '\]*)'
final CODE: string = '%(%(' .. TEMPLATE_CODE .. "|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*"

# The `<`, slash and name that begin a tag. Unlike the others, it is not anchored.
final HEAD: string = strpart(STEM, 1) .. CODE

# Braces, with others nested in them.
def BracesPattern(depth: number): string
  final nested: string = depth == 0 ? '' : '%(' .. BracesPattern(depth - 1) .. '[^{}]*)*'
  return '\{%([^{}]*' .. nested .. ')@>\}'
enddef

def AnglesPattern(depth: number): string
  final nested: string = depth == 0 ? '' : '|' .. AnglesPattern(depth - 1)
  return '\<%([?%])@!%(%([^<>/=]+|\=\>?' .. nested .. ')@>)*\>'
enddef

final VALUE: string = '\=[' .. SPACES .. ']*%("[^"]*"|''[^'']*''|[^' .. SPACES .. '<>"''{]*)'
final PARENTHESES_engine_text_tag_text: string = '\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)'
final ATTRIBUTES: string = '%([^<>={}(]+|\=\>|' .. VALUE .. '|' .. PARENTHESES_engine_text_tag_text .. '|\(|' .. BracesPattern(6) .. '|\<[?%#].{-}[?%#]\>)'
final TYPE_ARGUMENTS: string = AnglesPattern(4)
final OPENER: string = '^%(' .. HEAD .. ')@>%(\=)@!%(' .. TYPE_ARGUMENTS .. ')?%(%(' .. ATTRIBUTES .. ')@>)*\>'
final CLOSER: string = '^%(' .. HEAD .. ')@>[' .. SPACES .. ']*\>'
# Most tags match this, which is far quicker to compile.
final PLAIN_TAG: string = '^\<%(/[-.:0-9A-Za-z]*|%(\w+\=)@!\w[^<>="{}(]*%(\="[^"]*"[^<>="{}(]*)*)\>'

def IsNameStart(character: string): bool
  return stridx(NOT_NAME_START, character) < 0
enddef

def IsName(stem: string): bool
  return IsNameStart(strpart(stem, 0, 1)) || match(stem, '\%#=1\C\v^%(' .. TEMPLATE_CODE .. ')$') >= 0
enddef

# The text starts with `<`.
def ReadHead(text: string): dict<any>
  final from: number = strpart(text, 1, 1) == '/' ? 2 : 1
  final end: number = matchend(text, '\%#=1\C\v' .. STEM)
  final next: string = strpart(text, end, 1)
  final slashed: bool = next == '>' && end > from && strpart(text, end - 1, 1) == '/'
  final stem: string = strpart(text, from, (slashed ? end - 1 : end) - from)
  final code: string = stridx('> ', next) >= 0 ? '' : strpart(text, end, matchend(text, '\%#=1\C\v' .. STEM .. CODE) - end)
  return {closing: from == 2, stem: stem, code: code}
enddef

# The tag up to its `>`, or nothing if it does not end in the text.
def WholeTag(text: string): string
  final plain: number = matchend(text, '\%#=1\C\v' .. PLAIN_TAG)
  if plain >= 0
    return strpart(text, 0, plain)
  endif
  final end: number = matchend(text, '\%#=1\C\v' .. (strpart(text, 1, 1) == '/' ? CLOSER : OPENER))
  return end < 0 ? '' : strpart(text, 0, end)
enddef

# A slash at the end of an unquoted value, or of a tag in a value, does not count.
def IsSelfClosing(tag: string): bool
  if strpart(tag, strlen(tag) - 2) !=# '/>' || tag == '</>' || match(tag, '\%#=1\C\v\=[^' .. SPACES .. '"''{}<>]*/\>$') >= 0
    return false
  endif
  return stridx(strpart(tag, 1), '<') < 0 || !IsOdd(count(tag, '"'))
enddef

def IsOdd(count: number): bool
  return (count / 2) * 2 != count
enddef

# Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that.
def NamePattern(stem: string, slash: string): string
  final end: string = stem == '' ? '\>' : '%([' .. NAME_ENDERS .. '\]|/\>|$)'
  return '\<%(' .. slash .. escape(stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~') .. end .. ')@='
enddef

# ==== engine/languages/table.ts ===============================================

# Every language that the scanner knows. To add a template language, add a row to LANGUAGES.

def Span(kind: string, open: string, close: string, syntax: dict<any> = PLAIN_CODE): dict<any>
  return {
    kind: kind,
    open: open,
    close: close,
    syntax: syntax,
    steers: false,
    startsLine: false,
  }
enddef

# A delimiter that may open, fork or end a conditional.
def Statement(kind: string, open: string, close: string, syntax: dict<any> = PLAIN_CODE): dict<any>
  return extendnew(Span(kind, open, close, syntax), {steers: true})
enddef

final XML_COMMENTS: list<dict<any>> = [Span('comment', '<!--', '-->'), Span('comment', '<![CDATA[', ']]>')]
final HTML_COMMENTS: list<dict<any>> = [Span('literal', '<!-->', ''), Span('literal', '<!--->', '')] + XML_COMMENTS
final STRAY_CODE: list<dict<any>> = [
  Span('comment', '<?php', '?>'), Span('comment', '<?=', '?>'),
  Span('comment', '<%', '%>'), Span('match', '<#', '^\<# .{-}#\>'),
]
# Plain HTML files are often templates that the editor did not recognise.
final GUESSED_CODE: list<dict<any>> = [
  Span('match', '{#', "^\\{#[- \n].{-}#\\}"),
  Span('match', '{{', '^\{\{%(-? ?/\*.{-}\*/ ?-?|!?--.{-}--)\}\}'),
  Statement('match', '{%', "^\\{\\%%(%([^%<\"]+)@>|\\<[ =]|\"[^\"\n]*\"|\\%%([^}])@=)*\\%\\}"),
  Statement('match', '{{', "^\\{\\{%(%([^<{}\"`]+)@>|\"[^\"\n]*\"|`[^`]*`)*\\}\\}"),
]
final PHP_PRINTS: string = '%(^|\W)%(echo|printf?)\W|\<\?\='
final PHP_CODE: dict<any> = Statement('expression', '<?', '?>', PHP)
final PERCENT_CODE: list<dict<any>> = [
  Span('literal', '<%%', ''), Span('comment', '<%#', '%>'),
  Span('comment', '<%!--', '--%>'), Statement('code', '<%', '%>'),
]
final BRACES: list<dict<any>> = [Statement('brace', '{', ''), Statement('brace', '}', '')]
final JSX_BRACES: dict<any> = Span('expression', '{', '}', JSX)
final PLAIN_BRACES: dict<any> = Span('expression', '{', '}')
final MARKDOWN_CODE: list<dict<any>> = [
  Span('literal', '\\', ''), Span('literal', '\<', ''),
  Span('literal', '\`', ''), Span('literal', '\{', ''),
  Span('fence', '`', ''),
  extendnew(Span('fence', '~~~', ''), {startsLine: true}),
]

final JINJA_CODE: list<dict<any>> = [
  Span('comment', '{#', '#}'), Statement('expression', '{%', '%}'),
  Span('expression', '{{', '}}'),
]
final ASP_CODE: list<dict<any>> = [Span('comment', '<%--', '--%>'), Statement('code', '<%', '%>')]
final JSP_CODE: list<dict<any>> = ASP_CODE + [Span('expression', '${', '}')]
final TAG_LIBRARY: string = '^\</?\w+:\w%(%([^<>"]+)@>|"%(%([^"$]+)@>|\$\{[^{}]*\}|\$)*")*\>'
final JSP_ACTIONS: list<dict<any>> = JSP_CODE + [Span('match', '<', TAG_LIBRARY)]
final RAZOR_CODE: list<dict<any>> = [
  Span('literal', '@@', ''), Span('comment', '@*', '*@'),
  Span('expression', '@{', '}', CSHARP),
  Span('expression', '@code {', '}', CSHARP),
  Span('expression', "@code\n{", '}', CSHARP),
  Span('expression', '@functions {', '}', CSHARP),
  Span('match', '@', "^\\@%(model|inherits|inject|implements|typeparam) [^\n]*"),
  Span('directive', '@', ')'),
]

final SVELTE_CODE: list<dict<any>> = [
  Statement('expression', '{#', '}', JAVASCRIPT),
  Statement('expression', '{:', '}', JAVASCRIPT),
  Statement('match', '{/', "^\\{/\\w+[ \n]*\\}"),
  Span('expression', '{', '}', JAVASCRIPT),
]
final BLADE_CODE: list<dict<any>> = [
  PHP_CODE, Span('comment', '{{--', '--}}'), Span('code', '{{', '}}'),
  Span('code', '{!!', '!!}'), Span('literal', '@@', ''),
  Statement('directive', '@php(', ')'),
  Statement('directive', '@php (', ')'),
  Span('code', '@php ', '@endphp', PHP),
  Span('code', "@php\n", '@endphp', PHP),
  Statement('directive', '@', ')'),
]
final SMARTY_CODE: list<dict<any>> = [
  Span('comment', '{*', '*}'), Span('comment', '{literal}', '{/literal}'),
  Span('literal', '{ ', ''), Span('literal', "{\n", ''),
  Statement('expression', '{', '}'),
]
final LIQUID_CODE: list<dict<any>> = [
  Span('match', '{%', "^\\{\\%-?[ \n]*%(#|liquid\\W).{-}\\%\\}"),
  Statement('expression', '{%', '%}', LIQUID),
  Span('expression', '{{', '}}', LIQUID),
]
final HANDLEBARS_CODE: list<dict<any>> = [
  Span('literal', '\{{', ''), Span('comment', '{{!--', '--}}'),
  Span('comment', '{{~!--', '--~}}'), Span('comment', '{{!', '}}'),
  Statement('expression', '{{', '}}'),
]
final GO_CODE: list<dict<any>> = [
  Span('comment', '{{/*', '*/'), Span('comment', '{{- /*', '*/'),
  Statement('expression', '{{', '}}'),
]

final HTML: dict<any> = {
  name: 'html',
  filetypes: AsListString(['html', 'xhtml', 'sgml']),
  optionalFiletypes: AsListString([]),
  extensions: AsListString([]),
  script: false,
  jsx: false,
  casts: false,
  frontMatter: false,
  foldsCase: true,
  voidNames: VOID_NAMES,
  rawNames: AsListString(split('script style textarea title xmp iframe noembed noframes', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
  omittedClosers: AsListString(split('li p dt dd option optgroup tr td th thead tbody tfoot rt rp', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
  shortPrefix: '',
  verbatimAttribute: '',
  bareCode: '',
  prints: '',
  controlPrefix: '',
  inText: AsListDictAny((HTML_COMMENTS + STRAY_CODE) + GUESSED_CODE),
  inTag: AsListDictAny((STRAY_CODE + GUESSED_CODE) + [Span('match', '{', '^' .. BracesPattern(4))]),
  inValue: AsListDictAny([]),
  blocks: GUESSED_BLOCKS,
}

# HTML with code that may stand in text, between attributes or in a value. Among the filetypes, a
# word that starts with a dot is the end of a file's name.
def Templated(name: string, selectors: string, code: list<dict<any>>, blocks: dict<string>): dict<any>
  final filetypes: list<string> = []
  final extensions: list<string> = []
  for word: string in split(selectors, printf('\%%#=1\C\V%s', escape(' ', '\')), 1)
    if stridx(word, '.') == 0
      add(extensions, word)
    else
      add(filetypes, word)
    endif
  endfor
  return extendnew(HTML, {
    name: name,
    filetypes: filetypes,
    extensions: extensions,
    inText: AsListDictAny(HTML_COMMENTS + code),
    inTag: code,
    inValue: code,
    blocks: blocks,
  })
enddef

# The same, where a capital makes a component and values hold no delimiters.
def Components(name: string, selectors: string, code: list<dict<any>>, blocks: dict<string>): dict<any>
  return extendnew(Templated(name, selectors, code, blocks), {foldsCase: false, inValue: AsListDictAny([])})
enddef

final REACT: dict<any> = extendnew(Components('jsx', 'javascriptreact typescriptreact jsx tsx', [], NO_BLOCKS), {
  optionalFiletypes: AsListString(['javascript', 'js']),
  script: true,
  jsx: true,
  voidNames: AsListString([]),
  rawNames: AsListString([]),
  omittedClosers: AsListString([]),
  inText: AsListDictAny([JSX_BRACES]),
  inTag: AsListDictAny([JSX_BRACES, Span('comment', '//', "\n"), Span('comment', '/*', '*/')]),
})

final LANGUAGES: list<dict<any>> = [
  HTML,
  extendnew(Components('xml', 'xml svg xsd xslt ant docbk xaml .xaml .axaml', [], NO_BLOCKS), {
    optionalFiletypes: AsListString(split('docbkxml plist rss wsdl xsl', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)),
    voidNames: AsListString([]),
    rawNames: AsListString([]),
    omittedClosers: AsListString([]),
    inText: AsListDictAny(XML_COMMENTS + [
      Span('comment', '<?', '?>'),
      Span('expression', '<!ENTITY', '>', DECLARATION),
    ]),
  }),
  REACT,
  extendnew(REACT, {
    name: 'typescript',
    filetypes: AsListString([]),
    optionalFiletypes: AsListString(['typescript', 'ts']),
    casts: true,
  }),
  extendnew(Components('vue', 'vue .vue', [Span('code', '{{', '}}', JAVASCRIPT)], NO_BLOCKS), {inTag: AsListDictAny([]), verbatimAttribute: 'v-pre'}),
  extendnew(Templated('svelte', 'svelte .svelte', SVELTE_CODE, MUSTACHE_BLOCKS), {foldsCase: false}),
  extendnew(Components('astro', 'astro .astro', [JSX_BRACES], NO_BLOCKS), {
    jsx: true,
    frontMatter: true,
    verbatimAttribute: 'is:raw',
    inTag: AsListDictAny([JSX_BRACES, Span('comment', '`', '`')]),
  }),
  extendnew(Templated('php', 'php phtml', [PHP_CODE], PHP_BLOCKS), {inTag: AsListDictAny([PHP_CODE] + HTML.inTag), prints: PHP_PRINTS}),
  extendnew(Templated('blade', 'blade .blade.php', BLADE_CODE, BLADE_BLOCKS), {prints: PHP_PRINTS, shortPrefix: 'x-slot:'}),
  Templated('erb', 'eruby eco .eco', PERCENT_CODE, RUBY_BLOCKS),
  Templated('eex', 'eelixir eex leex .eex .leex', PERCENT_CODE, ELIXIR_BLOCKS),
  Templated('ejs', 'ejs jst .ejs .jst', PERCENT_CODE, BRACE_BLOCKS),
  Templated('asp', 'aspvbs aspperl aspx aspnet .aspx .ascx .master', ASP_CODE, BRACE_BLOCKS),
  Templated('smarty', 'smarty', SMARTY_CODE, SMARTY_BLOCKS),
  extendnew(Components('heex', 'heex surface .heex', PERCENT_CODE + [PLAIN_BRACES], ELIXIR_BLOCKS), {verbatimAttribute: 'phx-no-curly-interpolation', inValue: PERCENT_CODE}),
  Templated('jinja', 'jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera', JINJA_CODE, JINJA_BLOCKS),
  Templated('django', 'htmldjango django', JINJA_CODE, JINJA_BLOCKS),
  Templated('liquid', 'liquid .liquid', LIQUID_CODE, JINJA_BLOCKS),
  extendnew(Templated('handlebars', 'handlebars hbs mustache glimmer .hbs .handlebars .mustache', HANDLEBARS_CODE, MUSTACHE_BLOCKS), {foldsCase: false}),
  Templated('go', 'gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl', GO_CODE, GO_BLOCKS),
  extendnew(Components('templ', 'templ .templ', [], NO_BLOCKS), {
    inText: AsListDictAny(HTML_COMMENTS + [
      Statement('brace', "{\n", ''), Statement('brace', '}', ''),
      PLAIN_BRACES, Span('directive', '@', ')'),
      extendnew(Span('comment', '//', "\n"), {startsLine: true}),
      extendnew(Span('comment', '/*', '*/'), {startsLine: true}),
    ]),
    inTag: AsListDictAny([
      extendnew(Span('code', 'if ', "{\n"), {startsLine: true}),
      Span('code', '} else if ', "{\n"), Span('literal', "{\n", ''),
      PLAIN_BRACES,
    ]),
  }),
  extendnew(Templated('angular', 'htmlangular angular', [], NO_BLOCKS), {
    inText: AsListDictAny((HTML_COMMENTS + [Span('expression', '{{', '}}'), Span('directive', '@', ')')]) + BRACES),
    verbatimAttribute: 'ngNonBindable',
  }),
  extendnew(Templated('jsp', 'jsp .jspf', JSP_CODE, JSP_BLOCKS), {controlPrefix: 'c:', inTag: JSP_ACTIONS, inValue: JSP_ACTIONS}),
  extendnew(Templated('razor', 'razor cshtml .cshtml .razor', RAZOR_CODE, NO_BLOCKS), {
    foldsCase: false,
    inText: AsListDictAny((HTML_COMMENTS + RAZOR_CODE) + BRACES),
    bareCode: "^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n\"@]+)@>|\"[^\"\n]*\")*;?)@>)*",
  }),
  extendnew(HTML, {
    name: 'markdown',
    filetypes: AsListString([]),
    optionalFiletypes: AsListString(['markdown', 'pandoc', 'rmd', 'quarto']),
    inText: AsListDictAny(HTML_COMMENTS + MARKDOWN_CODE),
  }),
  extendnew(REACT, {
    name: 'mdx',
    filetypes: AsListString(['mdx']),
    extensions: AsListString(['.mdx']),
    optionalFiletypes: AsListString([]),
    script: false,
    inText: AsListDictAny((HTML_COMMENTS + MARKDOWN_CODE) + [JSX_BRACES]),
  }),
]

# Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
final QUOTED_MARKUP: dict<any> = extendnew(HTML, {
  name: 'quoted',
  inText: AsListDictAny(HTML_COMMENTS + [Span('expression', '${', '}', JSX)]),
  inTag: AsListDictAny([Span('expression', '${', '}', JSX), PLAIN_BRACES]),
  inValue: AsListDictAny([Span('expression', '${', '}', JSX)]),
})

# These say less about a file than any other part of a dotted filetype.
final HOST_FILETYPES: list<string> = split('html xml php markdown javascript typescript', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

# The words that select a language.
def SelectorsOf(language: dict<any>): list<string>
  return ([language.name] + language.filetypes) + language.optionalFiletypes
enddef

# The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
def LanguageFor(parts: list<string>): dict<any>
  var host: dict<any> = HTML
  for part: string in parts
    for language: dict<any> in LANGUAGES
      if index(SelectorsOf(language), part) < 0
        continue
      endif
      if index(HOST_FILETYPES, part) < 0
        return language
      endif
      if part != 'html'
        host = language
      endif
      break
    endfor
  endfor
  return host
enddef

# ==== engine/text/deadline.ts =================================================

# Bounds a search's time.

def DeadlineIn(milliseconds: number): dict<any>
  return {started: AsListNumber(reltime()), allowed: milliseconds}
enddef

def CheckDeadline(deadline: dict<any>)
  if deadline.allowed > 0 && float2nr(reltimefloat(reltime(deadline.started)) * 1000) >= deadline.allowed
    throw 'the search timed out'
  endif
enddef

# ==== engine/text/ascending.ts ================================================

# Ascending numbers that remember where the last search ended. Vim's lists are linked, so a plain
# binary search walks all of one, while a search that starts nearby is quick.

def AscendingOf(values: list<number>): dict<any>
  return {values: values, at: -1}
enddef

# The index of the last that is at most `value`, or -1.
def FloorIndex(sorted: dict<any>, value: number): number
  final values: list<number> = sorted.values
  var low: number = sorted.at
  if value < ((low + 1) < 0 ? (value + 1) : get(values, low + 1, value + 1)) && (low < 0 || values[low] <= value)
    return low
  endif
  final last: number = len(values) - 1
  var high: number = low
  var stride: number = 1
  while low >= 0 && values[low] > value
    high = low - 1
    low = max([-1, low - stride])
    stride += stride
  endwhile
  while high < last && values[high + 1] <= value
    low = high + 1
    high = min([last, low + stride - 1])
    stride += stride
  endwhile
  while low < high
    final middle: number = (low + high + 1) / 2
    if values[middle] <= value
      low = middle
    else
      high = middle - 1
    endif
  endwhile
  sorted.at = low
  return low
enddef

# ==== engine/text/old-text.ts =================================================

# The text as it was before an edit: the buffer, with each hunk's former lines put back. Like the
# buffer, it is one for the whole request, and so is kept here and not passed around.

var hunks_engine_text_old_text: list<dict<any>> = []
var oldFirsts: dict<any> = AscendingOf([])

def SetHunks(ascending: list<dict<any>>)
  hunks_engine_text_old_text = ascending
  final firsts: list<number> = []
  for hunk: dict<any> in ascending
    add(firsts, hunk.oldFirst)
  endfor
  oldFirsts = AscendingOf(firsts)
enddef

# The index of the last hunk that starts at or above an old row, or -1.
def HunkAbove(oldRow: number): number
  return FloorIndex(oldFirsts, oldRow)
enddef

# How far the rows below a hunk have moved.
def ShiftBelow(index: number): number
  if index < 0
    return 0
  endif
  final hunk: dict<any> = hunks_engine_text_old_text[index]
  return hunk.first + hunk.count - hunk.oldFirst - len(hunk.before)
enddef

def OldLineCount(): number
  return line('$') - ShiftBelow(len(hunks_engine_text_old_text) - 1)
enddef

def OldLines(first: number, end: number): list<string>
  var lines: list<string> = []
  var row: number = first
  while row < end
    final index: number = FloorIndex(oldFirsts, row)
    final inside: number = index < 0 ? 0 : row - hunks_engine_text_old_text[index].oldFirst
    if index >= 0 && inside < len(hunks_engine_text_old_text[index].before)
      lines = lines + slice(hunks_engine_text_old_text[index].before, inside, inside + end - row)
      row = first + len(lines)
    else
      final stop: number = min([end, (index + 1) < 0 ? end : get(oldFirsts.values, index + 1, end)])
      final shift: number = ShiftBelow(index)
      lines = lines + getline((row + shift) + 1, stop + shift)
      row = stop
    endif
  endwhile
  return lines
enddef

# The rows from `first` up to `end`, with line feeds between them.
def OldText(first: number, end: number): string
  final index: number = FloorIndex(oldFirsts, end - 1)
  if index < 0
    return join(getline(first + 1, end), "\n")
  endif
  final hunk: dict<any> = hunks_engine_text_old_text[index]
  final inside: number = first - hunk.oldFirst
  if inside >= 0 && end - hunk.oldFirst <= len(hunk.before)
    return join(slice(hunk.before, inside, end - hunk.oldFirst), "\n")
  endif
  if inside < len(hunk.before)
    return join(OldLines(first, end), "\n")
  endif
  final shift: number = ShiftBelow(index)
  return join(getline((first + shift) + 1, end + shift), "\n")
enddef

# ==== engine/pairing/search.ts ================================================

# What the searches of one request share, and how they read the text.

final FIRST_ROWS: number = 12
final MOST_ROWS: number = 768

def NewSearch(timeout: number): dict<any>
  return {
    deadline: DeadlineIn(timeout),
    chunks: AsDictString({}),
    bytes: 0,
    balanced: AsDictBool({}),
  }
enddef

# Ever more rows are read at once, so that a search costs what its distance does.
def MoreRows(rows: number): number
  return min([rows * 4, MOST_ROWS])
enddef

# A line feed precedes each row.
def ReadChunk(search: dict<any>, first: number, end: number): string
  CheckDeadline(search.deadline)
  final key: string = first .. ':' .. end
  final chunk: string = (has_key(search.chunks, key)) ? search.chunks[key] : "\n" .. OldText(first, end)
  search.chunks[key] = chunk
  search.bytes += strlen(chunk)
  return chunk
enddef

# ==== engine/pairing/layout.ts ================================================

# What the indentation shows.

def TagLine(place: dict<number>): dict<any>
  final line: string = OldText(place.row, place.row + 1)
  final closing: bool = strpart(line, place.column + 1, 1) == '/'
  return {
    place: place,
    closing: closing,
    line: line,
    indent: strpart(line, 0, matchend(line, "\\%#=1\\C\\v^[ \t]*")),
  }
enddef

def BeginsLine(start: dict<any>): bool
  return start.place.column == strlen(start.indent)
enddef

# Matches a line indented by `width` at most, but no comment, `>` of a tag or conflict's mark.
def ShallowLine(width: number): string
  return "\n[ \t]{0," .. width .. "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
enddef

def IsDeeper(chunk: string, indent: string): bool
  # Counting is several times as fast as a pattern, and mostly enough.
  final plain: number = count(chunk, "\n" .. indent .. ' ') + count(chunk, "\n<!")
  return plain == count(chunk, "\n") || match(chunk, '\%#=1\C\v' .. ShallowLine(strlen(indent))) < 0
enddef

# The next row above or below that is indented by `width` at most, or else the last on that side.
def NextShallowRow(search: dict<any>, row: number, up: bool, width: number): number
  final last: number = up ? 0 : OldLineCount() - 1
  var edge: number = width < 0 ? last : row
  var rows: number = FIRST_ROWS
  while edge != last
    final next: number = up ? max([last, edge - rows]) : min([last, edge + rows])
    final chunk: string = up ? ReadChunk(search, next, edge) : ReadChunk(search, edge + 1, next + 1)
    final parts: list<string> = split(chunk, '\%#=1\C\v' .. ShallowLine(width), 1)
    final passed: number = count(parts[up ? len(parts) - 1 : 0], "\n") + 1
    # A NUL reads as a line feed, so the count may overshoot.
    if len(parts) > 1
      return up ? max([next, edge - passed]) : min([next, edge + passed])
    endif
    edge = next
    rows = MoreRows(rows)
  endwhile
  return last
enddef

# ==== engine/pairing/rivals.ts ================================================

# Looks around a pair for a twin that could be one of its ends instead.

# A word that starts another branch, in some template language.
final FORK: string = "[ \t\n{}@:%]%(els[ei]|elif|otherwise)|\\{\\%-? *when|\\<\\%-? *when"
# It holds one of these, which are far quicker to seek.
final FORK_WORDS: list<string> = ['els', 'elif', 'otherwise', 'when']

# A blank line, or the one between the sides of a merge conflict.
final PARTING: string = "\n%([ \t]*|\\={7})\r?\n"

# How many more openers than closers of a name a text holds. @rare
def Surplus(text: string, stem: string): number
  final openers: list<string> = split(text, '\%#=1\C\v' .. NamePattern(stem, ''), 1)
  var count: number = len(openers) - len(split(text, '\%#=1\C\v' .. NamePattern(stem, '/'), 1))
  for piece: string in stridx(text, '/>') >= 0 ? openers[1 :] : []
    if stridx(piece, '/>') >= 0 && IsSelfClosing(WholeTag('<' .. piece))
      count -= 1
    endif
  endfor
  return count
enddef

# Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare
def IsBalanced(text: string, stem: string): bool
  final closer: string = NamePattern(stem, '/')
  if matchend(text, '\%#=1\C\v' .. closer) < matchend(text, '\%#=1\C\v' .. NamePattern(stem, ''))
    return false
  endif
  var mayFork: bool = false
  for word: string in FORK_WORDS
    mayFork = mayFork || stridx(text, word) >= 0
  endfor
  final afterClosers: list<string> = mayFork ? split(text, '\%#=1\C\v' .. closer, 1) : ['']
  for piece: string in slice(afterClosers, 1, len(afterClosers) - 1)
    if match(piece, '\%#=1\C\v' .. FORK) >= 0 && match(piece, '\%#=1\C\v' .. NamePattern(stem, '')) < 0
      return false
    endif
  endfor
  return call('Surplus', [text, stem]) == 0
enddef

# Whether the next line outside the pair, in its paragraph, lines up and has a tag to spare.
def HasRival(search: dict<any>, start: dict<any>, stem: string): bool
  final own: number = start.place.row
  final beside: number = max([0, own + (start.closing ? 1 : -1)])
  final line: string = OldText(beside, beside + 1)
  # Mostly the line beside it shows that there is none.
  if stridx(line, stem) < 0 && match("\n" .. line, '\%#=1\C\v' .. ShallowLine(strlen(start.indent))) >= 0
    return false
  endif
  final row: number = NextShallowRow(search, own, !start.closing, strlen(start.indent))
  final next: dict<any> = TagLine({row: row, column: 0})
  if row == own || next.indent != start.indent || stridx(next.line, stem) < 0
    return false
  endif
  if match(OldText(min([own, row]), max([own, row]) + 1), '\%#=1\C\v' .. PARTING) >= 0
    return false
  endif
  return call('Surplus', [next.line, stem]) * (start.closing ? -1 : 1) > 0
enddef

# Whether the name is balanced in the rows around one that are indented by `width` or more, and in
# the two that bound them: the parent may be a twin that has lost its closer. @rare
def IsBalancedAt(search: dict<any>, row: number, width: number, stem: string): bool
  final first: number = NextShallowRow(search, row, true, width - 1)
  final end: number = NextShallowRow(search, row, false, width - 1) + 1
  final key: string = first .. ':' .. end .. ' ' .. stem
  final balanced: bool = (has_key(search.balanced, key)) ? search.balanced[key] : call('IsBalanced', [ReadChunk(search, first, end), stem])
  search.balanced[key] = balanced
  return balanced
enddef

# ==== engine/text/places.ts ===================================================

# Rows and columns, and their relation to offsets. All count bytes from zero.

final NOWHERE: dict<number> = {row: -1, column: 0}

def PlaceKey(place: dict<number>): string
  return place.row .. ':' .. place.column
enddef

# Where each line starts when the first starts at `origin` and a line feed follows each.
def LineStarts(lines: list<string>, origin: number): dict<any>
  final starts: list<number> = []
  var offset: number = origin
  for line: string in lines
    add(starts, offset)
    offset += strlen(line) + 1
  endfor
  return AscendingOf(starts)
enddef

def PlaceAmong(starts: dict<any>, firstRow: number, offset: number): dict<number>
  final index: number = FloorIndex(starts, offset)
  return {row: firstRow + index, column: offset - starts.values[index]}
enddef

# ==== engine/text/reader.ts ===================================================

# Reads the old text by offset. Vim copies and measures a string at each call, so the text is kept
# in small pieces. They are module state, since a record costs Vim9 1.8 times as much for each read.

# A limit past the end of any text.
final END: number = 2000000000

final CHUNK_ROWS: number = 256
final PIECE_BYTES: number = 4096

var length_engine_text_reader: number = 0
var chunkStarts: dict<any> = AscendingOf([])
var rowStartsByChunk: dict<dict<any>> = {}
var pieces_engine_text_reader: dict<string> = {}

# The piece that the last search was in.
var view: string = ''
var viewStart: number = 0
var viewEnd: number = 0

# Lets go of the text, so that no copy outlives a request.
def CloseReader()
  length_engine_text_reader = 0
  chunkStarts = AscendingOf([])
  rowStartsByChunk = {}
  pieces_engine_text_reader = {}
  viewEnd = 0
enddef

# Stores a text that starts at `origin`, and returns its last piece if that has room for more.
# Halving copies a long line a few times, where cutting piece by piece would copy it for each.
def Keep(text: string, origin: number): string
  if strlen(text) <= PIECE_BYTES
    pieces_engine_text_reader[origin] = text
    return strlen(text) < PIECE_BYTES ? text : ''
  endif
  final half: number = max([1, strlen(text) / (PIECE_BYTES * 2)]) * PIECE_BYTES
  Keep(strpart(text, 0, half), origin)
  return Keep(strpart(text, half), origin + half)
enddef

def OpenReader()
  CloseReader()
  final rows: number = OldLineCount()
  var rest: string = ''
  var row: number = 0
  while row < rows
    final chunk: string = OldText(row, min([row + CHUNK_ROWS, rows])) .. "\n"
    add(chunkStarts.values, length_engine_text_reader)
    rest = Keep(rest .. chunk, length_engine_text_reader - strlen(rest))
    length_engine_text_reader += strlen(chunk)
    row += CHUNK_ROWS
  endwhile
enddef

# The offset, or the end of the text if that comes first.
def Clamp(offset: number): number
  return min([offset, length_engine_text_reader])
enddef

def MoveView(offset: number): bool
  if offset < 0 || offset >= length_engine_text_reader
    return false
  endif
  viewStart = (offset / PIECE_BYTES) * PIECE_BYTES
  view = get(pieces_engine_text_reader, viewStart, '')
  viewEnd = viewStart + strlen(view)
  return true
enddef

# One byte, or nothing outside the text.
def CharAt(offset: number): string
  if (offset < viewStart || offset >= viewEnd) && !MoveView(offset)
    return ''
  endif
  return strpart(view, offset - viewStart, 1)
enddef

def TextBetween(from: number, to: number): string
  if from >= viewStart && to <= viewEnd
    return strpart(view, from - viewStart, to - viewStart - (from - viewStart))
  endif
  final parts: list<string> = []
  var offset: number = max([0, from])
  while offset < to && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    add(parts, strpart(view, offset - viewStart, min([to, viewEnd]) - viewStart - (offset - viewStart)))
    offset = viewEnd
  endwhile
  return join(parts, '')
enddef

def HasAt(offset: number, text: string): bool
  return TextBetween(offset, offset + strlen(text)) == text
enddef

# The first member of the set at or after `from`, or `limit` if none comes before that.
def FindAny(set: string, from: number, limit: number): number
  var offset: number = from
  while offset < limit && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    final hit: number = match(view, set, offset - viewStart)
    if hit >= 0
      return min([viewStart + hit, limit])
    endif
    offset = viewEnd
  endwhile
  return limit
enddef

# Where the needle first stands whole between `from` and `limit`, or else `limit`.
def Find(needle: string, from: number, limit: number): number
  var offset: number = from
  while offset < limit && (offset >= viewStart && offset < viewEnd || MoveView(offset))
    final end: number = viewEnd
    var hit: number = stridx(view, needle, offset - viewStart)
    if hit >= 0
      hit += viewStart
    else
      # It may straddle two pieces.
      final seam: number = max([offset, end - strlen(needle) + 1])
      hit = stridx(TextBetween(seam, end + strlen(needle) - 1), needle)
      if hit >= 0
        hit += seam
      endif
    endif
    if hit >= 0
      return hit + strlen(needle) <= limit ? hit : limit
    endif
    offset = end
  endwhile
  return limit
enddef

def RowStarts(chunk: number): dict<any>
  if !has_key(rowStartsByChunk, chunk)
    final first: number = chunk * CHUNK_ROWS
    final lines: list<string> = OldLines(first, min([first + CHUNK_ROWS, OldLineCount()]))
    rowStartsByChunk[chunk] = LineStarts(lines, chunkStarts.values[chunk])
  endif
  return get(rowStartsByChunk, chunk, chunkStarts)
enddef

def OffsetOf(place: dict<number>): number
  final chunk: number = place.row / CHUNK_ROWS
  return RowStarts(chunk).values[place.row - chunk * CHUNK_ROWS] + place.column
enddef

def PlaceOf(offset: number): dict<number>
  final chunk: number = FloorIndex(chunkStarts, offset)
  return PlaceAmong(RowStarts(chunk), chunk * CHUNK_ROWS, offset)
enddef

# ==== engine/pairing/tag-layout.ts ============================================

# What the layout shows of the tags that a scan has found.

# The offset of the lone twin on the next line that is not indented deeper, if that is lined up.
def LinedUpTwin(search: dict<any>, start: dict<any>, stem: string): number
  final twin: string = NamePattern(stem, '/?')
  if len(split(start.line, '\%#=1\C\v' .. twin, 1)) > 2
    return -1
  endif
  final row: number = NextShallowRow(search, start.place.row, start.closing, strlen(start.indent))
  final next: dict<any> = TagLine({row: row, column: 0})
  final pieces: list<string> = split(next.line, '\%#=1\C\v' .. twin, 1)
  if next.indent != start.indent || len(pieces) != 2
    return -1
  endif
  return OffsetOf({row: row, column: strlen(pieces[0])})
enddef

def IndentOf(tag: dict<any>): string
  return TagLine(PlaceOf(tag.start)).indent
enddef

def HasLinedUpPartner(tag: dict<any>): bool
  return tag.partner >= 0 && TagLine(PlaceOf(tag.partner)).indent == IndentOf(tag)
enddef

def IsBetween(one: dict<any>, other: dict<any>, pattern: string): bool
  final to: number = max([one.start, other.start])
  return match(TextBetween(min([to, min([one.end, other.end])]), to), '\%#=1\C\v' .. pattern) >= 0
enddef

# Whether two tags stand on one line, or in the strings of one statement.
def AreTogether(one: dict<any>, other: dict<any>): bool
  return !IsBetween(one, other, one.realm == 'string' ? "[;{}>][ \t\r]*\n" : "\n")
enddef

# Whether no line between two tags is indented by less than both of theirs.
def IsOneBlock(one: dict<any>, other: dict<any>): bool
  final width: number = min([strlen(IndentOf(one)), strlen(IndentOf(other))])
  return width == 0 || !IsBetween(one, other, ShallowLine(width - 1))
enddef

# One function may begin a list and the next end it. Strings further apart than that must be lined
# up. A separator is put somewhere else, so it reaches no further than its block of code.
def AreApart(opener: dict<any>, closer: dict<any>, separator: bool): bool
  if IsOneBlock(opener, closer)
    return separator && IsBetween(opener, closer, '[?%]\>')
  endif
  final linedUp: bool = IndentOf(opener) == IndentOf(closer)
  return separator || !linedUp && IsBetween(opener, closer, '\Wfunction[ (].*\Wfunction[ (]')
enddef

# ==== engine/scanner/nesting.ts ===============================================

# Pairs tags as they are read, across the branches of template conditionals.

final NO_TAG: dict<any> = {
  realm: 'text',
  kind: 'empty',
  key: '',
  start: -1,
  nameEnd: -1,
  end: -1,
  jsx: false,
  nest: -1,
  partner: -1,
  ambiguous: false,
  reach: END,
}

def NameStart(tag: dict<any>): number
  return tag.start + (tag.kind == 'close' ? 2 : 1)
enddef

def NameOfTag(tag: dict<any>): string
  return TextBetween(NameStart(tag), tag.nameEnd)
enddef

def NewNest(id: number): dict<any>
  return {
    id: id,
    open: AsListDictAny([]),
    openCounts: AsDictNumber({}),
    closers: AsDictDictAny({}),
    voids: AsDictDictAny({}),
    conditionals: AsListDictAny([]),
  }
enddef

def Push(nest: dict<any>, tag: dict<any>)
  add(nest.open, tag)
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) + 1
enddef

def Pop(nest: dict<any>): dict<any>
  final tag: dict<any> = nest.open[len(nest.open) - 1]
  if !empty(nest.open)
    remove(nest.open, -1)
  endif
  nest.openCounts[tag.key] = get(nest.openCounts, tag.key, 0) - 1
  return tag
enddef

def InnermostStart(nest: dict<any>): number
  return len(nest.open) == 0 ? -1 : nest.open[len(nest.open) - 1].start
enddef

# A closer takes the nearest opener of its name. What lies between was left unclosed.
def Close(nest: dict<any>, closer: dict<any>)
  if get(nest.openCounts, closer.key, 0) == 0
    closer.reach = InnermostStart(nest)
    # A void name may have a closer all the same, as a feed's `<link>` has.
    final last: dict<any> = get(nest.voids, closer.key, NO_TAG)
    if last.start < 0 || last.kind != 'empty' || last.reach != closer.reach
      return
    endif
    last.kind = 'open'
    Push(nest, last)
  endif
  var opener: dict<any> = Pop(nest)
  while opener.key != closer.key
    opener.reach = closer.start
    opener = Pop(nest)
  endwhile
  if opener.partner >= 0
    opener.ambiguous = true
    final firstCloser: dict<any> = get(nest.closers, opener.start, closer)
    firstCloser.ambiguous = true
  endif
  if len(nest.conditionals) > 0
    nest.closers[opener.start] = closer
  endif
  opener.partner = closer.start
  closer.partner = opener.start
  closer.ambiguous = opener.ambiguous
enddef

def AddTag(nest: dict<any>, tag: dict<any>)
  tag.nest = nest.id
  if tag.kind == 'open'
    Push(nest, tag)
  elseif tag.kind == 'close'
    Close(nest, tag)
  endif
enddef

def AddVoidTag(nest: dict<any>, tag: dict<any>)
  tag.nest = nest.id
  tag.kind = 'empty'
  tag.reach = InnermostStart(nest)
  nest.voids[tag.key] = tag
enddef

# Whether no element has been opened since the innermost block began.
def IsDirectlyInBlock(nest: dict<any>): bool
  final count: number = len(nest.conditionals)
  return count > 0 && len(nest.open) <= len(nest.conditionals[count - 1].base)
enddef

def BeginConditional(nest: dict<any>)
  add(nest.conditionals, {
    base: AsListDictAny(copy(nest.open)),
    opened: AsListDictAny([]),
    kept: len(nest.open),
    forked: false,
  })
enddef

# Sets aside what the branch left open, and returns how much of the base it left.
def FinishBranch(nest: dict<any>, conditional: dict<any>): number
  var kept: number = min([len(nest.open), len(conditional.base)])
  while kept > 0 && nest.open[kept - 1].start != conditional.base[kept - 1].start
    kept -= 1
  endwhile
  final unmatched: list<string> = []
  for earlier: dict<any> in conditional.opened
    add(unmatched, earlier.key)
  endfor
  for tag: dict<any> in nest.open[kept :]
    final index: number = index(unmatched, tag.key)
    if index < 0
      add(conditional.opened, tag)
    else
      # Two branches open the one element: it stays open once, and neither tag is its opener.
      unmatched[index] = '/'
      conditional.opened[index].ambiguous = true
      tag.ambiguous = true
    endif
  endfor
  while len(nest.open) > kept
    Pop(nest)
  endwhile
  conditional.kept = min([conditional.kept, kept])
  return kept
enddef

def ForkConditional(nest: dict<any>)
  if len(nest.conditionals) == 0
    return
  endif
  final conditional: dict<any> = nest.conditionals[len(nest.conditionals) - 1]
  conditional.forked = true
  final kept: number = FinishBranch(nest, conditional)
  for tag: dict<any> in conditional.base[kept :]
    Push(nest, tag)
  endfor
enddef

# A branch that closes an element and opens its twin, as for each row, gives the opener two closers.
def MarkReopened(nest: dict<any>, base: list<dict<any>>)
  var index: number = min([len(base), len(nest.open)]) - 1
  while index >= 0
    final closed: dict<any> = base[index]
    final opened: dict<any> = nest.open[index]
    if closed.start == opened.start
      return
    endif
    if closed.key != opened.key || closed.partner < 0
      index -= 1
      continue
    endif
    for tag: dict<any> in [closed, opened, get(nest.closers, closed.start, closed)]
      tag.ambiguous = true
    endfor
    index -= 1
  endwhile
enddef

def EndConditional(nest: dict<any>)
  if len(nest.conditionals) == 0
    return
  endif
  final conditional: dict<any> = nest.conditionals[len(nest.conditionals) - 1]
  if !empty(nest.conditionals)
    remove(nest.conditionals, -1)
  endif
  if !conditional.forked
    MarkReopened(nest, conditional.base)
    return
  endif
  FinishBranch(nest, conditional)
  while len(nest.open) > conditional.kept
    Pop(nest)
  endwhile
  for tag: dict<any> in conditional.opened
    Push(nest, tag)
  endfor
enddef

# ==== engine/scanner/frames.ts ================================================

# The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
# be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

# The markup that a frame reads, or whose tag it reads.
def MarkupOf(frame: dict<any>): dict<any>
  return frame.kind == 'tag' ? frame.markup : frame
enddef

def FirstCharacters(delimiters: list<dict<any>>): string
  var characters: string = ''
  for delimiter: dict<any> in delimiters
    final first: string = strpart(delimiter.open, 0, 1)
    if stridx(characters, first) < 0
      characters ..= first
    endif
  endfor
  return characters
enddef

def StopsOf(language: dict<any>): dict<string>
  return {
    inText: FirstCharacters(language.inText),
    inTag: FirstCharacters(language.inTag),
    inValue: FirstCharacters(language.inValue),
  }
enddef

# ==== engine/scanner/scan.ts ==================================================

# The state of one scan, which is its result too.

def NewScan(targets: list<number>, deadline: dict<any>): dict<any>
  return {
    deadline: deadline,
    targets: AscendingOf(targets),
    frames: AsListDictAny([]),
    tags: AsListDictAny([]),
    sought: AsListDictAny([]),
    tagsByStart: AsDictDictAny({}),
    codeEnds: AsDictNumber({}),
    nests: 0,
    skipPatterns: AsDictString({}),
    skipPause: 0,
    skipWait: 0,
  }
enddef

def TagAt(scan: dict<any>, start: number): dict<any>
  return get(scan.tagsByStart, start, NO_TAG)
enddef

# The first target at or after `from`, or END.
def NextTarget(scan: dict<any>, from: number): number
  final index: number = FloorIndex(scan.targets, from - 1) + 1
  return index < 0 ? END : get(scan.targets.values, index, END)
enddef

def TopFrame(scan: dict<any>): dict<any>
  return scan.frames[len(scan.frames) - 1]
enddef

def Leave(scan: dict<any>, frame: dict<any>, end: number)
  if !empty(scan.frames)
    remove(scan.frames, -1)
  endif
  for unclosed: dict<any> in frame.kind == 'markup' ? frame.nest.open : []
    unclosed.reach = end
  endfor
  if frame.kind == 'code' && frame.close != ''
    scan.codeEnds[frame.start] = end
  endif
  if len(scan.frames) == 0
    return
  endif
  final held__1: dict<any> = TopFrame(scan)
  held__1.position = frame.resume < 0 ? end : frame.resume
enddef

def EnterMarkup(scan: dict<any>, language: dict<any>, range: dict<number>): dict<any>
  scan.nests += 1
  final nest: dict<any> = NewNest(scan.nests)
  final frame: dict<any> = {
    kind: 'markup',
    language: language,
    realm: len(scan.frames) == 0 ? 'markup' : TopFrame(scan).realm,
    position: range.from,
    limit: range.to,
    resume: -1,
    stops: StopsOf(language),
    nest: nest,
    controls: language.controlPrefix == '' ? nest : NewNest(-scan.nests),
    single: false,
    start: range.from,
    verbatimEnd: 0,
    hasEnder: AsDictBool({}),
  }
  add(scan.frames, frame)
  return frame
enddef

def EnterElement(scan: dict<any>, outer: dict<any>, from: number)
  final held__2: dict<any> = EnterMarkup(scan, outer.language, {from: from, to: outer.limit})
  held__2.single = true
enddef

# Enters code at `from`. It ends with the frame around it, or with `close` if that is set.
def EnterCode(scan: dict<any>, language: dict<any>, syntax: dict<any>, from: number): dict<any>
  final outermost: bool = len(scan.frames) == 0
  final frame: dict<any> = {
    kind: 'code',
    language: language,
    realm: outermost ? 'markup' : TopFrame(scan).realm,
    position: from,
    limit: outermost ? END : TopFrame(scan).limit,
    resume: -1,
    syntax: syntax,
    close: '',
    start: from,
    depth: 0,
    afterValue: false,
    steers: false,
  }
  add(scan.frames, frame)
  return frame
enddef

# Passes over a comment, string or the like, which the top frame has been moved past. If it holds
# a target, it is read as markup of its own.
def PassMarkup(scan: dict<any>, language: dict<any>, realm: string, range: dict<number>)
  if NextTarget(scan, range.from) >= range.to
    return
  endif
  final resume: number = TopFrame(scan).position
  final frame: dict<any> = EnterMarkup(scan, language, range)
  frame.resume = resume
  if frame.realm != 'comment'
    frame.realm = realm
  endif
enddef

# The same for code whose end is known.
def PassCode(scan: dict<any>, language: dict<any>, syntax: dict<any>, range: dict<number>)
  if NextTarget(scan, range.from) >= range.to
    return
  endif
  final resume: number = TopFrame(scan).position
  final frame: dict<any> = EnterCode(scan, language, syntax, range.from)
  frame.limit = range.to
  frame.resume = resume
enddef

# Enters code that begins at `start`, and goes on from the top frame's position until its closer.
def EnterExpression(scan: dict<any>, delimiter: dict<any>, start: number)
  final outer: dict<any> = TopFrame(scan)
  if has_key(scan.codeEnds, start)
    outer.position = get(scan.codeEnds, start, END)
    return
  endif
  final code: dict<any> = EnterCode(scan, outer.language, delimiter.syntax, outer.position)
  code.start = start
  code.close = delimiter.close
  code.steers = delimiter.steers
enddef

# ==== engine/pairing/twins.ts =================================================

# Sorts a scan's tags into groups of twins, and pairs those that no single nest holds.

# jQuery's `$('<div>')`, which needs no closer.
final NEW_ELEMENT: string = '%(\$|jQuery)\( ?.\<[^<]*\>. ?[,)]'

def NoTwins(): dict<any>
  return {all: AsListDictAny([]), unpaired: AsListDictAny([])}
enddef

# Sets each tag's partner by nesting alone, unless strings stand too far apart for that.
def PairInOrder(tags: list<dict<any>>)
  final open: list<dict<any>> = []
  # The nests of separators such as `</p><p>`, which close what no string has opened.
  final separators: list<number> = []
  for tag: dict<any> in tags
    final opener: dict<any> = (len(open) - 1) < 0 ? NO_TAG : get(open, len(open) - 1, NO_TAG)
    if tag.kind == 'open'
      add(open, tag)
      continue
    endif
    if !empty(open)
      remove(open, -1)
    endif
    final separates: bool = opener.start < 0 || index(separators, opener.nest) >= 0
    if separates
      add(separators, tag.nest)
    endif
    if opener.start < 0 || tag.realm == 'string' && AreApart(opener, tag, separates)
      continue
    endif
    opener.partner = tag.start
    tag.partner = opener.start
  endfor
enddef

# Whether a tag is markup, or in a string that is printed into it.
def IsOnPage(language: dict<any>, tag: dict<any>): bool
  if tag.realm != 'string' || language.prints == ''
    return tag.realm == 'markup'
  endif
  return match(TextBetween(tag.start - PlaceOf(tag.start).column, tag.start), '\%#=1\C\v' .. language.prints) >= 0
enddef

# What a string leaves open, a later string may close; and so with comments.
def JoinsOthers(tag: dict<any>): bool
  return tag.partner < 0 && (tag.realm == 'string' || tag.realm == 'comment')
enddef

# Where code prints one end of an element and the other is markup, neither balances alone. If they
# do together, they are paired so.
def JoinPrinted(language: dict<any>, tags: list<dict<any>>)
  final page: list<dict<any>> = []
  var unpaired: bool = false
  var depth: number = 0
  for tag: dict<any> in tags
    if tag.realm != 'markup' && !(JoinsOthers(tag) && IsOnPage(language, tag))
      continue
    endif
    depth += tag.kind == 'open' ? 1 : -1
    if tag.ambiguous || depth < 0
      return
    endif
    unpaired = unpaired || tag.realm == 'markup' && tag.partner < 0
    add(page, tag)
  endfor
  if !unpaired || depth > 0
    return
  endif
  for each: dict<any> in page
    each.realm = 'markup'
  endfor
  PairInOrder(page)
enddef

# The openers and closers of a name, ascending.
def TagsWithKey(scan: dict<any>, key: string): list<dict<any>>
  final starts: list<number> = []
  final unbalanced: dict<bool> = {}
  for tag: dict<any> in scan.tags
    if tag.key != key
      continue
    endif
    if tag.realm == 'string' && match(TextBetween(tag.start - 9, tag.end + 3), '\%#=1\C\v' .. NEW_ELEMENT) >= 0
      tag.kind = 'empty'
    endif
    if tag.kind == 'empty'
      continue
    endif
    add(starts, tag.start)
    if JoinsOthers(tag)
      unbalanced[tag.nest] = true
    endif
  endfor
  final tags: list<dict<any>> = []
  for start: number in sort(starts, 'n')
    add(tags, TagAt(scan, start))
  endfor
  # What such a string lacks may be in a `${…}` inside it, so its own pairs mean nothing.
  for each: dict<any> in tags
    if has_key(unbalanced, each.nest)
      each.partner = -1
    endif
  endfor
  return tags
enddef

# The twins of each tag that was sought, by its start.
def GroupTwins(language: dict<any>, scan: dict<any>): dict<dict<any>>
  final byGroup: dict<dict<any>> = {}
  final byStart: dict<dict<any>> = {}
  final groups: list<dict<any>> = []
  final keys: list<string> = []
  for sought: dict<any> in scan.sought
    if index(keys, sought.key) >= 0
      continue
    endif
    add(keys, sought.key)
    final tags: list<dict<any>> = TagsWithKey(scan, sought.key)
    if language.prints != ''
      JoinPrinted(language, tags)
    endif
    for tag: dict<any> in tags
      final name: string = (JoinsOthers(tag) || tag.realm == 'markup' ? tag.realm : '' .. tag.nest) .. ' ' .. tag.key
      final twins: dict<any> = (has_key(byGroup, name)) ? byGroup[name] : NoTwins()
      if len(twins.all) == 0
        add(groups, twins)
      endif
      add(twins.all, tag)
      byGroup[name] = twins
      byStart[tag.start] = twins
    endfor
  endfor
  for group: dict<any> in groups
    if JoinsOthers(group.all[0])
      PairInOrder(group.all)
    endif
    for twin: dict<any> in group.all
      if twin.partner < 0
        add(group.unpaired, twin)
      endif
    endfor
  endfor
  return byStart
enddef

# ==== engine/pairing/doubt.ts =================================================

# When a twin is left unpaired, nesting is only a guess, and the layout must decide.

# Whether a twin stands beyond the pair's end of its own kind, so that it could be that end.
def IsBeyond(twin: dict<any>, opener: dict<any>, closer: dict<any>): bool
  return twin.kind == 'open' ? twin.start < opener.start : twin.start > closer.start
enddef

# Whether a twin without a partner stands where it could have shifted this pair's nesting.
def IsInDoubt(language: dict<any>, twins: dict<any>, opener: dict<any>, closer: dict<any>): bool
  final nested: bool = opener.nest == closer.nest
  for twin: dict<any> in twins.unpaired
    final opens: bool = twin.kind == 'open'
    if !IsBeyond(twin, opener, closer)
      continue
    endif
    final omitsCloser: bool = twin.realm == 'markup' && index(language.omittedClosers, twin.key) >= 0
    if opens && (omitsCloser || twin.ambiguous)
      # `<p>` needs no closer, nor does an opener in a branch. But a closer that is lined up with it,
      # and not with its child, is its own.
      if IndentOf(twin) == IndentOf(closer) && strlen(IndentOf(opener)) > strlen(IndentOf(closer))
        return true
      endif
      continue
    endif
    if nested && (opens ? twin.reach <= opener.start : twin.reach >= closer.start)
      continue
    endif
    # In a program, only the layout tells where the function that holds the twin ends.
    if nested && language.prints == ''
      return true
    endif
    if IsOneBlock(twin, opens ? opener : closer)
      return true
    endif
  endfor
  return false
enddef

# Whether an end of the pair has a twin lined up beside it, with the start of a branch between.
def HasAlternative(twins: dict<any>, opener: dict<any>, closer: dict<any>): bool
  final ends: list<number> = [opener.start, closer.start]
  var index: number = 1
  while index < len(twins.all)
    final one: dict<any> = twins.all[index - 1]
    final other: dict<any> = twins.all[index]
    if index(ends, one.start) < 0 && index(ends, other.start) < 0
      index += 1
      continue
    endif
    final alike: bool = one.kind == other.kind && IndentOf(one) == IndentOf(other)
    if alike && IsBetween(one, other, FORK)
      return true
    endif
    index += 1
  endwhile
  return false
enddef

# Whether a twin lines up with an end. Beside a `tidy` pair, one with content of its own does not.
def IsRival(twin: dict<any>, end: dict<any>, tidy: bool): bool
  final indent: string = IndentOf(end)
  if tidy && IsBetween(twin, end, "\n" .. indent .. "[ \t]+[^ \t\r\n]")
    return false
  endif
  return IndentOf(twin) == indent && IsOneBlock(twin, end)
enddef

# Whether the two are lined up, and no twin that lacks a lined-up partner could be an end instead.
def IsLinedUp(language: dict<any>, twins: dict<any>, opener: dict<any>, closer: dict<any>): bool
  final indent: string = IndentOf(opener)
  if indent != IndentOf(closer)
    return false
  endif
  final tidy: bool = opener.realm == 'markup' && !IsBetween(opener, closer, ShallowLine(strlen(indent)))
  final together: bool = AreTogether(opener, closer)
  # What a program prints may go on to close what another began, with closers in a row.
  final printed: bool = language.prints != '' && IsOnPage(language, opener)
  final closesMore: bool = printed || together && opener.realm == 'string'
  for twin: dict<any> in twins.all
    if !IsBeyond(twin, opener, closer) || HasLinedUpPartner(twin)
      continue
    endif
    if together && opener.nest == closer.nest && twin.nest != opener.nest
      continue
    endif
    final end: dict<any> = twin.kind == 'open' ? opener : closer
    if closesMore && twin.kind == 'close' && !IsBetween(end, twin, '^%(\</|$)@!|\>%(\</|$)@!')
      continue
    endif
    if together ? AreTogether(twin, end) : IsRival(twin, end, tidy)
      return false
    endif
  endfor
  return together || !HasAlternative(twins, opener, closer)
enddef

# ==== engine/pairing/pairing.ts ===============================================

# What a reading answers.

final UNSURE: dict<any> = {partner: NOWHERE, reason: ''}
final SELF_CLOSING: string = 'it is self-closing or void'

def NoPartner(reason: string): dict<any>
  return {partner: NOWHERE, reason: reason}
enddef

def UnpairedReason(closing: bool): string
  return closing ? 'it closes nothing' : 'it is not closed'
enddef

# ==== engine/scanner/blocks.ts ================================================

def Helper__1_engine_scanner_blocks(arg__1: any, arg__2: any, arg__3: any)
  arg__1[arg__2] = arg__3
enddef

# Acts on the template statements that open, fork and end a conditional.

# A longer piece of code is a program and no template. The layout guards the tags around it.
final LONGEST_STATEMENT: number = 8000

# One piece of code may hold several statements. Each is marked, and the marks are obeyed in order.
def Steer(nest: dict<any>, code: string, blocks: dict<string>): bool
  if blocks.open == '' || match(code, '\%#=1\C\v' .. blocks.fork .. '|' .. blocks.end .. '|' .. blocks.open) < 0
    return false
  endif
  var marked: string = blocks.noise == '' ? code : substitute(code, '\%#=1\C\v' .. blocks.noise, "'", 'g')
  marked = substitute(marked, '\%#=1\C\v' .. blocks.fork, "\fF;", 'g')
  marked = substitute(marked, '\%#=1\C\v' .. blocks.end, "\fE;", 'g')
  marked = substitute(marked, '\%#=1\C\v' .. blocks.open, "\fO;", 'g')
  for piece: string in split(marked, printf('\%%#=1\C\V%s', escape("\f", '\')), 1)[1 :]
    final mark: string = strpart(piece, 0, 2)
    if mark == 'O;'
      BeginConditional(nest)
    elseif mark == 'F;'
      ForkConditional(nest)
    elseif mark == 'E;'
      EndConditional(nest)
    endif
  endfor
  return true
enddef

# A directive of the user's own opens a block if the text goes on to end one of its name.
def OpensOwnBlock(markup: dict<any>, statement: string, end: number): bool
  final pattern: string = markup.language.blocks.custom
  final length: number = pattern == '' ? -1 : matchend(statement, '\%#=1\C\v' .. pattern)
  if length < 0
    return false
  endif
  final ender: string = strpart(statement, 0, 1) .. 'end' .. strpart(statement, 1, length - 1)
  if !has_key(markup.hasEnder, ender)
    Helper__1_engine_scanner_blocks(markup.hasEnder, ender, Find(ender, end, markup.limit) < markup.limit)
  endif
  return get(markup.hasEnder, ender, false)
enddef

# Acts on the code between two offsets, and returns where reading goes on.
def Obey(markup: dict<any>, start: number, end: number): number
  if end - start > LONGEST_STATEMENT
    return end
  endif
  final statement: string = TextBetween(start, end)
  final blocks: dict<string> = markup.language.blocks
  if blocks.comment != '' && match(statement, '\%#=1\C\v' .. blocks.comment) >= 0
    return Find('endcomment', end, markup.limit)
  endif
  if blocks.verbatim != '' && match(statement, '\%#=1\C\v' .. blocks.verbatim) >= 0
    final ender: string = match(statement, '\%#=1\C\v^\W*raw') >= 0 ? 'endraw' : 'endverbatim'
    markup.verbatimEnd = Find(ender, end, markup.limit)
  elseif !Steer(markup.nest, statement, blocks) && OpensOwnBlock(markup, statement, end)
    BeginConditional(markup.nest)
  endif
  return end
enddef

# ==== engine/scanner/characters.ts ============================================

# What names, words and white space are made of.

final NOT_SPACE: string = printf('\%%#=1\C[^%s]', escape(SPACES, '\]^-'))
final WORD_CHARACTERS: string = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$'
final NOT_WORD: string = printf('\%%#=1\C[^%s]', escape(WORD_CHARACTERS, '\]^-'))

final NAME_END: string = printf('\%%#=1\C[%s]', escape(NAME_ENDERS, '\]^-'))

final sets: dict<string> = {}

# The same as anyOf(), for sets that are put together while scanning.
def CachedSet(members: string): string
  if !has_key(sets, members)
    sets[members] = printf('\%%#=1\C[%s]', escape(members, '\]^-'))
  endif
  return get(sets, members, NAME_END)
enddef

# The name at `from`, without the code that may follow it.
def ReadName(from: number, limit: number): string
  final end: number = FindAny(NAME_END, stridx('$@', CharAt(from)) >= 0 ? from + 1 : from, limit)
  final selfClosing: bool = CharAt(end) == '>' && end > from && CharAt(end - 1) == '/'
  return TextBetween(from, selfClosing ? end - 1 : end)
enddef

# What two names must share to pair.
def NameKey(name: string, language: dict<any>): string
  final prefix: string = language.shortPrefix
  if prefix != '' && stridx(name, prefix) == 0
    return strpart(prefix, 0, strlen(prefix) - 1)
  endif
  return language.foldsCase ? (name =~# '\%#=1[A-Z]' ? substitute(name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : name) : name
enddef

# Where the white space that ends at `offset` begins, looking no further back than `floor`.
def SpaceStart(offset: number, floor: number): number
  var start: number = offset
  while start > floor && stridx(SPACES, CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return start
enddef

def StartsLine(offset: number): bool
  var start: number = offset
  while start > 0 && stridx(" \t", CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return start == 0 || CharAt(start - 1) == "\n"
enddef

# ==== engine/scanner/javascript.ts ============================================

# The parts of JavaScript and TypeScript that look like markup, or that hide it.

final BEFORE_A_VALUE: list<string> = split('await case default delete do else in new of return throw typeof void yield', printf('\%%#=1\C\V%s', escape(' ', '\')), 1)

# How far ahead a closer is sought, to tell an element from a type.
final TYPE_LOOKAHEAD: number = 20000

# Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds.
def EndsInValue(from: number, to: number, before: bool): bool
  var end: number = SpaceStart(to, from)
  # A `!` after a value is TypeScript's non-null assertion.
  while end > from && CharAt(end - 1) == '!'
    end -= 1
  endwhile
  if end == from
    return before
  endif
  final last: string = CharAt(end - 1)
  if last == '+' || last == '-'
    return CharAt(end - 2) == last
  endif
  if stridx(" \t\n({[}<>=,;:?&|*/%^~", last) >= 0
    return false
  endif
  var start: number = end
  while start > from && end - start < 8 && stridx(WORD_CHARACTERS, CharAt(start - 1)) >= 0
    start -= 1
  endwhile
  return index(BEFORE_A_VALUE, TextBetween(start, end)) < 0 || CharAt(start - 1) == '.'
enddef

# Past the regular expression at `start`; or past the slash, if it is not closed on its line.
def SkipRegExp(start: number, limit: number): number
  var inClass: bool = false
  var position: number = start + 1
  while position < limit
    final hit: number = FindAny(CachedSet("/[]\\\n"), position, limit)
    final character: string = hit < limit ? CharAt(hit) : "\n"
    if character == "\n"
      break
    endif
    if character == '/' && !inClass
      return hit + 1
    endif
    if character == '[' || character == ']'
      inClass = character == '['
    endif
    position = hit + (character == '\' ? 2 : 1)
  endwhile
  return start + 1
enddef

# Whether the `<` at `start`, where a value may begin, opens an element and not a type.
def StartsElement(language: dict<any>, start: number, limit: number): bool
  final first: string = CharAt(start + 1)
  if first == '>'
    return language.jsx
  endif
  if !IsNameStart(first)
    return false
  endif
  final name: string = ReadName(start + 1, limit)
  final nameEnd: number = start + 1 + strlen(name)
  if stridx(name, ',') >= 0 || stridx(name, '[') >= 0 || name == 'const'
    return false
  endif
  final next: number = FindAny(NOT_SPACE, nameEnd, limit)
  final ahead: string = TextBetween(next, next + 200)
  if match(ahead, "\\%#=1\\C\\v^%([,=|]|extends[ \t\n]+[^ =>/]|\\>[ \t\n]*\\([^<{]*\\)[^<{]*\\=\\>)") >= 0
    return false
  endif
  if !language.casts && match(ahead, "\\%#=1\\C\\v^\\>[ \t\n]*\\(") < 0
    return true
  endif
  # `<T>(a: T): T` and `<T>value` are told from `<b>(a)</b>` by the closer alone.
  final reach: number = min([limit, start + TYPE_LOOKAHEAD])
  return Find('</' .. name, nameEnd, reach) < reach || match(ahead, '\%#=1\C\v^[^<>]*/\>') >= 0
enddef

# Past the `<Row>` of `<List<Row> rows={rows}>`.
def SkipTypeArguments(start: number): number
  return start + max([0, matchend(TextBetween(start, start + 2000), '\%#=1\C\v^' .. TYPE_ARGUMENTS)])
enddef

def StepInTemplateLiteral(scan: dict<any>, frame: dict<any>)
  final hit: number = FindAny(CachedSet('`\$'), frame.position, frame.limit)
  final character: string = hit < frame.limit ? CharAt(hit) : '`'
  if character == '`'
    Leave(scan, frame, hit + 1)
    PassMarkup(scan, QUOTED_MARKUP, 'string', {from: frame.start, to: hit})
  elseif character == '$' && CharAt(hit + 1) == '{'
    frame.position = hit + 2
    EnterExpression(scan, Span('expression', '${', '}', frame.syntax), hit)
  else
    frame.position = hit + (character == '$' ? 1 : 2)
  endif
enddef

# ==== engine/scanner/skip-pattern.ts ==========================================

# Builds, for a language, the pattern that skip.ts uses.

# The depth of the elements that it can match. Each level takes one of Vim's nine groups.
final DEPTH: number = 6

# Code that holds no tag, brace, string or comment; and strings that hide none of those.
final BARE_CODE: string = '[^{}<"''`/]*'
final STRINGS_engine_scanner_skip_pattern: string = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
final TEMPLATE_LITERAL: string = '`[^`{}<\\]*%(\{[ .0-9A-Za-z_]*\}[^`{}<\\]*)*`'

# A class of everything but some characters.
def But(characters: string): string
  return '[^' .. join(split(characters, printf('\%%#=1\C\V%s', escape('\', '\')), 1), '\\') .. ']'
enddef

# Alternatives, each after a bar, for code in braces that holds no tag and steers nothing.
def InertCode(delimiters: list<dict<any>>): string
  var alternatives: string = ''
  for delimiter: dict<any> in delimiters
    final braces: number = strlen(delimiter.open)
    if delimiter.steers || delimiter.open != repeat('{', braces)
      continue
    endif
    var hidden: string = STRINGS_engine_scanner_skip_pattern
    if delimiter.kind == 'expression'
      hidden ..= '|\{' .. BARE_CODE .. '%(%(' .. STRINGS_engine_scanner_skip_pattern .. ')' .. BARE_CODE .. ')*\}'
      if delimiter.syntax.javascript
        hidden ..= '|' .. TEMPLATE_LITERAL .. '|/\*[^*]*\*/'
      endif
    endif
    # Where there are longer openers, such as `{{--`, the first character rules them out.
    final start: string = delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]'
    final code: string = start .. BARE_CODE .. '%(%(' .. hidden .. ')' .. BARE_CODE .. ')*'
    alternatives ..= '|' .. repeat('\{', braces) .. code .. repeat('\}', braces)
  endfor
  return alternatives
enddef

# Alternatives, each after a bar, for the stops that the next character shows to be plain text.
def LoneStops(language: dict<any>, stops: string): string
  var alternatives: string = ''
  var index: number = 0
  while index < strlen(stops)
    final stop: string = strpart(stops, index, 1)
    final seconds: list<string> = []
    for delimiter: dict<any> in language.inText
      if stridx(delimiter.open, stop) == 0
        add(seconds, strpart(delimiter.open, 1, 1))
      endif
    endfor
    if stop != '<' && len(seconds) > 0 && index(seconds, '') < 0
      alternatives ..= '|\' .. stop .. '%(' .. But(join(seconds, '')) .. ')@='
    endif
    index += 1
  endwhile
  return alternatives
enddef

def AttributesPattern(language: dict<any>, stops: dict<string>): string
  final bare: string = "[ \t\n]" .. But('<>="''/' .. stops.inTag) .. '*'
  final quoted: string = '"' .. But('"' .. stops.inValue) .. '*"|''' .. But("'" .. stops.inValue) .. "*'"
  final unquoted: string = language.jsx ? '' : '|' .. But(SPACES .. '<>"''' .. stops.inTag) .. "+%([ \t\n>])@="
  final spread: string = language.script ? "|[ \t\n]+\\{[.0-9A-Za-z_]+\\}" : ''
  return '%(' .. bare .. '\=%(' .. quoted .. InertCode(language.inTag) .. unquoted .. ')' .. spread .. ')*%(' .. bare .. ')?'
enddef

# Vim tests a named class much faster than a listed one.
def AnyNamePattern(language: dict<any>): string
  return language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
enddef

# Items between texts. Nothing that has matched is tried again in another way.
def RunOf(item: string, text: string): string
  return text .. '%(%(%(' .. item .. ')' .. text .. ')@>)*'
enddef

# A pattern for a run of whole elements. Plain text ends at any of `textStops`.
def WholeElementsPattern(language: dict<any>, stops: dict<string>, textStops: string): string
  final text: string = But(textStops) .. '*'
  final attributes: string = AttributesPattern(language, stops)
  final code: string = InertCode(language.inText) .. LoneStops(language, textStops)
  final comment: string = language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\>'
  final voids: string = len(language.voidNames) == 0 ? '' : '%(' .. join(language.voidNames, '|') .. ')' .. attributes .. '/?\>|'
  final notRaw: string = len(language.rawNames) == 0 ? '' : '%(' .. join(language.rawNames, '|') .. ')@!'
  var content: string = text
  var level: number = DEPTH
  while level > 0
    final element: string = notRaw .. '(' .. AnyNamePattern(language) .. ')' .. attributes .. '%(\>' .. content .. '\</\' .. level .. '\>|/\>)'
    content = RunOf('\<%(' .. voids .. element .. comment .. ')' .. code, text)
    level -= 1
  endwhile
  return '^' .. content
enddef

# ==== engine/scanner/skip.ts ==================================================

# Passes over whole elements in bulk. The scanner would have paired every tag in a run of them
# within that run, so no other pair is changed. Whatever is in doubt ends the run.

# A pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
final BYTES_PER_KILOBYTE: number = 25
final MOST_KILOBYTES: number = 1300
final FIRST_CHUNK: number = 4096
final SHORTEST_CHUNK: number = 300
final LONGEST_PAUSE: number = 32

# Moves the frame past what the pattern matches, up to the next target. Returns how far.
def SkipMatch(scan: dict<any>, frame: dict<any>, pattern: string): number
  final start: number = frame.position
  final stop: number = Clamp(min([frame.limit, NextTarget(scan, start)]))
  final affordable: number = min([&maxmempattern, MOST_KILOBYTES]) * BYTES_PER_KILOBYTE
  var bytes: number = FIRST_CHUNK
  while stop - frame.position >= SHORTEST_CHUNK
    CheckDeadline(scan.deadline)
    bytes = min([bytes, affordable])
    final chunk: string = TextBetween(frame.position, min([stop, frame.position + bytes]))
    final length: number = matchend(chunk, '\%#=1\C\v' .. pattern)
    frame.position += length
    if length * 2 <= bytes
      break
    endif
    bytes += bytes
  endwhile
  return frame.position - start
enddef

# `stops` are the characters that end plain text.
def SkipWholeElements(scan: dict<any>, frame: dict<any>, stops: string)
  scan.skipWait -= 1
  final language: dict<any> = frame.language
  if scan.skipWait > 0 || frame.position < frame.verbatimEnd
    return
  endif
  if language.bareCode != '' && IsDirectlyInBlock(frame.nest)
    return
  endif
  final key: string = language.name .. stops
  if !has_key(scan.skipPatterns, key)
    scan.skipPatterns[key] = WholeElementsPattern(language, frame.stops, stops)
  endif
  final length: number = SkipMatch(scan, frame, get(scan.skipPatterns, key, ''))
  # After each failure in a row, the scanner takes twice as many steps before the next try.
  scan.skipPause = length > 100 ? 0 : min([scan.skipPause * 2 + 1, LONGEST_PAUSE])
  scan.skipWait = scan.skipPause
enddef

# ==== engine/scanner/code.ts ==================================================

# Reads code: it finds the end, and the strings, comments and elements on the way.

# Most code in a template ends sooner than a pattern would pay.
final SHORT_CODE: number = 60

# A closer is never code. One that stands there shows that an element above has ended too soon.
final STRAY_CLOSER: string = '^\</[-.:$0-9A-Za-z_]*\>'
final LONGEST_CLOSER: number = 100

def FinishCode(scan: dict<any>, frame: dict<any>, end: number)
  Leave(scan, frame, end)
  if !frame.steers
    return
  endif
  final markup: dict<any> = MarkupOf(TopFrame(scan))
  final resume: number = Obey(markup, frame.start, Clamp(end))
  if resume == Clamp(end)
    return
  endif
  final held__1: dict<any> = TopFrame(scan)
  held__1.position = resume
  PassMarkup(scan, markup.language, 'comment', {from: end, to: resume})
enddef

def ReadString(scan: dict<any>, frame: dict<any>, start: number, quote: string)
  final escape: string = frame.syntax.escapes ? '\' : ''
  final stops: string = CachedSet(quote .. escape .. (frame.syntax.multilineStrings ? '' : "\n"))
  var close: number = FindAny(stops, start + 1, frame.limit)
  while close < frame.limit && CharAt(close) == '\'
    close = FindAny(stops, close + 2, frame.limit)
  endwhile
  final closed: bool = close < frame.limit && CharAt(close) == quote
  frame.position = (closed ? close : start) + 1
  if !closed
    return
  endif
  frame.afterValue = true
  PassMarkup(scan, HTML, 'string', {from: start + 1, to: close})
enddef

# Returns whether a comment began at `start`.
def ReadComment(scan: dict<any>, frame: dict<any>, start: number): bool
  final language: dict<any> = frame.language.jsx ? frame.language : QUOTED_MARKUP
  final opener: string = TextBetween(start, start + 2)
  if opener == '/*'
    final close: number = Find('*/', start + 2, frame.limit)
    frame.position = close + 2
    PassMarkup(scan, language, 'comment', {from: start + 2, to: close})
    return true
  endif
  for marker: string in frame.syntax.lineComments
    if stridx(opener, marker) != 0
      continue
    endif
    var end: number = Find("\n", start, frame.limit)
    if frame.close == '?>'
      end = Find('?>', start, end)
    endif
    frame.position = end
    PassMarkup(scan, language, 'comment', {from: start + strlen(marker), to: end})
    return true
  endfor
  return false
enddef

def ReadHeredoc(scan: dict<any>, frame: dict<any>, start: number)
  final labelStart: number = stridx(' "''', CharAt(start + 3)) >= 0 ? start + 4 : start + 3
  final labelEnd: number = FindAny(NOT_WORD, labelStart, frame.limit)
  final label: string = TextBetween(labelStart, labelEnd)
  frame.position = start + 3
  if label == ''
    return
  endif
  var close: number = Find(label, labelEnd, frame.limit)
  while close < frame.limit
    if StartsLine(close) && stridx(WORD_CHARACTERS, CharAt(close + strlen(label))) < 0
      break
    endif
    close = Find(label, close + 1, frame.limit)
  endwhile
  frame.position = close + strlen(label)
  PassMarkup(scan, HTML, 'string', {from: labelEnd + 1, to: close})
enddef

def ReadOperator(scan: dict<any>, frame: dict<any>, start: number, character: string)
  final syntax: dict<any> = frame.syntax
  final afterValue: bool = frame.afterValue
  frame.position = start + 1
  frame.afterValue = false
  if character == '/' && syntax.javascript && !afterValue
    frame.position = SkipRegExp(start, frame.limit)
    frame.afterValue = frame.position > start + 1
  elseif character != '<'
    return
  elseif syntax.heredocs && HasAt(start, '<<<')
    ReadHeredoc(scan, frame, start)
  elseif syntax.elements && match(TextBetween(start, start + LONGEST_CLOSER), '\%#=1\C\v' .. STRAY_CLOSER) >= 0
    EnterElement(scan, frame, start)
  elseif CharAt(start + 1) == '<' || CharAt(start + 1) == '/'
    frame.position = start + 2
  elseif syntax.elements && (!afterValue || StartsLine(start))
    # At the start of a line it is taken for an element even after a value, as in code samples.
    if StartsElement(frame.language, start, frame.limit)
      EnterElement(scan, frame, start)
    endif
  endif
enddef

def StopsInCode(frame: dict<any>): string
  final syntax: dict<any> = frame.syntax
  final closer: string = strpart(frame.close, 0, 1)
  final opener: string = closer == '}' ? '{' : closer == ')' ? '(' : ''
  final comments: string = join(syntax.lineComments, '')
  return syntax.quotes .. comments .. opener .. closer .. (syntax.elements || syntax.heredocs ? '<' : '')
enddef

def StepInCode(scan: dict<any>, frame: dict<any>)
  final syntax: dict<any> = frame.syntax
  if syntax.inert != '' && frame.position - frame.start > SHORT_CODE
    SkipMatch(scan, frame, syntax.inert)
  endif
  final hit: number = FindAny(CachedSet(StopsInCode(frame)), frame.position, frame.limit)
  if hit >= frame.limit
    FinishCode(scan, frame, frame.limit)
    return
  endif
  final character: string = CharAt(hit)
  if frame.depth == 0 && stridx(frame.close, character) == 0 && HasAt(hit, frame.close)
    FinishCode(scan, frame, hit + strlen(frame.close))
  elseif character == '`' && syntax.javascript
    frame.afterValue = true
    add(scan.frames, extendnew(frame, {kind: 'template', position: hit + 1, resume: -1, start: hit + 1}))
  elseif stridx(syntax.quotes, character) >= 0
    ReadString(scan, frame, hit, character)
  elseif stridx('{}()', character) >= 0
    frame.depth = max([0, frame.depth + (stridx('{(', character) >= 0 ? 1 : -1)])
    frame.afterValue = character == ')'
    frame.position = hit + 1
  else
    frame.afterValue = EndsInValue(frame.position, hit, frame.afterValue)
    if !ReadComment(scan, frame, hit)
      ReadOperator(scan, frame, hit, character)
    endif
  endif
enddef

# ==== engine/languages/language.ts ============================================

final LONGEST_OPENER: number = 12

# ==== engine/scanner/delimiters.ts ============================================

# Reads what a language's delimiters enclose: comments, template code and Markdown's code.

final NOT_DIRECTIVE_NAME: string = printf('\%%#=1\C[^%s]', escape(WORD_CHARACTERS .. '.', '\]^-'))

# Directives that may have a space before their parentheses. After others, that is text.
final KEYWORD: string = '^\@%(if|else\w*|unless|isset|for\w*|while|switch|case|can\w*|using|include\w*|defer|php|lock)$'

final LONGEST_MATCH: number = 2000

def ReadMatch(scan: dict<any>, frame: dict<any>, delimiter: dict<any>, start: number): bool
  final ahead: string = TextBetween(start, min([start + LONGEST_MATCH, frame.limit]))
  final length: number = matchend(ahead, '\%#=1\C\v' .. delimiter.close)
  if length < 0
    return false
  endif
  frame.position = delimiter.steers ? Obey(MarkupOf(frame), start, start + length) : start + length
  PassMarkup(scan, HTML, 'text', {from: start + 1, to: frame.position})
  return true
enddef

def ReadDirective(scan: dict<any>, frame: dict<any>, delimiter: dict<any>, start: number)
  final nameEnd: number = FindAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit)
  final spaced: bool = CharAt(nameEnd) == ' ' && match(TextBetween(start, nameEnd), '\%#=1\C\v' .. KEYWORD) >= 0
  final bracket: number = spaced ? nameEnd + 1 : nameEnd
  if bracket < frame.limit && CharAt(bracket) == '('
    frame.position = bracket + 1
    EnterExpression(scan, delimiter, start)
  else
    frame.position = delimiter.steers ? Obey(MarkupOf(frame), start, nameEnd) : nameEnd
  endif
enddef

def ReadBrace(frame: dict<any>, start: number)
  final nest: dict<any> = MarkupOf(frame).nest
  frame.position = start + 1
  if CharAt(start) == '{'
    BeginConditional(nest)
    return
  endif
  final next: number = FindAny(NOT_SPACE, start + 1, frame.limit)
  if match(TextBetween(next, next + 9), '\%#=1\C\v^\@?else\W|^\@%(empty|case|default)\W') >= 0
    ForkConditional(nest)
    frame.position = Find('{', next, frame.limit) + 1
  else
    EndConditional(nest)
  endif
enddef

# A fence ends at a line that starts with its run; a span at an equal run in its paragraph.
def ReadFence(scan: dict<any>, frame: dict<any>, start: number)
  final others: string = printf('\%%#=1\C[^%s]', escape(CharAt(start), '\]^-'))
  final from: number = FindAny(others, start, frame.limit)
  final run: string = TextBetween(start, from)
  final lineEnd: number = Find("\n", from, frame.limit)
  final fenced: bool = strlen(run) >= 3 && StartsLine(start) && Find(run, from, lineEnd) == lineEnd
  final limit: number = fenced ? frame.limit : Find("\n\n", from, frame.limit)
  var close: number = Find(run, from, limit)
  var end: number = FindAny(others, close, limit)
  while close < limit && (fenced ? !StartsLine(close) : end - close != strlen(run))
    close = Find(run, end, limit)
    end = FindAny(others, close, limit)
  endwhile
  if !fenced
    frame.position = close < limit ? end : from
    if close < limit
      PassMarkup(scan, HTML, 'text', {from: from, to: close})
    endif
    return
  endif
  final info: number = FindAny(NOT_SPACE, from, lineEnd)
  final named: string = TextBetween(info, FindAny(NOT_WORD, info, lineEnd))
  final language: dict<any> = LanguageFor([
    named =~# '\%#=1[A-Z]' ? substitute(named, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : named,
  ])
  frame.position = end
  if language.script
    PassCode(scan, language, JSX, {from: lineEnd, to: close})
  else
    PassMarkup(scan, language, 'text', {from: lineEnd, to: close})
  endif
enddef

def ReadDelimited(scan: dict<any>, frame: dict<any>, delimiter: dict<any>, start: number)
  final kind: string = delimiter.kind
  final from: number = start + strlen(delimiter.open)
  if kind == 'comment' || kind == 'code'
    final close: number = Find(delimiter.close, from, frame.limit)
    final end: number = close + strlen(delimiter.close)
    frame.position = end
    if kind == 'comment'
      PassMarkup(scan, frame.language, 'comment', {from: from, to: close})
    else
      PassCode(scan, frame.language, delimiter.syntax, {from: from, to: close})
      if delimiter.steers
        Obey(MarkupOf(frame), start, Clamp(end))
      endif
    endif
  elseif kind == 'expression'
    frame.position = from
    EnterExpression(scan, delimiter, start)
  elseif kind == 'directive'
    ReadDirective(scan, frame, delimiter, start)
  elseif kind == 'brace'
    ReadBrace(frame, start)
  elseif kind == 'fence'
    ReadFence(scan, frame, start)
  else
    frame.position = from
  endif
enddef

# If one of the frame's delimiters opens at `start`, moves the frame past it or enters it.
def ReadDelimiter(scan: dict<any>, frame: dict<any>, start: number): bool
  final language: dict<any> = frame.language
  final inTag: list<dict<any>> = frame.kind == 'tag' && frame.quote != '' ? language.inValue : language.inTag
  final ahead: string = TextBetween(start, min([start + LONGEST_OPENER, frame.limit]))
  for delimiter: dict<any> in frame.kind == 'tag' ? inTag : language.inText
    if stridx(ahead, delimiter.open) != 0
      continue
    endif
    if delimiter.startsLine && !StartsLine(start)
      continue
    endif
    if start < MarkupOf(frame).verbatimEnd && stridx(ahead, '<') != 0
      continue
    endif
    if delimiter.kind != 'match'
      ReadDelimited(scan, frame, delimiter, start)
    elseif !ReadMatch(scan, frame, delimiter, start)
      continue
    endif
    return true
  endfor
  return false
enddef

# ==== engine/scanner/tag.ts ===================================================

# Reads one tag, from its `<` to its `>`.

final LONGEST_CUT_TAG: number = 2000
final HOLDS_MARKUP: string = 'type\=[^ ]*%(html|te?mpl|handlebars|xml)'

def FindRawEnd(markup: dict<any>, key: string, from: number): number
  var close: number = Find('</', from, markup.limit)
  while close < markup.limit
    final nameEnd: number = close + 2 + strlen(key)
    final name: string = NameKey(TextBetween(close + 2, nameEnd), markup.language)
    if name == key && stridx(NAME_ENDERS, CharAt(nameEnd)) >= 0
      break
    endif
    close = Find('</', close + 2, markup.limit)
  endwhile
  return close
enddef

def PassRawText(scan: dict<any>, markup: dict<any>, tag: dict<any>)
  final close: number = FindRawEnd(markup, tag.key, tag.end)
  final attributes: string = TextBetween(tag.nameEnd, min([tag.end, tag.nameEnd + 500]))
  markup.position = close
  if tag.key == 'script' && match(attributes =~# '\%#=1[A-Z]' ? substitute(attributes, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : attributes, '\%#=1\C\v' .. HOLDS_MARKUP) < 0
    PassCode(scan, LanguageFor(['jsx']), JSX, {from: tag.end, to: close})
  else
    PassMarkup(scan, markup.language, 'text', {from: tag.end, to: close})
  endif
enddef

# Hands a tag to the markup that it stands in, which must be the top frame.
def FinishTag(scan: dict<any>, tag: dict<any>, end: number, selfClosing: bool)
  final markup: dict<any> = MarkupOf(TopFrame(scan))
  final language: dict<any> = markup.language
  tag.end = end
  markup.position = end
  if tag.kind == 'open' && selfClosing
    tag.kind = 'empty'
  endif
  add(scan.tags, tag)
  scan.tagsByStart[tag.start] = tag
  if NextTarget(scan, tag.start) < end
    add(scan.sought, tag)
  endif
  if language.controlPrefix != '' && stridx(tag.key, language.controlPrefix) == 0
    AddTag(markup.controls, tag)
    Steer(markup.nest, TextBetween(tag.start, tag.nameEnd + 1), language.blocks)
  elseif tag.kind == 'open' && index(language.voidNames, tag.key) >= 0
    AddVoidTag(markup.nest, tag)
  else
    AddTag(markup.nest, tag)
    if tag.kind != 'open'
      return
    endif
    final verbatim: string = language.verbatimAttribute
    if index(language.rawNames, tag.key) >= 0
      PassRawText(scan, markup, tag)
    elseif verbatim != '' && Find(verbatim, tag.nameEnd, end) < end
      markup.verbatimEnd = FindRawEnd(markup, tag.key, end)
    endif
  endif
enddef

# A half-typed tag is no tag. But one that the end of a string cuts off goes on in a later string.
def LeaveUnfinished(scan: dict<any>, frame: dict<any>, resume: number)
  final tag: dict<any> = frame.tag
  Leave(scan, frame, resume)
  final cutOff: bool = frame.quote != '' || resume >= frame.limit
  if frame.realm != 'string' || tag.kind != 'open' || !cutOff
    return
  endif
  final text: string = WholeTag(TextBetween(tag.start, tag.start + LONGEST_CUT_TAG))
  if tag.nameEnd < frame.limit || text != ''
    FinishTag(scan, tag, frame.limit, IsSelfClosing(text))
  endif
enddef

# If a tag begins at the `<` at `start`, reads it or enters it.
def ReadTag(scan: dict<any>, markup: dict<any>, start: number): bool
  final language: dict<any> = markup.language
  final ahead: string = TextBetween(start + 1, start + 3)
  final closing: bool = stridx(ahead, '/') == 0
  final first: string = strpart(ahead, closing ? 1 : 0, 1)
  if !IsNameStart(first) && !(language.jsx && first == '>')
    return false
  endif

  final nameStart: number = start + (closing ? 2 : 1)
  final name: string = ReadName(nameStart, markup.limit)
  final nameEnd: number = nameStart + strlen(name)
  final tag: dict<any> = extendnew(NO_TAG, {
    realm: markup.realm,
    kind: closing ? 'close' : 'open',
    key: NameKey(name, language),
    start: start,
    nameEnd: nameEnd,
    end: nameEnd,
    jsx: language.jsx,
  })
  final next: string = CharAt(nameEnd)
  if next == '>' && nameEnd < markup.limit
    FinishTag(scan, tag, nameEnd + 1, false)
    return true
  endif
  add(scan.frames, {
    kind: 'tag',
    realm: markup.realm,
    language: language,
    position: next == '<' && language.jsx ? SkipTypeArguments(nameEnd) : nameEnd,
    limit: markup.limit,
    resume: -1,
    markup: markup,
    tag: tag,
    quote: '',
    valueStart: 0,
  })
  return true
enddef

def StepInValue(scan: dict<any>, frame: dict<any>)
  final language: dict<any> = frame.language
  final stops: string = CachedSet(frame.quote .. frame.markup.stops.inValue)
  final hit: number = FindAny(stops, frame.position, frame.limit)
  if hit >= frame.limit
    LeaveUnfinished(scan, frame, frame.valueStart)
  elseif CharAt(hit) == frame.quote
    frame.quote = ''
    frame.position = hit + 1
    PassMarkup(scan, language.jsx ? HTML : language, 'text', {from: frame.valueStart, to: hit})
  elseif !ReadDelimiter(scan, frame, hit)
    frame.position = hit + 1
  endif
enddef

def BeginValue(scan: dict<any>, frame: dict<any>, equals: number)
  final start: number = FindAny(NOT_SPACE, equals + 1, frame.limit)
  final first: string = CharAt(start)
  if first == '"' || first == "'"
    frame.quote = first
    frame.valueStart = start + 1
    frame.position = start + 1
    StepInValue(scan, frame)
  elseif first == '<' && frame.language.jsx
    frame.position = start
    EnterElement(scan, frame, start)
  else
    # A slash at the end of an unquoted value belongs to the value.
    final code: string = frame.language.jsx ? '{`' : frame.markup.stops.inTag
    frame.position = FindAny(CachedSet(SPACES .. '<>' .. code), start, frame.limit)
  endif
enddef

def StepInTag(scan: dict<any>, frame: dict<any>)
  if frame.quote != ''
    StepInValue(scan, frame)
    return
  endif
  final hit: number = FindAny(CachedSet('<>=' .. frame.markup.stops.inTag), frame.position, frame.limit)
  final character: string = hit < frame.limit ? CharAt(hit) : ''
  if character == '='
    BeginValue(scan, frame, hit)
  elseif character == '>' || character == '/' && CharAt(hit + 1) == '>'
    final end: number = character == '>' ? hit + 1 : hit + 2
    if !empty(scan.frames)
      remove(scan.frames, -1)
    endif
    FinishTag(scan, frame.tag, end, end - 1 > frame.position && CharAt(end - 2) == '/')
  elseif character == '' || !ReadDelimiter(scan, frame, hit)
    if character == '' || character == '<'
      LeaveUnfinished(scan, frame, hit)
    else
      frame.position = hit + 1
    endif
  endif
enddef

# ==== engine/scanner/markup.ts ================================================

# Reads the text between tags.

final LONGEST_STATEMENTS: number = 4000

# Passes over the statements that stand bare in a block's body. Returns whether there were any.
def PassStatements(scan: dict<any>, frame: dict<any>): bool
  if frame.language.bareCode == '' || !IsDirectlyInBlock(frame.nest)
    return false
  endif
  final from: number = frame.position
  final text: string = TextBetween(from, min([from + LONGEST_STATEMENTS, frame.limit]))
  frame.position += matchend(text, '\%#=1\C\v' .. frame.language.bareCode)
  if frame.position == from
    return false
  endif
  PassCode(scan, frame.language, PLAIN_CODE, {from: from, to: frame.position})
  return true
enddef

def StepInMarkup(scan: dict<any>, frame: dict<any>)
  final outside: bool = frame.single && len(frame.nest.open) == 0
  if outside && frame.position > frame.start
    Leave(scan, frame, frame.position)
    return
  endif
  if PassStatements(scan, frame)
    return
  endif
  # JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  final stops: string = '<' .. frame.stops.inText .. (frame.single ? '}' : '')
  if !outside
    SkipWholeElements(scan, frame, stops)
  endif
  final hit: number = FindAny(CachedSet(stops), frame.position, frame.limit)
  final character: string = hit < frame.limit ? CharAt(hit) : ''
  if character == '' || character == '}' && frame.single
    Leave(scan, frame, hit)
    return
  endif
  # Tags come first, since no delimiter in text looks like one.
  if character == '<' && ReadTag(scan, frame, hit)
    return
  endif
  if !ReadDelimiter(scan, frame, hit)
    frame.position = hit + 1
  endif
enddef

# ==== engine/scanner/scanner.ts ===============================================

# Runs the scanner over the reader's text.

# Reading the clock at each step would cost more than the step.
final STEPS_BETWEEN_CHECKS: number = 32

def EnterText(scan: dict<any>, language: dict<any>)
  if language.script
    EnterCode(scan, language, JSX, 0)
    return
  endif
  final markup: dict<any> = EnterMarkup(scan, language, {from: 0, to: END})
  if language.frontMatter && HasAt(0, '---')
    markup.position = Find("\n---", 3, END)
    PassCode(scan, LanguageFor(['typescript']), JSX, {from: 3, to: markup.position})
  endif
enddef

# Reads on in the top frame, up to the next thing of interest.
def Step(scan: dict<any>, frame: dict<any>)
  if frame.kind == 'markup'
    StepInMarkup(scan, frame)
  elseif frame.kind == 'tag'
    StepInTag(scan, frame)
  elseif frame.kind == 'code'
    StepInCode(scan, frame)
  else
    StepInTemplateLiteral(scan, frame)
  endif
enddef

# Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
# are then missing from the result.
def ScanText(language: dict<any>, targets: list<number>, deadline: dict<any>): dict<any>
  final scan: dict<any> = NewScan(targets, deadline)
  final frames: list<dict<any>> = scan.frames
  EnterText(scan, language)
  while len(frames) > 0
    CheckDeadline(deadline)
    var steps: number = 0
    while steps < STEPS_BETWEEN_CHECKS && len(frames) > 0
      Step(scan, frames[len(frames) - 1])
      steps += 1
    endwhile
  endwhile
  return scan
enddef

# ==== engine/pairing/whole.ts =================================================

def Helper__1_engine_pairing_whole(arg__1: any): string
  return arg__1 =~# '\%#=1[A-Z]' ? substitute(arg__1, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : arg__1
enddef

# The whole reading: from the top, as the language reads the text.

final BY_LAYOUT: string = 'by layout, since a tag of its name is unpaired'
final UNDECIDED: string = 'a tag of its name is unpaired, and the layout does not decide'

# Why nesting gives a tag no partner, or nothing if it gives one.
def ReasonForNoPartner(tag: dict<any>): string
  if tag.start < 0
    return 'it is not a tag'
  endif
  if tag.kind == 'empty'
    return SELF_CLOSING
  endif
  if tag.ambiguous
    return 'the branches of a conditional make its partner ambiguous'
  endif
  return tag.partner >= 0 ? '' : UnpairedReason(tag.kind == 'close')
enddef

def PairOf(tag: dict<any>, partner: dict<any>, reason: string): dict<any>
  final same: bool = Helper__1_engine_pairing_whole(NameOfTag(tag)) == Helper__1_engine_pairing_whole(NameOfTag(partner))
  if !same
    return NoPartner('its closer has a short form')
  endif
  return {partner: PlaceOf(partner.start), reason: reason}
enddef

# `nested` and `linedUp` are the partners that nesting and the layout give, or NO_TAG.
def Judge(language: dict<any>, twins: dict<any>, tag: dict<any>, nested: dict<any>, linedUp: dict<any>): dict<any>
  if tag.kind == 'empty' || tag.ambiguous
    return NoPartner(ReasonForNoPartner(tag))
  endif
  final opens: bool = tag.kind == 'open'
  if nested.start >= 0
    final opener: dict<any> = opens ? tag : nested
    final closer: dict<any> = opens ? nested : tag
    # Raw text in which a line starts with an opener of its own name has lost a closer.
    final inner: string = "\n[ \t]*" .. NamePattern(NameOfTag(opener), '')
    if index(language.rawNames, tag.key) >= 0 && IsBetween(opener, closer, inner)
      return NoPartner(UNDECIDED)
    endif
    final forked: bool = opener.nest != closer.nest && HasAlternative(twins, opener, closer)
    if !forked && !IsInDoubt(language, twins, opener, closer)
      return PairOf(tag, nested, 'by nesting')
    endif
    # In markup, what lies between must be indented. A program's lines say nothing of that.
    final program: bool = tag.realm != 'markup' || language.prints != ''
    final laidOut: bool = program || linedUp.start == nested.start || AreTogether(opener, closer)
    if laidOut && IsLinedUp(language, twins, opener, closer)
      return PairOf(tag, nested, BY_LAYOUT)
    endif
  endif
  final fits: bool = linedUp.kind == (opens ? 'close' : 'open') && (linedUp.realm == tag.realm || IsOnPage(language, tag) && IsOnPage(language, linedUp)) && !linedUp.ambiguous && !HasLinedUpPartner(tag) && !HasLinedUpPartner(linedUp)
  if fits && IsLinedUp(language, twins, opens ? tag : linedUp, opens ? linedUp : tag)
    return PairOf(tag, linedUp, BY_LAYOUT)
  endif
  return NoPartner(nested.start < 0 ? ReasonForNoPartner(tag) : UNDECIDED)
enddef

# Where the names stand as tags would, be it in a string or a comment.
def MentionsOf(stems: list<string>): list<number>
  final offsets: list<number> = []
  for stem: string in stems
    for head: string in ['<' .. stem, '</' .. stem]
      var hit: number = Find(head, 0, END)
      while hit < END
        if stridx(NAME_ENDERS, CharAt(hit + strlen(head))) >= 0
          add(offsets, hit)
        endif
        hit = Find(head, hit + 1, END)
      endwhile
    endfor
  endfor
  return offsets
enddef

# A scan passes over strings, comments and whole elements that hold no target. It must read every
# twin where code prints tags, and for a tag whose partner may be in another string or be void.
def ScanFor(language: dict<any>, targets: list<number>, stems: list<string>, deadline: dict<any>): dict<any>
  if language.prints == ''
    final scan: dict<any> = ScanText(language, sort(targets, 'n'), deadline)
    var complete: bool = true
    for tag: dict<any> in scan.sought
      final mayBeVoid: bool = tag.kind == 'close' && index(language.voidNames, tag.key) >= 0
      if tag.realm == 'string' || JoinsOthers(tag) || mayBeVoid
        complete = false
      endif
    endfor
    if complete
      return scan
    endif
  endif
  return ScanText(language, sort(targets + MentionsOf(stems), 'n'), deadline)
enddef

# Takes the `<` of each tag. The reader must be open.
def WholePartners(language: dict<any>, search: dict<any>, places: list<dict<number>>): list<dict<any>>
  final stems: list<string> = []
  final offsets: list<number> = []
  final linedUps: list<number> = []
  for place: dict<number> in places
    final start: dict<any> = TagLine(place)
    final stem: string = ReadHead(strpart(start.line, place.column)).stem
    if index(stems, stem) < 0
      add(stems, stem)
    endif
    add(offsets, OffsetOf(place))
    add(linedUps, LinedUpTwin(search, start, stem))
  endfor
  final scan: dict<any> = ScanFor(language, offsets + linedUps, stems, search.deadline)
  final groups: dict<dict<any>> = GroupTwins(language, scan)
  final pairings: list<dict<any>> = []
  for offset: number in offsets
    CheckDeadline(search.deadline)
    final tag: dict<any> = TagAt(scan, offset)
    final linedUp: dict<any> = TagAt(scan, linedUps[len(pairings)])
    final twins: dict<any> = (has_key(groups, offset)) ? groups[offset] : NoTwins()
    add(pairings, Judge(language, twins, tag, TagAt(scan, tag.partner), linedUp))
  endfor
  return pairings
enddef

# Replaces those of the near reading's `pairings` that are unsure. Each adds its share to the time.
def SettleUnsure(settings: dict<any>, places: list<dict<number>>, pairings: list<dict<any>>)
  final unsure: list<dict<number>> = []
  final indexes: list<number> = []
  var index: number = 0
  while index < len(places)
    if pairings[index].reason != ''
      index += 1
      continue
    endif
    add(unsure, places[index])
    add(indexes, index)
    index += 1
  endwhile
  if len(unsure) == 0
    return
  endif
  final search: dict<any> = NewSearch(settings.timeout * len(unsure))
  OpenReader()
  try
    final settled: list<dict<any>> = WholePartners(LanguageFor(settings.filetypes), search, unsure)
    var each: number = 0
    while each < len(settled)
      pairings[indexes[each]] = settled[each]
      each += 1
    endwhile
  finally
    CloseReader()
  endtry
enddef

# ==== engine/pairing/surroundings.ts ==========================================

# Tells, in no particular language, whether a way keeps clear of comments and code.

# What opens and ends a comment or code in some language. If the two are equal, they alternate.
final BRACKETS: list<list<string>> = [
  ['<!--', '-->'], ['{', '}'], ['<?', '?>'], ['<%', '%>'], ['/*', '*/'],
  ['@*', '*@'], ['<![CDATA[', ']]>'], ['<script', '</script'],
  ['<textarea', '</textarea'], ['`', '`'], ['comment %}', 'comment %}'],
]
final QUOTES: list<list<string>> = [['"', '"']]
final IN_STRING: string = "%(^|[ \t(,.+[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
final ANY_BRACKET: string = '[{}!?%*`\]]|--|script|textarea'
final LONGEST_LEAD: number = 2000
final TYPE_ARGUMENT: string = '\w\<\u$|\<[.0-9A-Za-z_]+\<.$'
# What shows that the rest of a line is in a comment, or in a value.
final ENTERED: string = "%(^|[ \t;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"

final COVERED: string = '\<!--.{-}--\>|\w\= *%("[^"]*"|''[^'']*'')|\w\<\u\w*\>|' .. BracesPattern(3) .. '|\<[?%].{-}[?%]\>|\<%(script|textarea|!\[CDATA).{-}%(\</%(script|textarea)|\]\]\>)'

# Whether the texts leave as many of these comments and the like as they enter.
def IsLevel(texts: list<string>, brackets: list<list<string>>): bool
  for bracket: list<string> in brackets
    final open: string = bracket[0]
    final close: string = bracket[1]
    var level: number = 0
    for text: string in texts
      level += count(text, open) - (open == close ? 0 : count(text, close))
    endfor
    if level != 0 && (open != close || IsOdd(level))
      return false
    endif
  endfor
  return true
enddef

# What precedes a tag on its line. Patterns would be slow on all of a minified one.
def Lead(start: dict<any>): string
  return strpart(start.line, max([0, start.place.column - LONGEST_LEAD]), start.place.column - max([0, start.place.column - LONGEST_LEAD]))
enddef

# Whether two tags stand in the same kind of place: in markup, in comments, or in code.
def StandAlike(opener: dict<any>, closer: dict<any>, between: list<string>, linedUp: bool): bool
  if linedUp && BeginsLine(opener) && BeginsLine(closer)
    return IsLevel(between + [opener.line], slice(BRACKETS, 0, 1))
  endif
  final from: number = opener.place.column + 1
  final first: string = Lead(opener)
  final second: string = Lead(closer)
  if match(first .. '<' .. strpart(opener.line, from, 1), '\%#=1\C\v' .. TYPE_ARGUMENT) >= 0
    return false
  endif
  final entered: bool = match(first, '\%#=1\C\v' .. ENTERED) >= 0
  if match(second, '\%#=1\C\v' .. ENTERED) >= 0 ? !entered : entered
    return false
  endif
  final last: string = strpart(closer.line, 0, closer.place.column)
  final oneRow: bool = opener.place.row == closer.place.row
  final texts: list<string> = between + [
    oneRow ? strpart(last, from) : strpart(opener.line, from) .. "\n" .. last,
  ]
  # In strings of code, the quotes between need not be of one kind.
  final quoted: bool = match(first, '\%#=1\C\v' .. IN_STRING) >= 0 && match(second, '\%#=1\C\v' .. IN_STRING) >= 0
  if !quoted && !IsLevel(texts, QUOTES)
    return false
  endif
  for text: string in texts
    if match(text, '\%#=1\C\v' .. ANY_BRACKET) >= 0
      return IsLevel(texts, BRACKETS)
    endif
  endfor
  return true
enddef

# Whether a twin on the way stands in a comment, a value or code, where it may be no tag. @rare
def HidesTwin(opener: dict<any>, closer: dict<any>, between: list<string>, stem: string): bool
  final from: number = opener.place.column + 1 + strlen(stem)
  final text: string = opener.place.row == closer.place.row ? strpart(opener.line, from, closer.place.column - from) : strpart(opener.line, from) .. join(between, '') .. "\n" .. strpart(closer.line, 0, closer.place.column)
  final twin: string = NamePattern(stem, '/?')
  final twins: number = len(split(text, '\%#=1\C\v' .. twin, 1))
  return twins > 1 && twins != len(split(substitute(text, '\%#=1\C\v' .. COVERED, ' ', 'g'), '\%#=1\C\v' .. twin, 1))
enddef

# ==== engine/pairing/way.ts ===================================================

# Walks from a tag to where nesting ends it, heeding only its twins: the tags of the same name.

# Past so many twins, a chunk that is indented deeper throughout is counted, and not walked.
final MOST_WALKED: number = 1000

# The offset of the twin at which the depth returns to zero, or -1.
def WalkText(way: dict<any>, text: string, stem: string, backward: bool): number
  if stridx(text, stem) < 0
    return -1
  endif
  final pieces: list<string> = split(text, '\%#=1\C\v' .. NamePattern(stem, '/?'), 1)
  final step: number = backward ? -1 : 1
  var offset: number = backward ? strlen(text) : strlen(pieces[0])
  way.walked += len(pieces)
  var left: number = len(pieces) - 1
  while left > 0
    final piece: string = pieces[backward ? left : len(pieces) - left]
    if backward
      offset -= strlen(piece) + 1
    endif
    if strpart(piece, 0, 1) == '/'
      way.depth -= step
    elseif stridx(piece, '/>') < 0 || !IsSelfClosing(WholeTag('<' .. piece))
      way.depth += step
    endif
    if way.depth == 0
      return offset
    endif
    if !backward
      offset += strlen(piece) + 1
    endif
    left -= 1
  endwhile
  return -1
enddef

# Ends the way in the chunk that starts at row `first`. Returns the chunk's rows on the way.
def Arrive(way: dict<any>, chunk: string, first: number, offset: number, backward: bool): string
  final lineStart: number = strridx(strpart(chunk, 0, offset), "\n")
  final above: string = strpart(chunk, 0, lineStart)
  final lineEnd: number = stridx(chunk, "\n", offset)
  way.end = {row: first + count(above, "\n"), column: offset - lineStart - 1}
  return !backward ? above : lineEnd < 0 ? '' : strpart(chunk, lineEnd)
enddef

# Walks as if the tag had this name, over the rows from `top` up to `bottom` at most.
def Walk(search: dict<any>, start: dict<any>, stem: string, top: number, bottom: number): dict<any>
  final backward: bool = start.closing
  final column: number = start.place.column
  final way: dict<any> = {end: NOWHERE, chunks: AsListString([]), depth: 1, walked: 0}
  final side: string = backward ? strpart(start.line, 0, column) : strpart(start.line, column + 1)
  final onLine: number = WalkText(way, side, stem, backward)
  search.bytes += strlen(side)
  if onLine >= 0
    way.end = {row: start.place.row, column: onLine + (backward ? 0 : column + 1)}
  endif
  var edge: number = start.place.row + (backward ? 0 : 1)
  var rows: number = FIRST_ROWS
  while way.depth > 0 && (backward ? edge > top : edge < bottom)
    final first: number = backward ? max([0, edge - rows]) : edge
    final end: number = backward ? edge : min([OldLineCount(), edge + rows])
    var chunk: string = ReadChunk(search, first, end)
    if way.walked > MOST_WALKED && IsDeeper(chunk, start.indent)
      final opened: number = count(chunk, '<' .. stem) - count(chunk, '</' .. stem)
      way.depth += backward ? -opened : opened
    else
      final offset: number = WalkText(way, chunk, stem, backward)
      # A NUL reads as a line feed, and would spoil the count of rows.
      if offset >= 0 && count(chunk, "\n") == end - first
        chunk = Arrive(way, chunk, first, offset, backward)
      endif
    endif
    add(way.chunks, chunk)
    edge = backward ? first : end
    rows = MoreRows(rows)
  endwhile
  if backward
    reverse(way.chunks)
  endif
  return way
enddef

# ==== engine/pairing/near.ts ==================================================

# The near reading: from the tag to its partner and no further, in no particular language. It
# answers only when nesting and a second witness agree. The rest is left to the whole reading.

final BY_BOTH: string = 'by nesting and layout'
final LONGEST_TAG_ROWS: number = 300

def TagAtStart(start: dict<any>): string
  final text: string = strpart(start.line, start.place.column)
  final tag: string = WholeTag(text)
  if tag != ''
    return tag
  endif
  final next: number = start.place.row + 1
  return WholeTag(text .. "\n" .. OldText(next, min([next + LONGEST_TAG_ROWS, OldLineCount()])))
enddef

# HTML lets `</B>` close `<b>`, which the walk does not see.
def MixesCase(texts: list<string>, stem: string): bool
  final small: string = stem =~# '\%#=1[A-Z]' ? substitute(stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : stem
  if stem != small && match(stem, '\%#=1\C\v\l') >= 0
    return false
  endif
  for text: string in texts
    if stem == small ? match(text, '\%#=1\C\v\</\u+\d?\>') >= 0 : stridx(text, '</' .. small .. '>') >= 0
      return true
    endif
  endfor
  return false
enddef

# The second witness of two tags that nest, or nothing.
def Witness(search: dict<any>, opener: dict<any>, closer: dict<any>, way: dict<any>, stem: string): string
  final between: list<string> = way.chunks
  final rows: number = closer.place.row - opener.place.row
  var linedUp: bool = rows > 1 && opener.indent == closer.indent
  for chunk: string in between
    linedUp = linedUp && IsDeeper(chunk, opener.indent)
  endfor
  if !StandAlike(opener, closer, between, linedUp)
    return ''
  endif

  final lines: string = rows == 0 ? opener.line : opener.line .. "\n" .. closer.line
  if MixesCase(linedUp ? [lines] : between + [lines], stem)
    return ''
  endif
  final twice: bool = count(lines, '<' .. stem) + count(lines, '</' .. stem) == 2
  if rows == 0 && twice
    return BY_BOTH
  endif
  if !(linedUp && twice && BeginsLine(closer)) && call('HidesTwin', [opener, closer, between, stem])
    return ''
  endif
  final alone: bool = (rows == 0 || linedUp) && (twice || call('IsBalanced', [lines, stem]))
  if alone && !HasRival(search, opener, stem) && !HasRival(search, closer, stem)
    return BY_BOTH
  endif
  if opener.indent != closer.indent && BeginsLine(opener) && BeginsLine(closer)
    return ''
  endif
  var width: number = min([strlen(opener.indent), strlen(closer.indent)])
  for each: string in between
    while width > 0 && match(each, '\%#=1\C\v' .. ShallowLine(width - 1)) >= 0
      width -= 1
    endwhile
  endfor
  return call('IsBalancedAt', [search, opener.place.row, width, stem]) ? 'by nesting' : ''
enddef

# Whether the rest of the text holds no tag that any reading could take for the partner. @rare
def HasNoCandidate(start: dict<any>, way: dict<any>, stem: string): bool
  final candidate: string = '\c' .. NamePattern(stem, start.closing ? '' : '/')
  final column: number = start.place.column
  final side: string = start.closing ? strpart(start.line, 0, column) : strpart(start.line, column)
  for chunk: string in way.chunks + [side]
    if match(chunk, '\%#=1\C\v' .. candidate) >= 0
      return false
    endif
  endfor
  return true
enddef

def NearPartner(search: dict<any>, place: dict<number>): dict<any>
  final start: dict<any> = TagLine(place)
  final tag: string = TagAtStart(start)
  if tag == ''
    return UNSURE
  endif
  if IsSelfClosing(tag)
    return NoPartner(SELF_CLOSING)
  endif
  final stem: string = ReadHead(tag).stem
  final way: dict<any> = Walk(search, start, stem, 0, OldLineCount())
  if way.end.row < 0
    final isVoid: bool = !start.closing && index(VOID_NAMES, stem) >= 0
    final reason: string = isVoid ? SELF_CLOSING : UnpairedReason(start.closing)
    return call('HasNoCandidate', [start, way, stem]) ? NoPartner(reason) : UNSURE
  endif
  final other: dict<any> = TagLine(way.end)
  final otherTag: string = TagAtStart(other)
  if otherTag == '' || IsSelfClosing(otherTag)
    return UNSURE
  endif
  final opener: dict<any> = start.closing ? other : start
  final closer: dict<any> = start.closing ? start : other
  return {partner: way.end, reason: Witness(search, opener, closer, way, stem)}
enddef

# Reading outward from each of many nested tags could take the square of the text's length.
final MOST_BYTES: number = 20000000

# The timeout bounds each search.
def NearPartners(search: dict<any>, places: list<dict<number>>): list<dict<any>>
  final pairings: list<dict<any>> = []
  for place: dict<number> in places
    search.deadline = DeadlineIn(search.deadline.allowed)
    search.chunks = {}
    add(pairings, search.bytes > MOST_BYTES ? UNSURE : NearPartner(search, place))
  endfor
  return pairings
enddef

# ==== engine/rename/link.ts ===================================================

# A link ties an edited tag to its partner while the user is still at that tag. The partner
# has the tag's name while that is whole. While it is taken apart, it has the last settled name.

# A name that code may well go on with. After any other, code stands for attributes.
final UNFINISHED_NAME: string = '^[hH]$|[-:._]$'

def TailOf(text: string, tag: string): string
  if tag == ''
    return ''
  endif
  final tail: string = strpart(text, strlen(tag) - 1)
  return strpart(tail, 0, matchend(tail, "\\%#=1\\C\\v^[^<\n]*"))
enddef

def NewLink(change: dict<any>, partner: dict<number>): dict<any>
  final head: dict<any> = ReadHead(strpart(OldText(partner.row, partner.row + 1), partner.column))
  final code: string = head.closing ? head.code : change.oldHead.code
  final name: string = stridx(head.code, code) == 0 ? head.stem .. code : head.stem
  return {
    place: change.oldPlace,
    partner: partner,
    bracket: head.closing ? '</' : '<',
    name: name,
    firstName: name,
    settled: name,
    tail: TailOf(change.oldText, WholeTag(change.oldText)),
    attributes: strpart(change.oldHead.code, strlen(code)),
    broken: 0,
  }
enddef

# The link as the old text bears it out, as a list of one or none. An undo may have changed it.
# @rare
def Confirmed(link: dict<any>): list<dict<any>>
  final text: string = strpart(OldText(link.partner.row, link.partner.row + 1), link.partner.column)
  final head: dict<any> = ReadHead('<' .. strpart(text, 1))
  for name: string in [link.name, link.settled, link.firstName]
    if stridx(text, link.bracket .. name) == 0 && strlen(name) >= strlen(head.stem)
      return [
        extendnew(link, {name: name, settled: name == link.name ? link.settled : name}),
      ]
    endif
  endfor
  return []
enddef

# For a tag that ends further down. New lines in place of its attributes make it another tag. @rare
def GoesOnAsBefore(change: dict<any>): bool
  final attributes: string = strpart(change.oldText, 1 + strlen(change.oldHead.stem))
  final rewritten: bool = count(change.newText, "\n") > count(attributes, "\n") && strpart(change.newText, strlen(change.newText) - strlen(attributes)) !=# attributes
  return !rewritten && match(change.newText, "\\%#=1\\C\\v^[^ \t\n]*\\=") < 0
enddef

# Whether the tag is complete, with a name and a `>` of its own. `tail` is as in a link.
def IsWhole(change: dict<any>, closing: bool, tail: string): bool
  final head: dict<any> = change.newHead
  final tag: string = WholeTag(change.newText)
  if closing ? !head.closing : head.closing
    return false
  endif
  if !IsName(head.stem)
    return tag == '<>' || tag == '</>'
  endif
  # `'<h' . $level . '>'` goes on in another string.
  final unfinished: bool = head.code == '' && match(head.stem, '\%#=1\C\v' .. UNFINISHED_NAME) >= 0
  if unfinished && match(change.newText, '\%#=1\C\v^[^ >]*["'']') >= 0
    return false
  endif
  if tag == ''
    return tail == '' && call('GoesOnAsBefore', [change])
  endif
  final now: string = TailOf(change.newText, tag)
  return !IsSelfClosing(tag) && (strlen(now) >= strlen(tail) || strpart(tail, strlen(tail) - strlen(now)) !=# now)
enddef

# The name that a whole tag gives its partner.
def NameFor(link: dict<any>, head: dict<any>): string
  final code: string = strpart(head.code, strlen(head.code) - strlen(link.attributes)) ==# link.attributes ? strpart(head.code, 0, strlen(head.code) - strlen(link.attributes)) : head.code
  if code == ''
    return head.stem
  endif
  final named: bool = head.closing || ReadHead('<' .. link.firstName).code != '' || match(head.stem, '\%#=1\C\v' .. UNFINISHED_NAME) >= 0
  return named ? head.stem .. code : head.stem
enddef

# @rare
def HasBrokenUp(change: dict<any>): bool
  final tag: string = WholeTag(change.oldText)
  return tag != '' && !IsWhole(change, change.oldHead.closing, TailOf(change.oldText, tag))
enddef

# ==== engine/rename/heads.ts ==================================================

# Cuts a text at its heads: each `<` with the slash and name after it.

final HEAD_START: string = '\<%([?%#])@!'

# How many heads a tag may hold in its attributes, and still be seen to end.
final MOST_INNER_HEADS: number = 30

final ALL_BUT_SKELETON: string = '[^<>]+|\<[?%#]|(' .. HEAD .. '|\>)'

# The heads and each `>`, and nothing else.
def Skeleton(text: string): string
  return substitute(text, '\%#=1\C\v' .. ALL_BUT_SKELETON, '\1', 'g')
enddef

# `bare` is the text's skeleton, and `origin` its offset.
def HeadsOf(text: string, bare: string, origin: number): dict<any>
  final pieces: list<string> = split(text, '\%#=1\C\v' .. HEAD_START, 1)
  final offsets: list<number> = []
  var offset: number = origin - 1
  for piece: string in pieces
    add(offsets, offset)
    offset += strlen(piece) + 1
  endfor
  final marks: list<string> = split(bare, '\%#=1\C\v' .. HEAD_START, 1)
  return {
    marks: AsListString(len(marks) == len(pieces) ? marks : pieces),
    pieces: pieces,
    offsets: offsets,
  }
enddef

def TextFrom(heads: dict<any>, index: number): string
  return '<' .. join(slice(heads.pieces, index, index + MOST_INNER_HEADS), '<')
enddef

# The indexes in a range, less whole elements, empty ones, and what only looks like a tag.
def LooseHeads(heads: dict<any>, first: number, end: number): list<number>
  final loose: list<number> = []
  final names: list<string> = []
  var tagEnd: number = 0
  var index: number = first
  while index < end
    if heads.offsets[index] < tagEnd
      index += 1
      continue
    endif
    final text: string = TextFrom(heads, index)
    final tag: string = WholeTag(text)
    final head: dict<any> = ReadHead(text)
    tagEnd = heads.offsets[index] + strlen(tag)
    if IsSelfClosing(tag) || !IsName(head.stem) && tag != '<>' && tag != '</>'
      index += 1
      continue
    endif
    if head.closing && ((len(names) - 1) < 0 ? '/' : get(names, len(names) - 1, '/')) == head.stem
      if !empty(loose)
        remove(loose, -1)
      endif
      if !empty(names)
        remove(names, -1)
      endif
    elseif head.closing || index(VOID_NAMES, head.stem =~# '\%#=1[A-Z]' ? substitute(head.stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : head.stem) < 0
      add(loose, index)
      add(names, head.closing ? '/' : head.stem)
    endif
    index += 1
  endwhile
  return loose
enddef

# ==== engine/rename/alignment.ts ==============================================

# Which head of an old text became which of the new.

def KindOf(heads: dict<any>, index: number): string
  final piece: string = heads.pieces[index]
  if stridx(piece, '/') == 0
    return 'closer'
  endif
  return stridx(piece, '/>') >= 0 && IsSelfClosing(WholeTag(TextFrom(heads, index))) ? 'empty' : 'opener'
enddef

# The order of openers, closers and self-closing tags among some heads.
def Order(heads: dict<any>, indexes: list<number>): string
  final kinds: list<string> = []
  for index: number in indexes
    add(kinds, KindOf(heads, index))
  endfor
  return join(kinds, ' ')
enddef

# How many of the loose heads of one line are the same tags as before.
def SharedHeads(before: dict<any>, olds: list<number>, after: dict<any>, news: list<number>): number
  final was: string = Order(before, olds)
  if was == Order(after, news)
    return len(olds)
  endif
  if was != Order(after, slice(news, 0, 1)) || olds[0] != news[0]
    return 0
  endif
  # A lone tag may be followed by new, indented lines, which open elements too.
  final tail: string = join(slice(after.pieces, news[0], news[1]), '<')
  return stridx(before.pieces[olds[0]], "\n") < 0 && match(tail, "\\%#=1\\C\\v\n[ \t]") >= 0 ? 1 : 0
enddef

# Aligns the heads from `first` on. Whole elements may have come or gone beside them. @rare
def AlignSeveral(before: dict<any>, after: dict<any>, first: number, oldEnd: number): dict<any>
  final newEnd: number = oldEnd + len(after.marks) - len(before.marks)
  final olds: list<number> = LooseHeads(before, first, oldEnd)
  final news: list<number> = LooseHeads(after, first, newEnd)
  # Where the tags of several lines were replaced, it is anyone's guess which became which.
  final replaced: string = join(slice(before.pieces, first, oldEnd - 1), '<')
  final shared: number = stridx(replaced, "\n") >= 0 ? 0 : SharedHeads(before, olds, after, news)
  if oldEnd != newEnd || shared == 1 && olds[0] != news[0]
    return {olds: olds, news: news, shared: shared}
  endif
  final all: list<number> = []
  var index: number = first
  while index < oldEnd
    add(all, index)
    index += 1
  endwhile
  if Order(before, all) != Order(after, all)
    return {olds: olds, news: news, shared: shared}
  endif
  return {olds: all, news: all, shared: len(all)}
enddef

# The unchanged heads at either end are left out, and their offsets go into `moved`.
def AlignHeads(before: dict<any>, after: dict<any>, moved: dict<number>): dict<any>
  var first: number = 1
  var oldEnd: number = len(before.marks)
  var newEnd: number = len(after.marks)
  while first < oldEnd && first < newEnd && before.marks[first] == after.marks[first]
    moved[before.offsets[first]] = after.offsets[first]
    first += 1
  endwhile
  while first < oldEnd && first < newEnd && before.marks[oldEnd - 1] == after.marks[newEnd - 1]
    oldEnd -= 1
    newEnd -= 1
    moved[before.offsets[oldEnd]] = after.offsets[newEnd]
  endwhile
  if oldEnd == first + 1 && newEnd == oldEnd
    return {olds: AsListNumber([first]), news: AsListNumber([first]), shared: 1}
  endif
  return call('AlignSeveral', [before, after, first, oldEnd])
enddef

# ==== engine/rename/difference.ts =============================================

# Narrows a long text to what an edit changed, since patterns are slow and comparisons are not.

# How much is kept on either side of a difference. A shorter text is compared whole.
final MARGIN: number = 2000

# How many bytes two texts of one length share at their starts or ends, or a little less. Vim copies
# a text to slice it, so each step keeps only the half that is in doubt.
def SharedLength(one: string, other: string, atEnd: bool): number
  final half: number = strlen(one) / 2
  if half * 4 < MARGIN
    return 0
  endif
  final near: number = atEnd ? strlen(one) - half : 0
  final left: string = strpart(one, near, near + half - near)
  final right: string = strpart(other, near, near + half - near)
  if left != right
    return SharedLength(left, right, atEnd)
  endif
  final far: number = atEnd ? near - half : half
  return half + SharedLength(strpart(one, far, far + half - far), strpart(other, far, far + half - far), atEnd)
enddef

# The range of the old text that holds every difference, from one `<` to another. @rare
def DifferingRange(before: string, after: string): dict<number>
  final shorter: number = min([strlen(before), strlen(after)])
  final prefix: number = SharedLength(strpart(before, 0, shorter), strpart(after, 0, shorter), false)
  final rest: number = shorter - prefix
  final oldEnd: string = strpart(before, strlen(before) - rest)
  final suffix: number = SharedLength(oldEnd, strpart(after, strlen(after) - rest), true)
  final start: number = strridx(strpart(before, 0, max([0, prefix - MARGIN])), '<')
  final end: number = stridx(before, '<', strlen(before) - suffix + MARGIN)
  return {from: max([0, start]), to: end < 0 ? strlen(before) : end}
enddef

# @rare
def SharedEnds(one: string, other: string): dict<number>
  final most: number = min([strlen(one), strlen(other)])
  var start: number = 0
  var end: number = 0
  while start < most && strpart(one, start, 1) == strpart(other, start, 1)
    start += 1
  endwhile
  while start + end < most && strpart(one, strlen(one) - end - 1, 1) == strpart(other, strlen(other) - end - 1, 1)
    end += 1
  endwhile
  return {start: start, end: end}
enddef

# Whether a name is another with one run of characters left out.
def IsCutShort(was: string, is_: string): bool
  if strlen(is_) >= strlen(was)
    return false
  endif
  final shared: dict<number> = call('SharedEnds', [was, is_])
  return shared.start + shared.end == strlen(is_)
enddef

# ==== engine/rename/revision.ts ===============================================

# What an edit did to the tags: which were changed, which came and went, and where the others are.
# This needs no search, so an edit that changes no head costs none.

final FEW_LINES: number = 100

def TagChange(oldPlace: dict<number>, oldText: string, newPlace: dict<number>, newText: string): dict<any>
  final oldHead: dict<any> = ReadHead(oldText)
  final newHead: dict<any> = ReadHead(newText)
  final renamed: bool = oldHead.stem != newHead.stem || oldHead.code != newHead.code || (oldHead.closing ? !newHead.closing : newHead.closing)
  return {
    oldPlace: oldPlace,
    newPlace: newPlace,
    oldText: oldText,
    newText: newText,
    oldHead: oldHead,
    newHead: newHead,
    renamed: renamed,
  }
enddef

# Adds a tag to the balance of its name, or with a `sign` of -1 takes it away. @rare
def Tally(revision: dict<any>, text: string, sign: number)
  final head: dict<any> = ReadHead(text)
  final key: string = '<' .. head.stem
  revision.gained[key] = get(revision.gained, key, 0) + (head.closing ? -sign : sign)
  revision.structural = true
enddef

# Joining lines can run a name and an attribute together. @rare
def IsJoin(before: string, after: string): bool
  return substitute(before, "\\%#=1\\C\\v[ \t\n]+", '', 'g') == substitute(after, "\\%#=1\\C\\v[ \t\n]+", '', 'g')
enddef

# `always` asks for the moves even where no head has changed.
def CompareHunk(revision: dict<any>, index: number, always: bool)
  final hunk: dict<any> = revision.hunks[index]
  final lines: list<string> = getline(hunk.first + 1, hunk.first + hunk.count)
  var was: string = join(hunk.before, "\n")
  var is_: string = join(lines, "\n")
  final shift: number = strlen(is_) - strlen(was)
  final range: dict<number> = strlen(was) > MARGIN ? call('DifferingRange', [was, is_]) : {from: 0, to: strlen(was)}
  was = strpart(was, range.from, range.to - range.from)
  is_ = strpart(is_, range.from, range.to + shift - range.from)
  final oldBare: string = Skeleton(was)
  final newBare: string = Skeleton(is_)
  if oldBare == newBare && !always
    return
  endif

  final before: dict<any> = HeadsOf(was, oldBare, range.from)
  final after: dict<any> = HeadsOf(is_, newBare, range.from)
  final oldStarts: dict<any> = LineStarts(hunk.before, 0)
  final newStarts: dict<any> = LineStarts(lines, 0)
  final moved: dict<number> = {}
  revision.moves[index] = [
    {
      range: range,
      shift: shift,
      moved: moved,
      oldStarts: oldStarts,
      newStarts: newStarts,
    },
  ]
  final aligned: dict<any> = AlignHeads(before, after, moved)
  final swapped: bool = hunk.replaced == 1 || hunk.count < len(hunk.before) && call('IsJoin', [was, is_])
  final went: list<number> = aligned.olds[aligned.shared :]
  final came: list<number> = aligned.news[aligned.shared :]
  var nth: number = 0
  while nth < aligned.shared
    final from: number = aligned.olds[nth]
    final to: number = aligned.news[nth]
    final same: bool = before.marks[from] == after.marks[to]
    if swapped && !same
      add(went, from)
      add(came, to)
      nth += 1
      continue
    endif
    moved[before.offsets[from]] = after.offsets[to]
    if same
      nth += 1
      continue
    endif
    final oldPlace: dict<number> = PlaceAmong(oldStarts, hunk.oldFirst, before.offsets[from])
    final newPlace: dict<number> = PlaceAmong(newStarts, hunk.first, after.offsets[to])
    add(revision.changes, TagChange(oldPlace, TextFrom(before, from), newPlace, TextFrom(after, to)))
    nth += 1
  endwhile
  for gone: number in went
    call('Tally', [revision, TextFrom(before, gone), -1])
  endfor
  for come: number in came
    call('Tally', [revision, TextFrom(after, come), 1])
  endfor
enddef

def CompareHunks(hunks: list<dict<any>>): dict<any>
  final revision: dict<any> = {
    hunks: hunks,
    changes: AsListDictAny([]),
    gained: AsDictNumber({}),
    structural: false,
    moves: AsDictListDictAny({}),
  }
  var index: number = 0
  while index < len(hunks)
    CompareHunk(revision, index, false)
    index += 1
  endwhile
  return revision
enddef

# Where the `<` that stood at a place stands now, or NOWHERE if that is not certain.
def PlaceNow(revision: dict<any>, old: dict<number>): dict<number>
  final index: number = HunkAbove(old.row)
  if index < 0
    return old
  endif
  final hunk: dict<any> = revision.hunks[index]
  if old.row >= hunk.oldFirst + len(hunk.before)
    return {row: old.row + ShiftBelow(index), column: old.column}
  endif
  if !has_key(revision.moves, index)
    CompareHunk(revision, index, true)
  endif
  final moves: dict<any> = get(revision.moves, index, [])[0]
  var offset: number = moves.oldStarts.values[old.row - hunk.oldFirst] + old.column
  if offset >= moves.range.to
    offset += moves.shift
  elseif offset >= moves.range.from
    offset = get(moves.moved, offset, -1)
  endif
  return offset < 0 ? NOWHERE : PlaceAmong(moves.newStarts, hunk.first, offset)
enddef

# 1 if a few lines have changed, and the only tags that came or went are whole elements.
def AddsOnlyElements(hunks: list<dict<any>>): number
  for hunk: dict<any> in hunks
    if hunk.count > FEW_LINES
      return 0
    endif
  endfor
  final revision: dict<any> = CompareHunks(hunks)
  return len(revision.changes) == 0 && !revision.structural ? 1 : 0
enddef

# ==== engine/rename/draft.ts ==================================================

# The first half of a plan: which changes may be renames, and whose partners must be sought.

# Sorting, moving or rewriting lines leaves the same names in other places. Within one line they may swap.
def IsShuffle(changes: list<dict<any>>): bool
  final surplus: dict<number> = {}
  final heads: list<string> = []
  for change: dict<any> in changes
    final bracket: string = change.oldHead.closing ? '</' : '<'
    final was: string = bracket .. change.oldHead.stem
    final is_: string = bracket .. change.newHead.stem
    surplus[was] = get(surplus, was, 0) + 1
    surplus[is_] = get(surplus, is_, 0) - 1
    if was != is_
      add(heads, was)
    endif
  endfor
  for head: string in heads
    if get(surplus, head, 0) != 0
      return false
    endif
  endfor
  return len(heads) > 0 && changes[0].oldPlace.row != changes[len(changes) - 1].oldPlace.row
enddef

# The last change that starts at or before the noted place, if it reaches that far. @rare
def NotedChanges(changes: list<dict<any>>, noted: dict<number>): list<dict<any>>
  var found: list<dict<any>> = []
  for change: dict<any> in changes
    final place: dict<number> = change.oldPlace
    if place.row > noted.row || place.row == noted.row && place.column > noted.column
      break
    endif
    final length: number = strlen(WholeTag(change.oldText))
    final reaches: bool = length == 0 || place.row < noted.row || noted.column < place.column + length
    found = reaches ? [change] : []
  endfor
  return found
enddef

# The changes that a command, taken as a whole, leaves wanting a partner's change. A patch that adds
# or removes tags of a name has seen to that name itself.
# @rare
def Wanting(revision: dict<any>): list<dict<any>>
  if IsShuffle(revision.changes)
    return []
  endif
  final changes: list<dict<any>> = []
  for change: dict<any> in revision.changes
    final was: number = get(revision.gained, '<' .. change.oldHead.stem, 0)
    if was == 0 && get(revision.gained, '<' .. change.newHead.stem, 0) == 0
      add(changes, change)
    endif
  endfor
  return changes
enddef

# Sets the old text, which the caller must clear, and makes the near reading.
def DraftPlan(request: dict<any>): dict<any>
  SetHunks(request.hunks)
  final revision: dict<any> = CompareHunks(request.hunks)
  final taken: dict<bool> = {}
  for each: dict<any> in revision.changes
    if each.renamed || len(revision.changes) == 1
      taken[PlaceKey(each.oldPlace)] = true
    endif
  endfor
  var links: list<dict<any>> = []
  for kept: dict<any> in request.links
    links = links + call('Confirmed', [kept])
  endfor
  final keys: list<string> = []
  for link: dict<any> in links
    add(keys, PlaceKey(link.place))
  endfor
  final linked: list<dict<any>> = []
  final sought: list<dict<any>> = []
  final places: list<dict<number>> = []
  final alone: bool = len(revision.changes) < 2 && !revision.structural
  final changes: list<dict<any>> = alone ? revision.changes : call('Wanting', [revision])
  for change: dict<any> in request.noted.row < 0 ? changes : call('NotedChanges', [changes, request.noted])
    final index: number = index(keys, PlaceKey(change.oldPlace))
    if index >= 0
      add(linked, {change: change, link: links[index]})
    elseif (IsName(change.oldHead.stem) || match(change.oldText, '\%#=1\C\v^\</?\>') >= 0) && (change.renamed || call('HasBrokenUp', [change]))
      add(sought, change)
      add(places, change.oldPlace)
    endif
  endfor
  final search: dict<any> = NewSearch(request.timeout)
  final pairings: list<dict<any>> = NearPartners(search, places)
  return {
    request: request,
    revision: revision,
    search: search,
    links: links,
    taken: taken,
    linked: linked,
    sought: sought,
    places: places,
    pairings: pairings,
  }
enddef

# ==== engine/rename/habit.ts ==================================================

# Someone who is used to editing both ends does so although the partner has followed. After `Card`
# has become `UserCard`, the same edit at the other end makes `UserUserCard`.

final MOST_WRITTEN: number = 20

# Whether `is` is `was` with `typed` put in somewhere, or in place of a part of it. @rare
def HasTypedIn(was: string, is_: string, typed: string): bool
  final shared: dict<number> = call('SharedEnds', [was, is_])
  var at: number = 0
  while at <= shared.start
    final rest: string = strpart(is_, at + strlen(typed))
    if strpart(is_, at, at + strlen(typed) - at) == typed && strpart(was, strlen(was) - strlen(rest)) ==# rest
      return is_ != typed
    endif
    at += 1
  endwhile
  return false
enddef

# Whether what made `written.to` of `written.from` makes `is` of `was`. @rare
def Repeats(written: dict<string>, was: string, is_: string): bool
  final shared: dict<number> = call('SharedEnds', [written.from, written.to])
  final typed: string = strpart(written.to, shared.start, strlen(written.to) - shared.end - shared.start)
  # Letters that both names have may have been typed again, as by `cw`.
  if call('HasTypedIn', [was, is_, written.to])
    return true
  endif
  if typed != ''
    return call('HasTypedIn', [was, is_, typed])
  endif
  final count: number = strlen(written.from) - strlen(written.to)
  final before: number = max([0, strlen(was) - shared.end - count])
  return is_ == strpart(was, 0, shared.start) .. strpart(was, shared.start + count) || is_ == strpart(was, 0, before) .. strpart(was, before + count)
enddef

# Whether an end that we wrote has now been given one of the edits that led to its name.
def IsDoneTwice(habits: dict<any>, bracket: string, was: string, is_: string): bool
  var earlier: string = was
  for written: dict<string> in is_ == was ? [] : habits.written
    final led: bool = written.bracket == bracket && (written.to == was || written.to == earlier)
    if led && call('Repeats', [written, was, is_])
      return true
    endif
    earlier = led ? written.from : was
  endfor
  return false
enddef

def WithWritten(habits: dict<any>, bracket: string, from: string, to: string): dict<any>
  final written: list<dict<string>> = [{bracket: bracket, from: from, to: to}]
  for each: dict<string> in slice(habits.written, 0, MOST_WRITTEN)
    # A deletion has no text to know it by, so only the latest counts.
    if IsCutShort(each.from, each.to)
      continue
    endif
    if each.bracket != bracket || each.from != from || each.to != to
      add(written, each)
    endif
  endfor
  return {written: written, refused: habits.refused}
enddef

# ==== engine/rename/plan.ts ===================================================

# The second half of a plan: from the changed tags and their partners to the partners' edits.

final FEW_ROWS: number = 200
final TALLEST_TAG: number = 30
final MOST_LINKS: number = 100

# @rare
def FailedPlan(request: dict<any>, failure: string): dict<any>
  return {
    edits: AsListDictAny([]),
    links: AsListDictAny([]),
    habits: request.habits,
    outcome: failure,
    failure: failure,
  }
enddef

# Whether the new name pairs the tag with one on the way, which the layout does not put inside it.
def Mends(draft: dict<any>, link: dict<any>, stem: string): bool
  final partner: dict<number> = link.partner
  final top: number = min([link.place.row, partner.row])
  final bottom: number = max([link.place.row, partner.row]) + 1
  final mender: string = link.bracket .. stem
  if bottom - top <= FEW_ROWS && stridx(OldText(top, bottom), mender) < 0
    return false
  endif
  final start: dict<any> = extendnew(TagLine(link.place), {closing: link.bracket == '<'})
  draft.search.deadline = DeadlineIn(draft.request.timeout)
  final end: dict<number> = Walk(draft.search, start, stem, top, bottom).end
  if end.row < 0
    return false
  endif
  final beyond: number = end.row == partner.row ? end.column - partner.column : end.row - partner.row
  if start.closing ? beyond <= 0 : beyond >= 0
    return false
  endif
  return strlen(TagLine(end).indent) <= strlen(start.indent)
enddef

def Rename(plan: dict<any>, link: dict<any>, partner: dict<number>, newName: string)
  if newName == link.name
    return
  endif
  final bracket: string = link.bracket
  final column: number = partner.column + strlen(bracket)
  add(plan.edits, {
    row: partner.row,
    column: column,
    bracket: bracket,
    oldName: link.name,
    newName: newName,
    putBack: 0,
  })
  plan.habits = WithWritten(plan.habits, bracket, link.name, newName)
enddef

# Puts back a tag that followed its partner and was then given the same edit. Returns whether it did.
def PutBack(plan: dict<any>, draft: dict<any>, change: dict<any>, link: dict<any>, name: string): bool
  final habits: dict<any> = draft.request.habits
  final bracket: string = link.bracket == '<' ? '</' : '<'
  if !IsDoneTwice(habits, bracket, link.name, name)
    return false
  endif
  final first: dict<any> = get(draft.revision.changes, 0, change)
  final refusal: string = PlaceKey(first.newPlace) .. ' ' .. first.newHead.stem
  if refusal == habits.refused
    return false
  endif
  plan.habits.refused = refusal
  final column: number = change.newPlace.column + strlen(bracket)
  add(plan.edits, {
    row: change.newPlace.row,
    column: column,
    bracket: bracket,
    oldName: name,
    newName: link.name,
    putBack: 1,
  })
  return true
enddef

# Adds the partner's edit, if it needs one, and the link as it is afterwards. Returns the outcome.
def Follow(plan: dict<any>, draft: dict<any>, change: dict<any>, link: dict<any>): string
  final key: string = PlaceKey(link.partner)
  if has_key(draft.taken, key)
    return 'the edit changed both ends'
  endif
  draft.taken[key] = true
  final partner: dict<number> = PlaceNow(draft.revision, link.partner)
  if partner.row < 0
    return 'the edit changed its partner too'
  endif
  final named: bool = change.newHead.stem != '' || draft.request.fragments == 1
  final whole: bool = named && IsWhole(change, link.bracket == '<', link.tail)
  final mending: bool = whole && Mends(draft, link, change.newHead.stem)
  final name: string = whole && !mending ? NameFor(link, change.newHead) : link.settled
  if whole && PutBack(plan, draft, change, link, name)
    return 'put back, since it was already renamed'
  endif
  Rename(plan, link, partner, name)
  final deleting: bool = draft.request.typed == 0 && (name == link.name || IsCutShort(link.name, name))
  final settled: string = deleting ? link.settled : name
  add(plan.links, extendnew(link, {
    place: change.newPlace,
    partner: partner,
    name: name,
    settled: settled,
    broken: whole ? 0 : 1,
  }))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return whole ? 'followed on line ' .. (partner.row + 1) : 'its partner waits until the tag is whole'
enddef

# A tag that is taken apart keeps its link through edits elsewhere, one of which may give it a `>`
# on a later line.
# @rare
def CarryLink(plan: dict<any>, draft: dict<any>, link: dict<any>)
  if has_key(draft.taken, PlaceKey(link.place)) || has_key(draft.taken, PlaceKey(link.partner))
    return
  endif
  final place: dict<number> = PlaceNow(draft.revision, link.place)
  final partner: dict<number> = PlaceNow(draft.revision, link.partner)
  if partner.row < 0
    return
  endif
  # `<>` was only a stage of deleting a tag, if the rest goes next. With its line, it may be moving.
  if place.row < 0 && OldLineCount() == line('$')
    Rename(plan, link, partner, link.settled)
  endif
  if place.row < 0 || link.broken == 0
    return
  endif
  final was: string = strpart(OldText(link.place.row, link.place.row + TALLEST_TAG), link.place.column)
  final is_: string = strpart(join(getline(place.row + 1, place.row + TALLEST_TAG), "\n"), place.column)
  if WholeTag(was) != '' || WholeTag(is_) == ''
    add(plan.links, extendnew(link, {place: place, partner: partner}))
  else
    Follow(plan, draft, TagChange(link.place, was, place, is_), link)
  endif
enddef

def AfterEdits(place: dict<number>, edits: list<dict<any>>): dict<number>
  var column: number = place.column
  for edit: dict<any> in edits
    if edit.row == place.row && edit.column <= place.column
      column += strlen(edit.newName) - strlen(edit.oldName)
    endif
  endfor
  return {row: place.row, column: column}
enddef

def OutcomeOf(change: dict<any>, what: string): string
  return '"' .. change.oldHead.stem .. '" became "' .. change.newHead.stem .. '": ' .. what
enddef

def FinishPlan(draft: dict<any>): dict<any>
  final habits: dict<any> = {written: draft.request.habits.written, refused: ''}
  final plan: dict<any> = {
    edits: AsListDictAny([]),
    links: AsListDictAny([]),
    habits: habits,
    outcome: '',
    failure: '',
  }
  for linked: dict<any> in draft.linked
    plan.outcome = OutcomeOf(linked.change, Follow(plan, draft, linked.change, linked.link))
  endfor
  var index: number = 0
  while index < len(draft.sought)
    final change: dict<any> = draft.sought[index]
    final pairing: dict<any> = draft.pairings[index]
    final what: string = pairing.partner.row < 0 ? 'no partner, since ' .. pairing.reason : Follow(plan, draft, change, NewLink(change, pairing.partner))
    plan.outcome = OutcomeOf(change, what)
    index += 1
  endwhile
  for link: dict<any> in draft.links
    if link.broken == 1 || link.name == ''
      call('CarryLink', [plan, draft, link])
    endif
  endfor
  if len(plan.links) > MOST_LINKS
    plan.links = []
  endif
  for next: dict<any> in plan.links
    next.place = AfterEdits(next.place, plan.edits)
    next.partner = AfterEdits(next.partner, plan.edits)
  endfor
  return plan
enddef

# ==== engine/rename/whole-plan.ts =============================================

# From the text before an edit and the text after, the partners' edits, by either reading.

export def PlanWhole(request: dict<any>): dict<any>
  while true
    try
      final draft: dict<any> = DraftPlan(request)
      SettleUnsure(request, draft.places, draft.pairings)
      return FinishPlan(draft)
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      return call('FailedPlan', [request, '' .. error])
    finally
      SetHunks([])
    endtry
  endwhile
  return {}
enddef

# ==== info/engine/describe.ts =================================================

# Answers `:TagalongInfo`: the language, and the tag at a place with its partner.

def Label(place: dict<number>): string
  final head: dict<any> = ReadHead(strpart(TagLine(place).line, place.column))
  final name: string = (head.closing ? '/' : '') .. head.stem
  return '<' .. name .. '> at line ' .. (place.row + 1) .. ', column ' .. (place.column + 1)
enddef

# The `<` of the tag that holds a place: as the language reads it, or else as it looks.
def TagAround(language: dict<any>, query: dict<any>): dict<number>
  final place: dict<number> = query.place
  final scan: dict<any> = ScanText(language, [OffsetOf(place)], DeadlineIn(query.timeout))
  # A tag in another's attribute ends first.
  if len(scan.sought) > 0
    return PlaceOf(scan.sought[0].start)
  endif
  final line: string = TagLine(place).line
  final column: number = strridx(strpart(line, 0, place.column + 1), '<')
  final tag: string = column < 0 ? '' : WholeTag(strpart(line, column))
  final holds: bool = column + strlen(tag) > place.column && IsName(ReadHead(tag).stem)
  return holds ? {row: place.row, column: column} : NOWHERE
enddef

def DescribeTag(language: dict<any>, query: dict<any>): dict<string>
  final place: dict<number> = TagAround(language, query)
  if place.row < 0
    return {language: language.name, tag: 'none', partner: 'none'}
  endif
  final pairings: list<dict<any>> = NearPartners(NewSearch(query.timeout), [place])
  SettleUnsure(query, [place], pairings)
  final found: dict<any> = pairings[0]
  final partner: string = found.partner.row < 0 ? 'none, since ' .. found.reason : Label(found.partner) .. ', ' .. found.reason
  return {language: language.name, tag: Label(place), partner: partner}
enddef

export def Describe(query: dict<any>): dict<string>
  final language: dict<any> = LanguageFor(query.filetypes)
  OpenReader()
  while true
    try
      return DescribeTag(language, query)
    catch /^\%(Vim:Interrupt\)\@!/
      final error: string = v:exception
      return {
        language: language.name,
        tag: 'unknown, since ' .. error,
        partner: 'unknown',
      }
    finally
      CloseReader()
    endtry
  endwhile
  return {}
enddef
