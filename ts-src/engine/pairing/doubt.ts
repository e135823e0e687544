/** When a twin is left unpaired, nesting is only a guess, and the layout must decide. */
import type { Language } from '../languages/language';
import type { Tag } from '../scanner/nesting';
import { shallowLine } from './layout';
import { FORK } from './rivals';
import { areTogether, hasLinedUpPartner, indentOf, isBetween, isOneBlock } from './tag-layout';
import { type Twins, isOnPage } from './twins';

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
    const omitsCloser = twin.realm === 'markup' && language.omittedClosers.includes(twin.key);
    if (opens && (omitsCloser || twin.ambiguous)) {
      // `<p>` needs no closer, nor does an opener in a branch. But a closer that is lined up with it,
      // and not with its child, is its own.
      if (indentOf(twin) === indentOf(closer) && indentOf(opener).length > indentOf(closer).length)
        return true;
      continue;
    }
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

/** Whether a twin lines up with an end. Beside a `tidy` pair, one with content of its own does not. */
function isRival(twin: Tag, end: Tag, tidy: boolean): boolean {
  const indent = indentOf(end);
  if (tidy && isBetween(twin, end, `\n${indent}[ \t]+[^ \t\r\n]`)) return false;
  return indentOf(twin) === indent && isOneBlock(twin, end);
}

/** Whether the two are lined up, and no twin that lacks a lined-up partner could be an end instead. */
export function isLinedUp(language: Language, twins: Twins, opener: Tag, closer: Tag): boolean {
  const indent = indentOf(opener);
  if (indent !== indentOf(closer)) return false;
  const tidy = opener.realm === 'markup' && !isBetween(opener, closer, shallowLine(indent.length));
  const together = areTogether(opener, closer);
  // What a program prints may go on to close what another began, with closers in a row.
  const printed = language.prints !== '' && isOnPage(language, opener);
  const closesMore = printed || (together && opener.realm === 'string');
  for (const twin of twins.all) {
    if (!isBeyond(twin, opener, closer) || hasLinedUpPartner(twin)) continue;
    if (together && opener.nest === closer.nest && twin.nest !== opener.nest) continue;
    const end = twin.kind === 'open' ? opener : closer;
    if (closesMore && twin.kind === 'close' && !isBetween(end, twin, '^%(\\</|$)@!|\\>%(\\</|$)@!'))
      continue;
    if (together ? areTogether(twin, end) : isRival(twin, end, tidy)) return false;
  }
  return together || !hasAlternative(twins, opener, closer);
}
