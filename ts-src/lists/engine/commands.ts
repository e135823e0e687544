/** The entry for bracketed lists: from the cursor to the edit that splits or joins one. */
import { type Splice, failed, resultOf } from '../../elements/engine/change';
import type { CommandResult } from '../../elements/engine/request';
import { beginReading } from '../../elements/engine/scanning';
import { languageFor } from '../../engine/languages/table';
import type { Query } from '../../engine/text/query';
import { closeReader, offsetOf, textBetween } from '../../engine/text/reader';
import { joinAttributeList, splitAttributeList } from './attribute-lists';
import { valueAt } from './attribute-value';
import { joinElmList, splitElmList } from './elm-lists';
import { joinElmPipeline, splitElmCall } from './elm-pipelines';
import { declarationAt } from './elm-source';
import { type Source, leadLength } from './source';

export interface ListRequest extends Query, Pick<Source, 'padding' | 'shiftwidth' | 'spaces'> {
  language: 'elm' | 'attribute';
  action: 'split' | 'join';
}

function rewriteOf(source: Source, { language, action }: ListRequest): Splice | undefined {
  if (language === 'attribute')
    return action === 'split' ? splitAttributeList(source) : joinAttributeList(source);
  if (action === 'split') return splitElmList(source) ?? splitElmCall(source);
  return joinElmPipeline(source, true) ?? joinElmList(source) ?? joinElmPipeline(source, false);
}

function planFor(request: ListRequest): CommandResult | undefined {
  const { language, filetypes, place, padding, shiftwidth, spaces } = request;
  const excerpt =
    language === 'elm' ? declarationAt(place) : valueAt(languageFor(filetypes), offsetOf(place));
  if (!excerpt) return undefined;
  const { from, mask, cursor } = excerpt;
  const text = textBetween(from, from + mask.length);
  const rewrite = rewriteOf({ text, mask, cursor, padding, shiftwidth, spaces }, request);
  if (!rewrite) return undefined;
  const splice: Splice = { ...rewrite, from: from + rewrite.from, to: from + rewrite.to };
  // The cursor goes to the list's start.
  return resultOf({ splices: [splice], cursor: leadLength(splice.text, /^\n */) }, place);
}

/** Nothing, if there is no list to act on. */
export function planList(request: ListRequest): CommandResult | undefined {
  beginReading(request.timeout);
  try {
    return planFor(request);
  } catch (error) {
    return failed(String(error));
  } finally {
    closeReader();
  }
}
