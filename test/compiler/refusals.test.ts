import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compileBundle } from '../../build/compiler/compile';
import { refusals } from '../../build/compiler/diagnostics';
import { createProgram, lowerModule } from '../../build/compiler/program';

const root = mkdtempSync(join(tmpdir(), 'tagalong-'));
afterAll(() => rmSync(root, { recursive: true }));

const CASES = [
  ['if (text) return;', refusals.condition],
  ['const a = count > 0 && text;', refusals.condition],
  ['const a = count / 2;', refusals.division],
  ['const a = count % 2;', refusals.division],
  ['const a = 1.5;', refusals.fraction],
  ['const a = null;', refusals.nothing],
  ['const a = undefined;', refusals.nothing],
  ['const a = count == 1;', refusals.looseEquality],
  ['const a = list === list;', refusals.equality],
  ['const a = text < "b";', refusals.ordering],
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
  ['const a = () => 1;', refusals.closure],
  ['const a = "é";', refusals.nonAscii],
  ['const [a] = list;', refusals.destructuring],
  ['let a: number;', refusals.uninitialised],
  ['var a = 1;', refusals.var],
  ['count = 1;', refusals.parameterAssignment],
  ['if (count > 0) { const text = ""; }', refusals.shadowing('text')],
  ['switch (count) {}', refusals.switch],
  ['class A {}', refusals.class],
  ['do {} while (count > 0);', refusals.doWhile],
  ['} export let a = 1; function g() {', refusals.exportedLet],
  ['} function g(a?: number) {', refusals.parameter],
  ['} function g(a: number = 1, b: number) {', refusals.parameter],
  ['const a = 1e21;', refusals.fraction],
  ['const a = -text;', refusals.mixedOperands],
  ['const a = list?.[0];', refusals.nothing],
  ['} function g(r: { a?: number }) { const a = r.a;', refusals.nothing],
  ['const a = [true].join(text);', refusals.interpolation],
  ['const a = [list].join(text);', refusals.interpolation],
  ['const a = `${count > 0 ? text : true}`;', refusals.interpolation],
  ['const a = list.concat(1);', refusals.concat],
  ['const a = list.pop();', refusals.statementOnly],
  ['list[list.length] = 1;', refusals.resize],
  ['list.length = 0;', refusals.resize],
  ['for (const a of list) list.push(a);', refusals.resizeInLoop],
  [
    'for (const a of all) add(); } const all = [1]; function add() { all.pop();',
    refusals.resizeInLoop,
  ],
  ['for (let a of list) a++;', refusals.parameterAssignment],
  ['try { next(); } catch (a) { a = 1; }', refusals.parameterAssignment],
  ['list.concat(list);', refusals.unusedValue],
  ['String(count);', refusals.unusedValue],
  ['const a = f(text, count, list);', refusals.voidValue],
  ['if (count > 0) return; else throw text; next();', refusals.unreachable],
  ['for (const a of list) try { break; } catch {}', refusals.jumpFromTry],
  ['for (const a of list) try { next(); } catch { continue; }', refusals.jumpFromTry],
  ['try { next(); } finally { return; }', refusals.jumpFromFinally],
  ['try { try { next(); } catch {} } finally {}', refusals.nestedTry],
  ['try { next(); } catch { throw text; } finally {}', refusals.throwingCleanup],
  ['try { next(); } finally { if (count > 0) throw text; }', refusals.throwingCleanup],
  ['throw count;', refusals.thrown],
  ['throw "";', refusals.thrown],
  ['throw `Vim ${text}`;', refusals.thrown],
  [
    '} let n = 0; function g() { n++; return n; } const a = n + g(); function h() {',
    refusals.order,
  ],
  ['const a: Map<boolean, number> = new Map();', refusals.mapKey],
  ['const a = new Map<string | number, number>();', refusals.mapKey],
  ['const a = new Map([["a", 1], ["a", 2]]);', refusals.duplicateKey],
  ['const a = new Map([["é", 1]]);', refusals.nonAscii],
  ['const $a = 1;', refusals.spelling],
  ['const held__1 = 1;', refusals.spelling],
  ['} function _g() {', refusals.spelling],
  ['} function item() {} function Item() {', refusals.taken('Item')],
  ['} export const Item = 1; function item() {', refusals.taken('Item')],
  ['const String = 1;', refusals.taken('String')],
  ['} const a = next(); function g() {', refusals.declaredLater('next')],
  ['const a = count > 0 === count < 5;', refusals.equality],
  ['try { next(); } catch (a) { if (a === text) return; }', refusals.equality],
  ['const a = text.split(",");', 'call splitAt()'],
  ['const a = parseInt(text);', 'call toNumber()'],
  ['const a = new Map<string, number>().size;', 'count the keys'],
  ['list.push(1, 2);', refusals.arity('push', [1])],
  ['const a = list.join();', refusals.arity('join', [1])],
  ['const a = text.slice();', refusals.arity('slice', [1, 2])],
  ['const a = Math.max(1, 2, 3);', refusals.arity('max', [2])],
  ['const a = String();', refusals.arity('String', [1])],
  ['const a = [...list];', refusals.spread],
  ['const a = { ...{ x: 1 }, ...{ y: 1 } };', refusals.spread],
  ['const a = new Set<string>();', refusals.construction],
  ['const a = new Map([[text, 1]]);', refusals.mapEntries],
  ['const a = list[0] ?? list[1] ?? 0;', refusals.fallback],
  ['const a = /a/;', refusals.regExp],
  ['const a = typeof text;', refusals.typeTest],
  ['const a = count satisfies number;', refusals.cast],
  ['} export { f as g }; function h() {', refusals.export],
  ['a: for (const b of list) break a;', refusals.label],
  ['{ next(); }', refusals.block],
  ['for (;;) next();', refusals.loopHead],
  ['for (const a of text) next();', refusals.loopList],
  ['for (const a in list) next();', refusals.loopList],
  ['let a = 1; ++a;', refusals.prefix],
  ['let a = 1; a *= 2;', refusals.assignment],
  ['count > 0 && next();', refusals.statement],
  ['debugger;', refusals.syntax('debugger;')],
  ['} import { f as g } from "./case0"; function h() {', refusals.import],
  [`} import type {} from ${JSON.stringify(join(root, 'case0'))}; function h() {`, refusals.import],
  ['const a: any = text; const b = a.length;', refusals.receiver],
  ['const a = (count > 0 ? text : list).slice(1);', refusals.receiver],
  ['throw " ";', refusals.thrown],
  ['} function g<T>(all: T[], one: T) { const a = all.includes(one);', refusals.search],
  ['const a = [0, false].indexOf(false);', refusals.search],
  ['const a: unknown = true; const b = `${a}`;', refusals.interpolation],
  ['} function g(r: Record<string, number>) { const a = r.a;', refusals.computedKey],
  ['const a = { "é": 1 };', refusals.nonAscii],
  [`} function g(${[...'abcdefghijklmnopqrstu'].join(' = 0, ')} = 0) {`, refusals.parameterCount],
];

const files = CASES.map(([code], index) => {
  const file = join(root, `case${index}.ts`);
  writeFileSync(
    file,
    `export function f(text: string, count: number, list: number[]): void {\n${code}\n}\nfunction next(): number { return 1; }`,
  );
  return file;
});
const program = createProgram(files);

test.each(CASES.map((each, index) => [...each, files[index]]))('%s', (_, message, file) => {
  const lower = () => lowerModule(program, file, { root, constants: {}, isPortable: () => true });
  expect(lower).toThrow(message);
  expect(lower).toThrow(/case\d+\.ts:2:\d+: /);
});

function write(name: string, text: string): string {
  writeFileSync(join(root, `${name}.ts`), text);
  return join(root, `${name}.ts`);
}

test('modules that import each other', () => {
  write('one', "import { g } from './other'; export function f(): void { g(); }");
  write('other', "import { f } from './one'; export function g(): void { f(); }");
  const entry = write('entry', "export { f } from './one';");
  expect(() => compileBundle(entry, { root, constants: {}, isPortable: () => true })).toThrow(
    refusals.circle,
  );
});

test('the editor layer may leave a try, unless a step would run before its finally', () => {
  const lower = (ending: string) => () => {
    const file = write(
      'editor',
      `export function f(): void { for (let i = 0; i < 2; i++) try { continue; } ${ending} }`,
    );
    lowerModule(createProgram([file]), file, { root, constants: {}, isPortable: () => false });
  };
  expect(lower('catch {}')).not.toThrow();
  expect(lower('finally {}')).toThrow(refusals.jumpFromTry);
});
