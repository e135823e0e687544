vim9script
# Generated from ts-src/engine/languages/table.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../text/tag_text.vim' as from_tag_text
import './blocks.vim' as from_blocks
import './syntaxes.vim' as from_syntaxes

# Every language that the scanner knows. To add a template language, add a row to LANGUAGES.

export def Span(kind: string, open: string, close: string, syntax: dict<any> = from_syntaxes.PLAIN_CODE): dict<any>
  return {
    kind: kind,
    open: open,
    close: close,
    syntax: syntax,
    steers: false,
    startsLine: false,
  }
enddef

def Match(open: string, pattern: string, close: any = null): dict<any>
  return {
    kind: 'match',
    open: open,
    close: close,
    pattern: pattern,
    steers: false,
    startsLine: false,
  }
enddef

def Sign(kind: string, open: string): dict<any>
  return {kind: kind, open: open, steers: kind == 'brace', startsLine: false}
enddef

# The same delimiter, which may then open, fork or end a conditional.
def Statement(delimiter: dict<any>): dict<any>
  return extendnew(delimiter, {steers: true})
enddef

# Braces, with others nested in them.
def BracesPattern(depth: number): string
  final nested: string = depth == 0 ? '' : '%(' .. BracesPattern(depth - 1) .. '[^{}]*)*'
  return '\{%([^{}]*' .. nested .. ')@>\}'
enddef

final XML_COMMENTS: list<dict<any>> = [Span('comment', '<!--', '-->'), Span('comment', '<![CDATA[', ']]>')]
final HTML_COMMENTS: list<dict<any>> = [Sign('literal', '<!-->'), Sign('literal', '<!--->')] + XML_COMMENTS
final STRAY_CODE: list<dict<any>> = [
  Span('comment', '<?php', '?>'), Span('comment', '<?=', '?>'),
  Span('comment', '<%', '%>'),
  Match('<#', '\%#=1\C\v^\<#[[:space:]].{-}#\>', '#>'),
]
# Plain HTML files are often templates that the editor did not recognise.
final GUESSED_CODE: list<dict<any>> = [
  Match('{#', "\\%#=1\\C\\v^\\{#[\n \\-].{-}#\\}", '#}'),
  Match('{{--', '\%#=1\C\v^\{\{--.{-}--\}\}', '--}}'),
  Match('{{!--', '\%#=1\C\v^\{\{!--.{-}--\}\}', '--}}'),
  Match('{{', '\%#=1\C\v^\{\{-? ?/\*.{-}\*/ ?-?\}\}', '}}'),
  Statement(Match('{%', "\\%#=1\\C\\v^\\{\\%%(%([^%<\"]+)@>|\\<[ =]|\"[^\"\n]*\"|\\%%([^}])@=)*\\%\\}", '%}')),
  Statement(Match('{{', "\\%#=1\\C\\v^\\{\\{%(%([^<{}\"`]+)@>|\"[^\"\n]*\"|`[^`]*`)*\\}\\}")),
]
final PHP_PRINTS: string = '\%#=1\C\v%(^|\W)%(echo|printf?)\W|\<\?\='
final PHP_CODE: dict<any> = Statement(Span('expression', '<?', '?>', from_syntaxes.PHP))
final PERCENT_CODE: list<dict<any>> = [
  Sign('literal', '<%%'), Span('comment', '<%#', '%>'),
  Span('comment', '<%!--', '--%>'), Statement(Span('code', '<%', '%>')),
]
final SCRIPT_COMMENTS: list<dict<any>> = [Span('comment', '//', "\n"), Span('comment', '/*', '*/')]
final BRACES: list<dict<any>> = [Sign('brace', '{'), Sign('brace', '}')]
final JSX_BRACES: dict<any> = Span('expression', '{', '}', from_syntaxes.JSX)
final PLAIN_BRACES: dict<any> = Span('expression', '{', '}')
final MARKDOWN_CODE: list<dict<any>> = [
  Sign('literal', '\\'), Sign('literal', '\<'), Sign('literal', '\`'),
  Sign('literal', '\{'), Sign('fence', '`'),
  extendnew(Sign('fence', '~~~'), {startsLine: true}),
]

final JINJA_CODE: list<dict<any>> = [
  Span('comment', '{#', '#}'), Statement(Span('expression', '{%', '%}')),
  Span('expression', '{{', '}}'),
]
final ASP_CODE: list<dict<any>> = [Span('comment', '<%--', '--%>'), Statement(Span('code', '<%', '%>'))]
final JSP_CODE: list<dict<any>> = ASP_CODE + [Span('expression', '${', '}')]
final TAG_LIBRARY: string = '\%#=1\C\v^\</?\w+:\w%(%([^<>"]+)@>|"%(%([^"$]+)@>|\$\{[^{}]*\}|\$)*")*\>'
final JSP_ACTIONS: list<dict<any>> = JSP_CODE + [Match('<', TAG_LIBRARY)]
final RAZOR_CODE: list<dict<any>> = [
  Sign('literal', '@@'), Span('comment', '@*', '*@'),
  Span('expression', '@{', '}', from_syntaxes.CSHARP),
  Span('expression', '@code {', '}', from_syntaxes.CSHARP),
  Span('expression', "@code\n{", '}', from_syntaxes.CSHARP),
  Span('expression', '@functions {', '}', from_syntaxes.CSHARP),
  Match('@', "\\%#=1\\C\\v^\\@%(model|inherits|inject|implements|typeparam) [^\n]*"),
  Span('directive', '@', ')'),
]

final SVELTE_CODE: list<dict<any>> = [
  Statement(Span('expression', '{#', '}', from_syntaxes.JAVASCRIPT)),
  Statement(Span('expression', '{:', '}', from_syntaxes.JAVASCRIPT)),
  Statement(Match('{/', "\\%#=1\\C\\v^\\{/\\w+[\n ]*\\}")),
  Span('expression', '{', '}', from_syntaxes.JAVASCRIPT),
]
final BLADE_CODE: list<dict<any>> = [
  PHP_CODE, Span('comment', '{{--', '--}}'), Span('code', '{{', '}}'),
  Span('code', '{!!', '!!}'), Sign('literal', '@@'),
  Statement(Span('directive', '@php(', ')')),
  Statement(Span('directive', '@php (', ')')),
  Span('code', '@php ', '@endphp', from_syntaxes.PHP),
  Span('code', "@php\n", '@endphp', from_syntaxes.PHP),
  Statement(Span('directive', '@', ')')),
]
final SMARTY_CODE: list<dict<any>> = [
  Span('comment', '{*', '*}'), Span('comment', '{literal}', '{/literal}'),
  Sign('literal', '{ '), Sign('literal', "{\n"),
  Statement(Span('expression', '{', '}')),
]
final LIQUID_CODE: list<dict<any>> = [
  Match('{%', "\\%#=1\\C\\v^\\{\\%-?[\n ]*%(#|liquid\\W).{-}\\%\\}", '%}'),
  Statement(Span('expression', '{%', '%}', from_syntaxes.LIQUID)),
  Span('expression', '{{', '}}', from_syntaxes.LIQUID),
]
final HANDLEBARS_CODE: list<dict<any>> = [
  Sign('literal', '\{{'), Span('comment', '{{!--', '--}}'),
  Span('comment', '{{~!--', '--~}}'), Span('comment', '{{!', '}}'),
  Statement(Span('expression', '{{', '}}')),
]
final GO_CODE: list<dict<any>> = [
  Span('comment', '{{/*', '*/'), Span('comment', '{{- /*', '*/'),
  Statement(Span('expression', '{{', '}}')),
]

export final HTML: dict<any> = {
  name: 'html',
  filetypes: tagalong#vim9#runtime#primitives#AsListString(['html', 'xhtml', 'sgml']),
  optionalFiletypes: tagalong#vim9#runtime#primitives#AsListString([]),
  extensions: tagalong#vim9#runtime#primitives#AsListString([]),
  script: false,
  jsx: false,
  casts: false,
  frontMatter: false,
  foldsCase: true,
  voidNames: from_tag_text.VOID_NAMES,
  rawNames: tagalong#vim9#runtime#primitives#AsListString(split('script style textarea title xmp iframe noembed noframes', '\%#=1\C\V ', 1)),
  omittedClosers: tagalong#vim9#runtime#primitives#AsListString(split('li p dt dd option optgroup tr td th thead tbody tfoot rt rp', '\%#=1\C\V ', 1)),
  inText: tagalong#vim9#runtime#primitives#AsListDictAny((HTML_COMMENTS + STRAY_CODE) + GUESSED_CODE),
  inTag: tagalong#vim9#runtime#primitives#AsListDictAny((STRAY_CODE + GUESSED_CODE) + [Match('{', '\%#=1\C\v^' .. BracesPattern(4))]),
  inValue: tagalong#vim9#runtime#primitives#AsListDictAny([]),
  blocks: from_blocks.GUESSED_BLOCKS,
}

# HTML with code that may stand in text, between attributes or in a value. Among the filetypes, a
# word that starts with a dot is the end of a file's name.
def Templated(name: string, selectors: string, code: list<dict<any>>, blocks: any = null): dict<any>
  final words: list<string> = split(selectors, '\%#=1\C\V ', 1)
  final kept: list<string> = []
  for word: string in words
    if stridx(word, '.') != 0
      add(kept, word)
    endif
  endfor
  final kept2: list<string> = []
  for word: string in words
    if stridx(word, '.') == 0
      add(kept2, word)
    endif
  endfor
  return extendnew(HTML, {
    name: name,
    filetypes: kept,
    extensions: kept2,
    inText: tagalong#vim9#runtime#primitives#AsListDictAny(HTML_COMMENTS + code),
    inTag: code,
    inValue: code,
    blocks: blocks,
  })
enddef

# Like templated(), but `<Input>` is not `<input>`, and a quoted value holds no code.
def Components(name: string, selectors: string, code: list<dict<any>>, blocks: any = null): dict<any>
  return extendnew(Templated(name, selectors, code, blocks), {
    foldsCase: false,
    inValue: tagalong#vim9#runtime#primitives#AsListDictAny([]),
  })
enddef

final REACT: dict<any> = extendnew(Components('jsx', 'javascriptreact typescriptreact jsx tsx', []), {
  optionalFiletypes: tagalong#vim9#runtime#primitives#AsListString(['javascript', 'js']),
  script: true,
  jsx: true,
  voidNames: tagalong#vim9#runtime#primitives#AsListString([]),
  rawNames: tagalong#vim9#runtime#primitives#AsListString([]),
  omittedClosers: tagalong#vim9#runtime#primitives#AsListString([]),
  inText: tagalong#vim9#runtime#primitives#AsListDictAny([JSX_BRACES]),
  inTag: tagalong#vim9#runtime#primitives#AsListDictAny([JSX_BRACES] + SCRIPT_COMMENTS),
})

final mapped: list<dict<any>> = []
for comment: dict<any> in SCRIPT_COMMENTS
  add(mapped, extendnew(comment, {startsLine: true}))
endfor
export final LANGUAGES: list<dict<any>> = [
  g:tagalong#vim9#languages#table#HTML,
  extendnew(Components('xml', 'xml svg xsd xslt ant docbk xaml .xaml .axaml', []), {
    optionalFiletypes: tagalong#vim9#runtime#primitives#AsListString(split('docbkxml plist rss wsdl xsl', '\%#=1\C\V ', 1)),
    voidNames: tagalong#vim9#runtime#primitives#AsListString([]),
    rawNames: tagalong#vim9#runtime#primitives#AsListString([]),
    omittedClosers: tagalong#vim9#runtime#primitives#AsListString([]),
    inText: tagalong#vim9#runtime#primitives#AsListDictAny(XML_COMMENTS + [
      Span('comment', '<?', '?>'),
      Span('expression', '<!ENTITY', '>', from_syntaxes.DECLARATION),
    ]),
  }),
  REACT,
  extendnew(REACT, {
    name: 'typescript',
    filetypes: tagalong#vim9#runtime#primitives#AsListString([]),
    optionalFiletypes: tagalong#vim9#runtime#primitives#AsListString(['typescript', 'ts']),
    casts: true,
  }),
  extendnew(Components('vue', 'vue .vue', [Span('code', '{{', '}}', from_syntaxes.JAVASCRIPT)]), {
    inTag: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    verbatimAttribute: 'v-pre',
  }),
  extendnew(Templated('svelte', 'svelte .svelte', SVELTE_CODE, from_blocks.MUSTACHE_BLOCKS), {
    foldsCase: false,
    inTag: tagalong#vim9#runtime#primitives#AsListDictAny(SVELTE_CODE + SCRIPT_COMMENTS),
  }),
  extendnew(Components('astro', 'astro .astro', [JSX_BRACES]), {
    jsx: true,
    frontMatter: true,
    verbatimAttribute: 'is:raw',
    inTag: tagalong#vim9#runtime#primitives#AsListDictAny([JSX_BRACES, Span('comment', '`', '`')]),
  }),
  extendnew(Templated('php', 'php phtml', [PHP_CODE], from_blocks.PHP_BLOCKS), {
    inTag: tagalong#vim9#runtime#primitives#AsListDictAny([PHP_CODE] + g:tagalong#vim9#languages#table#HTML.inTag),
    prints: PHP_PRINTS,
  }),
  extendnew(Templated('blade', 'blade .blade.php', BLADE_CODE, from_blocks.BLADE_BLOCKS), {prints: PHP_PRINTS, shortPrefix: 'x-slot:'}),
  Templated('erb', 'eruby eco .eco', PERCENT_CODE, from_blocks.RUBY_BLOCKS),
  Templated('eex', 'eelixir eex leex .eex .leex', PERCENT_CODE, from_blocks.ELIXIR_BLOCKS),
  Templated('ejs', 'ejs jst .ejs .jst', PERCENT_CODE, from_blocks.BRACE_BLOCKS),
  Templated('asp', 'aspvbs aspperl aspx aspnet .aspx .ascx .master', ASP_CODE, from_blocks.BRACE_BLOCKS),
  Templated('smarty', 'smarty', SMARTY_CODE, from_blocks.SMARTY_BLOCKS),
  extendnew(Components('heex', 'heex surface .heex', PERCENT_CODE + [PLAIN_BRACES], from_blocks.ELIXIR_BLOCKS), {verbatimAttribute: 'phx-no-curly-interpolation', inValue: PERCENT_CODE}),
  Templated('jinja', 'jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera', JINJA_CODE, from_blocks.JINJA_BLOCKS),
  Templated('django', 'htmldjango django', JINJA_CODE, from_blocks.JINJA_BLOCKS),
  Templated('liquid', 'liquid .liquid', LIQUID_CODE, from_blocks.JINJA_BLOCKS),
  extendnew(Templated('handlebars', 'handlebars hbs mustache glimmer .hbs .handlebars .mustache', HANDLEBARS_CODE, from_blocks.MUSTACHE_BLOCKS), {foldsCase: false}),
  Templated('go', 'gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl', GO_CODE, from_blocks.GO_BLOCKS),
  extendnew(Components('templ', 'templ .templ', []), {
    inText: tagalong#vim9#runtime#primitives#AsListDictAny((HTML_COMMENTS + [
      Sign('brace', "{\n"), Sign('brace', '}'), PLAIN_BRACES,
      Span('directive', '@', ')'),
    ]) + mapped),
    inTag: tagalong#vim9#runtime#primitives#AsListDictAny([
      extendnew(Span('code', 'if ', "{\n"), {startsLine: true}),
      Span('code', '} else if ', "{\n"), Sign('literal', "{\n"), PLAIN_BRACES,
    ]),
  }),
  extendnew(Templated('angular', 'htmlangular angular', []), {
    inText: tagalong#vim9#runtime#primitives#AsListDictAny((HTML_COMMENTS + [Span('expression', '{{', '}}'), Span('directive', '@', ')')]) + BRACES),
    verbatimAttribute: 'ngNonBindable',
  }),
  extendnew(Templated('jsp', 'jsp .jspf', JSP_CODE, from_blocks.JSP_BLOCKS), {
    controlPrefix: 'c:',
    inTag: JSP_ACTIONS,
    inValue: tagalong#vim9#runtime#primitives#AsListDictAny([Span('code', '${', '}')] + JSP_ACTIONS),
  }),
  extendnew(Templated('razor', 'razor cshtml .cshtml .razor', RAZOR_CODE), {
    foldsCase: false,
    inText: tagalong#vim9#runtime#primitives#AsListDictAny((HTML_COMMENTS + RAZOR_CODE) + BRACES),
    bareCode: "\\%#=1\\C\\v^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n\"@]+)@>|\"[^\"\n]*\")*;?)@>)*",
  }),
  extendnew(g:tagalong#vim9#languages#table#HTML, {
    name: 'markdown',
    filetypes: tagalong#vim9#runtime#primitives#AsListString([]),
    optionalFiletypes: tagalong#vim9#runtime#primitives#AsListString(['markdown', 'pandoc', 'rmd', 'quarto']),
    inText: tagalong#vim9#runtime#primitives#AsListDictAny(HTML_COMMENTS + MARKDOWN_CODE),
  }),
  extendnew(REACT, {
    name: 'mdx',
    filetypes: tagalong#vim9#runtime#primitives#AsListString(['mdx']),
    extensions: tagalong#vim9#runtime#primitives#AsListString(['.mdx']),
    optionalFiletypes: tagalong#vim9#runtime#primitives#AsListString([]),
    script: false,
    inText: tagalong#vim9#runtime#primitives#AsListDictAny((HTML_COMMENTS + MARKDOWN_CODE) + [JSX_BRACES]),
  }),
]

final PLACEHOLDER: dict<any> = Span('expression', '${', '}', from_syntaxes.JSX)

# Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
export final QUOTED_MARKUP: dict<any> = extendnew(g:tagalong#vim9#languages#table#HTML, {
  name: 'quoted',
  inText: tagalong#vim9#runtime#primitives#AsListDictAny(HTML_COMMENTS + [PLACEHOLDER]),
  inTag: tagalong#vim9#runtime#primitives#AsListDictAny([PLACEHOLDER, PLAIN_BRACES]),
  inValue: tagalong#vim9#runtime#primitives#AsListDictAny([PLACEHOLDER]),
})

# These say less about a file than any other part of a dotted filetype.
final HOST_FILETYPES: list<string> = split('html xml php markdown javascript typescript', '\%#=1\C\V ', 1)

# The words that select a language.
export def SelectorsOf(language: dict<any>): list<string>
  return ([language.name] + language.filetypes) + language.optionalFiletypes
enddef

# The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
export def LanguageFor(parts: list<string>): dict<any>
  var host: dict<any> = HTML
  for part: string in parts
    var language: any = null
    for each: dict<any> in LANGUAGES
      if index(SelectorsOf(each), part) >= 0
        language = each
        break
      endif
    endfor
    if language == null || part == 'html'
      continue
    endif
    if index(HOST_FILETYPES, part) < 0
      return language
    endif
    host = language
  endfor
  return host
enddef
