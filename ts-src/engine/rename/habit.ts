/**
 * Someone who is used to editing both ends does so although the partner has followed. After `Card`
 * has become `UserCard`, the same edit at the other end makes `UserUserCard`.
 */
import { sharedEnds } from './difference';

/** A name that a partner was given. */
interface Written {
  bracket: string;
  from: string;
  to: string;
}

export interface Habits {
  /** The latest, of those that made a name longer. */
  written: Written[];
  /** The place and name of the last edit that was put back. Made once more, it stands. */
  refused: string;
}

const MOST_WRITTEN: number = 20;

/** The names that come of doing again what made `to` of `from`. @rare */
function repeated(from: string, to: string): string[] {
  const shared = sharedEnds(from, to);
  const was = from.slice(shared.start, from.length - shared.end);
  const is = to.slice(shared.start, to.length - shared.end);
  const at = was === '' ? shared.start : to.indexOf(was, shared.start);
  // Typed over the old name, or as far into the new one as the old was long.
  const names = [to + to.slice(from.length), to.slice(0, to.length - from.length) + to];
  if (at >= 0) names.push(to.slice(0, at) + is + to.slice(at + was.length));
  return names;
}

/** Whether an end that we wrote has now been given the same edit again. */
export function isDoneTwice(habits: Habits, bracket: string, was: string, is: string): boolean {
  for (const written of habits.written) {
    if (
      written.bracket === bracket &&
      written.to === was &&
      repeated(written.from, was).includes(is)
    )
      return true;
  }
  return false;
}

export function withWritten(habits: Habits, bracket: string, from: string, to: string): Habits {
  if (to.length <= from.length) return habits;
  const written: Written[] = [{ bracket, from, to }];
  for (const each of habits.written.slice(0, MOST_WRITTEN)) {
    if (each.bracket !== bracket || each.from !== from || each.to !== to) written.push(each);
  }
  return { written, refused: habits.refused };
}
