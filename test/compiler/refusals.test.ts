import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compile, lowerAll } from '../../build/compiler/compile';
import { refusals } from '../../build/compiler/diagnostics';
import { createProgram, sourceFile } from '../../build/compiler/program';

const root = mkdtempSync(join(tmpdir(), 'tagalong-'));
afterAll(() => rmSync(root, { recursive: true }));

const engine = { root, constants: {}, isPortable: () => true };

const CASES = [
  ['const a = [/a/].indexOf(/a/);', refusals.equality],
  ['const a = [String];', refusals.builtInValue],
  ['Array.from([count++], [(a: number) => a][count++]);', refusals.callbackOrder],
  ['for (let a = 0; a < 2; ) [() => a++][0]();', refusals.sharedCounter],
  ['const a = [() => b]; const b = 1;', refusals.declaredLater('b')],
  ['} class A {} class B extends A {} function g() {', refusals.class],
  ['} class A { b() {} } function g() { const a: { b(): void } = new A();', refusals.desugared],
  ['} class A { b() {} } function g() { const a: A = { b() {} };', refusals.desugared],
  ['} class A { b() { return 1.5; } } function g() {', refusals.fraction],
  ['const a = { b: 1, c() { return this.b; } };', refusals.this],
  ['list.map((...a) => a);', refusals.rest],
  ['for (const a in list) next();', refusals.keys],
  ['const a = typeof [/a/, text][count];', refusals.typeTest],
  ['const a: unknown = text; const b = typeof a === "object";', refusals.nothing],
  ['const a = [text].map(Number).filter((b) => !isNaN(b));', refusals.farNaN],
  ['g([list]); } function g<T>(a: T[]) { const b = new Set(a);', refusals.mapKey],
  ['const a = new RegExp(`<${text}`);', refusals.unseenPattern],
  ['const a = new RegExp(`<${text.replace(/[.*]/g, "\\\\$&")}`);', refusals.unseenPattern],
  ['throw new URIError(text);', refusals.thrown],
  ['const a = delete ({} as { b?: 1 }).b;', refusals.statementOnly],
  ['const a = count / 2;', refusals.division],
  ['const a = ~count;', refusals.syntax('~count')],
  ['const a = 1.5;', refusals.fraction],
  ['const a = 1e21;', refusals.fraction],
  ['const a = count == 1;', refusals.looseEquality],
  ['const a = /a/.exec(text) === undefined;', refusals.nothing],
  ['const a = list.at(0) === null;', refusals.nothing],
  ['const a = -text;', refusals.operands],
  ['const a = list[-1];', refusals.negativeIndex],
  ['const a = [text.at(0)].sort();', refusals.absentItem],
  ['g([list.at(0)]); } function g<T>(a: T[]) {', refusals.absentItem],
  ['const a = new Map<string, number | undefined>();', refusals.absentEntry],
  ['const a = text.split(/(a)?b/);', refusals.pattern('a split would give an absent group')],
  ['g(list.at(0)); } function g(a = 1) {', refusals.absentArgument],
  ['const a = `${list.at(0)}`;', refusals.interpolation],
  ['const a = [true].join(text);', refusals.interpolation],
  ['const a = [list].join(text);', refusals.interpolation],
  ['const a: unknown = true; const b = `${a}`;', refusals.interpolation],
  ['const a = text.normalize();', refusals.method('normalize()')],
  ['const a = /a/.exec(text); const b = a?.slice(a.index);', refusals.matchExtra],
  ['} function g(a: RegExpExecArray) { const b = a.index;', refusals.matchExtra],
  ['const a = [Infinity];', refusals.method('Infinity')],
  ['const a = list.sort();', refusals.arity('sort')],
  ['const a = text.split(",", 1);', refusals.arity('split')],
  ['const a = text.replace(/a/, (_, at) => at);', refusals.arity('replace')],
  ['const a = list.keys();', refusals.iterator],
  ['const a = f(text, count, list);', refusals.voidValue],
  ['list.sort((a, b) => count++ + a - b);', refusals.comparator],
  ['const a = "é";', refusals.nonAscii],
  ['const a = { "é": 1 };', refusals.nonAscii],
  ['const a = new Map([["é", 1]]);', refusals.nonAscii],
  ['var a = 1;', refusals.var],
  ['const a = new Date();', refusals.construction],
  ['} export let a = 1; function g() {', refusals.exportedLet],
  ['} const [a] = [1]; function g() {', refusals.topLevelPattern],
  ['} function g(a: number = 1, b: number) {', refusals.parameterOrder],
  ['} function g(a = [1].map((b) => b)) {', refusals.parameterDefault],
  [`} function g(${[...'abcdefghijklmnopqrstu'].join(' = 0, ')} = 0) {`, refusals.parameterCount],
  ['const a = { ...(count > 0 && { b: 1 }) };', refusals.spread],
  ['const a = { b: list.at(0) }; const c = { ...{ d: 1 }, ...a };', refusals.laterSpread],
  ['for (const a of list) list.push(a);', refusals.resizeInLoop],
  ['list.forEach(() => list.shift());', refusals.resizeInLoop],
  [
    'for (const a of all) add(); } const all = [1]; function add() { all.pop();',
    refusals.resizeInLoop,
  ],
  ['const a = new Set(list); for (const b of a.keys()) a.delete(b);', refusals.resizeInLoop],
  ['for (const a of list) try { break; } catch {}', refusals.jumpFromTry],
  ['for (const a of list) try { next(); } catch { continue; }', refusals.jumpFromTry],
  ['try { next(); } finally { return; }', refusals.jumpFromFinally],
  ['try { try { next(); } catch {} } finally {}', refusals.nestedTry],
  ['try { next(); } catch { throw text; } finally {}', refusals.throwingCleanup],
  ['try { next(); } finally { if (count > 0) throw text; }', refusals.throwingCleanup],
  ['throw count;', refusals.thrown],
  ['throw " ";', refusals.thrown],
  ['throw `Vim ${text}`;', refusals.thrown],
  ['switch (count) { case count++: default: }', refusals.caseEffects],
  ['const a: Map<boolean, number> = new Map();', refusals.mapKey],
  ['const a = new Set<string | number>();', refusals.mapKey],
  ['const a = /(?:a*)*/;', refusals.pattern('it repeats (?:a*), which can be empty')],
  ['const a = /(?:(a)|b)+/;', refusals.pattern('it may pass over (a)')],
  ['const a = /(?:(?:ab){2})+/;', refusals.pattern('it counts (?:ab){2} inside')],
  ['const a = /(a*)|b/.exec(text);', refusals.pattern('it cannot tell an empty (a*)')],
  ['const a = /é/;', refusals.pattern('it names a character outside ASCII')],
  ['const a = /a/y;', refusals.pattern('its flags')],
  [`const a = /${'(a)'.repeat(10)}/;`, refusals.pattern('it needs more than 9 groups')],
  ['const a = new RegExp(text);', refusals.unseenPattern],
  ['} function g(a: RegExp) { a.exec("");', refusals.unseenPattern],
  ['const a = /a/g.test(text);', refusals.globalPattern],
  ['const a = text.replace(/a/, "$`");', refusals.replacement],
  ['const $a = 1;', refusals.spelling],
  ['} function _g() {', refusals.spelling],
  ['} function item() {} function Item() {', refusals.taken('Item')],
  ['} export const Item = 1; function item() {', refusals.taken('Item')],
  ['} const a = next(); function g() {', refusals.declaredLater('next')],
  ['const a = <number>count;', refusals.cast],
  ['} export { f as g }; function h() {', refusals.export],
  ['a: for (const b of list) break a;', refusals.label],
  ['debugger;', refusals.syntax('debugger;')],
  ['} import * as g from "./case0"; function h() {', refusals.import],
  [`} import type {} from ${JSON.stringify(join(root, 'case0'))}; function h() {`, refusals.import],
  ['const a: any = text; const b = a.length;', refusals.receiver],
  ['const a = (count > 0 ? text : list).slice(1);', refusals.receiver],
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
  const lower = () => lowerAll(program, [sourceFile(program, file)], engine);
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
  expect(() => compile([join(root, 'one.ts')], engine)).toThrow(refusals.circle);
});

test('one run reports every refusal, in order', () => {
  write('second', 'export const half = 0.5;');
  const file = write(
    'first',
    `import { half } from './second';
    export function f(text: string): number {
      var a = text.normalize().length / 2;
      for (const key in [1]) if (text == 'é') return 1.5;
      return half;
    }`,
  );
  const places =
    /first.ts:3:7.*\n.*first.ts:4:25.*\n.*first.ts:4:39.*\n.*first.ts:4:42.*\n.*first.ts:4:54.*\n.*second.ts:1:21/;
  expect(() => compile([file], engine)).toThrow(places);
});

test('the editor layer may leave a try, unless a step would run before its finally', () => {
  const lower = (ending: string) => () => {
    const file = write(
      'editor',
      `export function f(): void { for (let i = 0; i < 2; i++) try { continue; } ${ending} }`,
    );
    const own = createProgram([file]);
    lowerAll(own, [sourceFile(own, file)], { ...engine, isPortable: () => false });
  };
  expect(lower('catch {}')).not.toThrow();
  expect(lower('finally {}')).toThrow(refusals.jumpFromTry);
});
