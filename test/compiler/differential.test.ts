import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compileBundle } from '../../build/compiler/compile';
import { runBatch } from '../harness/batch';
import { PROJECT } from '../harness/editor';
import { TARGETS } from '../harness/targets';
import * as inNode from './entry';
import { callOf, loadCommands, writeBundles } from './everywhere';

const ENTRY = join(import.meta.dirname, 'entry.ts');
const PROGRAM = { root: PROJECT, constants: {}, isPortable: () => true };
const VIM9_BUNDLES = join(PROJECT, 'autoload/tagalong/vim9');
const folder = mkdtempSync(join(tmpdir(), 'tagalong-'));

beforeAll(() => {
  writeBundles(ENTRY, PROGRAM, folder);
}, 60_000);
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(TARGETS)('$engine', (target) => {
  test.each(Object.entries(inNode))('%s gives what Node gives', (name, run) => {
    const commands = [...loadCommands(target), `let g:result = ${callOf(target, name)}`];
    expect(runBatch(target, folder, commands)).toEqual(run());
  });

  test.runIf(target.engine === 'vim9').each(readdirSync(VIM9_BUNDLES))(
    'every function of %s compiles',
    (bundle) => {
      const text = readFileSync(join(VIM9_BUNDLES, bundle), 'utf8');
      writeFileSync(join(folder, 'whole.vim'), `${text}defcompile\n`);
      expect(runBatch(target, folder, ['source whole.vim', "let g:result = 'compiled'"])).toBe(
        'compiled',
      );
    },
  );
});

test('the output is the same each time, and keeps names and comments', () => {
  const output = compileBundle(ENTRY, PROGRAM);
  expect(output.legacy).toBe(
    readFileSync(join(folder, 'autoload/tagalong/legacy/entry.vim'), 'utf8'),
  );
  expect(output.legacy).toContain('" Every construct of the subset.');
  expect(output.legacy).toContain('function! s:Positive(value) abort');
  expect(output.vim9).toContain('def Attempt(value: number, log: list<string>): string');
});
