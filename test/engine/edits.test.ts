/** Which edits count as renames, judged from the two texts alone. */
import { expect, test } from 'vitest';
import { followed, planFor } from './plan';

test.each([
  ['a name and a new element', '<b>x</b>', '<em><i>y</i><br>x</b>', '<em><i>y</i><br>x</em>'],
  ['a name and code in a value', '<b>x</b>', '<a c="<?= 1 ?>">x</b>', '<a c="<?= 1 ?>">x</a>'],
  ['a name with code in it', '<b>x</b>', '<h{{ n }}>x</b>', '<h{{ n }}>x</h{{ n }}>'],
  ['a name before template code', '<b{{ c }}>x</b>', '<a{{ c }}>x</b>', '<a{{ c }}>x</a>'],
  ['two pairs, from either end', '<a><b></b></a>', '<c><b></d></a>', '<c><d></d></c>'],
  [
    'a name in a reindented text',
    '<a>\n<b>\n</b>\n</a>',
    '<a>\n\n <i>\n </b>\n</a>',
    '<a>\n\n <i>\n </i>\n</a>',
  ],
])('follows %s', (_, before, after, want) => {
  expect(followed('html', before, after)).toBe(want);
});

test.each([
  ['both ends, differently', '<b>x</b>', '<i>x</u>'],
  ['sorted lines', '<p>\n<b>\n</b>\n</p>', '<b>\n<p>\n</b>\n</p>'],
  ['joined lines', '<b\nid="a">x</b>', '<bid="a">x</b>'],
  ['a tag made self-closing', '<b>x</b>', '<hr/>x</b>'],
  ['a tag commented out', '<b>x</b>', '<!--b-->x</b>'],
  ['an opener made a closer', '<b>x</b>', '</i>x</b>'],
  ['one tag made two', '<b>x</b>', '<i><u>x</b>'],
  ['an opener that is mended', '<div><div>x</span></div>', '<div><span>x</span></div>'],
  ['an attribute left where the name was', '<b a=c>x</b>', '<a=c>x</b>'],
  ['a name that is no name', '<b>x</b>', '<1>x</b>'],
])('does not follow %s', (_, before, after) => {
  expect(followed('html', before, after)).toBe(after);
});

test.each([
  ['an opener', '<main>…</nav>…</main>', '<nav>…</nav>…</main>'],
  ['a closer', '<main>…<nav>…</main>', '<main>…<nav>…</nav>'],
])('does not follow %s that is mended far from its old partner', (_, before, after) => {
  const spread = (text: string) => text.replaceAll('…', '\n<p>text</p>'.repeat(5000));
  expect(planFor('html', spread(before), spread(after)).edits).toEqual([]);
});
