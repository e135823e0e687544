// Numbers, strings, lists, records, loops and functions.
import { anyBut, anyOf, indexOfAny, matchEnd, vimPattern } from '../../../ts-src/host/text';

interface Point {
  x: number;
  y: number;
}
interface Shape {
  name: string;
  corners: Point[];
}

const LIMITS: number[] = [1, 2, 3];
let calls: number = 0;

function bit(value: boolean): number {
  return value ? 1 : 0;
}

function counted(value: boolean): boolean {
  calls++;
  return value;
}

export function arithmetic(): number[] {
  let value = 7 - (3 - 1) * -2;
  value += 5;
  value -= 1;
  value++;
  value--;
  return [
    value,
    -(value + 1),
    Math.trunc(7 / 2),
    Math.trunc(-7 / 2),
    Math.trunc((7 + 1) / (1 + 1)) * 3,
    Math.min(1, -2),
    Math.max(1, 2),
    Number('010'),
  ];
}

export function logic(): number[] {
  const zero: number = 0;
  const word: string = 'a';
  calls = 0;
  const lazy = (counted(false) && counted(true)) || counted(true) || counted(true);
  return [
    bit(lazy),
    calls,
    bit(!(zero === 0 && word !== 'A')),
    bit(word === 'A'),
    bit(!(zero < 1) || zero >= 0),
    (zero > 0 ? 1 : 2) + 3,
  ];
}

export function strings(): string[] {
  const count = 2;
  let text = 'it\'s "a" \\ | \t\n';
  text += 'b';
  return [
    text,
    `${count}`,
    `${count}${count + 1}x${count - 3}`,
    String(count),
    'a' + 'b',
    'ab'.repeat(count),
    `(${'ab'.repeat(0)})`,
    '007',
  ];
}

export function slices(): string[] {
  const text = 'abcdef';
  const before = 0 - 1;
  return [
    text.slice(2),
    text.slice(9),
    text.slice(0, 2),
    text.slice(1, 1 + 2),
    text.slice(4, 2),
    text.slice(4, 9),
    text.charAt(1),
    text.charAt(9),
    text.charAt(before),
  ];
}

export function searches(): number[] {
  const text = 'a.b]A^a-\\';
  return [
    text.length,
    text.indexOf('a', 1),
    text.indexOf('z'),
    text.indexOf('a', 99),
    text.lastIndexOf('a'),
    text.lastIndexOf('z'),
    bit(text.includes('')),
    bit(text.includes('B')),
    bit(text.startsWith('a.')),
    bit(text.startsWith('.')),
    bit(text.endsWith('-\\')),
    bit('a'.endsWith('ba')),
    indexOfAny(text, anyOf('^]'), 0),
    indexOfAny(text, anyOf('\\-'), 0),
    indexOfAny(text, anyOf('A'), 0),
    indexOfAny(text, anyBut('a.b'), 0),
    indexOfAny(text, anyOf('a'), 7),
    indexOfAny(text, anyOf('a'), 99),
    indexOfAny('a\nb', anyOf('\n'), 0),
  ];
}

export function patterns(): string[] {
  const ends = [
    matchEnd('<a></a>', /^<([a-z]+)><\/\1>/),
    matchEnd('aab', vimPattern('^%(a*)@>ab')),
    matchEnd('A\nb', /[A-Z].(?=(?:b))/s),
    matchEnd('A', /a/),
  ];
  return [
    ends.join(' '),
    '<a b><c>'.replace(/(<\w+)|[^<]+/g, '$1'),
    'aB-C'.toLowerCase(),
    'ab'.toLowerCase(),
  ]
    .concat('.a..b.'.split('.'))
    .concat(''.split('.'));
}

export function lists(): number[] {
  const list = [3, 1, 2];
  const alias = list;
  const copy = list.slice();
  const before = 0 - 1;
  alias.push(10);
  copy.pop();
  copy[0] = 4;
  const none = list.slice(0, 0).concat(list.slice(9)).concat(list.slice(2, 1));
  const facts = [
    list.length,
    list.indexOf(2),
    list.indexOf(9),
    bit(list.includes(10)),
    list[9] ?? 7,
    list[before] ?? 8,
    LIMITS[0] ?? 9,
  ];
  return facts
    .concat(none)
    .concat(copy)
    .concat(list.slice(1, 3))
    .concat(list.slice(3, 9))
    .concat(list.sort((one, other) => one - other));
}

export function records(): string[] {
  const x = 1;
  const shape: Shape = { name: 'a', corners: [{ x, y: 2 }] };
  const other: Shape = { ...shape, name: 'b' };
  other.corners.push({ x: 3, y: 4 });
  shape.corners[0].y += 5;
  return [shape.name, other.name, `${shape.corners.length} ${other.corners[0].y}`];
}

export function maps(): number[] {
  const byName: Map<string, number> = new Map([['a b', 0]]);
  const byNumber: Map<number, boolean> = new Map();
  byName.set('', 2);
  byNumber.set(-3, false);
  return [
    byName.get('a b') ?? 9,
    byName.get('') ?? 9,
    bit(byName.has('constructor')),
    bit(byNumber.has(-3)),
    bit(byNumber.get(-3) ?? true),
  ];
}

export function loops(): number[] {
  const seen: number[] = [];
  for (let index = 0; index < 9; index++) {
    if (index === 1) continue;
    else if (index === 3) break;
    for (const limit of LIMITS) {
      if (limit === 2) continue;
      seen.push(index * 10 + limit);
    }
  }
  for (let index = 5; index > 0; index -= 2) seen.push(index);
  while (seen.length < 9) seen.push(0);
  return seen;
}

function factorial(count: number, version: number = 1): number {
  if (count <= 1) return version;
  return count * factorial(count - 1, version);
}

function positive(value: number): number {
  if (value > 0) return value;
  throw `bad ${value}`;
}

function attempt(value: number, log: string[]): string {
  try {
    return String(positive(value));
  } catch (error) {
    return String(error);
  } finally {
    log.push('done');
  }
}

export function functions(): string[] {
  const log: string[] = [];
  const results = [
    String(factorial(4)),
    String(factorial(4, 2)),
    attempt(1, log),
    attempt(-1, log),
  ];
  return results.concat(log);
}
