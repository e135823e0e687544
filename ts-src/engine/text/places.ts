/** Rows and columns, and their relation to offsets. All count bytes from zero. */
import { type Ascending, floorIndex, ascendingOf } from './ascending';

export interface Place {
  row: number;
  column: number;
}

export interface Range {
  from: number;
  to: number;
}

export function placeKey(place: Place): string {
  return `${place.row}:${place.column}`;
}

/** Where each line starts when the first starts at `origin` and a line feed follows each. */
export function lineStarts(lines: string[], origin: number): Ascending {
  const starts: number[] = [];
  let offset = origin;
  for (const line of lines) {
    starts.push(offset);
    offset += line.length + 1;
  }
  return ascendingOf(starts);
}

export function placeAmong(starts: Ascending, firstRow: number, offset: number): Place {
  const index = floorIndex(starts, offset);
  return { row: firstRow + index, column: offset - starts.values[index] };
}
