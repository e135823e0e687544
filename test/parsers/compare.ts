/** `npm run compare -- [--list] [--only LANGUAGE] [--unbalance] FOLDER…`. See doc/accuracy.md. */
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { type RealFile, realFiles, textOf } from './files';
import { type Judgement, isIndented, judge, judgeUnbalanced } from './judge';
import { asBytes } from '../harness/engine';
import type { Verdict } from './verdict';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, only: { type: 'string' }, unbalance: { type: 'boolean' } },
});

const totals: Record<string, Record<string, number>> = {};
const totalOf = (row: string) =>
  (totals[row] ??= { files: 0, rejected: 0, pairs: 0, missed: 0, wrong: 0 });

function add(row: string, place: string, text: string, { pairs, ...faults }: Judgement): void {
  const total = totalOf(row);
  total.files++;
  total.pairs += pairs;
  for (const [fault, offsets] of Object.entries(faults)) {
    total[fault] += offsets.length;
    if (!values.list || offsets.length === 0) continue;
    const lines = offsets
      .slice(0, 5)
      .map((offset) => asBytes(text).slice(0, offset).split('\n').length);
    console.log(`${fault} ${offsets.length} ${place}:${lines.join(',')}`);
  }
}

function compareFile(file: RealFile, choice: number): void {
  const text = textOf(file);
  let verdict: Verdict;
  try {
    verdict = file.parser(text);
  } catch {
    totalOf(values.unbalance ? 'other' : file.language).rejected++;
    return;
  }
  if (!values.unbalance) add(file.language, file.path, text, judge(text, file.filetype, verdict));
  else if (verdict.pairs.length > 0) {
    const row = isIndented(text, verdict) ? 'indented' : 'other';
    add(
      row,
      `${row} ${choice} ${file.path}`,
      text,
      judgeUnbalanced(text, file.filetype, verdict, choice),
    );
  }
}

const files = realFiles(positionals, values.only);
const choices = fc.sample(fc.noBias(fc.nat()), {
  seed: Number(process.env.SEED ?? 1),
  numRuns: files.length,
});
files.forEach((file, index) => compareFile(file, choices[index]));
console.table(totals);
if (Object.entries(totals).some(([row, total]) => row !== 'other' && total.wrong > 0))
  process.exitCode = 1;
