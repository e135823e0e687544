/** Programs that some target would get wrong if they were written out word for word, by kind. */
import { INTRINSICS } from './judge-sources';

const COUNTER = 'let id: number = 0; function fresh(): number { id++; return id; }';
const SHAPES =
  'interface P { x: number; y: number } interface L { x: number; y: number; name: string }';

/** The body of `f()`, and what stands before it. */
export type Trap = [body: string, before?: string];

export const COMPILED: Record<string, Trap> = {
  'an appended value changes the variable': [
    'out += emit(); return out;',
    "let out: string = ''; function emit(): string { out += 'x'; return 'y'; }",
  ],
  'a key comes before its value': [
    'const m: Map<number, number> = new Map(); m.set(fresh(), fresh()); return [m.get(1) ?? 0, m.get(2) ?? 0];',
    COUNTER,
  ],
  'an index comes before its value': [
    'const l = [0, 0, 0, 0]; l[id] = fresh(); l[fresh()] += fresh(); return l;',
    COUNTER,
  ],
  'a pushed value changes the list': [
    'l.push(more()); return l;',
    'const l: number[] = []; function more(): number { l.push(1); return 2; }',
  ],
  'an argument runs once': [
    "return ['abcdef'.slice(fresh(), 4), `${[5, 6, 7][fresh()] ?? 0}`, `${[1, 2].slice(fresh(), 0).length}`, `${id}`];",
    COUNTER,
  ],
  'a fallback runs only when it is needed': [
    'const l = [4]; const none: number[] = []; return [l[0] ?? missing(), l[0] ?? none[0], l[fresh()] ?? fresh(), l[fresh() - 3] ?? missing()];',
    `${COUNTER} function missing(): number { throw 'missing'; }`,
  ],
  'a default runs only when it is needed': [
    'return [g(7), g(), id];',
    `${COUNTER} function g(n: number = fresh()): number { return n; }`,
  ],
  'a target is not a variable': [
    'get().x = 2; (p.x > 1 ? p : p).x += 3; maps().set(1, 2); return [p.x, m.get(1) ?? 0];',
    'const p = { x: 1 }; const m: Map<number, number> = new Map(); function get(): { x: number } { return p; } function maps(): Map<number, number> { return m; }',
  ],
  'records are found by identity': [
    'const a = { row: 1 }; const b = { row: 1 }; return [[a, b].indexOf(b), [a].includes(b) ? 1 : 0];',
  ],
  'lists are found by identity': [
    'const a = [1]; const b: number[] = []; const c: number[] = []; return [[[1], a].indexOf(a), [b, c].indexOf(c)];',
  ],
  'a wider record as an argument': [
    "const l: L = { x: 1, y: 2, name: 'a' }; return sum(l);",
    `${SHAPES} function sum(p: P): number { return p.x + p.y; }`,
  ],
  'wider records in a list, in a field': [
    "const h = { all: [{ x: 1, y: 2, name: 'a' }] }; return first(h);",
    `${SHAPES} function first(h: { all: P[] }): number { const p = h.all[0]; return p.y; }`,
  ],
  'a wider record on one side of ?:': [
    "const a: P = { x: 1, y: 2 }; const b: L = { x: 3, y: 4, name: 'a' }; const c = a.x > 1 ? a : b; return c.x;",
    SHAPES,
  ],
  'a wider record from one return': [
    "const c = pick({ x: 1, y: 2 }, { x: 3, y: 4, name: 'a' }); return c.x;",
    `${SHAPES} function pick(a: P, b: L) { if (a.x > 1) return a; return b; }`,
  ],
  'a spread adds a field of another type': [
    "const p: P = { x: 1, y: 2 }; const l: L = { ...p, name: 'a' }; return l;",
    SHAPES,
  ],
  'a spread changes the type of a field': [
    "const p = { x: 1 }; const q = { ...p, x: 'a' }; return q.x;",
  ],
  'has() is a boolean wherever it is put': [
    "const m = new Map([['a', 1]]); const l: boolean[] = [m.has('a')]; l.push(m.has('b')); const r = { on: m.has('a') }; return [l.indexOf(false), r.on ? 1 : 0];",
  ],
  'continue among other jumps': [
    'const o: number[] = []; for (let i = 0; i < 9; i++) { if (i > 0) { if (i === 2) continue; o.push(-i); if (i === 5) break; } if (i === 3) continue; o.push(i); } return o;',
  ],
  'a loop that never reaches its step': ['for (let i = 4; i < 9; i++) { return i; } return 0;'],
  'a counter that is declared again': [
    "const o: string[] = []; for (let i = 0; i < 1; i++) o.push(`${i}`); for (const i of ['a']) o.push(i); for (let i = 'b'; i !== 'bb'; i += 'b') o.push(i); return o;",
  ],
  'a loop inside a try': [
    'const o: number[] = []; try { for (const i of [1, 2, 3]) { if (i === 1) continue; if (i === 3) break; o.push(i); } } finally { o.push(0); } return o;',
  ],
  'a push that ends its loop': [
    'const l = [1]; for (const n of l) { if (n === 1) { l.push(2); break; } } return l;',
  ],
  'a function that never returns, as a value': [
    'const l = [3]; try { return l[1] ?? fail(); } catch { return l.length > 0 ? 1 : fail(); }',
    "function fail(): never { throw 'no'; }",
  ],
  'a void call is returned': [
    'g(); return id;',
    'let id: number = 0; function h(): void { id++; } function g(): void { return h(); }',
  ],
  'a loop at the top of a module': [
    'return sum;',
    'let sum: number = 0; for (const count of [1, 2]) { const twice = count * 2; sum += twice; } for (let i = 0; i < 2; i++) sum += i; for (let i = 0; i < 3; i++) sum += i;',
  ],
  'names that Vim9 reserves': [
    'const null_list = 1; const endif = 2; const endif_ = 4; let call = 8; call += 16; const is = 32; return null_list + endif + endif_ + call + is;',
  ],
  'names that legacy script reserves': [
    'return g(2, 7) + cpoptions;',
    'const cpoptions = 1; function g(firstline: number, lastline: number): number { return lastline - firstline; }',
  ],
  'a name that the printer declares': [
    'const r: { all: number[] } = { all: [asListNumber()] }; return r.all;',
    'function asListNumber(): number { return 1; }',
  ],
  'names that Lua needs': [
    'const string = 1; const table = [2]; const ipairs = [3]; const math = 4; for (const end of ipairs) table.push(Math.max(end, math)); return `${string}${table.join("")}${["a"].join("")}`;',
  ],
  'a name that Node and Lua load modules by': ['return require;', 'const require = 1;'],
  'large numbers as text': [
    "const a: number = 100000000; return [`${a * 1000000}`, String(3000000000), [a * 1000000].join('')];",
  ],
  'minus zero as text': [
    "const n: number = 0; const either: string | number = n > 0 ? 'a' : -n; return [`${-n}`, String(n * -1), [-n].join(''), `${either}`];",
  ],
  'two minus signs': ['const a: number = 7; return [1, -(-a), a - -a, 2];'],
  'a slice at a search that finds nothing': [
    "const t = 'abc'; const l = [1, 2]; return [t.slice(0, t.indexOf('=')), t.slice(t.indexOf('=')), l.slice(0, l.indexOf(9)).join('')];",
  ],
  'pop on an empty list': [
    'const l: number[] = []; l.pop(); if (l.length > 0) l.pop(); return l.length;',
  ],
  'a list with no type of item': [
    'const l = [[], [1]]; return l[0].concat([]).length + [].length;',
  ],
  'constants beside && and ||': [
    'const o: boolean[] = []; o.push(true || (true && false)); o.push(true && false ? id > 0 : fresh() > 0 && 2 < 0); return o;',
    COUNTER,
  ],
  'a throw from a catch': [
    'try { return g(); } catch (error) { return String(error); }',
    "function g(): string { try { throw 'a'; } catch (error) { throw `${String(error)}b`; } }",
  ],
  'brackets in a target': [
    "const l = [1]; l[[{ x: 0 }][0].x] += 1; const m: Map<string, number> = new Map(); m.set('{', 1); m.set(`]${l[0]}`, 2); return l.concat([m.get('{') ?? 0, m.get(']2') ?? 0]);",
  ],
  'the target of += runs once': [
    'const p = { x: 1 }; const on = [true]; (fresh() > 0 && (on[id] ?? true) ? p : p).x += (on[id] ?? false) ? 1 : 2; return [id, p.x];',
    COUNTER,
  ],
  'a spread copies before its fields run': [
    'const z = 5; return { ...r, y: g(), z };',
    'const r = { x: 1 }; function g(): number { r.x++; return r.x; }',
  ],
  'a comment of several lines with no stars': ['/* one\n   two */\nreturn 1;'],
  'a negated comparison': [
    "const o: boolean[] = []; for (const t of ['a', 'Ab', '']) { const n = t.length; o.push(!(n < 1) && !(n > 1)); o.push(!(n <= 1) || !(n >= 1)); o.push(!(t === 'ab')); o.push(!(n !== 1)); o.push(!t.includes('a')); o.push(!t.startsWith('a')); o.push(!t.endsWith('B')); o.push(!![t].includes('a')); o.push(!/b/.test(t)); } return o;",
  ],
  'texts that are joined on both sides': [
    "const n: number = 2; return ['a' + ('b' + `${n + 1}c`), `${n}${`${n - 1}${n * 2}`}` + '1', `${1}${`${2}${n}`}`];",
  ],
  'a pattern that is joined to its prefix': [
    "const b: string = 'b'; return [matchEnd(\"a'\\n\", vimPattern(\"'\\n\")), matchEnd('ab', vimPattern(`^a${b}`)), matchEnd('ab', vimPattern(b + '$')), matchEnd('ab', vimPattern(b === '' ? 'a' : b)), matchEnd('a2', vimPattern(`${b.length + 1}`)), matchEnd('A', vimPattern('a'))];",
    INTRINSICS,
  ],
  'white space in a Vim pattern': [
    String.raw`return [matchEnd('\n\f \t', vimPattern('\\s+')), matchEnd('a\n ', vimPattern('\\S+'))];`,
    INTRINSICS,
  ],
  'a backslash in brackets': [
    String.raw`return ['[\\[]', '[\\]\t]', '[\\\\w]'].flatMap((set) => [...'\\[w'].map((text) => vimPattern(set).test(text)));`,
    INTRINSICS,
  ],
  'an atomic group is no group to a replacement or a split': [
    "return ['a'.replace(vimPattern('a', 'g'), '$$'), 'ab'.replace(vimPattern('a'), '$1'), 'aab'.replace(vimPattern('%(a+)@>(b)'), '$1'), ...'1aa2'.split(vimPattern('%(a+)@>'))];",
    INTRINSICS,
  ],
  'a group after a look behind that fails': [
    String.raw`return /\B(\S)+?A|[^a]b/.exec('bb bA')?.[1] ?? 'none';`,
  ],
  'a name that Vim9 reserves, declared twice': [
    'let endif = 1; { let endif = 2; endif += 1; id += endif; } endif += 1; return [endif, id];',
    'let id: number = 0;',
  ],
  'a variable that a later operand changes': [
    'let n = 1; const more = () => ++n; return [n + more(), all];',
    `${COUNTER} const all = id + fresh();`,
  ],
  'an export that its own module reads as it loads': [
    'return TWICE;',
    'export const ONCE = [1]; export function both(): number[] { return [...ONCE, ...ONCE]; } export const TWICE = [...ONCE, ...both()];',
  ],
  'a group that took no part': [
    "const m = /(a)|(b)/.exec('b'); return m ? [m[1] ?? 'none', m.at(-2) ?? 'none', m.length] : [];",
  ],
  'code that cannot be reached': [
    'for (const n of [1]) { if (n > 0) return 1; else throw "a"; } return 2;',
  ],
  'an export in a shorthand field': ['return { ONE };', 'export const ONE = 1;'],
  'a function that is called at once': [
    'let n = 0; const add = [() => n++]; return n + (() => { add[0](); return 0; })() + n;',
  ],
  'a function of no value, where one may be given': [
    'const all: (() => boolean | void)[] = [() => {}, () => false]; return all.map((g) => g() === false);',
  ],
  'a value that captures its own variable': [
    'const api = { a: (n: number): number => api.b(n) + 1, b: (n: number) => n }; return api.a(1);',
  ],
  'a parameter that is taken apart': [
    'return [keys({ c: 1, a: 2, b: 3 }), Object.entries({ a: [1].at(1) }).map(isSet)];',
    'const keys = ({ a, ...rest }: Record<string, number>) => Object.keys(rest); function isSet([, v]: [string, number | undefined]) { return v !== undefined; }',
  ],
  'numbers as the keys of a walked record': [
    "const r: Record<number, string> = {}; for (const n of [7, 2, 5]) r[n] ??= 'a'; delete r[5]; return Object.keys(r);",
  ],
  'a method after ?.': [
    'const all = [new A(), undefined]; all[0]?.add(); all[1]?.add(); return all.map((a) => a?.twice ?? -1);',
    'class A { n = 0; add(): void { this.n++; } get twice() { return this.n * 2; } }',
  ],
  'the name of a type': ["return ['a', 1, 1 > 0, null, [1], () => 1].map((each) => typeof each);"],
  'a map holds false': [
    "const m = new Map([['a', false]]); return [m.has('a'), m.get('a') ?? true];",
  ],
};

/** What only a run can show, with the words of the check that throws in Node. */
export const CAUGHT_IN_NODE: [body: string, problem: string][] = [
  ['const l = [1]; return l[l.length];', 'index 1'],
  ['const l = [1]; return l[l.length - 2];', 'index -1'],
  ['const l = [1]; l[2] = 2; return l;', 'index 2'],
  ['const l = [1]; const at = [1, 2].indexOf(2); l[at] = 2; return l;', 'index 1'],
  ['const l = [1]; l.length = 2; return l;', 'index 2'],
  [
    'let least = Infinity; for (const n of [1].slice(1)) least = n; return { least };',
    'the number',
  ],
  ["const n = parseInt('px'); return n > 1 || isNaN(n);", 'the number NaN'],
  ["return Number.isNaN(Number('1.5'));", 'the digits 1.5'],
  ['return Array.isArray({});', 'an empty record'],
  [
    'const r: Record<string, number> = { a: 1, b: 2 }; for (const k in r) delete r.b;',
    'lost a key',
  ],
  ["const at = 'a'.indexOf('b'); return 'abc'.slice(0, at);", 'slice() at -1'],
  ['const a: number = 100000000; return a * a;', 'the number'],
  ['let a = 1; for (let i = 0; i < 60; i++) a += a; return a;', 'the number'],
  ["return 'ab'.indexOf('', 2);", 'a search for ""'],
  ["const why: string = ''; try { throw why; } catch { return 1; }", 'throw ""'],
  ["const why: string = ' '; try { throw why; } catch { return 1; }", 'throw " "'],
  [
    'const l = [1]; const same = l; for (const n of l) if (n < 3) same.push(n + 1); return l;',
    'changed its length',
  ],
  ['const l = [1]; try { return l[l.length]; } catch { return 0; }', 'index 1'],
  ["const by: string = ''; return 'ab'.split(by);", 'a split at ""'],
  ["return occurrences('ab', '');", 'the occurrences of ""'],
  ["return indexOfAny('ab', anyOf(''), 0);", 'a set of no characters'],
  ["return indexOfAny('ab', anyOf('a'), -1);", 'a negative position'],
  ["return /(a)|(b)/.exec('b')?.slice(1);", 'an absent group'],
  ["return Number('0x10');", 'the digits 0x10'],
  ["return parseInt('px');", 'the number NaN'],
  ['const zero: number = 0; return 1 % zero;', 'the number NaN'],
  ['const none: number[] = []; return Math.max(...none);', 'the number'],
  ["const by: string = '$&'; return 'a'.replace(/a/, by);", 'the replacement $&'],
  ["const is = (pattern: RegExp) => pattern.test('a'); return is(/a/g);", 'a test of'],
  ["const [, b] = 'a'.split(','); return `${b}`;", 'undefined as text'],
  ["const t: Record<string, number> = {}; return t['constructor'] ?? 0;", 'the inherited key'],
  ['const more: { a?: number } = { a: undefined }; return { a: 1, ...more };', 'an absent field'],
  ['const l = [1]; const same = l; return l.map((n) => same.pop() ?? n);', 'changed its length'],
  [
    "const m = new Map([['a', 1]]); const same = m; for (const k of m.keys()) same.set('b', 1);",
    'changed while',
  ],
  ["return 'aa'.replace(vimPattern('a*', 'g'), '-');", 'an empty match'],
  ["return 'aaa'.split(vimPattern('^a'));", 'looks back'],
  ["return vimPattern('<b');", '< at 0'],
  ["return vimPattern('a{-1,}');", '{ at 1'],
  ["return vimPattern('a\\\\zeb');", '\\z at 1'],
  ["return vimPattern('\\\\n');", '\\n at 0'],
  ["return vimPattern('[\\\\w]');", '[\\w] at 0'],
  ["return vimPattern('[\\\\t]');", '[\\t] at 0'],
  ["return vimPattern('[[:alpha:]]');", '[[:alpha:] at 0'],
  ["return vimPattern('\\\\c\\\\l');", '\\l at 2'],
];
