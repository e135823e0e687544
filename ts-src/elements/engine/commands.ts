/** The entry for the element commands: from a command to the edits that carry it out. */
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import { closeReader, offsetOf } from '../../engine/text/reader';
import { toggleComment } from './comment';
import { NO_ELEMENT, elementsAround, innermost, languageOf, requireWhole } from './element';
import { setIndenting, trim } from './layout';
import { beginReading } from './reading';
import type { Change, CommandRequest, CommandResult } from './request';
import { failed, resultOf } from './result';
import { join, split } from './split-join';
import { remove, renameSplices, toggleEmpty, unwrap } from './structure';

function changeFor(request: CommandRequest, buffer: Language, cursor: number): Change {
  const command = request.command;
  if (command === 'comment') return toggleComment(buffer, cursor);
  const element = innermost(elementsAround(buffer, cursor));
  const language = languageOf(element.opener, buffer);
  if (element.opener.kind === 'close') throw NO_ELEMENT;
  // These may need no more than the opening tag.
  if (command === 'split') return split(element, language, cursor);
  if (command === 'join') return join(element, language, cursor);

  requireWhole(element);
  if (command === 'rename')
    return { splices: renameSplices(element, trim(request.argument)), cursor: -1 };
  if (command === 'unwrap') return unwrap(element);
  if (command === 'remove') return remove(element);
  return toggleEmpty(element, language);
}

export function planCommand(request: CommandRequest): CommandResult {
  beginReading(request.timeout);
  setIndenting(request.indenting);
  try {
    const change = changeFor(request, languageFor(request.filetypes), offsetOf(request.place));
    return resultOf(change, request.place);
  } catch (error) {
    return failed(String(error));
  } finally {
    closeReader();
  }
}
