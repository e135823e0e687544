/** Generated regular expressions give Node's matches, replacements and splits on every target. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Untranslatable } from '../../build/compiler/patterns/characters';
import { translate } from '../../build/compiler/patterns/translate';
import { SEEDED } from '../engine/documents';
import { judgeSources } from './judge-sources';

const STEPS = String.raw`a a b b A - < \. \n \\ . \s \S \w \W \d [ab] [^a] [^\n] [a-c<] [\s-] [^\w\]] [\^\\] [*-.] [Z-_] [^[-a]`;
const EDGES = String.raw`^ $ \b \B ([ab]+)-?\1`;
const REPEATS = '* + ? *? +? ?? {2} {1,2} {2,} {1,2}?';
const among = (words: string) => fc.constantFrom(...words.split(' '));

const { either } = fc.letrec<Record<'either' | 'row' | 'part' | 'atom', string>>((tie) => ({
  either: fc.array(tie('row'), { minLength: 1, maxLength: 2 }).map((rows) => rows.join('|')),
  row: fc.array(tie('part'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
  atom: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'pattern' },
    { weight: 3, arbitrary: among(STEPS) },
    fc.tuple(among('( (?:'), tie('either')).map(([open, inside]) => `${open}${inside})`),
  ),
  part: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'pattern' },
    { weight: 4, arbitrary: among(STEPS) },
    { weight: 2, arbitrary: tie('atom') },
    { weight: 4, arbitrary: fc.tuple(tie('atom'), among(REPEATS)).map((parts) => parts.join('')) },
    among(EDGES),
    fc.tuple(among('(?= (?! (?<= (?<!'), tie('row')).map(([open, inside]) => `${open}${inside})`),
  ),
}));

/** How many groups a pattern has, or nothing if it is refused. */
function groupCount(source: string, flags: string): number | undefined {
  try {
    return translate(source, flags, true).groups.length;
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}

const TEXTS = ['', 'a', 'ab', 'aab-b', 'Ab a<1', 'a\nb\n', ' b.a\\^]', 'abab\tba_a', 'bbaa<<a-A'];

function programFor(source: string, flags: string, count: number): string {
  const [once, all] = ['', 'g'].map((global) => `/${source}/${flags}${global}`);
  const groups = Array.from({ length: count + 1 }, (_, index) => `match?.[${index}] ?? '(none)'`);
  return `export function f() {
    return ${JSON.stringify(TEXTS)}.map((text) => {
      const match = ${once}.exec(text);
      return [${groups}, \`\${${once}.test(text)} \${text.search(${once})}\`,
        text.replace(${all}, '[$&]')${count === 0 ? `, ...text.split(${once})` : ''}];
    });
  }`;
}

test('each pattern that is not refused agrees', () => {
  const drawn = fc.sample(
    fc.noBias(fc.tuple(either, fc.constantFrom('', '', 'i', 'm', 's'))),
    SEEDED,
  );
  const accepted = drawn.flatMap(([source, flags]) => {
    const count = groupCount(source, flags);
    return count === undefined ? [] : { source, flags, count };
  });
  expect(accepted.length).toBeGreaterThan(drawn.length / 2);
  const verdicts = judgeSources(
    accepted.map(({ source, flags, count }) => programFor(source, flags, count)),
  );
  const others = verdicts.flatMap(({ kind, detail }, index) =>
    kind === 'agrees'
      ? []
      : `/${accepted[index].source}/${accepted[index].flags} ${kind}\n${detail}`,
  );
  expect(others).toEqual([]);
}, 600_000);
