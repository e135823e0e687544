/** Whether white space just inside an element's tags can come and go unseen. */
import { NOT_SPACE, spaceStart } from '../../engine/scanner/characters';
import { type Tag, nameOfTag } from '../../engine/scanner/nesting';
import { END, charAt, findAny, textBetween } from '../../engine/text/reader';
import { SPACES } from '../../engine/text/tag-text';
import { type Element, type PairedElement, parentOf } from './element';
import { type Passage, isInXmlText, sideAfter, sideBefore, spaceEnd } from './passage';
import { isPreserved } from './preserved';
import { type Side, type Spacing, isBlock, isComponent } from './spacing';
import { contextAt } from './survey';

/** The white space, if any, between a tag and the content. */
export interface Edge {
  element: Element;
  tag: Tag;
  opening: boolean;
  from: number;
  to: number;
  run: string;
  /** What the content has there. */
  side: Side;
  /** The rules for the content, which differ from those around an element in code. */
  spacing: Spacing;
}

/** The two edges. Content that is blank belongs to the first. */
export function edgesOf(passage: Passage, element: PairedElement): [Edge, Edge] {
  const { opener, closer } = element;
  const start = findAny(NOT_SPACE, opener.end, closer.start);
  const end = spaceStart(closer.start, start);
  const { spacing } = contextAt(passage.survey, closer.start);
  function edge(tag: Tag, from: number, to: number, side: Side): Edge {
    const opening = tag.start === opener.start;
    return { element, tag, opening, from, to, run: textBetween(from, to), side, spacing };
  }
  return [
    edge(opener, opener.end, start, sideAfter(passage, start)),
    edge(closer, end, closer.start, sideBefore(passage, end)),
  ];
}

export function checkNotPreserved(passage: Passage, element: Element): void {
  if (isPreserved(passage.preserved, element.opener.end))
    throw `white space in <${nameOfTag(element.opener)}> is part of its text`;
}

/**
 * Whether a space or a block's edge already stands outside one end of the element. In `a <b>c</b>d` the start
 * is set apart, so a space after `<b>` would not show. The end is not.
 */
export function isSetApart(
  { buffer }: Passage,
  { element, spacing }: Edge,
  opening: boolean,
): boolean {
  let { opener, end } = element;
  while (!isBlock(opener.key)) {
    const near = opening ? opener.start : end;
    const far = opening ? spaceStart(near, 0) : spaceEnd(near);
    if (far === 0 || far === END) return true;
    const touchesTag = '<>'.includes(charAt(opening ? far - 1 : far));
    // Vue drops a line break next to another tag. A component on lines of its own is no word.
    if (far !== near && (spacing !== 'vue' || !touchesTag || isComponent(opener.key))) return true;
    const parent: Element | undefined = touchesTag ? parentOf({ opener, end }, buffer) : undefined;
    if (!parent || far !== (opening ? parent.opener.end : parent.closer?.start)) return false;
    opener = parent.opener;
    end = parent.end;
  }
  return true;
}

/** Whether white space at the edge would not show. JSX has no such edge: any space there shows. */
export function hidesSpace(passage: Passage, edge: Edge): boolean {
  const { tag, opening, spacing } = edge;
  if (spacing === 'jsx') return false;
  if (spacing === 'xml') {
    const outside = charAt(opening ? tag.start - 1 : tag.end);
    return !isInXmlText(passage, edge.from) && `${SPACES}<>`.includes(outside);
  }
  if (spacing === 'vue' && edge.side !== 'text') return true;
  const blank = edge.side === 'edge';
  return isSetApart(passage, edge, opening) || (blank && isSetApart(passage, edge, false));
}
