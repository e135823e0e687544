/** What stands around an abbreviation in a stylesheet: a comment, a selector or a property's name. */
import { lineEnd, lineStart } from '../../../elements/engine/layout';
import { textBetween } from '../../../engine/text/reader';
import { leading } from '../text';

const LONGEST_COMMENT: number = 2000;

/** The `/*` of a path and the `//` of an address follow no space. */
function isInComment(offset: number): boolean {
  const before = textBetween(Math.max(0, offset - LONGEST_COMMENT), offset);
  const opener = before.lastIndexOf('/*');
  const apart = opener === 0 || (opener > 0 && /[ \t\n;{}>]/.test(before.charAt(opener - 1)));
  if (apart && !before.slice(opener).includes('*/')) return true;
  return /(?:^|[ \t;])\/\//.test(textBetween(lineStart(offset), offset));
}

export function checkDeclarationFits(from: number, to: number): void {
  if (isInComment(from)) throw 'the cursor is in a comment';
  // The brace of `#{`, `@{` and `${` opens no rule.
  if (/^(?:[^;{}<`]*[^;{}<`#@$])?\{/.test(textBetween(to, lineEnd(to))))
    throw 'the cursor is in a selector';
}

/** The property whose value is being written at an offset. */
export function propertyBefore(offset: number): string | undefined {
  const line = textBetween(lineStart(offset), offset);
  const earlier = leading(line, /^(?:.*[;{}>`]|.*= *["'])?[ \t]*/s);
  return /^([-a-z]+) *:/.exec(line.slice(earlier.length))?.[1];
}
