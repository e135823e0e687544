/** sort() and toSorted(). No two targets compare in the same order, so a comparison has no effects. */
import ts from 'typescript';
import { functionOf } from '../analysis/declarations';
import { showsEffects } from '../analysis/effects';
import type { MethodCall } from '../analysis/syntax';
import { categoryOfType, itemTypeOf } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, named } from './ast';
import { takeApart } from './bindings';
import { capture, knowing } from './blocks';
import type { Context } from './context';
import { callFunction, isWrittenInPlace } from './functions';
import { operate } from './operands';

/** The body of a comparison, if it can be written as one expression. */
function inPlace(
  compare: ts.Expression,
  args: Expression[],
  context: Context,
): Expression | undefined {
  const callable = functionOf(compare, context);
  const body = callable && isWrittenInPlace(compare, callable, context) ? callable.body : undefined;
  if (!callable || !body || ts.isBlock(body)) return undefined;
  const [statements, value] = capture(context, () => {
    const pairs: [ts.Node, Expression][] = [];
    callable.parameters.forEach(({ name }, index) =>
      takeApart(name, args[index], context, (each, part) => pairs.push([each.parent, part])),
    );
    return knowing(context, pairs, () => context.lower(body));
  });
  return statements.length === 0 ? value : undefined;
}

function lowerComparison(compare: ts.Expression, context: Context): Expression {
  const callable = functionOf(compare, context);
  if (callable && showsEffects(callable, context)) refuse(compare, refusals.comparator);
  const parameters = ['one', 'other'].map((stem) => context.names.fresh(stem));
  const args = parameters.map(named).slice(0, callable?.parameters.length);
  const value = inPlace(compare, args, context) ?? callFunction(compare, args, context);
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
