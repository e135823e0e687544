/** The kinds of code that stand between delimiters, and how each writes its conditionals. */
import type { Blocks, Syntax } from './language';

export const PLAIN_CODE: Syntax = {
  quotes: '"\'`',
  multilineStrings: false,
  lineComments: [],
  heredocs: false,
  javascript: false,
  elements: false,
};
const LONG_STRINGS: Syntax = { ...PLAIN_CODE, quotes: '"\'', multilineStrings: true };
export const DECLARATION: Syntax = { ...LONG_STRINGS, elements: true };
export const PHP: Syntax = { ...LONG_STRINGS, lineComments: ['//', '#'], heredocs: true };
export const CSHARP: Syntax = { ...PLAIN_CODE, lineComments: ['//'], elements: true };
export const JAVASCRIPT: Syntax = { ...PLAIN_CODE, lineComments: ['//'], javascript: true };
export const JSX: Syntax = { ...JAVASCRIPT, elements: true };

export const NO_BLOCKS: Blocks = {
  open: '',
  fork: '',
  end: '',
  braces: false,
  comment: '',
  verbatim: '',
};
export const BRACE_BLOCKS: Blocks = { ...NO_BLOCKS, braces: true };
export const JINJA_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  open: '^\\W*%(if\\w*|unless|for|case|switch)\\W',
  fork: '^\\W*%(else|elif|else?if|when|empty)\\W',
  end: '^\\W*end%(if\\w*|unless|for|case|switch)\\W',
  comment: '^\\W*comment\\W',
  verbatim: '^\\W*%(raw|verbatim)\\W',
};
export const RUBY_BLOCKS: Blocks = {
  ...BRACE_BLOCKS,
  open: '^\\W*%(if|unless|case|while|until|for|begin)\\W|\\Wdo%( *\\|[^|]*\\|)?[ \n-]*\\%\\>$|\\Wfn\\W.*-\\> *\\%\\>$',
  fork: '^\\W*%(else|elsif|when|rescue)\\W|-\\> *\\%\\>$',
  end: '^\\W*end\\W',
};
export const PHP_BLOCKS: Blocks = {
  ...BRACE_BLOCKS,
  open: '^\\<\\?%(php)?\\W*%(if|for|foreach|while|switch)\\W.*:[ \t\n]*\\?\\>$',
  fork: '^\\<\\?%(php)?\\W*%(break\\W*)?%(else|elseif|case|default)%(\\W.*)?:[ \t\n]*\\?\\>$',
  end: '^\\<\\?%(php)?\\W*end%(if|for|foreach|while|switch)\\W',
};

const BLADE_WORDS: string =
  '%(if|unless|isset|auth|guest|can|cannot|canany|env|production|error|switch|for|foreach|forelse|while)';
export const BLADE_BLOCKS: Blocks = {
  ...PHP_BLOCKS,
  open: `${PHP_BLOCKS.open}|^\\@%(${BLADE_WORDS}|hasSection)%(\\W|$)|^\\@empty *\\(`,
  fork: `${PHP_BLOCKS.fork}|^\\@%(else\\w*|empty|case|default)%(\\W|$)`,
  end: `${PHP_BLOCKS.end}|^\\@end%(${BLADE_WORDS}|empty)$`,
  verbatim: '^\\@verbatim$',
};
export const GO_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  open: '^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W',
  fork: '^\\{\\{[- \t\n]*else\\W',
  end: '^\\{\\{[- \t\n]*end\\W',
};
export const MUSTACHE_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  open: '^\\{+\\~? *%(#|\\^\\w)',
  fork: '^\\{+\\~? *%(else\\W|\\^\\W|:)',
  end: '^\\{+\\~? */',
};
export const JSP_BLOCKS: Blocks = {
  ...BRACE_BLOCKS,
  open: '^\\<c:choose\\W',
  fork: '^\\<c:%(when|otherwise)\\W',
  end: '^\\</c:choose\\W',
};

/** Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise. */
export const GUESSED_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  open: `${JINJA_BLOCKS.open}|${GO_BLOCKS.open}|^\\{\\{#`,
  fork: JINJA_BLOCKS.fork,
  end: `${JINJA_BLOCKS.end}|${GO_BLOCKS.end}|^\\{\\{/\\w`,
};
