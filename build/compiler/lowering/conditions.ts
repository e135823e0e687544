/** Tests, and the operators that choose between values by one. */
import ts from 'typescript';
import { isAbsentLiteral, operatorOf, unwrapped } from '../analysis/syntax';
import { categoryOf, isOnly, membersOf, traitsOf, typeOf } from '../analysis/types';
import { vim9TypeOf } from '../analysis/vim9-types';
import { refusals, refuse } from '../diagnostics';
import type { Expression } from './ast';
import { choose } from './blocks';
import type { Context } from './context';
import { asTest, logical, negate } from './logic';
import { inOrder, stable } from './operands';
import { lowerTypeTest } from './type-tests';
import { areEqual, described, isThere, isTruthy, kept, known } from './values';

/** The truth of any value, as a boolean. */
export function lowerTruth(expression: ts.Expression, context: Context): Expression {
  const node = unwrapped(expression);
  const operator = operatorOf(node);
  if (!ts.isBinaryExpression(node) || (operator !== '&&' && operator !== '||'))
    return isTruthy(known(expression, context), context);
  const left = lowerTruth(node.left, context);
  return logical(context, operator, left, () => lowerTruth(node.right, context));
}

export function lowerCondition(node: ts.Expression, context: Context): Expression {
  return asTest(lowerTruth(node, context));
}

/** `&&` and `||`, which give one of their operands. */
export function lowerLogical(node: ts.BinaryExpression, context: Context): Expression {
  if ([node.left, node.right].every((side) => isOnly(traitsOf(side, context), 'bool')))
    return lowerTruth(node, context);
  const left = stable(context, node.left);
  const test = asTest(isTruthy(described(node.left, left, context), context));
  const isMixed = categoryOf(node, context) !== 'bool';
  const [first, second] = [
    () => described(node.left, left, context),
    () => known(node.right, context),
  ].map((side) => (): Expression => (isMixed ? kept(side(), context) : side().value));
  const type = vim9TypeOf(node, context);
  return operatorOf(node) === '||'
    ? choose(context, test, type, first, second)
    : choose(context, test, type, second, first);
}

export function lowerChoice(node: ts.ConditionalExpression, context: Context): Expression {
  return choose(
    context,
    lowerCondition(node.condition, context),
    vim9TypeOf(node, context),
    () => context.lower(node.whenTrue),
    () => context.lower(node.whenFalse),
  );
}

/** Refuses to tell null from undefined, where a value may be the other one. */
export function checkAbsence(node: ts.Expression, isNull: boolean, context: Context): void {
  const other = isNull ? ts.TypeFlags.Undefined : ts.TypeFlags.Null;
  if (membersOf(typeOf(node, context), context).some(({ flags }) => flags & other))
    refuse(node, refusals.nothing);
}

function lowerSameness(node: ts.BinaryExpression, strict: boolean, context: Context): Expression {
  const { left, right } = node;
  const typeTest = lowerTypeTest(node, context);
  if (typeTest) return typeTest;
  const [nothing, other] = isAbsentLiteral(left) ? [left, right] : [right, left];
  if (isAbsentLiteral(nothing)) {
    if (strict) checkAbsence(other, !ts.isIdentifier(nothing), context);
    return negate(isThere(known(other, context), context));
  }
  if (!strict) refuse(node.operatorToken, refusals.looseEquality);
  if ([left, right].every((side) => traitsOf(side, context).absent))
    for (const side of [left, right]) checkAbsence(side, false, context);
  const [one, two] = inOrder(context, [left, right]);
  return areEqual(described(left, one, context), described(right, two, context), context);
}

export function lowerEquality(node: ts.BinaryExpression, context: Context): Expression {
  const operator = operatorOf(node) ?? '';
  const same = lowerSameness(node, operator.length === 3, context);
  return operator.startsWith('!') ? negate(same) : same;
}
