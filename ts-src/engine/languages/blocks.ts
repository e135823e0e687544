/** How each language writes its conditionals. The strings are Vim patterns, for steer() in scanner/blocks.ts. */
import type { Blocks, Stretch } from './language';

const SPACE: string = '[ \t\n]*';
const WORD: string = '%([$.:>@0-9A-Za-z_])@1<!';
export const STRINGS: string = String.raw`"[^"\\]*%(\\.[^"\\]*)*"|'[^'\\]*%(\\.[^'\\]*)*'`;
const PARENTHESES: string = String.raw`${SPACE}\([^()]*%(\([^()]*%(\([^()]*%(\([^()]*\)[^()]*)*\)[^()]*)*\)[^()]*)*\)`;

function jinjaStretch(kind: Stretch['kind'], word: string): Stretch {
  return {
    kind,
    opens: ['{% ', '{%- ', '{%', '{%-'].map((open) => open + word),
    close: `end${word}`,
  };
}

export const BRACE_BLOCKS: Blocks = {
  noise: `${STRINGS}|/\\*.{-}\\*/|//[^\n%]*`,
  open: String.raw`\{`,
  fork: "\\}[ \t\n']*else[^{};]*\\{",
  end: String.raw`\}`,
};
export const PHP_BLOCKS: Blocks = {
  noise: `${STRINGS}|/\\*.{-}\\*/|%(//|#)[^\n]*`,
  open: String.raw`\{|${WORD}%(if|for|foreach|while|switch)${PARENTHESES}${SPACE}:`,
  fork: `${BRACE_BLOCKS.fork}|${WORD}%(else|default|else *if${PARENTHESES}|case[ '"][^:;]*)${SPACE}:`,
  end: String.raw`\}|${WORD}end%(if|for|foreach|while|switch)\W`,
};
export const BLADE_BLOCKS: Blocks = {
  ...PHP_BLOCKS,
  open: String.raw`${PHP_BLOCKS.open}|^\@%(if|hasSection|sectionMissing|empty) *\(`,
  fork: String.raw`${PHP_BLOCKS.fork}|^\@%(else\w*|empty$|case|default)`,
  end: String.raw`${PHP_BLOCKS.end}|^\@end%(section|php|verbatim)@!\w+$`,
  custom: /^@(?!section|php|end)\w+/,
  stretches: [{ kind: 'verbatim', opens: ['@verbatim'], close: 'endverbatim' }],
};

const RUBY_START: string = '%(^\\<\\%[-=]*|[\n;=(])[ \t]*';
export const RUBY_BLOCKS: Blocks = {
  noise: `${STRINGS}|#[^\n]*`,
  open: `\\{|${RUBY_START}%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|${WORD}do%([:0-9A-Za-z_])@!`,
  fork: String.raw`${WORD}%(else|elsif|when|rescue)%(\w)@!%( +if )?`,
  end: String.raw`\}|${WORD}end%([:0-9A-Za-z_])@!`,
};
export const ELIXIR_BLOCKS: Blocks = {
  ...RUBY_BLOCKS,
  open: `${WORD}%(do|fn)%([:0-9A-Za-z_])@!`,
  fork: String.raw`${WORD}else%([:0-9A-Za-z_])@!|-\> *\%\>$`,
  end: `${WORD}end%([:0-9A-Za-z_])@!`,
};
export const JINJA_BLOCKS: Blocks = {
  open: String.raw`^\W*%(if\w*|unless|for|case|switch)\W`,
  fork: String.raw`^\W*%(else|elif|else?if|when|empty)\W`,
  end: String.raw`^\W*end%(if\w*|unless|for|case|switch)\W`,
  stretches: [
    jinjaStretch('comment', 'comment'),
    jinjaStretch('verbatim', 'raw'),
    jinjaStretch('verbatim', 'verbatim'),
  ],
};
export const SMARTY_BLOCKS: Blocks = {
  open: String.raw`^\{%(if|foreach|for|section|while)\W`,
  fork: String.raw`^\{%(foreach|for|section)?else`,
  end: String.raw`^\{/%(if|foreach|for|section|while)\W`,
};

const GO_START: string = '^\\{\\{[- \t\n]*';
export const GO_BLOCKS: Blocks = {
  open: String.raw`${GO_START}%(if|range|with|block|define)\W`,
  fork: String.raw`${GO_START}else\W`,
  end: String.raw`${GO_START}end\W`,
};
export const MUSTACHE_BLOCKS: Blocks = {
  open: String.raw`^\{+\~? *%(#|\^\w)`,
  fork: String.raw`^\{+\~? *%(else\W|\^\W|:)`,
  end: String.raw`^\{+\~? */`,
};
export const JSP_BLOCKS: Blocks = {
  ...BRACE_BLOCKS,
  open: String.raw`${BRACE_BLOCKS.open}|^\<c:choose\W`,
  fork: String.raw`${BRACE_BLOCKS.fork}|^\<c:%(when|otherwise)\W`,
  end: String.raw`${BRACE_BLOCKS.end}|^\</c:choose\W`,
};

/** Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise. */
export const GUESSED_BLOCKS: Blocks = {
  open: String.raw`${JINJA_BLOCKS.open}|${GO_BLOCKS.open}|^\{\{#`,
  fork: JINJA_BLOCKS.fork,
  stretches: [jinjaStretch('comment', 'comment')],
  end: String.raw`${JINJA_BLOCKS.end}|${GO_BLOCKS.end}|^\{\{/\w`,
};
