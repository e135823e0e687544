/** Pairs tags as they are read, across the branches of template conditionals. */
import { ascending } from '../host/text';

export type TagKind = 'open' | 'close' | 'empty';

export interface Tag {
  kind: TagKind;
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
  /** Whether it could have more than one partner, or one that the scan did not see. */
  doubtful: boolean;
  /** Whether it is open and may yet be closed. */
  pending: boolean;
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

/** One stretch of markup. No pair reaches from one nest into another. */
export interface Nest {
  id: number;
  /** Whether the scan began midway, so that unseen elements and conditionals may be open. */
  partial: boolean;
  open: Tag[];
  openCounts: Map<string, number>;
  conditionals: Conditional[];
}

/** Every finished tag of this scan, by its start. */
let tagsByStart: Map<number, Tag> = new Map();
let tags: Tag[] = [];
let nestCount: number = 0;

const NO_TAG: Tag = {
  kind: 'empty',
  key: '',
  start: -1,
  nameEnd: -1,
  end: -1,
  jsx: false,
  nest: -1,
  partner: -1,
  doubtful: false,
  pending: false,
};

export function forgetTags(): void {
  tagsByStart = new Map();
  tags = [];
}

export function scannedTags(): Tag[] {
  return tags;
}

export function tagAt(start: number): Tag {
  return tagsByStart.get(start) ?? NO_TAG;
}

/** Where the openers and closers without a partner start, ascending. */
export function unpairedStarts(): number[] {
  const starts: number[] = [];
  for (const tag of tags) {
    if (tag.partner < 0 && tag.kind !== 'empty') starts.push(tag.start);
  }
  return ascending(starts);
}

export function nameStart(tag: Tag): number {
  return tag.start + (tag.kind === 'close' ? 2 : 1);
}

export function newNest(): Nest {
  nestCount++;
  return { id: nestCount, partial: false, open: [], openCounts: new Map(), conditionals: [] };
}

function push(nest: Nest, tag: Tag): void {
  tag.pending = true;
  nest.open.push(tag);
  nest.openCounts.set(tag.key, (nest.openCounts.get(tag.key) ?? 0) + 1);
}

function pop(nest: Nest): Tag {
  const tag = nest.open[nest.open.length - 1];
  tag.pending = false;
  nest.open.pop();
  nest.openCounts.set(tag.key, (nest.openCounts.get(tag.key) ?? 0) - 1);
  return tag;
}

/** In a partial scan, what ends something unseen may end everything that was seen. */
function meetUnseen(nest: Nest): void {
  while (nest.partial && nest.open.length > 0) pop(nest);
}

/** A closer takes the nearest opener of its name. What lies between was left unclosed. */
function close(nest: Nest, closer: Tag): void {
  if ((nest.openCounts.get(closer.key) ?? 0) === 0) {
    meetUnseen(nest);
    return;
  }
  let opener = pop(nest);
  while (opener.key !== closer.key) opener = pop(nest);
  if (opener.partner >= 0) {
    opener.doubtful = true;
    const firstCloser = tagAt(opener.partner);
    firstCloser.doubtful = true;
  }
  opener.partner = closer.start;
  closer.partner = opener.start;
  closer.doubtful = opener.doubtful;
}

export function addTag(nest: Nest, tag: Tag): void {
  tag.nest = nest.id;
  tags.push(tag);
  tagsByStart.set(tag.start, tag);
  if (tag.kind === 'open') push(nest, tag);
  else if (tag.kind === 'close') close(nest, tag);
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
  const earlier = conditional.opened.slice();
  const merged: Map<number, boolean> = new Map();
  for (const tag of nest.open.slice(kept)) {
    for (const rival of earlier) {
      if (rival.key !== tag.key || merged.has(rival.start)) continue;
      // Two branches open the one element: it stays open once, and neither tag is its opener.
      merged.set(rival.start, true);
      merged.set(tag.start, true);
      rival.doubtful = true;
      tag.doubtful = true;
      break;
    }
    if (!merged.has(tag.start)) conditional.opened.push(tag);
  }
  while (nest.open.length > kept) pop(nest);
  conditional.kept = Math.min(conditional.kept, kept);
  return kept;
}

export function forkConditional(nest: Nest): void {
  if (nest.conditionals.length === 0) {
    meetUnseen(nest);
    return;
  }
  const conditional = nest.conditionals[nest.conditionals.length - 1];
  conditional.forked = true;
  const kept = finishBranch(nest, conditional);
  for (const tag of conditional.base.slice(kept)) push(nest, tag);
}

export function endConditional(nest: Nest): void {
  if (nest.conditionals.length === 0) {
    meetUnseen(nest);
    return;
  }
  const conditional = nest.conditionals[nest.conditionals.length - 1];
  nest.conditionals.pop();
  if (!conditional.forked) return;
  finishBranch(nest, conditional);
  while (nest.open.length > conditional.kept) pop(nest);
  for (const tag of conditional.opened) push(nest, tag);
}
