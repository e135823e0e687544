/** Bulk skipping, starting nearby and the reader's pieces must not change any answer. */
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { HTML, LANGUAGES } from '../../ts-src/engine/languages';
import { scannedTags } from '../../ts-src/engine/nesting';
import { repeatedShape } from '../../ts-src/engine/shape';
import { tuning } from '../../ts-src/engine/tuning';
import { disagreeingShortcuts } from '../parsers/judge';
import { anglesIn, asBytes, plainPartners, quickPartner } from '../parsers/ours';
import {
  SEEDED,
  anyDocuments,
  garbled,
  htmlDocuments,
  repetitiveDocuments,
  tsxDocuments,
  xmlDocuments,
} from './documents';

const USUAL = { ...tuning };
afterEach(() => void Object.assign(tuning, USUAL));

const tunings = fc.record({
  blockRows: fc.integer({ min: 1, max: 8 }),
  pieceBytes: fc.integer({ min: 2, max: 64 }),
  skipBytes: fc.integer({ min: 1, max: 20 }),
  shapeBytes: fc.constantFrom(0, 20, 1e6),
  skipsByLoop: fc.boolean(),
  leapBytes: fc.constantFrom(1, 5, 30, 1e6),
  nearbyRows: fc.integer({ min: 0, max: 5 }),
});

function agrees(filetype: string, text: string, tiny: typeof tuning, samples = 30) {
  const bytes = asBytes(text);
  Object.assign(tuning, USUAL);
  const plain = plainPartners(bytes, filetype);
  Object.assign(tuning, tiny);
  expect(disagreeingShortcuts(bytes, filetype, plain, samples)).toEqual([]);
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

test('every markup language, on text that repeats itself', () => {
  let shaped = 0;
  const property = fc.property(
    fc.constantFrom(HTML, ...LANGUAGES.filter((language) => !language.script)),
    garbled(repetitiveDocuments(8)),
    tunings,
    (language, text, tiny) => {
      if (repeatedShape(language, text) !== '') shaped++;
      agrees(language.name, text, tiny, 6);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 2 });
  expect(shaped).toBeGreaterThan(SEEDED.numRuns / 2);
});

test.each([
  '<section><sCript><div>text</div></section>',
  '<section><TEXTAREA>text</section></TEXTAREA>',
  '<section><script>a</script>\n<p>b</p>\n<scriPt></section>',
  '<section><seCtion>text</section></section>',
  '<section>text</SECTION></section>',
  '<script>\n<Div>text</div>\n',
])('the shortcuts mind the capitals in %j', (text) => {
  agrees('html', text, { ...USUAL, skipsByLoop: false, leapBytes: 1, blockRows: 1, nearbyRows: 0 });
});

test.each([
  ['braces in text', '<pre><b>f() { return {}; }</b></pre>'],
  ['unquoted values', '<p><a href=/a/b id=1 hidden>text</a></p>'],
  ['lists within lists', `<ul><li><ul>${'<li><a>text</a></li>'.repeat(300)}</ul></li></ul>`],
])('%s are skipped in bulk', (_, element) => {
  const text = `<div><div>${`${element}\n`.repeat(30_000 / element.length)}</div></div>`;
  for (const skipsByLoop of [false, true]) {
    Object.assign(tuning, { skipsByLoop, shapeBytes: Infinity });
    expect(quickPartner(text, 'html', 0)).toBe(text.length - '</div>'.length);
    expect(scannedTags().length).toBeLessThan(anglesIn(text).length / 10);
  }
});

test.each(['<!ENTITY a">\n<b c="d"></b>', '<!ENTITY <a>\n<b>}</b>\n<c></c></a>>'])(
  'the shortcuts mind the broken declaration in %j',
  (text) => agrees('xml', text, { ...USUAL, skipsByLoop: true, skipBytes: 1, nearbyRows: 0 }),
);
