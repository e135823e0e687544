/** Says in one line what was renamed out of sight. */
import type { NameEdit } from '../../engine/rename/plan';
import { matches } from '../../host/text';
import { ex, extend, mode, nameOf, options, timer_start } from '../../host/vim';
import { TIMERS } from '../features';
import { say } from '../messages';

let unsaid: NameEdit[] = [];

/** Runs once the command is over, so that its own output and this need no hit-enter prompt. */
export function sayRenamed(_timer: number): void {
  const edits = unsaid;
  unsaid = [];
  let closers = 0;
  for (const edit of edits) {
    if (edit.bracket === '</') closers++;
  }
  const kind = closers === edits.length ? 'closing' : closers === 0 ? 'opening' : 'matching';
  const what =
    edits.length === 1
      ? `${kind} tag renamed on line ${edits[0].row + 1}`
      : `${edits.length} ${kind} tags renamed`;
  // A redraw would wipe what the user is still reading or typing.
  if (!matches(mode(1), '^[rc]')) ex('redraw');
  if (!mode(1).startsWith('c')) say(what.slice(0, Math.max(0, options.columns - 24)));
}

export function report(edits: NameEdit[]): void {
  const waiting = unsaid.length > 0;
  extend(unsaid, edits, unsaid.length);
  if (!TIMERS) sayRenamed(0);
  else if (!waiting) timer_start(0, nameOf(sayRenamed));
}
