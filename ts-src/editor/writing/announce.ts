/** Makes a rename known: a message, an event and a brief highlight. */
import type { NameEdit } from '../../engine/rename/plan';
import { readText } from '../../host/buffer';
import { DEFAULT_FLASH } from '../../host/constants';
import { matchEnd } from '../../host/text';
import {
  bufnr,
  ex,
  foldclosed,
  g,
  get,
  hlID,
  line,
  matchaddpos,
  matchdelete,
  nameOf,
  options,
  synIDattr,
  synIDtrans,
  timer_start,
  timer_stop,
  virtcol,
  win_getid,
  winsaveview,
  winwidth,
} from '../../host/vim';
import { TIMERS } from '../features';
import { say } from '../messages';
import { amount, flag } from '../settings';
import { report } from './report';

/** As many as matchaddpos() takes in every editor. */
const MOST_FLASHED: number = 8;
const LONGEST_TOLD_ROWS: number = 20;

let flashMatch: number = 0;
let flashWindow: number = 0;
let flashTimer: number = 0;

export function endFlash(_timer: number): void {
  if (flashMatch <= 0) return;
  timer_stop(flashTimer);
  try {
    if (win_getid() === flashWindow) matchdelete(flashMatch);
    else matchdelete(flashMatch, flashWindow);
  } catch {
    // The window or its matches are gone.
  }
  flashMatch = 0;
}

ex('augroup tagalong_announce');
// Older editors can delete a match only from its own window.
ex(`autocmd! WinLeave,BufLeave * call ${nameOf(endFlash)}(0)`);
// With no listener at all, the event would give a message.
ex('autocmd! User TagalongRenamed :');
ex('augroup END');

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
  // Defining a highlight group redraws every window.
  if (synIDattr(synIDtrans(hlID('TagalongChanged')), 'name') !== 'IncSearch')
    ex('highlight default link TagalongChanged IncSearch');
  flashMatch = matchaddpos('TagalongChanged', positions);
  flashWindow = win_getid();
  flashTimer = timer_start(duration, nameOf(endFlash));
}

function tell(edit: NameEdit): void {
  const text = readText(edit.row, edit.row + LONGEST_TOLD_ROWS).slice(edit.column);
  const rest = text.slice(0, matchEnd(text, /^(?:[^>"'=]+|"[^"]*"|'[^']*'|=>?)*>?/));
  const tag = edit.bracket + rest.replace(/[ \t\n]+/g, ' ');
  say(`${edit.bracket === '</' ? 'Closing' : 'Opening'} tag changed to ${tag}`);
}

function isInSight(edit: NameEdit): boolean {
  const lnum = edit.row + 1;
  if (!options.wrap) {
    const across = virtcol([lnum, edit.column + 1]) - get(winsaveview(), 'leftcol', 0);
    if (across < 0 || across > winwidth(0)) return false;
  }
  return lnum === line('.') || (lnum >= line('w0') && lnum <= line('w$') && foldclosed(lnum) < 0);
}

export function announce(made: NameEdit[]): void {
  const edits: NameEdit[] = [];
  for (const edit of made) {
    if (edit.putBack === 1) report([edit]);
    else edits.push(edit);
  }
  if (edits.length === 0) return;
  const unseen = edits.length > 1 || !isInSight(edits[0]);
  if (edits.length > 1 || !unseen) flash(edits);
  const verbose = flag('verbose', false);
  if (unseen && !verbose && flag('report', true)) report(edits);
  for (const edit of edits) {
    if (verbose) tell(edit);
    g.tagalong_renamed = {
      old_name: edit.oldName,
      new_name: edit.newName,
      buffer: bufnr('%'),
      line: edit.row + 1,
      column: edit.column + 1,
    };
    ex('doautocmd <nomodeline> User TagalongRenamed');
  }
}
