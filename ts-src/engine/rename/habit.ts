/**
 * Someone who is used to editing both ends does so although the partner has followed. After `Card`
 * has become `UserCard`, the same edit at the other end makes `UserUserCard`.
 */
import { isCutShort, sharedEnds } from './difference';

/** A name that a partner was given. */
interface Written {
  bracket: string;
  from: string;
  to: string;
}

export interface Habits {
  /** The latest first. */
  written: Written[];
  /** The place and name of the last edit that was put back. Made once more, it stands. */
  refused?: string;
}

const MOST_WRITTEN: number = 20;

/** Whether `is` is `was` with `typed` put in somewhere, or in place of a part of it. @rare */
function hasTypedIn(was: string, is: string, typed: string): boolean {
  const shared = sharedEnds(was, is);
  for (let at = 0; at <= shared.start; at++) {
    const rest = is.slice(at + typed.length);
    if (is.slice(at, at + typed.length) === typed && was.endsWith(rest)) return is !== typed;
  }
  return false;
}

/**
 * Whether `was` to `is` is the same edit as `written`: `Card` to `UserCard` is repeated by `UserCard` to
 * `UserUserCard`. A deletion is repeated if as many characters go at the same place.
 * @rare
 */
function repeats(written: Written, was: string, is: string): boolean {
  const shared = sharedEnds(written.from, written.to);
  const typed = written.to.slice(shared.start, written.to.length - shared.end);
  // `cw` types the whole new name, even the letters that it shares with the old one.
  if (hasTypedIn(was, is, written.to)) return true;
  if (typed !== '') return hasTypedIn(was, is, typed);
  const count = written.from.length - written.to.length;
  const before = Math.max(0, was.length - shared.end - count);
  return (
    is === was.slice(0, shared.start) + was.slice(shared.start + count) ||
    is === was.slice(0, before) + was.slice(before + count)
  );
}

/**
 * Whether the user has repeated an edit on a tag that had already followed it. A name may have come in steps,
 * as `Card`, `MyCard`, `MyCards`, and a repeat of any step counts.
 */
export function isDoneTwice(habits: Habits, bracket: string, was: string, is: string): boolean {
  let earlier = was;
  for (const written of is === was ? [] : habits.written) {
    const led = written.bracket === bracket && (written.to === was || written.to === earlier);
    if (led && repeats(written, was, is)) return true;
    earlier = led ? written.from : was;
  }
  return false;
}

export function withWritten(habits: Habits, bracket: string, from: string, to: string): Habits {
  const earlier = habits.written.slice(0, MOST_WRITTEN).filter((each) => {
    const same = each.bracket === bracket && each.from === from && each.to === to;
    // `Cards` to `Card` types nothing to know a repeat by, so a deletion is kept only while it is the latest.
    return !same && !isCutShort(each.from, each.to);
  });
  return { ...habits, written: [{ bracket, from, to }, ...earlier] };
}
