/** Bounds a search's time. */
import { type Instant, millisecondsSince, now } from '../../host/buffer';

export interface Deadline {
  started: Instant;
  /** In milliseconds; 0 is no limit. */
  allowed: number;
}

export function deadlineIn(milliseconds: number): Deadline {
  return { started: now(), allowed: milliseconds };
}

export function checkDeadline(deadline: Deadline): void {
  if (deadline.allowed > 0 && millisecondsSince(deadline.started) >= deadline.allowed)
    throw 'the search timed out';
}
