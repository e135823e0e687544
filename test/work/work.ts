/** `npm run work -- [--sequences N] FOLDER…` does pieces of work in real files. See doc/accuracy.md. */
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { asBytes } from '../harness/engine';
import { TARGETS } from '../harness/targets';
import { type RealFile, realFiles, textOf } from '../parsers/files';
import { differences } from './play';
import { type Sequence, drawSequences } from './sequences';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sequences: { type: 'string', default: '1000' } },
});

const IN_A_FILE = 10;
const seed = Number(process.env.SEED ?? 1);

function sequencesIn(file: RealFile, fileSeed: number): Sequence[] {
  try {
    const text = textOf(file);
    return drawSequences(asBytes(text), file.parser(text).pairs, fileSeed, IN_A_FILE);
  } catch {
    // The reference rejects the file.
    return [];
  }
}

const files = realFiles(positionals).filter((file) => textOf(file).split('</').length > IN_A_FILE);
const [shuffled] = fc.sample(fc.shuffledSubarray(files, { minLength: files.length }), {
  seed,
  numRuns: 1,
});

for (const target of TARGETS) {
  let [done, differing] = [0, 0];
  for (const [index, file] of shuffled.entries()) {
    if (done >= Number(values.sequences)) break;
    const sequences = sequencesIn(file, seed + index);
    if (sequences.length === 0) continue;
    const vimrc = [
      "autocmd BufEnter page if exists('g:loaded_tagalong') | call tagalong#Init() | endif",
    ];
    const found = await differences(
      target,
      { text: textOf(file), filetype: file.filetype, vimrc },
      sequences,
    );
    for (const each of found) console.log(`${target.engine}: ${file.path} ${JSON.stringify(each)}`);
    done += sequences.length;
    differing += found.length;
  }
  console.log(`${target.engine}: ${differing} of ${done} sequences differ`);
  if (differing > 0) process.exitCode = 1;
}
