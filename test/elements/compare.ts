/** `npm run compare-elements -- [--list] [--only LANGUAGE] [--count N] FOLDER…`. See doc/element-safety.md. */
import { readFileSync, readdirSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { FORMATS, type Format, judge } from './judge';
import type { Span } from './tokens';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    list: { type: 'boolean' },
    only: { type: 'string' },
    count: { type: 'string', default: '1000' },
  },
});

const EXTENSIONS: Record<string, string[]> = {
  HTML: ['.html', '.htm'],
  TSX: ['.tsx', '.jsx'],
  Vue: ['.vue'],
  XSL: ['.xsl', '.xslt'],
};

const paths = positionals
  .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  .filter((entry) => entry.isFile())
  .map((entry) => resolve(entry.parentPath, entry.name))
  .sort();
const textOf = (path: string) =>
  readFileSync(path, 'utf8')
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n');

const totals: Record<string, Record<string, number>> = {};
const refusals: Record<string, number> = {};

/** So that no huge file stands for all. */
const MOST_FROM_A_FILE = 50;
const seed = Number(process.env.SEED ?? 1);

function draw<Item>(items: Item[], count: number): Item[] {
  const keys = fc.sample(fc.noBias(fc.nat()), { seed: seed + items.length, numRuns: items.length });
  const order = items.map((_, index) => index).sort((one, other) => keys[one] - keys[other]);
  return order.slice(0, count).map((index) => items[index]);
}

/** A file that its parser rejects has none. */
function spansIn(path: string, format: Format): Span[] {
  try {
    return format.read(textOf(path)).spans;
  } catch {
    return [];
  }
}

function compare(language: string): void {
  const format = FORMATS[language];
  const files = paths.filter((path) => EXTENSIONS[language].includes(extname(path)));
  const pool = files.flatMap((path) =>
    draw(spansIn(path, format), MOST_FROM_A_FILE).map((span) => ({ path, span })),
  );
  const chosen = draw(pool, Number(values.count));
  for (const { path, span } of chosen) {
    const text = textOf(path);
    const reading = format.read(text);
    const place = `${path}:${text.slice(0, span.start).split('\n').length} <${span.name}>`;
    for (const { check, outcome, detail } of judge(format, text, reading, span)) {
      (totals[`${language}: ${check}`] ??= {
        done: 0,
        idle: 0,
        refused: 0,
        respaced: 0,
        failed: 0,
      })[outcome]++;
      if (outcome === 'failed') console.log(`${check} ${place}\n  ${detail}`);
      const reason = `${language}: ${check}: ${detail.replace(/<[^>]*>/, '<…>')}`;
      if (outcome === 'refused') refusals[reason] = (refusals[reason] ?? 0) + 1;
    }
  }
  console.log(
    `${language}: ${chosen.length} elements in ${new Set(chosen.map(({ path }) => path)).size} files`,
  );
}

for (const language of Object.keys(FORMATS)) {
  if (language.includes(values.only ?? '')) compare(language);
}
if (values.list)
  for (const reason of Object.keys(refusals).sort()) console.log(refusals[reason], reason);
console.table(Object.fromEntries(Object.entries(totals).sort()));
if (Object.values(totals).some(({ failed }) => failed > 0)) process.exitCode = 1;
