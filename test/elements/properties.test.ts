/** Each command, on each element of generated documents, keeps the meaning or refuses. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runCommand } from './command';
import { DOCUMENTS } from './documents';
import { FORMATS, judge } from './judge';
import { difference, meaningOf } from './meaning';

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 60);

test.each(Object.keys(FORMATS))('the commands keep the meaning of %s', (language) => {
  const format = FORMATS[language];
  const done = new Set<string>();
  const property = fc.property(DOCUMENTS[language], (text) => {
    const reading = format.read(text);
    for (const span of reading.spans) {
      for (const { check, outcome, detail } of judge(format, text, reading, span)) {
        if (outcome === 'done') done.add(check);
        if (outcome === 'failed') throw new Error(`${check} at ${span.start}: ${detail}`);
      }
    }
  });
  fc.assert(property, { seed, numRuns });
  // To refuse everything would keep the meaning too.
  expect(done.size).toBe(6);
});

test.each(Object.keys(FORMATS))('any range of %s is commented whole, or refused', (language) => {
  const { filetype, read } = FORMATS[language];
  let done = 0;
  const ends = fc.array(fc.tuple(fc.nat(), fc.nat(40)), { minLength: 30, maxLength: 30 });
  const property = fc.property(DOCUMENTS[language], fc.noBias(ends), (text, ranges) => {
    const comments = (of: string) => of.split(language === 'TSX' ? '/*' : '<!--').length;
    for (const [start, length] of ranges) {
      // From the very start it could be the root, which XML cannot do without.
      const from = 1 + (start % (text.length - 1));
      const marked = `${text.slice(0, from)}‸${text.slice(from)}`;
      const result = runCommand(filetype, marked, '%comment', from + length);
      if (result.startsWith('! ') || comments(result) < comments(text)) continue;
      done++;
      const seen = read(result).tokens.filter(({ kind }) => kind === 'open' || kind === 'close');
      const opened = seen.filter(({ kind }) => kind === 'open');
      expect(seen.length, result).toBe(opened.length * 2);
      const inside = from + result.slice(from).search(/\S/) + 2;
      const again = `${result.slice(0, inside)}‸${result.slice(inside)}`;
      expect(runCommand(filetype, again, 'comment'), again).toBe(text);
    }
  });
  fc.assert(property, { seed, numRuns });
  expect(done).toBeGreaterThan(0);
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
    const { read, model } = FORMATS[language];
    const meaning = (text: string) => meaningOf(read(text).tokens, model);
    expect(difference(meaning(one), meaning(other))).not.toBe('');
  });
});
