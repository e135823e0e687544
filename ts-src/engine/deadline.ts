/** Bounds a request's time. */
import { type Instant, millisecondsSince, now } from '../host/buffer';

const TIMED_OUT: string = 'the search timed out';

let started: Instant = [];
let allowed: number = 0;
let steps: number = 0;

/** Allows so many milliseconds from now; 0 is no limit. */
export function startClock(milliseconds: number): void {
  started = now();
  allowed = milliseconds;
}

export function checkClock(): void {
  const elapsed = millisecondsSince(started);
  if (allowed > 0 && elapsed >= allowed) throw TIMED_OUT;
}

/** For tight loops, where reading the clock each time would cost more than the work. */
export function tick(): void {
  steps++;
  if (steps < 64) return;
  steps = 0;
  checkClock();
}
