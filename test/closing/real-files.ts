/** `npm run retype -- [--files N] [--only LANGUAGE] FOLDER…`. See doc/accuracy.md. */
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { TARGETS } from '../harness/targets';
import { type RealFile, realFiles, textOf } from '../parsers/files';
import { VOID } from '../parsers/verdict';
import { retype } from './retype';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { files: { type: 'string', default: '100' }, only: { type: 'string' } },
});
const LONGEST = 8000;

/** Each of its closers has an opener by its parser, and nothing else is opened but void tags. */
function isWellFormed(file: RealFile): boolean {
  const text = textOf(file);
  try {
    const { pairs } = text.length > LONGEST ? { pairs: [] } : file.parser(text);
    const names = new Set([...text.matchAll(/<\/([\w.:-]+)/g)].map(([, name]) => name));
    const count = (pattern: string) => text.match(new RegExp(pattern, 'g'))?.length ?? 0;
    const closers = [...names].reduce((sum, name) => sum + count(`</${name}\\s*>`), count('</>'));
    // Only HTML's parser lets an opener go without a closer.
    const opened = file.language === 'HTML' ? [...text.matchAll(/<(\w+)[^<>]*(?<!\/)>/g)] : [];
    const isClosed = opened.filter(([, name]) => !VOID.test(name)).length <= closers;
    return isClosed && pairs.length >= 3 && pairs.length === closers;
  } catch {
    return false;
  }
}

function groupedBy(files: RealFile[], key: 'language' | 'filetype') {
  const names = [...new Set(files.map((file) => file[key]))];
  return names.map((name) => [name, files.filter((file) => file[key] === name)] as const);
}

const seed = Number(process.env.SEED ?? 1);
const groups = groupedBy(realFiles(positionals, values.only), 'language');
for (const [language, all] of groups) {
  const order = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: all.length });
  const shuffled = all
    .map((file, index) => ({ file, key: order[index] }))
    .sort((a, b) => a.key - b.key);
  const files: RealFile[] = [];
  for (const { file } of shuffled)
    if (files.length < Number(values.files) && isWellFormed(file)) files.push(file);
  for (const target of TARGETS) {
    let differing = 0;
    for (const [filetype, some] of groupedBy(files, 'filetype')) {
      for (const [index, difference] of (
        await retype(target, filetype, some.map(textOf))
      ).entries()) {
        if (!difference) continue;
        differing++;
        process.exitCode = 1;
        console.log(`${some[index].path}\n  ${difference}`);
      }
    }
    console.log(`${language} on ${target.engine}: ${differing} of ${files.length} differ`);
  }
}
