/** Lets Node run the very magic Vim patterns that the engine builds. */

const TOKEN = /\\.|\[(?:\\.|[^\]])+\]|%\(|\)@(?:[>=!]|1<!)|\{-\}|./gs;

const CLASSES: Record<string, string> = {
  '.': '[^]',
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
  for (const [token] of pattern.matchAll(TOKEN)) {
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
    } else {
      source += CLASSES[token] ?? token.replace(/^\\(\d)$/, '\\k<g$1>');
    }
  }
  return source;
}

const compiled = new Map<string, RegExp>();

export function toRegExp(pattern: string, flags: string): RegExp {
  const key = `${flags}/${pattern}`;
  const regExp =
    compiled.get(key) ??
    new RegExp(translate(pattern), flags + (pattern.startsWith('\\c') ? 'i' : ''));
  compiled.set(key, regExp);
  return regExp;
}
