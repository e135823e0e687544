/** The offsets that a scan is asked about, ascending. Nothing that holds one is skipped. */
import { type Ladder, floorIndex, ladderOf } from './ladder';
import { readOldText } from './old-text';
import type { Place } from './places';
import { END, fetchedLength, hasAt, hasFetched, offsetOf } from './reader';

let spots: Ladder = ladderOf([]);

/** Places get their offsets when the reader comes to the first, so that no text is read ahead. */
let awaited: Place[] = [];
let awaitedText: string = '';

/** The last answer of nextSpot(), which holds for every offset from `askedFrom` up to it. */
let askedFrom: number = END;
let answer: number = END;

const LONGEST_HEAD: number = 200;

export function setSpots(offsets: number[]): void {
  spots = ladderOf(offsets);
  awaited = [];
  askedFrom = END;
  answer = END;
}

export function setSpotsAt(places: Place[]): void {
  setSpots([]);
  awaited = places;
  const first = places[0];
  awaitedText = readOldText(first.row, first.row + 1).slice(
    first.column,
    first.column + LONGEST_HEAD,
  );
}

export function spotOffsets(): number[] {
  if (awaited.length > 0) {
    const offsets: number[] = [];
    for (const place of awaited) offsets.push(offsetOf(place));
    setSpots(offsets);
  }
  return spots.rungs;
}

/** The first spot at or after `from`. For one that is not fetched yet, the least that it can be. */
export function nextSpot(from: number): number {
  if (from >= askedFrom && from <= answer) return answer;
  if (awaited.length > 0) {
    if (!hasFetched(awaited[0].row)) return Math.max(from, fetchedLength());
    spotOffsets();
  }
  askedFrom = from;
  const index = floorIndex(spots, from - 1) + 1;
  answer = spots.rungs[index] ?? END;
  return answer;
}

export function nextSpotStartsWith(from: number, text: string): boolean {
  const spot = nextSpot(from);
  return awaited.length > 0 ? awaitedText.startsWith(text) : hasAt(spot, text);
}
