/** Rows and columns, and their relation to offsets. All count bytes from zero. */
import { divide } from '../host/text';

export interface Place {
  row: number;
  column: number;
}

export const NOWHERE: Place = { row: -1, column: 0 };

export function placeKey(place: Place): string {
  return `${place.row}:${place.column}`;
}

/** The index of the last of some ascending numbers that is at most `value`, or -1. */
export function floorIndex(ascending: number[], value: number): number {
  let low = -1;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = divide(low + high + 1, 2);
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where each line starts when the first starts at `origin` and a line feed follows each. */
export function lineStarts(lines: string[], origin: number): number[] {
  const starts: number[] = [];
  let offset = origin;
  for (const line of lines) {
    starts.push(offset);
    offset += line.length + 1;
  }
  return starts;
}

export function placeAmong(starts: number[], firstRow: number, offset: number): Place {
  const index = floorIndex(starts, offset);
  return { row: firstRow + index, column: offset - starts[index] };
}
