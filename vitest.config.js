import { defineConfig } from 'vitest/config';
import { guardEngine } from './test/compiler/guards/plugin.ts';

export default defineConfig({
  plugins: [guardEngine],
  test: { include: ['test/**/*.test.ts'], testTimeout: 180_000, maxConcurrency: 3, maxWorkers: 2 },
});
