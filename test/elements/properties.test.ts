/** Each command, on each element of generated documents, keeps the meaning or refuses. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DOCUMENTS } from './documents';
import { DIALECTS, judge } from './judge';
import { difference, meaningOf } from './meaning';

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 60);

test.each(Object.keys(DIALECTS))('the commands keep the meaning of %s', (language) => {
  const dialect = DIALECTS[language];
  const done = new Set<string>();
  const property = fc.property(DOCUMENTS[language], (text) => {
    const reading = dialect.read(text);
    for (const span of reading.spans) {
      for (const { check, outcome, detail } of judge(dialect, text, reading, span)) {
        if (outcome === 'done') done.add(check);
        if (outcome === 'failed') throw new Error(`${check} at ${span.start}: ${detail}`);
      }
    }
  });
  fc.assert(property, { seed, numRuns });
  // To refuse everything would keep the meaning too.
  expect(done.size).toBe(6);
});

describe('the judge tells apart', () => {
  test.each([
    ['HTML', '<p><b>a </b>b</p>', '<p><b>a</b>b</p>'],
    ['HTML', '<pre>a\n b</pre>', '<pre>a\n  b</pre>'],
    ['HTML', '<a b="c\nd"></a>', '<a b="c\n d"></a>'],
    ['TSX', '<a>{b} {c}</a>', '<a>{b}\n{c}</a>'],
    ['TSX', 'function f() { return <a /> }', 'function f() { return\n<a /> }'],
    ['Vue', '<template><b>a</b>\n<b>b</b></template>', '<template><b>a</b> <b>b</b></template>'],
    ['XSL', '<xsl:text> </xsl:text>', '<xsl:text></xsl:text>'],
    ['XSL', '<a>b</a>', '<a>\nb</a>'],
  ])('%s: %j and %j', (language, one, other) => {
    const { read, model } = DIALECTS[language];
    const meaning = (text: string) => meaningOf(read(text).tokens, model);
    expect(difference(meaning(one), meaning(other))).not.toBe('');
  });
});
