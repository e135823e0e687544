/** Compares the whole buffer with its copy, for when it is not known which lines have changed. */
import type { Hunk } from '../../engine/text/old-text';
import { lineCount, readLines } from '../../host/buffer';
import { equalLists } from '../../host/vim';

/** How many lines two lists share at their starts or their ends, up to `most`. */
function sharedLines(one: string[], other: string[], most: number, atEnd: boolean): number {
  let low = 0;
  let high = most;
  while (low < high) {
    const middle = Math.trunc((low + high + 1) / 2);
    const same = atEnd
      ? equalLists(
          one.slice(one.length - middle, one.length - low),
          other.slice(other.length - middle, other.length - low),
        )
      : equalLists(one.slice(low, middle), other.slice(low, middle));
    if (same) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function differingLines(before: string[], replaced: boolean): Hunk | undefined {
  const after = readLines(0, lineCount());
  if (equalLists(before, after)) return undefined;
  const shorter = Math.min(before.length, after.length);
  const first = sharedLines(before, after, shorter, false);
  const last = sharedLines(before, after, shorter - first, true);
  const count = after.length - last - first;
  const changed = before.slice(first, before.length - last);
  return { first, count, oldFirst: first, before: changed, replaced };
}
