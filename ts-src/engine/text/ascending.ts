/**
 * Ascending numbers that remember where the last search ended. Vim's lists are linked, so a plain
 * binary search walks all of one, while a search that starts nearby is quick.
 */

export interface Ascending {
  values: number[];
  at: number;
}

export function ascendingOf(values: number[]): Ascending {
  return { values, at: -1 };
}

/** The index of the last that is at most `value`, or -1. */
export function floorIndex(sorted: Ascending, value: number): number {
  const values = sorted.values;
  if (values.length === 1) return value < values[0] ? -1 : 0;
  let low = sorted.at;
  if (value < (values[low + 1] ?? value + 1) && (low < 0 || values[low] <= value)) return low;
  const last = values.length - 1;
  let high = low;
  let stride = 1;
  while (low >= 0 && values[low] > value) {
    high = low - 1;
    low = Math.max(-1, low - stride);
    stride += stride;
  }
  while (high < last && values[high + 1] <= value) {
    low = high + 1;
    high = Math.min(last, low + stride - 1);
    stride += stride;
  }
  while (low < high) {
    const middle = Math.trunc((low + high + 1) / 2);
    if (values[middle] <= value) low = middle;
    else high = middle - 1;
  }
  sorted.at = low;
  return low;
}
