/**
 * Lets `c` act on the content of `<b></b>`. Vim cannot give an operator an empty range away from the cursor,
 * so a space is put there for `c` to delete, and the registers are then put back.
 */
import { REGISTER_INFO } from '../../editor/features';
import type { Place } from '../../engine/text/places';
import { call, ex, nameOf, v } from '../../host/vim';
import { getreg, getreginfo, getregtype } from '../../host/vim-elements';
import { select } from './selection';
import { makeEdits } from './text-edits';

/** The arguments of setreg() for each. */
const saved: { registers: unknown[][] } = { registers: [] };

export function restoreRegisters(): void {
  ex('autocmd! tagalong InsertEnter');
  for (const register of saved.registers) call('setreg', register);
}

export function selectPlaceholder(place: Place): void {
  // Setting a capital would append. Older editors cannot set `"` without overwriting register 0.
  const names = ['-', v.register.toLowerCase(), '"'];
  saved.registers = REGISTER_INFO
    ? names.map((name): unknown[] => [name, getreginfo(name)])
    : names.filter((name) => name !== '"').map((name) => [name, getreg(name), getregtype(name)]);
  ex(`autocmd! tagalong InsertEnter * call ${nameOf(restoreRegisters)}()`);
  makeEdits([{ from: place, to: place, lines: [' '] }]);
  select(place, { row: place.row, column: place.column + 1 });
}
