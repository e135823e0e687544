/**
 * Lets `c` act on an empty element. An operator takes no empty range away from the cursor, so it
 * gets one character to delete, and the registers are then put back.
 */
import { REGISTER_INFO } from '../../editor/features';
import type { Place } from '../../engine/text/places';
import { ex, nameOf, v } from '../../host/vim';
import { getreg, getreginfo, getregtype, setreg } from '../../host/vim-elements';
import { select } from './selection';
import { makeEdits } from './text-edits';

interface Register {
  name: string;
  value: unknown;
  kind?: string;
}

const saved: { registers: Register[] } = { registers: [] };

export function restoreRegisters(): void {
  ex('autocmd! tagalong_placeholder');
  for (const { name, value, kind } of saved.registers) {
    if (kind) setreg(name, value, kind);
    else setreg(name, value);
  }
  saved.registers = [];
}

function saveRegisters(): void {
  saved.registers = ['-', v.register, '"'].flatMap((name): Register[] => {
    if (REGISTER_INFO) return [{ name, value: getreginfo(name) }];
    // Older editors cannot set the unnamed register without overwriting register 0.
    return name === '"' ? [] : [{ name, value: getreg(name), kind: getregtype(name) }];
  });
  ex('augroup tagalong_placeholder');
  ex(`autocmd! InsertEnter * call ${nameOf(restoreRegisters)}()`);
  ex('augroup END');
}

export function selectPlaceholder(place: Place): void {
  saveRegisters();
  makeEdits([{ from: place, to: place, lines: [' '] }]);
  select(place, { row: place.row, column: place.column + 1 });
}
