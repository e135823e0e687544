import { expect, test } from 'vitest';

// The one function that info/ and highlight/ each export does no sums, so it would show no check.
const MODULES = Object.entries(
  import.meta.glob<object>(['../../ts-src/**/engine/**/*.ts', '!**/(info|highlight)/**'], {
    eager: true,
  }),
);
const ENGINES = new Set(MODULES.map(([path]) => path.replace(/engine\/.*/, 'engine/')));

test.each([...ENGINES])('%s runs with the checks in every test', (engine) => {
  const exported = MODULES.filter(([path]) => path.startsWith(engine)).flatMap(([, module]) =>
    Object.values(module),
  );
  expect(exported.filter((each) => typeof each === 'function').join('\n')).toContain('.exact');
});
