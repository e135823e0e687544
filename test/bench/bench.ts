/** `npm run bench -- [--original FOLDER | --emmet-vim FOLDER | --closetag FOLDER] [--runs N] [--samples N] [--only TEXT] [FOLDER…]`. See doc/performance.md. */
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { HAS_PROC, NO_PROC } from '../harness/activity';
import { PROJECT } from '../harness/editor';
import { TARGETS, type Target } from '../harness/targets';
import { type RealFile, realFiles, textOf } from '../parsers/files';
import { benchClosing } from './closing';
import { benchCommands } from './commands';
import { page } from './documents';
import { CHORES, LINES, choreTime } from './everyday';
import { benchRealFiles } from './real-files';
import { commandMemory, commandTime, editTime, loadTime } from './samples';
import { EDITS, GROWTH } from './scenarios';

if (!HAS_PROC) {
  console.error(NO_PROC);
  process.exit(1);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    original: { type: 'string' },
    'emmet-vim': { type: 'string' },
    closetag: { type: 'string' },
    runs: { type: 'string', default: '3' },
    samples: { type: 'string', default: '120' },
    only: { type: 'string', default: '' },
  },
});
const original = values.original && resolve(values.original);

const BIG_PAGE = { text: page(20_000).join('\n'), filetype: 'text' };
const SEARCH_PAIR = "call searchpair('<div\\>[^>]*>', '', '</div>', 'W')";
const READ_LINES = "let b:lines = getline(1, '$')";

const median = (numbers: number[]) => numbers.sort((a, b) => a - b)[numbers.length >> 1];

type Sample = () => Promise<number>;

/** Each sample is taken right after one of its baseline, since a machine's speed drifts. */
async function report(
  name: string,
  ours: Sample,
  baseline: Sample,
  describe: (ratio: number) => string,
  unit = 'ms',
): Promise<void> {
  if (!name.includes(values.only)) return;
  const pairs: [number, number][] = [];
  for (let run = 0; run < Number(values.runs); run++) pairs.push([await baseline(), await ours()]);
  const [theirs, mine] = [0, 1].map((side) =>
    median(pairs.map((pair) => pair[side]))
      .toFixed(2)
      .padStart(9),
  );
  const ratio = median(pairs.map(([base, own]) => own / base));
  console.log(`  ${name.padEnd(34)} ${mine} against ${theirs} ${unit}  ${describe(ratio)}`);
}

function timeT(target: Target): Promise<number> {
  return original
    ? editTime(target, { ...EDITS[0], vimrc: ['let g:tagalong_timeout = 0'] }, original)
    : commandTime(target, BIG_PAGE, SEARCH_PAIR);
}

const times = (what: string) => (ratio: number) => `${ratio.toFixed(1)} times ${what}`;

/** In the first lines of the file that has the most tags there. */
async function benchChores(files: RealFile[], peer: string): Promise<void> {
  const [densest] = files
    .map((file) => ({ ...file, lines: textOf(file).split('\n').slice(0, LINES) }))
    .filter(({ lines }) => lines.length === LINES)
    .map((file) => ({ ...file, text: file.lines.join('\n') }))
    .sort((a, b) => b.text.split('</').length - a.text.split('</').length);
  if (!densest) throw new Error(`No file has ${LINES} lines`);
  for (const target of TARGETS) {
    console.log(`\n${target.engine}: ${densest.path}`);
    for (const chore of CHORES) {
      await report(
        chore.name,
        () => choreTime(target, chore, densest, PROJECT),
        () => choreTime(target, chore, densest, peer),
        (ratio) =>
          `${ratio.toFixed(2)} times, goal ${chore.goal} ${ratio <= chore.goal ? 'met' : 'MISSED'}`,
      );
    }
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}`);
if (values['emmet-vim']) {
  await benchCommands(realFiles(positionals), resolve(values['emmet-vim']), Number(values.samples));
  process.exit();
}
if (values.closetag) {
  await benchClosing(realFiles(positionals), resolve(values.closetag), Number(values.samples));
  process.exit();
}
if (positionals.length > 0) {
  if (!original)
    throw new Error('Real files are timed beside the original: give --original FOLDER');
  const files = realFiles(positionals);
  await benchChores(files, original);
  if (values.only === '') await benchRealFiles(files, original, Number(values.samples));
  process.exit();
}
console.log(
  `Medians of ${values.runs}. T is the time of ${original ? 'the original' : 'searchpair()'} for the root among twins.`,
);
for (const target of TARGETS) {
  console.log(`\n${target.engine}`);
  for (const scenario of EDITS) {
    const goal = scenario.goal?.[target.engine === 'legacy' ? 1 : 0];
    const verdict = (ratio: number) =>
      goal ? `, goal T/${goal} ${ratio * goal <= 1 ? 'met' : 'MISSED'}` : '';
    await report(
      scenario.name,
      () => editTime(target, scenario),
      () => timeT(target),
      (ratio) => `T/${(1 / ratio).toFixed(1)}${verdict(ratio)}`,
    );
  }
  for (const [tenth, whole] of GROWTH) {
    await report(
      whole.name,
      () => editTime(target, whole),
      () => editTime(target, tenth),
      times('a tenth of it'),
    );
  }
  if (original) {
    await report(
      'loading the plugin',
      () => loadTime(target, PROJECT),
      () => loadTime(target, original),
      times('the original'),
    );
  }
  const time = (command: string) => () => commandTime(target, BIG_PAGE, command);
  await report('opening a file', time('TagalongInit'), time(READ_LINES), times('one read'));
  const memory = (command: string) => async () =>
    (await commandMemory(target, BIG_PAGE, command)) / 1e6;
  await report('memory', memory('TagalongInit'), memory(READ_LINES), times('one copy'), 'MB');
}
