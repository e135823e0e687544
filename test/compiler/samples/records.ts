// The order of a record's keys, and values of several kinds.
type Attributes = Record<string, string | number | boolean | undefined>;

function printed(attributes: Attributes): string[] {
  return Object.entries(attributes).map(([name, value]) => `${name}=${value ?? 'none'}`);
}

export function keysInOrder() {
  const attributes: Attributes = { z: 1, a: false, 10: 'ten', m: undefined, 2: 'two', '02': 0 };
  attributes.b = true;
  attributes['z'] = 2;
  delete attributes.a;
  attributes.a ??= 'again';
  const { z, ...rest } = attributes;
  rest.last = z;
  return [
    printed(attributes),
    printed(rest),
    printed({ ...rest, y: 0, b: 1, ...{ x: 2 } }),
    printed({}),
  ];
}

export function madeElsewhere() {
  const size = { width: 1, height: 2, depth: 3 };
  const counts: Record<string, number> = Object.create(null);
  for (const word of ['to', 'be', 'or', 'to']) counts[word] = (counts[word] ?? 0) + 1;
  const keys: string[] = [];
  for (const key in counts) if (key !== 'be') keys.push(key);
  const turned = Object.fromEntries(
    Object.entries(size).map(([key, value]) => [`${key}!`, -value]),
  );
  return [Object.values(size), keys, Object.keys(turned), counts];
}

function groupBy<Item, Key extends string>(items: Item[], keyOf: (item: Item) => Key) {
  const groups = {} as Record<Key, Item[]>;
  for (const item of items) (groups[keyOf(item)] ??= []).push(item);
  return groups;
}

function keysOf<Shape extends object>(shape: Shape): string[] {
  return Object.keys(shape);
}

export function throughGenerics() {
  const groups = groupBy(['zoo', 'ant', 'zip'], (word) => word.charAt(0));
  return [Object.entries(groups), keysOf({ second: 1, first: 2 })];
}

function shown(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'boolean' || typeof value === 'number') return String(value);
  if (Array.isArray(value)) return `[${value.map(shown).join()}]`;
  if (typeof value !== 'object') return 'other';
  return Object.entries(value)
    .map(([key, field]) => `${key}:${shown(field)}`)
    .join(' ');
}

export function unknownValues() {
  const values: unknown[] = [
    0,
    false,
    '',
    null,
    [],
    { yes: 1 > 0, inner: { why: [null, 'a"\\\n'], how: 1 } },
  ];
  const isRecord = (value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  return [values.map(shown), values.map(isRecord), values.map((value) => (value ? 'yes' : 'no'))];
}

function countOrFlag(count: number): number | boolean {
  if (count > 2) return count > 3;
  return count === 2 ? count < 0 : count;
}

export function mixedEquality() {
  let mixed: number | boolean = countOrFlag(0);
  const seen = [mixed === false];
  mixed = seen.length > 5;
  const all = [0, 1, 2, 3, 4].map(countOrFlag);
  return [
    seen,
    [0, mixed].indexOf(false),
    all.map((each) => `${each} ${each === 0} ${each === true} ${typeof each === 'boolean'}`),
  ];
}

export function restOfRecord() {
  const { name, ...numbers } = { name: 'a', row: 1, column: 2 };
  return [name, numbers, numbers.row + numbers.column];
}

export function lengths() {
  const list = [1];
  for (let index = 1; index < 5; index++) list[index] = list[index - 1] * 2;
  list[list.length] = list.length;
  const whole = [...list];
  list.length -= 2;
  list.length--;
  const shorter = [...list];
  list.length = 0;
  return [whole, shorter, list.push(7, 8), new Map<string, number>().set('a', 1).set('b', 2).size];
}

export function notFinite() {
  let low = Infinity;
  let high = -Infinity;
  const isUnset = low === Infinity;
  for (const value of [3, -2, 7]) {
    low = Math.min(low, value);
    if (value > high) high = value;
  }
  const read = ['12', ' -3 ', '', 'px', '4px'].map((text) => {
    const isWhole = Number.isInteger(Number(text));
    const start = parseInt(text, 10);
    return [isWhole, Number.isNaN(start) ? 'none' : start];
  });
  return [isUnset, high, low, read, (255).toString(16)];
}

function escaped(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

export function textsInPatterns() {
  return ['a.b', '<(x)>', '', 'B\\'].map((name) => {
    const pattern = new RegExp(`(</?)${escaped(name)}(?=[\\s>])`, 'gi');
    const text = '<a.b><axb></A.B ><<(x)>><><b\\>';
    const signs = name === '' ? /[<>]/g : /\./g;
    return [
      text.replace(pattern, '$1_'),
      new RegExp('^<' + escaped(name)).test(text),
      text.replace(signs, ''),
    ];
  });
}
