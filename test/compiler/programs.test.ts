/** Generated programs give the same on every target. `SEED` and `PROGRAMS` choose which, and how many. */
import { afterAll, expect, test } from 'vitest';
import { judgeSources } from './judge-sources';
import { generateProgram } from './programs';

const BATCH = 20;
const firstSeed = Number(process.env.SEED ?? 1);
const batches = Math.ceil(Number(process.env.PROGRAMS ?? BATCH) / BATCH);

const totals = { agrees: 0, refused: 0, differs: 0, fails: 0 };
afterAll(() => {
  if (process.env.PROGRAMS) console.log(totals);
});

test.each(Array.from({ length: batches }, (_, batch) => firstSeed + batch * BATCH))(
  'the programs from seed %i agree',
  (seed) => {
    const sources = Array.from({ length: BATCH }, (_, index) => generateProgram(seed + index));
    const verdicts = judgeSources(sources);
    for (const { kind } of verdicts) totals[kind]++;
    verdicts.forEach(({ kind, detail }, index) => {
      expect(['agrees', 'refused'], `seed ${seed + index}\n${sources[index]}\n${detail}`).toContain(
        kind,
      );
    });
    expect(verdicts.filter(({ kind }) => kind === 'agrees').length).toBeGreaterThan(BATCH / 2);
  },
  180_000,
);
