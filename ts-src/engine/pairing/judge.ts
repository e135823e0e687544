/** Weighs the partner that nesting gives against the one that the layout gives. */
import type { Language } from '../languages/language';
import type { Tag } from '../scanner/nesting';
import { placeOf } from '../text/reader';
import { type Pair, hasAlternative, hasLooseTwin, hasLostCloser } from './doubt';
import { isBorneOut } from './rivals';
import { areTogether, hasLinedUpPartner, isBetween } from './tag-layout';
import { type Twins, isOnPage } from './twins';
import { type Verdict, lackOf } from './verdict';

/** A tag, with the partners that nesting and the layout give it. */
export interface Case {
  tag: Tag;
  twins: Twins;
  nested?: Tag;
  linedUp?: Tag;
}

function pairOf(language: Language, { tag, twins }: Case, other: Tag): Pair {
  const opens = tag.kind === 'open';
  return { language, twins, opener: opens ? tag : other, closer: opens ? other : tag };
}

/** Within one run of markup, the scanner has followed the branches itself. */
function isInDoubt(pair: Pair): boolean {
  return hasLooseTwin(pair) || (pair.opener.nest !== pair.closer.nest && hasAlternative(pair));
}

/** A program's lines say nothing of what its tags hold. In markup, that must be indented or on their line. */
function needsNoIndent({ language, opener, closer }: Pair): boolean {
  return opener.realm !== 'markup' || language.prints !== undefined || areTogether(opener, closer);
}

/** Whether a lined-up twin can be the partner against nesting. On one line, both must lack one: `<b><i></b></i>`. @rare */
function isFree({ language, opener, closer }: Pair): boolean {
  if (opener.kind !== 'open' || closer.kind !== 'close' || opener.start > closer.start)
    return false;
  const isAlike =
    opener.realm === closer.realm || (isOnPage(language, opener) && isOnPage(language, closer));
  const isOneLine = !isBetween(opener, closer, /\n/);
  const isTaken = (tag: Tag): boolean =>
    tag.ambiguous || (isOneLine ? tag.partner !== undefined : hasLinedUpPartner(tag));
  return isAlike && !isTaken(opener) && !isTaken(closer);
}

export function judge(language: Language, own: Case): Verdict {
  const { tag, nested, linedUp } = own;
  const lack: Verdict = { kind: lackOf(tag) ?? 'undecided' };
  if (tag.kind === 'empty' || tag.ambiguous) return lack;
  if (nested) {
    const pair = pairOf(language, own, nested);
    const isRaw = language.rawNames.includes(tag.key) && tag.realm === 'markup';
    if (isRaw && hasLostCloser(pair)) return lack;
    if (isRaw || !isInDoubt(pair)) return { kind: 'nesting', partner: placeOf(nested.start) };
    if ((linedUp === nested || needsNoIndent(pair)) && isBorneOut(pair))
      return { kind: 'layout', partner: placeOf(nested.start) };
  }
  if (!linedUp) return lack;
  const pair = pairOf(language, own, linedUp);
  return isFree(pair) && isBorneOut(pair)
    ? { kind: 'layout', partner: placeOf(linedUp.start) }
    : lack;
}
