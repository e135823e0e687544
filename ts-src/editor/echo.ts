/**
 * The plan for a key in live mode, when all that it did was to turn one plain name into another.
 * It is the plan that the engine would make, at a fraction of the cost.
 */
import type { Bond } from '../engine/bonds';
import type { RenamePlan } from '../engine/rename';
import { VOID_NAMES } from '../host/constants';
import { lowerAscii, matchEnd } from '../host/text';

/** The new name, the old one, and the character after both. */
const PLAIN_NAMES: string = '^\\a[-:.0-9A-Za-z_]*\n\\a[-:.0-9A-Za-z_]*\n[ \t>]?$';

/** From the tag's line before and after the key. A plan without edits leaves it to the engine. */
export function planEcho(bond: Bond, before: string, after: string): RenamePlan {
  const place = bond.place;
  const oldName = bond.partnerName;
  const closing = before.charAt(place.column + 1) === '/';
  const start = place.column + (closing ? 2 : 1);
  const end = start + oldName.length;
  const growth = after.length - before.length;
  const newName = after.slice(start, Math.max(start, end + growth));
  if (
    bond.life !== 'next' ||
    bond.strays.length > 0 ||
    newName === oldName ||
    before !== after.slice(0, start) + oldName + after.slice(start + newName.length) ||
    matchEnd(`${newName}\n${oldName}\n${before.charAt(end)}`, PLAIN_NAMES) < 0 ||
    VOID_NAMES.includes(lowerAscii(newName))
  )
    return { edits: [], bonds: [], outcome: '', failure: '' };

  // Of two tags on one line, the second moves.
  const row = bond.partner.row;
  const shift = row === place.row ? growth : 0;
  const partner = { row, column: bond.partner.column + (closing ? 0 : shift) };
  const moved = { row: place.row, column: place.column + (closing ? shift : 0) };
  const opener = closing ? '<' : '</';
  const column = partner.column + opener.length;
  return {
    edits: [{ row, column, oldName, newName, opener, tail: bond.partnerTail }],
    bonds: [{ ...bond, place: moved, partner, partnerName: newName }],
    outcome: `"${oldName}" became "${newName}": followed on line ${row + 1}`,
    failure: '',
  };
}
