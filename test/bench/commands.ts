/** Expands an abbreviation and selects an element at a sample of real tags, beside emmet-vim's expanding. */
import { Editor, PROJECT } from '../harness/editor';
import { TARGETS, type Target } from '../harness/targets';
import { type RealFile, textOf } from '../parsers/files';
import { type Sample, drawSamples } from './real-files';

const ABBREVIATION = 'ul>li.a*3';
const SLOWEST_SHOWN = 8;

interface Action {
  name: string;
  /** What is run first, with the cursor on a tag's name. */
  before: string[];
  key: string;
  /** An expression that is true if the key has had its effect. */
  worked: string;
  /** In emmet-vim's median time: for Vim9 and Lua, and for legacy script. */
  goals: { median: number[]; worst: number[] };
}

const EXPANSION: Action = {
  name: 'expansion',
  // Just before the tag. A space keeps the abbreviation apart from the text.
  before: [`call search('<', 'b')`, `execute "normal! i ${ABBREVIATION} \\<Esc>h"`],
  key: 'Q',
  worked: `search('<li class', 'nw') && !search('ul>li', 'nw')`,
  goals: { median: [0.5, 1], worst: [1, 3] },
};

const TEXT_OBJECT: Action = {
  name: 'text object',
  before: [],
  key: 'K',
  worked: `line("'<") < line("'>") || col("'<") < col("'>")`,
  goals: { median: [0.25, 0.5], worst: [1, 2] },
};

interface Timing {
  ms: number;
  worked: boolean;
  place: string;
}

/** The first is done twice, and the one that loads the plugin is left out. */
function timeEach(
  target: Target,
  { file, names }: Sample,
  action: Action,
  plugin: string,
): Promise<Timing[]> {
  const expand = plugin === PROJECT ? 'tagalong-expand' : 'emmet-expand-abbr';
  const setup = {
    text: Buffer.from(textOf(file)),
    filetype: file.filetype,
    plugins: [plugin],
    vimrc: [`nmap Q <Plug>(${expand})`, 'nmap K v<Plug>(tagalong-around)'],
  };
  return Editor.session(target, setup, async (editor) => {
    const timings: Timing[] = [];
    for (const [line, column] of [names[0], ...names]) {
      await editor.run(`call cursor(${line}, ${column})`, ...action.before);
      const start = editor.cpuMs();
      await editor.type(action.key);
      const ms = editor.cpuMs() - start;
      await editor.type('<Esc>');
      const worked = (await editor.evaluate<number>(action.worked)) === 1;
      timings.push({ ms, worked, place: `${file.path}:${line}:${column}` });
      await editor.run('silent undo 0', plugin === PROJECT ? '' : "let v:errmsg = ''");
    }
    return timings.slice(1);
  });
}

const successes = (timings: Timing[]) => timings.filter(({ worked }) => worked).length;
const ascending = (timings: Timing[]) => timings.toSorted((a, b) => a.ms - b.ms);
const median = (timings: Timing[]) => ascending(timings)[timings.length >> 1].ms;

function report(target: Target, action: Action, timings: Timing[], base: number): void {
  const side = target.engine === 'legacy' ? 1 : 0;
  const own = { median: median(timings), worst: Math.max(...timings.map(({ ms }) => ms)) };
  for (const row of ['median', 'worst'] as const) {
    const [ratio, goal] = [own[row] / base, action.goals[row][side]];
    const verdict = `${ratio.toFixed(2)} times, goal ${goal} ${ratio <= goal ? 'met' : 'MISSED'}`;
    console.log(`  ${`${action.name}, ${row}`.padEnd(20)} ${own[row].toFixed(1)} ms  ${verdict}`);
  }
  const slow = ascending(timings).filter(({ ms }) => ms > base * action.goals.worst[side]);
  console.log(`    worked at ${successes(timings)}, too slow at ${slow.length}`);
  for (const { ms, place } of slow.slice(-SLOWEST_SHOWN))
    console.log(`    ${ms.toFixed(0)} ms: ${place}`);
}

export async function benchCommands(
  files: RealFile[],
  emmetVim: string,
  count: number,
): Promise<void> {
  const samples = drawSamples(files, count);
  for (const target of TARGETS) {
    const [theirs, expansions, objects]: Timing[][] = [[], [], []];
    // In turns, since a machine's speed drifts.
    for (const sample of samples) {
      theirs.push(...(await timeEach(target, sample, EXPANSION, emmetVim)));
      expansions.push(...(await timeEach(target, sample, EXPANSION, PROJECT)));
      objects.push(...(await timeEach(target, sample, TEXT_OBJECT, PROJECT)));
    }
    const base = median(theirs);
    console.log(
      `\n${target.engine}: emmet-vim takes ${base.toFixed(1)} ms, and works at ${successes(theirs)} of ${theirs.length} places`,
    );
    report(target, EXPANSION, expansions, base);
    report(target, TEXT_OBJECT, objects, base);
  }
}
