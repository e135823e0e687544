/** Makes a rename known: a message, an event and a brief highlight. */
import type { NameEdit } from '../../engine/rename/plan';
import { tagOnOneLine } from '../../engine/scanner/lone-tag';
import { readText } from '../../host/buffer';
import { DEFAULT_FLASH } from '../../host/constants';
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
import { runEngine } from '../engine';
import { TIMERS } from '../features';
import { say } from '../messages';
import { amount, filetypeParts, flag } from '../settings';
import { report } from './report';

/** As many as matchaddpos() takes in every editor. */
const MOST_FLASHED: number = 8;
const LONGEST_TOLD_ROWS: number = 20;

const flashes: { current?: { match: number; window: number; timer: number } } = {};

export function endFlash(_timer: number): void {
  if (!flashes.current) return;
  const { match, window, timer } = flashes.current;
  timer_stop(timer);
  try {
    if (win_getid() === window) matchdelete(match);
    else matchdelete(match, window);
  } catch {
    // The window or its matches are gone.
  }
  flashes.current = undefined;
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
  const top = edits.length > MOST_FLASHED ? line('w0') : 1;
  const positions = edits
    .filter((edit) => edit.row + 1 >= top && edit.newName !== '')
    .slice(0, MOST_FLASHED)
    .map((edit) => [edit.row + 1, edit.column + 1, edit.newName.length]);
  if (positions.length === 0) return;
  // Defining a highlight group redraws every window.
  if (synIDattr(synIDtrans(hlID('TagalongChanged')), 'name') !== 'IncSearch')
    ex('highlight default link TagalongChanged IncSearch');
  const match = matchaddpos('TagalongChanged', positions);
  flashes.current = { match, window: win_getid(), timer: timer_start(duration, nameOf(endFlash)) };
}

function tell(edit: NameEdit): void {
  const text = readText(edit.row, edit.row + LONGEST_TOLD_ROWS).slice(
    edit.column - edit.bracket.length,
  );
  const tag = runEngine(nameOf(tagOnOneLine), { filetypes: filetypeParts(), text });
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
    if (edit.putBack) report([edit]);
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
