/** What the compiler cannot see. Each of these throws in Node where some target would differ. */
import { UNTHROWABLE } from '../../../build/compiler/analysis/syntax.ts';

function fail(problem: string): never {
  throw new RangeError(`outside the subset: ${problem}`);
}

function index(owner: unknown[] | string, key: number): number {
  const isThere = owner[key] !== undefined || (key in Object(owner) && !('index' in Object(owner)));
  return !isThere ? fail(`index ${key} in a list of ${owner.length}`) : key;
}

/** A read by an index or a key. It may find nothing only where the code is ready for that. */
export function read(owner: Record<string, unknown>, key: string, mayMiss: boolean): unknown {
  const isCounted = Array.isArray(owner) || typeof owner === 'string';
  if (isCounted && !mayMiss) index(owner, Number(key));
  if (!isCounted && key in owner && !Object.hasOwn(owner, key)) fail(`the inherited key ${key}`);
  return owner[key];
}

/** Lua has no field that holds `undefined`. */
export function filled(record: object): object {
  return Object.values(record ?? {}).some((field) => field == null)
    ? fail('an absent field')
    : record;
}

/** Stands for the list in an assignment to an item or its length, which happens after the value is made. */
export function writable(owner: unknown[], isFound = false): unknown[] {
  return new Proxy(owner, {
    set: (list, key, value) => {
      const end = Array.isArray(list) ? Number(key === 'length' ? value : key) : NaN;
      if (end < 0 || end > list.length - Number(isFound))
        fail(`index ${end} in a list of ${list.length}`);
      return Reflect.set(list, key, value);
    },
  });
}

export function integer(value: unknown): unknown {
  return typeof value === 'number' && !Number.isSafeInteger(value)
    ? fail(`the number ${value}`)
    : value;
}

/** Infinity can come only from a test, which may lift a limit with it. */
export function exact(value: unknown): unknown {
  return value === Infinity || value === -Infinity ? value : integer(value);
}

export function bits(value: number): number {
  return value >= 0 && value < 2 ** 31 ? value : fail(`the bits of ${value}`);
}

export function digits(text: unknown): unknown {
  return typeof text === 'string' && !/^\s*[-+]?\d*\s*$/.test(text)
    ? fail(`the digits ${text}`)
    : text;
}

/** A text whose number the code tests. The targets take any but plain digits for NaN. */
export function digitsOrNone(text: unknown, isForIntegers: boolean): unknown {
  const isNone = isForIntegers ? !Number.isInteger(Number(text)) : Number.isNaN(Number(text));
  return isNone ? text : digits(text);
}

/** The targets walk a copy of a record's keys. */
export function* keys(record: object): Generator<string> {
  for (const key of Object.keys(record))
    yield key in record ? key : fail('a record lost a key while it was walked');
}

/** Lua has one empty table for a list and a record. */
export function isArray(value: unknown): boolean {
  const isEmptyRecord =
    value?.constructor === Object && Object.values(value).every((each) => each == null);
  return isEmptyRecord ? fail('Array.isArray() of an empty record') : Array.isArray(value);
}

export function present(value: unknown): unknown {
  return value ?? fail(`${value} as text`);
}

/** The part of a replacement that the compiler does not see. */
export function verbatim(text: unknown): unknown {
  return typeof text === 'string' && /\$[$&`'\d<]/.test(text)
    ? fail(`the replacement ${text}`)
    : text;
}

const asciiPatterns = new Map<string, string>();

/** A text holds bytes, so none above ASCII is white space. */
export function ascii({ source, flags }: RegExp): RegExp {
  const narrowed =
    asciiPatterns.get(source) ??
    source.replace(/\[(?:\\.|[^\]\\])*\]|\\./gs, (token) => {
      const members = token.replace(/\\./gs, (pair) => {
        return { '\\s': '\\t-\\r ', '\\S': '\\0-\\x08\\x0e-\\x1f!-\\xff' }[pair] ?? pair;
      });
      return members === token || token.startsWith('[') ? members : `[${members}]`;
    });
  asciiPatterns.set(source, narrowed);
  return new RegExp(narrowed, flags);
}

const thrownByProgram = new WeakSet<object>();

export function thrown(value: unknown): unknown {
  if (value instanceof Error) thrownByProgram.add(value);
  return typeof value === 'string' && UNTHROWABLE.test(value) ? fail(`throw "${value}"`) : value;
}

/** The program throws strings and errors. Any other error is a fault, which no `catch` may hide. */
export function caught(value: unknown): void {
  const isPlain = typeof value === 'string' || (value as object).constructor === Error;
  if (!isPlain && !thrownByProgram.has(value as object)) throw value;
}

/** The type of a match says that each group is a string, so a list that is made of it may hold no other. */
function whole<List>(list: List): List {
  const isMatch = Array.isArray(list) && 'index' in list;
  return isMatch && list.includes(undefined)
    ? fail('a match with an absent group, as a list')
    : list;
}

function sizeOf(walked: object): unknown {
  return Reflect.get(walked, 'length') ?? Reflect.get(walked, 'size');
}

export function* items(walked: Iterable<unknown> | string): Generator<unknown> {
  const size = sizeOf(Object(whole(walked)));
  for (const item of walked) {
    yield item;
    if (sizeOf(Object(walked)) !== size) fail('a list changed its length in a for…of');
  }
}

/** The targets walk a copy of a Map's entries. */
function* view(owner: Map<unknown, unknown> | unknown[], name: 'keys' | 'values' | 'entries') {
  const copy = [...owner[name]()];
  const isSame = (one: unknown, other: unknown) =>
    name === 'entries' && !Array.isArray(owner)
      ? (one as unknown[])[1] === (other as unknown[])[1]
      : name !== 'values' || one === other;
  for (const item of owner[name]()) {
    if (copy.length === 0 || !isSame(item, copy.shift()))
      fail('a collection changed while it was walked');
    yield item;
  }
  if (copy.length > 0) fail('a collection changed while it was walked');
}

type Method = (owner: never, ...args: never[]) => unknown;

function looping(name: string): Method {
  return (list: unknown[], callback: (...args: unknown[]) => unknown, ...rest: unknown[]) => {
    const size = sizeOf(whole(list));
    const checked = (...args: unknown[]) => {
      const result = callback(...args);
      return sizeOf(list) === size ? result : fail(`a list changed its length in ${name}()`);
    };
    return Reflect.get(list, name).call(list, checked, ...rest);
  };
}

const LOOPS = 'map filter flatMap some every find findIndex findLast findLastIndex reduce forEach';

/** Stand in for the methods of the same names. */
const METHODS: Record<string, Method> = {
  ...Object.fromEntries(LOOPS.split(' ').map((name) => [name, looping(name)])),
  ...Object.fromEntries(
    (['keys', 'values', 'entries'] as const).map((name) => [
      name,
      (owner: unknown[], record: object) => (record ? Object[name](record) : view(owner, name)),
    ]),
  ),
  slice: (owner: string, ...positions: number[]) =>
    positions.some((each) => each < 0)
      ? fail(`slice() at ${Math.min(...positions)}`)
      : whole(owner).slice(...positions),
  indexOf: (owner: string, needle: string, from?: number) =>
    needle === '' && from !== undefined && from >= owner.length
      ? fail('a search for "" from the end')
      : owner.indexOf(needle, from),
  startsWith: (text: string, start: string, from = 0) =>
    from < 0 ? fail(`startsWith() at ${from}`) : text.startsWith(start, from),
  charCodeAt: (text: string, at: number) => integer(text.charCodeAt(at)),
  split: (text: string, separator: string) =>
    separator === '' ? fail('a split at ""') : text.split(separator),
  replaceAll: (text: string, sought: string, by: string) =>
    sought === '' ? fail('a replacement of ""') : text.replaceAll(sought, by),
  test: (pattern: RegExp, text: string) =>
    pattern.global ? fail(`a test of ${pattern}`) : pattern.test(text),
  toLowerCase: (text: string) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
  toUpperCase: (text: string) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()),
  trim: (text: string) => text.replace(/^[\t-\r ]+|(?<![\t-\r ])[\t-\r ]+$/g, ''),
  trimStart: (text: string) => text.replace(/^[\t-\r ]+/, ''),
  trimEnd: (text: string) => text.replace(/(?<![\t-\r ])[\t-\r ]+$/, ''),
};

/** A record or an instance may have a method of its own by such a name. */
function isProgramsOwn(owner: unknown): owner is Record<string, (...args: unknown[]) => unknown> {
  return Object.prototype.toString.call(owner) === '[object Object]';
}

export const methods = Object.fromEntries(
  Object.entries(METHODS).map(([name, method]): [string, Method] => [
    name,
    (owner: unknown, ...args) =>
      isProgramsOwn(owner) ? owner[name](...args) : method(owner as never, ...args),
  ]),
);

export function withChecks(owner: unknown): unknown {
  if (owner === undefined || owner === null) return owner;
  return new Proxy({}, { get: (_, name: string) => methods[name].bind(undefined, owner as never) });
}
