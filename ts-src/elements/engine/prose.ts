/** Tells a comment whose text is no markup, and would not parse outside it. */
import type { Language } from '../../engine/languages/language';
import { cachedSet } from '../../engine/scanner/characters';
import { findAny, textBetween } from '../../engine/text/reader';
import { contextAt, surveyAt } from './survey';

const CONDITIONAL: RegExp = /^\[if .*\]>|<!\[endif\]$/s;
const XML_MARKUP: RegExp = /^(?:<[!?]|&#?[-.:\w]+;)/;
const LONGEST_ENTITY: number = 40;

/** The first of `signs` that is in the comment's plain text, and not in a tag or in code: the `<` of `a < b`. */
function straySign(buffer: Language, from: number, to: number, signs: string): string | undefined {
  const set = cachedSet(signs);
  const offsets: number[] = [];
  for (let hit = findAny(set, from, to); hit < to; hit = findAny(set, hit + 1, to))
    offsets.push(hit);
  if (offsets.length === 0) return undefined;
  const survey = surveyAt(buffer, offsets);
  let tagEnd = 0;
  for (const offset of offsets) {
    tagEnd = Math.max(tagEnd, survey.tagsByStart.get(offset)?.end ?? 0);
    const context = contextAt(survey, offset);
    if (offset < tagEnd || context.ground !== 'text' || context.start !== from) continue;
    const text = textBetween(offset, offset + LONGEST_ENTITY);
    if (buffer.name !== 'xml' || !XML_MARKUP.test(text)) return text.charAt(0);
  }
  return undefined;
}

/** Throws unless a comment's text can stand among tags. HTML takes any sign for text. */
export function checkNoProse(buffer: Language, from: number, to: number): void {
  if (CONDITIONAL.test(textBetween(from, to))) throw 'this is a conditional comment';
  const jsx = buffer.script && textBetween(from - 2, from) === '/*';
  if (!jsx && buffer.name !== 'xml') return;
  const sign = straySign(buffer, from, to, jsx ? '<>}' : '<&');
  if (sign) throw `the comment holds a "${sign}", which text cannot`;
}
