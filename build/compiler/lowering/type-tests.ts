/** `typeof` and `Array.isArray()`. */
import ts from 'typescript';
import { isAbsentLiteral, operatorOf, wrapped } from '../analysis/syntax';
import { type Category, isUntyped, membersOf, traitsOf, typeOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, literal } from './ast';
import { checkAbsence } from './conditions';
import type { Context } from './context';
import { negate } from './logic';
import { type Operand, converted, operate } from './operands';
import { isOperation } from './operations';
import { isThere, kept, known } from './values';

/** The kinds of value that some target would take for another kind. */
const LOOKALIKES: Record<string, Category[] | undefined> = {
  string: ['pattern'],
  object: ['pattern'],
  list: ['map', 'set'],
};

/** Whether `&& value !== null`, or the like, makes it moot what a test says of an absent value. */
function isBesideAbsenceTest(test: ts.Node, subject: ts.Node): boolean {
  const chain = wrapped(test).parent;
  const isSubject = (node: ts.Node): boolean => node.getText() === subject.getText();
  const [operator, comparison] = operatorOf(test)?.startsWith('=') ? ['&&', '!'] : ['||', '='];
  const excludes = (node: ts.Node): boolean => {
    if (ts.isPrefixUnaryExpression(node)) return operator === '||' && isSubject(node.operand);
    if (!ts.isBinaryExpression(node)) return operator === '&&' && isSubject(node);
    if (operatorOf(node) === operator) return [node.left, node.right].some(excludes);
    return (
      operatorOf(node)?.[0] === comparison && isSubject(node.left) && isAbsentLiteral(node.right)
    );
  };
  return excludes(ts.findAncestor(chain, (up) => operatorOf(up.parent) !== operator) ?? chain);
}

function mayBe(node: ts.Node, flag: ts.TypeFlags, context: Context): boolean {
  const type = typeOf(node, context);
  return isUntyped(type, node) || membersOf(type, context).some(({ flags }) => flags & flag);
}

function subjectOf(node: ts.Expression, type: string, context: Context): Operand {
  if (traitsOf(node, context).categories.some((each) => LOOKALIKES[type]?.includes(each)))
    refuse(node, refusals.typeTest);
  return converted(node, () => kept(known(node, context), context));
}

export function lowerIsList(node: ts.Expression, context: Context): Expression {
  return operate(context, 'is list', subjectOf(node, 'list', context));
}

export function lowerTypeOf(
  { expression: node }: ts.TypeOfExpression,
  context: Context,
): Expression {
  const isNull = mayBe(node, ts.TypeFlags.Null, context);
  if (isNull && mayBe(node, ts.TypeFlags.Undefined, context)) refuse(node, refusals.nothing);
  return operate(
    context,
    'type name',
    subjectOf(node, 'object', context),
    literal(isNull ? 'object' : 'undefined'),
  );
}

/** `typeof value === 'type'`, if it can be written without the type's name. */
export function lowerTypeTest(test: ts.BinaryExpression, context: Context): Expression | undefined {
  const { left, right } = test;
  if (!ts.isTypeOfExpression(left) || !ts.isStringLiteral(right)) return undefined;
  const [node, key] = [left.expression, `is ${right.text}`];
  if (right.text === 'undefined') {
    checkAbsence(node, false, context);
    return negate(isThere(known(node, context), context));
  }
  const takesNull = right.text === 'object' && mayBe(node, ts.TypeFlags.Null, context);
  if (!isOperation(key) || (takesNull && !isBesideAbsenceTest(test, node))) return undefined;
  return operate(context, key, subjectOf(node, right.text, context));
}
