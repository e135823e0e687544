/** What becomes of the search for a partner, and the words for it. */
import type { Tag } from '../scanner/nesting';
import type { Place } from '../text/places';

/** What a partner rests on. */
export type Ground = 'nesting' | 'layout';

/** Why there is none. */
export type Lack = 'no-tag' | 'empty' | 'unclosed' | 'unopened' | 'ambiguous' | 'undecided';

/** The partner is its `<`. */
export type Verdict = { kind: Ground; partner: Place } | { kind: Lack; partner?: undefined };

export const REASONS: Record<Ground | Lack, string> = {
  nesting: 'by nesting',
  layout: 'by layout, since a tag of its name is unpaired',
  'no-tag': 'it is not a tag',
  empty: 'it is self-closing or void',
  unclosed: 'it is not closed',
  unopened: 'it closes nothing',
  ambiguous: 'the branches of a conditional make its partner ambiguous',
  undecided: 'a tag of its name is unpaired, and the layout does not decide',
};

/** Why nesting gives a tag no partner, if it gives none. */
export function lackOf(tag: Tag): Lack | undefined {
  if (tag.kind === 'empty') return 'empty';
  if (tag.ambiguous) return 'ambiguous';
  if (tag.partner !== undefined) return undefined;
  return tag.kind === 'open' ? 'unclosed' : 'unopened';
}
