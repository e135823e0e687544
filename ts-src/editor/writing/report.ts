/** Says in one line what was renamed out of sight, or put back. */
import type { NameEdit } from '../../engine/rename/plan';
import { ex, extend, mode, nameOf, options, screenText, timer_start } from '../../host/vim';
import { TIMERS } from '../features';
import { say } from '../messages';

const PROMPT_MILLISECONDS: number = 100;

let unsaid: NameEdit[] = [];

function summary(edits: NameEdit[]): string {
  let closers = 0;
  for (const edit of edits) {
    if (edit.putBack === 1)
      return `${edit.bracket}${edit.newName}> was already renamed; repeat to insist`;
    if (edit.bracket === '</') closers++;
  }
  const kind = closers === edits.length ? 'closing' : closers === 0 ? 'opening' : 'matching';
  return edits.length === 1
    ? `${kind} tag renamed on line ${edits[0].row + 1}`
    : `${edits.length} ${kind} tags renamed`;
}

function isErrorShown(): boolean {
  for (let row = options.lines - options.cmdheight + 1; row <= options.lines; row++) {
    if (/(?<!\w)E\d+:/.test(screenText(row, options.columns))) return true;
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
  const what = summary(unsaid);
  unsaid = [];
  if (mode(1).startsWith('c') || isErrorShown()) return;
  ex('redraw');
  say(what.slice(0, Math.max(0, options.columns - 24)));
}

export function report(edits: NameEdit[]): void {
  const waiting = unsaid.length > 0;
  extend(unsaid, edits, unsaid.length);
  if (!TIMERS) sayReport(0);
  else if (!waiting) timer_start(0, nameOf(sayReport));
}
