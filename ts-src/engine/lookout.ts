/**
 * Looks out for many strings, over one stretch after another, with few searches. Only the shortest
 * starts that have not been met are searched for, and one that is met gives way to its continuations.
 */
import { heldInStretch } from './stretch';

const SMALL_LETTERS: string = 'abcdefghijklmnopqrstuvwxyz';
const CAPITALS: string = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export interface Lookout {
  sought: string[];
  foldsCase: boolean;
  unmet: string[];
}

/** If case is folded, the strings must be in lower case. */
export function lookoutFor(sought: string[], foldsCase: boolean): Lookout {
  const lookout: Lookout = { sought, foldsCase, unmet: [] };
  lookout.unmet = continuations(lookout, '');
  return lookout;
}

function continuations(lookout: Lookout, start: string): string[] {
  const longer: string[] = [];
  for (const whole of lookout.sought) {
    const next = whole.charAt(start.length);
    if (next === '' || !whole.startsWith(start) || longer.includes(start + next)) continue;
    longer.push(start + next);
    const letter = lookout.foldsCase ? SMALL_LETTERS.indexOf(next) : -1;
    if (letter >= 0) longer.push(start + CAPITALS.charAt(letter));
  }
  return longer;
}

/** What the stretch is the first to hold: whole strings, and starts up to their first capital. */
export function newlyMet(lookout: Lookout): string[] {
  const sighted: string[] = [];
  let met = heldInStretch(lookout.unmet);
  while (met.length > 0) {
    let longer: string[] = [];
    for (const start of met) {
      const next = continuations(lookout, start);
      if (next.length === 0 || lookout.sought.includes(start)) sighted.push(start);
      longer = longer.concat(next);
    }
    const unmet: string[] = [];
    for (const start of lookout.unmet.concat(longer)) {
      if (!met.includes(start)) unmet.push(start);
    }
    lookout.unmet = unmet;
    met = heldInStretch(longer);
  }
  return sighted;
}
