/** Narrows a long text to what an edit changed, since patterns are slow and comparisons are not. */
import { divide, lastIndexOf } from '../../host/text';

export interface Range {
  start: number;
  end: number;
}

/** How much is kept on either side of a difference. A shorter text is compared whole. */
export const MARGIN: number = 2000;

/** How many bytes, of `most`, two texts share at their starts or ends. It may fall a little short. */
function sharedLength(one: string, other: string, most: number, atEnd: boolean): number {
  const shift = atEnd ? other.length - one.length : 0;
  let shared = 0;
  for (let step = divide(most, 2); step * 4 > MARGIN; step = divide(step, 2)) {
    const from = atEnd ? one.length - shared - step : shared;
    if (one.slice(from, from + step) === other.slice(from + shift, from + shift + step))
      shared += step;
  }
  return shared;
}

/** The range of the old text that holds every difference, from one `<` to another. @rare */
export function differingRange(before: string, after: string): Range {
  const shorter = Math.min(before.length, after.length);
  const prefix = sharedLength(before, after, shorter, false);
  const suffix = sharedLength(before, after, shorter - prefix, true);
  const start = lastIndexOf(before.slice(0, Math.max(0, prefix - MARGIN)), '<');
  const end = before.indexOf('<', before.length - suffix + MARGIN);
  return { start: Math.max(0, start), end: end < 0 ? before.length : end };
}
