/** Which head of an old text became which of the new. */
import { loneTag } from '../scanner/lone-tag';
import { type Heads, looseHeads, textFrom } from './heads';

/** The indexes of heads that may differ. The first `shared` of each are the same tags, in order. */
export interface Alignment {
  olds: number[];
  news: number[];
  shared: number;
}

function kindOf(heads: Heads, index: number): string {
  const piece = heads.pieces[index];
  if (piece.startsWith('/')) return 'closer';
  const empty =
    piece.includes('/>') && loneTag(heads.language, textFrom(heads, index))?.selfClosing;
  return empty ? 'empty' : 'opener';
}

/** The order of openers, closers and self-closing tags among some heads. */
function order(heads: Heads, indexes: number[]): string {
  return indexes.map((index) => kindOf(heads, index)).join(' ');
}

/**
 * How many of a line's loose heads (see looseHeads()) are the same tags as before. All are, if openers and
 * closers still come in the same order.
 */
function sharedHeads(before: Heads, olds: number[], after: Heads, news: number[]): number {
  const was = order(before, olds);
  if (was === order(after, news)) return olds.length;
  if (was !== order(after, news.slice(0, 1)) || olds[0] !== news[0]) return 0;
  // One Insert may rename `<div>` and go on to type an indented `<p>` below. The first is still the old tag.
  const tail = after.pieces.slice(news[0], news[1]).join('<');
  return Number(!before.pieces[olds[0]].includes('\n') && /\n[ \t]/.test(tail));
}

/** Aligns the heads from `first` on. Whole elements may have come or gone beside them. @rare */
function alignSeveral(before: Heads, after: Heads, first: number, oldEnd: number): Alignment {
  const newEnd = oldEnd + after.marks.length - before.marks.length;
  const olds = looseHeads(before, first, oldEnd);
  const news = looseHeads(after, first, newEnd);
  // Where the tags of several lines were replaced, it is anyone's guess which became which.
  const replaced = before.pieces.slice(first, oldEnd - 1).join('<');
  const shared = replaced.includes('\n') ? 0 : sharedHeads(before, olds, after, news);
  if (oldEnd !== newEnd || (shared === 1 && olds[0] !== news[0])) return { olds, news, shared };
  const all: number[] = [];
  for (let index = first; index < oldEnd; index++) all.push(index);
  if (order(before, all) !== order(after, all)) return { olds, news, shared };
  return { olds: all, news: all, shared: all.length };
}

/** The unchanged heads at either end are left out, and their offsets go into `moved`. */
export function alignHeads(before: Heads, after: Heads, moved: Map<number, number>): Alignment {
  let first = 1;
  let oldEnd = before.marks.length;
  let newEnd = after.marks.length;
  while (first < oldEnd && first < newEnd && before.marks[first] === after.marks[first]) {
    moved.set(before.offsets[first], after.offsets[first]);
    first++;
  }
  while (first < oldEnd && first < newEnd && before.marks[oldEnd - 1] === after.marks[newEnd - 1]) {
    oldEnd--;
    newEnd--;
    moved.set(before.offsets[oldEnd], after.offsets[newEnd]);
  }
  if (oldEnd === first + 1 && newEnd === oldEnd) return { olds: [first], news: [first], shared: 1 };
  return alignSeveral(before, after, first, oldEnd);
}
