/** Lets Node run the very magic Vim patterns that the engine builds, and no others. */

/** Throws where some editor would not give what Node gives. */
export function demand(holds: boolean, problem: string): void {
  if (!holds) throw new RangeError(`outside the subset: ${problem}`);
}

const TOKEN: RegExp = /\\.|\[(?:\\.|[^\]])+\]|%\(|\)@(?:[>=!]|1<!)|\{(?:-|\d+,?\d*)\}|./gs;

/** The tokens that mean one thing to Vim and another to JavaScript, or to `vim.regex()`. */
const FOREIGN = [
  /^[<>=@&%~{[]$/,
  /^\\(?![acdDlStsuwW1-9])\w$/,
  // In brackets: a named class, or an escaped letter, whose meaning 'cpoptions' changes.
  /^\[(?:[^\\]|\\.)*?(?:\\\w|\[:\w+:)/s,
];

const TRANSLATIONS: Record<string, string> = {
  '.': '[^]',
  '\\s': '[ \\t]',
  '\\S': '[^ \\t]',
  '\\l': '[a-z]',
  '\\u': '[A-Z]',
  '\\a': '[A-Za-z]',
  '\\c': '',
  '{-}': '*?',
};

const LOOKS: Record<string, string> = { ')@=': '(?=', ')@!': '(?!', ')@1<!': '(?<!' };

function translate(pattern: string): string {
  const groups: { opener: string; before: string }[] = [];
  let source = '';
  let captures = 0;
  let atomics = 0;
  for (const { 0: token, index } of pattern.matchAll(TOKEN)) {
    // `\c` is a flag for the whole pattern here, and in Vim it leaves `\l` and `\u` alone.
    const minds = pattern.startsWith('\\c') ? ['\\l', '\\u'] : ['\\c'];
    const isForeign = FOREIGN.some((each) => each.test(token)) || minds.includes(token);
    demand(!isForeign, `${token} at ${index} in the pattern ${pattern}`);
    if (token === '(' || token === '%(') {
      groups.push({ opener: token === '(' ? `(?<g${++captures}>` : '(?:', before: source });
      source = '';
    } else if (token.startsWith(')')) {
      const { opener, before } = groups.pop() ?? { opener: '', before: '' };
      const group = `${opener}${source})`;
      // JavaScript has no atomic group, but it never backtracks into a lookahead.
      const name = `a${++atomics}`;
      const atomic = `(?:(?=(?<${name}>${group}))\\k<${name}>)`;
      source =
        before + (token === ')' ? group : token === ')@>' ? atomic : `${LOOKS[token]}${group})`);
    } else if (token.startsWith('[')) {
      // Before any other character, Vim takes a backslash for a member of the set.
      source += token.replace(/\\./gs, (pair) => ('\\]^-'.includes(pair[1]) ? pair : `\\${pair}`));
    } else {
      source += TRANSLATIONS[token] ?? token.replace(/^\\(\d)$/, '\\k<g$1>');
    }
  }
  return source;
}

/**
 * Splits and replaces as Vim does. The translation adds groups to imitate atomic ones, and those
 * must not show in a split or shift `$1`.
 */
class VimPattern extends RegExp {
  static get [Symbol.species](): RegExpConstructor {
    return RegExp;
  }

  private filledMatches(text: string): RegExpExecArray[] {
    const all = [...text.matchAll(new RegExp(this, `${this.flags.replace('g', '')}g`))];
    demand(
      all.every(([found]) => found !== ''),
      `an empty match of ${this}`,
    );
    return all;
  }

  override [Symbol.split](text: string): string[] {
    // Vim's split() cuts off the text before each search.
    const tokens: string[] = this.source.match(/\\.|\[(?:\\.|[^\]])*\]|\(\?<!|./gs) ?? [];
    demand(
      !tokens.includes('^') && !tokens.includes('(?<!'),
      `a split at ${this}, which looks back`,
    );
    const all = this.filledMatches(text);
    const starts = [0, ...all.map((found) => found.index + found[0].length)];
    return starts.map((start, index) => text.slice(start, all[index]?.index));
  }

  override [Symbol.replace](text: string, by: unknown): string {
    if (this.global) this.filledMatches(text);
    const named = (token: string, group?: string): string => {
      if (!group) return token;
      return this.source.includes(`(?<g${group}>`) ? `$<g${group}>` : '';
    };
    const replacement = typeof by === 'string' ? by.replace(/\$(?:\$|(\d))/g, named) : by;
    return text.replace(new RegExp(this), replacement as string);
  }
}

const compiled = new Map<string, RegExp>();

export function toRegExp(pattern: string, flags: string): RegExp {
  const key = `${flags}/${pattern}`;
  const regExp =
    compiled.get(key) ??
    new VimPattern(translate(pattern), flags + (pattern.startsWith('\\c') ? 'i' : ''));
  compiled.set(key, regExp);
  return regExp;
}
