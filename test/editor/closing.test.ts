/** A well-formed text that is typed key by key, with closing on, comes out as that text. */
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { retype } from '../closing/retype';
import {
  SEEDED,
  htmlDocuments,
  tsxDocuments,
  vueDocuments,
  xmlDocuments,
} from '../engine/documents';
import { TARGETS } from '../harness/targets';

const COUNT = Number(process.env.EDITOR_RUNS ?? 5) * 2;

describe.concurrent.each(TARGETS)('$engine', (target) => {
  test.for([
    ['html', htmlDocuments],
    ['xml', xmlDocuments],
    ['typescriptreact', tsxDocuments],
    ['vue', vueDocuments],
  ] as const)('%s', { timeout: COUNT * 10_000 }, async ([filetype, documents], { expect }) => {
    // Those scripts hold a closer in their code, which no program does.
    const texts = fc.sample(
      documents.filter(
        (text) => text.length > 50 && text.length < 800 && !text.includes('<SCRIPT>'),
      ),
      { seed: SEEDED.seed, numRuns: COUNT },
    );
    expect(await retype(target, filetype, texts)).toEqual(texts.map(() => undefined));
  });
});
