/**
 * Compares a hunk's text before and after, by its heads: each `<` with the slash and name after
 * it. This needs no scan, so an edit that changes no head costs no search.
 */
import { readLines } from '../host/buffer';
import { divide, keepGroups, lastIndexOf, splitAt } from '../host/text';
import { matches } from './blocks';
import { NAME_ENDERS, withoutCode } from './characters';
import { checkClock, tick } from './deadline';
import type { Language } from './language';
import type { Hunk } from './old-text';

/** A head that kept its place and got another name. Offsets are from the start of the hunk. */
export interface HeadChange {
  oldOffset: number;
  newOffset: number;
  closing: boolean;
  oldName: string;
  newName: string;
}

export interface Comparison {
  changes: HeadChange[];
  /** Whether heads came or went. */
  structural: boolean;
  /** Heads that were added without a partner, at their new offsets. */
  added: number[];
  /** The old text is unchanged before `start`, and is moved by `shift` from `oldEnd` on. */
  start: number;
  oldEnd: number;
  shift: number;
  /** The new offsets of the heads in between, by their old ones. */
  moved: Map<number, number>;
}

/** One side of a comparison. Index 0 stands for the text before the first head. */
interface Side {
  heads: string[];
  /** The text from each head to the next, without the `<`. */
  pieces: string[];
  offsets: number[];
}

/** How many bytes two texts share at their starts or ends. Each halving is one native comparison. */
function sharedLength(one: string, other: string, atEnd: boolean): number {
  let length = Math.min(one.length, other.length);
  let left = atEnd ? one.slice(one.length - length) : one.slice(0, length);
  let right = atEnd ? other.slice(other.length - length) : other.slice(0, length);
  if (left === right) return length;
  let shared = 0;
  while (length > 1) {
    const half = divide(length, 2);
    const near = atEnd ? length - half : 0;
    const same = left.slice(near, near + half) === right.slice(near, near + half);
    const from = !same ? near : atEnd ? 0 : half;
    if (same) shared += half;
    length = same ? length - half : half;
    left = left.slice(from, from + length);
    right = right.slice(from, from + length);
  }
  return shared;
}

function skeleton(text: string): string {
  return keepGroups(text, `(\\<[^${NAME_ENDERS}]*)|[^<]+`);
}

function sideOf(text: string, bare: string, origin: number, language: Language): Side {
  checkClock();
  const pieces = splitAt(text, '<');
  const offsets: number[] = [];
  let offset = origin - 1;
  for (const piece of pieces) {
    offsets.push(offset);
    offset += piece.length + 1;
  }
  const heads = splitAt(bare, '<');
  if (bare.includes('{')) {
    for (let index = 0; index < heads.length; index++)
      heads[index] = withoutCode(heads[index], language);
  }
  return { heads, pieces, offsets };
}

function isSelfClosing(piece: string): boolean {
  return matches(piece, '^[^/]%([^>]|\\=\\>)*/\\>');
}

/** The indexes in a range, less whole elements, empty ones and what only looks like a head. */
function looseHeads(side: Side, first: number, end: number, language: Language): number[] {
  const loose: number[] = [];
  for (let index = first; index < end; index++) {
    tick();
    const head = side.heads[index];
    const piece = side.pieces[index];
    if (matches(piece, '^[ =?%]') || isSelfClosing(piece) || language.voidNames.includes(head))
      continue;
    if (loose.length > 0 && head === `/${side.heads[loose[loose.length - 1]]}`) loose.pop();
    else loose.push(index);
  }
  return loose;
}

function indexes(first: number, end: number): number[] {
  const all: number[] = [];
  for (let index = first; index < end; index++) all.push(index);
  return all;
}

/** Records that two heads are the same tag. Returns false if they cannot be. */
function align(
  comparison: Comparison,
  before: Side,
  after: Side,
  oldIndex: number,
  newIndex: number,
): boolean {
  const oldHead = before.heads[oldIndex];
  const newHead = after.heads[newIndex];
  const oldOffset = before.offsets[oldIndex];
  const newOffset = after.offsets[newIndex];
  if (oldHead !== newHead) {
    const closing = oldHead.startsWith('/');
    if (closing ? !newHead.startsWith('/') : newHead.startsWith('/')) return false;
    if (isSelfClosing(after.pieces[newIndex]) && !isSelfClosing(before.pieces[oldIndex]))
      return false;
    const slash = closing ? 1 : 0;
    comparison.changes.push({
      oldOffset,
      newOffset,
      closing,
      oldName: oldHead.slice(slash),
      newName: newHead.slice(slash),
    });
  }
  comparison.moved.set(oldOffset, newOffset);
  return true;
}

function alignSides(comparison: Comparison, before: Side, after: Side, language: Language): void {
  let first = 1;
  let oldEnd = before.heads.length;
  let newEnd = after.heads.length;
  while (first < oldEnd && first < newEnd && before.heads[first] === after.heads[first]) {
    align(comparison, before, after, first, first);
    first++;
  }
  while (first < oldEnd && first < newEnd && before.heads[oldEnd - 1] === after.heads[newEnd - 1]) {
    oldEnd--;
    newEnd--;
    align(comparison, before, after, oldEnd, newEnd);
  }
  // The longer side may have gained or lost whole elements beside the rename.
  const olds =
    oldEnd > newEnd ? looseHeads(before, first, oldEnd, language) : indexes(first, oldEnd);
  const news =
    newEnd > oldEnd ? looseHeads(after, first, newEnd, language) : indexes(first, newEnd);
  let aligned = olds.length === news.length;
  for (let index = 0; aligned && index < olds.length; index++) {
    tick();
    aligned = align(comparison, before, after, olds[index], news[index]);
  }
  comparison.structural = !aligned || oldEnd !== newEnd;
  if (aligned) return;
  comparison.changes = [];
  if (first === oldEnd) addFreshHeads(comparison, before, after, news);
}

/** Among equal heads in a row, any may be the one that was added. */
function addFreshHeads(comparison: Comparison, before: Side, after: Side, added: number[]): void {
  for (const index of added) {
    const twin = index - (after.heads.length - before.heads.length);
    if (twin > 0 && after.heads[twin] === after.heads[index])
      comparison.added.push(after.offsets[twin]);
    comparison.added.push(after.offsets[index]);
  }
}

/** Joining lines can run a name and an attribute together. */
function isJoin(hunk: Hunk, before: string, after: string): boolean {
  const unspaced = '([^ \t\n]+)|[ \t\n]+';
  return (
    hunk.count < hunk.before.length && keepGroups(before, unspaced) === keepGroups(after, unspaced)
  );
}

/** `mapHeads` asks for `moved` even where no head has changed. */
export function compareHunk(hunk: Hunk, language: Language, mapHeads: boolean): Comparison {
  const before = hunk.before.join('\n');
  const after = readLines(hunk.first, hunk.first + hunk.count).join('\n');
  const prefix = sharedLength(before, after, false);
  const suffix = sharedLength(before.slice(prefix), after.slice(prefix), true);
  // What differs is widened to whole heads.
  const start = Math.max(0, lastIndexOf(before.slice(0, prefix), '<'));
  const nextHead = before.indexOf('<', before.length - suffix);
  const oldEnd = nextHead < 0 ? before.length : nextHead;
  const shift = after.length - before.length;
  const comparison: Comparison = {
    changes: [],
    structural: false,
    added: [],
    start,
    oldEnd,
    shift,
    moved: new Map(),
  };

  const oldText = before.slice(start, oldEnd);
  const newText = after.slice(start, oldEnd + shift);
  const oldBare = skeleton(oldText);
  const newBare = skeleton(newText);
  if (oldBare === newBare && !mapHeads) return comparison;
  alignSides(
    comparison,
    sideOf(oldText, oldBare, start, language),
    sideOf(newText, newBare, start, language),
    language,
  );
  if (comparison.changes.length > 0 && (hunk.replaced === 1 || isJoin(hunk, oldText, newText))) {
    comparison.changes = [];
    comparison.structural = true;
  }
  return comparison;
}
