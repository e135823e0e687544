/** The short way for a key in live mode gives the engine's plan, or none. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planEcho } from '../../ts-src/editor/echo';
import type { Bond } from '../../ts-src/engine/bonds';
import { LANGUAGES } from '../../ts-src/engine/languages';
import { setBuffer } from '../../ts-src/host/buffer';
import { SEEDED } from './documents';
import { planForLines } from './plan';

/** `|` marks the name that is typed in. */
const TEXTS = [
  '<|a>x</a>',
  '<a>x</|a>',
  '<p><|a id="1"><a></a></a> <i></i></p>',
  '<|a\n  id="1">\n</a>',
  '<a>\n<b>\n</|a >',
  '<|A>\n</a>',
  '<|a{{ b }}>\n</a>',
];
const LETTERS = ['a', 'b', 'r', 'B', '1', '-', ':', '.', ''];
const ODD = [' ', '/', '>', '<', '{', '=', '"'];

const keys = fc.record({
  typed: fc.constantFrom(...LETTERS, ...LETTERS, ...LETTERS, ...ODD),
  distance: fc.integer({ min: -1, max: 3 }),
  erased: fc.constantFrom(0, 0, 1, 2),
});

function splice(line: string, column: number, length: number, text: string) {
  return line.slice(0, column) + text + line.slice(column + length);
}

test('a key in a name, or near it, in every language', () => {
  let echoed = 0;
  const property = fc.property(
    fc.constantFrom(...LANGUAGES),
    fc.constantFrom(...TEXTS),
    fc.array(keys, { minLength: 4 }),
    (language, text, strokes) => {
      const row = text.split('\n').findIndex((line) => line.includes('|'));
      const lines = text.replace('|', '').split('\n');
      let start = text.split('\n')[row].indexOf('|');
      let bonds: Bond[] = [];
      for (const { typed, distance, erased } of strokes) {
        const before = lines[row];
        lines[row] = splice(before, Math.max(0, start + distance), erased, typed);
        const echo = bonds.length === 1 ? planEcho(bonds[0], before, lines[row]) : undefined;
        const tried = echo !== undefined && bonds[0].place.row === row && echo.edits.length > 0;
        setBuffer(lines);
        const plan = planForLines(language.name, row, 1, [before], bonds);
        if (tried) expect(echo).toEqual(plan);
        echoed += Number(tried);
        bonds = plan.bonds;
        for (const { row: edited, column, oldName, newName } of plan.edits) {
          lines[edited] = splice(lines[edited], column, oldName.length, newName);
          if (edited === row && column < start) start += newName.length - oldName.length;
        }
      }
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 10 });
  expect(echoed).toBeGreaterThan(SEEDED.numRuns);
});
