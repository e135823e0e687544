/** Numbers from texts, and those that are not finite, for which integers beyond the subset stand. */
import ts from 'typescript';
import { origin } from '../patterns/evident';
import { contains, isNumberReader, isTestedNumber } from '../analysis/syntax';
import { isOnly, traitsOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, binary, literal } from './ast';
import { choose } from './blocks';
import type { Context } from './context';
import { logical } from './logic';
import { operate, stable } from './operands';
import { described, kept } from './values';
import { translate } from '../patterns/translate';

export const INFINITY = literal(2 ** 53);
const NAN = literal(2 ** 54);

/** `parseInt()` in a base, or else `Number()`. Only where the code looks for NaN is it told from 0. */
export function readNumber(
  call: ts.CallExpression,
  base: number | undefined,
  context: Context,
): Expression {
  const [node] = call.arguments;
  if (!isTestedNumber(call)) return operate(context, 'read number', node, literal(base ?? 10));
  const text = stable(context, node, 'text');
  const digit = base === 16 ? String.raw`[\da-fA-F]` : `[0-${(base ?? 10) - 1}]`;
  const source = base ? String.raw`^\s*[-+]?${digit}` : String.raw`^\s*(?:[-+]?\d+\s*)?$`;
  const isNumber = operate(context, 'pattern.test/1', literal(translate(source, '').text), text);
  const read = (): Expression => operate(context, 'read number', text, literal(base ?? 10));
  return choose(context, isNumber, 'number', read, () => NAN);
}

/** Whether the node reads a number from a text, and gives 0 for NaN. */
function hidesNaN(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.PlusToken;
  if (!ts.isCallExpression(node)) return false;
  return isNumberReader(node.expression)
    ? !isTestedNumber(node)
    : node.arguments.some(isNumberReader);
}

/** `Number.isNaN()`, `isFinite()` or `isInteger()`. Only the global ones convert what they are given. */
export function lowerFiniteTest(call: ts.CallExpression, context: Context): Expression {
  const [node] = call.arguments;
  const isNumber = isOnly(traitsOf(node, context), 'number');
  if (!isNumber && ts.isIdentifier(call.expression)) refuse(node, refusals.operands);
  const source = origin(node, context);
  const isRead = ts.isCallExpression(source) && isNumberReader(source.expression);
  if (!isRead && contains(node.getSourceFile(), hidesNaN)) refuse(node, refusals.farNaN);
  const value = isNumber
    ? context.lower(node)
    : kept(described(node, stable(context, node), context), context);
  const test = (): Expression =>
    call.expression.getText().endsWith('NaN')
      ? binary('==', value, NAN)
      : binary('<', operate(context, 'Math.abs/1', value), INFINITY);
  return isNumber ? test() : logical(context, '&&', operate(context, 'is number', value), test);
}
