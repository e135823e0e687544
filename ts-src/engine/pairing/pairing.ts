/** What a reading answers. */
import { type Place, NOWHERE } from '../text/places';

export interface Pairing {
  /** The partner's `<`, or NOWHERE. */
  partner: Place;
  /** What the answer rests on, or why there is no partner. Nothing if the reading cannot tell. */
  reason: string;
}

export const UNSURE: Pairing = { partner: NOWHERE, reason: '' };
export const SELF_CLOSING: string = 'it is self-closing or void';

export function noPartner(reason: string): Pairing {
  return { partner: NOWHERE, reason };
}

export function unpairedReason(closing: boolean): string {
  return closing ? 'it closes nothing' : 'it is not closed';
}
