import emmet from 'emmet';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allProperties } from '../../ts-src/emmet/engine/css/properties';
import { SEEDED } from '../engine/documents';
import { comparisons } from './css-agreement';
import { expanded } from './command';

const pick = (choices: string) => fc.constantFrom(...choices.split(' '));
const concatenated = (...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((all) => all.join(''));
const theirs = (abbreviation: string) => emmet(abbreviation, { type: 'stylesheet' });

const number = concatenated(pick('0 1 10 .5 1.5 2.0 -3 -.25'), pick('   p e x r px vh %'));
// After a unit one hyphen is a minus sign, and Emmet takes two for a custom property.
const numbers = fc
  .array(number, { minLength: 1, maxLength: 3 })
  .map((all) => all.join('-').replace(/([a-z%])--/g, '$1-'));
const declaration = concatenated(
  fc.oneof(
    concatenated(pick('m p w mah t fsz lh z op bdrs mt pl g fx lts bdw'), pick(' :'), numbers),
    concatenated(pick('c bgc bdc bd1-s olc'), pick('#f #e0 #abc #ffcc00 #123456 #0.5 #fc0.25 #t')),
    pick(
      'dn db dib df dg posa pos:f fll ovh ov-s tac ta:j fwb fsi tdn ttu curp jcsb aic fxdc m0-a m:a vh whsnw bgr:nr',
    ),
  ),
  pick('  !'),
);

test('CSS expands as Emmet does', () => {
  const abbreviations = fc.array(declaration, { minLength: 1, maxLength: 3 });
  const agrees = (parts: string[]) => {
    expect(expanded('css', parts.join('+'))).toBe(theirs(parts.join('+')));
  };
  fc.assert(fc.property(abbreviations, agrees), SEEDED);
});

test("98% of Emmet's short names, and of the ways to type their keywords, give what it gives", () => {
  const { names, keywords } = comparisons();
  const all = [...names, ...keywords];
  const differing = all.filter(({ agrees }) => !agrees).map(({ abbreviation }) => abbreviation);
  expect(all.length).toBeGreaterThan(1900);
  expect(differing.length / all.length, differing.join(' ')).toBeLessThanOrEqual(0.02);
});

test('each name and short name gives its own property', () => {
  for (const { name, shortNames } of allProperties()) {
    for (const typed of [name, ...shortNames])
      expect(expanded('css', `${typed}:inherit`)).toBe(`${name}: inherit;`);
  }
});

test.each([
  ['borle', 'border-left: ;'],
  ['col', 'color: #000;'],
  ['bgs', 'background-size: ;'],
  ['bgs:cv', 'background-size: cover;'],
  ['bgr:n', 'background-repeat: no-repeat;'],
  ['bxz:c', 'box-sizing: content-box;'],
  ['acc', 'align-content: center;'],
  ['acce', 'accent-color: ;'],
  ['fil', 'filter: ;'],
  ['fst:uc', 'font-stretch: ultra-condensed;'],
  ['trf:skewX', 'transform: skewX();'],
  ['mar', 'margin: ;'],
  ['ovs', 'overflow: scroll;'],
  ['columnw', 'column-width: ;'],
  ['padt1', 'padding-top: 1px;'],
  ['backcol#0', 'background-color: #000;'],
  ['text-align-c', 'text-align: center;'],
  ['d:inline-flex', 'display: inline-flex;'],
  ['view-timeline:x', 'view-timeline: x;'],
  ['c:tan', 'color: tan;'],
  ['animn:fade-in', 'animation-name: fade-in;'],
  ['trs:color-.3,top-200-ease-in', 'transition: color 0.3s, top 200ms ease-in;'],
  ['gc1/3', 'grid-column: 1 / 3;'],
  ['m0a', 'margin: 0 auto;'],
  ['w--a-b+h$c+t@d', 'width: var(--a-b);\nheight: $c;\ntop: @d;'],
  ['--a:#f', '--a: #fff;'],
  ['w:calc(1px + 2%)', 'width: calc(1px + 2%);'],
  ['trf:r(9deg)', 'transform: rotate(9deg);'],
  ['bgi:url(a#b,c)', 'background-image: url(a#b,c);'],
  ['cnt"a+b"', 'content: "a+b";'],
  [
    'lg(to right,#0,#f.5)',
    'background-image: linear-gradient(to right, #000, rgba(255, 255, 255, 0.5));',
  ],
  ['-wm-us', '-webkit-user-select: none;\n-moz-user-select: none;\nuser-select: none;'],
  ['-webkit-line-clamp2', '-webkit-line-clamp: 2;'],
  ['(bd+)+t0', 'border: 1px solid #000;\ntop: 0;'],
  ['@m', '@media screen {\n  \n}'],
  ['xyzq', '! "xyzq" stands for no CSS property'],
  ['m1zz', '! "zz" is no unit'],
  ['c#12345', '! "#12345" is not a colour'],
  ['m+', '! margin has no full form, and nothing follows the "+"'],
  ['w:calc(1', '! unclosed ( in the abbreviation'],
  ['m1*2', '! unexpected "*" in the abbreviation'],
])('%s', (abbreviation, want) => {
  expect(expanded('css', abbreviation)).toBe(want);
});
