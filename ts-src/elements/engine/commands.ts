/** The entry for the element commands: from a command to the edits that carry it out. */
import type { Language } from '../../engine/languages/language';
import { languageFor } from '../../engine/languages/table';
import { closeReader, offsetOf } from '../../engine/text/reader';
import { type Change, failed, resultOf } from './change';
import { toggleComment, toggleCommentIn } from './comment';
import { elementAt, languageOf, requireWhole } from './element';
import { join } from './join';
import { pastIndent, setIndenting } from './layout';
import { checkWholeBlocks } from './range';
import { remove } from './remove';
import { rename } from './rename';
import type { CommandRequest, CommandResult } from './request';
import { beginReading } from './scanning';
import { split } from './split';
import { toggleEmpty } from './toggle-empty';
import { unwrap } from './unwrap';

function changeFor(request: CommandRequest, buffer: Language, cursor: number): Change {
  const { command, range, count } = request;
  if (range) return toggleCommentIn(buffer, range);
  if (command === 'comment') return toggleComment(buffer, cursor, count);
  const element = elementAt(buffer, cursor, count);
  // These may need no more than the opening tag.
  if (command === 'split') return split(element, buffer, cursor);
  if (command === 'join') return join(element, buffer, cursor);

  requireWhole(element);
  const language = languageOf(element.opener, buffer);
  if (command === 'rename') return rename(element, request.argument.trim(), language);
  if (command === 'unwrap') return unwrap(element, buffer);
  checkWholeBlocks(buffer, element.opener.start, element.end);
  return command === 'remove' ? remove(element, buffer) : toggleEmpty(element, language);
}

export function planCommand(request: CommandRequest): CommandResult {
  beginReading(request.timeout);
  setIndenting(request.indenting);
  try {
    const cursor = pastIndent(offsetOf(request.place));
    const change = changeFor(request, languageFor(request.filetypes), cursor);
    const result = resultOf(change, request.place);
    return result.edits.length > 0 ? result : failed(`there is nothing to ${request.command}`);
  } catch (error) {
    return failed(String(error));
  } finally {
    closeReader();
  }
}
