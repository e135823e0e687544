/** Which edits count as renames, judged from the two texts alone. */
import { expect, test, vi } from 'vitest';
import { describe } from '../../ts-src/bundles/engine';
import { setBuffer } from '../../ts-src/host/buffer';
import { play, planFor, playAll } from './plan';

const PAD = ' x'.repeat(1500);

test.each([
  ['a name and a new element', '<b>x</b>', '<em><i>y</i><br>x</b>', '<em><i>y</i><br>x</em>'],
  ['a name after a new element', '<b>x</b>', '<i></i><em>x</b>', '<i></i><em>x</em>'],
  ['a name and fewer elements', '<b><i>y</i><u/>x</b>', '<em>x</b>', '<em>x</em>'],
  ['a name that trades places with a void tag', '<b><br>x</b>', '<HR><em>x</b>', '<HR><em>x</em>'],
  [
    'a name, a comment and a comparison',
    '<b>x</b>',
    '<em><!-- y --> 1 < 2 x</b>',
    '<em><!-- y --> 1 < 2 x</em>',
  ],
  ['a name and a tag in its attribute', '<b>x</b>', '<a c={<d>}>x</b>', '<a c={<d>}>x</a>'],
  [
    'a name and a child that is begun below',
    '<b>\n</b>',
    '<em>\n  <ul>\n</b>',
    '<em>\n  <ul>\n</em>',
  ],
  ['a name and code in a value', '<b>x</b>', '<a c="<?= 1 ?>">x</b>', '<a c="<?= 1 ?>">x</a>'],
  ['a name with code in it', '<b>x</b>', '<h{{ n }}>x</b>', '<h{{ n }}>x</h{{ n }}>'],
  [
    'a name with code after a hyphen',
    '<b>x</b>',
    '<x-<%= n %>>x</b>',
    '<x-<%= n %>>x</x-<%= n %>>',
  ],
  [
    'the code in a name',
    '<t{{ a b }}>x</t{{ a b }}>',
    '<t{{ a c }}>x</t{{ a b }}>',
    '<t{{ a c }}>x</t{{ a c }}>',
  ],
  ['code typed into a closer', '<t>x</t>', '<t>x</t{{ a }}>', '<t{{ a }}>x</t{{ a }}>'],
  ['code taken from a closer', '<h{{ a }}>x</h{{ a }}>', '<h{{ a }}>x</h2>', '<h2>x</h2>'],
  ['a name before template code', '<b{{ c }}>x</b>', '<th{{ c }}>x</b>', '<th{{ c }}>x</th>'],
  ['the closer of a name before code', '<b{{ c }}>x</b>', '<b{{ c }}>x</a>', '<a{{ c }}>x</a>'],
  ['a name with code in brackets', '<b>x</b>', '<h@(n)>x</b>', '<h@(n)>x</h@(n)>'],
  [
    'a name whose code is followed by more',
    '<h{{ a }}{{ b }}>x</h{{ a }}>',
    '<h2{{ b }}>x</h{{ a }}>',
    '<h2{{ b }}>x</h2>',
  ],
  ['names that trade places', '<b>x</b> <i>y</i>', '<i>x</b> <b>y</i>', '<i>x</i> <b>y</b>'],
  ['a name that is all code', '<b>x</b>', '<{{ a }}>x</b>', '<{{ a }}>x</{{ a }}>'],
  ['two pairs, from either end', '<a><b></b></a>', '<c><b></d></a>', '<c><d></d></c>'],
  [
    'flat twins, of which one run is unbalanced',
    ' <b>\n </b>\n<u>\n <b>\n <b>\n </b>\n <b>\n </b>',
    ' <i>\n </b>\n<u>\n <b>\n <i>\n </b>\n <b>\n </b>',
    ' <i>\n </i>\n<u>\n <b>\n <i>\n </b>\n <b>\n </b>',
  ],
  [
    'flat twins of two names',
    '<a>\n</a>\n<b>\n<b>\n</b>',
    '<c>\n</a>\n<b>\n<d>\n</b>',
    '<c>\n</c>\n<b>\n<d>\n</b>',
  ],
  ['a name and a joined line', '<b\n c>x</b>', '<em d>x</b>', '<em d>x</em>'],
  ['a name beside a tag that moved', '<b>\n<u>\nx\n</b>', '<i>\nx\n<u>\n</b>', '<i>\nx\n<u>\n</i>'],
  [
    'a name beside a pair that was added',
    '<b>\nx\ny\nz\n</b>',
    '<i>\n<i>\ny\n</i>\n</b>',
    '<i>\n<i>\ny\n</i>\n</i>',
  ],
  [
    'a name whose tag goes on below and gains an attribute',
    '<b c\n d>x</b>',
    '<i e\n d>x</b>',
    '<i e\n d>x</i>',
  ],
  [
    'a name that ends its string',
    "'<b' . $c . '>x</b>'",
    "'<em' . $c . '>x</b>'",
    "'<em' . $c . '>x</em>'",
  ],
  ['a heading level that is emptied', '<h1 a="b">x</h1>', '<h a="b">x</h1>', '<h a="b">x</h>'],
  ['twins in a row', '<b></b><b></b>', '<i></b><i></b>', '<i></i><i></i>'],
  [
    'names that shift along',
    '<h1>\n</h1>\n<h2>\n</h2>',
    '<h2>\n</h1>\n<h3>\n</h2>',
    '<h2>\n</h2>\n<h3>\n</h3>',
  ],
  [
    'the wrong ends of two twins',
    '<b>\n <b>\n </b>\n</b>',
    '<b>\n <i>\n </b>\n</i>',
    '<i>\n <i>\n </i>\n</i>',
  ],
  ['a tag that goes on below', '<b\n c>x</b>', '<a\n c>x</b>', '<a\n c>x</a>'],
  ['a tag that gains a line', '<b c\n d>x</b>', '<i\n c\n d>x</b>', '<i\n c\n d>x</i>'],
  ['a partner in a changed line', '<b>\n<i>x</b>', '<a>\n<i>xx</b>', '<a>\n<i>xx</a>'],
  ['a partner whose line gains a bracket', '<b>\n</b>', '<a>\n</b> >', '<a>\n</a> >'],
  [
    'a name in a reindented text',
    '<a>\n<b>\n</b>\n</a>',
    '<a>\n\n <i>\n </b>\n</a>',
    '<a>\n\n <i>\n </i>\n</a>',
  ],
  ['a name that a deeper stray has', '<b>\n  </i>\n</b>', '<i>\n  </i>\n</b>', '<i>\n  </i>\n</i>'],
  ['a name that a stray outside has', '<b>x</b></i>', '<i>x</b></i>', '<i>x</i></i>'],
  ['a name that a stray before has', '<i><b>x</b>', '<i><b>x</i>', '<i><i>x</i>'],
  ['a name that a child has', '<b><i></i></b>', '<i><i></i></b>', '<i><i></i></i>'],
  [
    'an opener far along a line',
    `${PAD}<b>${PAD}<i></i>${PAD}</b>`,
    `${PAD}<em>${PAD}<i></i>${PAD}</b>`,
    `${PAD}<em>${PAD}<i></i>${PAD}</em>`,
  ],
  [
    'a closer far along a line',
    `<b>${PAD}<i></i>${PAD}</b>${PAD}<i>`,
    `<b>${PAD}<i></i>${PAD}</em>${PAD}<i>`,
    `<em>${PAD}<i></i>${PAD}</em>${PAD}<i>`,
  ],
  [
    'two names far apart in a line',
    `<a></a>${PAD}${PAD}<b></b>${PAD}`,
    `<c></a>${PAD}${PAD}<b></d>${PAD}`,
    `<c></c>${PAD}${PAD}<d></d>${PAD}`,
  ],
])('follows %s', (_, before, after, want) => {
  expect(play('html', before, after).text).toBe(want);
});

test.each([
  ['both ends, differently', '<b>x</b>', '<i>x</u>'],
  ['both ends, on their own lines', '<b>\n</b>', '<i>\n</u>'],
  ['sorted lines', '<p>\n<b>\n</b>\n</p>', '<b>\n<p>\n</b>\n</p>'],
  ['lines whose tags trade places', '<p>\n<b c>\n</b>\n</p>', '<b d>\n<p>\n</b>\n</p>'],
  ['sorted closers', '<p>\n<b>\n</b>\n</p>', '<p>\n<b>\n</p>\n</b>'],
  ['joined lines', '<b\nc>x</b>', '<bc>x</b>'],
  ['a tag made self-closing', '<b>x</b>', '<hr/>x</b>'],
  ['a tag commented out', '<b>x</b>', '<!--b-->x</b>'],
  ['an opener made a closer', '<b>x</b>', '</i>x</b>'],
  ['a closer made an opener', '<b>x</b>', '<b>x<i>'],
  ['one tag made two', '<b>x</b>', '<i><u>x</b>'],
  ['one tag made two lines', '<b>\n</b>', '<i>\n<u>\n</b>'],
  ['an element made an opener', '<b>x</b>', '<i>'],
  ['a tag that lost its bracket', '<b>x</b>', '<bx</b>'],
  ['a tag that took a later bracket', '<b>x > y</b>', '<bx > y</b>'],
  ['a name that goes on in another string', "'<h2>x</h2>'", "'<h' . $n . '>x</h2>'"],
  ['an emptied name', '<b>x</b>', '<>x</b>'],
  ['an opener that is mended', '<b>x</i></b>', '<i>x</i></b>'],
  ['a closer that is mended', '<b>\n<i>\n</b>', '<b>\n<i>\n</i>'],
  [
    'an opener that is mended far away',
    `<b>\n</i>${'\nx'.repeat(300)}\n</b>`,
    `<i>\n</i>${'\nx'.repeat(300)}\n</b>`,
  ],
  ['an attribute left where the name was', '<b a=c>x</b>', '<a=c>x</b>'],
  ['the same in a tag that goes on below', '<b a=c\n>x</b>', '<a=c\n>x</b>'],
  ['a name that is no name', '<b>x</b>', '<1>x</b>'],
  ['a patch that closes the new name itself', '<b>\nx\n</b>', '<i>\n</i>\n</b>'],
  ['a patch that opens the old name again', '<b>\nx\n</b>', '<i>\n<b>\n</b>'],
  ['a patch that moves tags and adds one', '<a>\n<b>\n</b>\n</a>\nx', '<b>\n<a>\n</b>\n</a>\n<u>'],
  ['a patch that removes a closer of the old name', '<b>\n\n</b>\n</b>', '<i>\n\nx\n</b>'],
  ['an opener made a closer beside a rename', '<a><b></b></a>', '<c></d></b></a>'],
  ['two tags made lines', '<a><b>\n</b></a>', '<c>\n <d>\n <e>\n</b></a>'],
  ['lines of tags that were rewritten', '<b>\n<u></u>\n</b>', '<i>\n<s/>\n<s/>\n</b>'],
  ['a tag whose attributes became other lines', '<b c\n d>x</b>', '<i e\n f\n d>x</b>'],
  ['a partner in a line that was rewritten', '<b>\n<u></b>', '<i>\n</b><s><s>'],
])('does not follow %s', (_, before, after) => {
  expect(play('html', before, after).text).toBe(after);
});

test('does not follow a tag that was put over another', () => {
  const hunks = [{ first: 0, count: 1, oldFirst: 0, before: ['<b>'], replaced: 1 }];
  expect(play('html', '<b>\n</b>', '<i>\n</b>', { hunks }).text).toBe('<i>\n</b>');
});

test.each([
  [0, 0, 'x<c></a> <d>\n</b>'],
  [0, 1, 'x<c></c> <d>\n</b>'],
  [0, 3, 'x<c></c> <d>\n</b>'],
  [0, 4, 'x<c></a> <d>\n</b>'],
  [0, 9, 'x<c></a> <d>\n</d>'],
])('with row %i and column %i noted, only that tag is followed', (row, column, want) => {
  expect(
    play('html', 'x<a></a> <b>\n</b>', 'x<c></a> <d>\n</b>', { noted: { row, column } }).text,
  ).toBe(want);
});

test('a tag may be noted on any of its lines, but not from above', () => {
  const noting = (row: number) =>
    play('html', 'xyz\n<a\n b></a>', 'xyz\n<c\n b></a>', { noted: { row, column: 1 } }).text;
  expect([0, 2].map(noting)).toEqual(['xyz\n<c\n b></a>', 'xyz\n<c\n b></c>']);
});

test.each([
  [
    'html',
    '<em>x</em>.',
    [
      ['<em', '<m'],
      ['<m', '<'],
      ['<>', '<b>'],
    ],
    ['<m>x</m>.', '<>x</em>.', '<b>x</b>.'],
  ],
  [
    'html',
    '<em>x</em>.',
    [
      ['</em', '</strong'],
      ['>.', '.'],
      ['g.', '>.'],
    ],
    ['<strong>x</strong>.', '<em>x</strong.', '<stron>x</stron>.'],
  ],
  [
    'html',
    '<em>a > b</em>',
    [
      ['>a', 'a'],
      ['ma', 'a'],
      ['ea', 'i>a'],
    ],
    ['<ema > b</em>', '<ea > b</em>', '<i>a > b</i>'],
  ],
  [
    'html',
    '<em>\n</em>',
    [
      ['<em>', '<em'],
      ['<em', '<e'],
      ['<e', '<i>'],
    ],
    ['<em\n</em>', '<e\n</em>', '<i>\n</i>'],
  ],
  [
    'html',
    '<em>\n</em>',
    [
      ['</em>', '<>'],
      ['<>', '</i>'],
    ],
    ['<em>\n<>', '<i>\n</i>'],
  ],
  [
    'html',
    'a\n<em>x</em>',
    [
      ['<em', '<'],
      ['a', 'a\nb'],
      ['x', 'xx'],
      ['<>', '<i>'],
    ],
    ['a\n<>x</em>', 'a\nb\n<>x</em>', 'a\nb\n<>xx</em>', 'a\nb\n<i>xx</i>'],
  ],
  [
    'html',
    '<em>\n</em>',
    [
      ['<em', '<'],
      ['</em', '</u'],
      ['<>', '<i>'],
    ],
    ['<>\n</em>', '<>\n</u>', '<i>\n</u>'],
  ],
  [
    'html',
    '<em>\n</em>',
    [
      ['<em', '<'],
      ['\n</em>', ''],
      ['<>', '<i>'],
    ],
    ['<>\n</em>', '<>', '<i>'],
  ],
  [
    'html',
    '<em>\n</em>',
    [
      ['<em', '<m'],
      ['<m>\n', ''],
    ],
    ['<m>\n</m>', '</em>'],
  ],
  [
    'html',
    '<em>\n</em>',
    [
      ['<em', '<b'],
      ['<b>\n', ''],
    ],
    ['<b>\n</b>', '</b>'],
  ],
  [
    'html',
    '<em>\nx</em>',
    [
      ['<em', '<b'],
      ['x', 'y'],
      ['<b', '<'],
    ],
    ['<b>\nx</b>', '<b>\ny</b>', '<>\ny</b>'],
  ],
  [
    'html',
    '<em>\n</em>',
    [
      ['<em', '<b'],
      ['</b', '</i'],
    ],
    ['<b>\n</b>', '<i>\n</i>'],
  ],
  [
    'jsx',
    '<A>x</A>',
    [
      ['<A', '<'],
      ['<>', '<'],
      ['<x', '<B>x'],
    ],
    ['<>x</>', '<x</A>', '<B>x</B>'],
  ],
  [
    'html',
    '<em>\n</em>',
    [
      ['<em', '<m'],
      ['\n', '\nx\n'],
    ],
    ['<m>\n</m>', '<m>\nx\n</m>'],
  ],
  [
    'html',
    '<em>\n</em>',
    [
      ['<em', '<m'],
      ['<m>\n</m>', 'x'],
    ],
    ['<m>\n</m>', 'x'],
  ],
  [
    'html',
    '<em>a\nb > c</em>',
    [
      ['>a', 'a'],
      ['ma', 'i>a'],
    ],
    ['<ema\nb > c</em>', '<ei>a\nb > c</ei>'],
  ],
  ['jsx', '<A>x</A>', [['<A', '<1']], ['<1>x</A>']],
  ['jsx', '<A>x</A>', [['</A', '</']], ['<>x</>']],
] as [string, string, string[][], string[]][])(
  'a follow is provisional: %s %j %j',
  (filetype, text, steps, want) => {
    expect(playAll(filetype, text, steps)).toEqual(want);
  },
);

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

test.each([
  ['<b>\n</b>', '<i>\n</b>', '"b" became "i": followed on line 2'],
  ['<b></b>', '<></b>', '"b" became "": its partner waits until the tag is whole'],
  ['<b></b>', '<i></u>', '"b" became "u": the edit changed both ends'],
  ['<b>\n<u></b>', '<i>\n</b><s><s>', '"b" became "i": the edit changed its partner too'],
  ['<b></i></b>', '<i></i></b>', '"b" became "i": it now pairs with a tag that had no partner'],
  ['<b>', '<i>', '"b" became "i": no partner, since it is not closed'],
  ['<b>x</b>', '<b c=">">x</b>', ''],
  ['1 <2', '1 <3', ''],
  ['a < b', 'a <c b', ''],
  ['<b>x</b>', '<b>x</b> <!--', ''],
  [
    '<script>a<b</script>',
    '<script>a<c</script>',
    '"b" became "c": no partner, since it is not a tag',
  ],
])('the outcome of %j made %j', (before, after, outcome) => {
  expect(play('html', before, after).outcome).toBe(outcome);
});

test.each(['<b></b>', '<b>{</b>'])('the old text of %j does not outlive its request', (text) => {
  planFor('html', text, text.replace('<b', '<i'));
  setBuffer(['<u></u>']);
  expect(describe({ filetypes: ['html'], timeout: 0, place: { row: 0, column: 0 } }).tag).toMatch(
    /^<u>/,
  );
});

test('many renames keep no links', () => {
  const links = (count: number) =>
    play('html', '<b></b>\n'.repeat(count), '<i></b>\n'.repeat(count)).links.length;
  expect([100, 101].map(links)).toEqual([100, 0]);
});

test('the timeout bounds each search, and past it nothing changes', () => {
  let clock = 0;
  const now = vi.spyOn(Date, 'now').mockImplementation(() => clock++);
  const timed = (text: string, timeout: number) =>
    planFor('html', text, text.replaceAll('<b>', '<i>'), { timeout });
  const timedOut = {
    edits: [],
    links: [],
    outcome: 'the search timed out',
    failure: 'the search timed out',
  };
  try {
    for (const element of ['<b>\n  x\n</b>\n', '<b>{</b>\n']) {
      expect(timed(element.repeat(50), 10).edits).toHaveLength(50);
      expect(timed(element, 1)).toEqual(timedOut);
    }
    expect(describe({ filetypes: ['html'], timeout: 1, place: { row: 0, column: 0 } })).toEqual({
      language: 'html',
      tag: 'unknown, since the search timed out',
      partner: 'unknown',
    });
  } finally {
    now.mockRestore();
  }
});
