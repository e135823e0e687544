/** Pairs tags as they are read, across the branches of template conditionals. */
import { textBetween } from '../text/reader';

/** What a tag stands in. `text` is an attribute's value, raw text or a sample of code. */
export type Realm = 'markup' | 'string' | 'comment' | 'text';

export interface Tag {
  realm: Realm;
  kind: 'open' | 'close' | 'empty';
  /** Whether it is empty by its `/>`, and not by its name. */
  selfClosing: boolean;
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
  /** The partner's `start`. */
  partner?: number;
  /** Whether it could have more than one partner. */
  ambiguous: boolean;
  /**
   * How far a tag with no partner reaches. For the `<li>` of `<ul><li></ul>`, that is where `</ul>` starts.
   * For a closer, it is where its parent starts. With no parent, it is at or beyond the edge of the text.
   */
  reach: number;
  /** Its nest's `strays`, and how many conditionals were open there, when it was read. */
  strays: number;
  blocks: number;
}

interface Conditional {
  /** The elements that were open at its `if`. Each branch starts from these. */
  base: Tag[];
  /** What its finished branches have left open. */
  opened: Tag[];
  /** How much of the base is still open after each finished branch. */
  kept: number;
  forked: boolean;
  /** The branch that it stands in. */
  outer: number;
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
  /** The number of the branch being read, and how many have been given one. */
  branch: number;
  branches: number;
  /** How many closers, forks and ends belonged to nothing that the scan has read. */
  strays: number;
}

const BEFORE_TEXT: number = -1;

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
    branch: 0,
    branches: 0,
    strays: 0,
  };
}

function push(nest: Nest, tag: Tag): void {
  nest.open.push(tag);
  nest.openCounts.set(tag.key, (nest.openCounts.get(tag.key) ?? 0) + 1);
}

function pop(nest: Nest): Tag {
  const tag = nest.open.pop() as Tag;
  nest.openCounts.set(tag.key, (nest.openCounts.get(tag.key) ?? 0) - 1);
  return tag;
}

function innermostStart(nest: Nest): number {
  return nest.open.at(-1)?.start ?? BEFORE_TEXT;
}

/** A closer takes the nearest opener of its name. What lies between was left unclosed. */
function close(nest: Nest, closer: Tag): void {
  if ((nest.openCounts.get(closer.key) ?? 0) === 0) {
    closer.reach = innermostStart(nest);
    // A void name may have a closer all the same, as a feed's `<link>` has.
    const last = nest.voids.get(closer.key);
    if (last?.kind !== 'empty' || last.reach !== closer.reach) {
      nest.strays++;
      return;
    }
    last.kind = 'open';
    push(nest, last);
  }
  let opener = pop(nest);
  while (opener.key !== closer.key) {
    opener.reach = closer.start;
    opener = pop(nest);
  }
  if (opener.partner !== undefined) {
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
  const block = nest.conditionals.at(-1);
  return block !== undefined && nest.open.length <= block.base.length;
}

function newBranch(nest: Nest): number {
  nest.branches++;
  return nest.branches;
}

export function beginConditional(nest: Nest): void {
  nest.conditionals.push({
    base: [...nest.open],
    opened: [],
    kept: nest.open.length,
    forked: false,
    outer: nest.branch,
  });
  nest.branch = newBranch(nest);
}

/** Sets aside what the branch left open, and returns how much of the base it left. */
function finishBranch(nest: Nest, conditional: Conditional): number {
  let kept = Math.min(nest.open.length, conditional.base.length);
  while (kept > 0 && nest.open[kept - 1].start !== conditional.base[kept - 1].start) kept--;
  const unmatched = conditional.opened.map((earlier) => earlier.key);
  for (const tag of nest.open.slice(kept)) {
    const index = unmatched.indexOf(tag.key);
    if (index < 0) conditional.opened.push(tag);
    else {
      // `{% if a %}<p>{% else %}<p id>{% endif %}</p>`: one `<p>` stays open, and both are ambiguous.
      unmatched[index] = '/'; // Struck out: no key is a slash.
      conditional.opened[index].ambiguous = true;
      tag.ambiguous = true;
    }
  }
  while (nest.open.length > kept) pop(nest);
  conditional.kept = Math.min(conditional.kept, kept);
  return kept;
}

/** @rare */
export function forkConditional(nest: Nest): void {
  const conditional = nest.conditionals.at(-1);
  nest.branch = newBranch(nest);
  if (!conditional) {
    nest.strays++;
    return;
  }
  conditional.forked = true;
  const kept = finishBranch(nest, conditional);
  for (const tag of conditional.base.slice(kept)) push(nest, tag);
}

/**
 * In `<tr>{% if a %}</tr><tr>{% endif %}</tr>`, either closer may end the first `<tr>`. So where a branch
 * closes an element and opens its twin, the tags are ambiguous.
 */
function markReopened(nest: Nest, base: Tag[]): void {
  for (let index = Math.min(base.length, nest.open.length) - 1; index >= 0; index--) {
    const closed = base[index];
    const opened = nest.open[index];
    if (closed.start === opened.start) return;
    if (closed.key !== opened.key || closed.partner === undefined) continue;
    for (const tag of [closed, opened, nest.closers.get(closed.start) ?? closed])
      tag.ambiguous = true;
  }
}

/** @rare */
export function endConditional(nest: Nest): void {
  const conditional = nest.conditionals.pop();
  nest.branch = conditional ? conditional.outer : newBranch(nest);
  if (!conditional) {
    nest.strays++;
    return;
  }
  if (!conditional.forked) return markReopened(nest, conditional.base);
  finishBranch(nest, conditional);
  while (nest.open.length > conditional.kept) pop(nest);
  for (const tag of conditional.opened) push(nest, tag);
}
