import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../ts-src/engine/languages/table';
import { anglesIn, asBytes } from '../harness/engine';
import { SEEDED, anyDocuments, garbled } from './documents';
import { planFor } from './play';

test('on any text, a plan is made and touches whole tag names alone', () => {
  let planned = 0;
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.nat(4),
    fc.constantFrom('', 'x', 'main', '/', '>', '<b>', '\n'),
  );
  const property = fc.property(
    fc.constantFrom(...LANGUAGES),
    garbled(anyDocuments),
    edit,
    (language, text, [which, skip, cut, typed]) => {
      const before = asBytes(text);
      const angles = anglesIn(before);
      const at = (angles[which % angles.length] ?? 0) + 1 + skip;
      const after = before.slice(0, at) + typed + before.slice(at + cut);
      const { edits, failure } = planFor(language.name, before, after);
      expect(failure).toBeUndefined();
      for (const { row, column, oldName, newName } of edits) {
        const line = after.split('\n')[row];
        expect(line.slice(0, column)).toMatch(/<\/?$/);
        expect(line.slice(column, column + oldName.length)).toBe(oldName);
        expect(line.slice(column + oldName.length)).toMatch(/^([\s<>="'{}%$@\\]|\/>|$)/);
        expect((oldName + newName).replace(/<[?%].*[?%]>|\{.*\}/g, '')).not.toMatch(/[ \t\n<>="']/);
        planned++;
      }
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 10 });
  expect(planned).toBeGreaterThan(SEEDED.numRuns / 2);
});
