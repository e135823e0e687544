/** The entry for the element commands: from a command to the edits that carry it out. */
import { startClock } from '../../engine/deadline';
import type { Language } from '../../engine/language';
import { languageFor } from '../../engine/languages';
import { NOWHERE, type Place } from '../../engine/places';
import { offsetOf, openReader, placeOf, textBetween } from '../../engine/reader';
import { releaseText } from '../../engine/scanner';
import { setAliases } from './abbreviation/aliases';
import { toggleComment } from './comment';
import { NO_ELEMENT, elementsAround, innermost, languageOf, requireWhole } from './element';
import { expand, typedStart, wordStart, wrap } from './insert';
import { blanksEnd, linesOf, setIndenting, standsAlone, trim } from './layout';
import type { Change, CommandRequest, CommandResult, TextEdit } from './request';
import { join, split } from './split-join';
import { remove, renameSplices, toggleEmpty, unwrap } from './structure';
import { update } from './update';

function changeElement(request: CommandRequest, buffer: Language, cursor: number): Change {
  const command = request.command;
  const element = innermost(elementsAround(buffer, cursor));
  const language = languageOf(element.opener, buffer);
  if (element.opener.kind === 'close') throw NO_ELEMENT;
  // These may need no more than the opening tag.
  if (command === 'split') return split(element, language, cursor);
  if (command === 'join') return join(element, language, cursor);
  if (command === 'update') return update(element, language, request.argument);

  requireWhole(element);
  if (command === 'rename')
    return { splices: renameSplices(element, request.argument), cursor: -1 };
  if (command === 'unwrap') return unwrap(element);
  if (command === 'remove') return remove(element);
  if (command === 'toggle-empty') return toggleEmpty(element, language);
  return wrap(buffer, request.argument, element.opener.start, element.closer.end);
}

/** A cursor of -1 stays on its character. */
function cursorAfter(change: Change, place: Place): Place {
  if (change.cursor >= 0) {
    const start = placeOf(change.splices[0].from);
    const text = change.splices[0].text;
    const lines = linesOf(text.slice(0, change.cursor));
    if (lines.length === 1) return { row: start.row, column: start.column + change.cursor };
    return { row: start.row + lines.length - 1, column: lines[lines.length - 1].length };
  }
  const offset = offsetOf(place);
  let column = place.column;
  for (const splice of change.splices) {
    if (placeOf(splice.from).row !== place.row || splice.from >= offset) continue;
    const kept =
      offset >= splice.to
        ? splice.text.length
        : Math.min(offset - splice.from, splice.text.length - 1);
    column += kept - (Math.min(offset, splice.to) - splice.from);
  }
  return { row: place.row, column };
}

function editsOf(change: Change): TextEdit[] {
  const edits: TextEdit[] = [];
  for (let index = change.splices.length - 1; index >= 0; index--) {
    const splice = change.splices[index];
    const from = placeOf(splice.from);
    const to = placeOf(splice.to);
    const old = textBetween(splice.from, splice.to);
    // A NUL reads as a line feed here, and would come back as one.
    const garbles = splice.text !== '' && linesOf(old).length !== to.row - from.row + 1;
    if (garbles) throw 'the text holds a NUL byte';
    if (old !== splice.text) edits.push({ from, to, lines: linesOf(splice.text) });
  }
  return edits;
}

function changeFor(request: CommandRequest, language: Language, cursor: number): Change {
  const range = request.range;
  if (request.command === 'comment') return toggleComment(language, cursor);
  if (request.command === 'expand') {
    // On a blank line the markup goes after the indent.
    const at = standsAlone(cursor, cursor) ? blanksEnd(cursor) : cursor;
    return expand(language, request.argument, at, at);
  }
  if (range.length === 0) return changeElement(request, language, cursor);
  return wrap(language, request.argument, offsetOf(range[0]), offsetOf(range[1]));
}

function resultOf(change: Change, place: Place, typed: string): CommandResult {
  return { edits: editsOf(change), cursor: cursorAfter(change, place), typed, failure: '' };
}

function perform(request: CommandRequest): CommandResult {
  const language = languageFor(request.filetypes);
  const command = request.command;
  const cursor = offsetOf(request.place);
  if (command !== 'expand-typed' && command !== 'expand-word') {
    const change = changeFor({ ...request, argument: trim(request.argument) }, language, cursor);
    return resultOf(change, request.place, '');
  }
  const start = command === 'expand-word' ? wordStart(cursor) : typedStart(language, cursor);
  if (start === cursor) throw 'no abbreviation before the cursor';
  const typed = textBetween(start, cursor);
  return resultOf(expand(language, typed, start, cursor), request.place, typed);
}

export function planCommand(request: CommandRequest): CommandResult {
  startClock(request.timeout);
  setIndenting(request.indenting);
  setAliases(request.aliases);
  openReader(0);
  try {
    return perform(request);
  } catch (error) {
    return { edits: [], cursor: NOWHERE, typed: '', failure: String(error) };
  } finally {
    releaseText();
  }
}
