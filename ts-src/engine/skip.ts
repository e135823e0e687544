/**
 * Passes over well-formed markup in bulk. The scanner would have paired every tag in a run of whole
 * elements within that run, so no other pair is changed. Whatever is in doubt ends the run, and the
 * scanner reads it.
 */
import { patternKilobytes } from '../host/buffer';
import { checkClock } from './deadline';
import type { MarkupFrame } from './frames';
import type { Language } from './language';
import { charAt, clamp, find, textBetween } from './reader';
import { forgetSegments, wellFormedLength } from './skip-loop';
import { forgetHabits, matchedLength } from './skip-match';
import { nextSpot } from './spots';
import { tuning } from './tuning';

/** The pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches. */
const BYTES_PER_KILOBYTE: number = 25;
const LONGEST_CHUNK: number = 32768;
const SHORTEST_CHUNK: number = 4096;
const LONGEST_PAUSE: number = 32;

let chunkBytes: number = SHORTEST_CHUNK;
let affordableBytes: number = 0;

/** After each failure in a row, the scanner takes twice as many steps before the next try. */
let pause: number = 0;
let stepsLeft: number = 0;

export function resetSkipping(): void {
  // The inner bound keeps the product within a 32-bit number.
  const kilobytes = Math.min(patternKilobytes(), LONGEST_CHUNK);
  affordableBytes = Math.min(kilobytes * BYTES_PER_KILOBYTE, LONGEST_CHUNK);
  chunkBytes = SHORTEST_CHUNK;
  pause = 0;
  stepsLeft = 0;
  forgetHabits();
  forgetSegments();
}

export function isWellFormed(language: Language, text: string): boolean {
  return text.length <= SHORTEST_CHUNK && wellFormedLength(language, text) === text.length;
}

function runLength(frame: MarkupFrame, end: number): number {
  checkClock();
  return tuning.skipsByLoop && frame.language.plain && !frame.single
    ? wellFormedLength(frame.language, textBetween(frame.position, end))
    : matchedLength(frame, end);
}

function isBeforeCloser(frame: MarkupFrame): boolean {
  const near = frame.position + tuning.skipBytes;
  return charAt(find('<', frame.position, near) + 1) === '/';
}

export function skipWellFormed(frame: MarkupFrame): void {
  stepsLeft--;
  if (stepsLeft > 0 || frame.position < frame.verbatimEnd) return;
  let worthwhile = nextSpot(frame.position) - frame.position >= tuning.skipBytes;
  while (worthwhile && !isBeforeCloser(frame)) {
    const bytes = Math.min(chunkBytes, affordableBytes);
    const fetched = clamp(Math.min(frame.limit, frame.position + bytes));
    const end = Math.min(fetched, nextSpot(frame.position));
    const length = end - frame.position < tuning.skipBytes ? 0 : runLength(frame, end);
    frame.position += length;
    worthwhile = length * 2 >= bytes;
    chunkBytes = worthwhile ? bytes * 2 : SHORTEST_CHUNK;
    pause = length > 100 ? 0 : Math.min(pause * 2 + 1, LONGEST_PAUSE);
    stepsLeft = pause;
  }
}
