/** Renames a seeded sample of the tags in real files, with this plugin and with the original. */
import { statSync } from 'node:fs';
import fc from 'fast-check';
import { Editor, PROJECT } from '../harness/editor';
import { TARGETS, type Target } from '../harness/targets';
import { type RealFile, textOf } from '../parsers/files';
import { asBytes } from '../harness/engine';

const TAGS_IN_A_FILE = 4;

/** The goals, in the original's median time: for Vim9 and Lua, and for legacy script. */
const GOALS = { median: [1, 1.5], first: [4, 5], worst: [5, 10] };

export interface Sample {
  file: RealFile;
  /** The line, column and length of each name. */
  names: number[][];
}

interface Rename {
  ms: number;
  /** The share of the last key. */
  escape: number;
  /** The places of the tags that have the new name. */
  renamed: string;
}

/** Every closer, and every opener of a name that has one: in markup, in strings and in comments. */
function namesIn(file: RealFile): number[][] {
  const text = asBytes(textOf(file));
  return text
    .split('\n')
    .flatMap((line, row) =>
      [...line.matchAll(/(<\/?)([A-Za-z][\w.:-]*)(?=[\s>]|$)(?![^<>]*\/>)/g)]
        .filter(([, , name]) => text.includes(`</${name}>`))
        .map((found) => [row + 1, found.index + found[1].length + 1, found[2].length]),
    );
}

/** A fifth of the files are the largest; the rest are drawn at random. */
export function drawSamples(all: RealFile[], count: number): Sample[] {
  const seed = Number(process.env.SEED ?? 1);
  const files = all
    .filter((file) => textOf(file).split('</').length > TAGS_IN_A_FILE * 2)
    .map((file) => ({ file, size: statSync(file.path).size }))
    .sort((a, b) => b.size - a.size)
    .map(({ file }) => file);
  const wanted = Math.ceil(count / TAGS_IN_A_FILE);
  const largest = files.slice(0, Math.ceil(wanted / 5));
  const others = fc.sample(fc.noBias(fc.constantFrom(...files)), {
    seed,
    numRuns: wanted - largest.length,
  });
  return [...largest, ...others].map((file) => {
    const names = namesIn(file);
    const picks = fc.sample(fc.noBias(fc.nat(names.length - 1)), { seed, numRuns: TAGS_IN_A_FILE });
    return { file, names: picks.map((pick) => names[pick]) };
  });
}

const RENAMED = `filter(map(getline(1, '$'), 'v:val =~# "</\\\\=zz" ? v:key . v:val : ""'), 'v:val != ""')`;

/** One editor renames each name in turn and undoes it. So the first includes the loading. */
function renameEach(target: Target, { file, names }: Sample, plugin: string): Promise<Rename[]> {
  const setup = {
    text: Buffer.from(textOf(file)),
    filetype: file.filetype,
    plugins: [plugin],
    vimrc: ['autocmd VimEnter * TagalongInit'],
  };
  return Editor.session(target, setup, async (editor) => {
    const renames: Rename[] = [];
    for (const [line, column, length] of names) {
      await editor.run(`call cursor(${line}, ${column})`);
      await editor.type(String(length));
      const start = editor.cpuMs();
      await editor.type('clzz');
      const typed = editor.cpuMs();
      await editor.type('<Esc>');
      const ms = editor.cpuMs() - start;
      renames.push({
        ms,
        escape: start + ms - typed,
        renamed: (await editor.evaluate<string[]>(RENAMED)).join('\n'),
      });
      // The original leaves an error behind when vim-repeat is missing.
      await editor.run('silent undo 0', plugin === PROJECT ? '' : "let v:errmsg = ''");
    }
    return renames;
  });
}

const median = (numbers: number[]) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const follows = ({ renamed }: Rename) => renamed.split(/<\/?zz/).length === 3;

function figures(runs: Rename[][]) {
  const later = runs.flatMap((renames) => renames.slice(1).map(({ ms }) => ms));
  const firsts = runs.map(([{ ms }]) => ms);
  return { median: median(later), first: median(firsts), worst: Math.max(...later) };
}

export async function benchRealFiles(
  files: RealFile[],
  original: string,
  count: number,
): Promise<void> {
  const samples = drawSamples(files, count);
  for (const target of TARGETS) {
    const [ours, theirs]: Rename[][][] = [[], []];
    // In turns, since a machine's speed drifts.
    for (const sample of samples) {
      theirs.push(await renameEach(target, sample, original));
      ours.push(await renameEach(target, sample, PROJECT));
    }
    const [own, base] = [figures(ours), figures(theirs)];
    console.log(`\n${target.engine}: ${ours.flat().length} renames in ${samples.length} files`);
    for (const row of ['median', 'first', 'worst'] as const) {
      const ratio = own[row] / (row === 'first' ? base.first : base.median);
      const goal = GOALS[row][target.engine === 'legacy' ? 1 : 0];
      const times = `${own[row].toFixed(1)} ms against ${base[row].toFixed(1)} ms`;
      console.log(
        `  ${row.padEnd(7)} ${times}  ${ratio.toFixed(2)} times, goal ${goal} ${ratio <= goal ? 'met' : 'MISSED'}`,
      );
    }
    const [escape, theirEscape] = [ours, theirs].map((runs) =>
      median(runs.map(([first]) => first.escape)).toFixed(1),
    );
    console.log(`  the first's Esc alone: ${escape} ms against ${theirEscape} ms`);
    console.log(
      `  followed ${ours.flat().filter(follows).length} against ${theirs.flat().filter(follows).length}`,
    );
    samples.forEach(({ file, names }, index) =>
      names.forEach(([line, column], each) => {
        const [mine, other] = [ours[index][each], theirs[index][each]];
        const place = `${file.path}:${line}:${column}`;
        if (follows(other) && mine.renamed !== other.renamed)
          console.log(`  not as the original: ${place}`);
        if (each > 0 && mine.ms > base.median * GOALS.worst[target.engine === 'legacy' ? 1 : 0])
          console.log(`  ${mine.ms.toFixed(0)} ms: ${place}`);
      }),
    );
  }
}
