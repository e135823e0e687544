/**
 * Passes over well-formed markup in bulk. One pattern matches a run of whole elements, and the
 * scanner would have paired every tag in that run within it, so no other pair is changed. Whatever
 * the pattern is unsure of, it does not match, and the scanner reads.
 */
import { patternKilobytes } from '../host/buffer';
import { matchEnd } from '../host/text';
import { checkClock } from './deadline';
import { type MarkupFrame, nextSpot, stopsOf } from './frames';
import type { Language } from './language';
import { textBetween } from './reader';
import { wellFormedLength } from './skip-loop';
import { wellFormedPattern } from './skip-pattern';
import { tuning } from './tuning';

/** The pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches. */
const BYTES_PER_KILOBYTE: number = 25;
const LONGEST_CHUNK: number = 32768;
const SHORTEST_CHUNK: number = 4096;
const LONGEST_PAUSE: number = 32;

let chunkBytes: number = SHORTEST_CHUNK;

/** Each void name in the pattern costs a try at every tag, so only those met so far go in. */
let voidNames: string[] = [];
let voidsOf: string = '';
let affordableBytes: number = 0;

/** After each failure in a row, the scanner takes twice as many steps before the next try. */
let pause: number = 0;
let stepsLeft: number = 0;

export function resetSkipping(): void {
  affordableBytes = Math.min(patternKilobytes(), LONGEST_CHUNK) * BYTES_PER_KILOBYTE;
  chunkBytes = SHORTEST_CHUNK;
  voidsOf = '';
  pause = 0;
  stepsLeft = 0;
}

export function isWellFormed(language: Language, text: string): boolean {
  return (
    text.length <= SHORTEST_CHUNK &&
    wellFormedLength(language, stopsOf(language), text) === text.length
  );
}

/** Returns whether the text holds void names that were not known. */
function learnVoidNames(language: Language, text: string): boolean {
  const known = voidNames.length;
  for (const name of language.voidNames) {
    if (!voidNames.includes(name) && text.includes(`<${name}`)) voidNames.push(name);
  }
  return voidNames.length > known;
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
  if (voidsOf !== frame.language.name) voidNames = [];
  voidsOf = frame.language.name;
  const length = matchEnd(chunk, wellFormedPattern(frame.language, frame.stops, voidNames));
  if (length * 2 >= chunk.length || !learnVoidNames(frame.language, chunk)) return length;
  return matchEnd(chunk, wellFormedPattern(frame.language, frame.stops, voidNames));
}

export function skipWellFormed(frame: MarkupFrame): void {
  stepsLeft--;
  if (stepsLeft > 0 || frame.position < frame.verbatimEnd) return;
  const limit = Math.min(frame.limit, nextSpot(frame.position));
  while (limit - frame.position >= tuning.skipBytes) {
    const length = matchedLength(
      frame,
      Math.min(limit, frame.position + Math.min(chunkBytes, affordableBytes)),
    );
    frame.position += length;
    if (length * 2 < chunkBytes) {
      chunkBytes = SHORTEST_CHUNK;
      pause = length > 100 ? 0 : Math.min(pause * 2 + 1, LONGEST_PAUSE);
      stepsLeft = pause;
      return;
    }
    chunkBytes = Math.min(chunkBytes * 2, Math.min(affordableBytes, LONGEST_CHUNK));
    pause = 0;
  }
}
