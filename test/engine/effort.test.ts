/** What a search costs, in rows that it reads from the buffer. */
import { expect, test } from 'vitest';
import { planWhole } from '../../ts-src/engine/rename/whole-plan';
import { planNearby } from '../../ts-src/engine/rename/near-plan';
import type { RenameRequest } from '../../ts-src/engine/rename/draft';
import { setBuffer } from '../../ts-src/host/buffer';
import { requestFor } from '../harness/engine';

/** Renames each `<b id` of a text to `<i id`. */
function rename<Plan>(plan: (request: RenameRequest) => Plan, text: string) {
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
  return { plan: plan(requestFor('html', first, end - first, before.slice(first, end))), rows };
}

const PAGE = '<b>\n  <u>x</u>\n</b>\n'.repeat(1000);

test.each([
  ['on one line', '<b id>x</b>'],
  ['lined up', '<b id>\n  x\n</b>'],
  ['with a tag of several lines', '<b id\n  c="d"\n>\n  x\n</b>'],
  ['in a flat block', '<u>\n  <b id>\n  x\n  </b>\n</u>'],
])('a pair %s costs the same in a text of any length', (_, element) => {
  const [short, long] = [PAGE, PAGE + PAGE].map((around) =>
    rename(planWhole, `${around}${element}\n${around}`),
  );
  expect(short.plan.edits).toHaveLength(1);
  expect(long.rows).toBe(short.rows);
  expect(short.rows).toBeLessThan(element.includes('c="d"') ? 400 : 100);
});

test('the rows around many pairs are counted once', () => {
  const { plan, rows } = rename(planWhole, `${PAGE}${'<b id>\nx\n</b>\n'.repeat(50)}`);
  expect(plan.edits).toHaveLength(50);
  expect(rows).toBeLessThan(6000);
});

test.each([
  ['over many lines', '\n'],
  ['on one line', ''],
])('many nested tags %s are left to one whole reading', (_, end) => {
  const text = `${`<b id>${end}`.repeat(250)}${'x'.repeat(100_000)}${`${end}</b>`.repeat(250)}`;
  expect(rename(planNearby, text).plan).toBeUndefined();
  expect(rename(planWhole, text).plan.edits).toHaveLength(250);
});
