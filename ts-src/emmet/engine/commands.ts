/** The entry for Emmet's commands: from an action to the edits that carry it out. */
import { NO_ELEMENT, elementsAround, innermost, languageOf } from '../../elements/engine/element';
import { blanksEnd, setIndenting, standsAlone, trim } from '../../elements/engine/layout';
import { beginReading } from '../../elements/engine/reading';
import type { Change, CommandResult, Indenting } from '../../elements/engine/request';
import { failed, resultOf } from '../../elements/engine/result';
import { wrapTarget } from '../../elements/engine/wrap';
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import type { Query } from '../../engine/pairing/describe';
import type { Place } from '../../engine/text/places';
import { closeReader, offsetOf, textBetween } from '../../engine/text/reader';
import { expand, typedStart, wordStart, wrap } from './insert';
import { setAliases } from './markup/aliases';
import { update } from './update';

export interface EmmetRequest extends Query {
  action: string;
  argument: string;
  range: Place[];
  indenting: Indenting;
  aliases: string[][];
}

export interface EmmetPlan {
  result: CommandResult;
  /** The argument, or the abbreviation that was found before the cursor. */
  abbreviation: string;
}

function changeFor(request: EmmetRequest, language: Language, cursor: number): Change {
  const abbreviation = trim(request.argument);
  if (request.action === 'expand') {
    // On a blank line the markup goes after the indent.
    const at = standsAlone(cursor, cursor) ? blanksEnd(cursor) : cursor;
    return expand(language, abbreviation, at, at);
  }
  if (request.action === 'wrap')
    return wrap(language, abbreviation, wrapTarget(language, request.range, cursor));
  const element = innermost(elementsAround(language, cursor));
  if (element.opener.kind === 'close') throw NO_ELEMENT;
  return update(element, languageOf(element.opener, language), abbreviation);
}

function perform(request: EmmetRequest): EmmetPlan {
  const language = languageFor(request.filetypes);
  const cursor = offsetOf(request.place);
  if (!request.action.startsWith('expand-')) {
    const change = changeFor(request, language, cursor);
    return { result: resultOf(change, request.place), abbreviation: request.argument };
  }
  const start = request.action === 'expand-word' ? wordStart(cursor) : typedStart(language, cursor);
  if (start === cursor) throw 'no abbreviation before the cursor';
  const typed = textBetween(start, cursor);
  return {
    result: resultOf(expand(language, typed, start, cursor), request.place),
    abbreviation: typed,
  };
}

export function planEmmet(request: EmmetRequest): EmmetPlan {
  beginReading(request.timeout);
  setIndenting(request.indenting);
  setAliases(request.aliases);
  try {
    return perform(request);
  } catch (error) {
    return { result: failed(String(error)), abbreviation: '' };
  } finally {
    closeReader();
  }
}
