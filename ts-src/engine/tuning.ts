import { COMPILES_LOOPS } from '../host/text';

/** Sizes that change the speed and never the answer. Tests shrink them to reach every path. */
export interface Tuning {
  /** The rows that the reader fetches at once. */
  blockRows: number;
  /** The longest piece that the reader keeps. Vim copies a string each time it is passed. */
  pieceBytes: number;
  /** The least distance worth skipping in bulk. */
  skipBytes: number;
  /** How much is skipped before it is worth looking for a repeated shape. */
  shapeBytes: number;
  /** The least distance worth leaping. */
  leapBytes: number;
  /** Whether to skip with a loop where that will do, and not with a pattern. */
  skipsByLoop: boolean;
  /** How far down a tag must be before a search from nearby is tried. */
  nearbyRows: number;
}

export const tuning: Tuning = {
  blockRows: 512,
  pieceBytes: 16384,
  skipBytes: 600,
  shapeBytes: 3000,
  leapBytes: 32768,
  skipsByLoop: COMPILES_LOOPS,
  nearbyRows: 100,
};
