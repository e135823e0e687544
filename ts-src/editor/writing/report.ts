/**
 * Says in one line that partners were renamed off the screen, or that an edit made twice was taken
 * back.
 */
import type { NameEdit } from '../../engine/rename/plan';
import { ex, mode, nameOf, options, screenText, timer_start, v } from '../../host/vim';
import { TIMERS } from '../features';
import { say } from '../messages';

const PROMPT_MILLISECONDS: number = 100;

const unsaid: { edits: NameEdit[] } = { edits: [] };

function summary(edits: NameEdit[]): string {
  const putBack = edits.find((edit) => edit.putBack);
  if (putBack) return `${putBack.bracket}${putBack.newName}> was already renamed; repeat to insist`;
  const closers = edits.filter((edit) => edit.bracket === '</').length;
  const kind = closers === edits.length ? 'closing' : closers === 0 ? 'opening' : 'matching';
  return edits.length === 1
    ? `${kind} tag renamed on line ${edits[0].row + 1}`
    : `${edits.length} ${kind} tags renamed`;
}

function isErrorShown(): boolean {
  if (v.errmsg === '') return false;
  for (let row = options.lines - options.cmdheight + 1; row <= options.lines; row++) {
    if (/\bE\d+:/.test(screenText(row, options.columns))) return true;
  }
  return false;
}

/** Runs once the command is over, so that its own output and this need no hit-enter prompt. */
export function sayReport(_timer: number): void {
  if (TIMERS && mode(1).startsWith('r')) {
    // The user is still reading at a prompt, perhaps an error.
    timer_start(PROMPT_MILLISECONDS, nameOf(sayReport));
    return;
  }
  const what = summary(unsaid.edits);
  unsaid.edits = [];
  if (mode(1).startsWith('c') || isErrorShown()) return;
  ex('redraw');
  say(what.slice(0, Math.max(0, options.columns - 24)));
}

export function report(edits: NameEdit[]): void {
  const waiting = unsaid.edits.length > 0;
  unsaid.edits.push(...edits);
  if (!TIMERS) sayReport(0);
  else if (!waiting) timer_start(0, nameOf(sayReport));
}
