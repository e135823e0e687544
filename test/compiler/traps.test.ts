import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { type Verdict, inNode } from './judge';
import { INTRINSICS, judgeSources, withSubjects } from './judge-sources';
import { CAUGHT_IN_NODE, COMPILED } from './traps';

const moduleOf = (body: string, before = '') => `${before}\nexport function f() { ${body} }`;

const verdicts = new Map<string, Verdict>();
beforeAll(() => {
  const kinds = Object.keys(COMPILED);
  const judged = judgeSources(kinds.map((kind) => moduleOf(...COMPILED[kind])));
  kinds.forEach((kind, index) => verdicts.set(kind, judged[index]));
}, 180_000);

test.each(Object.keys(COMPILED))('%s', (kind) => {
  expect(verdicts.get(kind)?.kind, verdicts.get(kind)?.detail).toBe('agrees');
});

// An editor may never come back from one of these.
test.each(CAUGHT_IN_NODE)('Node throws on %s', (body, problem) => {
  const outcome = withSubjects([moduleOf(body, INTRINSICS)], ([subject]) => inNode(subject));
  expect(outcome).toEqual({ error: expect.stringContaining('RangeError: outside the subset') });
  expect(outcome).toEqual({ error: expect.stringContaining(problem) });
});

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
      // The difference is in Vim, whichever engines this run is for.
      { encoding: 'utf8', env: { ...process.env, ENGINES: undefined } },
    );
  const [passed, failed] = [probe('good', 'refused'), probe('differs')];
  rmSync(folder, { recursive: true });
  expect(passed.stdout).toMatch(
    /good\.ts: agrees\n.*refused\.ts: refused\n.*refused\.ts:2:\d+: .*Math\.floor/,
  );
  expect(passed.status).toBe(0);
  expect(failed.stdout).toMatch(/differs\.ts: differs\n {2}node: 1\n/);
  expect(failed.status).toBe(1);
}, 120_000);
