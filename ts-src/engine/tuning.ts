/** Sizes that change the speed and never the answer. Tests shrink them to reach every path. */
export interface Tuning {
  /** The rows that the reader fetches at once. */
  blockRows: number;
  /** The longest piece that the reader keeps. Vim copies a string each time it is passed. */
  pieceBytes: number;
  /** The least distance worth skipping in bulk. */
  skipBytes: number;
  /** How far down a tag must be before a search from nearby is tried. */
  nearbyRows: number;
}

export const tuning: Tuning = { blockRows: 128, pieceBytes: 8192, skipBytes: 600, nearbyRows: 100 };
