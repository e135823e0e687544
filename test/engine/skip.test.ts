/** Passing over whole elements, or over inert code, must not change any answer. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../ts-src/engine/languages/table';
import { scanText } from '../../ts-src/engine/scanner/scanner';
import { deadlineIn } from '../../ts-src/engine/text/deadline';
import { openReader } from '../../ts-src/engine/text/reader';
import { setBuffer } from '../../ts-src/host/buffer';
import { anglesIn, asBytes } from '../harness/engine';
import { SEEDED, anyDocuments, garbled } from './documents';

test('a tag has the same partner whether it is the only target or every tag is one', () => {
  let skipped = 0;
  const texts = fc.array(garbled(anyDocuments), { minLength: 3, maxLength: 6 });
  const property = fc.property(
    fc.constantFrom(...LANGUAGES),
    texts,
    fc.nat(),
    (language, parts, choice) => {
      const bytes = asBytes(`<i>${parts.join(`\n${'<u a="b">text</u><br/>\n'.repeat(20)}`)}</i>`);
      setBuffer(bytes.split('\n'));
      openReader();
      const angles = anglesIn(bytes);
      const plain = scanText(language, angles, deadlineIn(0));
      for (const target of [0, angles[choice % angles.length], angles[angles.length - 1]]) {
        const quick = scanText(language, [target], deadlineIn(0));
        const [ours, wanted] = [quick, plain].map((scan) => scan.tagsByStart.get(target));
        // A void tag's closer is sought by a scan in which each twin is a target.
        if (!language.voidNames.includes(wanted?.key ?? ''))
          expect([ours?.partner, ours?.ambiguous]).toEqual([wanted?.partner, wanted?.ambiguous]);
        if (quick.tags.length + 20 < plain.tags.length) skipped++;
      }
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 3 });
  expect(skipped).toBeGreaterThan(SEEDED.numRuns);
});
