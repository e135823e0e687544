import { availableParallelism } from 'node:os';
import { env } from 'node:process';
import { defineConfig } from 'vitest/config';
import { guardEngine } from './test/compiler/guards/plugin.ts';

const NODE_ONLY = [
  'test/{engine,elements}/*.test.ts',
  'test/emmet/{commands,css,markup}.test.ts',
  'test/compiler/{guards,refusals}.test.ts',
];

/** These run an editor with no screen, if any. */
const BATCH = ['test/{compiler,emmet,lists}/*.test.ts'];

const EDITORS = {
  globalSetup: 'test/harness/report-missing.ts',
  env: { PACE: env.PACE ?? 'ask' },
};

const CORES = Math.min(availableParallelism(), 8);

export default defineConfig({
  plugins: [guardEngine],
  test: {
    testTimeout: 180_000,
    maxWorkers: CORES,
    // An editor spends part of each case waiting.
    maxConcurrency: CORES + 1,
    projects: [
      // Loading the engine and the compiler anew for each file would take longer than most files do.
      { extends: true, test: { name: 'node', include: NODE_ONLY, isolate: false } },
      {
        extends: true,
        test: { name: 'batch', include: BATCH, exclude: NODE_ONLY, isolate: false, ...EDITORS },
      },
      // Each editor is forked from its worker, which is quicker while the worker is small.
      {
        extends: true,
        test: {
          name: 'typing',
          include: ['test/**/*.test.ts'],
          exclude: [...NODE_ONLY, ...BATCH],
          ...EDITORS,
        },
      },
    ],
  },
});
