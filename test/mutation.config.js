// For `npm run mutate`. Only Node runs a mutant: the editors would load the committed output.
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import { ThreadsPoolWorker } from 'vitest/node';
import { guardEngine } from './compiler/guards/plugin.ts';

const SELF = 'test/mutation.config.js';

// The properties take seconds for each mutant, and the examples should catch it without them.
const PROPERTIES = ['garbled.test.ts', 'parsers.test.ts', 'skip.test.ts'];

// The thread outlives a mutant, which must not be active or counted while the next one loads.
const FORGET = `import { inject as provided } from 'vitest';
globalThis.__stryker__.hitCount = undefined;
if (provided('mutantActivation') !== 'static') globalThis.__stryker__.activeMutant = undefined;`;

const guards = {
  name: 'guards',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const guarded = guardEngine.transform(readFileSync(path, 'utf8'), path);
      return guarded && { contents: guarded.code };
    }),
};

/**
 * Fetching each test file's modules one by one, for each mutant, takes far longer than the tests do.
 * So they are linked into one module, which is served in this file's place.
 */
const examples = {
  name: 'examples',
  async load(file) {
    if (file !== resolve(SELF)) return undefined;
    const resolveDir = resolve(dirname(file), 'engine');
    const contents = readdirSync(resolveDir)
      .filter((name) => name.endsWith('.test.ts') && !PROPERTIES.includes(name))
      .map((name) => `import './${name}';`)
      .join('\n');
    const { outputFiles } = await build({
      stdin: { contents, resolveDir },
      banner: { js: FORGET },
      bundle: true,
      format: 'esm',
      packages: 'external',
      plugins: [guards],
      write: false,
    });
    return { code: outputFiles[0].text, map: { mappings: '' } };
  },
};

/** Starting a thread takes longer than most mutants live, so one serves them all. */
class LastingWorker extends ThreadsPoolWorker {
  async start() {
    this.started ??= super.start();
    await this.started;
  }

  send(message) {
    if (message.type !== 'stop') super.send(message);
    else this.thread.emit('message', { __vitest_worker_response__: true, type: 'stopped' });
  }

  async stop() {}
}

// Stryker overrides the `pool` option.
const oneThread = {
  name: 'one-thread',
  configureVitest({ project }) {
    let worker;
    const createPoolWorker = (options) => (worker ??= new LastingWorker(options));
    Object.assign(project.config, {
      pool: 'lasting',
      poolRunner: { name: 'lasting', createPoolWorker },
    });
  },
};

export default {
  plugins: [examples, oneThread],
  test: { include: [SELF], testTimeout: 180_000 },
};
