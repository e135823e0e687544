// Regular expressions, and the methods that take them.
const NAME = /[a-z][\w-]*/i;
const ATTRIBUTE = new RegExp(String.raw`(${NAME.source})(?:="([^"]*)")?`, 'gi');

export function meanings() {
  const texts = ['a\nb', 'A b', 'ab', 'a\tb', 'abab', ''];
  return [
    /^b/,
    /^b/m,
    /a$/m,
    /a.b/,
    /a.b/s,
    /a\sb/,
    /a\sb/i,
    /\bb\b/,
    /^(ab)\1$/,
    /a(?!b)/,
    /(?<=a)b/,
    /^$/,
  ].map((pattern) => texts.map((text) => (pattern.test(text) ? 'y' : 'n')).join(''));
}

export function groups() {
  const found: string[] = [];
  for (const [, name, value] of 'a b="" c="x"'.matchAll(ATTRIBUTE))
    found.push(`${name}:${value ?? 'none'}`);
  const size = /(\d+)(px)?/.exec('w 12em');
  const lazy = '<a><b>'.match(/<(.+?)>/);
  return [
    ...found,
    size ? `${size[0]} ${size[1]} ${size[2] === undefined}` : 'none',
    lazy?.[1] ?? 'none',
    'ab'.match(/c/)?.[0] ?? 'none',
    ('a1b22'.match(/\d+/g) ?? []).join(),
    String('ab'.match(/\d/g) === null),
    String('a b'.search(/\s/)),
  ];
}

export function replacements() {
  const odd = 'x'.slice(1) + '\\1&~';
  return [
    'a-b-c'.replace(/-/, '+'),
    'a-b-c'.replace(/(\w)-/g, '$1$1$$[$&]'),
    'a-b'.replace(/-/, odd) + 'a-b'.replace('-', '\\&~\n'),
    'a.b.c'.replaceAll('.', `<${odd}>`) + 'a*b*'.replaceAll(odd.slice(9) + '*', ''),
    'my-tag-name'.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
    'a1'.replace(/([a-z])|(\d)/g, (_, letter, digit) => (letter ? 'L' : digit + digit)),
    'aab'.replace(/a*/g, '[$&]'),
    'a\nb'.replace(/^/gm, '> '),
    '1234567'.replace(/\B(?=(?:\d{3})+$)/g, ','),
  ];
}

export function splits() {
  return [
    ' a  b'.split(/\s+/),
    'myTagName'.split(/(?=[A-Z])/),
    'a, b'.split(/(,\s*)/),
    'aaa'.split(/^a/),
    'ab'.split(/x*/),
    ''.split(/x*/),
  ];
}

export function positionsAndNames() {
  const found: string[] = [];
  for (const match of 'a1 b'.matchAll(/(?<letter>[a-z])(?<digit>\d)?/g))
    found.push(`${match.index} ${match.groups?.letter ?? '-'} ${match.groups?.digit ?? '-'}`);
  const word = /\w+/g;
  let next: RegExpExecArray | null;
  while ((next = word.exec('one two three')) !== null) {
    if (next[0] === 'two') continue;
    found.push(`${next.index} ${next[0]}`);
  }
  return [...found, String('ab'.match(/b/)?.index ?? -1)];
}
