/** Tells the places in a stylesheet where no declaration can stand. */
import { lineStart } from '../../../elements/engine/layout';
import { lastIndexOf } from '../../../host/text';
import { lineEnd, textAt } from '../document';
import { fits } from '../text';

const LONGEST_COMMENT: number = 2000;

/** The `/*` of a path and the `//` of an address follow no space. */
function isInComment(offset: number): boolean {
  const before = textAt(Math.max(0, offset - LONGEST_COMMENT), offset);
  const opener = lastIndexOf(before, '/*');
  const apart = opener === 0 || (opener > 0 && fits(before.charAt(opener - 1), '[ \t\n;{}>]'));
  if (apart && !before.slice(opener).includes('*/')) return true;
  return fits(textAt(lineStart(offset), offset), '%(^|[ \t;])//');
}

export function checkDeclarationFits(from: number, to: number): void {
  if (isInComment(from)) throw 'the cursor is in a comment';
  // The brace of `#{` and `@{` opens no rule.
  if (fits(textAt(to, lineEnd(to)), '^%([^;{}<]*[^;{}<#@])?\\{'))
    throw 'the cursor is in a selector';
}
