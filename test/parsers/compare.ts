/** `npm run compare -- [--list] [--filetype NAME] FOLDER…` compares every pair with a parser's. */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { judge } from './judge';
import { layout } from './layout';
import { asBytes } from './ours';
import { type Parser, html, tsx, vue, xml } from './parsers';

const KINDS: [extension: RegExp, filetype: string, parser: Parser][] = [
  [/\.html?$/, 'html', html],
  [/\.(xml|xsl|xslt|xsd|svg)$/, 'xml', xml],
  [/\.[jt]sx$/, 'typescriptreact', tsx],
  [/\.vue$/, 'vue', vue],
  [/\.blade\.php$/, 'blade', layout],
  [/\.(php|phtml)$/, 'php', layout],
  [/\.erb$/, 'eruby', layout],
  [/\.(cshtml|razor)$/, 'razor', layout],
  [/\.(hbs|handlebars)$/, 'handlebars', layout],
  [/\.(tmpl|gohtml)$/, 'gohtmltmpl', layout],
  ...['svelte', 'astro', 'ejs', 'heex', 'twig', 'liquid', 'templ', 'jsp', 'mdx'].map(
    (name): [RegExp, string, Parser] => [new RegExp(`\\.${name}$`), name, layout],
  ),
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, filetype: { type: 'string' } },
});

const totals: Record<string, Record<string, number>> = {};

function compareFile(path: string): void {
  const kind = KINDS.find(([extension]) => extension.test(path));
  if (!kind) return;
  // Many template languages keep the extension .html.
  const [filetype, parser] =
    kind[1] === 'html' && values.filetype ? [values.filetype, layout] : [kind[1], kind[2]];
  const total = (totals[filetype] ??= {
    files: 0,
    rejected: 0,
    pairs: 0,
    missed: 0,
    wrong: 0,
    shortcuts: 0,
  });
  const text = readFileSync(path, 'utf8');
  try {
    parser(text);
  } catch {
    total.rejected++;
    return;
  }
  const { pairs, ...faults } = judge(text, filetype, parser);
  total.files++;
  total.pairs += pairs;
  for (const [fault, offsets] of Object.entries(faults)) {
    total[fault] += offsets.length;
    if (!values.list || offsets.length === 0) continue;
    const lines = offsets
      .slice(0, 5)
      .map((offset) => asBytes(text).slice(0, offset).split('\n').length);
    console.log(`${fault} ${offsets.length} ${path}:${lines.join(',')}`);
  }
}

for (const folder of positionals) {
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (entry.isFile()) compareFile(join(entry.parentPath, entry.name));
  }
}
console.table(totals);
if (Object.values(totals).some((total) => total.wrong + total.shortcuts > 0)) process.exitCode = 1;
