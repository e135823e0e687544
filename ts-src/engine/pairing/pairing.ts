/** What a reading answers. */
import type { Place } from '../text/places';

export interface Pairing {
  /** The partner's `<`. */
  partner?: Place;
  /** What the answer rests on, or why there is no partner. */
  reason: string;
}

export const SELF_CLOSING: string = 'it is self-closing or void';

export function unpairedReason(closing: boolean): string {
  return closing ? 'it closes nothing' : 'it is not closed';
}
