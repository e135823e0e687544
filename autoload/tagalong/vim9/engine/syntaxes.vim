vim9script
# Generated from ts-src/engine/syntaxes.ts by `npm run build`. Do not edit.

# The kinds of code that stand between delimiters, and how each writes its conditionals.

export final PLAIN_CODE: dict<any> = {
  quotes: '"''`',
  multilineStrings: false,
  lineComments: [],
  heredocs: false,
  javascript: false,
  elements: false,
}
export final DECLARATION: dict<any> = extendnew(PLAIN_CODE, {quotes: '"''', multilineStrings: true})
export final PHP: dict<any> = extendnew(DECLARATION, {lineComments: ['//', '#'], heredocs: true})
export final CSHARP: dict<any> = extendnew(PLAIN_CODE, {lineComments: ['//'], elements: true})
export final JAVASCRIPT: dict<any> = extendnew(PLAIN_CODE, {lineComments: ['//'], javascript: true})
export final JSX: dict<any> = extendnew(JAVASCRIPT, {elements: true})

export final NO_BLOCKS: dict<any> = {open: '', fork: '', end: '', braces: false, comment: '', verbatim: ''}
export final BRACE_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {braces: true})
export final JINJA_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {
  open: '^\W*%(if\w*|unless|for|case|switch)\W',
  fork: '^\W*%(else|elif|else?if|when|empty)\W',
  end: '^\W*end%(if\w*|unless|for|case|switch)\W',
  comment: '^\W*comment\W',
  verbatim: '^\W*%(raw|verbatim)\W',
})
export final RUBY_BLOCKS: dict<any> = extendnew(BRACE_BLOCKS, {
  open: "^\\W*%(if|unless|case|while|until|for|begin)\\W|\\Wdo%( *\\|[^|]*\\|)?[ \n-]*\\%\\>$|\\Wfn\\W.*-\\> *\\%\\>$",
  fork: '^\W*%(else|elsif|when|rescue)\W|-\> *\%\>$',
  end: '^\W*end\W',
})
export final PHP_BLOCKS: dict<any> = extendnew(BRACE_BLOCKS, {
  open: "^\\<\\?%(php)?\\W*%(if|for|foreach|while|switch)\\W.*:[ \t\n]*\\?\\>$",
  fork: "^\\<\\?%(php)?\\W*%(break\\W*)?%(else|elseif|case|default)%(\\W.*)?:[ \t\n]*\\?\\>$",
  end: '^\<\?%(php)?\W*end%(if|for|foreach|while|switch)\W',
})

const BLADE_WORDS: string = '%(if|unless|isset|auth|guest|can|cannot|canany|env|production|error|switch|for|foreach|forelse|while)'
export final BLADE_BLOCKS: dict<any> = extendnew(PHP_BLOCKS, {
  open: PHP_BLOCKS.open .. '|^\@%(' .. BLADE_WORDS .. '|hasSection)%(\W|$)|^\@empty *\(',
  fork: PHP_BLOCKS.fork .. '|^\@%(else\w*|empty|case|default)%(\W|$)',
  end: PHP_BLOCKS.end .. '|^\@end%(' .. BLADE_WORDS .. '|empty)$',
  verbatim: '^\@verbatim$',
})
export final GO_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {
  open: "^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W",
  fork: "^\\{\\{[- \t\n]*else\\W",
  end: "^\\{\\{[- \t\n]*end\\W",
})
export final MUSTACHE_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {
  open: '^\{+\~? *%(#|\^\w)',
  fork: '^\{+\~? *%(else\W|\^\W|:)',
  end: '^\{+\~? */',
})
export final JSP_BLOCKS: dict<any> = extendnew(BRACE_BLOCKS, {
  open: '^\<c:choose\W',
  fork: '^\<c:%(when|otherwise)\W',
  end: '^\</c:choose\W',
})

# Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
export final GUESSED_BLOCKS: dict<any> = extendnew(NO_BLOCKS, {
  open: JINJA_BLOCKS.open .. '|' .. GO_BLOCKS.open .. '|^\{\{#',
  fork: JINJA_BLOCKS.fork,
  end: JINJA_BLOCKS.end .. '|' .. GO_BLOCKS.end .. '|^\{\{/\w',
})
