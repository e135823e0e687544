/** The rules by which the layout bears out a pair that is in doubt. A rival is a twin that fits as well. */
import { vimPattern } from '../../host/text';
import type { Tag } from '../scanner/nesting';
import { type Pair, hasAlternative, isBeyond } from './doubt';
import { shallowLine } from './layout';
import { areTogether, hasLinedUpPartner, indentOf, isBetween, isOneBlock } from './tag-layout';
import { isOnPage } from './twins';

/** Matches a text that is more than closers in a row. */
const NOT_ONLY_CLOSERS: RegExp = /(?:^|>)(?!<\/|$)/;

/** A later closer is no rival to that of an empty element: `<a></a> text</a>`. */
function followsEmpty(twin: Tag, { opener, closer }: Pair): boolean {
  return twin.kind === 'close' && opener.end === closer.start;
}

/** Nor is a twin in another string, if one string holds the pair: `'<a>x</a>' + '</a>'`. */
function isInOtherString(twin: Tag, { opener, closer }: Pair): boolean {
  return opener.nest === closer.nest && twin.nest !== opener.nest && areTogether(opener, closer);
}

/** Nor is a closer that a program puts right after the pair's, to end what another began: `echo '</a></a>'`. */
function endsAnother(twin: Tag, { language, opener, closer }: Pair): boolean {
  if (twin.kind !== 'close' || isBetween(closer, twin, NOT_ONLY_CLOSERS)) return false;
  const isPrinted = language.prints !== undefined && isOnPage(language, opener);
  return isPrinted || (opener.realm === 'string' && areTogether(opener, closer));
}

/** Nor, where content is indented, is a twin with such content of its own: `<a>⏎··x⏎<a>⏎··y⏎</a>`. */
function hasOwnContent(twin: Tag, end: Tag, { opener, closer }: Pair): boolean {
  const indent = indentOf(end);
  return (
    opener.realm === 'markup' &&
    isBetween(twin, end, vimPattern(`\n${indent}[ \t]+[^ \t\r\n]`)) &&
    !isBetween(opener, closer, vimPattern(shallowLine(indent.length)))
  );
}

/** Any other is, if it lacks a lined-up partner and stands as the pair's end does: on its line, or lined up. */
function isRival(twin: Tag, pair: Pair): boolean {
  if (!isBeyond(twin, pair) || hasLinedUpPartner(twin)) return false;
  const end = twin.kind === 'open' ? pair.opener : pair.closer;
  const standsAlike = areTogether(pair.opener, pair.closer)
    ? areTogether(twin, end)
    : indentOf(twin) === indentOf(end) && isOneBlock(twin, end) && !hasOwnContent(twin, end, pair);
  return (
    standsAlike &&
    !followsEmpty(twin, pair) &&
    !isInOtherString(twin, pair) &&
    !endsAnother(twin, pair)
  );
}

/** Whether the two are lined up, and neither has a rival. @rare */
export function isBorneOut(pair: Pair): boolean {
  const { twins, opener, closer } = pair;
  if (indentOf(opener) !== indentOf(closer)) return false;
  if (twins.all.some((twin) => isRival(twin, pair))) return false;
  return areTogether(opener, closer) || !hasAlternative(pair);
}
