/** Removes an element's two tags, and keeps what they held. */
import type { Language } from '../../engine/languages/language';
import { nameOfTag, nameStart } from '../../engine/scanner/nesting';
import { END, charAt, find } from '../../engine/text/reader';
import { partsOf } from './attributes';
import { type Change, type Splice, cut } from './change';
import { type Edge, edgesOf, isSetApart } from './edges';
import { type Element, type PairedElement, checkNoVueBlock, languageOf, parentOf } from './element';
import { movableGaps, shifting, widthAfter } from './gaps';
import { indentAt, standsAlone } from './layout';
import {
  type Passage,
  beside,
  isInXmlText,
  isOneElement,
  passageOf,
  standsInCode,
} from './passage';
import { isPreserved } from './preserved';
import { dropsBreak, exactRemoval, removal, remove } from './remove';
import { isBlock, shows } from './spacing';

/**
 * Throws if the content would mean something else without its tags: a `<` in a `<script>`, or an XML prefix
 * that the tag declares.
 */
function checkIndependent(element: Element, language: Language): void {
  const { opener, closer } = element;
  const end = closer?.start ?? opener.end;
  const name = nameOfTag(opener);
  if (language.rawNames.includes(opener.key) && find('<', opener.end, end) < end)
    throw `the text of <${name}> would be read as markup`;
  checkNoVueBlock(element, language);
  if (language.name !== 'xml') return;
  for (const attribute of partsOf(opener, language).attributes) {
    const declared = /^xmlns(?::([^ \n=]+))?[ \n=]/.exec(attribute.text);
    if (declared && find(declared[1] ? `${declared[1]}:` : '<', opener.end, end) < end)
      throw `the content needs the namespace that <${name}> declares`;
  }
}

/**
 * For where just one element may stand, as in `return <div>…</div>` or at an XML file's root. An only child
 * takes its parent's place. With other content, JSX keeps a fragment: `<>…</>`.
 */
function unwrapRoot(
  passage: Passage,
  { opener, closer }: PairedElement,
  first: Edge,
  last: Edge,
): Splice[] {
  const [start, end] = [first.to, last.from];
  const padded =
    shows('jsx', first.run, 'edge', 'element') || shows('jsx', last.run, 'element', 'edge');
  if (isOneElement(passage, start, end) && !(opener.jsx && padded)) {
    const gaps = movableGaps(passage, start + 1, end);
    const dedents = shifting(gaps, indentAt(opener.start) - indentAt(start));
    return [cut(opener.start, start), ...dedents, cut(end, closer.end)];
  }
  if (!opener.jsx || opener.key === '') throw 'the content needs one element around it here';
  return [cut(nameStart(opener), opener.end - 1), cut(nameStart(closer), closer.end - 1)];
}

/** Removes one tag. Where that would make or lose a space between words, it settles the space too. */
function tagRemoval(passage: Passage, edge: Edge): Splice {
  const { tag, opening, spacing } = edge;
  const { from, to, lead, trail, before, after } = beside(passage, tag.start, tag.end);
  const spaced =
    shows(spacing, lead, before, opening ? 'element' : 'edge') ||
    shows(spacing, trail, opening ? 'edge' : 'element', after);
  const unseen = !spaced && spacing === 'vue' && isSetApart(passage, edge, opening);
  const merged = shows(spacing, lead + trail, before, after);
  if (isBlock(tag.key) || unseen || spaced === merged) return removal(tag.start, tag.end);
  return { from, to, text: spaced ? ' ' : '' };
}

/** Whether the white space next to one of the tags is text. */
function touchesText(passage: Passage, { opener, closer }: PairedElement): boolean {
  if (isPreserved(passage.preserved, opener.end)) return true;
  const ends = [opener.start, opener.end, closer.start, closer.end];
  return passage.home.spacing === 'xml' && ends.some((end) => isInXmlText(passage, end));
}

function unwrapping(element: PairedElement, buffer: Language): Splice[] {
  const { opener, closer } = element;
  const passage = passageOf(buffer, element);
  const [opening, closing] = edgesOf(passage, element);
  const document = buffer.name === 'xml' && opener.realm === 'markup' && !parentOf(element, buffer);
  if (standsInCode(passage) || document) return unwrapRoot(passage, element, opening, closing);

  const unseenBreak = charAt(opener.end) === '\n' && dropsBreak(passage, opener.end);
  const tags = [
    exactRemoval(passage, opener.start, unseenBreak ? opener.end + 1 : opener.end),
    cut(closer.start, closer.end),
  ];
  if (touchesText(passage, element)) return tags;
  if (opening.to === closer.start)
    return standsAlone(opener.start, closer.end) ? [removal(opener.start, closer.end)] : tags;
  const first = tagRemoval(passage, opening);
  const last = tagRemoval(passage, closing);
  if (!standsAlone(opener.start, opener.end)) return [first, last];
  const gaps = movableGaps(passage, first.to, Math.min(last.from, closer.start - 1));
  const least = gaps.reduce((width, gap) => Math.min(width, widthAfter(gap)), END);
  return [first, ...shifting(gaps, Math.min(0, indentAt(opener.start) - least)), last];
}

export function unwrap(element: Element, buffer: Language): Change {
  const { opener, closer, end } = element;
  checkIndependent(element, languageOf(opener, buffer));
  if (!closer || opener.end >= closer.start) return remove(element, buffer);
  return { splices: unwrapping({ opener, closer, end }, buffer), cursor: 0 };
}
