/** The methods that a target has no short way to write. operations.ts says what calls each. */
import { cut, insert, isIdentical, makeAbsent, matchList, matchSpan } from './primitives';

type Table = Record<string, unknown>;

/** For each group, its number in the pattern and that of its witness, as translate.ts gives them. */
type Groups = [own: number, witness: number][];

export interface Ordered {
  keys: unknown[];
  table: Table;
}

/** A position that counts from the end if it is negative. */
function within(position: number, length: number): number {
  return position < 0 ? Math.max(0, length + position) : Math.min(position, length);
}

// Strings

export function characterOrNone(text: string, index: number): string | undefined {
  return text.charAt(index) || undefined;
}

export function characterAt(text: string, index: number): string | undefined {
  return characterOrNone(text, index < 0 ? text.length + index : index);
}

export function characters(text: string): string[] {
  return Array.from({ length: text.length }, (_, index) => text.charAt(index));
}

function padding(text: string, length: number, filler: string): string {
  const missing = Math.max(0, length - text.length);
  return filler.repeat(missing).slice(0, missing);
}

export function padStart(text: string, length: number, filler: string): string {
  return padding(text, length, filler) + text;
}

export function padEnd(text: string, length: number, filler: string): string {
  return text + padding(text, length, filler);
}

export function sliceText(text: string, from: number, to = text.length): string {
  const [start, end] = [within(from, text.length), within(to, text.length)];
  return text.slice(start, end);
}

export function substring(text: string, from: number, to = text.length): string {
  return text.slice(Math.max(0, Math.min(from, to)), Math.max(0, from, to));
}

/** Unicode's order for ASCII: signs, digits and letters, and a capital later only to break a tie. */
export function compareTexts(one: string, other: string): number {
  const order = '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz';
  const ranks = (text: string): string =>
    characters(text.toLowerCase())
      .map((char) => String(order.indexOf(char) + 100))
      .join('');
  const [first, second] = [ranks(one), ranks(other)];
  if (first !== second) return first < second ? -1 : 1;
  return Number(one < other) - Number(one > other);
}

// Patterns

/** With the groups' `names`, the match has `index` and `groups` in a record after its ten items. */
export function matchFrom(
  text: string,
  pattern: RegExp,
  from: number,
  groups: Groups,
  names?: string[],
): unknown[] | undefined {
  const found = matchList(text, pattern, from);
  if (found.length === 0) return undefined;
  const match: unknown[] = [found[0]];
  for (const [own] of groups) match.push(found[own]);
  const named: Table = {};
  if (names) {
    while (match.length < 10) match.push('');
    match.push({ index: matchSpan(text, pattern, from)[0], groups: named });
  }
  for (const [index, [own, witness]] of groups.entries()) {
    if (witness > 0 && found[witness] === '') makeAbsent(match, index + 1);
    else if (names?.[index]) named[names[index]] = found[own];
  }
  return match;
}

export function endFrom(text: string, pattern: RegExp, from: number): number {
  return Math.max(0, matchSpan(text, pattern, from)[1]);
}

export function matchedSpans(text: string, pattern: RegExp, all: boolean): number[][] {
  const spans: number[][] = [];
  let span = matchSpan(text, pattern, 0);
  while (span[0] >= 0) {
    spans.push([span[0], span[1]]);
    if (!all) break;
    span = matchSpan(text, pattern, Math.max(span[1], span[0] + 1));
  }
  return spans;
}

export function matchedTexts(text: string, pattern: RegExp): string[] | undefined {
  const texts = matchedSpans(text, pattern, true).map((span) => text.slice(span[0], span[1]));
  return texts.length > 0 ? texts : undefined;
}

export function allMatches(
  text: string,
  pattern: RegExp,
  groups: Groups,
  names?: string[],
): unknown[][] {
  return matchedSpans(text, pattern, true).map(
    (span) => matchFrom(text, pattern, span[0], groups, names) ?? [],
  );
}

export function replaceSpans(text: string, spans: number[][], texts: string[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const [index, span] of spans.entries()) {
    pieces.push(text.slice(done, span[0]), texts[index]);
    done = span[1];
  }
  return pieces.join('') + text.slice(done);
}

export function splitWithGroups(text: string, pattern: RegExp, groups: Groups): unknown[] {
  if (text === '') return pattern.test(text) ? [] : [text];
  const pieces: unknown[] = [];
  let done = 0;
  for (const span of matchedSpans(text, pattern, true)) {
    if (span[1] === done || span[0] === text.length) continue;
    const match = matchFrom(text, pattern, span[0], groups) ?? [];
    pieces.push(text.slice(done, span[0]), ...match.slice(1));
    done = span[1];
  }
  pieces.push(text.slice(done));
  return pieces;
}

// Numbers

export function floorOfQuotient(dividend: number, divisor: number): number {
  const quotient = Math.trunc(dividend / divisor);
  return dividend % divisor !== 0 && dividend < 0 !== divisor < 0 ? quotient - 1 : quotient;
}

export function power(base: number, exponent: number): number {
  let result = 1;
  for (let count = 0; count < exponent; count++) result *= base;
  return result;
}

// Lists

export function isSame(one: unknown, other: unknown): boolean {
  return isIdentical(one, other);
}

export function indexIn(list: unknown[], sought: unknown): number {
  return list.findIndex((item) => isIdentical(item, sought));
}

export function lastIndexIn(list: unknown[], sought: unknown): number {
  return list.findLastIndex((item) => isIdentical(item, sought));
}

export function sliceList(list: unknown[], from: number, to = list.length): unknown[] {
  const [start, end] = [within(from, list.length), within(to, list.length)];
  return list.slice(start, end);
}

export function splice(list: unknown[], from: number, count: number, added: unknown[]): unknown[] {
  const start = within(from, list.length);
  const removed = list.slice(start, start + Math.min(Math.max(0, count), list.length));
  const items = [...added];
  if (removed.length > 0) cut(list, start, start + removed.length);
  insert(list, start, items);
  return removed;
}

export function flatten(lists: unknown[][]): unknown[] {
  return lists.flatMap((list) => list);
}

export function distinct(list: unknown[]): unknown[] {
  const seen: Record<string, unknown[]> = {};
  return list.filter((item) => {
    const twins = (seen[typeof item === 'string' || typeof item === 'number' ? item : ''] ??= []);
    if (indexIn(twins, item) >= 0) return false;
    twins.push(item);
    return true;
  });
}

// Records, Maps and Sets

export function withField(record: Table, key: unknown, value: unknown): Table {
  record[key as string] = value;
  return record;
}

export function deleteKey(table: Table, key: unknown): boolean {
  const had = (key as string) in table;
  delete table[key as string];
  return had;
}

export function tableOfEntries(entries: unknown[][]): Table {
  return entries.reduce<Table>((table, entry) => withField(table, entry[0], entry[1]), {});
}

export function recordOfEntries(entries: [string | number, unknown][]): Table {
  return entries.reduce<Table>(
    (record, entry) => withField(record, String(entry[0]), entry[1]),
    {},
  );
}

export function tableOfKeys(keys: unknown[]): Table {
  return keys.reduce<Table>((table, key) => withField(table, key, true), {});
}

export function setInOrder(ordered: Ordered, key: unknown, value: unknown): void {
  if (!((key as string) in ordered.table)) ordered.keys.push(key);
  ordered.table[key as string] = value;
}

export function deleteInOrder(ordered: Ordered, key: unknown): boolean {
  const had = deleteKey(ordered.table, key);
  if (had) splice(ordered.keys, indexIn(ordered.keys, key), 1, []);
  return had;
}

export function clearOrdered(ordered: Ordered): void {
  ordered.keys = [];
  ordered.table = {};
}

export function orderedOfEntries(entries: unknown[][]): Ordered {
  return { keys: distinct(entries.map((entry) => entry[0])), table: tableOfEntries(entries) };
}

export function orderedOfKeys(keys: unknown[]): Ordered {
  return { keys: distinct(keys), table: tableOfKeys(keys) };
}

export function valuesInOrder({ keys, table }: Ordered): unknown[] {
  return keys.map((key) => table[key as string]);
}

export function entriesInOrder({ keys, table }: Ordered): unknown[][] {
  return keys.map((key) => [key, table[key as string]]);
}
