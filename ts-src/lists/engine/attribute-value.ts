/** Finds the attribute's code that holds the cursor, and masks it by watching the scanner read it. */
import { partsOf } from '../../elements/engine/attributes';
import { languageOf } from '../../elements/engine/element';
import { lineStart } from '../../elements/engine/layout';
import { scanAround } from '../../elements/engine/scanning';
import type { Language } from '../../engine/languages/language';
import { JSX } from '../../engine/languages/syntaxes';
import { languageFor } from '../../engine/languages/table';
import { cachedSet } from '../../engine/scanner/characters';
import { skipTypeArguments } from '../../engine/scanner/javascript';
import { enterCode, newScan, topFrame } from '../../engine/scanner/scan';
import { step } from '../../engine/scanner/scanner';
import { deadlineIn } from '../../engine/text/deadline';
import { findAny, hasAt, textBetween } from '../../engine/text/reader';
import { type Excerpt, BLOCK_COMMENT, LINE_COMMENT, STRING, leadLength } from './source';

/** A name and what opens its value, as in JSX's `a={` and Vue's `:a="`. */
const BEFORE_CODE: RegExp = /^(?:[A-Za-z][-\w:]*=\{|(?:[:@#]|v-)[^=]*=["'])/;

/** Hides strings, comments, patterns, elements and type arguments. */
function maskOf(from: number, to: number): string {
  const scan = newScan([], deadlineIn(0));
  const code = enterCode(scan, languageFor(['jsx']), JSX, from);
  code.limit = to;
  const signs = cachedSet(`${JSX.quotes}/<`);
  let mask = '';
  for (let hit = findAny(signs, from, to); hit < to; hit = findAny(signs, code.position, to)) {
    step(scan, code);
    while (scan.frames.length > 1) step(scan, topFrame(scan));
    const isTyped = /^\w</.test(textBetween(hit - 1, hit + 1));
    const end = Math.min(to, Math.max(code.position, isTyped ? skipTypeArguments(hit) : 0));
    // An operator is one sign long, and type arguments may have hidden this already.
    if (end <= Math.max(hit + 1, from + mask.length)) continue;
    const sign = hasAt(hit, '//') ? LINE_COMMENT : hasAt(hit, '/*') ? BLOCK_COMMENT : STRING;
    mask += textBetween(from + mask.length, hit);
    mask += sign.repeat(end - from - mask.length);
  }
  return mask + textBetween(from + mask.length, to);
}

/**
 * The innermost attribute's code that holds the cursor. In the mask, the line before the code is blotted out
 * and ends in `=`, so that a bracket at the code's start is taken for a list.
 * @rare
 */
export function valueAt(language: Language, cursor: number): Excerpt | undefined {
  for (const tag of scanAround(language, { from: cursor, to: cursor }, 'parent').sought) {
    for (const { start, end, text } of partsOf(tag, languageOf(tag, language)).attributes) {
      const code = start + leadLength(text, BEFORE_CODE);
      if (code === start || cursor < code - 1 || cursor >= end) continue;
      const from = lineStart(code);
      const mask = `${STRING.repeat(code - 1 - from)}=${maskOf(code, end - 1)}`;
      // A cursor on the outer brace of `a={[1, 2]}`, or on a quote in Vue, is moved in onto the list.
      return { from, mask, cursor: Math.min(Math.max(cursor, code), end - 2) - from };
    }
  }
  return undefined;
}
