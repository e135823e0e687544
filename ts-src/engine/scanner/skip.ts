/**
 * Passes over whole elements in bulk. The scanner would have paired every tag in a run of them
 * within that run, so no other pair is changed. Whatever is in doubt ends the run.
 */
import { patternKilobytes } from '../../host/buffer';
import { matchEnd } from '../../host/text';
import { checkDeadline } from '../text/deadline';
import { textBetween } from '../text/reader';
import type { Frame, MarkupFrame } from './frames';
import { isDirectlyInBlock } from './nesting';
import { type Scan, nextTarget } from './scan';
import { wholeElements } from './skip-pattern';

/** A pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches. */
const BYTES_PER_KILOBYTE: number = 25;
const MOST_KILOBYTES: number = 1300;
const FIRST_CHUNK: number = 4096;
const SHORTEST_CHUNK: number = 80;
/**
 * A try at skipping costs as much as a few steps. For each so many failures in a row, the next try waits one
 * step longer.
 */
const FAILURES_FOR_A_PAUSE: number = 4;

/** Moves the frame past what the pattern matches, up to the next target. Returns how far. */
export function skipMatch(scan: Scan, frame: Frame, pattern: RegExp): number {
  const start = frame.position;
  const stop = Math.min(frame.limit, nextTarget(scan, start));
  const affordable = Math.min(patternKilobytes(), MOST_KILOBYTES) * BYTES_PER_KILOBYTE;
  let bytes = FIRST_CHUNK;
  while (stop - frame.position >= SHORTEST_CHUNK) {
    checkDeadline(scan.deadline);
    bytes = Math.min(bytes, affordable);
    const chunk = textBetween(frame.position, Math.min(stop, frame.position + bytes));
    const length = matchEnd(chunk, pattern);
    frame.position += length;
    if (length * 2 <= bytes) break;
    bytes += bytes;
  }
  return frame.position - start;
}

/** `stops` are the characters that end plain text. */
export function skipWholeElements(scan: Scan, frame: MarkupFrame, stops: string): void {
  scan.skipWait--;
  const position = frame.position;
  if (scan.skipWait > 0 || nextTarget(scan, position) - position < SHORTEST_CHUNK) return;
  if (position < frame.verbatimEnd || (frame.language.bareCode && isDirectlyInBlock(frame.nest)))
    return;
  const length = skipMatch(scan, frame, wholeElements(frame.language, stops));
  scan.skipFailures = length < SHORTEST_CHUNK ? scan.skipFailures + 1 : 0;
  scan.skipWait = Math.trunc(scan.skipFailures / FAILURES_FOR_A_PAUSE);
}
