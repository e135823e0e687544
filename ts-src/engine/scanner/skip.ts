/**
 * Passes over whole elements in bulk. The scanner would have paired every tag in a run of them
 * within that run, so no other pair is changed. Whatever is in doubt ends the run.
 */
import { patternKilobytes } from '../../host/buffer';
import { matchEnd, vimPattern } from '../../host/text';
import { checkDeadline } from '../text/deadline';
import { textBetween } from '../text/reader';
import type { Frame, MarkupFrame } from './frames';
import { isDirectlyInBlock } from './nesting';
import { type Scan, nextTarget } from './scan';
import { wholeElementsPattern } from './skip-pattern';

/** A pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches. */
const BYTES_PER_KILOBYTE: number = 25;
const MOST_KILOBYTES: number = 1300;
const FIRST_CHUNK: number = 4096;
const SHORTEST_CHUNK: number = 300;
const LONGEST_PAUSE: number = 32;

/** By the language and the stops. */
const patterns: Map<string, RegExp> = new Map();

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

/** @rare */
function patternFor({ language, stops }: MarkupFrame, textStops: string): RegExp {
  const key = language.name + textStops;
  const pattern = patterns.get(key) ?? vimPattern(wholeElementsPattern(language, stops, textStops));
  patterns.set(key, pattern);
  return pattern;
}

/** `stops` are the characters that end plain text. */
export function skipWholeElements(scan: Scan, frame: MarkupFrame, stops: string): void {
  scan.skipWait--;
  const position = frame.position;
  if (scan.skipWait > 0 || nextTarget(scan, position) - position < SHORTEST_CHUNK) return;
  if (position < frame.verbatimEnd || (frame.language.bareCode && isDirectlyInBlock(frame.nest)))
    return;
  const pattern = patternFor(frame, stops);
  const length = skipMatch(scan, frame, pattern);
  // After each failure in a row, the scanner takes twice as many steps before the next try.
  scan.skipPause = length > 100 ? 0 : Math.min(scan.skipPause * 2 + 1, LONGEST_PAUSE);
  scan.skipWait = scan.skipPause;
}
