import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge } from '../parsers/judge';
import { html, tsx, vue, xml } from '../parsers/parsers';
import { SEEDED, htmlDocuments, tsxDocuments, vueDocuments, xmlDocuments } from './documents';

test.each([
  ['html', html, htmlDocuments],
  ['xml', xml, xmlDocuments],
  ['typescriptreact', tsx, tsxDocuments],
  ['vue', vue, vueDocuments],
])('%s pairs as its own parser does', (filetype, parser, documents) => {
  let compared = 0;
  const agrees = (text: string) => {
    const { pairs, missed, wrong } = judge(text, filetype, parser(text));
    compared += pairs;
    expect({ missed, wrong }).toEqual({ missed: [], wrong: [] });
  };
  fc.assert(fc.property(documents, agrees), SEEDED);
  expect(compared).toBeGreaterThan(SEEDED.numRuns);
});
