vim9script
# Generated from ts-src/engine/languages/syntaxes.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import './blocks.vim' as from_blocks

# The kinds of code that stand between delimiters.

export final PLAIN_CODE: dict<any> = {
  quotes: '"''`',
  escapes: true,
  multilineStrings: false,
  lineComments: tagalong#vim9#runtime#primitives#AsListString([]),
  heredocs: false,
  javascript: false,
  elements: false,
}
final LONG_STRINGS: dict<any> = extendnew(g:tagalong#vim9#languages#syntaxes#PLAIN_CODE, {quotes: '"''', multilineStrings: true})
export final LIQUID: dict<any> = extendnew(LONG_STRINGS, {escapes: false})
export final DECLARATION: dict<any> = extendnew(g:tagalong#vim9#languages#syntaxes#LIQUID, {elements: true})
# The pieces of PHP that cannot steer, as in `<?= $a ? $b : $c ?>`. Braces, `endif` and the colon of
# `if ($a):` are left out.
final IDLE_PHP: list<string> = [
  '[^"''/#?<{}:e]+|e%(nd[ifws])@!|::|\?\?|' .. from_blocks.STRINGS,
  '/\*[^*]*\*/', '\?%([->])@!%([^"''/#?<{}:]|''[^''\\]*'')*:',
]
export final PHP: dict<any> = extendnew(LONG_STRINGS, {
  lineComments: tagalong#vim9#runtime#primitives#AsListString(['//', '#']),
  heredocs: true,
  idle: '%(%(' .. join(IDLE_PHP, '|') .. ')@>)*',
  landmark: "\n%([ \t]*%(\\l+ )*function[ (])@=",
  inert: '\%#=1\C\v^%(%([^"''/#?<]+|' .. from_blocks.STRINGS .. "|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*",
})
export final CSHARP: dict<any> = extendnew(g:tagalong#vim9#languages#syntaxes#PLAIN_CODE, {
  lineComments: tagalong#vim9#runtime#primitives#AsListString(['//']),
  elements: true,
})
export final JAVASCRIPT: dict<any> = extendnew(g:tagalong#vim9#languages#syntaxes#PLAIN_CODE, {
  lineComments: tagalong#vim9#runtime#primitives#AsListString(['//']),
  javascript: true,
})
# The pieces of a statement that can hide no tag, such as `let a = f('b');`. An element, `<T>`, a regular
# expression, or more than a name in a `${}` does not match.
final PLAIN_CODE_RUN: list<string> = [
  '[^;"''`/<]+', "\"[^\"\\\\\n]*\"|'[^'\\\\\n]*'",
  '`%(%([^`\\$]+|\$\{[.0-9A-Za-z_]*\})@>)*`',
  "//[^\n]*|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/", '\< ',
]
final PLAIN_STATEMENTS: string = '^%(%(%(%(' .. join(PLAIN_CODE_RUN, '|') .. ')@>)*;)@>)*'
# Words that begin a statement or a method, with bars between them.
export final STATEMENT_WORDS: string = 'export|async|function|class|const|let|var|return|if|private|public|protected'
export final JSX: dict<any> = extend(extend({inert: '\%#=1\C\v' .. PLAIN_STATEMENTS}, g:tagalong#vim9#languages#syntaxes#JAVASCRIPT), {
  elements: true,
  landmark: "[;{(]\n|\n%([ \t]*%(\\<\\a|%(" .. g:tagalong#vim9#languages#syntaxes#STATEMENT_WORDS .. ') ))@=',
})
