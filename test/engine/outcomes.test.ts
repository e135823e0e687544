/** What a plan says of an edit, and how it ends when it cannot be finished. */
import { expect, test, vi } from 'vitest';
import { describe } from '../../ts-src/info/engine/describe';
import { setBuffer } from '../../ts-src/host/buffer';
import { play, planFor } from './play';

const TIMED_OUT = {
  edits: [],
  links: [],
  habits: { written: [] },
  outcome: 'the search timed out',
  failure: 'the search timed out',
};

test.each([
  ['<b>\n</b>', '<i>\n</b>', '"b" became "i": followed on line 2'],
  ['<b></b>', '<></b>', '"b" became "": its partner waits until the tag is whole'],
  ['<b></b>', '<i></u>', '"b" became "u": the edit changed both ends'],
  ['<b>\n<u></b>', '<i>\n</b><s><s>', '"b" became "i": the edit changed its partner too'],
  ['<b></i></b>', '<i></i></b>', '"b" became "i": it now pairs with a tag that had no partner'],
  ['<b>', '<i>', '"b" became "i": no partner, since it is not closed'],
  ['<b>x</b>', '<b c=">">x</b>', undefined],
  ['<br', '<br/>', undefined],
  ['<>x</>', '<>x > y</>', undefined],
  ['1 <2', '1 <3', undefined],
  ['a < b', 'a <c b', undefined],
  ['<b>x</b>', '<b>x</b> <!--', undefined],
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

test('the timeout bounds each search, and past it nothing changes', () => {
  let clock = 0;
  const now = vi.spyOn(Date, 'now').mockImplementation(() => clock++);
  const timed = (text: string, timeout: number) =>
    planFor('html', text, text.replaceAll('<b>', '<i>'), { timeout });
  try {
    for (const element of ['<b>\n  x\n</b>\n', '<b>{</b>\n']) {
      expect(timed(element.repeat(50), 10).edits).toHaveLength(50);
      expect(timed(element, 1)).toEqual(TIMED_OUT);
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
