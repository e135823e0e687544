/** Runs the motions and text objects, in each mode. */
import { bufferQuery, runEngine } from '../../editor/engine';
import { warn } from '../../editor/messages';
import {
  b,
  bufnr,
  col,
  cursor,
  ex,
  keyCode,
  line,
  mode,
  nameOf,
  options,
  string,
  v,
} from '../../host/vim';
import { planMotion } from '../engine/motions';
import type { MotionName, MotionResult, PlaceRange } from '../engine/request';
import { selectPlaceholder } from './placeholder';
import { afterCharacter, select, selectable, selectedRange, startVisual } from './selection';
import { allowLineBreakAt } from './virtual-edit';

/** What an operator's mapping has just found, so that its keys need not search again. */
const pending: { question?: string; answer?: MotionResult } = {};

function isTextObject(motion: MotionName): boolean {
  return motion !== 'jump' && !motion.endsWith('point');
}

function find(motion: MotionName, count: number, selected: boolean): MotionResult {
  const query = bufferQuery();
  const [place, last] = selected ? selectedRange() : [query.place, query.place];
  // One character is where Visual mode starts, and selects nothing in particular. Outward must grow.
  const next = afterCharacter(place);
  const single = last.row === next.row && last.column <= next.column;
  const end = single && motion !== 'outward' ? place : last;
  const found = runEngine(nameOf(planMotion), { ...query, place, end, motion, count });
  return found.range ? { range: selectable(found.range) } : found;
}

function question(motion: MotionName, count: number): string {
  return `${motion} ${count} ${bufnr('%')} ${b.changedtick} ${line('.')} ${col('.')}`;
}

function isEmpty([from, to]: PlaceRange): boolean {
  return from.row === to.row && from.column === to.column;
}

function go(motion: MotionName, [from, to]: PlaceRange): void {
  if (motion === 'jump') ex("normal! m'");
  if (isTextObject(motion)) select(from, to);
  else cursor(from.row + 1, from.column + 1);
}

export function move(motion: MotionName, count: number, visual: boolean): void {
  const object = isTextObject(motion);
  if (visual && !object) startVisual('gv');
  const { range, failure } = find(motion, count, visual && object);
  if (failure) warn(failure);
  if (range && !(object && isEmpty(range))) go(motion, range);
  else if (visual && object) startVisual('gv');
}

/** Returns a command to run. Only an error drops an operator that `.` has repeated. */
export function moveForOperator(motion: MotionName, count: number): string {
  const known = pending.question === question(motion, count) ? pending.answer : undefined;
  const { range, failure } = known ?? find(motion, count, false);
  pending.question = undefined;
  if (!range) return `echoerr ${string(`Tagalong: ${failure}`)}`;
  const [from, to] = range;
  if (!isTextObject(motion)) {
    go(motion, range);
  } else if (!isEmpty(range)) {
    allowLineBreakAt(to);
    select(from, to);
  } else if (v.operator === 'c' && options.modifiable) {
    selectPlaceholder(from);
  }
  return '';
}

/** The keys for a mapping in any mode. An operator is dropped when there is nothing to act on. */
export function keysFor(motion: MotionName): string {
  const count = v.count1;
  // Under `vim -e`, mode() hides whether there is a selection or an operator.
  if (mode(1).startsWith('c')) {
    warn('motions do not work in Ex mode');
    return keyCode('<Esc>');
  }
  if (!mode(1).startsWith('no')) {
    const visual = Number(!mode(1).startsWith('n'));
    return keyCode(`:<C-U>call ${nameOf(move)}('${motion}', ${count}, ${visual})<CR>`);
  }
  const found = find(motion, count, false);
  if (found.failure) warn(found.failure);
  if (!found.range || (isTextObject(motion) && isEmpty(found.range) && v.operator !== 'c'))
    return keyCode('<Esc>');
  pending.question = question(motion, count);
  pending.answer = found;
  return keyCode(`:<C-U>execute ${nameOf(moveForOperator)}('${motion}', ${count})<CR>`);
}
