/** Types an opener before a sample of real tags, beside vim-closetag. */
import { Editor, PROJECT } from '../harness/editor';
import { TARGETS, type Target } from '../harness/targets';
import { type RealFile, textOf } from '../parsers/files';
import { type Sample, drawSamples } from './real-files';

const SETTINGS = {
  ours: ['let g:tagalong_close = 1', 'let g:tagalong_highlight = 1'],
  off: [],
  theirs: ["let g:closetag_filenames = 'page'"],
};

/** The milliseconds of a `>`, of a letter, and of a step down. The first place is done twice, to load the plugin. */
function timeEach(target: Target, { file, names }: Sample, plugin: string, vimrc: string[]) {
  const setup = {
    text: Buffer.from(textOf(file)),
    filetype: file.filetype,
    plugins: [plugin],
    vimrc,
  };
  return Editor.session(target, setup, async (editor) => {
    const timed = async (key: string) => {
      const start = editor.cpuMs();
      await editor.type(key);
      return editor.cpuMs() - start;
    };
    const timings = [];
    for (const [line, column] of [names[0], ...names]) {
      await editor.run(`call cursor(${line}, ${column})`, "call search('<', 'b')");
      await editor.type('i<zz');
      const [bracket, letter] = [await timed('>'), await timed('x')];
      await editor.type('<Esc>');
      await editor.run('silent undo 0', "let v:errmsg = ''");
      timings.push({ bracket, letter, down: await timed('j') });
    }
    return timings.slice(1);
  });
}

const median = (numbers: number[]) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function report(name: string, ours: number, theirs: number, goal?: number): void {
  const verdict = goal ? `, goal ${goal} ${ours / theirs <= goal ? 'met' : 'MISSED'}` : '';
  const times = `${ours.toFixed(2)} ms against ${theirs.toFixed(2)} ms`;
  console.log(`  ${name.padEnd(26)} ${times}  ${(ours / theirs).toFixed(2)} times${verdict}`);
}

export async function benchClosing(
  files: RealFile[],
  closetag: string,
  count: number,
): Promise<void> {
  const samples = drawSamples(files, count);
  for (const target of TARGETS) {
    const [ours, off, theirs]: Awaited<ReturnType<typeof timeEach>>[][] = [[], [], []];
    // In turns, since a machine's speed drifts.
    for (const sample of samples) {
      theirs.push(await timeEach(target, sample, closetag, SETTINGS.theirs));
      ours.push(await timeEach(target, sample, PROJECT, SETTINGS.ours));
      off.push(await timeEach(target, sample, PROJECT, SETTINGS.off));
    }
    const of = (runs: typeof ours, key: 'bracket' | 'letter' | 'down') =>
      median(runs.flat().map((timing) => timing[key]));
    console.log(`\n${target.engine}`);
    report('>, median', of(ours, 'bracket'), of(theirs, 'bracket'), 1.5);
    // The samples begin with the largest file.
    report(
      '>, in the largest file',
      of(ours.slice(0, 1), 'bracket'),
      of(theirs.slice(0, 1), 'bracket'),
      5,
    );
    report('a letter, against off', of(ours, 'letter'), of(off, 'letter'));
    report('j, against off', of(ours, 'down'), of(off, 'down'));
  }
}
