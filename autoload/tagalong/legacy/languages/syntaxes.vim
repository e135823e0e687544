" Generated from ts-src/engine/languages/syntaxes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The kinds of code that stand between delimiters.

let g:tagalong#legacy#languages#syntaxes#PLAIN_CODE = {
      \   'quotes': '"''`',
      \   'escapes': v:true,
      \   'multilineStrings': v:false,
      \   'lineComments': [],
      \   'heredocs': v:false,
      \   'javascript': v:false,
      \   'elements': v:false,
      \ }
let s:LONG_STRINGS = extend(copy(g:tagalong#legacy#languages#syntaxes#PLAIN_CODE), {'quotes': '"''', 'multilineStrings': v:true})
let g:tagalong#legacy#languages#syntaxes#LIQUID = extend(copy(s:LONG_STRINGS), {'escapes': v:false})
let g:tagalong#legacy#languages#syntaxes#DECLARATION = extend(copy(g:tagalong#legacy#languages#syntaxes#LIQUID), {'elements': v:true})
" The pieces of PHP that cannot steer, as in `<?= $a ? $b : $c ?>`. Braces, `endif` and the colon of
" `if ($a):` are left out.
let s:IDLE_PHP = [
      \   '[^"''/#?<{}:e]+|e%(nd[ifws])@!|::|\?\?|' . g:tagalong#legacy#languages#blocks#STRINGS,
      \   '/\*[^*]*\*/', '\?%([->])@!%([^"''/#?<{}:]|''[^''\\]*'')*:',
      \ ]
let g:tagalong#legacy#languages#syntaxes#PHP = extend(copy(s:LONG_STRINGS), {
      \   'lineComments': ['//', '#'],
      \   'heredocs': v:true,
      \   'idle': '%(%(' . join(s:IDLE_PHP, '|') . ')@>)*',
      \   'landmark': "\n%([ \t]*%(\\l+ )*function[ (])@=",
      \   'inert': '\%#=1\C\v^%(%([^"''/#?<]+|' . g:tagalong#legacy#languages#blocks#STRINGS . "|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*",
      \ })
let g:tagalong#legacy#languages#syntaxes#CSHARP = extend(copy(g:tagalong#legacy#languages#syntaxes#PLAIN_CODE), {'lineComments': ['//'], 'elements': v:true})
let g:tagalong#legacy#languages#syntaxes#JAVASCRIPT = extend(copy(g:tagalong#legacy#languages#syntaxes#PLAIN_CODE), {'lineComments': ['//'], 'javascript': v:true})
" The pieces of a statement that can hide no tag, such as `let a = f('b');`. An element, `<T>`, a regular
" expression, or more than a name in a `${}` does not match.
let s:PLAIN_CODE_RUN = [
      \   '[^;"''`/<]+', "\"[^\"\\\\\n]*\"|'[^'\\\\\n]*'",
      \   '`%(%([^`\\$]+|\$\{[.0-9A-Za-z_]*\})@>)*`',
      \   "//[^\n]*|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/", '\< ',
      \ ]
let s:PLAIN_STATEMENTS = '^%(%(%(%(' . join(s:PLAIN_CODE_RUN, '|') . ')@>)*;)@>)*'
" Words that begin a statement or a method, with bars between them.
let g:tagalong#legacy#languages#syntaxes#STATEMENT_WORDS = 'export|async|function|class|const|let|var|return|if|private|public|protected'
let g:tagalong#legacy#languages#syntaxes#JSX = extend(extend({'inert': '\%#=1\C\v' . s:PLAIN_STATEMENTS}, g:tagalong#legacy#languages#syntaxes#JAVASCRIPT), {
      \   'elements': v:true,
      \   'landmark': "[;{(]\n|\n%([ \t]*%(\\<\\a|%(" . g:tagalong#legacy#languages#syntaxes#STATEMENT_WORDS . ') ))@=',
      \ })

let &cpoptions = s:cpoptions
