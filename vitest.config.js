import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { guardEngine } from './test/compiler/guards/plugin.ts';

const NODE_ONLY = [
  'test/{engine,elements}/*.test.ts',
  'test/emmet/{commands,css,markup}.test.ts',
  'test/compiler/{guards,refusals}.test.ts',
];

const CORES = Math.min(availableParallelism(), 8);

export default defineConfig({
  plugins: [guardEngine],
  test: {
    testTimeout: 180_000,
    maxWorkers: CORES,
    // An editor spends part of each case waiting.
    maxConcurrency: CORES + 1,
    projects: [
      // Loading the engine and the parsers anew for each file would take longer than most files do.
      { extends: true, test: { name: 'node', include: NODE_ONLY, isolate: false } },
      {
        extends: true,
        test: {
          name: 'editors',
          include: ['test/**/*.test.ts'],
          exclude: NODE_ONLY,
          globalSetup: 'test/harness/report-missing.ts',
          env: { PACE: process.env.PACE ?? 'ask' },
        },
      },
    ],
  },
});
