/** The skeleton's pattern spells out a head once more, and must keep in step with the one for tags. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { skeleton } from '../../ts-src/engine/rename/heads';
import { HEAD } from '../../ts-src/engine/text/tag-text';
import { vimPattern } from '../../ts-src/host/text';
import { SEEDED } from './documents';

const unit = fc.constantFrom(...'<<<>/?%#{}()$@\\="\' \t\n\r\fa1_-.:', '{{', '}}', '<?', '?>');

test('a skeleton keeps the heads that tags are read by', () => {
  const byHead = vimPattern(String.raw`[^<>]+|\<[?%#]|(${HEAD}|\>)`, 'g');
  for (const text of fc.sample(fc.string({ unit, size: 'medium' }), { ...SEEDED, numRuns: 5000 }))
    expect(skeleton(text)).toBe(text.replace(byHead, '$1'));
});
