/** What one command's follow means for the next. Each text is one command; see unmark() for the marks. */
import { describe, expect, test } from 'vitest';
import { play, playAll } from './play';

const RULES: Record<string, string[][]> = {
  'while a tag is taken apart, its partner has the name from before the deletions': [
    ['<[e|]m>x</«e|»m>.', '<[m|]>x</«m|em»>.', '<[|b]>x</«em|b»>.'],
    ['<«em|big»>x</[em|big]>.', '<big>x</big[>|].', '<«big|bi»>x</bi[g|>].'],
    ['<«big|bi»>x</bi[g|]>.', '<«bi|big»>x</bi[>|].', '<«big|b»>x</b[i|>].'],
    ['<[em>|nav]\n</em>', '<nav\n[|id="a"\n>\n]</«em|nav»>'],
    ['<em[>|]a > b</em>', '<e[m|]a > b</em>', '<[e|i>]a > b</«em|i»>'],
    ['<em[>|]a\nb > c</em>', '<e[m|i>]a\nb > c</«em|ei»>'],
    ['<em[>|]\n</em>', '<e[m|]\n</em>', '<[e|i>]\n</«em|i»>'],
    ['<em>\n<[/em|]>', '<«em|i»>\n<[|/i]>'],
    ['<em\n c>\n<[/|]em>', '<«em|i»\n c>\n<[em|/i]>'],
  ],
  'such a tag keeps its partner through edits elsewhere': [
    ['<[em|]>\nx</em>', '<>\nx[|x]</em>', '<[|i]>\nxx</«em|i»>'],
    ['a\n<[em|]>x</em>', 'a[|\nb]\n<>x</em>', 'a\nb\n<>x[|x]</em>', 'a\nb\n<[|i]>xx</«em|i»>'],
    ['<b></b><[em|]></em>', '<«b|big»></[b|big]><></em>', '<big></big><[|i]></«em|i»>'],
    [
      '<b></b>\n      <[em|]></em>',
      '<[b|big]></«b|big»>\n      <></em>',
      '<big></big>\n      <[|i]></«em|i»>',
    ],
    ['<[em|]>x</em><b></b>', '<>x</em><[b|big]></«b|big»>', '<[|i]>x</«em|i»><big></big>'],
  ],
  'but not through edits of the partner': [
    ['<[em|]>\n</em>', '<>\n</[em|u]>', '<[|i]>\n</u>'],
    ['<[em|]>\n</em>', '<>\n</em[>|]', '<[|i]>\n</em'],
    ['<[em|]>\n</em>', '<>[\n</em>|]', '<[|i]>'],
    ['<[em|]>\n</em>', '[<>|<em>\n<>]\n</em>', '<[em|b]>\n<>\n</«em|b»>', '<b>\n<[|i]>\n</b>'],
  ],
  'deleting a whole tag changes no partner': [
    ['<[e|]m>\n</«e|»m>', '[<m>\n|]</m>'],
    ['<[e|]m>\n</«e|»m>', '[<m>|]\n</m>'],
    ['<[em|]>\n</em>', '[<>\n|]</em>', '[|<i>\n]</em>'],
    ['<[em|b]>\n</«em|b»>', '[<b>\n|]</b>'],
    ['<[e|]m>\n</«e|»m>', '<m>[|\nx]\n</m>'],
    ['<[e|]m>\n</«e|»m>', '[<m>\n</m>|x]'],
  ],
  'a whole tag settles its name at an edit elsewhere': [
    ['<[e|]m>\nx</«e|»m>', '<m>\n[x|y]</m>', '<[m|]>\ny</m>'],
    ['<[em|b]>\nx</«em|b»>', '<b>\n[x|y]</b>', '<[b|]>\ny</b>'],
    ['<[em|b]>\n</«em|b»>', '<«b|i»>\n</[b|i]>'],
  ],
  'a tag that stays whole is followed each time': [
    ['<[em|b]>x</«em|b»>', '<b[|ig]>x</b«|ig»>', '<[big|]>x</big>'],
    ['<[em|b]>x</«em|b»>', '<b>x[| > y]</b>', '<[b|i]>x > y</«b|i»>'],
  ],
};

describe.each(Object.entries(RULES))('%s', (_, cases) => {
  test.each(cases.map((steps) => [steps]))('%j', (steps) => {
    const { got, want } = playAll('html', steps);
    expect(got).toEqual(want);
  });
});

test.each([
  [['<[A|]>x</«A|»>', '<[>|]x</«|A»>', '<[|B>]x</«A|B»>']],
  [['<«A|»>x</[A|]>']],
  [['<«A|»>x\n</[A|]>', '<«|A»>x\n[</>|]']],
  [['<«A|»>x\n</[A|]>', '<>x[\n</>|]']],
  [['<[A|1]>x</A>']],
])('a fragment is whole in JSX: %j', (steps) => {
  const { got, want } = playAll('jsx', steps);
  expect(got).toEqual(want);
});

test('a name that an Insert has cut short is settled', () => {
  const { links } = play('html', '<em>\n</em>', '<m>\n</em>', { typed: true });
  expect(play('html', '<m>\n</m>', '<m\n</m>', { links }).text).toBe('<m\n</m>');
});

test('a link holds after an undo has given the partner its first name, but not another', () => {
  const { links } = play('html', '<em>\n</em>', '<b>\n</em>');
  const retyped = (partner: string) =>
    play('html', `<>\n${partner}`, `<i>\n${partner}`, { links }).text;
  expect(['</em>', '</emu>', '</u>'].map(retyped)).toEqual([
    '<i>\n</i>',
    '<i>\n</emu>',
    '<i>\n</u>',
  ]);
});

test('a link ends when an undo has taken away the line of its partner', () => {
  const { links } = play('html', '<em>\n</em>', '<>\n</em>');
  expect(play('html', '<>', '<i>', { links })).toMatchObject({ text: '<i>', links: [] });
});

test('many renames keep no links', () => {
  const links = (count: number) =>
    play('html', '<b></b>\n'.repeat(count), '<i></b>\n'.repeat(count)).links.length;
  expect([100, 101].map(links)).toEqual([100, 0]);
});
