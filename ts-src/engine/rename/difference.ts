/** Narrows a long text to what an edit changed, since patterns are slow and comparisons are not. */
import type { Range } from '../text/places';

/** How much is kept on either side of a difference. A shorter text is compared whole. */
export const MARGIN: number = 2000;

/**
 * How many bytes two texts of one length share at their starts or ends, or a little less. Vim copies
 * a text to slice it, so each step keeps only the half that is in doubt.
 */
function sharedLength(one: string, other: string, atEnd: boolean): number {
  const half = Math.trunc(one.length / 2);
  if (half * 4 < MARGIN) return 0;
  const near = atEnd ? one.length - half : 0;
  const left = one.slice(near, near + half);
  const right = other.slice(near, near + half);
  if (left !== right) return sharedLength(left, right, atEnd);
  const far = atEnd ? near - half : half;
  return half + sharedLength(one.slice(far, far + half), other.slice(far, far + half), atEnd);
}

/** The range of the old text that holds every difference, from one `<` to another. @rare */
export function differingRange(before: string, after: string): Range {
  const shorter = Math.min(before.length, after.length);
  const prefix = sharedLength(before.slice(0, shorter), after.slice(0, shorter), false);
  const rest = shorter - prefix;
  const oldEnd = before.slice(before.length - rest);
  const suffix = sharedLength(oldEnd, after.slice(after.length - rest), true);
  const start = before.slice(0, Math.max(0, prefix - MARGIN)).lastIndexOf('<');
  const end = before.indexOf('<', before.length - suffix + MARGIN);
  return { from: Math.max(0, start), to: end < 0 ? before.length : end };
}

/** How many bytes two names share at the start, and then at the end. */
export interface SharedEnds {
  start: number;
  end: number;
}

/** @rare */
export function sharedEnds(one: string, other: string): SharedEnds {
  const most = Math.min(one.length, other.length);
  let start = 0;
  let end = 0;
  while (start < most && one.charAt(start) === other.charAt(start)) start++;
  while (
    start + end < most &&
    one.charAt(one.length - end - 1) === other.charAt(other.length - end - 1)
  )
    end++;
  return { start, end };
}

/** Whether a name is another with one run of characters left out. */
export function isCutShort(was: string, is: string): boolean {
  if (is.length >= was.length) return false;
  const shared = sharedEnds(was, is);
  return shared.start + shared.end === is.length;
}
