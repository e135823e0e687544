/** Edits in a long line, as in a minified page. See unmark() for the marks. */
import { expect, test, vi } from 'vitest';
import { planFor, play, unmark } from './play';

/** The texts, with each `~` made 3,000 bytes of filling. */
const filled = (marked: string, filling: string) =>
  unmark(marked.replaceAll('~', filling.repeat(3000 / filling.length)));

test.each(
  [
    '~<[b|em]>~<i></i>~</«b|em»>',
    '<«b|em»>~<i></i>~</[b|em]>~<i>',
    '<[b|em]>~~~~</«b|em»>',
    '<[b|em]>~</«b|em»>~~~',
    '~~~<«big|i»>~</[big|i]>',
    '<[a|c]></«a|c»>~~<«b|d»></[b|d]>~',
    '~~<[b|em]>[~~|]x</«b|em»>~',
    '<[b|em]>\n~[|~]</«b|em»>~',
  ].flatMap((marked) => [' x', '<p>yyy</p>'].map((filling) => [marked, filling])),
)('%j is followed among %j', (marked, filling) => {
  const { before, after, want } = filled(marked, filling);
  expect(play('html', before, after).text).toBe(want);
});

test('a tag is followed wherever it stands in the line', () => {
  const missed: number[] = [];
  for (let count = 0; count <= 600; count += 7) {
    const around = (text: string) =>
      '<p>yyy</p>'.repeat(count) + text + '<p>yyy</p>'.repeat(600 - count);
    const { before, after, want } = unmark(around('<[b|em] c="<i>">x</«b|em»>'));
    if (play('html', before, after).text !== want) missed.push(count);
  }
  expect(missed).toEqual([]);
});

test.each([0, 13, 50, 100])('typing %i%% along a line searches only what is near', (share) => {
  const marked = `${'~'.repeat(share)}<b>[|some text]</b>${'~'.repeat(100 - share)}`;
  const { before, after } = filled(marked, '<p>yyy</p>');
  const spies = [
    vi.spyOn(RegExp.prototype, Symbol.replace),
    vi.spyOn(RegExp.prototype, Symbol.split),
  ];
  try {
    planFor('html', before, after);
    const searched = spies.flatMap(({ mock }) => mock.calls.map(([text]) => text)).join('').length;
    expect(searched).toBeGreaterThan(0);
    expect(searched).toBeLessThan(before.length / 20);
  } finally {
    vi.restoreAllMocks();
  }
});
