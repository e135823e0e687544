/** Bulk skipping, starting nearby and the reader's pieces must not change any answer. */
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { LANGUAGES } from '../../ts-src/engine/languages';
import { tuning } from '../../ts-src/engine/tuning';
import { disagreeingShortcuts } from '../parsers/judge';
import { asBytes, plainPartners } from '../parsers/ours';
import {
  SEEDED,
  anyDocuments,
  garbled,
  htmlDocuments,
  tsxDocuments,
  xmlDocuments,
} from './documents';

const USUAL = { ...tuning };
afterEach(() => void Object.assign(tuning, USUAL));

const tunings = fc.record({
  blockRows: fc.integer({ min: 1, max: 8 }),
  pieceBytes: fc.integer({ min: 2, max: 64 }),
  skipBytes: fc.integer({ min: 1, max: 20 }),
  skipsByLoop: fc.boolean(),
  leapBytes: fc.constantFrom(1, 5, 30, 1e6),
  nearbyRows: fc.integer({ min: 0, max: 5 }),
});

function agrees(filetype: string, text: string, tiny: typeof tuning) {
  const bytes = asBytes(text);
  Object.assign(tuning, USUAL);
  const plain = plainPartners(bytes, filetype);
  Object.assign(tuning, tiny);
  expect(disagreeingShortcuts(bytes, filetype, plain, 30)).toEqual([]);
}

test.each([
  ['html', garbled(htmlDocuments)],
  ['xml', garbled(xmlDocuments)],
  ['jsx', tsxDocuments],
])('%s', (filetype, documents) => {
  fc.assert(
    fc.property(documents, tunings, (text, tiny) => agrees(filetype, text, tiny)),
    SEEDED,
  );
});

test('every language, on any text', () => {
  const property = fc.property(
    fc.constantFrom(...LANGUAGES),
    garbled(anyDocuments),
    tunings,
    (language, text, tiny) =>
      // JavaScript's shortcuts rest on the code being valid, which this text is not.
      agrees(
        language.name,
        text,
        language.script ? { ...tiny, nearbyRows: Infinity, skipBytes: Infinity } : tiny,
      ),
  );
  fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 3 });
});
