/** Legacy script's booleans are numbers, so one is made `v:true` where it joins other kinds of value. */
import ts from 'typescript';
import { isKept } from '../analysis/closures';
import { type Checked, isCallable } from '../analysis/declarations';
import { assignedBy, operatorOf } from '../analysis/syntax';
import { categoryOf, traitsOfType, typeOf } from '../analysis/types';
import { returnTypeOf } from '../analysis/vim9-types';

/** The type of the variable, the result or the choice that the node's value goes to. */
function destinationOf(node: ts.Expression, context: Checked): ts.Type | undefined {
  const { parent } = node;
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
    const callable = ts.findAncestor(parent, isCallable);
    // One that is kept may be called under any type.
    if (callable && isKept(callable, context)) return context.checker.getUnknownType();
    return callable && returnTypeOf(callable, context);
  }
  if (ts.isConditionalExpression(parent) ? parent.condition !== node : operatorOf(parent) === '??')
    return typeOf(parent, context);
  const isStored = ts.isBinaryExpression(parent)
    ? parent.right === node && ts.isIdentifier(assignedBy(parent) ?? parent)
    : 'initializer' in parent && parent.initializer === node && !ts.isPropertyAssignment(parent);
  if (ts.isAsExpression(parent)) return typeOf(parent, context);
  return isStored ? context.checker.getContextualType(node) : undefined;
}

export function isWidenedBoolean(node: ts.Expression, context: Checked): boolean {
  const type = categoryOf(node, context) === 'bool' && destinationOf(node, context);
  return type ? traitsOfType(type, context).categories.some((each) => each !== 'bool') : false;
}
