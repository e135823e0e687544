" Generated from ts-src/engine/syntaxes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The kinds of code that stand between delimiters, and how each writes its conditionals.

let g:tagalong#legacy#engine#syntaxes#PLAIN_CODE = {
      \   'quotes': '"''`',
      \   'multilineStrings': 0,
      \   'lineComments': [],
      \   'heredocs': 0,
      \   'javascript': 0,
      \   'elements': 0,
      \ }
let g:tagalong#legacy#engine#syntaxes#DECLARATION = extend(copy(g:tagalong#legacy#engine#syntaxes#PLAIN_CODE), {'quotes': '"''', 'multilineStrings': 1})
let g:tagalong#legacy#engine#syntaxes#PHP = extend(copy(g:tagalong#legacy#engine#syntaxes#DECLARATION), {'lineComments': ['//', '#'], 'heredocs': 1})
let g:tagalong#legacy#engine#syntaxes#CSHARP = extend(copy(g:tagalong#legacy#engine#syntaxes#PLAIN_CODE), {'lineComments': ['//'], 'elements': 1})
let g:tagalong#legacy#engine#syntaxes#JAVASCRIPT = extend(copy(g:tagalong#legacy#engine#syntaxes#PLAIN_CODE), {'lineComments': ['//'], 'javascript': 1})
let g:tagalong#legacy#engine#syntaxes#JSX = extend(copy(g:tagalong#legacy#engine#syntaxes#JAVASCRIPT), {'elements': 1})

let g:tagalong#legacy#engine#syntaxes#NO_BLOCKS = {
      \   'open': '',
      \   'fork': '',
      \   'end': '',
      \   'braces': 0,
      \   'comment': '',
      \   'verbatim': '',
      \ }
let g:tagalong#legacy#engine#syntaxes#BRACE_BLOCKS = extend(copy(g:tagalong#legacy#engine#syntaxes#NO_BLOCKS), {'braces': 1})
let g:tagalong#legacy#engine#syntaxes#JINJA_BLOCKS = extend(copy(g:tagalong#legacy#engine#syntaxes#NO_BLOCKS), {
      \   'open': '^\W*%(if\w*|unless|for|case|switch)\W',
      \   'fork': '^\W*%(else|elif|else?if|when|empty)\W',
      \   'end': '^\W*end%(if\w*|unless|for|case|switch)\W',
      \   'comment': '^\W*comment\W',
      \   'verbatim': '^\W*%(raw|verbatim)\W',
      \ })
let g:tagalong#legacy#engine#syntaxes#RUBY_BLOCKS = extend(copy(g:tagalong#legacy#engine#syntaxes#BRACE_BLOCKS), {
      \   'open': "^\\W*%(if|unless|case|while|until|for|begin)\\W|\\Wdo%( *\\|[^|]*\\|)?[ \n-]*\\%\\>$|\\Wfn\\W.*-\\> *\\%\\>$",
      \   'fork': '^\W*%(else|elsif|when|rescue)\W|-\> *\%\>$',
      \   'end': '^\W*end\W',
      \ })
let g:tagalong#legacy#engine#syntaxes#PHP_BLOCKS = extend(copy(g:tagalong#legacy#engine#syntaxes#BRACE_BLOCKS), {
      \   'open': "^\\<\\?%(php)?\\W*%(if|for|foreach|while|switch)\\W.*:[ \t\n]*\\?\\>$",
      \   'fork': "^\\<\\?%(php)?\\W*%(break\\W*)?%(else|elseif|case|default)%(\\W.*)?:[ \t\n]*\\?\\>$",
      \   'end': '^\<\?%(php)?\W*end%(if|for|foreach|while|switch)\W',
      \ })

let s:BLADE_WORDS = '%(if|unless|isset|auth|guest|can|cannot|canany|env|production|error|switch|for|foreach|forelse|while)'
let g:tagalong#legacy#engine#syntaxes#BLADE_BLOCKS = extend(copy(g:tagalong#legacy#engine#syntaxes#PHP_BLOCKS), {
      \   'open': g:tagalong#legacy#engine#syntaxes#PHP_BLOCKS.open . '|^\@%(' . s:BLADE_WORDS . '|hasSection)%(\W|$)|^\@empty *\(',
      \   'fork': g:tagalong#legacy#engine#syntaxes#PHP_BLOCKS.fork . '|^\@%(else\w*|empty|case|default)%(\W|$)',
      \   'end': g:tagalong#legacy#engine#syntaxes#PHP_BLOCKS.end . '|^\@end%(' . s:BLADE_WORDS . '|empty)$',
      \   'verbatim': '^\@verbatim$',
      \ })
let g:tagalong#legacy#engine#syntaxes#GO_BLOCKS = extend(copy(g:tagalong#legacy#engine#syntaxes#NO_BLOCKS), {
      \   'open': "^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W",
      \   'fork': "^\\{\\{[- \t\n]*else\\W",
      \   'end': "^\\{\\{[- \t\n]*end\\W",
      \ })
let g:tagalong#legacy#engine#syntaxes#MUSTACHE_BLOCKS = extend(copy(g:tagalong#legacy#engine#syntaxes#NO_BLOCKS), {
      \   'open': '^\{+\~? *%(#|\^\w)',
      \   'fork': '^\{+\~? *%(else\W|\^\W|:)',
      \   'end': '^\{+\~? */',
      \ })
let g:tagalong#legacy#engine#syntaxes#JSP_BLOCKS = extend(copy(g:tagalong#legacy#engine#syntaxes#BRACE_BLOCKS), {
      \   'open': '^\<c:choose\W',
      \   'fork': '^\<c:%(when|otherwise)\W',
      \   'end': '^\</c:choose\W',
      \ })

" Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
let g:tagalong#legacy#engine#syntaxes#GUESSED_BLOCKS = extend(copy(g:tagalong#legacy#engine#syntaxes#NO_BLOCKS), {
      \   'open': g:tagalong#legacy#engine#syntaxes#JINJA_BLOCKS.open . '|' . g:tagalong#legacy#engine#syntaxes#GO_BLOCKS.open . '|^\{\{#',
      \   'fork': g:tagalong#legacy#engine#syntaxes#JINJA_BLOCKS.fork,
      \   'end': g:tagalong#legacy#engine#syntaxes#JINJA_BLOCKS.end . '|' . g:tagalong#legacy#engine#syntaxes#GO_BLOCKS.end . '|^\{\{/\w',
      \ })

let &cpoptions = s:cpoptions
