import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES, languageFor } from '../../ts-src/engine/languages/table';
import { tagLine } from '../../ts-src/engine/pairing/layout';
import { HIDDEN_REACH, findPartners } from '../../ts-src/engine/pairing/partners';
import { readRows } from '../../ts-src/engine/pairing/reading';
import { newSearch } from '../../ts-src/engine/pairing/search';
import { lineStarts, placeAmong } from '../../ts-src/engine/text/places';
import { setBuffer } from '../../ts-src/host/buffer';
import { SEEDED } from './documents';
import { hidingDocuments } from './hiding';

test.each(LANGUAGES)(
  'in $name, a scan that starts nearby answers as one from the top',
  (language) => {
    const agrees = (text: string) => {
      const lines = text.split('\n');
      setBuffer(lines);
      const starts = lineStarts(lines, 0);
      const twins = [...text.matchAll(/<\/?b\b( ?)/g)];
      const places = twins.map(({ index }) => placeAmong(starts, 0, index));
      const all = { from: 0, to: lines.length };
      const fromTop = readRows(newSearch(language, 0), places.map(tagLine), all);
      const nearby = findPartners(language, 0, places);
      const open: number[] = [];
      twins.forEach(([head, real], index) => {
        const { verdict } = fromTop[index];
        // From the top, a lone twin in a far comment or string may cast doubt on a hidden pair.
        // And two in far comments or strings are a pair only if a plain count of the name says so.
        const isFar = Math.abs((verdict.partner?.row ?? 0) - places[index].row) > HIDDEN_REACH;
        const mayDiffer = verdict.partner
          ? isFar && !nearby[index].partner
          : verdict.kind === 'undecided';
        if (real || !mayDiffer)
          expect([places[index], nearby[index].partner]).toEqual([places[index], verdict.partner]);
        if (real && !head.includes('/')) open.push(index);
        else if (real) expect(verdict.partner).toEqual(places[open.pop() as number]);
      });
    };
    fc.assert(fc.property(hidingDocuments(language), agrees), {
      ...SEEDED,
      numRuns: SEEDED.numRuns / 2,
    });
  },
);

test('a tag that the branches of a conditional make ambiguous has no partner from nearby either', () => {
  const line = fc.tuple(
    fc.constantFrom('', '', '  '),
    fc.constantFrom('<b>', '<b>', '</b>', '</b>', '<i></i>', 'x'),
  );
  const run = fc.array(line, { maxLength: 3 }).map((lines) => lines.map((each) => each.join('')));
  const margins = fc.constantFrom('', '    ');
  let ambiguous = 0;
  const refuses = (above: string[], then: string[], or: string[], below: string[], at: string) => {
    const branches = [`${at}{% if a %}`, ...then, `${at}{% else %}`, ...or, `${at}{% endif %}`];
    const lines = ['<main>', ...above, ...branches, ...below, '</main>'];
    setBuffer(lines);
    const language = languageFor(['htmldjango']);
    const places = lines.flatMap((text, row) =>
      text.includes('b>') ? [{ row, column: text.indexOf('<') }] : [],
    );
    const all = { from: 0, to: lines.length };
    readRows(newSearch(language, 0), places.map(tagLine), all).forEach(({ verdict }, index) => {
      if (verdict.kind !== 'ambiguous') return;
      ambiguous++;
      expect(findPartners(language, 0, [places[index]])[0].partner).toBeUndefined();
    });
  };
  const numRuns = SEEDED.numRuns * 20;
  fc.assert(fc.property(run, run, run, run, margins, refuses), { ...SEEDED, numRuns });
  expect(ambiguous).toBeGreaterThan(SEEDED.numRuns);
});
