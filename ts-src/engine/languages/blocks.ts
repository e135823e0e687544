/** How each language writes its conditionals. */
import type { Blocks } from './language';

export const NO_BLOCKS: Blocks = {
  noise: '',
  open: '',
  fork: '',
  end: '',
  custom: '',
  comment: '',
  verbatim: '',
};

const WORD: string = '%([$.:>@0-9A-Za-z_])@1<!';
export const STRINGS: string = `"[^"\\\\]*%(\\\\.[^"\\\\]*)*"|'[^'\\\\]*%(\\\\.[^'\\\\]*)*'`;
const PARENTHESES: string =
  '[ \t\n]*\\([^()]*%(\\([^()]*%(\\([^()]*%(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)[^()]*)*\\)';

export const BRACE_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  noise: `${STRINGS}|/\\*.{-}\\*/|//[^\n%]*`,
  open: '\\{',
  fork: "\\}[ \t\n']*else[^{};]*\\{",
  end: '\\}',
};
export const PHP_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  noise: `${STRINGS}|/\\*.{-}\\*/|%(//|#)[^\n]*`,
  open: `\\{|${WORD}%(if|for|foreach|while|switch)${PARENTHESES}[ \t\n]*:`,
  fork: `${BRACE_BLOCKS.fork}|${WORD}%(else|default|else *if${PARENTHESES}|case[ '"][^:;]*)[ \t\n]*:`,
  end: `\\}|${WORD}end%(if|for|foreach|while|switch)\\W`,
};
export const BLADE_BLOCKS: Blocks = {
  ...PHP_BLOCKS,
  open: `${PHP_BLOCKS.open}|^\\@%(if|hasSection|sectionMissing|empty) *\\(`,
  fork: `${PHP_BLOCKS.fork}|^\\@%(else\\w*|empty$|case|default)`,
  end: `${PHP_BLOCKS.end}|^\\@end%(section|php|verbatim)@!\\w+$`,
  custom: '^\\@%(section|php|end)@!\\w+',
  verbatim: '^\\@verbatim$',
};

const RUBY_START: string = '%(^\\<\\%[-=]*|[\n;=(])[ \t]*';
export const RUBY_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  noise: `${STRINGS}|#[^\n]*`,
  open: `\\{|${RUBY_START}%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|${WORD}do%([:0-9A-Za-z_])@!`,
  fork: `${WORD}%(else|elsif|when|rescue)%(\\w)@!%( +if )?`,
  end: `\\}|${WORD}end%([:0-9A-Za-z_])@!`,
};
export const ELIXIR_BLOCKS: Blocks = {
  ...RUBY_BLOCKS,
  open: `${WORD}%(do|fn)%([:0-9A-Za-z_])@!`,
  fork: `${WORD}else%([:0-9A-Za-z_])@!|-\\> *\\%\\>$`,
  end: `${WORD}end%([:0-9A-Za-z_])@!`,
};
export const JINJA_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  open: '^\\W*%(if\\w*|unless|for|case|switch)\\W',
  fork: '^\\W*%(else|elif|else?if|when|empty)\\W',
  end: '^\\W*end%(if\\w*|unless|for|case|switch)\\W',
  comment: '^\\W*comment\\W',
  verbatim: '^\\W*%(raw|verbatim)\\W',
};
export const SMARTY_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  open: '^\\{%(if|foreach|for|section|while)\\W',
  fork: '^\\{%(foreach|for|section)?else',
  end: '^\\{/%(if|foreach|for|section|while)\\W',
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
  open: `${BRACE_BLOCKS.open}|^\\<c:choose\\W`,
  fork: `${BRACE_BLOCKS.fork}|^\\<c:%(when|otherwise)\\W`,
  end: `${BRACE_BLOCKS.end}|^\\</c:choose\\W`,
};

/** Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise. */
export const GUESSED_BLOCKS: Blocks = {
  ...NO_BLOCKS,
  open: `${JINJA_BLOCKS.open}|${GO_BLOCKS.open}|^\\{\\{#`,
  fork: JINJA_BLOCKS.fork,
  comment: '^\\{\\%-? *comment\\W',
  end: `${JINJA_BLOCKS.end}|${GO_BLOCKS.end}|^\\{\\{/\\w`,
};
