/** The operators on numbers and strings. */
import { isOnly } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, type Operator, binary, concatenate } from './ast';
import type { Context } from './context';
import { operate } from './operands';
import { isOperation } from './operations';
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
  if (!PLAIN.includes(operator) && !isOperation(operator))
    refuse(left.node.parent, refusals.syntax(operator));
  const isOrdering = strings === 2 && /[<>]/.test(operator);
  if (!isOrdering && ![left, right].every((side) => isOnly(side, 'number')))
    refuse(left.node.parent, refusals.operands);
  if (isOperation(operator)) return operate(context, operator, left.value, right.value);
  return binary(operator as Operator, left.value, right.value, isOrdering);
}
