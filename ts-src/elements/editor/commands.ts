/** The element commands, and the mappings that run them. */
import { planCommand } from '../engine/commands';
import { bufferQuery, runEngine } from '../../editor/engine';
import { warn } from '../../editor/messages';
import { reject } from '../../editor/settings';
import { ignoreEdits } from '../../editor/tracking/requests';
import { announce } from '../../editor/writing/announce';
import type { NameEdit } from '../../engine/rename/plan';
import type { Place } from '../../engine/text/places';
import { b, call, get, getline, line, nameOf, string, type, v } from '../../host/vim';
import { inputCompleting } from '../../host/vim-elements';
import { listCallbacks } from '../../lists/editor/filetypes';
import type { CommandName, PlaceRange, TextEdit } from '../engine/request';
import { tagNames } from './completion';
import { applyResult, beginCommand, bufferIndenting, repeatWith } from './perform';
import { commandRange, linesFromCursor, takeSelectionMarks, visualRange } from './selection';

/** Whether a callback did the work or failed. The buffer's go before those for bracketed lists. */
function runCallbacks(command: CommandName): boolean {
  const variable = `tagalong_${command}_callbacks`;
  const own = get<unknown[]>(b, variable, []);
  if (type(own) !== v.t_list) reject(`b:${variable}`, 'a list of function names');
  const callbacks = [...(type(own) === v.t_list ? own : []), ...listCallbacks(command)];
  // Legacy script cannot put a function in a variable of ours, so they are reached by index.
  for (const index of callbacks.keys()) {
    try {
      if (['1', 'v:true'].includes(string(call(callbacks[index], [])))) return true;
    } catch (error) {
      warn(`${string(callbacks[index])} in b:${variable} failed: ${String(error)}`);
      return true;
    }
  }
  return false;
}

/** The edit to announce after a rename: that of the tag which the cursor is not on, at its new place. */
function renamedPartner(edits: TextEdit[], cursor: Place): NameEdit {
  const closer = edits[0];
  const opener = edits[edits.length - 1];
  const lead = getline(closer.from.row + 1).slice(0, closer.from.column);
  const atCloser =
    cursor.row === closer.from.row &&
    (cursor.column >= lead.length - 2 || /^[ \t]*<\/$/.test(lead));
  const closing = edits.length > 1 && !atCloser;
  const far = closing ? closer : opener;
  const oldName = getline(far.from.row + 1).slice(far.from.column, far.to.column);
  const newName = far.lines[0];
  const shift =
    closing && opener.from.row === closer.from.row ? newName.length - oldName.length : 0;
  const bracket = closing ? '</' : '<';
  const { row, column } = far.from;
  return { row, column: column + shift, bracket, oldName, newName, putBack: false };
}

/** Returns whether the text has changed. */
function edit(command: CommandName, count: number, argument: string, range?: PlaceRange): boolean {
  const query = bufferQuery();
  const request = { ...query, command, argument, count, range, indenting: bufferIndenting() };
  const result = runEngine(nameOf(planCommand), request);
  const renames = command === 'rename' && !result.failure;
  const renamed = renames ? renamedPartner(result.edits, query.place) : undefined;
  if (!applyResult(result)) return false;
  if (renamed) announce([renamed]);
  return true;
}

/** `count` is 2 for the parent, and so on. 0 is none. */
export function run(command: CommandName, count: number = 0, argument: string = ''): void {
  if (!beginCommand()) return;
  if (count <= 1 && (command === 'split' || command === 'join') && runCallbacks(command))
    ignoreEdits();
  else if (!edit(command, Math.max(1, count), argument)) return;
  repeatWith(nameOf(run), [command, count, argument]);
}

/** An older Vim takes the last line of a selection for a command's count. A newer one gives E16. */
function isRange(count: number): boolean {
  if (!takeSelectionMarks() || count === 0 || count !== line("'>")) return false;
  warn('this command takes a count, and no range');
  return true;
}

/** For an Ex command, whose count may be a range in disguise. */
export function runEx(command: CommandName, count: number): void {
  if (!isRange(count)) run(command, count);
}

export function rename(count: number, given: string): void {
  if (isRange(count)) return;
  const name = given || inputCompleting('Name: ', `custom,${nameOf(tagNames)}`);
  if (name !== '') run('rename', count, name);
}

function commentRange(range: PlaceRange): void {
  if (beginCommand() && edit('comment', 1, '', range))
    repeatWith(nameOf(commentLines), [range[1].row - range[0].row + 1]);
}

export function commentLines(count: number): void {
  commentRange(linesFromCursor(count));
}

export function commentSelection(): void {
  commentRange(visualRange());
}

/** `:TagalongComment`, whose count comes after it since a number in front is a line. */
export function comment(count: string, ranged: boolean, first: number, last: number): void {
  if (ranged && count === '') commentRange(commandRange(first, last));
  else if (!ranged && /^\d*$/.test(count)) run('comment', Number(count));
  else warn(':TagalongComment takes a range or a count');
}
