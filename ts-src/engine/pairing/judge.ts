/** Weighs the partner that nesting gives against the one that the layout gives. */
import { vimPattern } from '../../host/text';
import type { Language } from '../languages/language';
import { type Tag, nameOfTag } from '../scanner/nesting';
import { placeOf } from '../text/reader';
import { namePattern } from '../text/tag-text';
import { hasAlternative, isInDoubt, isLinedUp } from './doubt';
import { areTogether, hasLinedUpPartner, isBetween } from './tag-layout';
import { type Twins, isOnPage } from './twins';
import { type Verdict, lackOf } from './verdict';

/** `nested` and `linedUp` are the partners that nesting and the layout give. */
export function judge(
  language: Language,
  twins: Twins,
  tag: Tag,
  nested?: Tag,
  linedUp?: Tag,
): Verdict {
  const failure: Verdict = { kind: lackOf(tag) ?? 'undecided' };
  if (tag.kind === 'empty' || tag.ambiguous) return failure;
  const opens = tag.kind === 'open';
  if (nested) {
    const [opener, closer] = opens ? [tag, nested] : [nested, tag];
    // Raw text in which a line starts with an opener of its own name has lost a closer.
    const inner = vimPattern(`\n[ \t]*${namePattern(nameOfTag(opener), '')}`);
    if (language.rawNames.includes(tag.key) && isBetween(opener, closer, inner)) return failure;
    const forked = opener.nest !== closer.nest && hasAlternative(twins, opener, closer);
    if (!forked && !isInDoubt(language, twins, opener, closer))
      return { kind: 'nesting', partner: placeOf(nested.start) };
    // In markup, what lies between must be indented. A program's lines say nothing of that.
    const program = tag.realm !== 'markup' || Boolean(language.prints);
    const laidOut = program || linedUp?.start === nested.start || areTogether(opener, closer);
    if (laidOut && isLinedUp(language, twins, opener, closer))
      return { kind: 'layout', partner: placeOf(nested.start) };
  }
  if (linedUp?.kind !== (opens ? 'close' : 'open')) return failure;
  const fits =
    (linedUp.realm === tag.realm || (isOnPage(language, tag) && isOnPage(language, linedUp))) &&
    !linedUp.ambiguous &&
    !hasLinedUpPartner(tag) &&
    !hasLinedUpPartner(linedUp) &&
    isLinedUp(language, twins, opens ? tag : linedUp, opens ? linedUp : tag);
  return fits ? { kind: 'layout', partner: placeOf(linedUp.start) } : failure;
}
