/** Pairs tags as they are read, across the branches of template conditionals. */
import { END, textBetween } from '../text/reader';

/** What a tag stands in. `text` is an attribute's value, raw text or a sample of code. */
export type Realm = 'markup' | 'string' | 'comment' | 'text';

export interface Tag {
  realm: Realm;
  kind: 'open' | 'close' | 'empty';
  /** The name, in lower case where the language ignores case. */
  key: string;
  /** Offsets of the `<`, of the end of the name, and past the `>`. */
  start: number;
  nameEnd: number;
  end: number;
  /** Whether it is JSX, where an empty name makes a fragment. */
  jsx: boolean;
  /** The `id` of its nest. */
  nest: number;
  /** The partner's `start`, or -1. */
  partner: number;
  /** Whether it could have more than one partner. */
  ambiguous: boolean;
  /** Without a partner: where an opener's parent ends, or where a closer's parent starts. */
  reach: number;
}

interface Conditional {
  /** What was open when it began. */
  base: Tag[];
  /** What its finished branches have left open. */
  opened: Tag[];
  /** How much of the base is still open after each finished branch. */
  kept: number;
  forked: boolean;
}

/** One run of markup, such as the file, a string or an element in code. Tags pair within it. */
export interface Nest {
  id: number;
  open: Tag[];
  openCounts: Map<string, number>;
  /** The closers met within conditionals, by their openers' starts. */
  closers: Map<number, Tag>;
  /** The last void tag of each name. */
  voids: Map<string, Tag>;
  conditionals: Conditional[];
}

export const NO_TAG: Tag = {
  realm: 'text',
  kind: 'empty',
  key: '',
  start: -1,
  nameEnd: -1,
  end: -1,
  jsx: false,
  nest: -1,
  partner: -1,
  ambiguous: false,
  reach: END,
};

export function nameStart(tag: Tag): number {
  return tag.start + (tag.kind === 'close' ? 2 : 1);
}

export function nameOfTag(tag: Tag): string {
  return textBetween(nameStart(tag), tag.nameEnd);
}

export function newNest(id: number): Nest {
  return {
    id,
    open: [],
    openCounts: new Map(),
    closers: new Map(),
    voids: new Map(),
    conditionals: [],
  };
}

function push(nest: Nest, tag: Tag): void {
  nest.open.push(tag);
  nest.openCounts.set(tag.key, (nest.openCounts.get(tag.key) ?? 0) + 1);
}

function pop(nest: Nest): Tag {
  const tag = nest.open[nest.open.length - 1];
  nest.open.pop();
  nest.openCounts.set(tag.key, (nest.openCounts.get(tag.key) ?? 0) - 1);
  return tag;
}

function innermostStart(nest: Nest): number {
  return nest.open.length === 0 ? -1 : nest.open[nest.open.length - 1].start;
}

/** A closer takes the nearest opener of its name. What lies between was left unclosed. */
function close(nest: Nest, closer: Tag): void {
  if ((nest.openCounts.get(closer.key) ?? 0) === 0) {
    closer.reach = innermostStart(nest);
    // A void name may have a closer all the same, as a feed's `<link>` has.
    const last = nest.voids.get(closer.key) ?? NO_TAG;
    if (last.start < 0 || last.kind !== 'empty' || last.reach !== closer.reach) return;
    last.kind = 'open';
    push(nest, last);
  }
  let opener = pop(nest);
  while (opener.key !== closer.key) {
    opener.reach = closer.start;
    opener = pop(nest);
  }
  if (opener.partner >= 0) {
    opener.ambiguous = true;
    const firstCloser = nest.closers.get(opener.start) ?? closer;
    firstCloser.ambiguous = true;
  }
  if (nest.conditionals.length > 0) nest.closers.set(opener.start, closer);
  opener.partner = closer.start;
  closer.partner = opener.start;
  closer.ambiguous = opener.ambiguous;
}

export function addTag(nest: Nest, tag: Tag): void {
  tag.nest = nest.id;
  if (tag.kind === 'open') push(nest, tag);
  else if (tag.kind === 'close') close(nest, tag);
}

export function addVoidTag(nest: Nest, tag: Tag): void {
  tag.nest = nest.id;
  tag.kind = 'empty';
  tag.reach = innermostStart(nest);
  nest.voids.set(tag.key, tag);
}

/** Whether no element has been opened since the innermost block began. */
export function isDirectlyInBlock(nest: Nest): boolean {
  const count = nest.conditionals.length;
  return count > 0 && nest.open.length <= nest.conditionals[count - 1].base.length;
}

export function beginConditional(nest: Nest): void {
  nest.conditionals.push({
    base: nest.open.slice(),
    opened: [],
    kept: nest.open.length,
    forked: false,
  });
}

/** Sets aside what the branch left open, and returns how much of the base it left. */
function finishBranch(nest: Nest, conditional: Conditional): number {
  let kept = Math.min(nest.open.length, conditional.base.length);
  while (kept > 0 && nest.open[kept - 1].start !== conditional.base[kept - 1].start) kept--;
  const unmatched: string[] = [];
  for (const earlier of conditional.opened) unmatched.push(earlier.key);
  for (const tag of nest.open.slice(kept)) {
    const index = unmatched.indexOf(tag.key);
    if (index < 0) conditional.opened.push(tag);
    else {
      // Two branches open the one element: it stays open once, and neither tag is its opener.
      unmatched[index] = '/';
      conditional.opened[index].ambiguous = true;
      tag.ambiguous = true;
    }
  }
  while (nest.open.length > kept) pop(nest);
  conditional.kept = Math.min(conditional.kept, kept);
  return kept;
}

export function forkConditional(nest: Nest): void {
  if (nest.conditionals.length === 0) return;
  const conditional = nest.conditionals[nest.conditionals.length - 1];
  conditional.forked = true;
  const kept = finishBranch(nest, conditional);
  for (const tag of conditional.base.slice(kept)) push(nest, tag);
}

/** A branch that closes an element and opens its twin, as for each row, gives the opener two closers. */
function markReopened(nest: Nest, base: Tag[]): void {
  for (let index = Math.min(base.length, nest.open.length) - 1; index >= 0; index--) {
    const closed = base[index];
    const opened = nest.open[index];
    if (closed.start === opened.start) return;
    if (closed.key !== opened.key || closed.partner < 0) continue;
    for (const tag of [closed, opened, nest.closers.get(closed.start) ?? closed])
      tag.ambiguous = true;
  }
}

export function endConditional(nest: Nest): void {
  if (nest.conditionals.length === 0) return;
  const conditional = nest.conditionals[nest.conditionals.length - 1];
  nest.conditionals.pop();
  if (!conditional.forked) {
    markReopened(nest, conditional.base);
    return;
  }
  finishBranch(nest, conditional);
  while (nest.open.length > conditional.kept) pop(nest);
  for (const tag of conditional.opened) push(nest, tag);
}
