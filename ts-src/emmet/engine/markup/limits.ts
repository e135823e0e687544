/** Counts what an abbreviation makes, and refuses one that comes to too much. */

const MOST_ELEMENTS: number = 10000;
const MOST_BYTES: number = 1000000;

export interface Tally {
  elements: number;
  bytes: number;
}

export function checkCount(elements: number): void {
  if (elements > MOST_ELEMENTS) throw `the abbreviation makes more than ${MOST_ELEMENTS} elements`;
}

export function spend(made: Tally, elements: number, bytes: number): void {
  made.elements += elements;
  made.bytes += bytes;
  checkCount(made.elements);
  if (made.bytes > MOST_BYTES) throw `the abbreviation makes more than ${MOST_BYTES} bytes`;
}
