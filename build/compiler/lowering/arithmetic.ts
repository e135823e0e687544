/** The operators on numbers and strings. */
import { isOnly } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, type Operator, binary, concatenate } from './ast';
import type { Context } from './context';
import { operate } from './operands';
import { toText } from './text';
import type { Known } from './values';

const PLAIN = ['+', '-', '*', '<', '<=', '>', '>='];

export function calculate(
  operator: string,
  left: Known,
  right: Known,
  context: Context,
): Expression {
  const strings = [left, right].filter((side) => isOnly(side, 'string')).length;
  if (operator === '+' && strings > 0) {
    const [one, other] = [left, right].map((side) => toText(side, context));
    return concatenate(one, other);
  }
  if (operator === '/') refuse(left.node.parent, refusals.division);
  if (![...PLAIN, '%', '**'].includes(operator))
    refuse(left.node.parent, refusals.syntax(operator));
  const isOrdering = strings === 2 && /[<>]/.test(operator);
  if (!isOrdering && ![left, right].every((side) => isOnly(side, 'number')))
    refuse(left.node.parent, refusals.operands);
  if (PLAIN.includes(operator))
    return binary(operator as Operator, left.value, right.value, isOrdering);
  return operate(context, operator === '%' ? 'remainder' : 'Math.pow/2', left.value, right.value);
}
