/** What the compiler cannot see. Each of these throws in Node where some target would differ. */
import { UNTHROWABLE } from '../../../build/compiler/syntax.ts';

function fail(problem: string): never {
  throw new RangeError(`outside the subset: ${problem}`);
}

export function index(owner: unknown, key: number): number {
  if (Array.isArray(owner) && !(key >= 0 && key < owner.length)) {
    fail(`index ${key} in a list of ${owner.length}`);
  }
  return key;
}

export function read(owner: unknown[], key: number): unknown {
  return owner[index(owner, key)];
}

/** Stands for the list in an assignment to one of its items, which happens after the value is made. */
export function writable(owner: unknown[]): unknown[] {
  return new Proxy(owner, {
    set: (list, key, value) =>
      Reflect.set(list, Array.isArray(list) ? index(list, Number(key)) : key, value),
  });
}

export function position(value: number): number {
  return value < 0 ? fail(`slice() at ${value}`) : value;
}

export function integer(value: unknown): unknown {
  return typeof value === 'number' && !Number.isSafeInteger(value)
    ? fail(`the number ${value}`)
    : value;
}

/** Infinity can come only from a test, which may lift a limit with it. */
export function exact(value: unknown): unknown {
  return Number.isFinite(value) ? integer(value) : value;
}

export function indexOf(owner: string, needle: string, from: number): number {
  if (needle === '' && from >= owner.length) fail('a search for "" from the end');
  return owner.indexOf(needle, from);
}

export function thrown(value: unknown): unknown {
  return typeof value === 'string' && UNTHROWABLE.test(value) ? fail(`throw "${value}"`) : value;
}

/** The program throws only strings. Anything else is a fault, which no `catch` may hide. */
export function caught(value: unknown): void {
  if (typeof value !== 'string') throw value;
}

export function* items(list: unknown[]): Generator<unknown> {
  const { length } = list;
  for (const item of list) {
    yield item;
    if (list.length !== length) fail('a list changed its length in a for…of');
  }
}
