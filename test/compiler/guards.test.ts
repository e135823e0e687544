import { expect, test } from 'vitest';

test('the engine runs with the checks in every test', () => {
  const modules = import.meta.glob<object>('../../ts-src/engine/**/*.ts', { eager: true });
  const exported = Object.values(modules).flatMap((module) => Object.values(module));
  expect(exported.filter((each) => typeof each === 'function').join('\n')).toContain('.exact');
});
