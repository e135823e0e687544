import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { refusals } from '../../build/compiler/diagnostics';
import { COMPILER_OPTIONS, lowerModule } from '../../build/compiler/program';

const CASES = [
  ['if (text) return;', refusals.condition],
  ['const a = count > 0 && text;', refusals.condition],
  ['const a = count / 2;', refusals.division],
  ['const a = count % 2;', refusals.division],
  ['const a = 1.5;', refusals.fraction],
  ['const a = null;', refusals.nothing],
  ['const a = undefined;', refusals.nothing],
  ['const a = count == 1;', refusals.looseEquality],
  ['const a = list === list;', refusals.comparison],
  ['const a = text < "b";', refusals.comparison],
  ['const a = text + count;', refusals.mixedOperands],
  ['const a = `${count > 0}`;', refusals.interpolation],
  ['const a = text[0];', refusals.stringIndex],
  ['const a = list[-1];', refusals.negativeIndex],
  ['const a = text.slice(-1);', refusals.negativeIndex],
  ['const a = text.trim();', refusals.method('trim()')],
  ['const a = new Map<string, number>().get(text);', refusals.bareGet],
  ['const a = text ?? "";', refusals.fallback],
  ['const a = { [text]: 1 };', refusals.computedKey],
  ['const a = list.push(1);', refusals.statementOnly],
  ['const a = count++;', refusals.statementOnly],
  ['const a = text.slice(next(), 2);', refusals.repeatedArgument],
  ['const a = list[next()] ?? 0;', refusals.repeatedArgument],
  ['const a = () => 1;', refusals.closure],
  ['const a = "é";', refusals.nonAscii],
  ['const [a] = list;', refusals.destructuring],
  ['let a: number;', refusals.uninitialised],
  ['var a = 1;', refusals.var],
  ['count = 1;', refusals.parameterAssignment],
  ['if (count > 0) { const text = ""; }', refusals.shadowing('text')],
  ['switch (count) {}', refusals.switch],
  ['class A {}', refusals.class],
  ['do {} while (count > 0);', refusals.syntax('DoStatement')],
  ['} export let a = 1; function g() {', refusals.exportedLet],
  ['} function g(a?: number) {', refusals.parameter],
];

const root = mkdtempSync(join(tmpdir(), 'tagalong-'));
afterAll(() => rmSync(root, { recursive: true }));

const files = CASES.map(([code], index) => {
  const file = join(root, `case${index}.ts`);
  writeFileSync(
    file,
    `export function f(text: string, count: number, list: number[]): void {\n${code}\n}\nfunction next(): number { return 1; }`,
  );
  return file;
});
const program = ts.createProgram(files, COMPILER_OPTIONS);

test.each(CASES.map((each, index) => [...each, files[index]]))('%s', (_, message, file) => {
  const lower = () => lowerModule(program, file, { root, constants: {}, isPortable: () => true });
  expect(lower).toThrow(message);
  expect(lower).toThrow(/case\d+\.ts:2:\d+: /);
});
