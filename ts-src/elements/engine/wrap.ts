/** Decides what `:TagalongWrap` replaces, and how. The markup that goes around it is made in emmet/. */
import type { Language } from '../../engine/languages/language';
import { charAt, textBetween } from '../../engine/text/reader';
import { occurrences } from '../../host/text';
import type { Change, Splice } from './change';
import { checkNoVueBlock, elementAt, requireWhole } from './element';
import { isMovable } from './gaps';
import { levels, pastIndent, shiftText, standsAlone } from './layout';
import {
  type Gap,
  type Passage,
  beside,
  isOneElement,
  passageOf,
  standsInCode,
  tagEnding,
  tagStarting,
  takesLineBreaks,
} from './passage';
import { isPreserved } from './preserved';
import { checkBalanced, passageIn } from './range';
import type { PlaceRange } from './request';
import { linesOf, replaceAll } from './strings';
import { contextAt } from './survey';

export interface WrapTarget {
  from: number;
  to: number;
  /** Each line break that must keep its indent is FIXED_BREAK here, until `finishWrap()`. */
  text: string;
  /** Whether line breaks around it would tear its line apart, or change its meaning. */
  inline: boolean;
  /** Whether it stands for a value in code, where there is room for one element only. */
  single: boolean;
  /** The quote of the string or value that it stands in. */
  quote?: string;
}

/**
 * Stands for a line break whose indent must not change, as in a `<pre>`. Repeated, it must not spell CURSOR
 * or CHILD of emmet/engine/snippets.ts, which are control characters too.
 */
const FIXED_BREAK: string = '\f_\r';
const DEEPEST_LEVEL: number = 40;

/**
 * Whether the line after a gap must keep its indent. In `bare` text, which has no closing tag, the lines may
 * move all the same, so that `ul>li*` can make an item of each.
 */
function isFixed(passage: Passage, gap: Gap, bare: boolean): boolean {
  const own = contextAt(passage.survey, gap.firstBreak).start === passage.home.start;
  return !(bare && own) && !isMovable(passage, gap);
}

function maskedText(passage: Passage): string {
  const text = textBetween(passage.from, passage.to);
  if (text.includes(FIXED_BREAK)) throw 'the text holds a control character';
  const bare = !text.includes('</');
  const pieces: string[] = [];
  let done = passage.from;
  for (const gap of passage.gaps) {
    if (!isFixed(passage, gap, bare)) continue;
    pieces.push(
      textBetween(done, gap.from),
      linesOf(textBetween(gap.from, gap.to)).join(FIXED_BREAK),
    );
    done = gap.to;
  }
  return pieces.join('') + textBetween(done, passage.to);
}

function targetOf(passage: Passage): WrapTarget {
  const { from, to, home } = passage;
  const quoted = home.enclosures.findLast(({ kind }) => kind === 'string' || kind === 'value');
  const quote = quoted && charAt(quoted.from - 1);
  const tight = isPreserved(passage.preserved, from) || !takesLineBreaks(passage);
  return {
    from,
    to,
    text: maskedText(passage),
    inline: tight || !standsAlone(from, to),
    single: standsInCode(passage) && isOneElement(passage, from, to),
    quote: quote === '\n' ? undefined : quote,
  };
}

/** Whether a line break at an offset stands between two words. */
function partsWords(passage: Passage, offset: number): boolean {
  const { lead, trail, before, after } = beside(passage, offset, offset);
  return (lead + trail).includes('\n') && before === 'text' && after === 'text';
}

function checkMeaning(passage: Passage): void {
  const { from, to, home } = passage;
  if (home.spacing === 'xml' && home.enclosures.some(({ kind }) => kind === 'value'))
    throw 'a value in XML cannot hold an element';
  if (standsInCode(passage)) {
    if (tagStarting(passage, from) && tagEnding(passage, to)) return;
    if (/[;=(){}<>]/.test(textBetween(from, to)))
      throw 'the range is code, which an element would turn into text';
  } else if (home.spacing === 'jsx' && (partsWords(passage, from) || partsWords(passage, to))) {
    throw 'next to a tag, JSX would drop the line break that parts two words';
  }
}

/** With no range, it is the element at the cursor. */
export function wrapTarget(
  language: Language,
  range: PlaceRange | undefined,
  cursor: number,
): WrapTarget {
  if (range) {
    const passage = passageIn(language, range);
    checkBalanced(passage, language);
    checkMeaning(passage);
    return targetOf(passage);
  }
  const element = elementAt(language, pastIndent(cursor), 1);
  checkNoVueBlock(element, language);
  return targetOf(passageOf(language, requireWhole(element)));
}

/** Where the wrapped text stands whole in the markup, at some depth; or 0. */
function wrappedStart(markup: string, text: string): number {
  const tight = markup.indexOf(`>${text}<`);
  if (tight >= 0) return tight + 1;
  for (let level = 0; level <= DEEPEST_LEVEL; level++) {
    const start = markup.indexOf(`${shiftText(text, levels(level))}\n`);
    if (start >= 0) return start;
  }
  return 0;
}

/** Splices around each old line, so that what the editor has attached to the line stays. */
function aroundLines(target: WrapTarget, markup: string, start: number): Splice[] {
  const splices: Splice[] = [];
  let offset = target.from;
  let kept = target.from;
  let done = 0;
  for (const line of linesOf(textBetween(target.from, target.to))) {
    const words = line.trim();
    const found = markup.indexOf(words, Math.max(start, done));
    if (words !== '' && found >= 0) {
      const at = offset + line.indexOf(words);
      splices.push({ from: kept, to: at, text: markup.slice(done, found) });
      kept = at + words.length;
      done = found + words.length;
    }
    offset += line.length + 1;
  }
  splices.push({ from: kept, to: target.to, text: markup.slice(done) });
  return splices;
}

/** Takes the markup with the target's text in it, and how many elements it has at its top. */
export function finishWrap(target: WrapTarget, markup: string, roots: number): Change {
  if (target.single && roots > 1) throw 'only one element can stand here';
  const quote = target.quote;
  if (quote && occurrences(markup, quote) > occurrences(target.text, quote))
    throw `a ${quote} in the markup would end the string around it`;
  const unmasked = replaceAll(markup, FIXED_BREAK, '\n');
  return { splices: aroundLines(target, unmasked, wrappedStart(markup, target.text)), cursor: 0 };
}
