/** Legacy script parses a line each time that it runs, so what is printed must be short. */
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compile } from '../../build/compiler/compile';
import { runBatch } from '../harness/batch';
import { TARGETS } from '../harness/targets';
import { INTRINSICS } from './judge-sources';

const root = mkdtempSync(join(tmpdir(), 'tagalong-'));
afterAll(() => rmSync(root, { recursive: true }));

function scriptOf(expression: string): string {
  const file = join(root, 'subject.ts');
  writeFileSync(
    file,
    `${INTRINSICS}
    /** @vim strlen('it''s ' .. $1) */
    function quoted(text: string): number { return text.length + 5; }
    export function f(text: string) { return ${expression}; }`,
  );
  const scripts = compile([file], { root, constants: {}, isPortable: () => false });
  return scripts.get('autoload/tagalong/subject.vim') ?? '';
}

test.each([
  ['!(text.length >= 2)', 'strlen(a:text) < 2'],
  [
    "!text.includes('a') && !text.startsWith('b')",
    "stridx(a:text, 'a') < 0 && stridx(a:text, 'b') != 0",
  ],
  ["!(text === 'a')", "a:text !=# 'a'"],
  ["text.endsWith('/>')", "strpart(a:text, strlen(a:text) - 2) ==# '/>'"],
  ['matchEnd(text, /a+/)', String.raw`matchend(a:text, '\%#=1\C\va+')`],
  [
    'matchEnd(text, vimPattern(`^${text}$`))',
    String.raw`matchend(a:text, '\%#=1\C\v^' . a:text . '$')`,
  ],
  [String.raw`!/^<\/[A-Z]+\d?>/.test(text)`, String.raw`a:text !~# '\%#=1\C\v^\</\u+\d?\>'`],
  ['[1][text.length] ?? 0', 'strlen(a:text) < 0 ? 0 : get([1], strlen(a:text), 0)'],
  ["quoted('\\n')", String.raw`strlen("it's \n")`],
  ["occurrences(text, 'a')", "s:Count__(a:text, 'a')"],
])('%s', (expression, printed) => {
  expect(scriptOf(expression)).toContain(`  return ${printed}\n`);
});

test.each(TARGETS.filter(({ engine }) => engine === 'legacy'))(
  'occurrences() counts in a Vim whose count() takes no string',
  (target) => {
    const script = scriptOf("[occurrences(text, 'aa'), occurrences(text, '\\\\.')]");
    expect(script.match(/has\('patch-8.0.0794'\)/g)).toHaveLength(1);
    writeFileSync(
      join(root, 'old.vim'),
      script.replace("has('patch-8.0.0794')", '0').replace('tagalong#subject#F', 'F'),
    );
    const commands = ['set ignorecase', 'source old.vim', "let g:result = F('aaaAa\\.\\x\\.')"];
    expect(runBatch(target, root, commands)).toEqual([1, 2]);
  },
);

test('keys that are sorted or counted cost no record a list of them', () => {
  const sorted = 'Object.keys({ b: text, a: text }).sort()';
  expect(scriptOf(`[${sorted}, Object.keys({ text }).length]`)).not.toContain('RecordInOrder');
  expect(scriptOf('Object.keys({ b: text, a: text })')).toContain('RecordInOrder');
});

test('no record of the plugin keeps its keys in order, which would slow all that are like it', () => {
  const scripts = readdirSync('autoload', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.vim') && !path.includes('runtime'))
    .filter((path) => readFileSync(join('autoload', path), 'utf8').includes('RecordInOrder'));
  expect(scripts).toEqual([]);
});
