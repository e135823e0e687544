/** When a twin is left unpaired, nesting is only a guess, and the layout must decide. */
import type { Language } from '../languages/language';
import type { Tag } from '../scanner/nesting';
import { FORK } from './rivals';
import { areTogether, hasLinedUpPartner, indentOf, isBetween, isOneBlock } from './tag-layout';
import type { Twins } from './twins';

/** Whether a twin stands beyond the pair's end of its own kind, so that it could be that end. */
function isBeyond(twin: Tag, opener: Tag, closer: Tag): boolean {
  return twin.kind === 'open' ? twin.start < opener.start : twin.start > closer.start;
}

/** Whether a twin without a partner stands where it could have shifted this pair's nesting. */
export function isInDoubt(language: Language, twins: Twins, opener: Tag, closer: Tag): boolean {
  const nested = opener.nest === closer.nest;
  for (const twin of twins.unpaired) {
    const opens = twin.kind === 'open';
    if (!isBeyond(twin, opener, closer)) continue;
    if (opens && twin.realm === 'markup' && language.omittedClosers.includes(twin.key)) continue;
    if (nested && (opens ? twin.reach <= opener.start : twin.reach >= closer.start)) continue;
    // In a program, only the layout tells where the function that holds the twin ends.
    if (nested && language.prints === '') return true;
    if (isOneBlock(twin, opens ? opener : closer)) return true;
  }
  return false;
}

/** Whether an end of the pair has a twin lined up beside it, with the start of a branch between. */
export function hasAlternative(twins: Twins, opener: Tag, closer: Tag): boolean {
  const ends = [opener.start, closer.start];
  for (let index = 1; index < twins.all.length; index++) {
    const one = twins.all[index - 1];
    const other = twins.all[index];
    if (!ends.includes(one.start) && !ends.includes(other.start)) continue;
    const alike = one.kind === other.kind && indentOf(one) === indentOf(other);
    if (alike && isBetween(one, other, FORK)) return true;
  }
  return false;
}

/** Whether the two are lined up, and no twin that lacks a lined-up partner could be an end instead. */
export function isLinedUp(twins: Twins, opener: Tag, closer: Tag, program: boolean): boolean {
  const indent = indentOf(opener);
  if (indent !== indentOf(closer)) return false;
  const together = areTogether(opener, closer);
  for (const twin of twins.all) {
    if (!isBeyond(twin, opener, closer) || hasLinedUpPartner(twin)) continue;
    const end = twin.kind === 'open' ? opener : closer;
    // A program may close what another began. Of closers in a row, it is all one which is taken.
    if (program && twin.kind === 'close' && !isBetween(end, twin, '\\>%(\\</|$)@!')) continue;
    const near = together
      ? areTogether(twin, end)
      : indentOf(twin) === indent && isOneBlock(twin, end);
    if (near) return false;
  }
  return together || !hasAlternative(twins, opener, closer);
}
