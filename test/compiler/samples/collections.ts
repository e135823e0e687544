// Destructuring, spreads, Maps and Sets, and the plain methods of lists, strings and numbers.
function bounds(numbers: number[]): [number, number] {
  return [Math.min(...numbers), Math.max(0, ...numbers)];
}

function same<Item>(items: Item[], item: Item): number[] {
  return [items.indexOf(item), items.lastIndexOf(item), [...new Set(items)].length];
}

export function destructuring() {
  const {
    name,
    at: { row },
    kind = 'tag',
  } = { name: 'a', at: { row: 1 } } as { name: string; at: { row: number }; kind?: string };
  let [low, high] = bounds([3, -1, 2]);
  const [head, , third = 'none', ...rest] = 'a b'.split(' ');
  const [key, value] = 'key'.split('=');
  const list = [1, 2, 3];
  [low, high] = [high, low];
  [list[0], list[2]] = [list[2], list[0]];
  return { name, row, kind, low, high, head, third, rest, key, value: value ?? 'none', list };
}

export function spreads() {
  const list = [1, 2];
  const grow = () => {
    list.push(9);
    return 0;
  };
  const copy = [...list];
  copy.push(...copy, 3);
  copy.unshift(-1, -2);
  return [[0, ...list, grow(), ...list], copy, [...'ab'], list.concat(4), [[1], [2, 3]].flat()];
}

export function lists() {
  const list = [1, 2, 3, 4, 5];
  const removed = [list.splice(1, 2, 7), list.splice(-1), list.splice(9, 0, 8, 9)];
  const row = { row: 1 };
  return [
    ...removed,
    list.slice(-2),
    list.slice(1, -1),
    list.toReversed(),
    list.reverse(),
    new Array<number>(2).fill(0),
    same([row, { row: 1 }, row], row),
    same(['a', 'A', 'a'], 'A'),
    same([list.length > 0, false], true),
    [...list.keys()],
  ];
}

export function walkedMaps() {
  const counts = new Map<string, number>();
  for (const word of 'z b z 10 2 b z'.split(' ')) counts.set(word, (counts.get(word) ?? 0) + 1);
  const gone = [counts.delete('b'), counts.delete('b')];
  counts.set('b', 0);
  const lines: string[] = [];
  for (const [word, count] of counts) lines.push(`${word}=${count}`);
  counts.forEach((count, word) => lines.push(word.repeat(count)));
  const top = [...counts.entries()].sort(([, a], [, b]) => b - a).map(([word]) => word);
  const copy = new Map(counts);
  counts.clear();
  return {
    gone,
    lines,
    top,
    keys: [...copy.keys()],
    values: Array.from(copy.values()),
    size: counts.size,
  };
}

export function sets() {
  const walked = new Set(['b', 'a', 'b']);
  walked.add('');
  walked.delete('b');
  const rows = new Set<number>([3]);
  rows.add(-1);
  const before = [rows.has(3), rows.has(4), rows.delete(3), rows.size === 1];
  rows.clear();
  const byRow = new Map([1, 2].map((row) => [row, row > 1]));
  return {
    items: [...walked],
    before,
    size: rows.size,
    flags: [byRow.get(1) ?? true, byRow.has(3)],
  };
}

export function strings() {
  const text = ' \t Ab-c \n';
  const word = text.trim();
  return [
    `[${text.trimStart()}] [${text.trimEnd()}] [${''.trim()}]`,
    word.toUpperCase() + word.toLowerCase(),
    word.padStart(7, 'xy') + word.padEnd(5) + word.padEnd(2, '.'),
    [
      word.slice(-1),
      word.slice(1, -1),
      word.slice(-9, -2),
      word.slice(0, -9),
      word.substring(3, 1),
    ].join('|'),
    [
      word.lastIndexOf('-'),
      word.lastIndexOf('c', 1),
      word.charCodeAt(1),
      parseInt('12px'),
      parseInt('ff', 16),
    ].join(),
    String.fromCharCode(65) + String.raw`\n` + (3).toString() + 1,
    [
      ...'a.b..'.split('.'),
      ...''.split(','),
      ...'ab'.split(''),
      ...'a\\b'.split(word.slice(9) + '\\'),
    ].join('|'),
    `${word < 'a'} ${word.startsWith('b', 1)} ${word.endsWith(word.slice(2))}`,
  ];
}

export function numbers() {
  const results: number[] = [];
  for (const [a, b] of [
    [7, 2],
    [-7, 2],
    [7, -2],
    [-6, -3],
  ]) {
    results.push(a % b, Math.floor(a / b), Math.ceil(a / b), Math.trunc(a / b), Math.round(a / b));
    results.push(Math.abs(a) * Math.sign(b), Number(a > 0 === b > 0));
  }
  let [count, index] = [5, 0];
  count *= 3;
  count %= 4;
  return [...results, count, results[index++], ++index, index--, index];
}

export function bitsAndOrder() {
  const [one, other] = [0x1e90ff, 0b1010];
  const texts = [
    ...Array.from({ length: 95 }, (_, code) => String.fromCharCode(code + 32)),
    'aB',
    'Ab',
    'a-c',
    '\t',
    '',
  ];
  return {
    bits: [one & other, one | 256, one ^ other, other << 3, (one >> 8) & 0xff, one >>> 20],
    sorted: texts.sort((a, b) => a.localeCompare(b)).join(),
  };
}

export function keyedRecords() {
  const byRow: Record<number, string> = { 1: 'a', ...Object.fromEntries([[2, 'b']]) };
  for (const row of [7, 2]) byRow[row] = byRow[row - 6] ?? 'none';
  delete byRow[1];
  return { byRow, has: [7 in byRow, Object.hasOwn(byRow, 1)], keys: Object.keys(byRow).sort() };
}
