import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { compile } from '../../build/compiler/compile';
import { runBatch } from '../harness/batch';
import { PROJECT } from '../harness/editor';
import { TARGETS } from '../harness/targets';
import { ANYWHERE } from './everywhere';
import { loadGuarded } from './guards/load';
import { type Verdict, judge } from './judge';

const SAMPLES = join(import.meta.dirname, 'samples');
const VIM9 = join(PROJECT, 'autoload/tagalong/vim9');
const subjects = readdirSync(SAMPLES).flatMap((sample) => {
  const file = join(SAMPLES, sample);
  return Object.keys(loadGuarded(file)).map((name) => ({ sample, file, name }));
});
const folder = mkdtempSync(join(tmpdir(), 'tagalong-'));
afterAll(() => rmSync(folder, { recursive: true }));

let verdicts: Verdict[] = [];
beforeAll(() => {
  verdicts = judge(subjects);
}, 180_000);

test.for(subjects)('$name of $sample gives what Node gives', (subject) => {
  const { kind, detail } = verdicts[subjects.indexOf(subject)];
  expect(kind, detail).toBe('agrees');
});

test.each(TARGETS.filter(({ engine }) => engine === 'vim9'))(
  'every function of the engines compiles in Vim9',
  (target) => {
    const scripts = readdirSync(VIM9, { recursive: true, encoding: 'utf8' }).filter((path) =>
      path.endsWith('.vim'),
    );
    const imports = scripts.map((path, index) => `import '${join(VIM9, path)}' as module${index}`);
    writeFileSync(join(folder, 'all.vim'), ['vim9script', ...imports].join('\n'));
    const commands = [
      'source all.vim',
      "let g:result = map(getcompletion('tagalong#vim9#', 'function'), 'matchstr(v:val, \"[^(]*\")')",
      'for name in g:result',
      "execute 'defcompile' name",
      'endfor',
    ];
    expect(runBatch(target, folder, commands)).toContain('tagalong#vim9#rename#plan#PlanRename');
  },
);

test('the output is the same each time, and keeps names and comments', () => {
  const [first, second] = [0, 1].map(() => compile([join(SAMPLES, 'basics.ts')], ANYWHERE));
  expect(first).toEqual(second);
  const output = [...first.values()].join('');
  expect(output).toContain('" Numbers, strings, lists, records, loops and functions.');
  expect(output).toContain('function! s:Positive(value) abort');
  expect(output).toContain('def Attempt(value: number, log: list<string>): string');
});
