/** Makes a rename known: a message, an event and a brief highlight. */
import type { NameEdit } from '../engine/rename';
import { DEFAULT_FLASH } from '../host/constants';
import {
  bufnr,
  ex,
  exists,
  g,
  line,
  matchaddpos,
  matchdelete,
  nameOf,
  substitute,
  timer_start,
  timer_stop,
} from '../host/vim';
import { TIMERS } from './features';
import { say } from './messages';
import { amount, flag } from './settings';

/** As many as matchaddpos() takes in every editor. */
const MOST_FLASHED: number = 8;

let flashMatch: number = 0;
let flashTimer: number = 0;

export function endFlash(_timer: number): void {
  if (flashMatch <= 0) return;
  timer_stop(flashTimer);
  ex('autocmd! tagalong_flash');
  try {
    matchdelete(flashMatch);
  } catch {
    // Something else has cleared the window's matches.
  }
  flashMatch = 0;
}

function flash(edits: NameEdit[]): void {
  const duration = amount('flash', 'milliseconds', DEFAULT_FLASH);
  endFlash(0);
  if (duration === 0 || !TIMERS) return;
  const positions: number[][] = [];
  for (const edit of edits) {
    const shown = edits.length <= MOST_FLASHED || edit.row + 1 >= line('w0');
    if (shown && edit.newName !== '')
      positions.push([edit.row + 1, edit.column + 1, edit.newName.length]);
    if (positions.length === MOST_FLASHED) break;
  }
  if (positions.length === 0) return;
  ex('highlight default link TagalongChanged IncSearch');
  flashMatch = matchaddpos('TagalongChanged', positions);
  flashTimer = timer_start(duration, nameOf(endFlash));
  // A match belongs to its window, and can be deleted only from there in older editors.
  ex('augroup tagalong_flash');
  ex(`autocmd WinLeave,BufLeave * call ${nameOf(endFlash)}(0)`);
  ex('augroup END');
}

function tell(edit: NameEdit): void {
  const tail = substitute(edit.tail, '\\_s\\+', ' ', 'g');
  if (edit.opener === '</') say(`Closing tag changed to </${edit.newName}>`);
  else say(`Opening tag changed to <${edit.newName}${tail}`);
}

/** While the user is `typing`, a flash at each key would only distract. */
export function announce(edits: NameEdit[], typing: boolean): void {
  if (!typing) flash(edits);
  const verbose = flag('verbose', false);
  const heard = exists('#User#TagalongRenamed');
  for (const edit of verbose || heard ? edits : edits.slice(edits.length - 1)) {
    if (verbose) tell(edit);
    g.tagalong_renamed = {
      old_name: edit.oldName,
      new_name: edit.newName,
      buffer: bufnr('%'),
      line: edit.row + 1,
      column: edit.column + 1,
    };
    if (heard) ex('doautocmd <nomodeline> User TagalongRenamed');
  }
}
