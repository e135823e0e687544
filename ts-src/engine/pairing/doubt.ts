/** When a twin is left unpaired, nesting is only a guess, and the layout must decide. */
import { vimPattern } from '../../host/text';
import type { Language } from '../languages/language';
import type { Tag } from '../scanner/nesting';
import { FORK, shallowLine } from './layout';
import { areTogether, hasLinedUpPartner, indentOf, isBetween, isOneBlock } from './tag-layout';
import { type Twins, isOnPage } from './twins';

/** Matches a text that is more than closers in a row. */
const NOT_ONLY_CLOSERS: RegExp = /(?:^|>)(?!<\/|$)/;

/** Whether a twin stands beyond the pair's end of its own kind, so that it could be that end. */
function isBeyond(twin: Tag, opener: Tag, closer: Tag): boolean {
  return twin.kind === 'open' ? twin.start < opener.start : twin.start > closer.start;
}

/** Whether a twin without a partner stands where it could have shifted this pair's nesting. */
export function isInDoubt(language: Language, twins: Twins, opener: Tag, closer: Tag): boolean {
  const nested = opener.nest === closer.nest;
  return twins.unpaired.some((twin) => {
    if (!isBeyond(twin, opener, closer)) return false;
    const opens = twin.kind === 'open';
    const omitsCloser = twin.realm === 'markup' && language.omittedClosers.includes(twin.key);
    // `<p>` needs no closer, nor does an opener in a branch. But a closer that is lined up with it,
    // and not with its child, is its own.
    if (opens && (omitsCloser || twin.ambiguous))
      return (
        indentOf(twin) === indentOf(closer) && indentOf(opener).length > indentOf(closer).length
      );
    if (nested && (opens ? twin.reach <= opener.start : twin.reach >= closer.start)) return false;
    // In a program, only the layout tells where the function that holds the twin ends.
    return (nested && !language.prints) || isOneBlock(twin, opens ? opener : closer);
  });
}

/** Whether an end of the pair has a twin lined up beside it, with the start of a branch between. */
export function hasAlternative(twins: Twins, opener: Tag, closer: Tag): boolean {
  const ends = [opener.start, closer.start];
  return twins.all.slice(1).some((other, index) => {
    const one = twins.all[index];
    if (!ends.includes(one.start) && !ends.includes(other.start)) return false;
    return (
      one.kind === other.kind && indentOf(one) === indentOf(other) && isBetween(one, other, FORK)
    );
  });
}

/** Whether a twin lines up with an end. Beside a `tidy` pair, one with content of its own does not. */
function isRival(twin: Tag, end: Tag, tidy: boolean): boolean {
  const indent = indentOf(end);
  if (tidy && isBetween(twin, end, vimPattern(`\n${indent}[ \t]+[^ \t\r\n]`))) return false;
  return indentOf(twin) === indent && isOneBlock(twin, end);
}

/** Whether the two are lined up, and no twin that lacks a lined-up partner could be an end instead. */
export function isLinedUp(language: Language, twins: Twins, opener: Tag, closer: Tag): boolean {
  const indent = indentOf(opener);
  if (indent !== indentOf(closer)) return false;
  const tidy =
    opener.realm === 'markup' && !isBetween(opener, closer, vimPattern(shallowLine(indent.length)));
  const together = areTogether(opener, closer);
  // What a program prints may go on to close what another began, with closers in a row.
  const printed = Boolean(language.prints) && isOnPage(language, opener);
  const closesMore = printed || (together && opener.realm === 'string');
  const rivalled = twins.all.some((twin) => {
    if (!isBeyond(twin, opener, closer) || hasLinedUpPartner(twin)) return false;
    if (together && opener.nest === closer.nest && twin.nest !== opener.nest) return false;
    const end = twin.kind === 'open' ? opener : closer;
    if (closesMore && twin.kind === 'close' && !isBetween(end, twin, NOT_ONLY_CLOSERS))
      return false;
    return together ? areTogether(twin, end) : isRival(twin, end, tidy);
  });
  return !rivalled && (together || !hasAlternative(twins, opener, closer));
}
