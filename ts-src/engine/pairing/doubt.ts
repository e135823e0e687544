/** The rules by which nesting is only a guess. In each example, the pair is `<a>` with `</a>`. */
import { vimPattern } from '../../host/text';
import type { Language } from '../languages/language';
import { type Tag, nameOfTag } from '../scanner/nesting';
import { namePattern } from '../text/tag-text';
import { FORK } from './layout';
import { indentOf, isBetween } from './tag-layout';
import type { Twins } from './twins';

/** Two tags that may be partners. */
export interface Pair {
  language: Language;
  twins: Twins;
  opener: Tag;
  closer: Tag;
}

/** Whether a twin stands beyond the pair's end of its own kind, so that it could be that end. */
export function isBeyond(twin: Tag, { opener, closer }: Pair): boolean {
  return twin.kind === 'open' ? twin.start < opener.start : twin.start > closer.start;
}

/** An opener that may go without a closer casts no doubt, unless the closer lines up with it: `<li>x <li>y</li>`. @rare */
function needsNoCloser(twin: Tag, { language, opener, closer }: Pair): boolean {
  const isOptional = twin.realm === 'markup' && language.omittedClosers.includes(twin.key);
  if (twin.kind !== 'open' || !(isOptional || twin.ambiguous)) return false;
  return indentOf(twin) !== indentOf(closer) || indentOf(opener).length <= indentOf(closer).length;
}

/** Nor does a twin whose parent does not hold the pair: `<p><a></p> <a></a>`. */
function isShutOff(twin: Tag, { opener, closer }: Pair): boolean {
  if (opener.nest !== closer.nest) return false;
  return twin.kind === 'open' ? twin.reach <= opener.start : twin.reach >= closer.start;
}

/** Any other twin without a partner may be the true end: `<a> <a></a>`. */
export function hasLooseTwin(pair: Pair): boolean {
  return pair.twins.unpaired.some(
    (twin) => isBeyond(twin, pair) && !needsNoCloser(twin, pair) && !isShutOff(twin, pair),
  );
}

/** An end may be one of two that a program chooses from: `if (x) { '<a id>' } else { '<a>' } '</a>'`. @rare */
export function hasAlternative({ twins, opener, closer }: Pair): boolean {
  const ends = [opener.start, closer.start];
  return twins.all.slice(1).some((other, index) => {
    const one = twins.all[index];
    if (!ends.includes(one.start) && !ends.includes(other.start)) return false;
    return (
      one.kind === other.kind && indentOf(one) === indentOf(other) && isBetween(one, other, FORK)
    );
  });
}

/** Raw text ends at the first closer, but has lost its own if a line of it starts with its own opener: `<script>⏎<script></script>`. @rare */
export function hasLostCloser({ opener, closer }: Pair): boolean {
  return isBetween(opener, closer, vimPattern(`\n[ \t]*${namePattern(nameOfTag(opener), '')}`));
}
