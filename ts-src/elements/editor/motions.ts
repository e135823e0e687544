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
import type { MotionName, MotionResult } from '../engine/request';
import { selectPlaceholder } from './placeholder';
import { afterCharacter, select, selectable, selectedRange, startVisual } from './selection';
import { allowLineBreakAt } from './virtual-edit';

/** What an operator's mapping has just found, so that its keys need not search again. */
let lastQuestion: string = '';
let lastAnswer: MotionResult[] = [];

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
  const ends = selectable(found.from, found.to);
  return { from: ends[0], to: ends[1], failure: found.failure };
}

function question(motion: MotionName, count: number): string {
  return `${motion} ${count} ${bufnr('%')} ${b.changedtick} ${line('.')} ${col('.')}`;
}

function isEmpty(found: MotionResult): boolean {
  return found.from.row === found.to.row && found.from.column === found.to.column;
}

function go(motion: MotionName, found: MotionResult): void {
  if (isTextObject(motion)) {
    select(found.from, found.to);
    return;
  }
  if (motion === 'jump') ex("normal! m'");
  cursor(found.from.row + 1, found.from.column + 1);
}

export function move(motion: MotionName, count: number, visual: boolean): void {
  const object = isTextObject(motion);
  if (visual && !object) startVisual('gv');
  const found = find(motion, count, visual && object);
  if (found.failure !== '') warn(found.failure);
  if (found.failure === '' && !(object && isEmpty(found))) go(motion, found);
  else if (visual && object) startVisual('gv');
}

/** Returns a command to run. Only an error drops an operator that `.` has repeated. */
export function moveForOperator(motion: MotionName, count: number): string {
  const found =
    lastQuestion === question(motion, count) ? lastAnswer[0] : find(motion, count, false);
  lastQuestion = '';
  if (found.failure !== '') return `echoerr ${string(`Tagalong: ${found.failure}`)}`;
  if (!isTextObject(motion)) {
    go(motion, found);
  } else if (!isEmpty(found)) {
    allowLineBreakAt(found.to);
    select(found.from, found.to);
  } else if (v.operator === 'c' && options.modifiable) {
    selectPlaceholder(found.from);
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
    const visual = mode(1).startsWith('n') ? 0 : 1;
    return keyCode(`:<C-U>call ${nameOf(move)}('${motion}', ${count}, ${visual})<CR>`);
  }
  const found = find(motion, count, false);
  if (found.failure !== '') warn(found.failure);
  const nothing = isTextObject(motion) && isEmpty(found) && v.operator !== 'c';
  if (found.failure !== '' || nothing) return keyCode('<Esc>');
  lastQuestion = question(motion, count);
  lastAnswer = [found];
  return keyCode(`:<C-U>execute ${nameOf(moveForOperator)}('${motion}', ${count})<CR>`);
}
