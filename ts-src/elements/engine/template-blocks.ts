/** Guards a template's blocks, which may begin outside an element and end inside it. */
import type { Language } from '../../engine/languages/language';
import { nameOfTag } from '../../engine/scanner/nesting';
import type { Element } from './element';
import { contextAt, surveyAt } from './survey';

/** Throws if taking the element's text away would leave one end of a block. */
export function checkWholeBlocks(element: Element, buffer: Language): void {
  if (!buffer.blocks || !element.closer) return;
  const from = element.opener.start;
  const to = element.end;
  const survey = surveyAt(buffer, [from, to]);
  const before = contextAt(survey, from);
  const after = contextAt(survey, to);
  if (before.start === after.start && before.blocks !== after.blocks)
    throw `<${nameOfTag(element.opener)}> holds only one end of a template's block`;
}
