/**
 * With 'virtualedit' "all", an inclusive selection cannot end in a line break. An exclusive one can,
 * so 'selection' is "exclusive" until the operator has taken its text.
 */
import { TIMERS, hasEvent } from '../../editor/features';
import type { Place } from '../../engine/text/places';
import { ex, nameOf, options, timer_start, v } from '../../host/vim';
import { setSelection, virtualedit } from '../../host/vim-elements';

const selection: { changed: boolean } = { changed: false };

export function restoreSelection(_timer: number): void {
  if (!selection.changed) return;
  selection.changed = false;
  if (hasEvent('TextYankPost')) ex('autocmd! tagalong TextYankPost');
  setSelection('inclusive');
}

/** Comes before selecting up to `end` for an operator. */
export function allowLineBreakAt(end: Place): void {
  if (end.column > 0 || !virtualedit.includes('all') || options.selection !== 'inclusive') return;
  if (!TIMERS || !['c', 'd', 'y'].includes(v.operator)) return;
  selection.changed = true;
  setSelection('exclusive');
  if (hasEvent('TextYankPost'))
    ex(`autocmd! tagalong TextYankPost * call ${nameOf(restoreSelection)}(0)`);
  // The black hole register and an operator that fails fire no event.
  timer_start(0, nameOf(restoreSelection));
}
