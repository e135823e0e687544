/** The motions and text objects. */
import { bufferQuery, runEngine } from '../../editor/engine';
import { warn } from '../../editor/messages';
import { cursor, ex, keyCode, mode, nameOf, v } from '../../host/vim';
import { planMotion } from '../../bundles/elements';
import type { MotionName, MotionResult } from '../engine/request';
import { afterCharacter, select, selectedRange } from './selection';

function isTextObject(motion: MotionName): boolean {
  return motion !== 'jump' && !motion.endsWith('point');
}

function find(motion: MotionName, count: number, selected: boolean): MotionResult {
  const query = bufferQuery();
  let range = selected ? selectedRange() : [query.place, query.place];
  // One character is where Visual mode starts, and selects nothing in particular. Outward must grow.
  const next = afterCharacter(range[0]);
  const single = range[1].row === next.row && range[1].column <= next.column;
  if (single && motion !== 'outward') range = [range[0], range[0]];
  const found = runEngine(nameOf(planMotion), {
    ...query,
    place: range[0],
    end: range[1],
    motion,
    count,
  });
  if (found.failure !== '') warn(found.failure);
  return found;
}

function isEmpty(found: MotionResult): boolean {
  return found.from.row === found.to.row && found.from.column === found.to.column;
}

/** Returns nothing to insert, so that Insert mode can call it. */
export function move(motion: MotionName, count: number, visual: boolean): string {
  const object = isTextObject(motion);
  if (visual && !object) ex('normal! gv');
  const found = find(motion, count, visual && object);
  if (found.failure !== '' || (object && isEmpty(found))) {
    if (visual && object) ex('normal! gv');
  } else if (object) {
    select(found.from, found.to);
  } else {
    if (motion === 'jump') ex("normal! m'");
    cursor(found.from.row + 1, found.from.column + 1);
  }
  return '';
}

/** The keys for a mapping in any mode. An operator is dropped when there is nothing to act on. */
export function keysFor(motion: MotionName): string {
  const count = v.count1;
  const pending = mode(1).startsWith('no');
  const visual = !mode(1).startsWith('n');
  if (pending) {
    const found = find(motion, count, false);
    if (found.failure !== '') return keyCode('<Esc>');
    if (isTextObject(motion) && isEmpty(found)) {
      const enter = `:call cursor(${found.from.row + 1}, ${found.from.column + 1})<CR>i`;
      return keyCode(v.operator === 'c' ? `<Esc>${enter}` : '<Esc>');
    }
  }
  return keyCode(`:<C-U>call ${nameOf(move)}('${motion}', ${count}, ${visual ? 1 : 0})<CR>`);
}
