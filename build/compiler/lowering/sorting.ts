/** sort() and toSorted(). No two targets compare in the same order, so a comparison has no effects. */
import ts from 'typescript';
import { builtInName, functionOf, isTopLevelFunction } from '../analysis/declarations';
import { hasEffects } from '../analysis/effects';
import type { MethodCall } from '../analysis/syntax';
import { categoryOfType, itemTypeOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, named } from './ast';
import { takeApart } from './bindings';
import { capture, choose, knowing } from './blocks';
import { lowerCondition } from './conditions';
import type { Context } from './context';
import { callFunction } from './functions';
import { operate } from './operands';

/** A body of nothing but `if` and `return`, as one expression. */
function lowerReturned(statements: readonly ts.Node[], context: Context): Expression {
  const [first, ...rest] = statements;
  if (ts.isBlock(first)) return lowerReturned([...first.statements, ...rest], context);
  if (ts.isExpression(first)) return context.lower(first);
  if (ts.isReturnStatement(first) && first.expression) return context.lower(first.expression);
  if (!ts.isIfStatement(first)) refuse(first, refusals.comparator);
  const [yes, no] = [first.thenStatement, first.elseStatement].map(
    (branch) => () => lowerReturned(branch ? [branch, ...rest] : rest, context),
  );
  return choose(context, lowerCondition(first.expression, context), 'number', yes, no);
}

function lowerComparison(compare: ts.Expression, context: Context): Expression {
  const callable = builtInName(compare, context) ? undefined : functionOf(compare, context);
  if (!callable?.body) refuse(compare, refusals.closure);
  const { body } = callable;
  const parameters = ['one', 'other'].map((stem) => context.names.fresh(stem));
  const [statements, value] = capture(context, () => {
    const args = parameters.map(named).slice(0, callable.parameters.length);
    if (isTopLevelFunction(callable)) return callFunction(compare, callable, args, context);
    const pairs: [ts.Node, Expression][] = [];
    callable.parameters.forEach(({ name }, index) =>
      takeApart(name, args[index], context, (each, part) => pairs.push([each.parent, part])),
    );
    return knowing(context, pairs, () => lowerReturned([body], context));
  });
  if (statements.length > 0 || hasEffects(compare, context)) refuse(compare, refusals.comparator);
  return { kind: 'lambda', parameters, value };
}

export function lowerSort(call: MethodCall, context: Context): Expression {
  const { expression: source, name } = call.expression;
  const [compare] = call.arguments;
  const list =
    name.text === 'sort' ? context.lower(source) : operate(context, 'list.slice/0', source);
  const items = categoryOfType(itemTypeOf(source, context), context);
  if (!compare) {
    if (items !== 'string') refuse(name, refusals.arity(name.text));
    return operate(context, 'sort texts', list);
  }
  const isAscending = /^\((\w+), (\w+)\) => \1 - \2$/.test(compare.getText());
  if (isAscending) return operate(context, 'sort numbers', list);
  return operate(context, 'sort by', list, lowerComparison(compare, context));
}
