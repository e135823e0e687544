/** Removes an element, and keeps the meaning of the white space around it. */
import type { Language } from '../../engine/languages/language';
import { charAt } from '../../engine/text/reader';
import { type Change, type Splice, cut } from './change';
import type { Element } from './element';
import { blanksEnd, lineStart, standsAlone } from './layout';
import { type Passage, beside, isInXmlText, readPassage, standsInCode, tagEnding } from './passage';
import { isPreserved } from './preserved';
import { shows } from './spacing';

/** Takes the lines too, if nothing else is on them. */
export function removal(from: number, to: number): Splice {
  if (!standsAlone(from, to)) return cut(from, to);
  const start = lineStart(from);
  const end = blanksEnd(to);
  // The last line has no line after it to take the place of.
  return charAt(end + 1) === '' ? cut(Math.max(0, start - 1), end) : cut(start, end + 1);
}

/** Whether a line break at an offset is no text, because it comes right after `<pre>`. */
export function dropsBreak(passage: Passage, offset: number): boolean {
  const tag = tagEnding(passage, offset);
  const html = passage.home.spacing !== 'xml' && passage.home.spacing !== 'jsx';
  return html && tag?.key === 'pre' && tag.kind === 'open';
}

/**
 * A removal that leaves all white space, as in a `<pre>`. A line break that ends up right after `<pre>` is
 * doubled, since HTML drops the first.
 */
export function exactRemoval(passage: Passage, from: number, to: number): Splice {
  return { from, to, text: charAt(to) === '\n' && dropsBreak(passage, from) ? '\n' : '' };
}

/** A removal that keeps a space that JSX or Vue would drop once a line break is next to it. */
function spacedRemoval(passage: Passage, start: number, end: number): Splice {
  const spacing = passage.home.spacing;
  const { from, to, lead, trail, before, after } = beside(passage, start, end);
  const spaced = shows(spacing, lead, before, 'element') || shows(spacing, trail, 'element', after);
  const lost = spaced && !shows(spacing, lead + trail, before, after);
  return lost && before !== 'edge' && after !== 'edge'
    ? { from, to, text: ' ' }
    : removal(start, end);
}

/** Code needs a value where a JSX element was, and gets an empty fragment. */
export function remove(element: Element, buffer: Language): Change {
  const from = element.opener.start;
  const to = element.end;
  const passage = readPassage(buffer, from, from, [to]);
  const inText =
    passage.home.spacing === 'xml' && (isInXmlText(passage, from) || isInXmlText(passage, to));
  let splice = spacedRemoval(passage, from, to);
  if (standsInCode(passage) && element.opener.jsx) splice = { from, to, text: '<></>' };
  else if (inText || isPreserved(passage.preserved, from)) splice = exactRemoval(passage, from, to);
  return { splices: [splice], cursor: 0 };
}
