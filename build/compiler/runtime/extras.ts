/** More of library.ts, which few programs need. It stands apart so that the others do not load it. */
import { type Ordered, deleteInOrder, orderedOfKeys, setInOrder } from './library';
import { keys } from './primitives';

/** With `undefined` in it, Lua's lists of these have no holes. */
type Field = object | undefined;
type Key = string | number;
type Fields = Record<string, Field>;

/** The key under which a record that may be walked has the Set of its other keys. */
const ORDER = '\forder';

/** One that is empty, or that Vim made, has none yet. */
function orderOf(record: Fields): Ordered {
  return (record[ORDER] as Ordered | undefined) ?? orderedOfKeys(keys(record).sort());
}

export function setField(record: Fields, key: Key, value: Field): void {
  const order = orderOf(record);
  setInOrder(order, String(key), true);
  record[ORDER] = order;
  record[String(key)] = value;
}

export function deleteField(record: Fields, key: Key): void {
  deleteInOrder(orderOf(record), String(key));
  delete record[String(key)];
}

export function recordInOrder(entries: [Key, Field][]): Fields {
  const record: Fields = {};
  for (const [key, value] of entries) setField(record, key, value);
  return record;
}

/** JavaScript puts first the keys that could be a list's indexes. */
function isIndex(key: string): boolean {
  const number = parseInt(key, 10) || 0;
  return String(number) === key && number >= 0 && number < 4294967295;
}

export function keysOf(record: Fields): string[] {
  const all = orderOf(record).keys as string[];
  const indexes = all.filter(isIndex).map(Number);
  return [
    ...indexes.sort((one, other) => one - other).map(String),
    ...all.filter((key) => !isIndex(key)),
  ];
}

export function valuesOf(record: Fields): Field[] {
  return keysOf(record).map((key) => record[key]);
}

export function entriesOf(record: Fields): [string, Field][] {
  return keysOf(record).map((key) => [key, record[key]]);
}

export function without(record: Fields, dropped: string[]): Fields {
  const rest = ORDER in record ? recordInOrder(entriesOf(record)) : { ...record };
  for (const key of dropped) deleteField(rest, key);
  return rest;
}

export function typeName(value: Field | string | number | boolean, ifAbsent: string): string {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'function') return 'function';
  return value === undefined ? ifAbsent : 'object';
}

export function primitiveAsText(value: string | number | boolean): string {
  if (typeof value !== 'boolean') return String(value);
  return value ? 'true' : 'false';
}

export function quoted(text: string): string {
  const escapes = [...text].map((char) => {
    const code = char.charCodeAt(0);
    if (code >= 32) return char === '"' || char === '\\' ? `\\${char}` : char;
    if (code >= 8 && code <= 13 && code !== 11) return `\\${'btn fr'.charAt(code - 8)}`;
    return `\\u${inBase(code, 16).padStart(4, '0')}`;
  });
  return `"${escapes.join('')}"`;
}

export function inBase(number: number, base: number): string {
  if (number < 0) return `-${inBase(-number, base)}`;
  const last = '0123456789abcdefghijklmnopqrstuvwxyz'.charAt(number % base);
  return number < base ? last : inBase(Math.trunc(number / base), base) + last;
}

/** From a text that is escaped for a regular expression to the same for a very magic pattern. */
export function escapedForVim(text: string): string {
  return text.replace(/\\(.)/gs, '$1').replace(/[\\()|&+=?{}@%<>^$.*~[\]]/g, '\\$&');
}
