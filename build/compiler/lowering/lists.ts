/** Makes lists: from literals, and from whatever can be walked. */
import ts from 'typescript';
import { builtInName, isFunctionValue } from '../analysis/declarations';
import { clash, hasEffects } from '../analysis/effects';
import { type MethodCall, isMethodCall, unwrapped, wrapped } from '../analysis/syntax';
import { categoryOf, itemTypeOf, traitsOfType } from '../analysis/types';
import { vim9TypeOf } from '../analysis/vim9-types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, listOf } from './ast';
import { evaluate, variable, when } from './blocks';
import type { Context } from './context';
import { converted, inOrder, operate } from './operands';
import { type Known, asItem, holdKnown, isThere, known } from './values';

/** The items of anything that can be walked. For a list, that is the list itself. */
export function lowerWalked(source: ts.Expression, context: Context): Expression {
  const node = unwrapped(source);
  if (isMethodCall(node, 'keys', 'values', 'entries', 'matchAll')) return context.lower(node);
  if (ts.isNewExpression(node) && builtInName(node.expression, context) === 'Set') {
    const [items] = node.arguments ?? [];
    return items ? operate(context, 'distinct', lowerWalked(items, context)) : listOf([]);
  }
  switch (categoryOf(source, context)) {
    case 'list':
      return context.lower(source);
    case 'string':
      return operate(context, 'characters', source);
    case 'set':
      return operate(context, 'ordered.keys/0', source);
    case 'map':
      return ts.isNewExpression(node)
        ? refuse(source, refusals.walk)
        : operate(context, 'ordered.entries/0', source);
    default:
      return refuse(source, refusals.walk);
  }
}

export function lowerCopy(source: ts.Expression, context: Context): Expression {
  const items = lowerWalked(source, context);
  return categoryOf(source, context) === 'list' ? operate(context, 'list.slice/0', items) : items;
}

/** `isRun` says which elements give their items. With `mayShare`, one such list is not copied. */
export function lowerItems(
  elements: readonly ts.Expression[],
  context: Context,
  mayShare = false,
  isRun: (element: ts.Expression) => boolean = ts.isSpreadElement,
): Expression {
  const operands = elements.map((element, index) =>
    converted(element, () => {
      if (!isRun(element)) return asItem(known(element, context), context);
      if (!ts.isSpreadElement(element)) return context.lower(element);
      const isDisturbed = elements.slice(index + 1).some((later) => clash(element, later, context));
      const mustCopy = isDisturbed || (elements.length === 1 && !mayShare);
      return (mustCopy ? lowerCopy : lowerWalked)(element.expression, context);
    }),
  );
  const runs: Expression[] = [];
  let open: Expression[] | undefined;
  inOrder(context, operands).forEach((value, index) => {
    if (isRun(elements[index])) {
      runs.push(value);
      open = undefined;
    } else {
      if (!open) runs.push(listOf((open = [])));
      open.push(value);
    }
  });
  if (runs.length === 0) return listOf([]);
  return runs.reduce((all, run) => operate(context, 'concatenate', all, run));
}

/** The call of filter() that follows a list and surely drops its absent items, if there is one. */
export function droppingFilter(list: ts.Node, context: Context): MethodCall | undefined {
  const call = wrapped(list).parent.parent;
  if (!isMethodCall(call, 'filter') || call.expression.expression !== wrapped(list))
    return undefined;
  const [test] = call.arguments;
  if (builtInName(test, context) === 'Boolean') return call;
  if (!isFunctionValue(test) || test.parameters.length > 1 || hasEffects(test, context))
    return undefined;
  const isTruthTest = test.body.getText().replace(/^!!/, '') === test.parameters[0]?.name.getText();
  return isTruthTest || !traitsOfType(itemTypeOf(call, context), context).absent ? call : undefined;
}

/** Adds an item to the list that `node` makes. */
export function pushItem(list: Expression, item: Known, node: ts.Node, context: Context): void {
  const push = (added: Known): void =>
    evaluate(context, operate(context, 'push', list, asItem(added, context)));
  // Lua's push would take the list's length before the item is made, but nothing else has this list.
  if (!item.absent || !droppingFilter(node, context)) return push(item);
  const held = item.value.kind === 'name' ? item : holdKnown(item, context);
  when(context, isThere(held, context), () => push({ ...held, absent: false }));
}

export function lowerList(node: ts.ArrayLiteralExpression, context: Context): Expression {
  const mayBeAbsent = traitsOfType(itemTypeOf(node, context), context).absent;
  if (!mayBeAbsent || !droppingFilter(node, context)) return lowerItems(node.elements, context);
  const list = variable(context, 'present', vim9TypeOf(node, context), listOf([]), true);
  for (const element of node.elements) {
    if (!ts.isSpreadElement(element)) pushItem(list, known(element, context), node, context);
    else
      evaluate(context, operate(context, 'append', list, lowerWalked(element.expression, context)));
  }
  return list;
}
