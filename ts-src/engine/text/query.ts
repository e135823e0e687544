/** What the requests to an engine have in common. */
import type { Place } from './places';

export interface Settings {
  /** The parts of the filetype. */
  filetypes: string[];
  timeout: number;
}

/** A question about one place in the buffer as it is. */
export interface Query extends Settings {
  place: Place;
}
