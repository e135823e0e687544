import emmet from 'emmet';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCommand } from './command';
import { SEEDED } from '../engine/documents';

const pick = (...choices: string[]) => fc.constantFrom(...choices);
const concatenated = (...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((all) => all.join(''));
const repeat = pick('', '', '', '*2', '*3');
const element = concatenated(
  pick(
    'div',
    'p',
    'ul',
    'table',
    'tr',
    'span',
    'em',
    'a',
    'h$',
    'my-box',
    'select',
    'label',
    'bq',
    'btn',
    'form:post',
    '.x',
    '#y',
  ),
  pick(
    '',
    '',
    '.a',
    '.a.b$$',
    '#c$@-',
    '.d$@3',
    '[e]',
    '[e=f g="h i"]',
    "[title='$']",
    '[disabled]',
    '[href=/x]',
  ),
  pick('', '', '{text}', '{n $@-5}', '{a {b} \\$}'),
  repeat,
);
const leaf = pick(
  'br',
  'img',
  'input',
  'input:email',
  'link:css',
  'a:link',
  '{text}',
  'hr*2',
  'img.a',
);

function siblings(depth: number): fc.Arbitrary<string> {
  const group =
    depth > 0 ? [concatenated(pick('('), siblings(depth - 1), pick(')'), repeat, pick('+'))] : [];
  const link = fc.oneof(
    concatenated(element, pick('>', '>', '+', '^', '^^')),
    concatenated(leaf, pick('+', '^')),
    ...group,
  );
  return concatenated(
    fc.array(link, { maxLength: 4 }).map((links) => links.join('')),
    fc.oneof(element, leaf),
  );
}

test.each([
  ['html', {}],
  ['jsx', { 'output.selfClosingStyle': 'xhtml' as const }],
])('%s expands as Emmet does', (syntax, options) => {
  const agrees = (abbreviation: string) => {
    const theirs = emmet(abbreviation, { syntax, options: { 'output.indent': '  ', ...options } });
    expect(runCommand(syntax, '‸', `expand ${abbreviation}`)).toBe(theirs);
  };
  fc.assert(fc.property(siblings(1), agrees), SEEDED);
});

test.each([
  ['lorem3', 'Lorem ipsum dolor.'],
  ['ul>lorem2*2', '<ul>\n  <li>Lorem ipsum.</li>\n  <li>Lorem ipsum.</li>\n</ul>'],
  ['p>b|e', '&lt;p&gt;&lt;b&gt;&lt;/b&gt;&lt;/p&gt;'],
  ['#a>p.b|c', '<div id="a">\n  <p class="b"></p>\n  <!-- /.b -->\n</div>\n<!-- /#a -->'],
  ['ul>li*2|s', '<ul><li></li><li></li></ul>'],
  ['.w-1/2', '<div class="w-1/2"></div>'],
  ["a[title='\"']", '<a href="" title=\'"\'></a>'],
  ['ul>', '! the abbreviation ends too soon'],
  ['(a+b', '! unclosed ( in the abbreviation'],
  ['a[b', '! unclosed [ in the abbreviation'],
  ['a{b', '! unclosed { at character 2 of the abbreviation'],
  ['a b', '! unexpected " " at character 2 of the abbreviation'],
  ['a|x', '! "x" is no filter; there are e, c, s and t'],
  ['1a', '! "1a" is not a tag name'],
  ['(a*999>b*999)*999', '! the abbreviation makes more than 10000 elements'],
  ['a*99999999999999999999', '! the abbreviation makes more than 10000 elements'],
  ['lorem99999999', '! the abbreviation makes more than 1000000 bytes'],
  [`${'a>'.repeat(40)}b`, '! the abbreviation is nested deeper than 30'],
  [`${'('.repeat(500)}b`, '! the abbreviation is nested deeper than 30'],
])('%s', (abbreviation, want) => {
  expect(runCommand('html', '‸', `expand ${abbreviation}`)).toBe(want);
});

test.each([
  [
    'li*>a[title=$#]{$ $#}',
    'a\n\n$ {b}>c',
    '<li><a href="" title="a">1 a</a></li>\n<li><a href="" title="$ {b}>c">2 $ {b}>c</a></li>',
  ],
  ['li*|t', '1. a\n- b', '<li>a</li>\n<li>b</li>'],
  ['p', '  a', '  <p>a</p>'],
  [
    'div>h1+p',
    '  a\n    b',
    '  <div>\n    <h1></h1>\n    <p>\n      a\n        b\n    </p>\n  </div>',
  ],
  ['div', '<pre>\na\n</pre>', '<div>\n  <pre>\na\n</pre>\n</div>'],
  ['img', 'a', '! <img> cannot hold the text to wrap'],
])('wraps lines in %s', (abbreviation, text, want) => {
  expect(runCommand('html', `‸${text}`, `wrap ${abbreviation}`, true)).toBe(want);
});

test('any text is expanded or refused with a reason', () => {
  const text = fc.string({ unit: pick(...'ab1$@-*>+^()[]{}.#/|="\'\\ !'), maxLength: 10 });
  const property = fc.property(text, (abbreviation) => {
    expect(runCommand('html', '‸', `expand ${abbreviation}`)).not.toMatch(/^! \w*Error/);
  });
  fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 10 });
});
