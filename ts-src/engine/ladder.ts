/**
 * Ascending numbers that remember where the last search ended. Vim's lists are linked, so a plain
 * binary search walks all of one, while a search that starts nearby is quick.
 */
import { divide } from '../host/text';

export interface Ladder {
  rungs: number[];
  at: number;
}

export function ladderOf(rungs: number[]): Ladder {
  return { rungs, at: 0 };
}

/** The index of the last rung that is at most `value`, or -1. */
export function floorIndex(ladder: Ladder, value: number): number {
  const rungs = ladder.rungs;
  const last = rungs.length - 1;
  // Reading forwards, the answer is mostly the last rung.
  if (last >= 0 && rungs[last] <= value) {
    ladder.at = last;
    return last;
  }
  let low = Math.min(ladder.at, last);
  let high = low;
  let stride = 1;
  while (low >= 0 && rungs[low] > value) {
    high = low - 1;
    low = Math.max(-1, low - stride);
    stride += stride;
  }
  while (high < last && rungs[high + 1] <= value) {
    low = high + 1;
    high = Math.min(last, low + stride - 1);
    stride += stride;
  }
  while (low < high) {
    const middle = divide(low + high + 1, 2);
    if (rungs[middle] <= value) low = middle;
    else high = middle - 1;
  }
  ladder.at = Math.max(0, low);
  return low;
}
