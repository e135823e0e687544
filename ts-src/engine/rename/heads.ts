/**
 * Compares a hunk's text before and after, by its heads: each `<` with the slash and name after
 * it. This needs no search, so an edit that changes no head costs none.
 */
import {
  divide,
  keepGroups,
  lastIndexOf,
  lowerAscii,
  matches,
  splitMatches,
} from '../../host/text';
import { HEAD, VOID_NAMES, isName, isSelfClosing, readHead, wholeTag } from '../text/tag-text';

/** A tag that kept its place, and got another name or lost or gained its `>`. */
export interface HeadChange {
  /** From the start of the hunk. */
  oldOffset: number;
  newOffset: number;
  /** The text from its `<` on. */
  oldText: string;
  newText: string;
}

export interface Comparison {
  changes: HeadChange[];
  /** The tags that came and went, as texts that start with their `<`. */
  added: string[];
  removed: string[];
  /** The old text is unchanged before `start`, and is moved by `shift` from `oldEnd` on. */
  start: number;
  oldEnd: number;
  shift: number;
  /** The new offsets of the heads in between, by their old ones. */
  moved: Map<number, number>;
}

/** One side of a comparison. Index 0 stands for the text before the first head. */
interface Side {
  /** Each head, with every `>` up to the next. */
  marks: string[];
  /** The text from each head to the next, without the `<`. */
  pieces: string[];
  offsets: number[];
}

const HEAD_START: string = '\\<%([?%#])@!';

/** A shorter text is compared whole. */
const LONG_TEXT: number = 2000;

/** How many heads a tag may hold in its attributes, and still be seen to end. */
const MOST_INNER_HEADS: number = 30;

/**
 * How many bytes two texts share at their starts or ends. Each halving is one native comparison.
 * @rare
 */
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
  return keepGroups(text, `[^<>]+|\\<[?%#]|(${HEAD}|\\>)`);
}

function sideOf(text: string, bare: string, origin: number): Side {
  const pieces = splitMatches(text, HEAD_START);
  const offsets: number[] = [];
  let offset = origin - 1;
  for (const piece of pieces) {
    offsets.push(offset);
    offset += piece.length + 1;
  }
  const marks = splitMatches(bare, HEAD_START);
  return { marks: marks.length === pieces.length ? marks : pieces, pieces, offsets };
}

function textFrom(side: Side, index: number): string {
  const piece = `<${side.pieces[index]}`;
  if (!matches(piece, '^[^>]*$|^[^>]*["{]')) return piece;
  return `<${side.pieces.slice(index, index + MOST_INNER_HEADS).join('<')}`;
}

/** The indexes in a range, less whole elements, empty ones, and what only looks like a tag. */
function looseHeads(side: Side, first: number, end: number): number[] {
  const loose: number[] = [];
  const names: string[] = [];
  let tagEnd = 0;
  for (let index = first; index < end; index++) {
    if (side.offsets[index] < tagEnd) continue;
    const text = textFrom(side, index);
    const tag = wholeTag(text);
    const head = readHead(text);
    tagEnd = side.offsets[index] + tag.length;
    if (isSelfClosing(tag) || (!isName(head.stem) && tag !== '<>' && tag !== '</>')) continue;
    if (head.closing && (names[names.length - 1] ?? '/') === head.stem) {
      loose.pop();
      names.pop();
    } else if (head.closing || !VOID_NAMES.includes(lowerAscii(head.stem))) {
      loose.push(index);
      names.push(head.closing ? '/' : head.stem);
    }
  }
  return loose;
}

function indexes(first: number, end: number): number[] {
  const all: number[] = [];
  for (let index = first; index < end; index++) all.push(index);
  return all;
}

/** Whether two lists of heads have their openers and closers in the same order. */
function correspond(before: Side, olds: number[], after: Side, news: number[]): boolean {
  if (olds.length !== news.length) return false;
  for (let index = 0; index < olds.length; index++) {
    const was = before.pieces[olds[index]].charAt(0);
    const is = after.pieces[news[index]].charAt(0);
    if (was !== is && (was === '/' || is === '/')) return false;
  }
  return true;
}

/** Whether the text goes on from a renamed tag with new lines, which may open elements too. */
function goesOnBelow(before: Side, olds: number[], after: Side, news: number[]): boolean {
  if (olds.length !== 1 || news.length < 2 || !correspond(before, olds, after, news.slice(0, 1)))
    return false;
  const tail = after.pieces.slice(news[0], news[1]).join('');
  return olds[0] === news[0] && !before.pieces[olds[0]].includes('\n') && matches(tail, '\n[ \t]');
}

/** Records that two heads are the same tag. */
function align(
  comparison: Comparison,
  before: Side,
  after: Side,
  oldIndex: number,
  newIndex: number,
): void {
  const oldOffset = before.offsets[oldIndex];
  const newOffset = after.offsets[newIndex];
  comparison.moved.set(oldOffset, newOffset);
  if (before.marks[oldIndex] === after.marks[newIndex]) return;
  const oldText = textFrom(before, oldIndex);
  comparison.changes.push({ oldOffset, newOffset, oldText, newText: textFrom(after, newIndex) });
}

/**
 * Aligns the heads from `first` on that differ. Whole elements may have come or gone beside them.
 * @rare
 */
function alignDiffering(
  comparison: Comparison,
  before: Side,
  after: Side,
  first: number,
  oldEnd: number,
  newEnd: number,
): void {
  let olds = looseHeads(before, first, oldEnd);
  let news = looseHeads(after, first, newEnd);
  let shared = goesOnBelow(before, olds, after, news) ? 1 : 0;
  if (olds.length > 0 && correspond(before, olds, after, news)) shared = olds.length;
  // Where the tags of several lines were replaced, it is anyone's guess which became which.
  if (
    before.pieces
      .slice(first, Math.max(first, oldEnd - 1))
      .join('')
      .includes('\n')
  )
    shared = 0;
  const all = indexes(first, oldEnd);
  if (
    oldEnd === newEnd &&
    correspond(before, all, after, all) &&
    (shared !== 1 || olds[0] === news[0])
  ) {
    olds = all;
    news = all;
    shared = all.length;
  }
  for (let index = 0; index < shared; index++)
    align(comparison, before, after, olds[index], news[index]);
  for (const gone of olds.slice(shared)) comparison.removed.push(`<${before.pieces[gone]}`);
  for (const come of news.slice(shared)) comparison.added.push(`<${after.pieces[come]}`);
}

function alignSides(comparison: Comparison, before: Side, after: Side): void {
  let first = 1;
  let oldEnd = before.marks.length;
  let newEnd = after.marks.length;
  while (first < oldEnd && first < newEnd && before.marks[first] === after.marks[first]) {
    comparison.moved.set(before.offsets[first], after.offsets[first]);
    first++;
  }
  while (first < oldEnd && first < newEnd && before.marks[oldEnd - 1] === after.marks[newEnd - 1]) {
    oldEnd--;
    newEnd--;
    comparison.moved.set(before.offsets[oldEnd], after.offsets[newEnd]);
  }
  if (oldEnd === first + 1 && newEnd === oldEnd) align(comparison, before, after, first, first);
  else alignDiffering(comparison, before, after, first, oldEnd, newEnd);
}

/** `mapHeads` asks for `moved` even where no head has changed. */
export function compareTexts(before: string, after: string, mapHeads: boolean): Comparison {
  const shift = after.length - before.length;
  let start = 0;
  let oldEnd = before.length;
  if (oldEnd > LONG_TEXT) {
    // What differs is widened to whole heads.
    const prefix = sharedLength(before, after, false);
    const suffix = sharedLength(before.slice(prefix), after.slice(prefix), true);
    const nextHead = before.indexOf('<', Math.min(oldEnd, oldEnd - suffix + LONG_TEXT));
    start = Math.max(0, lastIndexOf(before.slice(0, Math.max(0, prefix - LONG_TEXT)), '<'));
    if (nextHead >= 0) oldEnd = nextHead;
  }
  const comparison: Comparison = {
    changes: [],
    added: [],
    removed: [],
    start,
    oldEnd,
    shift,
    moved: new Map(),
  };
  const oldText = before.slice(start, oldEnd);
  const newText = after.slice(start, oldEnd + shift);
  const oldBare = skeleton(oldText);
  const newBare = skeleton(newText);
  if (oldBare !== newBare || mapHeads)
    alignSides(comparison, sideOf(oldText, oldBare, start), sideOf(newText, newBare, start));
  return comparison;
}
