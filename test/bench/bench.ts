/**
 * `npm run bench -- [--original FOLDER] [--runs N] [--only TEXT]`. Each sample is the processor time
 * of a new editor. doc/performance.md has the method.
 */
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { residentBytes } from '../harness/activity';
import { Editor, PROJECT, type Setup } from '../harness/editor';
import { TARGETS, type Target } from '../harness/targets';
import { page } from './documents';
import { EDITS, GROWTH, type Scenario } from './scenarios';

const { values } = parseArgs({
  options: {
    original: { type: 'string' },
    runs: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
  },
});
const original = values.original && resolve(values.original);

/** Loads the engine by a rename in another buffer. */
const WARM_UP = [
  'new',
  'let &filetype = getbufvar(1, "&filetype")',
  'call setline(1, \'<b id="a">x</b>\')',
  'call cursor(1, 2)',
  'normal cwi',
  'bwipeout!',
];

async function median(sample: () => Promise<number>): Promise<number> {
  const samples: number[] = [];
  for (let run = 0; run < Number(values.runs); run++) samples.push(await sample());
  return samples.sort((a, b) => a - b)[samples.length >> 1];
}

function time(target: Target, scenario: Scenario, plugins = [PROJECT]): Promise<number> {
  const setup = {
    text: scenario.lines().join('\n'),
    filetype: scenario.filetype,
    vimrc: scenario.vimrc,
    plugins,
  };
  return median(() =>
    Editor.session(target, setup, async (editor) => {
      if (!scenario.cold) await editor.run(...WARM_UP);
      await editor.type(scenario.before);
      const start = editor.cpuMs();
      await editor.type(scenario.keys);
      const spent = editor.cpuMs() - start;
      await editor.type('<Esc>');
      // The original leaves an error behind when vim-repeat is missing.
      await editor.run('silent write', plugins.includes(PROJECT) ? '' : "let v:errmsg = ''");
      const renamed = readFileSync(editor.path('page'), 'latin1').match(/<\/?zz/g)?.length ?? 0;
      if (renamed !== scenario.renamed)
        throw new Error(`${scenario.name}: ${renamed} tags renamed on ${target.engine}`);
      return spent / (scenario.count ?? 1);
    }),
  );
}

const timed = (command: string) => [
  'let g:start = reltime()',
  command,
  'let g:spent = reltimefloat(reltime(g:start))',
];
const spentMs = async (editor: Editor) =>
  (await editor.evaluate<number>('float2nr(g:spent * 1.0e6)')) / 1000;

/** The median time of an Ex command, by the editor's own clock. */
function timeCommand(target: Target, setup: Setup, command: string): Promise<number> {
  return median(() =>
    Editor.session(target, setup, async (editor) => {
      await editor.run(...timed(command));
      return spentMs(editor);
    }),
  );
}

const BIG_PAGE = page(20_000).join('\n');

function baseline(target: Target): Promise<number> {
  if (original)
    return time(target, { ...EDITS[0], vimrc: ['let g:tagalong_timeout = 0'] }, [original]);
  return timeCommand(
    target,
    { text: BIG_PAGE, plugins: [] },
    "call searchpair('<div\\>[^>]*>', '', '</div>', 'W')",
  );
}

async function reportEdits(target: Target): Promise<void> {
  const T = await baseline(target);
  console.log(
    `\n${target.engine}: T = ${T.toFixed(0)} ms (${original ? 'the original' : 'searchpair()'})`,
  );
  for (const scenario of EDITS.filter(({ name }) => name.includes(values.only))) {
    const ms = await time(target, scenario);
    const goal = scenario.goal?.[target.engine === 'legacy' ? 1 : 0];
    const verdict = goal ? `goal T/${goal} ${T / ms >= goal ? 'met' : 'MISSED'}` : '';
    console.log(
      `  ${scenario.name.padEnd(36)} ${ms.toFixed(2).padStart(8)} ms  T/${(T / ms).toFixed(1).padEnd(7)} ${verdict}`,
    );
  }
}

async function reportGrowth(target: Target): Promise<void> {
  for (const [small, large] of GROWTH.filter(([{ name }]) =>
    `growth ${name}`.includes(values.only),
  )) {
    const [tenth, whole] = [await time(target, small), await time(target, large)];
    console.log(
      `  ${large.name.padEnd(36)} ${whole.toFixed(0).padStart(8)} ms  ${(whole / tenth).toFixed(1)} times a tenth of it`,
    );
  }
}

async function reportStart(target: Target): Promise<void> {
  if (!'start'.includes(values.only)) return;
  const load = (folder: string) => {
    const vimrc = timed(`source ${join(folder, 'plugin/tagalong.vim')}`);
    return median(() =>
      Editor.session(
        target,
        { plugins: [], filetype: 'text', vimrc: [...vimrc, 'autocmd! tagalong'] },
        spentMs,
      ),
    );
  };
  const ours = await load(PROJECT);
  const compared = original
    ? `  ${(ours / (await load(original))).toFixed(1)} times the original`
    : '';
  console.log(
    `  ${'load plugin/tagalong.vim'.padEnd(36)} ${ours.toFixed(2).padStart(8)} ms${compared}`,
  );

  const off = { text: BIG_PAGE, filetype: 'text' };
  const READ = "let b:lines = getline(1, '$')";
  const [opening, reading] = [
    await timeCommand(target, off, 'TagalongInit'),
    await timeCommand(target, off, READ),
  ];
  const growthOf = (command: string) =>
    Editor.session(target, off, async (editor) => {
      const before = residentBytes(editor.pid);
      await editor.run(command);
      return residentBytes(editor.pid) - before;
    });
  const copies = (await growthOf('TagalongInit')) / (await growthOf(READ));
  console.log(
    `  ${'turn on in the first buffer'.padEnd(36)} ${opening.toFixed(2).padStart(8)} ms  ${(opening / reading).toFixed(1)} reads, ${copies.toFixed(2)} copies in memory`,
  );
}

console.log(`${cpus().length} × ${cpus()[0].model}, medians of ${values.runs}`);
for (const target of TARGETS) {
  await reportEdits(target);
  await reportGrowth(target);
  await reportStart(target);
}
