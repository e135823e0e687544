import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import type { Verdict } from './judge';
import { judgeSources } from './judge-sources';
import { CAUGHT_IN_NODE, COMPILED } from './traps';

const moduleOf = (body: string, before = '') => `${before}\nexport function f() { ${body} }`;

let compiled: Verdict[] = [];
let caught: Verdict[] = [];
beforeAll(() => {
  const traps = Object.values(COMPILED).map((trap) => moduleOf(...trap));
  const verdicts = judgeSources([...traps, ...CAUGHT_IN_NODE.map(([body]) => moduleOf(body))]);
  [compiled, caught] = [verdicts.slice(0, traps.length), verdicts.slice(traps.length)];
}, 180_000);

test.each(Object.keys(COMPILED).map((kind, index) => [kind, index] as const))('%s', (_, index) => {
  expect(compiled[index].kind, compiled[index].detail).toBe('agrees');
});

test.each(CAUGHT_IN_NODE.map((each, index) => [...each, index] as const))(
  'Node throws on %s',
  (_, problem, index) => {
    const [inNode] = caught[index].detail.split('\n');
    expect(inNode).toContain('node: failed: RangeError: outside the subset');
    expect(inNode).toContain(problem);
  },
);

test('the probe command gives each verdict, and fails when results differ', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tagalong.'));
  const sources = {
    good: moduleOf('return 1;'),
    refused: moduleOf('return 1 / 2;'),
    differs: moduleOf('return one();', '/** @vim abs(2) */\nfunction one(): number { return 1; }'),
  };
  for (const [name, text] of Object.entries(sources))
    writeFileSync(join(folder, `${name}.ts`), text);
  const probe = (...names: string[]) =>
    spawnSync(
      'npm',
      ['run', '-s', 'probe', '--', ...names.map((name) => join(folder, `${name}.ts`))],
      { encoding: 'utf8' },
    );
  const [passed, failed] = [probe('good', 'refused'), probe('differs')];
  rmSync(folder, { recursive: true });
  expect(passed.stdout).toMatch(
    /good\.ts: agrees\n.*refused\.ts: refused\n.*refused\.ts:2:\d+: .*divide\(\)/,
  );
  expect(passed.status).toBe(0);
  expect(failed.stdout).toMatch(/differs\.ts: differs\n {2}node: 1\n/);
  expect(failed.status).toBe(1);
}, 120_000);
