/** Runs the motions and text objects, in each mode. */
import { bufferQuery, runEngine } from '../../editor/engine';
import { warn } from '../../editor/messages';
import type { Place } from '../../engine/text/places';
import { b, bufnr, cursor, ex, keyCode, mode, nameOf, options, string, v } from '../../host/vim';
import { planMotion } from '../engine/motions';
import type { MotionName, MotionResult, PlaceRange } from '../engine/request';
import { selectPlaceholder } from './placeholder';
import { afterCharacter, fillsLines, heldBy, select, selectable, startVisual } from './selection';
import { allowLineBreakAt } from './virtual-edit';

/** Vim has no use for these keys, so they fail as its own objects do, and end a macro or mapping. */
const FAILING_KEYS: string = 'g<C-B>';
/** CTRL-\ CTRL-N. After CTRL-O, Esc would go back to Insert mode. */
const NORMAL_MODE: string = String.fromCharCode(28) + String.fromCharCode(14);
const LINE_OPERATORS: string[] = ['<', '>', '=', '!', 'gq', 'gw', 'zf'];

/** What a mapping has just found, so that its keys need not search again. */
const pending: { question?: string; answer?: MotionResult } = {};

function isTextObject(motion: MotionName): boolean {
  return motion !== 'jump' && !motion.endsWith('point');
}

function isSame(one: Place, other: Place): boolean {
  return one.row === other.row && one.column === other.column;
}

function search(motion: MotionName, count: number, selected: boolean): MotionResult {
  const query = bufferQuery();
  const [place, last] = selected ? heldBy('v', '.') : [query.place, query.place];
  // Just after `v`, one character is selected, and that counts as no selection. But `outward` must still give
  // more than that character.
  const end = isSame(afterCharacter(place), last) && motion !== 'outward' ? place : last;
  const found = runEngine(nameOf(planMotion), { ...query, place, end, motion, count });
  if (!found.range) return found;
  const range = selectable(found.range);
  const stays = selected && isSame(range[0], place) && isSame(range[1], last);
  return motion === 'inner' && stays ? search('around', count, selected) : { range };
}

function question(motion: MotionName, count: number): string {
  return `${motion} ${count} ${bufnr('%')} ${b.changedtick} ${string(bufferQuery().place)}`;
}

function find(motion: MotionName, count: number, selected: boolean): MotionResult {
  const known = pending.question === question(motion, count) ? pending.answer : undefined;
  pending.question = undefined;
  return known ?? search(motion, count, selected);
}

function go(motion: MotionName, [from, to]: PlaceRange): void {
  if (!motion.endsWith('point')) ex("normal! m'");
  if (isTextObject(motion)) select(from, to);
  else cursor(from.row + 1, from.column + 1);
}

export function move(motion: MotionName, count: number, visual: boolean): void {
  const object = isTextObject(motion);
  if (visual) startVisual('gv');
  const { range, failure } = find(motion, count, visual && object);
  if (failure) warn(failure);
  if (!range || (object && isSame(range[0], range[1]))) return;
  if (visual && object) ex(keyCode('normal! <Esc>'));
  go(motion, range);
}

/**
 * Selects or moves for an operator, and returns a command to run. On failure that is an `echoerr`, since
 * nothing else cancels an operator that `.` has repeated.
 */
export function moveForOperator(motion: MotionName, count: number, linewise: boolean): string {
  const { range, failure } = find(motion, count, false);
  if (!range) return `echoerr ${string(`Tagalong: ${failure}`)}`;
  const [from, to] = range;
  // Our objects are selections, for which Vim skips its rules on lines, such as `:help d-special`.
  const takesLines = linewise || (v.operator === 'd' && fillsLines(range));
  if (!isTextObject(motion)) {
    go(motion, range);
  } else if (takesLines || LINE_OPERATORS.includes(v.operator)) {
    go(motion, [from, { row: to.row, column: Math.max(1, to.column) }]);
    if (takesLines) ex('normal! V');
  } else if (!isSame(from, to)) {
    allowLineBreakAt(to);
    go(motion, range);
  } else if (v.operator === 'c' && options.modifiable) {
    selectPlaceholder(from);
  }
  return '';
}

/** The operator is dropped when there is nothing to act on. */
function operatorKeys(motion: MotionName, count: number, [from, to]: PlaceRange): string {
  const linewise = mode(1) === 'noV';
  const needsText = !linewise && v.operator !== 'c' && !LINE_OPERATORS.includes(v.operator);
  if (needsText && isTextObject(motion) && isSame(from, to)) return keyCode('<Esc>');
  // With a selection, `2>` shifts twice, but our count means the parent. So `>` is typed anew with no count.
  const restart = count > 1 && '<>'.includes(v.operator) ? NORMAL_MODE + v.operator : '';
  // `.` may bring a count of its own.
  const call = `${nameOf(moveForOperator)}('${motion}', v:count ? v:count : ${count}, ${Number(linewise)})`;
  return restart + keyCode(`:<C-U>execute ${call}<CR>`);
}

/** The keys for a mapping in any mode. */
export function keysFor(motion: MotionName): string {
  const count = v.count1;
  // Under `vim -e`, mode() hides whether there is a selection or an operator.
  if (mode(1).startsWith('c')) {
    warn('motions do not work in Ex mode');
    return keyCode('<Esc>');
  }
  const visual = !mode(1).startsWith('n');
  const found = search(motion, count, visual && isTextObject(motion));
  if (found.failure) warn(found.failure);
  if (!found.range) return keyCode(FAILING_KEYS);
  pending.question = question(motion, count);
  pending.answer = found;
  if (mode(1).startsWith('no')) return operatorKeys(motion, count, found.range);
  return keyCode(`:<C-U>call ${nameOf(move)}('${motion}', ${count}, ${Number(visual)})<CR>`);
}
