/** What may be done to a line break: whether the line after it may move, and whether it may go. */
import { charAt, textBetween } from '../../engine/text/reader';
import { vimPattern } from '../../host/text';
import type { Splice } from './change';
import { indentWidth, indentation } from './layout';
import {
  type Gap,
  type Passage,
  isInXmlText,
  sideAfter,
  sideBefore,
  tagEnding,
  tagStarting,
} from './passage';
import { isPreserved } from './preserved';
import { isBlock, shows } from './spacing';
import { type Enclosure, contextAt } from './survey';

/** No statement can end after or before one of these, so a line break there is only a space. */
const CONTINUING_END: string = '%([{([,;:?&|=*%]|\\=\\>|[^+]\\+|[^-]-)$';
const CONTINUING_START: string = '})].,;?:&|=';
const LONGEST_DIRECTIVE: number = 40;

/** The comment, string or the like in the passage that holds a gap, as a list of one or none. */
function enclosureOf(passage: Passage, gap: Gap): Enclosure[] {
  const depth = passage.home.enclosures.length;
  const atBreak = contextAt(passage.survey, gap.firstBreak).enclosures.slice(depth, depth + 1);
  if (atBreak.length > 0) return atBreak;
  // A heredoc starts after the line break.
  return contextAt(passage.survey, gap.to).enclosures.slice(depth, depth + 1);
}

/** Whether the indent after a gap means nothing. */
export function isMovable(passage: Passage, gap: Gap): boolean {
  for (const enclosure of enclosureOf(passage, gap)) {
    const holder = tagEnding(passage, enclosure.from);
    if (enclosure.kind === 'raw') return holder.key === 'style' || holder.key === 'title';
    return enclosure.kind === 'comment';
  }
  const context = contextAt(passage.survey, gap.firstBreak);
  if (context.ground === 'tag') return true;
  if (context.ground === 'opaque' || passage.home.spacing === 'markdown') return false;
  if (context.ground === 'code') return true;
  if (isPreserved(passage.preserved, gap.firstBreak)) return false;
  return context.spacing !== 'xml' || !isInXmlText(passage, gap.firstBreak);
}

/** The gaps whose indent lies between two offsets and may change. */
export function movableGaps(passage: Passage, from: number, to: number): Gap[] {
  const gaps: Gap[] = [];
  for (const gap of passage.gaps) {
    if (gap.indent >= from && gap.to <= to && isMovable(passage, gap)) gaps.push(gap);
  }
  return gaps;
}

export function widthAfter(gap: Gap): number {
  return indentWidth(textBetween(gap.indent, gap.to));
}

/** Moves the line after each gap by so many columns. */
export function shifting(gaps: Gap[], columns: number): Splice[] {
  const splices: Splice[] = [];
  if (columns === 0) return splices;
  for (const gap of gaps) {
    const text = indentation(Math.max(0, widthAfter(gap) + columns));
    splices.push({ from: gap.indent, to: gap.to, text });
  }
  return splices;
}

/** Throws if the gap ends a comment that would take in the next line. */
export function checkNoLineComment(passage: Passage, gap: Gap): void {
  const enclosures = contextAt(passage.survey, gap.from - 1).enclosures;
  // The scanner enters no comment that is empty.
  const inText = contextAt(passage.survey, gap.firstBreak).ground === 'text';
  let ends = !inText && /(?:\/\/|#)$/.test(textBetween(gap.from - 2, gap.from));
  for (const enclosure of enclosures.slice(passage.home.enclosures.length)) {
    // Svelte's `{/if}` is read with its last brace, and does not need the line's end.
    const closed = enclosure.kind === 'raw' && charAt(enclosure.to - 1) === '}';
    if (enclosure.to === gap.firstBreak && !closed) ends = true;
  }
  if (ends) throw 'a line comment would swallow the rest of the joined line';
}

/** As Blade's `@else`. */
function endsInDirective(gap: Gap): boolean {
  return /\W@\w+$/.test(textBetween(Math.max(0, gap.from - LONGEST_DIRECTIVE), gap.from));
}

function jointInText(passage: Passage, gap: Gap): string {
  const spacing = contextAt(passage.survey, gap.firstBreak).spacing;
  if (spacing === 'lines') throw 'a line break in this text may end a statement';
  if (spacing === 'html' && charAt(gap.to) === '(' && endsInDirective(gap))
    throw 'the directive would take the next line for its arguments';
  const before = sideBefore(passage, gap.from);
  const after = sideAfter(passage, gap.to);
  if (!shows(spacing, '\n', before, after)) return '';
  if (spacing === 'jsx') return ' ';
  const opens = before === 'edge' && isBlock(tagEnding(passage, gap.from).key);
  const closes = after === 'edge' && isBlock(tagStarting(passage, gap.to).key);
  if (spacing === 'xml') return before === 'edge' || after === 'edge' ? '' : ' ';
  return opens || closes ? '' : ' ';
}

/** What stands for a gap on one line. Throws if nothing can. */
export function jointFor(passage: Passage, gap: Gap): string {
  for (const enclosure of enclosureOf(passage, gap)) {
    const name = enclosure.kind === 'raw' ? 'raw text' : `a ${enclosure.kind}`;
    throw `the content holds ${name} of several lines`;
  }
  checkNoLineComment(passage, gap);
  const context = contextAt(passage.survey, gap.firstBreak);
  const next = charAt(gap.to);
  if (context.ground === 'tag') return next === '>' ? '' : ' ';
  if (context.ground === 'text') {
    if (!isMovable(passage, gap)) throw 'a line break in the content is part of its text';
    return jointInText(passage, gap);
  }
  const before = textBetween(gap.from - 2, gap.from);
  if (
    context.hidesComments ||
    !(vimPattern(CONTINUING_END).test(before) || CONTINUING_START.includes(next))
  )
    throw 'a line break in the code may end a statement';
  return /[([]$/.test(before) || ')]'.includes(next) ? '' : ' ';
}
