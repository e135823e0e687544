/**
 * Passes over well-formed markup in bulk. One pattern matches a run of whole elements, and the
 * scanner would have paired every tag in that run within it, so no other pair is changed. Whatever
 * the pattern is unsure of, it does not match, and the scanner reads.
 */
import { matchEnd } from '../host/text';
import { checkClock } from './deadline';
import { type MarkupFrame, nextSpot, stopsOf } from './frames';
import type { Language } from './language';
import { textBetween } from './reader';
import { wellFormedLength } from './skip-loop';
import { wellFormedPattern } from './skip-pattern';
import { tuning } from './tuning';

/** The longest text given to the pattern, which keeps it within the default 'maxmempattern'. */
const LONGEST_CHUNK: number = 32768;
const SHORTEST_CHUNK: number = 4096;
const LONGEST_PAUSE: number = 32;

let chunkBytes: number = SHORTEST_CHUNK;

/** After each failure in a row, the scanner takes twice as many steps before the next try. */
let pause: number = 0;
let stepsLeft: number = 0;

export function resetSkipping(): void {
  chunkBytes = SHORTEST_CHUNK;
  pause = 0;
  stepsLeft = 0;
}

export function isWellFormed(language: Language, text: string): boolean {
  return (
    text.length <= SHORTEST_CHUNK &&
    wellFormedLength(language, stopsOf(language), text) === text.length
  );
}

function matchedLength(frame: MarkupFrame, end: number): number {
  let chunk = textBetween(frame.position, end);
  if (chunk.length < tuning.skipBytes) return 0;
  // Raw text follows other rules, and a plain search finds it far sooner than the pattern could.
  for (const name of frame.language.rawNames) {
    const raw = chunk.indexOf(`<${name}`);
    if (raw >= 0) chunk = chunk.slice(0, raw);
  }
  checkClock();
  if (tuning.skipsByLoop && frame.language.plain)
    return wellFormedLength(frame.language, frame.stops, chunk);
  try {
    return matchEnd(chunk, wellFormedPattern(frame.language, frame.stops, chunk));
  } catch {
    // The user's 'maxmempattern' is low.
    return 0;
  }
}

export function skipWellFormed(frame: MarkupFrame): void {
  stepsLeft--;
  if (stepsLeft > 0 || frame.position < frame.verbatimEnd) return;
  const limit = Math.min(frame.limit, nextSpot(frame.position));
  while (limit - frame.position >= tuning.skipBytes) {
    const length = matchedLength(frame, Math.min(limit, frame.position + chunkBytes));
    frame.position += length;
    if (length * 2 < chunkBytes) {
      chunkBytes = SHORTEST_CHUNK;
      pause = length > 100 ? 0 : Math.min(pause * 2 + 1, LONGEST_PAUSE);
      stepsLeft = pause;
      return;
    }
    chunkBytes = Math.min(chunkBytes * 2, LONGEST_CHUNK);
    pause = 0;
  }
}
