/** Removes an element's two tags, and keeps what they held. */
import type { Language } from '../../engine/languages/language';
import { spaceStart } from '../../engine/scanner/characters';
import { nameOfTag, nameStart } from '../../engine/scanner/nesting';
import { charAt, find, textBetween } from '../../engine/text/reader';
import { matchEnd } from '../../host/text';
import { partsOf } from './attributes';
import type { Change, Splice } from './change';
import { type Edge, edgesOf, isSetApart, spacingIn } from './edges';
import { type Element, checkNoVueBlock, languageOf } from './element';
import { movableGaps, shifting, widthAfter } from './gaps';
import { indentAt, standsAlone } from './layout';
import {
  type Passage,
  isInXmlText,
  isOneElement,
  passageOf,
  sideAfter,
  sideBefore,
  spaceEnd,
  standsInCode,
} from './passage';
import { isPreserved } from './preserved';
import { dropsBreak, exactRemoval, removal, remove } from './remove';
import { isBlock, shows } from './spacing';

function cut(from: number, to: number): Splice {
  return { from, to, text: '' };
}

/** Throws if the content owes the way it is read to the tag. */
function checkIndependent(elements: Element[], language: Language): void {
  const opener = elements[0].opener;
  const end = elements[0].closer.start;
  const name = nameOfTag(opener);
  if (language.rawNames.includes(opener.key) && find('<', opener.end, end) < end)
    throw `the text of <${name}> would be read as markup`;
  checkNoVueBlock(elements, language);
  if (language.name !== 'xml') return;
  for (const attribute of partsOf(opener, language).attributes) {
    const length = matchEnd(attribute.text, /^xmlns(?::[^ \n=]+)?(?=(?:[ \n=]))/);
    const use = length > 5 ? `${attribute.text.slice(6, length)}:` : '<';
    if (length >= 0 && find(use, opener.end, end) < end)
      throw `the content needs the namespace that <${name}> declares`;
  }
}

/** Where just one element may stand, an only child takes its parent's place. */
function unwrapRoot(passage: Passage, element: Element, edges: Edge[]): Splice[] {
  const opener = element.opener;
  const closer = element.closer;
  const start = edges[0].to;
  const end = edges[1].from;
  const padded =
    shows('jsx', edges[0].run, 'edge', 'element') || shows('jsx', edges[1].run, 'element', 'edge');
  if (isOneElement(passage, start, end) && !(opener.jsx && padded)) {
    const gaps = movableGaps(passage, start + 1, end);
    return [cut(opener.start, start)]
      .concat(shifting(gaps, indentAt(opener.start) - indentAt(start)))
      .concat([cut(end, closer.end)]);
  }
  if (!opener.jsx || opener.key === '') throw 'the content needs one element around it here';
  return [cut(nameStart(opener), opener.end - 1), cut(nameStart(closer), closer.end - 1)];
}

/** Removes one tag. Where that would make or lose a space between words, it settles the space too. */
function tagRemoval(passage: Passage, elements: Element[], edge: Edge): Splice {
  const element = elements[0];
  const spacing = spacingIn(passage, element);
  const tag = edge.opening ? element.opener : element.closer;
  const from = spaceStart(tag.start, 0);
  const to = spaceEnd(tag.end);
  const lead = textBetween(from, tag.start);
  const trail = textBetween(tag.end, to);
  const before = sideBefore(passage, from);
  const after = sideAfter(passage, to);
  const spaced =
    shows(spacing, lead, before, edge.opening ? 'element' : 'edge') ||
    shows(spacing, trail, edge.opening ? 'edge' : 'element', after);
  const unseen = !spaced && spacing === 'vue' && isSetApart(elements, spacing, edge.opening);
  const merged = shows(spacing, lead + trail, before, after);
  if (isBlock(tag.key) || unseen || (spaced ? merged : !merged)) return removal(tag.start, tag.end);
  return { from, to, text: spaced ? ' ' : '' };
}

/** Whether the white space next to one of the tags is text. */
function touchesText(passage: Passage, element: Element): boolean {
  if (isPreserved(passage.preserved, element.opener.end)) return true;
  if (passage.home.spacing !== 'xml') return false;
  for (const tag of [element.opener, element.closer]) {
    if (isInXmlText(passage, tag.start) || isInXmlText(passage, tag.end)) return true;
  }
  return false;
}

export function unwrap(elements: Element[], buffer: Language): Change {
  const element = elements[0];
  const opener = element.opener;
  const closer = element.closer;
  checkIndependent(elements, languageOf(opener, buffer));
  if (opener.end >= closer.start) return remove(element, buffer);
  const passage = passageOf(buffer, element);
  const edges = edgesOf(passage, element);
  const document = buffer.name === 'xml' && elements.length === 1 && opener.realm === 'markup';
  if (standsInCode(passage) || document)
    return { splices: unwrapRoot(passage, element, edges), cursor: 0 };

  const unseenBreak = charAt(opener.end) === '\n' && dropsBreak(passage, opener.end);
  const tags = [
    exactRemoval(passage, opener.start, unseenBreak ? opener.end + 1 : opener.end),
    cut(closer.start, closer.end),
  ];
  if (touchesText(passage, element)) return { splices: tags, cursor: 0 };
  if (edges[0].to === closer.start) {
    const alone = standsAlone(opener.start, closer.end);
    return { splices: alone ? [removal(opener.start, closer.end)] : tags, cursor: 0 };
  }
  const first = tagRemoval(passage, elements, edges[0]);
  const last = tagRemoval(passage, elements, edges[1]);
  if (!standsAlone(opener.start, opener.end)) return { splices: [first, last], cursor: 0 };
  const gaps = movableGaps(passage, first.to, Math.min(last.from, closer.start - 1));
  const base = indentAt(opener.start);
  let least = gaps.length === 0 ? base : widthAfter(gaps[0]);
  for (const gap of gaps) least = Math.min(least, widthAfter(gap));
  const dedents = shifting(gaps, Math.min(0, base - least));
  return { splices: [first].concat(dedents).concat([last]), cursor: 0 };
}
