/** What a search costs, in rows that it reads from the buffer. */
import { expect, test } from 'vitest';
import { planRename } from '../../ts-src/engine/rename/plan';
import { setBuffer } from '../../ts-src/host/buffer';
import { requestFor } from '../harness/engine';

/** Renames each `<b id` of a text to `<i id`. */
function rename(text: string) {
  const before = text.split('\n');
  const lines = text.replaceAll('<b id', '<i id').split('\n');
  const first = before.findIndex((line) => line.includes('<b id'));
  const end = before.findLastIndex((line) => line.includes('<b id')) + 1;
  const plain = [...lines];
  let rows = 0;
  lines.slice = (from, to) => {
    const read = plain.slice(from, to);
    rows += read.length;
    return read;
  };
  setBuffer(lines);
  return {
    plan: planRename(requestFor('html', first, end - first, before.slice(first, end))),
    rows,
  };
}

const PAGE = '<b>\n  <u>x</u>\n</b>\n'.repeat(1000);

test.each([
  ['on one line', '<b id>x</b>'],
  ['lined up', '<b id>\n  x\n</b>'],
  ['with a tag of several lines', '<b id\n  c="d"\n>\n  x\n</b>'],
  ['in a flat block', '<u>\n  <b id>\n  x\n  </b>\n</u>'],
])('a pair %s costs the same in a text of any length', (_, element) => {
  const [short, long] = [PAGE, PAGE + PAGE].map((around) =>
    rename(`${around}${element}\n${around}`),
  );
  expect(short.plan.edits).toHaveLength(1);
  expect(long.rows).toBe(short.rows);
  expect(short.rows).toBeLessThan(400);
});

test('the rows around many pairs are counted once', () => {
  const { plan, rows } = rename(`${PAGE}${'<b id>\nx\n</b>\n'.repeat(50)}`);
  expect(plan.edits).toHaveLength(50);
  expect(rows).toBeLessThan(6000);
});

test('many nested tags are left to one reading from the top', () => {
  const text = `${'<b id>\n'.repeat(250)}${'x'.repeat(100_000)}${'\n</b>'.repeat(250)}`;
  const { plan, rows } = rename(text);
  expect(plan.edits).toHaveLength(250);
  expect(rows).toBeLessThan(250 * 250);
});

test.each([
  ['a comment', '<!--\n<b>\n--><b id>x</b>'],
  ['a stray closer', '<u>\n  <i>\n  <b id></b> x</b>\n  </i>\n</u>'],
])('a pair beside %s costs the same in a text of any length', (_, element) => {
  const [short, long] = [PAGE, PAGE + PAGE].map((around) =>
    rename(`${around}${element}\n${around}`),
  );
  expect(short.plan.edits).toHaveLength(1);
  expect(long.rows).toBe(short.rows);
});

test.each([
  ['in a comment', '<u>\n  <!-- <b id> -->\n</u>'],
  ['in a value', '<u>\n  <i title="<b id>"></i>\n</u>'],
  ['that its parent shuts in', `<u>\n  <p>\n    <b id>\n  </p>\n  </b>${'\n  x'.repeat(20)}\n</u>`],
])('a lone tag %s is given up before the text above is read', (_, element) => {
  const [short, long] = [PAGE, PAGE + PAGE].map((above) => rename(`${above}${element}\n</b>\n`));
  expect(short.plan.edits).toEqual([]);
  expect(long.rows).toBe(short.rows);
});
