/** What may be done to a line break: whether the line after it may move, and whether it may go. */
import { charAt, textBetween } from '../../engine/text/reader';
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
const CONTINUING_END: RegExp = /(?:[{([,;:?&|=*%]|=>|[^+]\+|[^-]-)$/;
const CONTINUING_START: string = '})].,;?:&|=';
const LONGEST_DIRECTIVE: number = 40;

/** The comment, string or the like in the passage that holds a gap. */
function enclosureOf({ survey, home }: Passage, gap: Gap): Enclosure | undefined {
  const depth = home.enclosures.length;
  const atBreak: Enclosure | undefined = contextAt(survey, gap.firstBreak).enclosures[depth];
  // A heredoc starts after the line break.
  return atBreak ?? contextAt(survey, gap.to).enclosures[depth];
}

/** Whether the indent after a gap means nothing. */
export function isMovable(passage: Passage, gap: Gap): boolean {
  const enclosure = enclosureOf(passage, gap);
  if (enclosure) {
    if (enclosure.kind !== 'raw') return enclosure.kind === 'comment';
    const holder = tagEnding(passage, enclosure.from)?.key;
    return holder === 'style' || holder === 'title';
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
  return passage.gaps.filter(
    (gap) => gap.indent >= from && gap.to <= to && isMovable(passage, gap),
  );
}

export function widthAfter(gap: Gap): number {
  return indentWidth(textBetween(gap.indent, gap.to));
}

/** Moves the line after each gap by so many columns. */
export function shifting(gaps: Gap[], columns: number): Splice[] {
  if (columns === 0) return [];
  return gaps.map((gap) => {
    const text = indentation(Math.max(0, widthAfter(gap) + columns));
    return { from: gap.indent, to: gap.to, text };
  });
}

/** Throws if the gap ends a comment that would take in the next line. */
export function checkNoLineComment({ survey, home }: Passage, gap: Gap): void {
  // The scanner enters no comment that is empty.
  const inText = contextAt(survey, gap.firstBreak).ground === 'text';
  const empty = !inText && /(?:\/\/|#)$/.test(textBetween(gap.from - 2, gap.from));
  const enclosures = contextAt(survey, gap.from - 1).enclosures.slice(home.enclosures.length);
  // Svelte's `{/if}` is read with its last brace, and does not need the line's end.
  const ends = enclosures.some(
    ({ kind, to }) => to === gap.firstBreak && !(kind === 'statement' && charAt(to - 1) === '}'),
  );
  if (empty || ends) throw 'a line comment would swallow the rest of the joined line';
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
  if (spacing === 'xml') return before === 'edge' || after === 'edge' ? '' : ' ';
  const opener = tagEnding(passage, gap.from);
  const closer = tagStarting(passage, gap.to);
  const opens = opener?.kind === 'open' && isBlock(opener.key);
  const closes = closer?.kind === 'close' && isBlock(closer.key);
  return opens || closes ? '' : ' ';
}

/** What replaces a gap when its lines are joined: a space or nothing. Throws if the line break must stay. */
export function jointFor(passage: Passage, gap: Gap): string {
  const enclosure = enclosureOf(passage, gap);
  if (enclosure) {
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
  if (context.hidesComments || !(CONTINUING_END.test(before) || CONTINUING_START.includes(next)))
    throw 'a line break in the code may end a statement';
  return /[([]$/.test(before) || ')]'.includes(next) ? '' : ' ';
}
